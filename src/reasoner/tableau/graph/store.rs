//! The graph's state, the ways to change it, and the one way to undo them.

use rustc_hash::FxHashMap;

use super::labels::Labels;
use super::node::{Life, List, Node, Place};
use super::trail::{EntryId, NodeId, Statement, Trail};
use crate::reasoner::datatypes::Value;
use crate::reasoner::invariant;
use crate::reasoner::tableau::undo::UndoLog;

/// A change that is no statement.
#[derive(Clone, Copy)]
enum Change {
    Died(NodeId),
    Expanded(EntryId),
    Home(u32),
}

#[derive(Clone, Default)]
pub struct Graph {
    pub(super) trail: Trail,
    pub(super) nodes: Vec<Node>,
    pub(super) labels: Labels,
    changes: UndoLog<Change>,
    /// The first entry of each decision level.
    pub(super) levels: Vec<EntryId>,
    /// The number of entries, from the first on, that have had their deterministic rules applied.
    propagated: u32,
    /// The first nodes are the ontology's individuals, by number.
    pub(super) individuals: u32,
    /// The nodes of all other individuals.
    pub(super) homes: FxHashMap<u32, NodeId>,
    /// The data values that [`Statement::Value`] numbers.
    pub(super) values: Vec<Value>,
    /// The oldest blockable node that has changed since [`Self::forget_changes`].
    pub(super) oldest_changed: u32,
    births: u64,
}

impl Graph {
    pub fn bytes(&self) -> usize {
        self.trail.bytes() + self.labels.bytes() + size_of_val(&*self.nodes) + self.changes.bytes()
    }

    pub fn add_node(&mut self, place: Place, reason: EntryId) -> NodeId {
        let node = NodeId(self.nodes.len() as u32);
        let birth = self.trail.push(Statement::Birth { node }, EntryId::NONE, &[reason]);
        if let Place::Child { parent, .. } = place {
            invariant!(self.nodes[parent.index()].is_alive() && !self.nodes[parent.index()].is_data);
            self.nodes[parent.index()].may_have_children = true;
        }
        self.births += 1;
        self.nodes.push(Node::new(place, birth, self.births));
        node
    }

    /// Says that the nodes so far are the ontology's individuals.
    pub fn close_individuals(&mut self) {
        self.individuals = self.nodes.len() as u32;
    }

    /// Puts a statement on the trail and into a list of its subject.
    #[inline]
    pub fn record(&mut self, statement: Statement, list: List, reasons: &[EntryId]) -> EntryId {
        invariant!(statement.nodes().iter().all(|node| self.nodes[node.index()].is_alive()));
        self.note_change(statement.subject());
        let node = &mut self.nodes[statement.subject().index()];
        let entry = self.trail.push(statement, node.heads[list as usize], reasons);
        node.heads[list as usize] = entry;
        match statement {
            Statement::Fact { lit, .. } => self.labels.insert(&mut node.label, lit, entry),
            Statement::Edge { .. } => node.degree += 1,
            _ => {}
        }
        entry
    }

    /// Puts on the trail that two nodes are one. [`Self::retire`] must follow.
    pub fn record_merge(&mut self, from: NodeId, into: NodeId, reasons: &[EntryId]) -> EntryId {
        invariant!(from != into && self.nodes[into.index()].rank <= self.nodes[from.index()].rank);
        self.trail.push(Statement::Merge { from, into }, EntryId::NONE, reasons)
    }

    /// Takes a merged node out of the graph, and prunes the tree below it.
    pub fn retire(&mut self, merged: NodeId, merge: EntryId) {
        self.end_life(merged, Life::Merged(merge));
        let mut open = vec![merged];
        while let Some(parent) = open.pop() {
            let mut next = self.nodes[parent.index()].heads[List::Edges as usize];
            while let Statement::Edge { to, .. } = self.trail[next].statement {
                // A neighbour loses this edge, and may not gain another in its place.
                self.note_change(to);
                if self.nodes[to.index()].is_alive() && self.nodes[to.index()].parent() == parent {
                    self.end_life(to, Life::Pruned);
                    open.push(to);
                }
                next = self.trail[next].next;
            }
        }
    }

    fn end_life(&mut self, node: NodeId, life: Life) {
        self.note_change(node);
        self.nodes[node.index()].life = life;
        self.changes.push(Change::Died(node));
    }

    #[inline]
    fn note_change(&mut self, node: NodeId) {
        if !self.nodes[node.index()].is_root() {
            self.oldest_changed = self.oldest_changed.min(node.0);
        }
    }

    pub fn forget_changes(&mut self) {
        self.oldest_changed = u32::MAX;
    }

    pub fn set_expanded(&mut self, fact: EntryId) {
        self.trail.entry_mut(fact).is_expanded = true;
        self.changes.push(Change::Expanded(fact));
    }

    pub fn set_home(&mut self, individual: u32, node: NodeId) {
        self.homes.insert(individual, node);
        self.changes.push(Change::Home(individual));
    }

    /// The number by which statements name a data value.
    pub fn number_of(&mut self, value: &Value) -> u32 {
        self.values.iter().position(|known| known == value).unwrap_or_else(|| {
            self.values.push(value.clone());
            self.values.len() - 1
        }) as u32
    }

    fn first_unpropagated(&self) -> EntryId {
        EntryId(EntryId::FIRST.0 + self.propagated)
    }

    /// The oldest entry that has not had its deterministic rules applied. It now counts as having had them.
    #[inline]
    pub fn next_unpropagated(&mut self) -> Option<EntryId> {
        let entry = Some(self.first_unpropagated()).filter(|&entry| entry < self.trail.end())?;
        self.propagated += 1;
        Some(entry)
    }

    /// Every entry must have been propagated, or backtracking to here would lose consequences.
    pub fn open_level(&mut self) {
        invariant!(self.first_unpropagated() == self.trail.end());
        self.levels.push(self.trail.end());
        self.changes.open_level();
    }

    /// Makes the first entry of the newest level that level's decision.
    pub fn mark_decision(&mut self, entry: EntryId) {
        invariant!(self.levels.last() == Some(&entry));
        let entry = self.trail.entry_mut(entry);
        (entry.is_decision, entry.level) = (true, self.levels.len() as u32);
    }

    /// Turns all that was given after the first `kept` levels into decisions, so that nothing since then is certain.
    pub fn make_hypothetical(&mut self, kept: usize) {
        for id in (self.levels[kept].0..self.trail.end().0).map(EntryId) {
            let is_given = self.trail.reasons(id).contains(&EntryId::GIVEN);
            let entry = self.trail.entry_mut(id);
            entry.is_decision |= is_given;
            entry.level = entry.level.max(kept as u32 + 1);
        }
    }

    /// Undoes all but the first `kept` levels.
    pub fn backtrack(&mut self, kept: usize) {
        let Some(&start) = self.levels.get(kept) else { return };
        self.levels.truncate(kept);
        for change in self.changes.backtrack(kept) {
            match change {
                Change::Died(node) => self.nodes[node.index()].life = Life::Alive,
                Change::Expanded(fact) => self.trail.entry_mut(fact).is_expanded = false,
                Change::Home(individual) => _ = self.homes.remove(&individual),
            }
        }
        while let Some(entry) = self.trail.pop_after(start) {
            let (node, id) = (&mut self.nodes[entry.statement.subject().index()], self.trail.end());
            node.heads.iter_mut().for_each(|head| *head = if *head == id { entry.next } else { *head });
            match entry.statement {
                Statement::Birth { .. } => _ = self.nodes.pop(),
                Statement::Fact { lit, .. } => self.labels.remove(&mut node.label, lit),
                Statement::Edge { .. } => node.degree -= 1,
                _ => {}
            }
        }
        self.propagated = start.0 - EntryId::FIRST.0;
    }
}
