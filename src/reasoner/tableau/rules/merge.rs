//! Making two nodes one, and the rule by which nominals force it.

use crate::reasoner::compile::Lit;
use crate::reasoner::invariant;
use crate::reasoner::tableau::graph::{EntryId, Fact, List, NodeId, Place, Statement};
use crate::reasoner::tableau::state::{Applied, Tableau};

/// The living node of an individual, and the entry of its nominal there.
#[derive(Clone, Copy)]
pub(in super::super) struct Named {
    pub node: NodeId,
    pub nominal: EntryId,
}

impl Tableau<'_> {
    /// Makes a root for the individual if it has none.
    pub(in super::super) fn node_of(&mut self, nominal: Lit, individual: u32) -> Applied<Named> {
        let node = match self.graph().home(individual) {
            Some(home) => self.graph().survivor(home),
            None => {
                let node = self.add_root(Place::Individual)?;
                self.branch.graph.set_home(individual, node);
                self.add(node, nominal, &[self.graph()[node].birth])?;
                node
            }
        };
        Ok(Named { node, nominal: self.graph().find(node, nominal).expect("a merge passes on the nominals") })
    }

    /// The o rule: `x : {o}, y : {o} ⟹ x = y`.
    pub(super) fn nominal_rule(&mut self, node: NodeId, nominal: Fact, individual: u32) -> Applied {
        let named = self.node_of(nominal.lit, individual)?;
        if named.node == node {
            return Ok(());
        }
        let merge = self.branch.graph.record_merge(node, named.node, &[nominal.entry, named.nominal]);
        self.carry_out(merge)?;
        let is_a_disjunct = self.theory.concepts.weakened_by(!nominal.lit).iter().any(|ors| !ors.is_empty());
        if is_a_disjunct { self.exclude_nominal_from_groups(named, nominal.lit, merge) } else { Ok(()) }
    }

    /// The ≠ rule, for the groups that an individual has joined by a `merge`: `x ≠ y, y : {o} ⟹ x : ¬{o}`.
    ///
    /// It only hastens a clash, so it looks at the founders of told and learned groups alone, whose entries lie in a
    /// row.
    fn exclude_nominal_from_groups(&mut self, named: Named, nominal: Lit, merge: EntryId) -> Applied {
        let graph = self.graph();
        let joined = graph.memberships(named.node).take_while(|member| member.entry > merge);
        let others = joined.flat_map(|member| {
            graph.trail().since(member.group).map_while(move |(entry, statement)| match statement {
                Statement::Member { node, group } if group == member.group && entry < merge => {
                    Some((node, [member.entry, entry, named.nominal]))
                }
                _ => None,
            })
        });
        let may_decide = |node: NodeId| graph[node].is_alive() && graph[node].has_any(List::Disjunctions);
        let others: Vec<_> = others.filter(|&(node, _)| may_decide(node)).collect();
        others.into_iter().try_for_each(|(node, reasons)| self.add(node, !nominal, &reasons))
    }

    /// Merges two nodes that the `reasons` make one.
    pub(super) fn merge(&mut self, nodes: [NodeId; 2], reasons: &[EntryId]) -> Applied {
        let merge = self.record_merge(nodes, reasons);
        self.carry_out(merge)
    }

    /// Assumes that two nodes are one.
    pub(super) fn decide_merge(&mut self, nodes: [NodeId; 2]) -> Applied {
        let merge = self.decide(|this| this.record_merge(nodes, &[]));
        self.carry_out(merge)
    }

    /// The node of lower rank stays, and of two alike the older. So no node merges into its own descendant.
    fn record_merge(&mut self, mut nodes: [NodeId; 2], reasons: &[EntryId]) -> EntryId {
        nodes.sort_unstable_by_key(|&node| (self.graph()[node].rank, node));
        let [into, from] = nodes;
        self.branch.graph.record_merge(from, into, reasons)
    }

    /// Gives the one node all that the other has, but for its subtree, which is pruned and will grow again.
    ///
    /// Two proxies of one parent merge as many of their members as they can. Any other proxy merges one.
    fn carry_out(&mut self, merge: EntryId) -> Applied {
        let [from, into] = self.graph()[merge].statement.nodes();
        let (graph, counting) = (self.graph(), &self.branch.counting);
        invariant!(graph[from].is_alive() && graph[into].is_alive() && graph[from].is_data == graph[into].is_data);
        if !graph[from].is_root() && graph[from].parent() == graph[into].parent() {
            let shared = counting.multiplicity(from).min(counting.multiplicity(into));
            self.split(from, shared)?;
            self.split(into, shared)?;
        } else {
            self.split(from, 1)?;
        }

        let lists = List::FACTS.into_iter().chain([List::Groups, List::Edges, List::Values]);
        let mut entries: Vec<EntryId> = lists.flat_map(|list| self.graph().entries(from, list)).collect();
        entries.sort_unstable();
        self.branch.graph.retire(from, merge);
        self.touch(into);
        for entry in entries {
            let reasons = [merge, entry];
            match self.graph()[entry].statement {
                Statement::Fact { lit, .. } => self.add(into, lit, &reasons)?,
                Statement::Member { group, .. } => self.add_member(into, group, &reasons)?,
                Statement::Edge { role, to, .. } if to == from => self.add_edge(into, role, into, &reasons)?,
                Statement::Edge { role, to, .. } if self.graph()[to].is_alive() => {
                    self.add_edge(into, role, to, &reasons)?
                }
                Statement::Value { value, holds, .. } => _ = self.add_value(into, value, holds, &reasons),
                _ => {}
            }
        }
        Ok(())
    }
}
