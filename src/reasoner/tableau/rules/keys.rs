//! Keys: named individuals of a class are equal if they share a named value of each of the key's roles.
//!
//! The rule runs on an otherwise complete graph. A data node with more values than the graph has data nodes is given
//! one that no other node has; any other data node's value is decided first.

use rustc_hash::FxHashMap;

use crate::reasoner::compile::{Key, Lit};
use crate::reasoner::datatypes::Value;
use crate::reasoner::tableau::graph::{EntryId, List, NodeId};
use crate::reasoner::tableau::state::{Applied, Tableau};

#[derive(Clone, PartialEq, Eq, Hash)]
enum KeyValue {
    /// The mark of a named individual.
    Individual(Lit),
    Data(Value),
}

/// That an individual has a value for one role of a key.
struct Cell {
    value: KeyValue,
    reasons: Vec<EntryId>,
}

/// A named individual's values, for each role of a key.
struct Row {
    /// The entry of its nominal.
    name: EntryId,
    columns: Vec<Vec<Cell>>,
}

/// Two named individuals that share a value of each role.
struct Agreement {
    nodes: [NodeId; 2],
    reasons: Vec<EntryId>,
}

impl Row {
    /// If two rows share a value of each role, the reasons.
    fn agreement(&self, other: &Row) -> Option<Vec<EntryId>> {
        let mut reasons = vec![self.name, other.name];
        for (own, others) in self.columns.iter().zip(&other.columns) {
            let shared =
                own.iter().find_map(|one| Some([one, others.iter().find(|other| other.value == one.value)?]))?;
            reasons.extend(shared.iter().flat_map(|cell| &cell.reasons));
        }
        Some(reasons)
    }
}

impl Tableau<'_> {
    /// Takes one step towards meeting the keys. False if they are all met.
    pub(in super::super) fn key_rules(&mut self) -> Applied<bool> {
        for key in &self.theory.program.keys {
            let Some(agreements) = self.agreements(key)? else { return Ok(true) };
            if !agreements.is_empty() {
                return self.key_rule(key, agreements).map(|()| true);
            }
        }
        Ok(false)
    }

    /// The key rule, for named `x` and `y` that agree on a key of `C`: `x : C, y : C ⟹ x = y`. Where the class is
    /// undecided, `x : ¬C | x : C` comes first.
    fn key_rule(&mut self, key: &Key, agreements: Vec<Agreement>) -> Applied {
        let (before, mut undecided) = (self.graph().trail().end(), None);
        for Agreement { nodes, mut reasons } in agreements {
            if let Some(&node) = nodes.iter().find(|&&node| !self.graph().has(node, key.class)) {
                undecided = Some(node);
            } else if nodes.iter().all(|&node| self.graph()[node].is_alive()) {
                reasons.extend(nodes.iter().filter_map(|&node| self.graph().find(node, key.class)));
                self.merge(nodes, &reasons)?;
            }
        }
        if let Some(node) = undecided.filter(|_| self.graph().trail().end() == before) {
            self.decide_fact(node, !key.class);
        }
        Ok(())
    }

    /// For each named individual that may be in the key's class, an earlier one that it agrees with, if there is one.
    /// `None` if a value had to be decided first.
    fn agreements(&mut self, key: &Key) -> Applied<Option<Vec<Agreement>>> {
        let (program, graph) = (self.theory.program, self.graph());
        let named = (program.individual_names.len() as u32).min(graph.individuals());
        let data_nodes = graph.living_nodes().filter(|&node| graph[node].is_data);
        let plenty = 1 + data_nodes.map(|node| u64::from(self.branch.counting.multiplicity(node))).sum::<u64>();
        let mut rows: FxHashMap<NodeId, Row> = FxHashMap::default();
        // By a value of the first role.
        let mut holders: FxHashMap<Option<KeyValue>, Vec<NodeId>> = FxHashMap::default();
        let mut agreements = Vec::new();
        for individual in 0..named {
            let node = self.graph().survivor(NodeId(individual));
            if rows.contains_key(&node) || !self.graph().has(node, key.trigger) || self.graph().has(node, !key.class) {
                continue;
            }
            let Some(columns) = self.columns(key, node, plenty)? else { return Ok(None) };
            let name =
                self.graph().find(node, program.nominals[individual as usize]).expect("a merge passes on the nominals");
            let row = Row { name, columns };
            let firsts = row.columns.first().map(|first| first.iter().map(|cell| Some(cell.value.clone())).collect());
            for first in firsts.unwrap_or_else(|| vec![None]) {
                let others = holders.entry(first).or_default();
                let agreement = |&other: &NodeId| {
                    Some(Agreement { nodes: [node, other], reasons: rows.get(&other)?.agreement(&row)? })
                };
                agreements.extend(others.iter().find_map(agreement));
                self.spend(1 + others.len())?;
                others.push(node);
            }
            rows.insert(node, row);
        }
        Ok(Some(agreements))
    }

    /// `None` if a value had to be decided first.
    fn columns(&mut self, key: &Key, node: NodeId, plenty: u64) -> Applied<Option<Vec<Vec<Cell>>>> {
        let mut columns = Vec::new();
        for marks in &key.marks {
            let held = self.graph().facts(node, List::Plain).filter(|fact| marks.binary_search(&fact.lit).is_ok());
            columns.push(
                held.map(|mark| Cell { value: KeyValue::Individual(mark.lit), reasons: vec![mark.entry] }).collect(),
            );
        }
        for &role in &key.data_roles {
            let mut cells = Vec::new();
            for edge in self.view().edges_by(node, role).collect::<Vec<_>>() {
                let datum = self.datum(edge.to);
                if datum.only_value().is_some() {
                    let reasons: Vec<_> = self.view().constraints(edge.to).chain([edge.entry]).collect();
                    let cell = |value| Cell { value: KeyValue::Data(value), reasons: reasons.clone() };
                    cells.extend(datum.values.identities().into_iter().map(cell));
                } else if !datum.has_values_for(plenty) {
                    if datum.multiplicity > 1 {
                        self.split(edge.to, 1)?
                    } else {
                        self.value_rule(&datum)
                    }
                    return Ok(None);
                }
            }
            columns.push(cells);
        }
        Ok(Some(columns))
    }
}
