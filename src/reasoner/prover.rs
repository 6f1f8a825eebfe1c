//! Questions about told expressions, put to the tableau.

use super::compile::{Form, Lit};
use super::control::Control;
use super::error::Error;
use super::snapshot::Reasoner;
use super::tableau::{Assumption, Goal, Model, Subject};
use super::tester::{Candidate, Tester};
use crate::ontology::{ConceptId, Individual, Name, Part, Role, Terms, walk};

impl Reasoner {
    /// Opens a series of tests, which cost less than the same calls of [`Self::is_satisfiable`].
    pub fn prover<'a>(&'a self, control: &'a Control) -> Result<Prover<'a>, Error> {
        let tester = Tester::new(self.prepared(control)?, &self.recorder, control);
        Ok(Prover { reasoner: self, control, tester, marker: None })
    }

    /// Whether some model gives the concept an instance. It may use new names, individuals included.
    pub fn is_satisfiable(&self, terms: &Terms, concept: ConceptId, control: &Control) -> Result<bool, Error> {
        self.prover(control)?.is_satisfiable(terms, &[concept], &[])
    }
}

/// A series of tests on one consistent ontology. Each call's `terms` must be those of the call before, or have grown
/// from them.
pub struct Prover<'a> {
    reasoner: &'a Reasoner,
    control: &'a Control,
    tester: Tester<'a>,
    /// An atom that no axiom has.
    marker: Option<Lit>,
}

impl Prover<'_> {
    /// Checks the operands of a question, and makes ready for them.
    fn admit(&mut self, terms: &Terms, parts: impl Iterator<Item = Part> + Clone) -> Result<(), Error> {
        self.control.check()?;
        self.reasoner
            .profile()
            .check_parts(terms, parts.clone())
            .map_err(|violation| Error::Unsupported([violation].into()))?;
        let (mut uses_top_role, mut individuals) = (false, Vec::new());
        walk(terms, parts, |part| match part {
            Part::Role(role) => uses_top_role |= role.name() == Name::TOP_ROLE,
            Part::Individual(individual) => individuals.push(individual),
            _ => {}
        });
        if uses_top_role && !self.tester.prepared.program.has_top_role() {
            *self = self.reasoner.with_top_role().prover(self.control)?;
        }
        self.tester.query_individuals =
            individuals.into_iter().map(|individual| self.tester.translator.nominal(individual)).collect();
        Ok(())
    }

    fn translate(&mut self, terms: &Terms, concept: ConceptId) -> Result<Lit, Error> {
        self.admit(terms, [Part::Concept(concept)].into_iter())?;
        Ok(self.tester.translator.concept(terms, concept))
    }

    /// Whether some model has an element that is in all of `inside` and in none of `outside`.
    pub fn is_satisfiable(
        &mut self,
        terms: &Terms,
        inside: &[ConceptId],
        outside: &[ConceptId],
    ) -> Result<bool, Error> {
        self.admit(terms, inside.iter().chain(outside).map(|&concept| Part::Concept(concept)))?;
        let signed =
            inside.iter().map(|&concept| (concept, true)).chain(outside.iter().map(|&concept| (concept, false)));
        let facts = signed.map(|(concept, holds)| {
            let lit = self.tester.translator.concept(terms, concept);
            Subject::Element.is_in(if holds { lit } else { !lit })
        });
        let facts: Vec<_> = facts.collect();
        Ok(self.tester.test(Goal::of(&facts), |_| ())?.is_some())
    }

    /// `None` if the concept is unsatisfiable. Else the named classes that subsume it for certain, and the others
    /// that may: no class outside both lists does.
    pub fn subsumers(&mut self, terms: &Terms, concept: ConceptId) -> Result<Option<[Vec<Name>; 2]>, Error> {
        let lit = self.translate(terms, concept)?;
        let classes = &self.tester.prepared.program.classes;
        let names = |numbers: Vec<u32>| numbers.into_iter().map(|class| classes[class as usize].name).collect();
        Ok(self.tester.subsumers(lit)?.map(|found| [found.known, found.possible].map(names)))
    }

    /// The named individuals of the ontology that are entailed to be in the concept.
    pub fn instances(&mut self, terms: &Terms, concept: ConceptId) -> Result<Vec<Name>, Error> {
        let lit = self.translate(terms, concept)?;
        let prepared = self.tester.prepared;
        let trigger = if let Form::Atom = self.tester.translator.concepts.form(lit) { lit } else { Lit::TOP };
        let candidates = (0..prepared.program.individual_names.len() as u32).map(|tag| Candidate {
            subject: Subject::Individual(tag),
            lit,
            trigger,
            tag,
        });
        let sorted = sort_out(candidates, prepared.model());
        self.individuals_with(&[], sorted)
    }

    /// The named individuals of the ontology that `of` is entailed to be related to.
    pub fn fillers(&mut self, of: Individual, role: Role) -> Result<Vec<Name>, Error> {
        self.admit(&self.reasoner.ontology().terms, [Part::Role(role)].into_iter())?;
        let (role, marker) = (self.tester.translator.role(role), self.marker());
        let marking = self.tester.translator.all(role, marker);
        self.marked_by(of, marking)
    }

    /// The named individuals of the ontology that are entailed to equal `of`.
    pub fn same_as(&mut self, of: Individual) -> Result<Vec<Name>, Error> {
        let prepared = self.tester.prepared;
        let number = self.tester.translator.individual(of);
        let is_nominal = |&lit: &Lit| matches!(prepared.program.concepts.form(lit), Form::Nominal(_));
        if (number as usize) < prepared.program.individual_names.len()
            && prepared.model().label(Subject::Individual(number)).filter(is_nominal).count() == 1
        {
            return Ok(vec![of.name()]);
        }
        self.tester.query_individuals.clear();
        let marker = self.marker();
        self.marked_by(of, marker)
    }

    fn marker(&mut self) -> Lit {
        *self.marker.get_or_insert_with(|| self.tester.translator.concepts.atom())
    }

    /// The named individuals that must have the marker if `of` is in `marking`.
    fn marked_by(&mut self, of: Individual, marking: Lit) -> Result<Vec<Name>, Error> {
        let (program, marker) = (&self.tester.prepared.program, self.marker());
        let number = self.tester.translator.individual(of);
        // An individual that the ontology lacks may be any element.
        let subject =
            if (number as usize) < program.nominals.len() { Subject::Individual(number) } else { Subject::Element };
        let facts = [subject.is_in(marking)];
        let named = &program.nominals[..program.individual_names.len()];
        let read = |model: Model| {
            let marked =
                model.labels_with(marker).filter_map(|lit| named.binary_search(&lit).ok()).map(|tag| tag as u32);
            sort_out(
                marked.map(|tag| Candidate { subject: Subject::Individual(tag), lit: marker, trigger: marker, tag }),
                model,
            )
        };
        let sorted = self.tester.test(Goal::of(&facts), read)?.unwrap_or_default();
        self.individuals_with(&facts, sorted)
    }

    /// The subjects of the proved candidates, and of the open ones that hold.
    fn individuals_with(
        &mut self,
        facts: &[Assumption],
        (proved, open): (Vec<Candidate>, Vec<Candidate>),
    ) -> Result<Vec<Name>, Error> {
        let names = &self.tester.prepared.program.individual_names;
        let all = proved.into_iter().chain(self.tester.settle(facts, open)?);
        Ok(all.map(|candidate| names[candidate.tag as usize]).collect())
    }
}

/// The candidates that a model proves, and those that it leaves open.
fn sort_out(candidates: impl Iterator<Item = Candidate>, model: Model) -> (Vec<Candidate>, Vec<Candidate>) {
    candidates.filter(|candidate| !candidate.is_refuted_by(model)).partition(|candidate| candidate.is_proved_by(model))
}
