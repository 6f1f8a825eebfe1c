//! An ontology: told axioms and their terms.

use std::sync::Arc;

use super::axiom::Axiom;
use super::terms::Terms;

/// Told axioms, with the terms that they are made of.
///
/// `terms` may hold more than the axioms use: only [`Signature`](super::Signature) says which names belong to the
/// ontology.
#[derive(Clone, Default)]
pub struct Ontology {
    pub terms: Arc<Terms>,
    pub axioms: Vec<Axiom>,
}
