//! Data nodes: whether a node's data children can be given values, different ones where they must differ.

use smallvec::SmallVec;

use crate::reasoner::datatypes::{Value, ValueSet};
use crate::reasoner::tableau::graph::{EntryId, NodeId};
use crate::reasoner::tableau::state::{Applied, Tableau};

/// A data node and the values left to it.
pub(super) struct Datum {
    pub node: NodeId,
    pub multiplicity: u64,
    pub values: ValueSet,
}

impl Datum {
    pub fn only_value(&self) -> Option<Value> {
        (self.values.count(2) == 1).then(|| self.values.values(1).pop())?
    }

    pub fn has_values_for(&self, count: u64) -> bool {
        self.values.count(count) == count
    }
}

impl Tableau<'_> {
    pub(super) fn datum(&self, node: NodeId) -> Datum {
        Datum { node, multiplicity: self.branch.counting.multiplicity(node).into(), values: self.view().values(node) }
    }

    /// Takes one step towards values for the node's data children. False if they can have them.
    pub(in super::super) fn data_rules(&mut self, parent: NodeId) -> Applied<bool> {
        let mut children: SmallVec<[NodeId; 4]> =
            self.graph().edges(parent).filter(|edge| edge.role.is_data()).map(|edge| edge.to).collect();
        children.sort_unstable();
        children.dedup();
        let data: Vec<Datum> = children.into_iter().map(|child| self.datum(child)).collect();
        if let Some(datum) = data.iter().find(|datum| !datum.has_values_for(datum.multiplicity)) {
            return self.too_few_values(parent, datum).map(|()| true);
        }
        let contested = self.contested(data)?;
        if let Some(clique) = self.overfull_clique(&contested) {
            return self.too_few_values_together(parent, &clique).map(|()| true);
        }
        if let Some(proxy) = contested.iter().find(|datum| datum.multiplicity > 1) {
            return self.split(proxy.node, 1).map(|()| true);
        }
        if self.unequal_value_rule(&contested) {
            return Ok(true);
        }
        let open = contested.iter().filter(|datum| datum.only_value().is_none());
        Ok(open.min_by_key(|datum| datum.values.count(u64::MAX)).map(|datum| self.value_rule(datum)).is_some())
    }

    /// Leaves out, again and again, the nodes with a value to spare for each that they differ from. Those can be
    /// served last, as in colouring a graph.
    fn contested(&mut self, mut data: Vec<Datum>) -> Applied<Vec<Datum>> {
        loop {
            self.spend(data.len() * data.len())?;
            let is_easy = |datum: &Datum| {
                let rivals = data.iter().filter(|other| self.view().inequality(datum.node, other.node).is_some());
                datum.has_values_for(datum.multiplicity + rivals.map(|rival| rival.multiplicity).sum::<u64>())
            };
            let (before, mut easy) = (data.len(), data.iter().map(is_easy).collect::<Vec<_>>().into_iter());
            data.retain(|_| easy.next() == Some(false));
            if data.len() == before || data.is_empty() {
                return Ok(data);
            }
        }
    }

    /// A clash: a node has fewer values than members. It blames as few of the node's constraints as will do.
    fn too_few_values(&mut self, parent: NodeId, datum: &Datum) -> Applied {
        let mut blamed: Vec<EntryId> = self.view().constraints(datum.node).collect();
        blamed.sort_unstable();
        for place in (0..blamed.len()).rev() {
            let without = blamed[..place].iter().chain(&blamed[place + 1..]).copied();
            if self.view().values_under(without).count(datum.multiplicity) < datum.multiplicity {
                blamed.remove(place);
            }
        }
        blamed.push(self.graph()[datum.node].birth);
        self.clash_by_count(parent, &[datum.node], blamed)
    }

    /// Pairwise different nodes that have fewer values between them than they need.
    fn overfull_clique(&self, data: &[Datum]) -> Option<Vec<NodeId>> {
        let mut sorted: Vec<&Datum> = data.iter().filter(|datum| datum.only_value().is_none()).collect();
        sorted.sort_by_key(|datum| datum.values.count(u64::MAX));
        let (mut clique, mut union, mut needed) = (Vec::new(), None::<ValueSet>, 0);
        for datum in sorted {
            if clique.iter().all(|&member| self.view().inequality(member, datum.node).is_some()) {
                clique.push(datum.node);
                needed += datum.multiplicity;
                let all = union.take().map_or_else(|| datum.values.clone(), |others| others.union(&datum.values));
                if union.insert(all).count(needed) < needed {
                    return Some(clique);
                }
            }
        }
        None
    }

    fn too_few_values_together(&mut self, parent: NodeId, clique: &[NodeId]) -> Applied {
        let (view, mut premises) = (self.view(), Vec::new());
        for (place, &node) in clique.iter().enumerate() {
            premises.extend(view.constraints(node).chain([view.graph[node].birth]));
            premises.extend(clique[..place].iter().filter_map(|&other| view.inequality(node, other)).flatten());
        }
        self.clash_by_count(parent, clique, premises)
    }

    /// `x ≠ y`, and `y` can only have the value `v ⟹ x` has not. False if that adds nothing.
    fn unequal_value_rule(&mut self, data: &[Datum]) -> bool {
        let fixed: Vec<(NodeId, Value)> =
            data.iter().filter_map(|datum| Some((datum.node, datum.only_value()?))).collect();
        for datum in data {
            for (other, value) in fixed.iter().filter(|(_, value)| datum.values.contains(value)) {
                if let Some(inequality) = self.view().inequality(datum.node, *other) {
                    let reasons: Vec<EntryId> = self.view().constraints(*other).chain(inequality).collect();
                    let value = self.branch.graph.number_of(value);
                    self.add_value(datum.node, value, false, &reasons);
                    return true;
                }
            }
        }
        false
    }

    /// The value rule: `x` has finitely many values left, among them `v ⟹ x` has `v | x` has not.
    pub(super) fn value_rule(&mut self, datum: &Datum) {
        let value = self.branch.graph.number_of(&datum.values.values(1)[0]);
        self.decide(|this| this.add_value(datum.node, value, true, &[]));
    }
}
