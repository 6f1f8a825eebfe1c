//! The order of work in a graph whose old nodes lie dormant: they may be incomplete, yet are not on the agenda.
//!
//! Work starts in a small *focus* around the question, where a clash is most likely and undoes least. Choices elsewhere
//! would spread through the whole graph and forestall later wishes. Then every dormant node is woken in turn.

use super::state::Tableau;
use super::trail::NodeId;

const MOST_IN_FOCUS: usize = 16;

impl Tableau<'_> {
    /// Adds a dormant node to the focus, with its children, and if asked its other neighbours too.
    pub(super) fn focus_on(&mut self, node: NodeId, with_neighbours: bool) {
        if node.index() < self.graph.dormant {
            let first = self.focus.len();
            let near = self.graph.edges(node).map(|edge| edge.2).take(MOST_IN_FOCUS);
            self.focus.extend(near.filter(|&to| with_neighbours || self.graph[to].is_child_of(node)).chain([node]));
            (first..self.focus.len()).for_each(|place| self.touch(self.focus[place]));
        }
    }

    /// Whether a node can be left until its turn to be woken.
    pub(super) fn stays_dormant(&self, node: NodeId) -> bool {
        let is_focused = self.graph.cursors.woken == 0 && !self.focus.is_empty();
        node.index() < self.graph.dormant && is_focused && !self.focus.contains(&node)
    }

    /// Puts the next dormant node on the agenda. False if all have been.
    pub(super) fn wake_next(&mut self) -> bool {
        let next = self.graph.cursors.woken;
        if next < self.graph.dormant {
            self.graph.cursors.woken += 1;
            self.touch(NodeId(next as u32));
        }
        next < self.graph.dormant
    }
}
