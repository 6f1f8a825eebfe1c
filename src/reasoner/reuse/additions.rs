//! Assertions that were added since a model was built are assumed on top of that model.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::difference::{Difference, is_assertion};
use super::index::ties_classes_to_individuals;
use crate::ontology::{Axiom, Individual, Name, Ontology, Signature};
use crate::reasoner::compile::{Assertion, Lit};
use crate::reasoner::control::{Control, Interrupt};
use crate::reasoner::statistics::Recorder;
use crate::reasoner::tableau::{Goal, Model, Subject};
use crate::reasoner::taxonomy::Realisation;
use crate::reasoner::tester::{Basis, Claim, Subsumers, Tester};

/// More are worth a new model.
const MOST_ADDED: usize = 256;

/// The last state of the ontology that had a model of its own.
#[derive(Clone)]
pub struct Anchor {
    pub ontology: Arc<Ontology>,
    pub basis: Arc<Basis>,
    pub realisation: Option<Arc<Realisation>>,
}

/// The anchor's ontology with more assertions.
pub(super) struct Extension<'a> {
    anchor: &'a Anchor,
    tester: Tester<'a>,
    facts: Vec<(Subject, Lit)>,
    /// The named individuals that the anchor lacks, by number.
    newcomers: FxHashMap<u32, Name>,
}

impl<'a> Extension<'a> {
    /// `None` unless `ontology` only adds a few assertions, about the same classes.
    pub fn new(
        anchor: &'a Anchor,
        ontology: &Ontology,
        signature: &Signature,
        recorder: &'a Recorder,
        control: &Control,
    ) -> Option<Extension<'a>> {
        let (program, terms) = (&anchor.basis.program, &*ontology.terms);
        let difference = Difference::between(&anchor.ontology.axioms, &ontology.axioms);
        let added = difference.added.iter().map(|&index| &ontology.axioms[index]);
        let is_plain = difference.removed.is_empty()
            && difference.len() <= MOST_ADDED
            && added.clone().all(|axiom| is_assertion(axiom) || matches!(axiom, Axiom::Declaration(_)))
            && !ties_classes_to_individuals(terms, added.clone())
            && signature.classes.len() + 1 == program.classes.len()
            // The key rule looks only at the anchor's individuals.
            && (program.keys.is_empty() || signature.individuals.len() == program.individual_names.len());
        if !is_plain {
            return None;
        }

        let mut tester = Tester::new(&anchor.basis, recorder, control);
        let mut assertions = Vec::new();
        added.for_each(|axiom| tester.translator.assertions(terms, axiom, &mut assertions));
        let translator = &mut tester.translator;
        let is_new = |name: &&Name| program.individual_names.binary_search(name).is_err();
        let candidates =
            if signature.individuals.len() > program.individual_names.len() { &*signature.individuals } else { &[] };
        let newcomers = candidates
            .iter()
            .filter(is_new)
            .map(|&name| (translator.individual(Individual::named(name)), name))
            .collect();
        tester.guests = translator.new_nominals();

        let nominal = |number: u32| {
            *program
                .nominals
                .get(number as usize)
                .unwrap_or_else(|| &tester.guests[number as usize - program.nominals.len()])
        };
        // Even with no new fact, the tests are about the anchor's individuals.
        let mut facts = Vec::from_iter(program.nominals.first().map(|&first| (Subject::Individual(0), first)));
        for assertion in assertions {
            match assertion {
                Assertion::Is(subject, lit) => facts.push((Subject::Individual(subject), lit)),
                Assertion::Related(from, role, to) => {
                    facts.push((Subject::Individual(from), translator.some(role, nominal(to))))
                }
                Assertion::Different(members) if members.len() > MOST_ADDED => return None,
                Assertion::Different(members) => {
                    for (place, &member) in members.iter().enumerate() {
                        facts.extend(
                            members[..place].iter().map(|&other| (Subject::Individual(member), !nominal(other))),
                        );
                    }
                }
            }
        }
        Some(Extension { anchor, tester, facts, newcomers })
    }

    pub fn is_consistent(&mut self) -> Result<bool, Interrupt> {
        Ok(self.tester.test(Goal { facts: &self.facts, wishes: &[] }, |_| ())?.is_some())
    }

    /// All classes of each individual that may have gained some. The extension must be consistent.
    ///
    /// The others keep their labels, and with them the proof that they are in no further class.
    pub fn new_types(&mut self, before: &Realisation) -> Result<FxHashMap<Name, Vec<u32>>, Interrupt> {
        let program = &self.anchor.basis.program;
        let named = program.individual_names.len() as u32;
        let name_of =
            |number: u32| program.individual_names.get(number as usize).or(self.newcomers.get(&number)).copied();
        let read = |model: Model| {
            let mut changed = model.changed_individuals(&program.concepts).unwrap_or_else(|| (0..named).collect());
            changed.extend(before.doubtful.iter().chain(self.newcomers.keys()));
            changed.sort_unstable();
            changed.dedup();
            let types = |number: u32| {
                let found = Subsumers::in_model(program, model, Subject::Individual(number));
                (number, found.with(before.classes[number as usize].iter().copied()))
            };
            changed.into_iter().filter(|&number| name_of(number).is_some()).map(types).collect::<FxHashMap<_, _>>()
        };
        let mut found = self.tester.test(Goal { facts: &self.facts, wishes: &[] }, read)?.unwrap_or_default();
        let claims = found.iter().flat_map(|(&number, types)| {
            types.possible.iter().map(move |&class| Claim::of_class(Subject::Individual(number), program, class))
        });
        for claim in self.tester.settle(&self.facts, claims.collect())? {
            if let Subject::Individual(number) = claim.subject {
                found.entry(number).or_default().known.push(claim.tag);
            }
        }
        Ok(found.into_iter().filter_map(|(number, types)| Some((name_of(number)?, types.known))).collect())
    }
}
