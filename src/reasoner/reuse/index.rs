//! The axioms of an ontology by the names in them, kept up across edits as a base and a short list of changes.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::difference::Difference;
use crate::ontology::{Axiom, Concept, Name, Ontology, Part, Terms, walk};
use crate::reasoner::locality::{ModuleIndex, View, names_in};

/// With more changes than this, a new base is built.
const MOST_CHANGES: usize = 512;

pub(super) struct Base {
    ontology: Arc<Ontology>,
    index: ModuleIndex,
    ties_classes_to_individuals: bool,
}

/// Axioms go by number: those of the base first, and then those added.
pub(super) struct Index<'a> {
    pub base: Arc<Base>,
    removed: FxHashSet<usize>,
    added: Vec<(&'a Axiom, Vec<Name>)>,
    added_users: FxHashMap<Name, Vec<usize>>,
    /// The axioms that are in every module.
    pub unconditional: Vec<usize>,
    /// Whether assertions can bear on the class hierarchy other than by being inconsistent.
    pub ties_classes_to_individuals: bool,
}

impl<'a> Index<'a> {
    pub fn new(ontology: &'a Arc<Ontology>, base: Option<Arc<Base>>) -> Index<'a> {
        let near = base.map(|base| (Difference::between(&base.ontology.axioms, &ontology.axioms), base));
        let (difference, base) = near.filter(|(difference, _)| difference.len() <= MOST_CHANGES).unwrap_or_else(|| {
            let ties_classes_to_individuals = ties_classes_to_individuals(&ontology.terms, ontology.axioms.iter());
            let index = ModuleIndex::new(ontology);
            (Difference::default(), Arc::new(Base { ontology: ontology.clone(), index, ties_classes_to_individuals }))
        });
        let terms = &*ontology.terms;
        let axioms = difference.added.iter().map(|&index| &ontology.axioms[index]);
        let removed: FxHashSet<usize> = difference.removed.into_iter().collect();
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
