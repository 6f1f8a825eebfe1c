//! Anywhere blocking (Motik, Shearer and Horrocks, "Hypertableau reasoning for description logics").
//!
//! A blocked node is replaced in the model by a copy of its blocker's tree. Blockers are found by label hash, and
//! [`fits`] then checks what this needs (Horrocks and Sattler, "Optimised reasoning for SHIQ"). Without inverses that
//! is subset blocking, and it never asks more than pairwise blocking. So no flag about the ontology is involved.
//!
//! A block may break while labels grow. [`Blocking::validate`] finds that out before a graph counts as complete.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::graph::{EntryId, Graph, NodeId};
use super::undo::UndoLog;
use super::view::View;
use crate::reasoner::compile::RoleId;
use crate::reasoner::settings::Shortcuts;

/// How many of the newest and of the oldest nodes with the right hash are tried, and for how many ancestors.
const MOST_TRIED: usize = 8;
const MOST_ANCESTORS: usize = 3;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Status {
    /// No blocker has been looked for.
    #[default]
    Fresh,
    /// None was found.
    Active,
    Blocked(NodeId),
    /// An ancestor was blocked when the node was last looked at.
    IndirectlyBlocked,
}

impl Status {
    pub fn is_waiting(self) -> bool {
        matches!(self, Status::Blocked(_) | Status::IndirectlyBlocked)
    }
}

#[derive(Clone, Copy, Default)]
struct Standing {
    status: Status,
    /// The end of the trail when the status was set.
    since: EntryId,
    /// The hash under which the node was last listed as a blocker.
    key: u64,
    /// Whether it waits and may have descendants.
    blocks_others: bool,
}

#[derive(Clone, Copy)]
struct Earlier {
    node: NodeId,
    standing: Standing,
}

/// What is known of the blocks of a graph that was complete before the present test.
#[derive(Clone, Copy, Default)]
pub struct Baseline {
    /// Every block passed [`fits`] when the trail ended here.
    pub validated: EntryId,
    /// The numbers of nodes and of waiting nodes before the test.
    pub nodes: usize,
    pub waiting: usize,
}

#[derive(Clone, Default)]
pub struct Blocking {
    /// By node. Those past the end are fresh.
    standings: Vec<Standing>,
    changes: UndoLog<Earlier>,
    /// The nodes that were set waiting, in order; some may have resumed.
    waiting: Vec<NodeId>,
    /// The nodes that were made active, by the hash that their labels had then.
    blockers: FxHashMap<u64, Vec<NodeId>>,
    /// How many nodes block others indirectly.
    waiting_parents: usize,
    /// The oldest node whose status has changed since [`Self::forget_changes`].
    oldest_changed: usize,
}

impl Blocking {
    pub fn bytes(&self) -> usize {
        size_of_val(&*self.standings) + self.changes.bytes() + size_of_val(&*self.waiting) + 48 * self.blockers.len()
    }

    #[inline]
    fn standing(&self, node: NodeId) -> Standing {
        self.standings.get(node.index()).copied().unwrap_or_default()
    }

    #[inline]
    pub fn status(&self, node: NodeId) -> Status {
        self.standing(node).status
    }

    pub fn is_indirectly_blocked(&self, graph: &Graph, node: NodeId) -> bool {
        self.waiting_parents > 0 && graph.ancestors(node).any(|ancestor| self.status(ancestor).is_waiting())
    }

    /// Whether the model will have the node itself.
    pub fn is_unblocked(&self, graph: &Graph, node: NodeId) -> bool {
        graph[node].is_alive() && !self.status(node).is_waiting() && !self.is_indirectly_blocked(graph, node)
    }

    /// Whether work on a node can wait, because it or an ancestor is blocked. A fresh node is blocked now or made
    /// active.
    pub fn can_wait(&mut self, view: View, node: NodeId) -> bool {
        let graph = view.graph;
        if graph[node].is_root() || self.status(node).is_waiting() {
            return !graph[node].is_root();
        }
        if self.is_indirectly_blocked(graph, node) {
            self.set(graph, node, Status::IndirectlyBlocked);
        } else if self.status(node) == Status::Fresh {
            let key = graph[node].label.hash;
            if let Some(blocker) = self.listed_blocker(view, node, key) {
                self.set(graph, node, Status::Blocked(blocker));
            } else if self.blockers.contains_key(&key) && self.block_ancestor(view, node) {
                self.set(graph, node, Status::IndirectlyBlocked);
            } else {
                self.set(graph, node, Status::Active);
            }
        }
        self.status(node).is_waiting()
    }

    fn listed_blocker(&self, view: View, node: NodeId, key: u64) -> Option<NodeId> {
        let tried = if view.theory.settings.shortcuts.contains(Shortcuts::ANYWHERE_BLOCKING) { MOST_TRIED } else { 0 };
        let listed = self.blockers.get(&key)?;
        let oldest = &listed[..listed.len().saturating_sub(tried).min(tried)];
        let mut candidates = listed.iter().rev().take(tried).chain(oldest).copied();
        candidates.find(|&blocker| self.can_block(view.graph, blocker, node) && fits(view, blocker, node))
    }

    /// A new node lacks what its descendants will pass up, so it may never match. Its ancestors have more of that, and
    /// on a long enough path two of them are alike in all that [`fits`] asks. This makes the search end.
    fn block_ancestor(&mut self, view: View, node: NodeId) -> bool {
        let graph = view.graph;
        let listed = |ancestor| Some((ancestor, self.listed_blocker(view, ancestor, self.standing(ancestor).key)?));
        let found = graph.ancestors(node).take(MOST_ANCESTORS).find_map(listed).or_else(|| {
            let hash = |node: &NodeId| graph[*node].label.hash;
            let mut path: Vec<NodeId> = graph.ancestors(node).collect();
            path.sort_unstable_by_key(|node| (hash(node), *node));
            let mut pairs = path.chunk_by(|first, second| hash(first) == hash(second)).flat_map(|alike| {
                (1..alike.len()).flat_map(move |lower| (0..lower).map(move |upper| (alike[lower], alike[upper])))
            });
            pairs.find(|&(lower, upper)| fits(view, upper, lower))
        });
        found.map(|(ancestor, blocker)| self.set(graph, ancestor, Status::Blocked(blocker))).is_some()
    }

    /// A blocker is in the model itself, and older, so that no nodes block each other.
    fn can_block(&self, graph: &Graph, blocker: NodeId, node: NodeId) -> bool {
        blocker < node && self.is_unblocked(graph, blocker)
    }

    /// Makes the nodes whose blocks no longer hold fresh again, and gives them.
    ///
    /// While no blockable node of the baseline has changed, its trees are those of a model, and more facts at the roots
    /// ask nothing new of them. Else a block is checked unless all four nodes are as they were when it last passed.
    pub fn validate(&mut self, view: View, baseline: Baseline) -> Vec<NodeId> {
        let graph = view.graph;
        let is_baseline_intact = graph.oldest_changed().index().min(self.oldest_changed) >= baseline.nodes;
        let mut resumed = Vec::new();
        for place in if is_baseline_intact { baseline.waiting } else { 0 }..self.waiting.len() {
            let node = self.waiting[place];
            let Standing { status, since, .. } = self.standing(node);
            let holds = match status {
                _ if !graph[node].is_alive() => true,
                Status::Blocked(blocker) => {
                    let involved = [node, graph[node].parent(), blocker, graph[blocker].parent()];
                    let is_unchanged =
                        involved.iter().all(|&one| graph[one].last_change() < since.max(baseline.validated));
                    self.can_block(graph, blocker, node) && (is_unchanged || fits(view, blocker, node))
                }
                Status::IndirectlyBlocked => false,
                Status::Fresh | Status::Active => true,
            };
            if holds {
                continue;
            } else if !self.is_indirectly_blocked(graph, node) {
                self.set(graph, node, Status::Fresh);
                resumed.push(node);
            } else if status != Status::IndirectlyBlocked {
                // The broken block must not count as validated when a later test uncovers it.
                self.set(graph, node, Status::IndirectlyBlocked);
            }
        }
        resumed
    }

    /// Starts a test on a complete graph, whose blocks all passed [`fits`] at `validated`.
    pub fn baseline(&self, graph: &Graph, validated: EntryId) -> Baseline {
        Baseline { validated, nodes: graph.end().index(), waiting: self.waiting.len() }
    }

    pub fn forget_changes(&mut self) {
        self.oldest_changed = usize::MAX;
    }

    fn set(&mut self, graph: &Graph, node: NodeId, status: Status) {
        let earlier = self.standing(node);
        let key = if status == Status::Active { graph[node].label.hash } else { earlier.key };
        let blocks_others = status.is_waiting() && graph[node].may_have_children;
        match status {
            Status::Fresh => {}
            Status::Active => self.blockers.entry(key).or_default().push(node),
            Status::Blocked(_) | Status::IndirectlyBlocked => self.waiting.push(node),
        }
        self.waiting_parents = self.waiting_parents + usize::from(blocks_others) - usize::from(earlier.blocks_others);
        self.standings.resize(self.standings.len().max(node.index() + 1), Standing::default());
        self.standings[node.index()] = Standing { status, since: graph.trail().end(), key, blocks_others };
        self.changes.push(Earlier { node, standing: earlier });
        self.oldest_changed = self.oldest_changed.min(node.index());
    }

    pub fn open_level(&mut self) {
        self.changes.open_level();
    }

    pub fn backtrack(&mut self, kept: usize) {
        for Earlier { node, standing } in self.changes.backtrack(kept) {
            let undone = std::mem::replace(&mut self.standings[node.index()], standing);
            self.waiting_parents += usize::from(standing.blocks_others);
            self.waiting_parents -= usize::from(undone.blocks_others);
            match undone.status {
                Status::Fresh => {}
                Status::Active => {
                    if self.blockers.get_mut(&undone.key).is_some_and(|nodes| nodes.pop().is_some() && nodes.is_empty())
                    {
                        self.blockers.remove(&undone.key);
                    }
                }
                Status::Blocked(_) | Status::IndirectlyBlocked => _ = self.waiting.pop(),
            }
        }
    }
}

/// Whether a copy of the blocker's tree can take the node's place below its parent. The conditions are numbered as in
/// docs/calculus.md.
fn fits(view: View, blocker: NodeId, node: NodeId) -> bool {
    let (graph, parent) = (view.graph, view.graph[node].parent());
    if graph[node].label.len > graph[blocker].label.len {
        return false;
    }
    let up: SmallVec<[RoleId; 4]> = graph.edges(node).filter(|edge| edge.to == parent).map(|edge| edge.role).collect();
    let leads_up = |role| up.iter().any(|&own| view.theory.implies(own, role));
    // B1: the parent has all that the copy passes up.
    let passes_nothing_new =
        || view.universals(blocker).all(|all| !leads_up(all.role) || graph.has(parent, all.filler));
    // B2: the copy has all that the node has.
    let has_label = || graph.label(node).all(|fact| graph.has(blocker, fact.lit));
    // B3: the copy counts its parent only where the blocker does.
    let keeps_at_most =
        || view.at_most(blocker).all(|most| !view.may_count_parent(node, most) || view.may_count_parent(blocker, most));
    // B4: the copy's parent is a witness wherever the blocker's is.
    let keeps_at_least = || {
        let mut by_parent = view.at_least(blocker).filter(|&least| view.is_witnessed_by_parent(blocker, least));
        by_parent.all(|least| view.is_witnessed_by_parent(node, least))
    };
    // B5: the copy does not reach its parent a second way.
    let has_one_way_up = || {
        !graph[parent].is_root()
            || graph[blocker].parent() == parent
            || graph.edges(blocker).all(|edge| edge.to != parent)
    };
    passes_nothing_new() && has_label() && keeps_at_most() && keeps_at_least() && has_one_way_up()
}
