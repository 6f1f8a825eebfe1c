//! The data values that an individual is entailed to have, whether or not an axiom spells them out.

use rustc_hash::FxHashSet;

use super::inquiry::{Inquiry, refusal};
use super::look_up::related;
use crate::ontology::{Concept, ConceptId, DataRange, DataRole, Individual, Literal, LiteralText, Part, Relation};
use crate::reasoner::control::Interrupt;
use crate::reasoner::datatypes::{Value, literal_text};
use crate::reasoner::error::Error;

/// A count can force billions of values. Past about a million of one kind, the answer is an error.
const MAX_ROUNDS: u32 = 20;

impl Inquiry<'_> {
    /// The values as text, since the terms of those that no axiom spells out end with this inquiry.
    pub fn spelt_values(&mut self, of: Individual, role: DataRole) -> Result<Vec<LiteralText>, Error> {
        let values = self.values(of, role)?;
        let spelt = |literal| self.control.check().map(|()| literal_text(&self.terms, literal)).transpose();
        Ok(values.into_iter().filter_map(spelt).collect::<Result<_, _>>()?)
    }

    /// One literal for each value.
    pub fn values(&mut self, of: Individual, role: DataRole) -> Result<Vec<Literal>, Error> {
        self.reasoner.profile().check_parts(&self.terms, [Part::DataRole(role)])?;
        let hierarchy = self.reasoner.data_role_hierarchy(self.control)?;
        let below = [Relation::Equivalents, Relation::Descendants].map(|relation| related(&hierarchy, role, relation));
        let told = below.iter().flatten().flatten().flat_map(|&sub| self.reasoner.told_values(of, sub));
        let mut seen = FxHashSet::default();
        let mut found = self.unseen(told.collect(), &mut seen)?;

        // Mostly the told values are all, and one test shows it.
        let told = self.terms.range(DataRange::OneOf(found[..].into()));
        if !self.has_value_in(of, role, DataRange::Not(told))? {
            return Ok(found);
        }
        // Values that nothing tells apart are all entailed or none is, so a round that finds none is the last.
        for count in (0..=MAX_ROUNDS).map(|round| 1 << round) {
            let (before, candidates) = (found.len(), self.typical_values(ConceptId::TOP, count)?);
            self.sift(of, role, &self.unseen(candidates, &mut seen)?, &mut found)?;
            if found.len() == before {
                return Ok(found);
            }
        }
        Err(Interrupt::OutOfMemory.into())
    }

    /// The literals whose values have not been seen before.
    fn unseen(&self, literals: Vec<Literal>, seen: &mut FxHashSet<Value>) -> Result<Vec<Literal>, Error> {
        let mut unseen = Vec::new();
        for literal in literals {
            unseen.extend(seen.insert(Value::of(&self.terms, literal).map_err(refusal)?).then_some(literal));
        }
        Ok(unseen)
    }

    fn has_value_in(&mut self, of: Individual, role: DataRole, range: DataRange) -> Result<bool, Error> {
        let range = self.terms.range(range);
        let fact = self.terms.concept(Concept::DataSome(role, range));
        self.is_instance(of, fact)
    }

    /// Finds the entailed candidates by halving: none is, unless it is entailed that one of them is a value.
    fn sift(
        &mut self,
        of: Individual,
        role: DataRole,
        candidates: &[Literal],
        found: &mut Vec<Literal>,
    ) -> Result<(), Error> {
        if candidates.is_empty() || !self.has_value_in(of, role, DataRange::OneOf(candidates.into()))? {
            return Ok(());
        }
        if let [only] = *candidates {
            found.push(only);
            return Ok(());
        }
        let (first, second) = candidates.split_at(candidates.len() / 2);
        self.sift(of, role, first, found)?;
        self.sift(of, role, second, found)
    }

    /// Whether there is a value that the individual is entailed not to have.
    pub fn lacks_a_value(&mut self, of: Individual, role: DataRole) -> Result<bool, Error> {
        let candidates = self.typical_values(ConceptId::TOP, 1)?;
        Ok(!self.excluded(of, &candidates, |value| Concept::DataHasValue(role, value), 1)?.is_empty())
    }
}
