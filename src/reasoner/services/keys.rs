//! Keys: which individuals they apply to, and whether one follows.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::inquiry::{Inquiry, refusal};
use crate::ontology::{
    Axiom, Concept, ConceptId, DataRole, Entity, Individual, Literal, Part, Role, Terms, checkpoint, walk,
};
use crate::reasoner::datatypes::{Value, ValueSet};
use crate::reasoner::error::Error;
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

/// A key follows if no model has two distinct named instances that agree on all its roles.
pub fn has_key(
    inquiry: &mut Inquiry,
    class: ConceptId,
    roles: &[Role],
    data_roles: &[DataRole],
) -> Result<bool, Error> {
    for axiom in &inquiry.reasoner.ontology().axioms {
        if let Axiom::HasKey(keyed, told) = axiom
            && let (told_roles, told_data_roles) = &**told
            && told_roles.iter().all(|role| roles.contains(role))
            && told_data_roles.iter().all(|role| data_roles.contains(role))
            && inquiry.is_subsumed(class, *keyed)?
        {
            return Ok(true);
        }
    }
    let (one, two, twin) = (inquiry.fresh_individual(), inquiry.fresh_individual(), inquiry.fresh_role());
    let mut counterexample = vec![
        Axiom::InstanceOf(one, class),
        Axiom::InstanceOf(two, class),
        Axiom::DifferentIndividuals([one, two].into()),
        Axiom::Related(one, twin, two),
    ];
    for &role in roles {
        let shared = inquiry.fresh_individual();
        counterexample.extend([one, two].map(|each| Axiom::Related(each, role, shared)));
    }
    let values = if data_roles.is_empty() { Vec::new() } else { typical_values(inquiry, class, data_roles.len())? };
    for &role in data_roles {
        let choices = values.iter().map(|&value| {
            let has = inquiry.terms.concept(Concept::DataHasValue(role, value));
            let twin_has = inquiry.terms.concept(Concept::All(twin, has));
            inquiry.terms.concept(Concept::And([has, twin_has].into()))
        });
        let some_shared = Concept::Or(choices.collect());
        counterexample.push(Axiom::InstanceOf(one, inquiry.terms.concept(some_shared)));
    }
    Ok(!inquiry.extended(counterexample).is_consistent(inquiry.control)?)
}

/// Values that can stand for any `count` values.
///
/// No concept says that two individuals share some value, so the value has to be named. Swapping values that no
/// literal or data range tells apart turns a model into a model, so `count` of each such kind are enough.
pub fn typical_values(inquiry: &mut Inquiry, class: ConceptId, count: usize) -> Result<Vec<Literal>, Error> {
    let operands = [Part::Concept(class)].into_iter().chain(operands(&inquiry.reasoner.ontology().axioms));
    let (mut ranges, mut literals) = (Vec::new(), Vec::new());
    walk(&inquiry.terms, operands, |part| match part {
        Part::Range(range) => ranges.push(range),
        Part::Literal(literal) => literals.push(literal),
        _ => {}
    });
    let mut kinds = vec![ValueSet::all()];
    for range in ranges {
        inquiry.control.check()?;
        let inside = inquiry.reasoner.profile().datatypes().range(&inquiry.terms, range).map_err(refusal)?;
        for inside in inside.distinctions() {
            let sides = [inside.complement(), inside];
            // Each range may double the kinds.
            checkpoint(kinds.len() * 1024);
            kinds = kinds.iter().flat_map(|kind| sides.iter().map(|side| kind.intersection(side))).collect();
            kinds.retain(|kind| !kind.is_empty());
        }
    }
    literals.sort_unstable();
    literals.dedup();
    let told: Result<FxHashSet<Value>, _> =
        literals.iter().map(|&literal| Value::of(&inquiry.terms, literal)).collect();
    let told = told.map_err(refusal)?;
    for kind in kinds {
        let taken = told.iter().filter(|value| kind.contains(value)).count();
        let untold = kind.values(taken + count).into_iter().filter(|value| !told.contains(value));
        literals.extend(untold.take(count).map(|value| value.literal(&mut inquiry.terms)));
    }
    Ok(literals)
}
