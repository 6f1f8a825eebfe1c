//! One immutable ontology, and the stages of reasoning about it, each computed once and on demand.

use std::sync::Arc;
use std::time::Duration;

use super::{Control, Error, Settings};
use crate::ontology::{ConceptId, Group, Hierarchy, Individual, Name, Ontology, Role, Signature, Terms};

/// The reasoner for one ontology. Any number of threads may ask it at once.
///
/// Every `terms` argument is the ontology's own store or a layer over it. Every method but [`Self::is_consistent`]
/// gives [`Error::Inconsistent`] for an inconsistent ontology.
pub struct Reasoner {
    ontology: Arc<Ontology>,
    settings: Settings,
    signature: std::sync::OnceLock<Signature>,
    profile: std::sync::OnceLock<super::profile::Profile>,
    pub(super) services: super::services::Stages,
}

/// The direct types of the named individuals.
pub struct Types {}

impl Types {
    /// The direct types: the top group if there is no other, or if the ontology lacks the name.
    pub fn of(&self, _individual: Name) -> &[Group] {
        todo!()
    }

    /// The individuals that have this direct type.
    pub fn direct_instances(&self, _group: Group) -> &[Name] {
        todo!()
    }
}

/// The time that each stage took, and counts of the work done so far.
#[derive(Clone, Debug, Default)]
pub struct Statistics {
    pub stages: Vec<(&'static str, Duration)>,
    pub counts: Vec<(&'static str, u64)>,
}

impl Reasoner {
    /// Does no work yet.
    pub fn new(ontology: Arc<Ontology>, settings: Settings) -> Reasoner {
        Reasoner {
            ontology,
            settings,
            signature: Default::default(),
            profile: Default::default(),
            services: Default::default(),
        }
    }

    /// The reasoner for an edited ontology, which reuses what the edit cannot have changed. Does no work yet.
    ///
    /// Every id of this reasoner's terms must keep its meaning in those of `ontology`. The difference is found here,
    /// most quickly if the axioms that stay keep their order. Long chains of edits hold only one earlier state.
    pub fn edited(&self, ontology: Arc<Ontology>) -> Reasoner {
        Reasoner::new(ontology, self.settings)
    }

    pub fn ontology(&self) -> &Arc<Ontology> {
        &self.ontology
    }

    pub fn settings(&self) -> Settings {
        self.settings
    }

    pub fn signature(&self) -> &Signature {
        self.signature.get_or_init(|| Signature::of(&self.ontology))
    }

    pub fn profile(&self) -> &super::profile::Profile {
        self.profile.get_or_init(|| super::profile::Profile::of(&self.ontology))
    }

    pub fn statistics(&self) -> Statistics {
        Statistics::default()
    }

    pub fn is_consistent(&self, _control: &Control) -> Result<bool, Error> {
        todo!()
    }

    /// Whether the ontology is consistent, if that has been found out.
    pub fn known_consistency(&self) -> Option<bool> {
        None
    }

    /// Whether some model gives the concept an instance. It may use new names, individuals included.
    pub fn is_satisfiable(&self, _terms: &Terms, _concept: ConceptId, _control: &Control) -> Result<bool, Error> {
        todo!()
    }

    /// Opens a series of tests, which cost less than the same calls of [`Self::is_satisfiable`].
    pub fn prover<'a>(&'a self, _control: &'a Control) -> Result<Prover<'a>, Error> {
        todo!()
    }

    /// The hierarchy of all named classes, [`Name::THING`] and [`Name::NOTHING`] included.
    pub fn taxonomy(&self, _control: &Control) -> Result<Arc<Hierarchy<Name>>, Error> {
        todo!()
    }

    /// The taxonomy, if it has been computed.
    pub fn known_taxonomy(&self) -> Option<Arc<Hierarchy<Name>>> {
        None
    }

    pub fn types(&self, _control: &Control) -> Result<Arc<Types>, Error> {
        todo!()
    }

    /// The types, if they have been computed.
    pub fn known_types(&self) -> Option<Arc<Types>> {
        None
    }
}

/// A series of tests on one consistent ontology. Each call's `terms` must be those of the call before, or have grown
/// from them.
pub struct Prover<'a> {
    reasoner: &'a Reasoner,
}

impl Prover<'_> {
    /// Whether some model has an element that is in all of `inside` and in none of `outside`.
    pub fn is_satisfiable(
        &mut self,
        _terms: &Terms,
        _inside: &[ConceptId],
        _outside: &[ConceptId],
    ) -> Result<bool, Error> {
        todo!()
    }

    /// `None` if the concept is unsatisfiable. Else the named classes that subsume it for certain, and the others
    /// that may: no class outside both lists does.
    pub fn subsumers(&mut self, _terms: &Terms, _concept: ConceptId) -> Result<Option<[Vec<Name>; 2]>, Error> {
        todo!()
    }

    /// The named individuals of the ontology that are entailed to be in the concept.
    pub fn instances(&mut self, _terms: &Terms, _concept: ConceptId) -> Result<Vec<Name>, Error> {
        todo!()
    }

    /// The named individuals of the ontology that `of` is entailed to be related to.
    pub fn fillers(&mut self, _of: Individual, _role: Role) -> Result<Vec<Name>, Error> {
        todo!()
    }

    /// The named individuals of the ontology that are entailed to equal `of`.
    pub fn same_as(&mut self, _of: Individual) -> Result<Vec<Name>, Error> {
        todo!()
    }
}
