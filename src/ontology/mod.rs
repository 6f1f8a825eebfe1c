//! What users say and ask: names, expressions and axioms of SROIQ(D), exactly as told.
//!
//! Everything is a small id into [`Terms`]. Text appears only when a reader interns it and a writer looks it up.

mod axiom;
mod copier;
mod expression;
mod hierarchy;
mod lists;
mod names;
mod query;
mod signature;
mod terms;

use std::sync::Arc;

pub use axiom::{Axiom, Characteristic, Entity};
pub use copier::Copier;
pub use expression::{Concept, ConceptId, DataRange, DataRole, Facet, Individual, Literal, RangeId, Role};
pub use hierarchy::{Group, Hierarchy, Relation};
pub use lists::Lists;
pub use names::Name;
pub use query::{Answer, Ends, Link, LiteralText, Query};
pub use signature::{Part, Signature, walk};
pub use terms::Terms;

/// Told axioms, with the terms that they are made of.
///
/// `terms` may hold more than the axioms use: only [`Signature`] says which names belong to the ontology.
#[derive(Clone, Default)]
pub struct Ontology {
    pub terms: Arc<Terms>,
    pub axioms: Vec<Axiom>,
}

/// Runs one step of a recursion over nested expressions, on a new stack segment if this one is nearly full.
#[inline]
pub fn deeper<T>(step: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(64 << 10, 2 << 20, step)
}
