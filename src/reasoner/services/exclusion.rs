//! Which of many facts cannot be true of an individual.
//!
//! A kept model is no help here, since it has as few facts as it can. One model with many of them clears them all.

use super::inquiry::Inquiry;
use crate::ontology::{Concept, Individual};
use crate::reasoner::error::Error;

/// How many facts are tried together at first. More would make single tests hard.
const BATCH: usize = 64;

/// The candidates whose `fact` the individual is entailed not to be in, up to `limit` of them.
pub fn excluded<T: Copy>(
    inquiry: &mut Inquiry,
    individual: Individual,
    candidates: &[T],
    fact: impl Fn(T) -> Concept,
    limit: usize,
) -> Result<Vec<T>, Error> {
    let nominal = inquiry.nominal(individual);
    let (mut open, mut found) = (Vec::from_iter(candidates.chunks(BATCH)), Vec::new());
    while found.len() < limit
        && let Some(some) = open.pop()
    {
        let facts = some.iter().map(|&candidate| inquiry.terms.concept(fact(candidate)));
        let all: Vec<_> = facts.chain([nominal]).collect();
        if inquiry.is_impossible(&all, &[])? {
            match *some {
                [only] => found.push(only),
                // Quarters waste fewer tests than halves where most facts are excluded.
                _ => open.extend(some.chunks(some.len().div_ceil(4))),
            }
        }
    }
    Ok(found)
}
