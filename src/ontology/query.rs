//! The operands of questions, and the parts of answers, that are no expressions.

use super::axiom::Axiom;
use super::expression::{ConceptId, DataRole, Individual, Role};
use super::signature::Part;

/// Sets of equivalent classes or roles, or of equal individuals. Order means nothing.
pub type Synsets<T> = Vec<Vec<T>>;

/// The ends of an assertion that are given. The other may be any named individual or any value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ends<T> {
    Source(Individual),
    Target(T),
    Both(Individual, T),
}

impl<T> Ends<T> {
    pub fn parts(self, target: fn(T) -> Part) -> Vec<Part> {
        match self {
            Ends::Source(from) => vec![Part::Individual(from)],
            Ends::Target(to) => vec![target(to)],
            Ends::Both(from, to) => vec![Part::Individual(from), target(to)],
        }
    }
}

/// That the first of two things is below the second in a hierarchy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Link {
    Classes(ConceptId, ConceptId),
    Roles(Role, Role),
    DataRoles(DataRole, DataRole),
    Instance(Individual, ConceptId),
}

impl Link {
    /// The link that an axiom states, if it is of such a kind.
    pub fn of(axiom: &Axiom) -> Option<Link> {
        Some(match *axiom {
            Axiom::SubClassOf(sub, sup) => Link::Classes(sub, sup),
            Axiom::SubRoleOf(sub, sup) => Link::Roles(sub, sup),
            Axiom::SubDataRoleOf(sub, sup) => Link::DataRoles(sub, sup),
            Axiom::InstanceOf(individual, class) => Link::Instance(individual, class),
            _ => return None,
        })
    }
}

/// A literal that needs no store of terms.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LiteralText {
    pub text: String,
    pub datatype: String,
    pub language: Option<String>,
}
