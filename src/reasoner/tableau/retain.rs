//! Leaves the model of a test in the graph, so that its nodes can block those of later tests.
//!
//! This is the cache that needs no guard, since blocking checks each use. All that the test assumed becomes a choice.
//! So nothing that follows from it counts as certain, and a clash with it is inconclusive; then the retained tests are
//! dropped, and it takes more to retain one from then on.

use super::graph::Graph;
use super::trail::EntryId;

/// Each retained node makes the end of every later test a little slower.
const MOST_RETAINED_NODES: usize = 4096;
/// A test with fewer active nodes that no tree was kept of is as quickly done again.
const LEAST_WORTH: usize = if cfg!(test) { 1 } else { 6 };

impl Graph {
    pub(super) fn is_worth_retaining(&self, uncached: usize) -> bool {
        let retained = self.retained.map_or(0, |(_, first_node)| self.nodes.len() - first_node);
        self.dormant == 0 && uncached >= LEAST_WORTH << self.regrets.min(16) && retained <= MOST_RETAINED_NODES
    }

    /// Turns the test that began with this many levels and nodes into choices.
    pub(super) fn retain_test(&mut self, levels: usize, nodes: usize) {
        self.retained.get_or_insert((levels, nodes));
        for entry in (self.levels[levels].start.0..self.trail.end().0).map(EntryId) {
            let is_given = self.trail.reasons(entry).contains(&EntryId::GIVEN);
            let entry = &mut self.trail[entry];
            entry.is_chosen |= is_given;
            entry.depth = entry.depth.max(levels as u32 + 1);
        }
    }

    /// Undoes the retained tests. False if there are none.
    pub fn drop_retained(&mut self) -> bool {
        let Some((levels, _)) = self.retained.take() else { return false };
        self.backtrack(levels);
        self.agenda.clear();
        true
    }

    /// The same, because they made a test inconclusive.
    pub fn regret_retained(&mut self) -> bool {
        self.regrets += u32::from(self.retained.is_some());
        self.drop_retained()
    }
}
