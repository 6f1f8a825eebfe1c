//! Anywhere blocking (Motik, Shearer and Horrocks, "Hypertableau reasoning for description logics").
//!
//! A blocked node is replaced in the model by a copy of its blocker's tree. Blockers are found by label hash, and
//! [`Tableau::can_replace`] then checks exactly what this needs (Horrocks and Sattler, "Optimised reasoning for SHIQ").
//! Without inverses that is subset blocking, and it never asks more than pairwise blocking. So no flag about the
//! ontology or the query is involved.

use smallvec::SmallVec;

use super::graph::{List, Status};
use super::state::Tableau;
use super::trail::{EntryId, NodeId};
use crate::reasoner::compile::{Restriction, RoleId};
use crate::reasoner::settings::Shortcuts;

/// How many of the newest nodes with the right hash are tried, and for how many ancestors.
const MOST_TRIED: usize = 8;
const MOST_ANCESTORS: usize = 3;

/// The size that a graph had when it was last complete.
#[derive(Clone, Copy, Default)]
pub(super) struct Settled {
    pub entries: EntryId,
    pub nodes: usize,
    pub waiting: usize,
}

impl Tableau<'_> {
    /// Whether work on a node can wait, because it or an ancestor is blocked.
    pub(super) fn can_wait(&mut self, node: NodeId) -> bool {
        let own = &self.graph[node];
        if own.is_root() || own.is_waiting() {
            return own.is_waiting();
        } else if self.graph.is_hidden(node) {
            self.graph.set_waiting(node, Status::Hidden);
            return true;
        } else if own.standing.status == Status::Active {
            return false;
        }
        let key = own.label.hash;
        if let Some(blocker) = self.listed_blocker(node, key) {
            self.graph.set_waiting(node, Status::Blocked(blocker));
        } else if !self.graph.blockers(key).is_empty()
            && let Some((ancestor, blocker)) = self.blocked_ancestor(node)
        {
            self.graph.set_waiting(ancestor, Status::Blocked(blocker));
            self.graph.set_waiting(node, Status::Hidden);
        } else {
            self.graph.activate(node);
        }
        self.graph[node].is_waiting()
    }

    fn listed_blocker(&self, node: NodeId, key: u64) -> Option<NodeId> {
        let tried = if self.shortcuts.has(Shortcuts::ANYWHERE_BLOCKING) { MOST_TRIED } else { 0 };
        let listed = self.graph.blockers(key);
        let oldest = &listed[..listed.len().saturating_sub(tried).min(tried)];
        let mut candidates = listed.iter().rev().take(tried).chain(oldest).copied();
        candidates.find(|&blocker| self.can_block(blocker, node) && self.can_replace(blocker, node))
    }

    /// A new node lacks what its descendants will pass up, so it may never match. Its ancestors have more of that, and
    /// on a long enough path two of them are alike in all that [`Self::can_replace`] asks. This makes the search end.
    fn blocked_ancestor(&self, node: NodeId) -> Option<(NodeId, NodeId)> {
        let listed = |ancestor| Some((ancestor, self.listed_blocker(ancestor, self.graph[ancestor].key)?));
        self.graph.ancestors(node).take(MOST_ANCESTORS).find_map(listed).or_else(|| {
            let mut path: Vec<_> =
                self.graph.ancestors(node).map(|above| (self.graph[above].label.hash, above)).collect();
            path.sort_unstable();
            let runs = path.chunk_by(|first, second| first.0 == second.0);
            let mut pairs = runs.flat_map(|run| {
                (1..run.len()).flat_map(move |low| (0..low).map(move |high| (run[low].1, run[high].1)))
            });
            pairs.find(|&(lower, upper)| self.can_block(upper, lower) && self.can_replace(upper, lower))
        })
    }

    /// A blocker is in the model itself, and older, so that no nodes block each other.
    fn can_block(&self, blocker: NodeId, node: NodeId) -> bool {
        let is_active = self.graph[blocker].standing.status == Status::Active && !self.graph[blocker].is_root();
        blocker < node && is_active && !self.graph.is_hidden(blocker)
    }

    /// Whether a copy of the blocker's tree can take the node's place below its parent.
    fn can_replace(&self, blocker: NodeId, node: NodeId) -> bool {
        let (graph, roles) = (&*self.graph, self.program.roles());
        let parent = graph[node].parent;
        let up: SmallVec<[RoleId; 4]> = graph.edges(node).filter(|edge| edge.2 == parent).map(|edge| edge.1).collect();
        let leads_up = |role| up.iter().any(|&own| roles.implies(own, role));
        let may_count_parent = |child: NodeId, most: Restriction| {
            self.leads_up(child, most.role) && !graph.has(graph[child].parent, !most.filler)
        };
        graph[node].label.len <= graph[blocker].label.len
            && self.steps(blocker).all(|(_, step)| !leads_up(step.role) || graph.has(parent, step.filler))
            && graph.label(node).all(|(_, lit)| graph.has(blocker, lit))
            && self.restrictions(blocker, List::AtMost).all(|(_, most)| !may_count_parent(node, most) || may_count_parent(blocker, most))
            && self.restrictions(blocker, List::AtLeast).all(|(_, least)| !self.leans_on_parent(blocker, least) || self.leans_on_parent(node, least))
            // The copy must not reach its new parent a second way.
            && (!graph[parent].is_root() || graph[blocker].parent == parent || graph.edges(blocker).all(|edge| edge.2 != parent))
    }

    /// Puts the nodes whose blocks no longer hold back on the agenda. False if there are none.
    ///
    /// A block need not be checked if none of its four nodes has changed since it was made, or since the graph was
    /// `settled`. And while no settled tree has changed, all their blocks hold: more facts at a root break none.
    pub(super) fn review_blocks(&mut self, settled: Settled) -> bool {
        let mut has_resumed = false;
        let first = if self.graph.oldest_changed as usize >= settled.nodes { settled.waiting } else { 0 };
        for place in first..self.graph.waiting.len() {
            let node = self.graph.waiting[place];
            let standing = self.graph[node].standing;
            let holds = match standing.status {
                Status::Blocked(blocker) => {
                    let involved = [node, self.graph[node].parent, blocker, self.graph[blocker].parent];
                    let is_unchanged = !self.graph[self.graph[node].parent].is_promoted()
                        && involved
                            .iter()
                            .all(|&one| self.graph[one].last_change() < standing.since.max(settled.entries));
                    self.can_block(blocker, node) && (is_unchanged || self.can_replace(blocker, node))
                }
                Status::Hidden => false,
                _ => true,
            };
            if !holds && !self.graph.is_hidden(node) {
                self.graph.update(node, |standing| standing.status = Status::Fresh);
                self.touch(node);
                has_resumed = true;
            }
        }
        has_resumed
    }
}
