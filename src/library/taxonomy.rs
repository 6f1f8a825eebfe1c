//! The inferred class hierarchy, by IRI.

use std::fmt;
use std::sync::Arc;

use crate::ontology::{Group, Hierarchy, Name, Relation, Terms};
use crate::report::{by_iri, unsatisfiable};

/// The inferred hierarchy of an ontology's classes, with `owl:Thing` at the top and `owl:Nothing` at the bottom.
///
/// Classes are full IRIs, and every list is sorted. A method gives `None` for an IRI that is no class of the ontology.
#[derive(Clone)]
pub struct Taxonomy {
    pub(super) hierarchy: Arc<Hierarchy<Name>>,
    pub(super) terms: Arc<Terms>,
}

impl Taxonomy {
    /// Every class.
    pub fn classes(&self) -> Vec<&str> {
        self.members(&self.hierarchy.groups().collect::<Vec<_>>())
    }

    /// The classes other than `owl:Nothing` that can have no instance.
    pub fn unsatisfiable(&self) -> Vec<&str> {
        unsatisfiable(&self.hierarchy, &self.terms).into_iter().map(|class| &self.terms[class]).collect()
    }

    /// The classes that are equivalent to this one, itself included.
    pub fn equivalents(&self, class: &str) -> Option<Vec<&str>> {
        self.related(class, Relation::Equivalents)
    }

    /// The direct superclasses.
    pub fn parents(&self, class: &str) -> Option<Vec<&str>> {
        self.related(class, Relation::Parents)
    }

    /// The direct subclasses. Those of a leaf are `owl:Nothing` and the unsatisfiable classes.
    pub fn children(&self, class: &str) -> Option<Vec<&str>> {
        self.related(class, Relation::Children)
    }

    /// Whether every instance of `class` is one of `superclass`.
    pub fn is_subclass(&self, class: &str, superclass: &str) -> Option<bool> {
        Some(self.hierarchy.is_below(self.group(class)?, self.group(superclass)?))
    }

    fn group(&self, class: &str) -> Option<Group> {
        self.hierarchy.group_of(self.terms.find_name(class)?)
    }

    fn related(&self, class: &str, relation: Relation) -> Option<Vec<&str>> {
        Some(self.members(&self.hierarchy.related(self.group(class)?, relation)))
    }

    fn members(&self, groups: &[Group]) -> Vec<&str> {
        by_iri(&self.terms, self.hierarchy.synonyms(groups).concat())
            .into_iter()
            .map(|class| &self.terms[class])
            .collect()
    }
}

impl fmt::Debug for Taxonomy {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Taxonomy").finish_non_exhaustive()
    }
}
