//! What a KB has been told, kept so that a small edit costs little however large the KB is.
//!
//! Snapshots share the terms, so an edit works on a copy. To keep that copy small, a large store is a big lower part
//! that stays shared, under a thin layer that takes new terms and sinks into it when it has grown thick.

use std::sync::Arc;

use super::axioms::Axioms;
use super::compact::compacted;
use crate::ontology::{Axiom, Entity, Name, Ontology, Terms};
use crate::reasoner::{Difference, Reasoner, Settings};

/// The most terms that an edit copies, and the most axioms that are noted between two snapshots.
const THIN: usize = 1024;

/// One edit: first the clearing, then the retractions, then the tells.
#[derive(Debug, Default)]
pub struct Change {
    pub clear: bool,
    pub retract: Vec<Axiom>,
    pub tell: Vec<Axiom>,
}

/// How many axioms an edit added and removed. Repeats and absent axioms do not count.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Outcome {
    pub added: usize,
    pub removed: usize,
}

/// The axioms of a KB, their terms, and the reasoner of its latest snapshot.
#[derive(Clone, Default)]
pub(super) struct Told {
    /// A loaded ontology that nobody has edited, in place of `axioms`. Most never are, so they are spared the index.
    unedited: Option<Arc<Ontology>>,
    /// Whether the ids have changed since the KB was loaded.
    pub was_compacted: bool,
    terms: Arc<Terms>,
    /// The store under `terms`, if that is a layer.
    lower: Option<Arc<Terms>>,
    axioms: Axioms,
    /// The size of the store when it last held no garbage worth collecting.
    settled_size: usize,
    latest: Option<Arc<Reasoner>>,
    /// All that has been retracted and told since `latest`, unless that is too much to be worth keeping.
    since_latest: Option<Difference>,
}

fn size(terms: &Terms) -> usize {
    terms.name_count() + terms.concept_count() + terms.range_count()
}

impl Told {
    pub fn of(ontology: Arc<Ontology>) -> Told {
        let terms = ontology.terms.clone();
        Told { settled_size: size(&terms), terms, unedited: Some(ontology), ..Told::default() }
    }

    /// Makes the axioms ready to be edited.
    pub fn index(&mut self) {
        let Some(ontology) = self.unedited.take() else { return };
        let mut axioms = Arc::try_unwrap(ontology).map_or_else(|shared| shared.axioms.clone(), |own| own.axioms);
        // This stands in for each axiom that was left out.
        axioms.retain(|axiom| *axiom != Axiom::Declaration(Entity::Class(Name::THING)));
        let count = axioms.len();
        if self.axioms.extend(axioms) < count {
            // To the next reasoner, the loss of a repeat would look like a retraction.
            self.latest = None;
        }
    }

    pub fn axiom_count(&self) -> usize {
        self.unedited.as_ref().map_or(self.axioms.len(), |ontology| ontology.axioms.len())
    }

    pub fn with_axioms<T>(&mut self, read: impl FnOnce(&Terms, &Axioms) -> T) -> T {
        self.index();
        read(&self.terms, &self.axioms)
    }

    pub fn bytes(&self) -> usize {
        self.terms.bytes() + self.axioms.bytes()
    }

    pub fn derived_bytes(&self) -> usize {
        self.latest.as_ref().map_or(0, |latest| latest.derived_bytes())
    }

    pub fn take_reasoner(&mut self) -> Option<Arc<Reasoner>> {
        self.latest.take()
    }

    /// Applies the change that `read` gives. If it fails or panics, nothing has happened.
    pub fn edit<E>(&mut self, read: impl FnOnce(&mut Terms, &Axioms) -> Result<Change, E>) -> Result<Outcome, E> {
        self.index();
        let opens_layer = self.lower.is_none() && size(&self.terms) > THIN;
        let mut draft = if opens_layer { Terms::layer(self.terms.clone()) } else { Terms::clone(&self.terms) };
        let Change { clear, retract, tell } = read(&mut draft, &self.axioms)?;

        let cleared = if clear { std::mem::take(&mut self.axioms).len() } else { 0 };
        let retracted: Vec<Axiom> = retract.into_iter().filter_map(|axiom| self.axioms.remove(axiom)).collect();
        let removed = cleared + retracted.len();
        let added = self.axioms.extend(tell.into_iter().map(Axiom::canonical).collect());
        self.since_latest.take_if(|since| clear || since.size() + removed + added > THIN);
        if let Some(since) = &mut self.since_latest {
            let newest: Vec<&Axiom> = self.axioms.iter().rev().take(added).collect();
            since.added.extend(newest.into_iter().rev().cloned());
            since.removed.extend(retracted);
        }
        if added > 0 {
            let replaced = std::mem::take(&mut self.terms);
            let lower = self.lower.take().or(opens_layer.then_some(replaced));
            self.adopt(draft, lower);
        }
        Ok(Outcome { added, removed })
    }

    fn adopt(&mut self, draft: Terms, lower: Option<Arc<Terms>>) {
        match lower {
            Some(mut lower) if size(&draft) - size(&lower) > THIN => {
                draft.merge_into(&mut lower);
                self.terms = lower;
            }
            _ => (self.terms, self.lower) = (Arc::new(draft), lower),
        }
        // Looking for garbage only when the store has doubled keeps the cost of looking constant per term.
        if self.settled_size == 0 {
            self.settled_size = size(&self.terms);
        } else if size(&self.terms) > 2 * self.settled_size + THIN {
            self.collect_garbage();
        }
    }

    /// Moves to a store without the unused terms if they are many. Ids change, so the next reasoner starts afresh.
    fn collect_garbage(&mut self) {
        let (terms, axioms) = compacted(&self.terms, &self.axioms);
        if 3 * size(&terms) < 2 * size(&self.terms) {
            self.move_to(terms, axioms);
        }
        self.settled_size = size(&self.terms);
    }

    /// The same, however few they are.
    pub fn compact(&mut self) {
        let (terms, axioms) = self.with_axioms(compacted);
        self.move_to(terms, axioms);
    }

    fn move_to(&mut self, terms: Terms, axioms: Vec<Axiom>) {
        *self = Told { settled_size: size(&terms), terms: Arc::new(terms), was_compacted: true, ..Told::default() };
        self.axioms.extend(axioms);
    }

    /// A reasoner for the axioms as they are now, which reuses the work of the one before.
    pub fn snapshot(&mut self, settings: Settings) -> Arc<Reasoner> {
        let earlier_count = self.latest.as_ref().map_or(0, |latest| latest.ontology().axioms.len());
        if earlier_count > 4 * self.axiom_count() + THIN {
            self.collect_garbage();
        }
        let edited = || Arc::new(Ontology { terms: self.terms.clone(), axioms: self.axioms.to_vec() });
        let ontology = self.unedited.clone().unwrap_or_else(edited);
        let edit = self.since_latest.replace(Difference::default());
        let reasoner = match &self.latest {
            Some(latest) => latest.edited(ontology, edit),
            None => Reasoner::new(ontology, settings),
        };
        self.latest.insert(Arc::new(reasoner)).clone()
    }
}

#[cfg(test)]
mod tests {
    use std::ops::Range;

    use super::*;
    use crate::ontology::{Concept, Name, Role};

    /// `Cn ⊑ ∃r⁻.Dn` for each number.
    fn links(terms: &mut Terms, numbers: Range<usize>) -> Vec<Axiom> {
        let link = |n| {
            let [sub, filler] = ["C", "D"].map(|letter| terms.name(&format!("{letter}{n}")));
            let (role, filler) = (Role::named(terms.name("r")).inverse(), terms.class(filler));
            Axiom::SubClassOf(terms.class(sub), terms.concept(Concept::Some(role, filler)))
        };
        numbers.map(link).collect()
    }

    fn edit(told: &mut Told, clear: bool, retract: Range<usize>, tell: Range<usize>) -> Outcome {
        told.edit(|terms, _| Ok::<_, ()>(Change { clear, retract: links(terms, retract), tell: links(terms, tell) }))
            .unwrap()
    }

    fn assert_holds(reasoner: &Reasoner, numbers: Range<usize>) {
        let Ontology { terms, axioms } = &**reasoner.ontology();
        assert_eq!(*axioms, links(&mut Terms::layer(terms.clone()), numbers));
    }

    #[test]
    fn a_failed_edit_leaves_no_trace() {
        let mut told = Told::default();
        edit(&mut told, false, 0..0, 0..2);
        assert_eq!(told.edit(|terms, _| Err(terms.name("stray"))).ok(), None);
        assert_eq!(told.terms.find_name("stray"), None::<Name>);
        assert_holds(&told.snapshot(Settings::default()), 0..2);
    }

    #[test]
    fn the_next_snapshot_learns_the_net_edit() {
        let mut told = Told::default();
        edit(&mut told, false, 0..0, 0..4);
        let mut terms = Terms::layer(told.snapshot(Settings::default()).ontology().terms.clone());
        edit(&mut told, false, 0..2, 3..6);
        edit(&mut told, false, 5..7, 1..2);
        let Difference { removed, added } = told.since_latest.clone().unwrap().net();
        assert_eq!((removed, added), (links(&mut terms, 0..1), links(&mut terms, 4..5)));
        edit(&mut told, true, 0..0, 0..4);
        assert!(told.since_latest.is_none());
    }

    #[test]
    fn a_snapshot_keeps_its_state_while_the_kb_grows() {
        let mut told = Told::default();
        let mut snapshots = Vec::new();
        for step in 0..40 {
            assert_eq!(edit(&mut told, false, 0..0, 0..50 * (step + 1)), Outcome { added: 50, removed: 0 });
            snapshots.push(told.snapshot(Settings::default()));
        }
        for (step, snapshot) in snapshots.iter().enumerate() {
            assert_holds(snapshot, 0..50 * (step + 1));
        }
    }

    #[test]
    fn terms_do_not_grow_with_the_number_of_edits() {
        let mut told = Told::default();
        edit(&mut told, false, 0..0, 0..300);
        let first = size(&told.terms);
        for step in 0..3000 {
            assert_eq!(
                edit(&mut told, false, step..step + 1, step + 300..step + 301),
                Outcome { added: 1, removed: 1 }
            );
            assert!(size(&told.terms) < 4 * first);
        }
        assert_holds(&told.snapshot(Settings::default()), 3000..3300);
    }

    #[test]
    fn a_retell_keeps_its_ids_and_a_far_smaller_ontology_does_not() {
        let mut told = Told::default();
        edit(&mut told, false, 0..0, 0..2000);
        let before = told.snapshot(Settings::default());
        edit(&mut told, true, 0..0, 0..0);
        edit(&mut told, false, 0..0, 1..2000);
        assert_eq!(told.snapshot(Settings::default()).ontology().axioms, before.ontology().axioms[1..]);

        edit(&mut told, true, 0..0, 7..9);
        assert_holds(&told.snapshot(Settings::default()), 7..9);
        assert_eq!(told.terms.find_name("C1"), None);
    }
}
