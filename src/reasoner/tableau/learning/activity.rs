//! How much each literal has had to do with recent clashes (Moskewicz and others, "Chaff").

use crate::reasoner::compile::Lit;

/// How many of the most active variables are kept in order.
const MOST_RANKED: usize = 256;

pub struct Activity {
    scores: Vec<f32>,
    increment: f32,
    /// The positive literals of the most active variables, the most active first.
    ranked: Vec<Lit>,
    is_ranked: Vec<bool>,
}

impl Default for Activity {
    fn default() -> Activity {
        Activity { scores: Vec::new(), increment: 1.0, ranked: Vec::new(), is_ranked: Vec::new() }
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
        self.scores[lit.index()] += self.increment;
        if !std::mem::replace(&mut self.is_ranked[lit.variable()], true) {
            self.ranked.push(if lit.is_negative() { !lit } else { lit });
        }
    }

    /// Ends one clash's bumps, and makes later ones count for more.
    pub fn decay(&mut self) {
        self.increment *= 1.05;
        if self.increment > 1e30 {
            self.scores.iter_mut().for_each(|score| *score *= 1e-30);
            self.increment *= 1e-30;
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
