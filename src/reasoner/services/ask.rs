//! Every question that can be put to an ontology, each with its own type of answer.

use std::sync::{Arc, LazyLock};

use super::inquiry::Inquiry;
use super::look_up::{class_name, group_of, instances_at, types_from};
use super::placement::{Place, place};
use super::{assertions, disjoint, entailment, nearest, newcomers, retrieval, values};
use crate::ontology::{
    Axiom, ConceptId, DataRole, Ends, Hierarchy, Individual, Link, Literal, LiteralText, Name, Part, Relation, Role,
    Synsets, Terms,
};
use crate::reasoner::control::Control;
use crate::reasoner::error::Error;
use crate::reasoner::explain::{Cause, Justification};
use crate::reasoner::profile::logic_name;
use crate::reasoner::snapshot::Reasoner;
use crate::reasoner::taxonomy::Types;

type Result<T> = std::result::Result<T, Error>;

/// Puts questions to one state of an ontology, within the limits of one [`Control`].
///
/// A name that the ontology lacks is fresh, and keys apply to such an individual as to any named one. Only named
/// individuals appear in answers, and order means nothing. An inconsistent ontology answers [`Self::is_consistent`] and
/// [`Self::justifications`], and gives [`Error::Inconsistent`] for the rest.
///
/// An answer that can be read from finished stages is given whatever the control says. For any other, the control is
/// checked before the work begins.
#[derive(Clone, Copy)]
pub struct Asker<'a> {
    reasoner: &'a Reasoner,
    terms: &'a Arc<Terms>,
    control: &'a Control,
}

impl Reasoner {
    /// The ids in the questions are those of `terms`: the ontology's own store or a layer over it.
    pub fn ask<'a>(&'a self, terms: &'a Arc<Terms>, control: &'a Control) -> Asker<'a> {
        Asker { reasoner: self, terms, control }
    }

    /// As [`Self::ask`], but a question that would need reasoning or waiting is interrupted at once.
    pub fn recall<'a>(&'a self, terms: &'a Arc<Terms>) -> Asker<'a> {
        static CANCELLED: LazyLock<Control> = LazyLock::new(|| {
            let control = Control::default();
            control.cancel();
            control
        });
        self.ask(terms, &CANCELLED)
    }

    /// The name of the ontology's logic, such as `SHOIN(D)`.
    pub fn logic(&self) -> &str {
        self.extras.logic.get_or_init(|| logic_name(self.ontology()))
    }
}

impl<'a> Asker<'a> {
    pub fn terms(&self) -> &'a Arc<Terms> {
        self.terms
    }

    /// Runs the tests of a question with these operands.
    fn inquire<T>(&self, operands: &[Part], tests: impl FnOnce(&mut Inquiry) -> Result<T>) -> Result<T> {
        self.control.check()?;
        self.control.supervise(|| {
            let extended = newcomers::naming_newcomers(self.reasoner, self.terms, operands);
            let reasoner = extended.as_ref().unwrap_or(self.reasoner);
            match super::opaque::agreeing(reasoner, self.terms, operands)? {
                Some(agreeing) => tests(&mut Inquiry::new(&agreeing, &agreeing.ontology().terms, self.control)?),
                None => tests(&mut Inquiry::new(reasoner, self.terms, self.control)?),
            }
        })
    }

    /// The same for a question about one concept, which must be within OWL 2 DL.
    fn inquire_about<T>(&self, concept: ConceptId, tests: impl FnOnce(&mut Inquiry) -> Result<T>) -> Result<T> {
        self.inquire(&[Part::Concept(concept)], |inquiry| {
            self.reasoner.profile().check_concept(self.terms, concept)?;
            tests(inquiry)
        })
    }

    /// An answer without the individuals that only the question names.
    fn told_only(&self, mut individuals: Vec<Name>) -> Vec<Name> {
        individuals.retain(|name| self.reasoner.signature().individuals.binary_search(name).is_ok());
        individuals
    }

    /// What `read` finds in the finished stages, or in those that an edit has left easy to bring up to date.
    fn known<T>(&self, with_types: bool, read: impl Fn() -> Option<T>) -> Result<Option<T>> {
        if let Some(found) = read() {
            return Ok(Some(found));
        }
        self.control.check()?;
        self.reasoner.catch_up(with_types, self.control)?;
        Ok(read())
    }

    // Consistency and entailment

    /// Whether the ontology has a model.
    pub fn is_consistent(&self) -> Result<bool> {
        self.reasoner.known_consistency().map_or_else(|| self.reasoner.is_consistent(self.control), Ok)
    }

    pub fn require_consistency(&self) -> Result<()> {
        self.is_consistent()?.then_some(()).ok_or(Error::Inconsistent)
    }

    /// Whether some model gives the concept an instance.
    pub fn is_satisfiable(&self, concept: ConceptId) -> Result<bool> {
        match self.known(false, || self.reasoner.known_subsumption(self.terms, concept, ConceptId::BOTTOM))? {
            Some(is_empty) => Ok(!is_empty),
            None => self.inquire_about(concept, |inquiry| Ok(!inquiry.is_subsumed(concept, ConceptId::BOTTOM)?)),
        }
    }

    /// Whether all the axioms follow. Their anonymous individuals are existential.
    pub fn entails(&self, axioms: &[Axiom]) -> Result<bool> {
        let read = || match *axioms {
            [Axiom::SubClassOf(sub, sup)] => self.reasoner.known_subsumption(self.terms, sub, sup),
            [Axiom::InstanceOf(individual, class)] => self.reasoner.known_instance(self.terms, individual, class),
            _ => None,
        };
        match self.known(matches!(axioms, [Axiom::InstanceOf(..)]), read)? {
            Some(follows) => Ok(follows),
            None => self.inquire(&newcomers::operands(axioms), |inquiry| entailment::entails(inquiry, axioms)),
        }
    }

    /// Whether the link follows, is strict, and has no name strictly between its ends.
    pub fn entails_directly(&self, link: Link) -> Result<bool> {
        let operands = match link {
            Link::Classes(sub, sup) => vec![Part::Concept(sub), Part::Concept(sup)],
            Link::Instance(individual, class) => vec![Part::Individual(individual), Part::Concept(class)],
            Link::Roles(..) | Link::DataRoles(..) => Vec::new(),
        };
        self.inquire(&operands, |inquiry| nearest::is_direct(inquiry, link))
    }

    // The TBox

    /// Classification: the hierarchy of all named classes, [`Name::THING`] and [`Name::NOTHING`] included.
    pub fn taxonomy(&self) -> Result<Arc<Hierarchy<Name>>> {
        self.reasoner.taxonomy(self.control)
    }

    /// `Equivalents` gives one set or none; a named class is among its own equivalents.
    pub fn classes(&self, relation: Relation, concept: ConceptId) -> Result<Synsets<Name>> {
        let taxonomy = self.taxonomy()?;
        match class_name(self.terms, concept) {
            Some(class) => Ok(taxonomy.relatives(class, relation)),
            None => self.inquire_about(concept, |inquiry| retrieval::classes(inquiry, relation, concept)),
        }
    }

    /// All classes that are disjoint from the concept, the unsatisfiable ones included.
    pub fn disjoint_classes(&self, concept: ConceptId) -> Result<Synsets<Name>> {
        self.inquire_about(concept, |inquiry| disjoint::disjoint_classes(inquiry, concept))
    }

    // The RBox

    /// The hierarchy of the named roles, their inverses, and the top and bottom roles.
    pub fn role_hierarchy(&self) -> Result<Arc<Hierarchy<Role>>> {
        self.reasoner.role_hierarchy(self.control)
    }

    /// The hierarchy of the named data roles, and the top and bottom ones.
    pub fn data_role_hierarchy(&self) -> Result<Arc<Hierarchy<DataRole>>> {
        self.reasoner.data_role_hierarchy(self.control)
    }

    /// The relatives among the named roles, the top and bottom ones included. An inverse may be asked about.
    pub fn roles(&self, relation: Relation, role: Role) -> Result<Synsets<Role>> {
        Ok(self.role_hierarchy()?.relatives(nearest::plain(role), relation))
    }

    pub fn data_roles(&self, relation: Relation, role: DataRole) -> Result<Synsets<DataRole>> {
        Ok(self.data_role_hierarchy()?.relatives(role, relation))
    }

    /// The named roles that are disjoint from this one.
    pub fn disjoint_roles(&self, role: Role) -> Result<Synsets<Role>> {
        self.inquire(&[], |inquiry| disjoint::disjoint_roles(inquiry, role))
    }

    pub fn disjoint_data_roles(&self, role: DataRole) -> Result<Synsets<DataRole>> {
        self.inquire(&[], |inquiry| disjoint::disjoint_data_roles(inquiry, role))
    }

    // The ABox

    /// Realisation: the direct types of all named individuals, as groups of the [taxonomy](Self::taxonomy).
    pub fn realisation(&self) -> Result<Arc<Types>> {
        self.reasoner.types(self.control)
    }

    /// The classes of an individual, [`Name::THING`] included.
    pub fn types(&self, of: Individual, direct: bool) -> Result<Synsets<Name>> {
        let (types, taxonomy) = (self.realisation()?, self.taxonomy()?);
        if !of.is_anonymous() && !newcomers::is_newcomer(self.reasoner, of) {
            return Ok(types_from(&taxonomy, types.of(of.name()), direct));
        }
        self.inquire(&[Part::Individual(of)], |inquiry| {
            let taxonomy = inquiry.reasoner.taxonomy(self.control)?;
            let nominal = inquiry.nominal(of);
            Ok(match place(inquiry, &taxonomy, nominal)? {
                Place::At(group) => types_from(&taxonomy, &[group], direct),
                Place::Below(parents) => types_from(&taxonomy, &parents, direct),
            })
        })
    }

    /// The individuals in a concept. The `direct` ones are in no named class strictly below it.
    pub fn instances(&self, of: ConceptId, direct: bool) -> Result<Vec<Name>> {
        if direct {
            self.realisation()?;
        }
        let read = || {
            let (taxonomy, types) = (self.reasoner.known_taxonomy()?, self.reasoner.known_types()?);
            Some(instances_at(&taxonomy, &types, group_of(&taxonomy, self.terms, of)?, direct))
        };
        let retrieve = if direct { retrieval::direct_instances } else { retrieval::instances };
        match self.known(true, read)? {
            Some(instances) => Ok(instances),
            None => Ok(self.told_only(self.inquire_about(of, |inquiry| retrieve(inquiry, of))?)),
        }
    }

    /// The individuals that equal this one, itself included if it is named.
    pub fn same_as(&self, individual: Individual) -> Result<Vec<Name>> {
        let mut same = self.inquire(&[Part::Individual(individual)], |inquiry| inquiry.prover.same_as(individual))?;
        if !individual.is_anonymous() && !same.contains(&individual.name()) {
            same.push(individual.name());
        }
        Ok(same)
    }

    /// The individuals that are entailed to differ from this one.
    pub fn different_from(&self, individual: Individual) -> Result<Vec<Name>> {
        self.inquire(&[Part::Individual(individual)], |inquiry| assertions::different_from(inquiry, individual))
    }

    /// The individuals of another answer, in sets of equal ones.
    pub fn synonyms(&self, individuals: &[Name]) -> Result<Synsets<Name>> {
        self.inquire(&[], |inquiry| assertions::synonyms(inquiry, individuals))
    }

    /// The individuals that one is entailed to be related to.
    pub fn fillers(&self, of: Individual, role: Role) -> Result<Vec<Name>> {
        Ok(self.told_only(self.inquire(&[Part::Individual(of)], |inquiry| inquiry.prover.fillers(of, role))?))
    }

    /// The individuals that one is entailed not to be related to.
    pub fn non_fillers(&self, of: Individual, role: Role) -> Result<Vec<Name>> {
        let found =
            self.inquire(&[Part::Individual(of)], |inquiry| assertions::non_fillers(inquiry, of, role, usize::MAX));
        Ok(self.told_only(found?))
    }

    /// Each individual with each of its [fillers](Self::fillers).
    pub fn pairs(&self, role: Role) -> Result<Vec<(Name, Name)>> {
        self.inquire(&[], |inquiry| retrieval::pairs(inquiry, role))
    }

    /// The values that are asserted with exactly this role.
    pub fn told_values(&self, of: Individual, role: DataRole) -> Result<Vec<Literal>> {
        self.control.check()?;
        self.require_consistency()?;
        Ok(values::told_values(self.reasoner, of, role))
    }

    /// The entailed values, one literal for each.
    pub fn values(&self, of: Individual, role: DataRole) -> Result<Vec<LiteralText>> {
        self.inquire(&[Part::Individual(of)], |inquiry| values::spelt_values(inquiry, of, role))
    }

    /// The individuals that are entailed to have the value, or if `negative` not to have it.
    pub fn holders(&self, role: DataRole, value: Literal, negative: bool) -> Result<Vec<Name>> {
        self.inquire(&[Part::DataRole(role), Part::Literal(value)], |inquiry| {
            assertions::holders(inquiry, role, value, negative)
        })
    }

    /// The named roles of the entailed assertions, or negative assertions, with these ends.
    pub fn roles_of(&self, ends: Ends<Individual>, negative: bool) -> Result<Synsets<Role>> {
        self.inquire(&ends.parts(Part::Individual), |inquiry| assertions::roles_of(inquiry, ends, negative))
    }

    pub fn data_roles_of(&self, ends: Ends<Literal>, negative: bool) -> Result<Synsets<DataRole>> {
        self.inquire(&ends.parts(Part::Literal), |inquiry| assertions::data_roles_of(inquiry, ends, negative))
    }

    // Explanation

    /// The minimal sets of told axioms from which all of `conclusion` follows, each found when it is asked for.
    ///
    /// There is none if the conclusion does not follow, and an empty one if it is a tautology. `⊤ ⊑ ⊥` asks why the
    /// ontology is inconsistent.
    pub fn justifications(
        &self,
        conclusion: &[Axiom],
    ) -> Result<impl Iterator<Item = Result<Justification>> + use<'a>> {
        self.control.check()?;
        self.reasoner.justifications(self.terms, conclusion, self.control)
    }

    /// Every unsatisfiable class, as a root cause or as a dependant of one. Those with most dependants come first.
    pub fn root_causes(&self) -> Result<Vec<Cause>> {
        self.reasoner.root_causes(self.control)
    }
}
