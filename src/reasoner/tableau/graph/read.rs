//! What can be read from the graph without knowing the ontology.

use std::iter::{from_fn, successors};
use std::ops::Index;

use super::node::{Life, List, Node};
use super::store::Graph;
use super::trail::{Entry, EntryId, NodeId, Statement, Trail};
use crate::reasoner::compile::{Lit, RoleId};
use crate::reasoner::datatypes::Value;

/// What a label says of a concept.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Truth {
    /// It has the concept, by this entry.
    True(EntryId),
    /// It has the complement, by this entry.
    False(EntryId),
    Unknown,
}

/// A concept in a label.
#[derive(Clone, Copy)]
pub struct Fact {
    pub entry: EntryId,
    pub lit: Lit,
}

/// An edge, seen from its start.
#[derive(Clone, Copy)]
pub struct Edge {
    pub entry: EntryId,
    pub role: RoleId,
    pub to: NodeId,
}

/// That a node is in a group of pairwise different nodes.
#[derive(Clone, Copy)]
pub struct Membership {
    pub entry: EntryId,
    pub group: EntryId,
}

/// A node that another has become, by this merge.
#[derive(Clone, Copy)]
pub struct Heir {
    pub node: NodeId,
    pub merge: EntryId,
}

/// A place in one of a node's lists. It goes from new entries to old, so a rule can add more while it reads them.
#[derive(Clone, Copy)]
pub struct Cursor(EntryId);

impl Cursor {
    #[inline]
    fn advance(&mut self, graph: &Graph) -> (EntryId, Statement) {
        let Entry { statement, next, .. } = graph[self.0];
        (std::mem::replace(&mut self.0, next), statement)
    }

    #[inline]
    pub fn next_fact(&mut self, graph: &Graph) -> Option<Fact> {
        let (entry, Statement::Fact { lit, .. }) = self.advance(graph) else { return None };
        Some(Fact { entry, lit })
    }

    /// The next edge to a living node.
    #[inline]
    pub fn next_edge(&mut self, graph: &Graph) -> Option<Edge> {
        while let (entry, Statement::Edge { role, to, .. }) = self.advance(graph) {
            if graph[to].is_alive() {
                return Some(Edge { entry, role, to });
            }
        }
        None
    }
}

impl Index<NodeId> for Graph {
    type Output = Node;

    #[inline]
    fn index(&self, node: NodeId) -> &Node {
        &self.nodes[node.index()]
    }
}

impl Index<EntryId> for Graph {
    type Output = Entry;

    #[inline]
    fn index(&self, entry: EntryId) -> &Entry {
        &self.trail[entry]
    }
}

impl Graph {
    #[inline]
    pub fn trail(&self) -> &Trail {
        &self.trail
    }

    /// The id of the next node.
    #[inline]
    pub fn end(&self) -> NodeId {
        NodeId(self.nodes.len() as u32)
    }

    /// The nodes from `first` on, dead ones included.
    pub fn nodes_from(&self, first: NodeId) -> impl DoubleEndedIterator<Item = NodeId> + Clone + use<> {
        (first.0..self.end().0).map(NodeId)
    }

    pub fn living_nodes(&self) -> impl Iterator<Item = NodeId> {
        self.nodes_from(NodeId(0)).filter(|&node| self[node].is_alive())
    }

    /// The first entry of each decision level.
    pub fn levels(&self) -> &[EntryId] {
        &self.levels
    }

    /// How many of the ontology's individuals the graph has: all or none.
    pub fn individuals(&self) -> u32 {
        self.individuals
    }

    pub fn value(&self, number: u32) -> &Value {
        &self.values[number as usize]
    }

    /// The oldest blockable node that has gained an entry, lost a neighbour or died since [`Self::forget_changes`].
    pub fn oldest_changed(&self) -> NodeId {
        NodeId(self.oldest_changed)
    }

    #[inline(always)]
    pub fn truth(&self, node: NodeId, lit: Lit) -> Truth {
        match self.labels.get(&self[node].label, lit) {
            slot if slot.lit == lit => Truth::True(slot.entry),
            slot if slot.lit == !lit => Truth::False(slot.entry),
            _ => Truth::Unknown,
        }
    }

    /// The entry of a concept in a label. Top is in every label, without an entry.
    #[inline(always)]
    pub fn find(&self, node: NodeId, lit: Lit) -> Option<EntryId> {
        let slot = self.labels.get(&self[node].label, lit);
        (slot.lit == lit).then_some(slot.entry)
    }

    #[inline(always)]
    pub fn has(&self, node: NodeId, lit: Lit) -> bool {
        self.find(node, lit).is_some()
    }

    /// The start of one of a node's lists.
    #[inline]
    pub fn cursor(&self, node: NodeId, list: List) -> Cursor {
        Cursor(self[node].heads[list as usize])
    }

    /// The place after an entry in its list.
    #[inline]
    pub fn cursor_after(&self, entry: EntryId) -> Cursor {
        Cursor(self[entry].next)
    }

    /// The entries of one of a node's lists, the newest first.
    pub fn entries(&self, node: NodeId, list: List) -> impl Iterator<Item = EntryId> + Clone {
        let real = |entry: EntryId| (entry != EntryId::NONE).then_some(entry);
        successors(real(self[node].heads[list as usize]), move |&entry| real(self[entry].next))
    }

    #[inline]
    pub fn facts(&self, node: NodeId, list: List) -> impl Iterator<Item = Fact> + Clone {
        let mut cursor = self.cursor(node, list);
        from_fn(move || cursor.next_fact(self))
    }

    pub fn label(&self, node: NodeId) -> impl Iterator<Item = Fact> {
        List::FACTS.into_iter().flat_map(move |list| self.facts(node, list))
    }

    /// The edges from a node to living ones.
    #[inline]
    pub fn edges(&self, node: NodeId) -> impl Iterator<Item = Edge> + Clone {
        let mut cursor = self.cursor(node, List::Edges);
        from_fn(move || cursor.next_edge(self))
    }

    pub fn memberships(&self, node: NodeId) -> impl Iterator<Item = Membership> {
        self.entries(node, List::Groups).filter_map(|entry| match self[entry].statement {
            Statement::Member { group, .. } => Some(Membership { entry, group }),
            _ => None,
        })
    }

    /// The entry by which a node is in a group.
    pub fn membership(&self, node: NodeId, group: EntryId) -> Option<EntryId> {
        self.memberships(node).find(|member| member.group == group).map(|member| member.entry)
    }

    /// The two memberships that make two nodes different, if there are such.
    pub fn difference(&self, first: NodeId, second: NodeId) -> Option<[EntryId; 2]> {
        self.memberships(first).find_map(|own| Some([own.entry, self.membership(second, own.group)?]))
    }

    /// The node itself, and in turn those that it has been merged into.
    pub fn heirs(&self, node: NodeId) -> impl Iterator<Item = Heir> {
        successors(Some(Heir { node, merge: EntryId::NONE }), |heir| {
            let Life::Merged(merge) = self[heir.node].life else { return None };
            let [_, into] = self[merge].statement.nodes();
            Some(Heir { node: into, merge })
        })
    }

    /// The living node that a root has become.
    pub fn survivor(&self, root: NodeId) -> NodeId {
        self.heirs(root).last().map_or(root, |heir| heir.node)
    }

    /// The node that was made for an individual.
    pub fn home(&self, individual: u32) -> Option<NodeId> {
        if individual < self.individuals { Some(NodeId(individual)) } else { self.homes.get(&individual).copied() }
    }

    /// A blockable node's blockable ancestors, the parent first.
    pub fn ancestors(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        self.origins(node).take_while(|&node| !self[node].is_root()).skip(1)
    }

    /// The node, its origin, that node's origin, and so on.
    pub fn origins(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        let real = |node: NodeId| (node != NodeId::NONE).then_some(node);
        successors(real(node), move |&node| real(self[node].origin))
    }

    /// Whether `neighbour` is a blockable node outside the children of the root `node`. A model may hold any number
    /// of copies of such a *predecessor*.
    pub fn is_predecessor(&self, node: NodeId, neighbour: NodeId) -> bool {
        self[node].is_root() && !self[neighbour].is_root() && self[neighbour].parent() != node
    }
}
