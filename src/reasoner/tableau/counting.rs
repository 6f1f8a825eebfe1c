//! Counting with proxies: `≥ n r.C` makes one child that stands for all `n` successors.
//!
//! Every statement about a proxy speaks of *one* of those successors, its representative. The *multiplicity* says
//! only how often the model will copy that one. So no rule needs to know of proxies, but a clash that counts a proxy in
//! full must first be [lifted](Counting::lift) to all its members. Where that fails, the proxy is split.
//!
//! Invariant: for `n > 1`, the living nodes in the group of an expanded `≥ n` fact have weights that sum to `n`.

use rustc_hash::FxHashSet;

use super::graph::{EntryId, Graph, NodeId, Statement};
use super::undo::UndoLog;

#[derive(Clone, Copy)]
struct Earlier {
    node: NodeId,
    multiplicity: u32,
}

#[derive(Clone, Default)]
pub struct Counting {
    /// By node. Those past the end have multiplicity one.
    multiplicities: Vec<u32>,
    changes: UndoLog<Earlier>,
}

/// What becomes of a clash that counts proxies in full.
pub enum Lifted {
    /// These entries cannot all hold.
    Clash(Vec<EntryId>),
    /// The members of this proxy may differ in what the clash needs.
    Split(NodeId),
}

impl Counting {
    pub fn bytes(&self) -> usize {
        size_of_val(&*self.multiplicities) + self.changes.bytes()
    }

    /// How many children of its parent a node stands for.
    #[inline]
    pub fn multiplicity(&self, node: NodeId) -> u32 {
        self.multiplicities.get(node.index()).copied().unwrap_or(1)
    }

    pub fn set_multiplicity(&mut self, node: NodeId, multiplicity: u32) {
        if multiplicity != self.multiplicity(node) {
            self.changes.push(Earlier { node, multiplicity: self.multiplicity(node) });
            self.multiplicities.resize(self.multiplicities.len().max(node.index() + 1), 1);
            self.multiplicities[node.index()] = multiplicity;
        }
    }

    /// How many neighbours of `node` one of them stands for.
    #[inline]
    pub fn weight(&self, graph: &Graph, node: NodeId, neighbour: NodeId) -> u64 {
        if graph[neighbour].parent() == node { self.multiplicity(neighbour).into() } else { 1 }
    }

    /// The lifting lemma. The `premises` say that the `counted` neighbours of `node` are too many, if each proxy among
    /// them is taken for all its members.
    ///
    /// A proxy's *scope* is the nodes whose meaning depends on it. Any other member could be the representative, with
    /// the nodes outside the scope unchanged. So what follows within the scope from entries outside it, without a
    /// decision, holds of every member. A counted node within a scope is another element for each member, and need not
    /// differ from the rest of them.
    pub fn lift(&self, graph: &Graph, node: NodeId, counted: &[NodeId], mut premises: Vec<EntryId>) -> Lifted {
        let proxies: Vec<NodeId> = counted.iter().copied().filter(|&one| self.weight(graph, node, one) > 1).collect();
        if proxies.is_empty() {
            return Lifted::Clash(premises);
        }
        let scope_of = |one: NodeId| graph.origins(one).find(|above| proxies.contains(above));
        if let Some(proxy) = counted.iter().find_map(|&one| scope_of(graph[one].origin)) {
            return Lifted::Split(proxy);
        }
        // The number of members rests on the `≥` fact, even where all else holds of any element.
        premises.extend(proxies.iter().map(|&proxy| graph[proxy].birth));
        let (mut outside, mut seen) = (Vec::new(), FxHashSet::default());
        while let Some(id) = premises.pop() {
            let entry = &graph[id];
            // A membership may have come by a merge from within a scope, which its own node does not show.
            let is_membership = matches!(entry.statement, Statement::Member { .. });
            match entry.statement.nodes().into_iter().find_map(scope_of) {
                Some(proxy) if entry.is_decision => return Lifted::Split(proxy),
                None if entry.is_decision || !is_membership => outside.push(id),
                _ => premises.extend(graph.trail().reasons(id).iter().filter(|&&reason| seen.insert(reason))),
            }
        }
        Lifted::Clash(outside)
    }

    pub fn open_level(&mut self) {
        self.changes.open_level();
    }

    pub fn backtrack(&mut self, kept: usize) {
        for Earlier { node, multiplicity } in self.changes.backtrack(kept) {
            self.multiplicities[node.index()] = multiplicity;
        }
    }
}
