//! The order of work: which nodes may still need a decision or a successor.
//!
//! Invariant: a node to which such a rule applies is on the agenda, or waits behind a block, or is *dormant*.
//!
//! The old nodes of a graph that has lost its decisions are dormant. Work starts in a small *focus* around the
//! question, where a clash is most likely and undoes least; decisions elsewhere would spread through the whole graph
//! and forestall later preferences. Then every dormant node is woken in turn.

use super::graph::NodeId;
use super::undo::UndoLog;

/// How far a search has gone through its lists.
#[derive(Clone, Copy, Default)]
struct Progress {
    /// The number of preferred facts that have been decided either way.
    preferences: usize,
    /// The dormant nodes before this one have been on the agenda.
    woken: usize,
}

/// A stack, so that the search goes depth first. One node is worked on until it is complete.
#[derive(Clone, Default)]
pub struct Agenda {
    current: Option<NodeId>,
    stack: Vec<NodeId>,
    is_stacked: Vec<bool>,
    completed: UndoLog<NodeId>,
    /// The nodes before this one are dormant.
    dormant: usize,
    focus: Vec<NodeId>,
    progress: Progress,
    /// The progress before each decision level.
    earlier: Vec<Progress>,
}

impl Agenda {
    pub fn bytes(&self) -> usize {
        size_of_val(&*self.stack) + self.is_stacked.len() + self.completed.bytes() + size_of_val(&*self.earlier)
    }

    #[inline]
    pub fn push(&mut self, node: NodeId) {
        if self.is_stacked.len() <= node.index() {
            self.is_stacked.resize(2 * node.index() + 16, false);
        }
        if self.current != Some(node) && !std::mem::replace(&mut self.is_stacked[node.index()], true) {
            self.stack.push(node);
        }
    }

    /// The node to work on. Those from `end` on have been undone.
    pub fn next(&mut self, end: NodeId) -> Option<NodeId> {
        while self.current.is_none() {
            let node = self.stack.pop()?;
            if std::mem::take(&mut self.is_stacked[node.index()]) && node < end {
                self.current = Some(node);
            }
        }
        self.current
    }

    /// Takes the current node off the agenda. It comes back if this level is undone.
    pub fn complete(&mut self) {
        if let Some(node) = self.current.take() {
            self.completed.push(node);
        }
    }

    /// Forgets all work, between two searches.
    pub fn clear(&mut self) {
        self.current = None;
        self.stack.drain(..).for_each(|node| self.is_stacked[node.index()] = false);
        self.focus.clear();
        self.progress = Progress::default();
    }

    /// Clears the agenda, and makes just the nodes before `end` dormant.
    pub fn set_dormant(&mut self, end: NodeId) {
        self.clear();
        self.dormant = end.index();
    }

    pub fn has_dormant_nodes(&self) -> bool {
        self.dormant > 0
    }

    pub fn is_dormant(&self, node: NodeId) -> bool {
        node.index() < self.dormant
    }

    pub fn clear_focus(&mut self) {
        self.focus.clear();
    }

    pub fn add_to_focus(&mut self, node: NodeId) {
        self.focus.push(node);
    }

    /// Whether a node can be left until its turn to be woken.
    pub fn stays_dormant(&self, node: NodeId) -> bool {
        let is_focused = self.progress.woken == 0 && !self.focus.is_empty();
        self.is_dormant(node) && is_focused && !self.focus.contains(&node)
    }

    /// The next dormant node, which now counts as woken.
    pub fn wake_next(&mut self) -> Option<NodeId> {
        let node = Some(NodeId(self.progress.woken as u32)).filter(|&node| self.is_dormant(node))?;
        self.progress.woken += 1;
        Some(node)
    }

    /// The number of the first preferred fact that may be undecided.
    pub fn next_preference(&self) -> usize {
        self.progress.preferences
    }

    pub fn pass_preference(&mut self) {
        self.progress.preferences += 1;
    }

    pub fn open_level(&mut self) {
        self.completed.open_level();
        self.earlier.push(self.progress);
    }

    /// Puts back, on top, the nodes that were worked on after the first `kept` levels.
    pub fn backtrack(&mut self, kept: usize) {
        let Some(&progress) = self.earlier.get(kept) else { return };
        self.earlier.truncate(kept);
        self.progress = progress;
        for node in self.current.take().into_iter().chain(self.completed.backtrack(kept)) {
            self.is_stacked[node.index()] = true;
            self.stack.push(node);
        }
    }
}
