//! The trail: everything that the search holds true, in order, each with its reasons.

use std::ops::{Index, IndexMut};

use crate::reasoner::compile::{Lit, RoleId};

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
pub struct EntryId(pub u32);

impl EntryId {
    /// Ends a list. As a reason it is none.
    pub const NONE: EntryId = EntryId(0);
    /// As a reason: the question, an assertion, or certain entries that go unnamed. An entry without this among its
    /// reasons follows from them for any nodes.
    pub const GIVEN: EntryId = EntryId(1);

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Birth(NodeId),
    Fact(NodeId, Lit),
    /// Edges come in pairs, one for each direction.
    Edge(NodeId, RoleId, NodeId),
    /// Two nodes in one group are different. A group is named by its `≥` fact, or else by its first member's entry.
    Member(NodeId, EntryId),
    /// A data node has, or has not, the value with this number.
    Value(NodeId, u32, bool),
    /// The first node is the second.
    Merge(NodeId, NodeId),
}

impl Event {
    /// The nodes that the event speaks of.
    pub fn nodes(self) -> [NodeId; 2] {
        match self {
            Event::Birth(node) | Event::Fact(node, _) | Event::Member(node, _) | Event::Value(node, ..) => [node; 2],
            Event::Edge(from, _, to) | Event::Merge(from, to) => [from, to],
        }
    }
}

#[derive(Clone, Copy)]
pub struct Entry {
    pub event: Event,
    pub is_chosen: bool,
    /// For a `≥` fact: its successors exist.
    pub is_expanded: bool,
    /// The level of the last choice that it rests on. At zero it is *certain*: it holds in every model.
    pub depth: u32,
    /// The entry before it in its node's list.
    pub next: EntryId,
    reasons_end: u32,
}

#[derive(Clone)]
pub struct Trail {
    entries: Vec<Entry>,
    reasons: Vec<EntryId>,
}

impl Default for Trail {
    fn default() -> Trail {
        let event = Event::Birth(NodeId::NONE);
        let unused =
            Entry { event, is_chosen: false, is_expanded: false, depth: 0, next: EntryId::NONE, reasons_end: 0 };
        Trail { entries: vec![unused; 2], reasons: Vec::new() }
    }
}

impl Trail {
    /// The position of the next entry.
    #[inline]
    pub fn end(&self) -> EntryId {
        EntryId(self.entries.len() as u32)
    }

    pub fn capacity(&self) -> usize {
        self.entries.capacity()
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&*self.entries) + size_of_val(&*self.reasons)
    }

    #[inline]
    pub fn push(&mut self, event: Event, next: EntryId, reasons: &[EntryId]) -> EntryId {
        let mut depth = 0;
        for &reason in reasons.iter().filter(|&&reason| reason != EntryId::NONE) {
            depth = depth.max(self[reason].depth);
            self.reasons.push(reason);
        }
        let reasons_end = self.reasons.len() as u32;
        self.entries.push(Entry { event, is_chosen: false, is_expanded: false, depth, next, reasons_end });
        EntryId(self.entries.len() as u32 - 1)
    }

    /// Takes off the last entry, unless the trail ends at `end` already.
    #[inline]
    pub fn pop_after(&mut self, end: EntryId) -> Option<Entry> {
        let entry = if self.end() > end { self.entries.pop() } else { None }?;
        self.reasons.truncate(self.entries[self.entries.len() - 1].reasons_end as usize);
        Some(entry)
    }

    #[inline]
    pub fn reasons(&self, id: EntryId) -> &[EntryId] {
        &self.reasons[self.entries[id.index() - 1].reasons_end as usize..self[id].reasons_end as usize]
    }

    /// The entries of a list, the newest first.
    #[inline]
    pub fn list(&self, mut id: EntryId) -> impl Iterator<Item = (EntryId, Event)> + Clone {
        std::iter::from_fn(move || {
            let this = std::mem::replace(&mut id, EntryId::NONE);
            (this != EntryId::NONE).then(|| {
                id = self[this].next;
                (this, self[this].event)
            })
        })
    }
}

impl Index<EntryId> for Trail {
    type Output = Entry;

    #[inline]
    fn index(&self, id: EntryId) -> &Entry {
        &self.entries[id.index()]
    }
}

impl IndexMut<EntryId> for Trail {
    #[inline]
    fn index_mut(&mut self, id: EntryId) -> &mut Entry {
        &mut self.entries[id.index()]
    }
}
