//! Keys: named individuals of a class are equal if they share a named value of each of the key's roles.
//!
//! The rule runs on an otherwise complete graph. A data node with more values than the graph needs is given one that
//! no other node has; any other data node's value is chosen.

use rustc_hash::FxHashMap;

use super::graph::List;
use super::state::{Applied, Tableau};
use super::trail::{EntryId, NodeId};
use crate::reasoner::compile::{Key, Lit};
use crate::reasoner::datatypes::Value;

#[derive(Clone, PartialEq, Eq, Hash)]
enum KeyValue {
    Individual(Lit),
    Data(Value),
}

/// For each role of a key, a node's values with their reasons.
type Row = Vec<Vec<(KeyValue, Vec<EntryId>)>>;

impl Tableau<'_> {
    /// Takes one step towards meeting the keys. False if they are all met.
    pub(super) fn key_rules(&mut self) -> Applied<bool> {
        for key in &self.program.keys {
            if self.key_rule(key)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn key_rule(&mut self, key: &Key) -> Applied<bool> {
        let named = (self.program.individual_names.len() as u32).min(self.graph.individuals);
        let plenty =
            self.graph.nodes.iter().filter(|node| node.is_data).map(|node| u64::from(node.standing.count)).sum::<u64>()
                + 1;
        let mut rows: FxHashMap<NodeId, (EntryId, Row)> = FxHashMap::default();
        let mut holders: FxHashMap<Option<KeyValue>, Vec<NodeId>> = FxHashMap::default();
        let mut pairs = Vec::new();
        for individual in 0..named {
            let node = self.graph.representative(NodeId(individual));
            if rows.contains_key(&node) || !self.graph.has(node, key.trigger) || self.graph.has(node, !key.class) {
                continue;
            }
            let Some(row) = self.row(key, node, plenty)? else { return Ok(true) };
            let is_named = self.graph.find(node, self.program.nominals[individual as usize]).unwrap_or_default();
            let firsts: Vec<_> =
                row.first().map_or(vec![None], |first| first.iter().map(|value| Some(value.0.clone())).collect());
            for first in firsts {
                let others = holders.entry(first).or_default();
                let agreement = |other: &NodeId| {
                    Some((*other, rows.get(other).and_then(|(is_named, known)| agree(*is_named, known, &row))?))
                };
                if let Some((other, mut reasons)) = others.iter().find_map(agreement) {
                    reasons.push(is_named);
                    pairs.push(([node, other], reasons));
                }
                self.spend(1 + others.len())?;
                others.push(node);
            }
            rows.insert(node, (is_named, row));
        }
        let has_work = !pairs.is_empty();
        let mut undecided = None;
        let before = self.graph.trail.end();
        for (nodes, mut reasons) in pairs {
            if let Some(&node) = nodes.iter().find(|&&node| !self.graph.has(node, key.class)) {
                undecided = Some(node);
            } else if nodes.iter().all(|&node| self.graph[node].is_alive()) {
                reasons.extend(nodes.iter().filter_map(|&node| self.graph.find(node, key.class)));
                let merge = self.graph.trail.push(self.merger(nodes[0], nodes[1]), EntryId::NONE, &reasons);
                self.carry_out(merge)?;
            }
        }
        if let Some(node) = undecided.filter(|_| self.graph.trail.end() == before) {
            self.choose(node, !key.class);
        }
        Ok(has_work)
    }

    /// `None` if a value had to be chosen first.
    fn row(&mut self, key: &Key, node: NodeId, plenty: u64) -> Applied<Option<Row>> {
        let mut row = Row::new();
        for marks in &key.marks {
            let held = self.graph.facts(node, List::Plain).filter(|fact| marks.binary_search(&fact.1).is_ok());
            row.push(held.map(|(fact, mark)| (KeyValue::Individual(mark), vec![fact])).collect());
        }
        for &role in &key.data_roles {
            let edges: Vec<_> =
                self.graph.edges(node).filter(|edge| self.program.roles().implies(edge.1, role)).collect();
            let mut values = Vec::new();
            for (edge, _, child) in edges {
                let datum = self.datum(child);
                if let Some(value) = datum.only_value() {
                    values.push((KeyValue::Data(value), self.constraints(child).chain([edge]).collect()));
                } else if datum.values.count(plenty) < plenty {
                    if self.graph[child].standing.count > 1 {
                        self.split(child, 1)?;
                    } else {
                        self.choose_value(&datum);
                    }
                    return Ok(None);
                }
            }
            row.push(values);
        }
        Ok(Some(row))
    }
}

/// If two rows share a value of each role, the reasons, with `is_named` among them.
fn agree(is_named: EntryId, first: &Row, second: &Row) -> Option<Vec<EntryId>> {
    let mut reasons = vec![is_named];
    for (own, others) in first.iter().zip(second) {
        let (one, other) = own.iter().find_map(|one| Some((one, others.iter().find(|other| other.0 == one.0)?)))?;
        reasons.extend(one.1.iter().chain(&other.1));
    }
    Some(reasons)
}
