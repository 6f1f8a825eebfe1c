//! Finds all justifications, one at a time, by Reiter's hitting-set tree.
//!
//! Any other justification lacks an axiom of each one that is known. So each node of the tree leaves out some axioms,
//! finds a justification among the rest, and has a child for leaving out each axiom of that one as well.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use super::search::{Goal, Justification, Search};
use crate::ontology::{Axiom, Terms};
use crate::reasoner::control::{Control, Meter};
use crate::reasoner::error::Error;
use crate::reasoner::snapshot::Reasoner;

impl Reasoner {
    /// See [`Asker::justifications`](crate::reasoner::Asker::justifications).
    pub fn justifications<'a>(
        &'a self,
        terms: &'a Terms,
        conclusion: &[Axiom],
        control: &'a Control,
    ) -> Result<impl Iterator<Item = Result<Justification, Error>> + use<'a>, Error> {
        let profile = control.supervise(|| Ok::<_, Error>(self.profile()))?;
        if !profile.violations().is_empty() {
            return Err(Error::Unsupported(profile.violations().into()));
        }
        control.supervise(|| profile.check_conclusion(terms, conclusion).map_err(Error::from))?;
        let (mut search, goal) = (Search::new(self, terms, control), Goal::new(terms, conclusion.to_vec()));
        let mut tree = Tree {
            candidates: search.candidates(&goal),
            search,
            goal,
            meter: control.meter(),
            open: [Vec::new()].into(),
            seen: FxHashSet::default(),
            repairs: Vec::new(),
            found: Vec::new(),
        };
        Ok(std::iter::from_fn(move || tree.next().inspect_err(|_| tree.open.clear()).transpose()))
    }
}

/// A node: the axioms that it leaves out, sorted.
type Path = Vec<usize>;

struct Tree<'a> {
    search: Search<'a>,
    goal: Goal,
    meter: Meter,
    candidates: Vec<usize>,
    open: VecDeque<Path>,
    seen: FxHashSet<Path>,
    /// Paths without whose axioms the conclusion no longer follows.
    repairs: Vec<Path>,
    found: Vec<Vec<usize>>,
}

impl Tree<'_> {
    fn next(&mut self) -> Result<Option<Vec<usize>>, Error> {
        while let Some(path) = self.open.pop_front() {
            self.meter.check(self.seen.len() * 2 * (size_of::<Path>() + size_of_val(&path[..])))?;
            let is_left_out = |axiom: &usize| path.binary_search(axiom).is_ok();
            if self.repairs.iter().any(|repair| repair.iter().all(is_left_out)) {
                continue;
            }
            if let Some(known) = self.found.iter().position(|known| !known.iter().any(is_left_out)) {
                self.branch(&path, known);
                continue;
            }
            let rest: Vec<usize> = self.candidates.iter().copied().filter(|axiom| !is_left_out(axiom)).collect();
            match self.search.justify(&self.goal, &rest)? {
                None => self.repairs.push(path),
                Some(new) => {
                    self.found.push(new.clone());
                    self.branch(&path, self.found.len() - 1);
                    return Ok(Some(new));
                }
            }
        }
        Ok(None)
    }

    fn branch(&mut self, path: &Path, justification: usize) {
        for &axiom in &self.found[justification] {
            let mut longer = path.clone();
            longer.insert(path.partition_point(|&other| other < axiom), axiom);
            if self.seen.insert(longer.clone()) {
                self.open.push_back(longer);
            }
        }
    }
}
