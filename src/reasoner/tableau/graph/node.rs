//! One node of the completion graph.

use super::labels::Label;
use super::trail::{EntryId, NodeId};

/// The lists into which a node's entries are sorted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum List {
    /// The facts that belong to no other list.
    Plain,
    Disjunctions,
    Universals,
    AtLeast,
    AtMost,
    Edges,
    Groups,
    Values,
}

impl List {
    pub const FACTS: [List; 5] = [List::Plain, List::Disjunctions, List::Universals, List::AtLeast, List::AtMost];
}

/// Where a new node stands.
#[derive(Clone, Copy)]
pub enum Place {
    /// The root of an individual.
    Individual,
    /// The root of the element under test.
    Element,
    /// A root that the NI rule makes to stand for a blockable node.
    Alias { of: NodeId, rank: u32 },
    /// A blockable node.
    Child { parent: NodeId, is_data: bool },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Life {
    Alive,
    /// By this entry.
    Merged(EntryId),
    /// An ancestor was merged.
    Pruned,
}

const BLOCKABLE: u32 = u32::MAX;

#[derive(Clone)]
pub struct Node {
    pub label: Label,
    pub(super) heads: [EntryId; 8],
    pub(super) life: Life,
    /// A node merges into one of lower rank. Individuals have rank zero, and blockable nodes the highest.
    pub rank: u32,
    /// The node that its meaning depends on: a child's parent, or the node that an alias stands for.
    pub origin: NodeId,
    pub birth: EntryId,
    /// Tells it from earlier nodes with the same id.
    pub serial: u64,
    /// The number of its edges, those to dead nodes included.
    pub degree: u32,
    pub is_data: bool,
    /// False only if it has no children.
    pub may_have_children: bool,
}

impl Node {
    pub(super) fn new(place: Place, birth: EntryId, serial: u64) -> Node {
        let (rank, origin, is_data) = match place {
            Place::Individual => (0, NodeId::NONE, false),
            Place::Element => (1, NodeId::NONE, false),
            Place::Alias { of, rank } => (rank, of, false),
            Place::Child { parent, is_data } => (BLOCKABLE, parent, is_data),
        };
        let (label, heads) = Default::default();
        Node {
            label,
            heads,
            life: Life::Alive,
            rank,
            origin,
            birth,
            serial,
            degree: 0,
            is_data,
            may_have_children: false,
        }
    }

    #[inline]
    pub fn has_any(&self, list: List) -> bool {
        self.heads[list as usize] != EntryId::NONE
    }

    /// The node's newest entry.
    pub fn last_change(&self) -> EntryId {
        self.heads.into_iter().fold(self.birth, Ord::max)
    }

    #[inline]
    pub fn is_alive(&self) -> bool {
        self.life == Life::Alive
    }

    #[inline]
    pub fn is_root(&self) -> bool {
        self.rank != BLOCKABLE
    }

    /// [`NodeId::NONE`] for a root.
    #[inline]
    pub fn parent(&self) -> NodeId {
        if self.is_root() { NodeId::NONE } else { self.origin }
    }
}
