//! The axioms of an ontology by the names in them, kept up across edits as a base and a short list of changes.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::difference::Difference;
use crate::ontology::{Axiom, Concept, Name, Ontology, Part, Terms, walk};
use crate::reasoner::locality::{ModuleIndex, View, names_in};

/// With more changes than this, a new base is built.
const MOST_CHANGES: usize = 512;

struct Base {
    ontology: Arc<Ontology>,
    index: ModuleIndex,
    ties_classes_to_individuals: bool,
}

impl Base {
    /// Where an axiom stands, if a module can hold it. `terms` may be those of a later state.
    fn numbers_of(&self, terms: &Terms, axiom: &Axiom) -> Vec<usize> {
        let is_it = |number: &usize| self.ontology.axioms[*number] == *axiom;
        match names_of(terms, axiom).into_iter().min_by_key(|&name| self.index.users(name).len()) {
            Some(rarest) => self.index.users(rarest).filter(is_it).collect(),
            None => self.index.unconditional().iter().copied().filter(is_it).collect(),
        }
    }
}

/// The index of some earlier state, and what has changed since.
pub(super) struct KeptIndex {
    base: Arc<Base>,
    since: Difference,
}

impl KeptIndex {
    pub fn of(ontology: &Arc<Ontology>) -> KeptIndex {
        let ties_classes_to_individuals = ties_classes_to_individuals(&ontology.terms, ontology.axioms.iter());
        let base = Base { ontology: ontology.clone(), index: ModuleIndex::new(ontology), ties_classes_to_individuals };
        KeptIndex { base: Arc::new(base), since: Difference::default() }
    }

    /// The same after an edit, unless a new base would serve better.
    pub fn after(&self, edit: &Difference) -> Option<KeptIndex> {
        let since = self.since.then(edit);
        (since.size() <= MOST_CHANGES).then(|| KeptIndex { base: self.base.clone(), since })
    }
}

/// Axioms go by number: those of the base first, and then those added.
pub(super) struct Index<'a> {
    base: &'a Base,
    removed: FxHashSet<usize>,
    added: Vec<(&'a Axiom, Vec<Name>)>,
    added_users: FxHashMap<Name, Vec<usize>>,
    /// The axioms that are in every module.
    pub unconditional: Vec<usize>,
    /// Whether assertions can bear on the class hierarchy other than by being inconsistent.
    pub ties_classes_to_individuals: bool,
}

impl<'a> Index<'a> {
    pub fn new(terms: &Terms, KeptIndex { base, since }: &'a KeptIndex) -> Index<'a> {
        let axioms = since.added.iter();
        let removed: FxHashSet<usize> = since.removed.iter().flat_map(|axiom| base.numbers_of(terms, axiom)).collect();
        let mut index = Index {
            added: axioms.clone().map(|axiom| (axiom, names_of(terms, axiom))).collect(),
            added_users: FxHashMap::default(),
            unconditional: base
                .index
                .unconditional()
                .iter()
                .copied()
                .filter(|axiom| !removed.contains(axiom))
                .collect(),
            ties_classes_to_individuals: base.ties_classes_to_individuals || ties_classes_to_individuals(terms, axioms),
            removed,
            base,
        };
        let mut view = View::new(terms);
        for ((axiom, names), number) in index.added.iter().zip(index.base.ontology.axioms.len()..) {
            names.iter().for_each(|&name| index.added_users.entry(name).or_default().push(number));
            index.unconditional.extend((!view.is_local(axiom)).then_some(number));
        }
        index
    }

    /// An axiom and the names in it.
    pub fn get(&self, number: usize) -> (&Axiom, &[Name]) {
        match number.checked_sub(self.base.ontology.axioms.len()) {
            Some(place) => (self.added[place].0, &self.added[place].1),
            None => (&self.base.ontology.axioms[number], self.base.index.names(number)),
        }
    }

    pub fn users(&self, name: Name) -> impl Iterator<Item = usize> {
        let kept = self.base.index.users(name).filter(|axiom| !self.removed.contains(axiom));
        kept.chain(self.added_users.get(&name).into_iter().flatten().copied())
    }

    /// Roughly the number of [`Self::users`].
    pub fn popularity(&self, name: Name) -> usize {
        self.base.index.users(name).len()
    }
}

pub(super) fn names_of(terms: &Terms, axiom: &Axiom) -> Vec<Name> {
    let mut names = Vec::new();
    axiom.parts(|part| names_in(terms, part, &mut names));
    names
}

/// Whether a nominal stands outside the assertions, or the top role anywhere. If not, models can be set side by side.
pub(super) fn ties_classes_to_individuals<'a>(terms: &Terms, axioms: impl Iterator<Item = &'a Axiom>) -> bool {
    let mut roots = [Vec::new(), Vec::new()];
    for axiom in axioms {
        let is_plain = |part| matches!(part, Part::Concept(id) if matches!(terms[id], Concept::Class(_)));
        axiom.parts(|part| roots[usize::from(axiom.is_assertion())].extend((!is_plain(part)).then_some(part)));
    }
    let mut is_tied = false;
    for (roots, are_assertions) in roots.into_iter().zip([false, true]) {
        walk(terms, roots, |part| match part {
            Part::Individual(_) => is_tied |= !are_assertions,
            Part::Role(role) => is_tied |= role.name() == Name::TOP_ROLE,
            _ => {}
        });
    }
    is_tied
}
