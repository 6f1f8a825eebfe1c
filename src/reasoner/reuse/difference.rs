//! The axioms in which two states of an ontology differ.

use rustc_hash::FxHashMap;

use crate::ontology::Axiom;

/// How far ahead the two lists are searched for the place where they agree again.
const LOOKAHEAD: usize = 16;

/// What an edit, or a run of edits, has done. It is taken once for each snapshot, and older ones are extended by it.
#[derive(Clone, Default)]
pub struct Difference {
    pub removed: Vec<Axiom>,
    pub added: Vec<Axiom>,
}

impl Difference {
    /// For an edit that is not known, as when a client clears a KB and tells it all again.
    ///
    /// One pass if the axioms that stay keep their order. Any that moved are matched up by hash.
    pub fn between(old: &[Axiom], new: &[Axiom]) -> Difference {
        let mut found = Difference::default();
        let (mut left, mut right) = (0, 0);
        while left < old.len() && right < new.len() {
            let distance = |list: &[Axiom], axiom| list.iter().take(LOOKAHEAD).position(|other| other == axiom);
            let (gone, come) = match distance(&old[left..], &new[right]) {
                Some(0) => {
                    (left, right) = (left + 1, right + 1);
                    continue;
                }
                Some(gone) => (gone, 0),
                None => distance(&new[right..], &old[left]).map_or((1, 1), |come| (0, come)),
            };
            found.removed.extend_from_slice(&old[left..left + gone]);
            found.added.extend_from_slice(&new[right..right + come]);
            (left, right) = (left + gone, right + come);
        }
        found.removed.extend_from_slice(&old[left..]);
        found.added.extend_from_slice(&new[right..]);
        found.net()
    }

    /// This and a later difference as one.
    pub fn then(&self, later: &Difference) -> Difference {
        let removed = [&self.removed[..], &later.removed].concat();
        Difference { removed, added: [&self.added[..], &later.added].concat() }.net()
    }

    /// The same without the removals and additions that undo each other.
    pub fn net(mut self) -> Difference {
        if self.removed.is_empty() || self.added.is_empty() {
            return self;
        }
        let mut unmatched = FxHashMap::<Axiom, usize>::default();
        self.removed.iter().for_each(|axiom| *unmatched.entry(axiom.clone()).or_default() += 1);
        let mut take = |axiom: &Axiom| unmatched.get_mut(axiom).filter(|count| **count > 0).map(|count| *count -= 1);
        self.added.retain(|axiom| take(axiom).is_none());
        self.removed.retain(|axiom| take(axiom).is_some());
        self
    }

    pub fn size(&self) -> usize {
        self.removed.len() + self.added.len()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ontology::{Entity, Name};

    fn declare(number: usize) -> Axiom {
        Axiom::Declaration(Entity::Class(Name::from_index(number)))
    }

    #[test]
    fn moved_axioms_are_no_difference() {
        let old: Vec<Axiom> = (0..100).map(declare).collect();
        let new: Vec<Axiom> = (50..100).chain([200]).chain(1..50).map(declare).collect();
        let found = Difference::between(&old, &new);
        assert_eq!((found.removed, found.added), (vec![declare(0)], vec![declare(200)]));
    }

    #[test]
    fn an_axiom_that_comes_and_goes_counts_by_its_last_move() {
        let [a, b, c] = [0, 1, 2].map(|number| vec![declare(number)]);
        let first = Difference { removed: a.clone(), added: b.clone() };
        let second = Difference { removed: b.clone(), added: [a.clone(), c.clone()].concat() };
        let all = first.then(&second).then(&first);
        assert_eq!((all.removed, all.added), (a, [c, b].concat()));
    }
}
