//! The trail: every statement that the search holds true, in order, each with its reasons.

use std::ops::Index;

use crate::reasoner::compile::{Lit, RoleId};

/// A node, by the order of birth.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct NodeId(pub u32);

impl NodeId {
    pub const NONE: NodeId = NodeId(u32::MAX);

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A position on the trail.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct EntryId(pub(super) u32);

impl EntryId {
    /// Ends a list. As a reason it is none.
    pub const NONE: EntryId = EntryId(0);
    /// As a reason: the question, an assertion, or certain entries that go unnamed. An entry without this among its
    /// reasons follows from them and the TBox.
    pub const GIVEN: EntryId = EntryId(1);
    /// The first entry that holds a statement.
    pub const FIRST: EntryId = EntryId(2);

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Statement {
    /// The node stands for an element: for a blockable node, one of those that its `≥` fact asks for.
    Birth {
        node: NodeId,
    },
    Fact {
        node: NodeId,
        lit: Lit,
    },
    /// Edges come in pairs, one for each direction.
    Edge {
        from: NodeId,
        role: RoleId,
        to: NodeId,
    },
    /// Two nodes in one group are different. A group is named by its `≥` fact, or else by its first member's entry.
    Member {
        node: NodeId,
        group: EntryId,
    },
    /// A data node has, or has not, the value with this number.
    Value {
        node: NodeId,
        value: u32,
        holds: bool,
    },
    Merge {
        from: NodeId,
        into: NodeId,
    },
}

impl Statement {
    /// The nodes that the statement speaks of.
    #[inline]
    pub fn nodes(self) -> [NodeId; 2] {
        use Statement::*;
        match self {
            Birth { node } | Fact { node, .. } | Member { node, .. } | Value { node, .. } => [node; 2],
            Edge { from, to, .. } => [from, to],
            Merge { from, into } => [from, into],
        }
    }

    /// The node in whose lists the statement stands.
    #[inline]
    pub fn subject(self) -> NodeId {
        let [subject, _] = self.nodes();
        subject
    }

    pub fn is_fact(self) -> bool {
        matches!(self, Statement::Fact { .. })
    }
}

#[derive(Clone, Copy)]
pub struct Entry {
    pub statement: Statement,
    /// Whether it was assumed, and does not follow from its reasons.
    pub is_decision: bool,
    /// For a `≥` fact: its successors exist.
    pub is_expanded: bool,
    /// The level of the last decision that it rests on. At zero it is *certain*: it holds in every model.
    pub level: u32,
    /// The entry before it in its node's list.
    pub(super) next: EntryId,
    reasons_end: u32,
}

impl Entry {
    fn new(statement: Statement, level: u32, next: EntryId, reasons_end: usize) -> Entry {
        Entry { statement, is_decision: false, is_expanded: false, level, next, reasons_end: reasons_end as u32 }
    }
}

/// Invariant: an entry's reasons come before it.
#[derive(Clone)]
pub struct Trail {
    entries: Vec<Entry>,
    reasons: Vec<EntryId>,
}

impl Default for Trail {
    fn default() -> Trail {
        let unused = Entry::new(Statement::Birth { node: NodeId::NONE }, 0, EntryId::NONE, 0);
        Trail { entries: vec![unused; EntryId::FIRST.index()], reasons: Vec::new() }
    }
}

impl Trail {
    /// The position of the next entry.
    #[inline]
    pub fn end(&self) -> EntryId {
        EntryId(self.entries.len() as u32)
    }

    /// The entries from `start` on.
    pub fn since(&self, start: EntryId) -> impl Iterator<Item = (EntryId, Statement)> + Clone {
        (start.0..).map(EntryId).zip(self.entries[start.index()..].iter().map(|entry| entry.statement))
    }

    #[inline]
    pub fn reasons(&self, id: EntryId) -> &[EntryId] {
        &self.reasons[self.entries[id.index() - 1].reasons_end as usize..self[id].reasons_end as usize]
    }

    /// The number of entries that it has room for.
    pub fn capacity(&self) -> usize {
        self.entries.capacity()
    }

    pub(super) fn bytes(&self) -> usize {
        size_of_val(&*self.entries) + size_of_val(&*self.reasons)
    }

    #[inline]
    pub(super) fn push(&mut self, statement: Statement, next: EntryId, reasons: &[EntryId]) -> EntryId {
        let (id, mut level) = (self.end(), 0);
        for &reason in reasons.iter().filter(|&&reason| reason != EntryId::NONE) {
            level = level.max(self[reason].level);
            self.reasons.push(reason);
        }
        self.entries.push(Entry::new(statement, level, next, self.reasons.len()));
        id
    }

    /// Takes off the last entry, unless the trail ends at `end` already.
    #[inline]
    pub(super) fn pop_after(&mut self, end: EntryId) -> Option<Entry> {
        let entry = if self.end() > end { self.entries.pop() } else { None }?;
        self.reasons.truncate(self.entries[self.entries.len() - 1].reasons_end as usize);
        Some(entry)
    }

    #[inline]
    pub(super) fn entry_mut(&mut self, id: EntryId) -> &mut Entry {
        &mut self.entries[id.index()]
    }
}

impl Index<EntryId> for Trail {
    type Output = Entry;

    #[inline]
    fn index(&self, id: EntryId) -> &Entry {
        &self.entries[id.index()]
    }
}
