//! Whether a key follows.

use rustc_hash::FxHashSet;

use super::inquiry::{Inquiry, refusal};
use super::newcomers::operands;
use crate::ontology::{Axiom, Concept, ConceptId, DataRole, Literal, Part, Role, checkpoint, walk};
use crate::reasoner::datatypes::{Value, ValueSet};
use crate::reasoner::error::Error;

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
