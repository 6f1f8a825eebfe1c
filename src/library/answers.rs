//! The plain values that questions take and give.

use crate::ontology::{self, Entity, Name};
use crate::report::Step;

/// A kind of entity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// A class.
    Class,
    /// A property that relates individuals.
    ObjectProperty,
    /// A property that gives individuals data values.
    DataProperty,
    /// A named individual.
    Individual,
}

impl Kind {
    pub(super) fn entity(self, name: Name) -> Entity {
        match self {
            Kind::Class => Entity::Class(name),
            Kind::ObjectProperty => Entity::Role(name),
            Kind::DataProperty => Entity::DataRole(name),
            Kind::Individual => Entity::Individual(name),
        }
    }
}

/// Which classes or properties are wanted, seen from one of them or from an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Relation {
    /// Those equivalent to it. A name is among its own equivalents.
    Equivalents,
    /// Those directly above it.
    Parents,
    /// Those directly below it.
    Children,
    /// All those strictly above it.
    Ancestors,
    /// All those strictly below it.
    Descendants,
    /// Those that have nothing in common with it.
    Disjoint,
}

impl Relation {
    /// `None` for disjointness, which no hierarchy shows.
    pub(super) fn in_hierarchy(self) -> Option<ontology::Relation> {
        Some(match self {
            Relation::Equivalents => ontology::Relation::Equivalents,
            Relation::Parents => ontology::Relation::Parents,
            Relation::Children => ontology::Relation::Children,
            Relation::Ancestors => ontology::Relation::Ancestors,
            Relation::Descendants => ontology::Relation::Descendants,
            Relation::Disjoint => return None,
        })
    }
}

/// The named classes and individuals around a class expression, direct or not.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Matches {
    /// The classes strictly above it.
    pub superclasses: Vec<String>,
    /// The classes equivalent to it. `owl:Nothing` is among them if it is unsatisfiable.
    pub equivalents: Vec<String>,
    /// The satisfiable classes strictly below it.
    pub subclasses: Vec<String>,
    /// The individuals that are in it.
    pub instances: Vec<String>,
}

/// A data value.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Literal {
    /// Its lexical form.
    pub text: String,
    /// The IRI of its datatype, which is `rdf:PlainLiteral` if it has a language.
    pub datatype: String,
    /// Its language tag.
    pub language: Option<String>,
}

/// An unsatisfiable class whose fault lies in no other.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cause {
    /// The class.
    pub class: String,
    /// A minimal set of told axioms that makes it unsatisfiable.
    pub justification: Vec<Step>,
    /// The classes that are unsatisfiable through it.
    pub dependants: Vec<String>,
}
