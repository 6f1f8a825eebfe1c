//! The working state of one query: a layer for the terms that it makes up, and a series of tests.

use std::sync::Arc;

use super::look_up::class_name;
use crate::ontology::{Axiom, Concept, ConceptId, DataRole, Individual, Name, Role, Terms};
use crate::reasoner::control::Control;
use crate::reasoner::error::{Error, Fault, Violation};
use crate::reasoner::prover::Prover;
use crate::reasoner::snapshot::Reasoner;

/// Questions to one consistent ontology.
pub struct Inquiry<'a> {
    pub reasoner: &'a Reasoner,
    pub control: &'a Control,
    pub terms: Terms,
    pub prover: Prover<'a>,
}

/// The error for a fault in a query.
pub fn refusal(fault: Fault) -> Error {
    Violation { fault, axiom: None, because: Vec::new() }.into()
}

impl<'a> Inquiry<'a> {
    pub fn new(reasoner: &'a Reasoner, terms: &Arc<Terms>, control: &'a Control) -> Result<Inquiry<'a>, Error> {
        Ok(Inquiry { reasoner, control, terms: Terms::layer(terms.clone()), prover: reasoner.prover(control)? })
    }

    pub fn fresh_class(&mut self) -> ConceptId {
        let name = self.terms.fresh_name();
        self.terms.class(name)
    }

    pub fn fresh_role(&mut self) -> Role {
        Role::named(self.terms.fresh_name())
    }

    pub fn fresh_data_role(&mut self) -> DataRole {
        DataRole(self.terms.fresh_name())
    }

    pub fn fresh_individual(&mut self) -> Individual {
        Individual::named(self.terms.fresh_name())
    }

    pub fn nominal(&mut self, individual: Individual) -> ConceptId {
        self.terms.concept(Concept::OneOf([individual].into()))
    }

    /// Whether no model has an element that is in all of `inside` and in none of `outside`.
    pub fn is_impossible(&mut self, inside: &[ConceptId], outside: &[ConceptId]) -> Result<bool, Error> {
        self.control.check()?;
        Ok(!self.prover.is_satisfiable(&self.terms, inside, outside)?)
    }

    pub fn is_subsumed(&mut self, sub: ConceptId, sup: ConceptId) -> Result<bool, Error> {
        let reasoner = self.reasoner;
        let are_named = class_name(&self.terms, sub).and(class_name(&self.terms, sup)).is_some();
        if are_named && reasoner.extras.for_taxonomy.warrants_stage(reasoner.signature().classes.len()) {
            reasoner.taxonomy(self.control)?;
        }
        reasoner.known_subsumption(&self.terms, sub, sup).map_or_else(|| self.is_impossible(&[sub], &[sup]), Ok)
    }

    /// Notes a question about the instances of a concept, and finds all types once enough have been about named ones.
    pub fn consider_types(&self, concept: ConceptId) -> Result<(), Error> {
        let signature = self.reasoner.signature();
        let entities = signature.classes.len() + signature.individuals.len();
        if class_name(&self.terms, concept).is_some() && self.reasoner.extras.for_types.warrants_stage(entities) {
            self.reasoner.types(self.control)?;
        }
        Ok(())
    }

    pub fn is_instance(&mut self, individual: Individual, concept: ConceptId) -> Result<bool, Error> {
        self.consider_types(concept)?;
        if let Some(known) = self.reasoner.known_instance(&self.terms, individual, concept) {
            return Ok(known);
        }
        let nominal = self.nominal(individual);
        self.is_impossible(&[nominal], &[concept])
    }

    /// The concept for one of the taxonomy's groups, given its members.
    pub fn class_of(&mut self, members: &[Name]) -> ConceptId {
        self.terms.class(members[0])
    }

    /// A reasoner for the ontology with more axioms, made of this inquiry's terms.
    pub fn extended(&self, more: Vec<Axiom>) -> Reasoner {
        self.reasoner.extended(Arc::new(self.terms.clone()), more)
    }
}
