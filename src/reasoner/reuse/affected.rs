//! Which classes a change can affect, and the axioms that bear on them.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::index::{Index, names_of};
use crate::ontology::{Axiom, Name, Terms};
use crate::reasoner::locality::{Blank, View};

/// All names of a longer axiom are taken for its guards.
const MOST_WEIGHED: usize = 24;

/// The names whose modules may hold a changed axiom.
///
/// An axiom joins a module only after one of its *guards* has joined the signature. So the search goes backwards, from
/// the guards of the changed axioms to the guards of each axiom that can bring those in.
#[derive(Default)]
pub(super) struct Affected {
    pub names: FxHashSet<Name>,
    /// Whether the module of the assertions may hold one.
    pub reaches_assertions: bool,
}

impl Affected {
    /// `None` if every module may, or more than `limit` names are affected.
    pub fn by<'a>(
        changed: impl Iterator<Item = &'a Axiom>,
        index: &Index,
        terms: &Terms,
        limit: usize,
    ) -> Option<Affected> {
        let mut search = Search { index, view: View::new(terms), found: Affected::default(), open: Vec::new() };
        for axiom in changed {
            search.guard(axiom, &names_of(terms, axiom))?;
        }
        let mut seen = FxHashSet::default();
        while let Some(name) = search.open.pop() {
            for (axiom, names) in
                index.users(name).filter(|&number| seen.insert(number)).map(|number| index.get(number))
            {
                search.guard(axiom, names)?;
            }
            if search.found.names.len() > limit {
                return None;
            }
        }
        Some(search.found)
    }
}

struct Search<'a> {
    index: &'a Index<'a>,
    view: View<'a>,
    found: Affected,
    open: Vec<Name>,
}

impl Search<'_> {
    fn is_local(&mut self, axiom: &Axiom, signature: &[Name]) -> bool {
        self.view.restart(Blank::Empty);
        signature.iter().for_each(|&name| _ = self.view.add(name));
        self.view.is_local(axiom)
    }

    /// Adds names without which the axiom is local, preferring those found already, and then rare ones.
    fn guard(&mut self, axiom: &Axiom, names: &[Name]) -> Option<()> {
        if axiom.is_assertion() {
            self.found.reaches_assertions = true;
            return (!self.index.ties_classes_to_individuals).then_some(());
        } else if !self.is_local(axiom, &[]) {
            return None;
        }
        let mut others: Vec<Name> = names.iter().copied().filter(|name| !self.found.names.contains(name)).collect();
        if self.is_local(axiom, &others) {
            return Some(());
        }
        others.sort_unstable_by_key(|&name| (Reverse(self.index.popularity(name)), name));
        others.dedup();
        let mut allowed = Vec::new();
        for &name in &others {
            allowed.push(name);
            if others.len() > MOST_WEIGHED || !self.is_local(axiom, &allowed) {
                allowed.pop();
                self.found.names.insert(name);
                self.open.push(name);
            }
        }
        Some(())
    }
}

/// The ⊥-module of these names, without assertions that cannot bear on classes. `None` if it exceeds `limit`.
pub(super) fn module<'a>(signature: &[Name], index: &'a Index, terms: &Terms, limit: usize) -> Option<Vec<&'a Axiom>> {
    let mut view = View::new(terms);
    let mut open: Vec<Name> = signature.iter().copied().filter(|&name| view.add(name)).collect();
    let (mut taken, mut module) = (FxHashSet::default(), Vec::new());
    let mut consider = |number: usize, open: &mut Vec<Name>| {
        let (axiom, names) = index.get(number);
        if (index.ties_classes_to_individuals || !axiom.is_assertion()) && !view.is_local(axiom) && taken.insert(number)
        {
            module.push(axiom);
            open.extend(names.iter().filter(|&&name| view.add(name)));
        }
        (module.len() <= limit).then_some(())
    };
    index.unconditional.iter().try_for_each(|&number| consider(number, &mut open))?;
    while let Some(name) = open.pop() {
        index.users(name).try_for_each(|number| consider(number, &mut open))?;
    }
    Some(module)
}
