//! At-most restrictions: the choose rule, merging, and the NN rule.

use super::graph::{List, Status};
use super::state::{Applied, Neighbour, Neighbours, Tableau};
use super::trail::{EntryId, Event, NodeId};
use crate::reasoner::compile::Restriction;

impl Tableau<'_> {
    /// Takes one step towards meeting the node's at-most restrictions. False if they are all met.
    pub(super) fn at_most_rules(&mut self, node: NodeId) -> Applied<bool> {
        let mut fact = self.graph[node].head(List::AtMost);
        while let Event::Fact(_, lit) = self.graph.trail[fact].event {
            if self.at_most_rule(fact, node, self.restriction(lit))? {
                return Ok(true);
            }
            fact = self.graph.trail[fact].next;
        }
        Ok(false)
    }

    /// A restriction is met if it would be with every undecided neighbour counted. Only otherwise is anything chosen.
    fn at_most_rule(&mut self, fact: EntryId, node: NodeId, most: Restriction) -> Applied<bool> {
        let possible = self.countable(node, most);
        self.spend(self.graph[node].degree as usize)?;
        if let Some(&predecessor) = possible.iter().find(|neighbour| self.needs_promotion(node, neighbour.0)) {
            return self.nn_rule(fact, node, most, predecessor, &possible).map(|()| true);
        }
        if self.total_weight(node, &possible) <= most.count.into() {
            return Ok(false);
        }
        let (counted, undecided): (Neighbours, Neighbours) =
            possible.into_iter().partition(|neighbour| self.graph.has(neighbour.0, most.filler));
        let total = self.total_weight(node, &counted);
        match undecided.last() {
            Some(&(neighbour, _)) if total <= most.count.into() => {
                let has_room = total + self.weight(node, neighbour) <= most.count.into();
                let is_opposed = |(_, other): (EntryId, Restriction)| other.filler == !most.filler;
                let is_inside = has_room && self.restrictions(node, List::AtMost).any(is_opposed);
                self.choose(neighbour, if is_inside { most.filler } else { !most.filler });
            }
            _ => self.merge_rule(fact, node, most, counted)?,
        }
        Ok(true)
    }

    /// The model must not copy a blockable predecessor that a root counts. So it is merged into a root that is counted
    /// already, or, once it is different from them all, becomes a root itself.
    ///
    /// This ends. The roots that one restriction makes are pairwise different, so its count bounds them, and a root of
    /// each new rank comes from one step further up a path, whose length blocking bounds.
    fn nn_rule(
        &mut self,
        fact: EntryId,
        root: NodeId,
        most: Restriction,
        predecessor: Neighbour,
        possible: &[Neighbour],
    ) -> Applied {
        let (graph, node) = (&*self.graph, predecessor.0);
        if !graph.has(node, most.filler) {
            self.choose(node, !most.filler);
            return Ok(());
        }
        let is_counted_root = |other: &Neighbour| graph[other.0].is_root() && graph.has(other.0, most.filler);
        let mut roots: Neighbours = possible.iter().copied().filter(is_counted_root).collect();
        if let Some(&other) = roots.iter().find(|other| graph.difference(node, other.0).is_none()) {
            return self.merge_pair(fact, most, [other, predecessor]);
        }
        if graph[node].standing.count > 1 {
            return self.split(node, 1);
        }
        let rank = self.graph[root].standing.rank + 1;
        self.graph.update(node, |standing| (standing.rank, standing.status) = (rank, Status::Active));
        self.touch(node);
        roots.push(predecessor);
        if roots.len() > most.count as usize { self.merge_rule(fact, root, most, roots) } else { Ok(()) }
    }

    /// There are too many neighbours. If too many of them are pairwise different, that is a clash; else two merge.
    fn merge_rule(&mut self, fact: EntryId, node: NodeId, most: Restriction, mut counted: Neighbours) -> Applied {
        counted.sort_by_key(|neighbour| {
            (std::cmp::Reverse(self.weight(node, neighbour.0)), !self.graph[neighbour.0].has_any(List::Groups))
        });
        let (mut clique, mut pair) = (Neighbours::new(), None);
        for &neighbour in &counted {
            self.spend(clique.len())?;
            match clique.iter().find(|member| self.graph.difference(member.0, neighbour.0).is_none()) {
                Some(&member) => pair = Some([member, neighbour]),
                None => clique.push(neighbour),
            }
            if self.total_weight(node, &clique) > most.count.into() {
                return self.too_many(fact, node, most, &clique);
            }
        }
        self.merge_pair(fact, most, pair.expect("a clique of all the neighbours is too large"))
    }

    /// Merges two counted neighbours: by force if there can be only one, and else by choice.
    fn merge_pair(&mut self, fact: EntryId, most: Restriction, pair: [Neighbour; 2]) -> Applied {
        let merger = self.merger(pair[0].0, pair[1].0);
        if most.count == 1 {
            let merge = self.graph.trail.push(merger, EntryId::NONE, &self.count_reasons(fact, most, &pair));
            return self.carry_out(merge);
        }
        self.open_choice();
        let merge = self.graph.trail.push(merger, EntryId::NONE, &[]);
        self.graph.mark_chosen(merge);
        self.carry_out(merge)
    }

    /// The restriction, and why it counts each of the neighbours.
    fn count_reasons(&self, fact: EntryId, most: Restriction, neighbours: &[Neighbour]) -> Vec<EntryId> {
        let each =
            neighbours.iter().flat_map(|&(neighbour, edge)| [Some(edge), self.graph.find(neighbour, most.filler)]);
        each.flatten().chain([fact]).filter(|&entry| entry != EntryId::NONE).collect()
    }

    fn too_many(&mut self, fact: EntryId, node: NodeId, most: Restriction, clique: &[Neighbour]) -> Applied {
        let mut entries = self.count_reasons(fact, most, clique);
        for (place, first) in clique.iter().enumerate() {
            entries
                .extend(clique[..place].iter().filter_map(|second| self.graph.difference(first.0, second.0)).flatten());
        }
        let proxies: Vec<NodeId> =
            clique.iter().map(|member| member.0).filter(|&member| self.weight(node, member) > 1).collect();
        self.clash_in_full(&proxies, entries)
    }
}
