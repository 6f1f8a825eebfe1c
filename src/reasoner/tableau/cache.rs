//! Keeps the trees of a finished model, so that later tests need not grow them again.
//!
//! A tree can hang below any node that passes it the same core by the same role, under three guards:
//! - *nominals:* no node of it, nor of any blocker's tree, has an edge to a root;
//! - *inverses:* the new parent has all that the top node's universal restrictions pass up, and the top node did not
//!   rely on its old parent for a successor;
//! - *counting:* the new parent lies outside the filler of each at-most restriction that has no room for it.
//!
//! Trees that fail these can still serve as blockers, if their test is left in the graph; see `Graph::retain_test`.

use super::graph::{List, Node, Status};
use super::state::Tableau;
use super::trail::{Event, NodeId};
use crate::reasoner::compile::{Lit, Restriction, RoleId};

/// The cache is emptied when it holds more literals.
const MOST_LITS: usize = 4 << 20;
const MOST_TREES_PER_CORE: usize = 8;

impl Tableau<'_> {
    /// Remembers the trees of the nodes from `first` on. Gives the number of active nodes that the guards left out.
    pub(super) fn remember_trees(&mut self, first: usize) -> usize {
        let is_free = self.free_of_roots(first);
        let is_active = |node: &&Node| node.standing.status == Status::Active && !node.is_root();
        let mut left_out = self.graph.nodes[first..].iter().filter(is_active).count();
        let (mut core, mut steps, mut steps_of) = (Vec::new(), Vec::new(), NodeId::NONE);
        for node in (first..self.graph.nodes.len()).filter(|node| is_free[node - first]).map(|node| NodeId(node as u32))
        {
            let (parent, birth) = (self.graph[node].parent, self.graph[node].birth);
            if self.graph[node].is_data || self.graph[node].is_waiting() {
                continue;
            }
            let Event::Fact(_, lit) = self.graph.trail[self.graph.trail.reasons(birth)[0]].event else { continue };
            let least = self.restriction(lit);
            let Some(needs) = self.needs_of(node, least.role) else { continue };
            left_out -= usize::from(is_active(&&self.graph[node]));
            if std::mem::replace(&mut steps_of, parent) != parent {
                steps.clear();
                steps.extend(self.steps(parent));
            }
            self.core_of(least, &steps, &mut core);
            if self.memory.tree_size > MOST_LITS {
                self.memory.trees.clear();
                self.memory.tree_size = 0;
            }
            let trees = self.memory.trees.entry(core.as_slice().into()).or_default();
            let tree = (least.role, needs);
            if trees.len() < MOST_TREES_PER_CORE && !trees.contains(&tree) {
                self.memory.tree_size += core.len() + tree.1.len() + 8;
                trees.push(tree);
            }
        }
        left_out
    }

    /// For each node from `first` on, whether it is in the model and its tree has nothing to do with a root.
    fn free_of_roots(&self, first: usize) -> Vec<bool> {
        let nodes = || (first..self.graph.nodes.len()).map(|node| NodeId(node as u32));
        let is_candidate =
            |node| self.graph[node].is_alive() && !self.graph[node].is_root() && !self.graph.is_hidden(node);
        let mut is_free: Vec<bool> = nodes().map(is_candidate).collect();
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for node in nodes().rev() {
                let known_free = |other: NodeId| other.index() >= first && is_free[other.index() - first];
                let stays_free = || match self.graph[node].standing.status {
                    Status::Blocked(blocker) => known_free(blocker),
                    _ => self.graph.edges(node).all(|edge| edge.2 == self.graph[node].parent || known_free(edge.2)),
                };
                if known_free(node) && !stays_free() {
                    (is_free[node.index() - first], has_changed) = (false, true);
                }
            }
        }
        is_free
    }

    /// What a parent by `role` must have in its label, if any parent can do.
    fn needs_of(&self, node: NodeId, role: RoleId) -> Option<Box<[Lit]>> {
        let reaches_parent = |by: RoleId| self.program.roles().implies(role.inverse(), by);
        if self.restrictions(node, List::AtLeast).any(|(_, least)| self.leans_on_parent(node, least)) {
            return None;
        }
        let mut needs: Vec<Lit> =
            self.steps(node).filter(|step| reaches_parent(step.1.role)).map(|step| step.1.filler).collect();
        let spared: Vec<_> =
            self.restrictions(node, List::AtLeast).filter(|fact| !self.graph.trail[fact.0].is_expanded).collect();
        let has_no_room = |&most: &Restriction| {
            let counts_old_parent = self.countable(node, most).iter().any(|other| other.0 == self.graph[node].parent);
            !counts_old_parent && self.most_counted(node, most, &spared) >= most.count.into()
        };
        let limits = self.restrictions(node, List::AtMost).map(|fact| fact.1).filter(|most| reaches_parent(most.role));
        needs.extend(limits.filter(has_no_room).map(|most| !most.filler));
        needs.sort_unstable();
        (!needs.contains(&Lit::BOTTOM)).then(|| needs.into())
    }
}
