//! Questions about classes and properties.

use super::answers::{Matches, Relation};
use super::error::Error;
use super::ontology::{Ontology, names};
use super::taxonomy::Taxonomy;
use crate::report::{Found, Placement};
use crate::syntax::manchester::{Property, read_expression, read_property};

/// # Classes and properties
impl Ontology {
    /// The inferred class hierarchy.
    pub fn classify(&self) -> Result<Taxonomy, Error> {
        Ok(Taxonomy { hierarchy: self.ask(self.terms(), |ask| ask.taxonomy())?, terms: self.terms().clone() })
    }

    /// Whether a class expression can have an instance.
    pub fn is_satisfiable(&self, expression: &str) -> Result<bool, Error> {
        let (terms, concept) = self.read(expression, read_expression)?;
        self.ask(&terms, |ask| ask.is_satisfiable(concept))
    }

    /// The classes in some relation to a class expression. `owl:Thing` and `owl:Nothing` count as classes.
    pub fn classes(&self, relation: Relation, expression: &str) -> Result<Vec<String>, Error> {
        let (terms, concept) = self.read(expression, read_expression)?;
        let found = self.ask(&terms, |ask| match relation.in_hierarchy() {
            Some(relation) => ask.classes(relation, concept),
            None => ask.disjoint_classes(concept),
        })?;
        Ok(self.iris(names(found)))
    }

    /// The named properties in some relation to a property, or to an inverse such as `inverse eats`.
    ///
    /// They are of its own kind, and the top and bottom properties count.
    pub fn properties(&self, relation: Relation, property: &str) -> Result<Vec<String>, Error> {
        let (terms, property) = self.read(property, read_property)?;
        let found = self.ask(&terms, |ask| match (property, relation.in_hierarchy()) {
            (Property::Object(role), Some(relation)) => ask.roles(relation, role).map(names),
            (Property::Object(role), None) => ask.disjoint_roles(role).map(names),
            (Property::Data(role), Some(relation)) => ask.data_roles(relation, role).map(names),
            (Property::Data(role), None) => ask.disjoint_data_roles(role).map(names),
        })?;
        Ok(self.iris(found))
    }

    /// What lies above, at, below and in a class expression such as `Animal and eats some Plant`.
    pub fn query(&self, expression: &str) -> Result<Matches, Error> {
        let (terms, concept) = self.read(expression, read_expression)?;
        let placement = self.ask(&terms, |ask| Placement::of(concept, ask))?;
        let iris = |list: Vec<Found>| self.iris(list.into_iter().map(|found| found.name).collect());
        Ok(Matches {
            superclasses: iris(placement.superclasses),
            equivalents: self.iris(placement.equivalents),
            subclasses: iris(placement.subclasses),
            instances: iris(placement.instances),
        })
    }
}
