//! Data nodes: whether a node's data children can be given values, different ones where they must differ.

use smallvec::SmallVec;

use super::graph::List;
use super::state::{Applied, Tableau};
use super::trail::{EntryId, Event, NodeId};
use crate::reasoner::datatypes::{Value, ValueSet};

/// A data node and the values left to it.
pub(super) struct Datum {
    pub node: NodeId,
    pub values: ValueSet,
}

impl Tableau<'_> {
    /// The entries that restrict a data node's value.
    pub(super) fn constraints(&self, node: NodeId) -> impl Iterator<Item = EntryId> {
        [List::Plain, List::Values]
            .into_iter()
            .flat_map(move |list| self.graph.trail.list(self.graph[node].head(list)).map(|entry| entry.0))
    }

    fn values_under(&self, constraints: impl Iterator<Item = EntryId> + Clone) -> ValueSet {
        let events = constraints.map(|entry| self.graph.trail[entry].event);
        let ranges = events.clone().filter_map(|event| if let Event::Fact(_, lit) = event { Some(lit) } else { None });
        events.fold(self.concepts.common_values(ranges), |values, event| match event {
            Event::Value(_, number, holds) => {
                let one = ValueSet::single(&self.graph.values[number as usize]);
                values.intersection(&if holds { one } else { one.complement() })
            }
            _ => values,
        })
    }

    pub(super) fn datum(&self, node: NodeId) -> Datum {
        let constraints: SmallVec<[EntryId; 4]> = self.constraints(node).collect();
        Datum { node, values: self.values_under(constraints.iter().copied()) }
    }

    /// Takes one step towards values for the node's data children. False if they can have them.
    pub(super) fn data_rule(&mut self, parent: NodeId) -> Applied<bool> {
        let mut children: SmallVec<[NodeId; 4]> =
            self.graph.edges(parent).filter(|edge| edge.1.is_data()).map(|edge| edge.2).collect();
        children.sort_unstable();
        children.dedup();
        let mut data: Vec<Datum> = children.into_iter().map(|child| self.datum(child)).collect();
        for datum in &data {
            let count = self.weight(parent, datum.node);
            if datum.values.count(count) < count {
                return self.too_few_values(datum.node, count).map(|()| true);
            }
        }
        // A node with a value to spare for each of its rivals can be served last.
        loop {
            self.spend(data.len() * data.len())?;
            let is_easy = |datum: &Datum| {
                let rivals = data
                    .iter()
                    .filter(|other| other.node == datum.node || self.rivalry(datum.node, other.node).is_some());
                let needed = rivals.map(|rival| self.weight(parent, rival.node)).sum();
                datum.values.count(needed) == needed
            };
            let mut easy = data.iter().map(is_easy).collect::<Vec<_>>().into_iter();
            let before = data.len();
            data.retain(|_| easy.next() == Some(false));
            if data.len() == before || data.is_empty() {
                return self.assign_values(&data);
            }
        }
    }

    /// Why two data nodes of one parent must differ, if they must: they are in one group, or have disjoint roles.
    fn rivalry(&self, first: NodeId, second: NodeId) -> Option<[EntryId; 2]> {
        let opposed = |(own, role, _)| {
            Some([own, self.graph.edges(second).find(|edge| self.program.roles().are_disjoint(role, edge.1))?.0])
        };
        (first != second)
            .then(|| self.graph.difference(first, second).or_else(|| self.graph.edges(first).find_map(opposed)))?
    }

    /// Blames as few of the node's constraints as leave it less than `count` values.
    fn too_few_values(&mut self, node: NodeId, count: u64) -> Applied {
        let mut blamed: Vec<EntryId> = self.constraints(node).collect();
        blamed.sort_unstable();
        for place in (0..blamed.len()).rev() {
            let without = blamed[..place].iter().chain(&blamed[place + 1..]).copied();
            if self.values_under(without).count(count) < count {
                blamed.remove(place);
            }
        }
        blamed.push(self.graph[node].birth);
        self.clash_in_full(&[node][..usize::from(count > 1)], blamed)
    }

    /// Colours a graph of nodes with few values, by choices of the search itself.
    fn assign_values(&mut self, data: &[Datum]) -> Applied<bool> {
        if let Some(clique) = self.overfull_clique(data) {
            let mut entries: Vec<EntryId> =
                clique.iter().flat_map(|&node| self.constraints(node).chain([self.graph[node].birth])).collect();
            for (place, &first) in clique.iter().enumerate() {
                entries.extend(clique[..place].iter().filter_map(|&second| self.rivalry(first, second)).flatten());
            }
            let proxies: Vec<NodeId> = clique.into_iter().filter(|&node| self.graph[node].standing.count > 1).collect();
            return self.clash_in_full(&proxies, entries).map(|()| true);
        }
        if let Some(proxy) = data.iter().find(|datum| self.graph[datum.node].standing.count > 1) {
            return self.split(proxy.node, 1).map(|()| true);
        }
        let fixed: Vec<(NodeId, Value)> =
            data.iter().filter_map(|datum| Some((datum.node, datum.only_value()?))).collect();
        for datum in data {
            for (other, value) in fixed.iter().filter(|other| datum.values.contains(&other.1)) {
                if let Some(rivalry) = self.rivalry(datum.node, *other) {
                    let reasons: Vec<EntryId> = self.constraints(*other).chain(rivalry).collect();
                    let event = Event::Value(datum.node, self.number_of(value), false);
                    self.graph.record(event, List::Values, &reasons);
                    return Ok(true);
                }
            }
        }
        let open = data.iter().filter(|datum| datum.only_value().is_none());
        Ok(open.min_by_key(|datum| datum.values.count(u64::MAX)).map(|datum| self.choose_value(datum)).is_some())
    }

    /// Pairwise different nodes that have fewer values between them than they need.
    fn overfull_clique(&self, data: &[Datum]) -> Option<Vec<NodeId>> {
        let mut sorted: Vec<&Datum> = data.iter().collect();
        sorted.sort_by_key(|datum| datum.values.count(u64::MAX));
        let (mut clique, mut union, mut needed) = (Vec::new(), ValueSet::none(), 0);
        for datum in sorted.into_iter().filter(|datum| datum.only_value().is_none()) {
            if clique.iter().all(|&member| self.rivalry(member, datum.node).is_some()) {
                clique.push(datum.node);
                union = union.union(&datum.values);
                needed += u64::from(self.graph[datum.node].standing.count);
                if union.count(needed) < needed {
                    return Some(clique);
                }
            }
        }
        None
    }

    /// Chooses one of a node's finitely many values.
    pub(super) fn choose_value(&mut self, datum: &Datum) {
        let number = self.number_of(&datum.values.values(1)[0]);
        self.open_choice();
        let entry = self.graph.record(Event::Value(datum.node, number, true), List::Values, &[]);
        self.graph.mark_chosen(entry);
        self.touch(datum.node);
    }

    fn number_of(&mut self, value: &Value) -> u32 {
        let values = &mut self.graph.values;
        values.iter().position(|known| known == value).unwrap_or_else(|| {
            values.push(value.clone());
            values.len() - 1
        }) as u32
    }
}

impl Datum {
    pub fn only_value(&self) -> Option<Value> {
        (self.values.count(2) == 1).then(|| self.values.values(1).pop())?
    }
}
