//! What one thread's searches learn and keep from test to test.

use rustc_hash::FxHashMap;

use super::nogoods::Nogoods;
use crate::reasoner::compile::{Lit, RoleId};
use crate::reasoner::statistics::Counts;

/// A tree of an earlier model: the role that it hangs by, and what a parent must have for it to fit.
pub(super) type Tree = (RoleId, Box<[Lit]>);

/// It serves any graph of one ontology, with one layer of query concepts.
#[derive(Default)]
pub struct Memory {
    pub(super) nogoods: Nogoods,
    pub(super) activity: Activity,
    /// By a successor's core.
    pub(super) trees: FxHashMap<Box<[Lit]>, Vec<Tree>>,
    /// The number of literals in `trees`.
    pub(super) tree_size: usize,
    /// The work done since the control was last asked. It spans tests, so that a series of small ones can be stopped.
    pub(super) work: usize,
    pub counts: Counts,
}

impl Memory {
    pub(super) fn bytes(&self) -> usize {
        self.nogoods.bytes() + 4 * self.tree_size + 100 * self.trees.len()
    }
}

/// How many of the most active variables are kept in order.
const MOST_RANKED: usize = 256;

/// How much each literal has had to do with recent clashes.
pub(super) struct Activity {
    scores: Vec<f32>,
    step: f32,
    /// The positive literals of the most active variables, the most active first.
    ranked: Vec<Lit>,
    is_ranked: Vec<bool>,
}

impl Default for Activity {
    fn default() -> Activity {
        Activity { scores: Vec::new(), step: 1.0, ranked: Vec::new(), is_ranked: Vec::new() }
    }
}

impl Activity {
    #[inline]
    pub fn of(&self, lit: Lit) -> f32 {
        self.scores.get(lit.index()).copied().unwrap_or(0.0)
    }

    pub fn ranked(&self) -> &[Lit] {
        &self.ranked
    }

    pub fn bump(&mut self, lit: Lit) {
        if self.is_ranked.len() <= lit.variable() {
            self.is_ranked.resize(lit.variable() + 64, false);
            self.scores.resize(2 * self.is_ranked.len(), 0.0);
        }
        self.scores[lit.index()] += self.step;
        if !std::mem::replace(&mut self.is_ranked[lit.variable()], true) {
            self.ranked.push(if lit.is_negative() { !lit } else { lit });
        }
    }

    /// Ends one clash's bumps, and makes later ones count for more.
    pub fn decay(&mut self) {
        self.step *= 1.05;
        if self.step > 1e30 {
            self.scores.iter_mut().for_each(|score| *score *= 1e-30);
            self.step *= 1e-30;
        }
    }

    /// Brings [`Self::ranked`] up to date.
    pub fn rank(&mut self) {
        let heat = |lit: &Lit| self.scores[lit.index()] + self.scores[lit.index() + 1];
        self.ranked.sort_by(|first, second| heat(second).total_cmp(&heat(first)));
        let cold = self.ranked.drain(self.ranked.len().min(MOST_RANKED)..);
        cold.for_each(|lit| self.is_ranked[lit.variable()] = false);
    }
}
