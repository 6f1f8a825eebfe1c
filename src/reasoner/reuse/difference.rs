//! The axioms in which two states of an ontology differ.

use rustc_hash::FxHashMap;

use crate::ontology::Axiom;

/// How far ahead the two lists are searched for the place where they agree again.
const LOOKAHEAD: usize = 16;

/// Indices into the old axioms and into the new.
#[derive(Default)]
pub(super) struct Difference {
    pub removed: Vec<usize>,
    pub added: Vec<usize>,
}

impl Difference {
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
            found.removed.extend(left..left + gone);
            found.added.extend(right..right + come);
            (left, right) = (left + gone, right + come);
        }
        found.removed.extend(left..old.len());
        found.added.extend(right..new.len());

        let mut is_back: FxHashMap<&Axiom, bool> = found.removed.iter().map(|&index| (&old[index], false)).collect();
        found.added.retain(|&index| is_back.get_mut(&new[index]).map(|is_back| *is_back = true).is_none());
        found.removed.retain(|&index| !is_back[&old[index]]);
        found
    }

    pub fn len(&self) -> usize {
        self.removed.len() + self.added.len()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ontology::{Entity, Name};

    #[test]
    fn moved_axioms_are_no_difference() {
        let declare = |number| Axiom::Declaration(Entity::Class(Name::from_index(number)));
        let old: Vec<Axiom> = (0..100).map(declare).collect();
        let new: Vec<Axiom> = (50..100).chain([200]).chain(1..50).map(declare).collect();
        let found = Difference::between(&old, &new);
        assert_eq!((found.removed, found.added), (vec![0], vec![50]));
    }
}
