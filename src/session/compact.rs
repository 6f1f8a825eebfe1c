//! Garbage collection for terms: the store only grows, so now and then the axioms move to a new one.

use super::axioms::Axioms;
use crate::ontology::{Axiom, Copier, Terms};

/// The same axioms in the same order, over a store that holds only what they use.
pub(super) fn compacted(terms: &Terms, axioms: &Axioms) -> (Terms, Vec<Axiom>) {
    let mut copier = Copier::new(terms, Terms::default());
    let axioms = axioms.iter().map(|axiom| copier.axiom(axiom)).collect();
    (copier.finish(), axioms)
}
