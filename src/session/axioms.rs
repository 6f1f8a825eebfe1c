//! A set of axioms that remembers the order in which they came.

use std::borrow::Cow;
use std::hash::BuildHasher;

use hashbrown::hash_table::Entry;
use hashbrown::{DefaultHashBuilder, HashTable};

use crate::ontology::Axiom;

/// Axioms of which no two are structurally equivalent. Adding or removing one takes constant time, amortised.
#[derive(Clone, Default)]
pub struct Axioms {
    /// A removed axiom leaves a gap, so that the others keep their places.
    slots: Vec<Option<Axiom>>,
    places: HashTable<u32>,
    hasher: DefaultHashBuilder,
    bytes: usize,
}

/// The form by which an axiom is known. Most axioms have no set to sort.
fn key(axiom: &Axiom) -> Cow<'_, Axiom> {
    match axiom {
        Axiom::Declaration(_)
        | Axiom::SubClassOf(..)
        | Axiom::InstanceOf(..)
        | Axiom::Related(..)
        | Axiom::Value(..) => Cow::Borrowed(axiom),
        _ => Cow::Owned(axiom.clone().canonical()),
    }
}

fn is_at(slots: &[Option<Axiom>], place: u32, wanted: &Axiom) -> bool {
    slots[place as usize].as_ref().is_some_and(|axiom| *key(axiom) == *wanted)
}

impl Axioms {
    pub fn len(&self) -> usize {
        self.places.len()
    }

    /// About the memory that it takes.
    pub fn bytes(&self) -> usize {
        self.bytes
    }

    /// The same for one axiom in it: its slot, its place, and the box of its operands if they are many.
    #[inline]
    pub fn bytes_of(axiom: &Axiom) -> usize {
        let mut operands = 0;
        axiom.parts(|_| operands += 1);
        size_of::<Axiom>() + 8 + 4 * operands
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &Axiom> {
        self.slots.iter().flatten()
    }

    /// Whether the set holds this axiom, with its operands in any order.
    pub fn contains(&self, axiom: &Axiom) -> bool {
        let key = key(axiom);
        self.places.find(self.hasher.hash_one(&key), |&place| is_at(&self.slots, place, &key)).is_some()
    }

    pub(super) fn to_vec(&self) -> Vec<Axiom> {
        let mut all = Vec::with_capacity(self.len());
        all.extend(self.iter().cloned());
        all
    }

    /// Adds axioms at the end, and counts those that are new.
    pub fn extend(&mut self, axioms: Vec<Axiom>) -> usize {
        let Axioms { slots, places, hasher, bytes } = self;
        let hash_at = |slots: &[Option<Axiom>], place: u32| {
            slots[place as usize].as_ref().map_or(0, |axiom| hasher.hash_one(key(axiom)))
        };
        let before = places.len();
        slots.reserve(axioms.len());
        places.reserve(axioms.len(), |&place| hash_at(slots, place));
        for axiom in axioms {
            let key = key(&axiom);
            let same = |&place: &u32| is_at(slots, place, &key);
            if let Entry::Vacant(entry) = places.entry(hasher.hash_one(&key), same, |&place| hash_at(slots, place)) {
                entry.insert(slots.len() as u32);
                *bytes += Axioms::bytes_of(&axiom);
                slots.push(Some(axiom));
            }
        }
        places.len() - before
    }

    /// Removes an axiom, and gives it as it was held.
    pub fn remove(&mut self, axiom: Axiom) -> Option<Axiom> {
        let axiom = axiom.canonical();
        let same = |&place: &u32| is_at(&self.slots, place, &axiom);
        let entry = self.places.find_entry(self.hasher.hash_one(&axiom), same).ok()?;
        let (place, _) = entry.remove();
        let held = self.slots[place as usize].take();
        self.bytes -= Axioms::bytes_of(&axiom);
        if self.slots.len() > 2 * self.len() {
            let kept = std::mem::take(self).slots.into_iter().flatten().collect();
            self.extend(kept);
        }
        held
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ontology::ConceptId;

    fn disjoint(first: usize, second: usize) -> Axiom {
        Axiom::DisjointClasses([first, second].map(ConceptId::from_index).into())
    }

    #[test]
    fn behaves_like_a_list_without_repeats() {
        let mut dice = fastrand::Rng::with_seed(1);
        let (mut set, mut list) = (Axioms::default(), Vec::new());
        for step in 0..4000 {
            let axiom = disjoint(dice.usize(..8), dice.usize(..8));
            let place = list.iter().position(|known| key(known) == key(&axiom));
            // Long runs of each kind make the set fill up and drain.
            if dice.usize(..10) < if step / 200 % 2 == 0 { 9 } else { 1 } {
                assert_eq!(set.extend(vec![axiom.clone(), axiom.clone()]), usize::from(place.is_none()));
                list.extend(place.is_none().then_some(axiom));
            } else {
                assert_eq!(set.remove(axiom), place.map(|place| list.remove(place)));
            }
            assert_eq!(set.to_vec(), list);
            assert!(set.slots.len() <= 2 * list.len());
        }
    }
}
