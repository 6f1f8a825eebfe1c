//! The nodes that may still need a choice or a successor.

use super::trail::NodeId;

/// A stack, so that the search goes depth first. One node is worked on until it is complete.
#[derive(Clone, Default)]
pub struct Agenda {
    pub current: Option<NodeId>,
    stack: Vec<NodeId>,
    is_stacked: Vec<bool>,
}

impl Agenda {
    #[inline]
    pub fn push(&mut self, node: NodeId) {
        if self.is_stacked.len() <= node.index() {
            self.is_stacked.resize(2 * node.index() + 16, false);
        }
        if self.current != Some(node) && !std::mem::replace(&mut self.is_stacked[node.index()], true) {
            self.stack.push(node);
        }
    }

    /// Puts a node on top, wherever it was.
    pub fn raise(&mut self, node: NodeId) {
        self.is_stacked.get_mut(node.index()).into_iter().for_each(|is_stacked| *is_stacked = false);
        self.push(node);
    }

    /// The node to work on. Those from `nodes` on have been undone.
    pub fn next(&mut self, nodes: usize) -> Option<NodeId> {
        while self.current.is_none() {
            let node = self.stack.pop()?;
            if std::mem::take(&mut self.is_stacked[node.index()]) && node.index() < nodes {
                self.current = Some(node);
            }
        }
        self.current
    }

    /// Puts the current node back.
    pub fn interrupt(&mut self) {
        if let Some(node) = self.current.take() {
            self.raise(node);
        }
    }

    pub fn clear(&mut self) {
        self.current = None;
        self.stack.drain(..).for_each(|node| self.is_stacked[node.index()] = false);
    }
}
