//! Making two nodes one, and the rules that force it.

use super::graph::{List, Status};
use super::state::{Applied, Tableau};
use super::trail::{EntryId, Event, NodeId};
use crate::reasoner::compile::{Lit, Restriction};

impl Tableau<'_> {
    /// The living node of an individual, which is made if there is none, and the entry of its nominal there.
    pub(super) fn node_of(&mut self, nominal: Lit, individual: u32) -> Applied<(NodeId, EntryId)> {
        let node = match self.graph.home(individual) {
            Some(home) => self.graph.representative(home),
            None => {
                let node = self.add_root(0)?;
                self.graph.set_home(individual, node);
                self.add(node, nominal, &[self.graph[node].birth])?;
                node
            }
        };
        Ok((node, self.graph.find(node, nominal).expect("a merge passes on the nominals")))
    }

    /// Two nodes with one nominal are one.
    pub(super) fn nominal_rule(&mut self, fact: EntryId, node: NodeId, nominal: Lit, individual: u32) -> Applied {
        let (home, identity) = self.node_of(nominal, individual)?;
        if home == node {
            return Ok(());
        }
        let before = self.graph.trail.end();
        let merge = self.graph.trail.push(Event::Merge(node, home), EntryId::NONE, &[fact, identity]);
        self.carry_out(merge)?;
        if self.concepts.weakened_by(!nominal).iter().all(|ors| ors.is_empty()) {
            return Ok(());
        }
        // Whatever was told to differ from the node can no longer choose this nominal.
        let joined: Vec<_> = self.graph.groups(home).take_while(|member| member.0 > before).collect();
        for (member, group) in joined {
            let mut other = group;
            while let Event::Member(rival, of) = self.graph.trail[other].event
                && of == group
                && other < before
            {
                if self.graph[rival].is_alive() && self.graph[rival].has_any(List::Disjunctions) {
                    self.add(rival, !nominal, &[member, other, identity])?;
                }
                other.0 += 1;
            }
        }
        Ok(())
    }

    /// `≤ 1 r.C` makes all `r`-neighbours in `C` one. Proxies and a root's blockable predecessors are left to the rule
    /// for any count.
    pub(super) fn functional_rule(&mut self, fact: EntryId, node: NodeId, most: Restriction) -> Applied {
        while self.graph[node].is_alive() && self.graph[node].degree > 1 {
            let mut counted = self.graph.edges(node).filter_map(|(edge, role, to)| {
                let is_plain = || self.weight(node, to) == 1 && !self.needs_promotion(node, to);
                (self.program.roles().implies(role, most.role) && is_plain()).then_some(())?;
                Some((to, edge, self.graph.find(to, most.filler)?))
            });
            let Some((first, second)) =
                counted.next().and_then(|first| Some((first, counted.find(|other| other.0 != first.0)?)))
            else {
                break;
            };
            drop(counted);
            let merge = self.merger(first.0, second.0);
            let merge = self.graph.trail.push(merge, EntryId::NONE, &[fact, first.1, first.2, second.1, second.2]);
            self.carry_out(merge)?;
        }
        Ok(())
    }

    /// Whether `neighbour` is a blockable predecessor of a root, of which a model may hold any number of copies.
    pub(super) fn needs_promotion(&self, node: NodeId, neighbour: NodeId) -> bool {
        self.graph[node].is_root() && !self.graph[neighbour].is_root() && self.graph[neighbour].parent != node
    }

    /// The merge of two nodes: into a root before a blockable node, and into the older of two alike.
    pub(super) fn merger(&self, first: NodeId, second: NodeId) -> Event {
        let order = |node: NodeId| (self.graph[node].standing.rank, node);
        if order(first) < order(second) { Event::Merge(second, first) } else { Event::Merge(first, second) }
    }

    /// Gives the one node all that the other has, but for its subtree, which is pruned and will grow again.
    pub(super) fn carry_out(&mut self, merge: EntryId) -> Applied {
        let [from, into] = self.graph.trail[merge].event.nodes();
        let are_siblings = self.graph[from].is_child_of(self.graph[into].parent) && !self.graph[into].is_root();
        let shared =
            if are_siblings { self.graph[from].standing.count.min(self.graph[into].standing.count) } else { 1 };
        self.split(from, shared)?;
        if are_siblings {
            self.split(into, shared)?;
        }

        let mut entries: Vec<_> = self.graph.label(from).map(|fact| fact.0).collect();
        for list in [List::Groups, List::Edges, List::Values] {
            entries.extend(self.graph.trail.list(self.graph[from].head(list)).map(|entry| entry.0));
        }
        entries.sort_unstable();
        self.prune_below(from);
        self.graph.update(from, |standing| standing.status = Status::Merged(merge));
        self.touch(into);
        for entry in entries {
            match self.graph.trail[entry].event {
                Event::Fact(_, lit) => self.add(into, lit, &[merge, entry])?,
                Event::Member(_, group) => _ = self.add_member(into, group, &[merge, entry])?,
                Event::Edge(_, role, to) if to == from => self.add_edge(into, role, into, &[merge, entry])?,
                Event::Edge(_, role, to) if self.graph[to].is_alive() => {
                    self.add_edge(into, role, to, &[merge, entry])?
                }
                Event::Value(_, value, holds) => {
                    self.graph.record(Event::Value(into, value, holds), List::Values, &[merge, entry]);
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn prune_below(&mut self, top: NodeId) {
        let mut open = vec![top];
        while let Some(node) = open.pop() {
            let first = open.len();
            open.extend(self.graph.edges(node).map(|edge| edge.2).filter(|&to| self.graph[to].is_child_of(node)));
            for &child in &open[first..] {
                self.graph.update(child, |standing| standing.status = Status::Pruned);
            }
        }
    }
}
