//! One branch of the search: the graph, and all else that backtracking restores.
//!
//! The model of a test may be *retained* in the branch, so that its nodes can block those of later tests. This is the
//! cache that needs no guard, since blocking checks each use. All that the test assumed becomes a decision. So nothing
//! that follows from it is certain, and a clash with it is inconclusive; then the retained tests are dropped, and it
//! takes more to retain one from then on.

use super::agenda::Agenda;
use super::blocking::{Baseline, Blocking};
use super::counting::Counting;
use super::graph::{EntryId, Graph, NodeId};

/// Each retained node makes the end of every later test a little slower.
const MOST_RETAINED_NODES: usize = 4096;

/// The size of a branch before a test.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    pub levels: usize,
    pub nodes: NodeId,
    pub entries: EntryId,
}

#[derive(Clone, Default)]
pub struct Branch {
    pub(super) graph: Graph,
    pub(super) agenda: Agenda,
    pub(super) blocking: Blocking,
    pub(super) counting: Counting,
    /// Where the first retained test began.
    retained: Option<Mark>,
    /// How often retained tests had to be dropped.
    regrets: u32,
}

impl Branch {
    pub fn bytes(&self) -> usize {
        self.graph.bytes() + self.agenda.bytes() + self.blocking.bytes() + self.counting.bytes()
    }

    /// The number of entries that it has room for.
    pub fn capacity(&self) -> usize {
        self.graph.trail().capacity()
    }

    pub fn has_decisions(&self) -> bool {
        !self.graph.levels().is_empty()
    }

    /// The same branch without its decisions. Its nodes are dormant.
    pub fn without_decisions(mut self) -> Branch {
        self.backtrack(0);
        self.agenda.set_dormant(self.graph.end());
        self
    }

    pub(super) fn open_level(&mut self) {
        self.graph.open_level();
        self.agenda.open_level();
        self.blocking.open_level();
        self.counting.open_level();
    }

    /// Undoes all but the first `kept` levels.
    pub(super) fn backtrack(&mut self, kept: usize) {
        self.graph.backtrack(kept);
        self.agenda.backtrack(kept);
        self.blocking.backtrack(kept);
        self.counting.backtrack(kept);
    }

    pub(super) fn mark(&self) -> Mark {
        Mark { levels: self.graph.levels().len(), nodes: self.graph.end(), entries: self.graph.trail().end() }
    }

    /// Opens the level that holds a test's assumptions.
    pub(super) fn begin_test(&mut self) -> Baseline {
        let validated = self.before_tests(self.mark()).entries;
        self.graph.forget_changes();
        self.blocking.forget_changes();
        self.open_level();
        if self.agenda.has_dormant_nodes() {
            Baseline::default()
        } else {
            self.blocking.baseline(&self.graph, validated)
        }
    }

    /// Where the retained tests began, or else the test that began at `start`.
    pub(super) fn before_tests(&self, start: Mark) -> Mark {
        self.retained.unwrap_or(start)
    }

    /// Whether to retain a test that has this many active nodes of which no tree was cached. With fewer than `least`,
    /// it is as quickly done again.
    pub(super) fn is_worth_retaining(&self, uncached: usize, least: usize) -> bool {
        let retained = self.retained.map_or(0, |first| self.graph.end().index() - first.nodes.index());
        !self.agenda.has_dormant_nodes() && uncached >= least << self.regrets.min(16) && retained <= MOST_RETAINED_NODES
    }

    pub(super) fn retain_test(&mut self, start: Mark) {
        self.retained.get_or_insert(start);
        self.graph.make_hypothetical(start.levels);
        self.agenda.clear();
    }

    pub(super) fn undo_test(&mut self, start: Mark) {
        self.backtrack(start.levels);
        self.agenda.clear();
    }

    /// Undoes the retained tests. False if there are none.
    pub fn drop_retained(&mut self) -> bool {
        self.retained.take().map(|first| self.undo_test(first)).is_some()
    }

    /// The same, because they made a test inconclusive.
    pub fn regret_retained(&mut self) -> bool {
        self.regrets += u32::from(self.retained.is_some());
        self.drop_retained()
    }
}
