//! The data values that an individual is entailed to have, whether or not an axiom spells them out.

use rustc_hash::{FxHashMap, FxHashSet};

use super::exclusion::excluded;
use super::inquiry::{Inquiry, refusal};
use super::keys::typical_values;
use crate::ontology::{
    Axiom, Concept, ConceptId, DataRange, DataRole, Individual, Literal, LiteralText, Part, Relation,
};
use crate::reasoner::control::Interrupt;
use crate::reasoner::datatypes::{Value, literal_text};
use crate::reasoner::error::Error;
use crate::reasoner::snapshot::Reasoner;

/// A count can force billions of values. Past about a million of one kind, the answer is an error.
const MAX_ROUNDS: u32 = 20;

/// The values that the ABox asserts with exactly this role.
pub fn told_values(reasoner: &Reasoner, individual: Individual, role: DataRole) -> Vec<Literal> {
    let index = reasoner.extras.told_values.get_or_init(|| {
        let mut index = FxHashMap::<_, Vec<Literal>>::default();
        for axiom in &reasoner.ontology().axioms {
            if let Axiom::Value(individual, role, value) = *axiom {
                index.entry((individual, role)).or_default().push(value);
            }
        }
        index
    });
    let mut seen = FxHashSet::default();
    index.get(&(individual, role)).into_iter().flatten().copied().filter(|&value| seen.insert(value)).collect()
}

/// The values as text, since the terms of those that no axiom spells out end with this inquiry.
pub fn spelt_values(inquiry: &mut Inquiry, of: Individual, role: DataRole) -> Result<Vec<LiteralText>, Error> {
    let values = values(inquiry, of, role)?;
    let spelt = |literal| inquiry.control.check().map(|()| literal_text(&inquiry.terms, literal)).transpose();
    Ok(values.into_iter().filter_map(spelt).collect::<Result<_, _>>()?)
}

/// One literal for each value.
pub fn values(inquiry: &mut Inquiry, of: Individual, role: DataRole) -> Result<Vec<Literal>, Error> {
    inquiry.reasoner.profile().check_parts(&inquiry.terms, [Part::DataRole(role)])?;
    let hierarchy = inquiry.reasoner.data_role_hierarchy(inquiry.control)?;
    let below = [Relation::Equivalents, Relation::Descendants].map(|relation| hierarchy.relatives(role, relation));
    let told = below.iter().flatten().flatten().flat_map(|&sub| told_values(inquiry.reasoner, of, sub));
    let mut seen = FxHashSet::default();
    let mut found = unseen(inquiry, told.collect(), &mut seen)?;

    // Mostly the told values are all, and one test shows it.
    let told = inquiry.terms.range(DataRange::OneOf(found[..].into()));
    if !has_value_in(inquiry, of, role, DataRange::Not(told))? {
        return Ok(found);
    }
    // Values that nothing tells apart are all entailed or none is, so a round that finds none is the last.
    for count in (0..=MAX_ROUNDS).map(|round| 1 << round) {
        let (before, candidates) = (found.len(), typical_values(inquiry, ConceptId::TOP, count)?);
        sift(inquiry, of, role, &unseen(inquiry, candidates, &mut seen)?, &mut found)?;
        if found.len() == before {
            return Ok(found);
        }
    }
    Err(Interrupt::OutOfMemory.into())
}

/// The literals whose values have not been seen before.
fn unseen(inquiry: &Inquiry, literals: Vec<Literal>, seen: &mut FxHashSet<Value>) -> Result<Vec<Literal>, Error> {
    let mut unseen = Vec::new();
    for literal in literals {
        unseen.extend(seen.insert(Value::of(&inquiry.terms, literal).map_err(refusal)?).then_some(literal));
    }
    Ok(unseen)
}

fn has_value_in(inquiry: &mut Inquiry, of: Individual, role: DataRole, range: DataRange) -> Result<bool, Error> {
    let range = inquiry.terms.range(range);
    let fact = inquiry.terms.concept(Concept::DataSome(role, range));
    inquiry.is_instance(of, fact)
}

/// Finds the entailed candidates by halving: none is, unless it is entailed that one of them is a value.
fn sift(
    inquiry: &mut Inquiry,
    of: Individual,
    role: DataRole,
    candidates: &[Literal],
    found: &mut Vec<Literal>,
) -> Result<(), Error> {
    if candidates.is_empty() || !has_value_in(inquiry, of, role, DataRange::OneOf(candidates.into()))? {
        return Ok(());
    }
    if let [only] = *candidates {
        found.push(only);
        return Ok(());
    }
    let (first, second) = candidates.split_at(candidates.len() / 2);
    sift(inquiry, of, role, first, found)?;
    sift(inquiry, of, role, second, found)
}

/// Whether there is a value that the individual is entailed not to have.
pub fn lacks_a_value(inquiry: &mut Inquiry, of: Individual, role: DataRole) -> Result<bool, Error> {
    let candidates = typical_values(inquiry, ConceptId::TOP, 1)?;
    Ok(!excluded(inquiry, of, &candidates, |value| Concept::DataHasValue(role, value), 1)?.is_empty())
}
