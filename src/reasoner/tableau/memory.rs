//! What one thread's searches learn and keep from test to test.

use rustc_hash::FxHashMap;

use super::nogoods::Nogoods;
use crate::reasoner::compile::{Lit, RoleId};
use crate::reasoner::statistics::Counts;

/// It serves any graph of one ontology, with one layer of query concepts.
#[derive(Default)]
pub struct Memory {
    pub(super) nogoods: Nogoods,
    pub(super) activity: Activity,
    /// By a successor's core and role: what a parent must have for a tree that was found before to hang from it.
    pub(super) trees: FxHashMap<Box<[Lit]>, Vec<(RoleId, Box<[Lit]>)>>,
    /// The number of literals in `trees`.
    pub(super) tree_size: usize,
    pub counts: Counts,
}

impl Memory {
    pub(super) fn bytes(&self) -> usize {
        self.nogoods.bytes() + 4 * self.tree_size + 100 * self.trees.len()
    }
}

/// How much each literal has had to do with recent clashes.
pub(super) struct Activity {
    scores: Vec<f32>,
    step: f32,
}

impl Default for Activity {
    fn default() -> Activity {
        Activity { scores: Vec::new(), step: 1.0 }
    }
}

impl Activity {
    #[inline]
    pub fn of(&self, lit: Lit) -> f32 {
        self.scores.get(lit.index()).copied().unwrap_or(0.0)
    }

    pub fn bump(&mut self, lit: Lit) {
        if self.scores.len() <= lit.index() {
            self.scores.resize(lit.index() + 64, 0.0);
        }
        self.scores[lit.index()] += self.step;
    }

    /// Makes later bumps count for more.
    pub fn decay(&mut self) {
        self.step *= 1.05;
        if self.step > 1e30 {
            self.scores.iter_mut().for_each(|score| *score *= 1e-30);
            self.step *= 1e-30;
        }
    }
}
