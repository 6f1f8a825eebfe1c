//! The ways in which a query can end without an answer.

use std::sync::Arc;

use super::control::Interrupt;
use crate::ontology::{Axiom, Literal, Name, Role};

/// Why there is no answer. The fronts put the names and axioms into words.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Interrupted(#[from] Interrupt),
    #[error("the ontology is inconsistent")]
    Inconsistent,
    /// The ontology or the query is outside OWL 2 DL. The list is never empty.
    #[error("the input is outside OWL 2 DL")]
    Unsupported(Arc<[Violation]>),
}

/// One breach of the restrictions that keep SROIQ(D) decidable.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Violation {
    pub fault: Fault,
    /// The axiom to leave out, or `None` if the fault is in the query.
    pub axiom: Option<Axiom>,
    /// Other axioms that share the blame, such as those that make a role non-simple.
    pub because: Vec<Axiom>,
}

/// The kind of a [`Violation`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    /// A role that is transitive or implied by a chain stands where only a simple one may.
    NonSimpleRole(Role),
    /// The chains that imply this role depend on it in a way that no automaton can follow.
    IrregularChain(Role),
    /// A datatype is defined twice or by itself, or a built-in one is defined.
    BadDefinition(Name),
    /// The lexical form is not one of its datatype.
    MalformedLiteral(Literal),
    /// A facet or its value does not suit the datatype, with the reason.
    BadFacet(Name, String),
    /// The patterns of one data range together need too large an automaton.
    LargePatterns,
    /// The top data role stands elsewhere than as a super-role.
    TopDataRole,
    /// The anonymous individuals of a conclusion do not form a forest.
    AnonymousCycle,
    /// A question needs more cases of opaque values than are taken.
    OpaqueCases,
}

impl From<Violation> for Error {
    fn from(violation: Violation) -> Error {
        Error::Unsupported([violation].into())
    }
}
