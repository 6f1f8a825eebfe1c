//! At-most restrictions: the choose rule, the ≤ rule and the NI rule.

use std::cmp::Reverse;

use crate::reasoner::tableau::graph::{Edge, EntryId, List, NodeId, Place};
use crate::reasoner::tableau::state::{Applied, Tableau};
use crate::reasoner::tableau::view::{Cardinality, Neighbours};

impl Tableau<'_> {
    /// Takes one step towards meeting the node's `≤` restrictions. False if they are all met.
    pub(in super::super) fn at_most_rules(&mut self, node: NodeId) -> Applied<bool> {
        let mut restrictions = self.graph().cursor(node, List::AtMost);
        while let Some(fact) = restrictions.next_fact(self.graph()) {
            if self.meet(node, self.theory.cardinality(fact))? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// A restriction is met if it would be with every undecided neighbour counted. Only otherwise is anything decided.
    fn meet(&mut self, node: NodeId, most: Cardinality) -> Applied<bool> {
        self.spend(self.graph()[node].degree as usize)?;
        let view = self.view();
        let countable = view.countable(node, most);
        let is_counted = |edge: &Edge| view.graph.has(edge.to, most.filler);
        if let Some(&predecessor) = countable.iter().find(|edge| view.graph.is_predecessor(node, edge.to)) {
            if is_counted(&predecessor) {
                self.ni_rule(node, most, predecessor, countable.into_iter().filter(is_counted).collect())?;
            } else {
                self.choose_rule(predecessor.to, most, false);
            }
            return Ok(true);
        }
        if view.total_weight(node, &countable) <= most.count.into() {
            return Ok(false);
        }
        let (counted, undecided): (Neighbours, Neighbours) = countable.into_iter().partition(is_counted);
        let total = view.total_weight(node, &counted);
        match undecided.last() {
            Some(neighbour) if total <= most.count.into() => {
                let has_room = total + view.weight(node, neighbour.to) <= most.count.into();
                let is_outside_limited = view.at_most(node).any(|other| other.filler == !most.filler);
                self.choose_rule(neighbour.to, most, has_room && is_outside_limited);
            }
            _ => self.at_most_rule(node, most, counted)?,
        }
        Ok(true)
    }

    /// The choose rule: `x : ≤ n r.C, r(x, y) ⟹ y : ¬C | y : C`, or the other way round if `y` is better `inside`.
    fn choose_rule(&mut self, neighbour: NodeId, most: Cardinality, inside: bool) {
        self.decide_fact(neighbour, if inside { most.filler } else { !most.filler });
    }

    /// The ≤ rule: `x : ≤ n r.C`, and more than `n` nodes `y` with `r(x, y), y : C ⟹ y₁ = y₂ | y₁ ≠ y₂` for two of
    /// them. If more than `n` are pairwise different, that is a clash.
    fn at_most_rule(&mut self, node: NodeId, most: Cardinality, mut counted: Neighbours) -> Applied {
        let view = self.view();
        counted.sort_by_key(|edge| (Reverse(view.weight(node, edge.to)), !view.graph[edge.to].has_any(List::Groups)));
        let (mut clique, mut weight, mut pair) = (Neighbours::new(), 0, None);
        for neighbour in counted {
            self.spend(clique.len())?;
            if let Some(&member) =
                clique.iter().find(|member| self.graph().difference(member.to, neighbour.to).is_none())
            {
                pair = Some([member, neighbour]);
                continue;
            }
            clique.push(neighbour);
            weight += self.view().weight(node, neighbour.to);
            if weight > most.count.into() {
                return self.too_many(node, most, &clique);
            }
        }
        self.merge_neighbours(most, pair.expect("a clique of all the neighbours is too large"))
    }

    /// The ≤ rule for `n = 1`, which needs no decision: `x : ≤ 1 r.C, r(x, y), r(x, z), y : C, z : C ⟹ y = z`.
    ///
    /// Proxies and a root's predecessors are left to the other rules.
    pub(super) fn functional_rule(&mut self, node: NodeId, most: Cardinality) -> Applied {
        while self.graph()[node].is_alive() && self.graph()[node].degree > 1 {
            let view = self.view();
            let is_plain = |edge: &Edge| view.weight(node, edge.to) == 1 && !view.graph.is_predecessor(node, edge.to);
            let pair = {
                let mut counted = view
                    .edges_by(node, most.role)
                    .filter(|edge| is_plain(edge) && view.graph.has(edge.to, most.filler));
                counted.next().and_then(|first| Some([first, counted.find(|other| other.to != first.to)?]))
            };
            let Some(pair) = pair else { break };
            self.merge_neighbours(most, pair)?;
        }
        Ok(())
    }

    /// The NI rule (Motik, Shearer and Horrocks), for a root `x` and its predecessor `y`:
    /// `x : ≤ n r.C, r(x, y), y : C ⟹ y = z | y ≠ z` for a root `z` that `x` counts too, or else `y = w` for a new
    /// root.
    ///
    /// The model must not copy a node that a root counts, so that node has to become a root. Only roots of a rank at
    /// most one above that of `x` may take it, and a new one is made only if it differs from all those and they are
    /// fewer than `n`. Both conditions are needed for the search to end.
    fn ni_rule(&mut self, root: NodeId, most: Cardinality, predecessor: Edge, mut counted: Neighbours) -> Applied {
        let (graph, rank) = (self.graph(), self.graph()[root].rank + 1);
        counted.retain(|edge| graph[edge.to].rank <= rank);
        if let Some(&other) = counted.iter().find(|other| graph.difference(predecessor.to, other.to).is_none()) {
            self.merge_neighbours(most, [other, predecessor])
        } else if counted.len() >= most.count as usize {
            counted.push(predecessor);
            self.at_most_rule(root, most, counted)
        } else {
            let alias = self.add_root(Place::Alias { of: predecessor.to, rank })?;
            self.merge([predecessor.to, alias], &[self.graph()[alias].birth])
        }
    }

    /// Merges two counted neighbours: by force if there can be only one, and else by a decision.
    fn merge_neighbours(&mut self, most: Cardinality, pair: [Edge; 2]) -> Applied {
        let nodes = pair.map(|edge| edge.to);
        if most.count == 1 { self.merge(nodes, &self.why_counted(most, &pair)) } else { self.decide_merge(nodes) }
    }

    /// The restriction, and why it counts each of the neighbours.
    fn why_counted(&self, most: Cardinality, neighbours: &[Edge]) -> Vec<EntryId> {
        let each = neighbours.iter().flat_map(|edge| [Some(edge.entry), self.graph().find(edge.to, most.filler)]);
        each.flatten().chain([most.entry]).filter(|&entry| entry != EntryId::NONE).collect()
    }

    fn too_many(&mut self, node: NodeId, most: Cardinality, clique: &[Edge]) -> Applied {
        let nodes: Vec<NodeId> = clique.iter().map(|edge| edge.to).collect();
        let mut premises = self.why_counted(most, clique);
        for (place, &first) in nodes.iter().enumerate() {
            premises
                .extend(nodes[..place].iter().filter_map(|&second| self.graph().difference(first, second)).flatten());
        }
        self.clash_by_count(node, &nodes, premises)
    }
}
