//! Named individuals that only a question mentions, to which the ontology's keys apply too.

use std::sync::Arc;

use crate::ontology::{Axiom, Entity, Individual, Part, Terms, walk};
use crate::reasoner::snapshot::Reasoner;

/// Whether the ontology has a key, and this is a named individual that it lacks.
pub fn is_newcomer(reasoner: &Reasoner, individual: Individual) -> bool {
    let has_key = || reasoner.ontology().axioms.iter().any(|axiom| matches!(axiom, Axiom::HasKey(..)));
    !individual.is_anonymous()
        && reasoner.signature().individuals.binary_search(&individual.name()).is_err()
        && *reasoner.extras.has_key.get_or_init(has_key)
}

/// The ontology with a declaration of each newcomer among the operands of a question, if there is one.
///
/// A key applies to all named individuals, and an interpretation of the question names those of the question too.
pub fn naming_newcomers(reasoner: &Reasoner, terms: &Arc<Terms>, operands: &[Part]) -> Option<Reasoner> {
    let mut newcomers = Vec::new();
    walk(terms, operands.iter().copied(), |part| match part {
        Part::Individual(individual) if is_newcomer(reasoner, individual) => newcomers.push(individual.name()),
        _ => {}
    });
    newcomers.sort_unstable();
    newcomers.dedup();
    (!newcomers.is_empty()).then(|| {
        let declarations = newcomers.into_iter().map(|name| Axiom::Declaration(Entity::Individual(name)));
        reasoner.extended(terms.clone(), declarations.collect())
    })
}

pub fn operands(axioms: &[Axiom]) -> Vec<Part> {
    let mut operands = Vec::new();
    axioms.iter().for_each(|axiom| axiom.parts(|part| operands.push(part)));
    operands
}
