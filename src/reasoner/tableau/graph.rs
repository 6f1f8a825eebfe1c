//! The completion graph, and the one way to undo changes to it.
//!
//! *Roots* are individuals, the element under test, and nodes that the NN rule has promoted. Every other node is
//! *blockable*: it hangs in a tree below a root, and has edges only to its parent, its children, itself and roots.

use std::ops::Index;

use rustc_hash::FxHashMap;

use super::agenda::Agenda;
use super::labels::{Label, Labels};
use super::trail::{EntryId, Event, NodeId, Trail};
use crate::reasoner::compile::{Lit, RoleId};
use crate::reasoner::datatypes::Value;

/// The lists into which a node's entries are sorted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum List {
    Plain,
    Disjunctions,
    Universals,
    AtLeast,
    AtMost,
    Edges,
    Groups,
    Values,
}

const FACTS: [List; 5] = [List::Plain, List::Disjunctions, List::Universals, List::AtLeast, List::AtMost];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Status {
    /// No blocker has been looked for.
    Fresh,
    Active,
    Blocked(NodeId),
    /// An ancestor is blocked.
    Hidden,
    /// By this entry.
    Merged(EntryId),
    /// An ancestor was merged.
    Pruned,
}

/// The part of a node that can change back and forth.
#[derive(Clone, Copy)]
pub struct Standing {
    pub status: Status,
    /// The end of the trail when the standing was set.
    pub since: EntryId,
    /// A node merges into one of lower rank. Individuals have rank zero, and blockable nodes [`BLOCKABLE`].
    pub rank: u32,
    /// How many children of its parent the node stands for; see `proxies`.
    pub count: u32,
}

pub const BLOCKABLE: u32 = u32::MAX;

#[derive(Clone)]
pub struct Node {
    pub label: Label,
    heads: [EntryId; 8],
    pub standing: Standing,
    /// The node that made it, even if it has since become a root.
    pub parent: NodeId,
    pub birth: EntryId,
    /// Tells it from earlier nodes with the same id.
    pub serial: u64,
    /// The hash under which it is listed as a blocker.
    pub key: u64,
    pub degree: u32,
    pub is_data: bool,
    has_children: bool,
}

impl Node {
    #[inline]
    pub fn head(&self, list: List) -> EntryId {
        self.heads[list as usize]
    }

    #[inline]
    pub fn has_any(&self, list: List) -> bool {
        self.head(list) != EntryId::NONE
    }

    /// The node's newest entry.
    pub fn last_change(&self) -> EntryId {
        self.heads.into_iter().fold(self.birth, Ord::max)
    }

    #[inline]
    pub fn is_alive(&self) -> bool {
        !matches!(self.standing.status, Status::Merged(_) | Status::Pruned)
    }

    #[inline]
    pub fn is_root(&self) -> bool {
        self.standing.rank != BLOCKABLE
    }

    #[inline]
    pub fn is_child_of(&self, parent: NodeId) -> bool {
        self.parent == parent && !self.is_root()
    }

    /// Whether the NN rule has made it a root.
    pub fn is_promoted(&self) -> bool {
        self.is_root() && self.parent != NodeId::NONE
    }

    pub fn is_waiting(&self) -> bool {
        matches!(self.standing.status, Status::Blocked(_) | Status::Hidden)
    }

    fn hides_others(&self) -> bool {
        self.has_children && self.is_waiting()
    }
}

/// A change that is no logical statement, with what is needed to undo it.
#[derive(Clone, Copy)]
enum Change {
    Standing(NodeId, Standing),
    Expanded(EntryId),
    Completed(NodeId),
    Listed(u64),
    Home(u32),
    Waiting,
}

/// How far the search has gone through its lists.
#[derive(Clone, Copy, Default)]
pub struct Cursors {
    pub wishes: usize,
    /// The nodes before this one have been on the agenda.
    pub woken: usize,
}

#[derive(Clone, Copy)]
pub struct Level {
    /// The level's first entry, which is its choice.
    pub start: EntryId,
    changes: usize,
    cursors: Cursors,
}

#[derive(Clone, Default)]
pub struct Graph {
    pub(super) trail: Trail,
    pub(super) nodes: Vec<Node>,
    labels: Labels,
    changes: Vec<Change>,
    pub(super) levels: Vec<Level>,
    /// The entries before this one have had their rules applied.
    pub(super) propagated: EntryId,
    pub(super) agenda: Agenda,
    pub(super) cursors: Cursors,
    /// The first nodes are the ontology's individuals, by number.
    pub(super) individuals: u32,
    /// The nodes of all other individuals.
    homes: FxHashMap<u32, NodeId>,
    /// The nodes before this one may be incomplete though they are not on the agenda.
    pub(super) dormant: usize,
    /// The nodes that were set waiting; some may have resumed.
    pub(super) waiting: Vec<NodeId>,
    /// How many waiting nodes have children.
    hiders: usize,
    /// Active nodes, by the hash that their labels had when they became so.
    blockers: FxHashMap<u64, Vec<NodeId>>,
    /// The data values that [`Event::Value`] numbers.
    pub(super) values: Vec<Value>,
    /// The oldest blockable node that has changed since this was last reset.
    pub(super) oldest_changed: u32,
    births: u64,
    /// The number of levels and of nodes before the first retained test.
    pub(super) retained: Option<(usize, usize)>,
    /// How often retained tests had to be dropped.
    pub(super) regrets: u32,
}

impl Index<NodeId> for Graph {
    type Output = Node;

    #[inline]
    fn index(&self, node: NodeId) -> &Node {
        &self.nodes[node.index()]
    }
}

impl Graph {
    pub fn bytes(&self) -> usize {
        self.trail.bytes() + self.labels.bytes() + size_of_val(&*self.nodes) + size_of_val(&*self.changes)
    }

    /// The number of entries that it has room for.
    pub fn reserved(&self) -> usize {
        self.trail.capacity()
    }

    /// Whether the graph rests on a choice.
    pub fn has_choices(&self) -> bool {
        !self.levels.is_empty()
    }

    /// The entry of the literal (`Ok`) or of its complement (`Err`), if the label has either.
    #[inline(always)]
    pub(super) fn truth(&self, node: NodeId, lit: Lit) -> Option<Result<EntryId, EntryId>> {
        let (held, entry) = self.labels.get(&self[node].label, lit);
        (held.variable() == lit.variable()).then_some(if held == lit { Ok(entry) } else { Err(entry) })
    }

    /// The entry of a concept in a label. Top is in every label, without an entry.
    #[inline(always)]
    pub(super) fn find(&self, node: NodeId, lit: Lit) -> Option<EntryId> {
        let (held, entry) = self.labels.get(&self[node].label, lit);
        (held == lit).then_some(entry)
    }

    #[inline(always)]
    pub(super) fn has(&self, node: NodeId, lit: Lit) -> bool {
        self.find(node, lit).is_some()
    }

    /// The facts in one of a node's lists, the newest first.
    #[inline]
    pub(super) fn facts(&self, node: NodeId, list: List) -> impl Iterator<Item = (EntryId, Lit)> + Clone {
        let entries = self.trail.list(self[node].head(list));
        entries.filter_map(|(id, event)| if let Event::Fact(_, lit) = event { Some((id, lit)) } else { None })
    }

    pub(super) fn label(&self, node: NodeId) -> impl Iterator<Item = (EntryId, Lit)> {
        FACTS.into_iter().flat_map(move |list| self.facts(node, list))
    }

    /// The edges from a node to living ones.
    #[inline]
    pub(super) fn edges(&self, node: NodeId) -> impl Iterator<Item = (EntryId, RoleId, NodeId)> + Clone {
        self.trail.list(self[node].head(List::Edges)).filter_map(|(id, event)| match event {
            Event::Edge(_, role, to) if self[to].is_alive() => Some((id, role, to)),
            _ => None,
        })
    }

    /// A node's memberships, each with its group.
    pub(super) fn groups(&self, node: NodeId) -> impl Iterator<Item = (EntryId, EntryId)> {
        let entries = self.trail.list(self[node].head(List::Groups));
        entries.filter_map(|(id, event)| if let Event::Member(_, group) = event { Some((id, group)) } else { None })
    }

    /// The two memberships that make two nodes different, if there are such.
    pub(super) fn difference(&self, first: NodeId, second: NodeId) -> Option<[EntryId; 2]> {
        self.groups(first).find_map(|(own, group)| Some([own, self.groups(second).find(|other| other.1 == group)?.0]))
    }

    /// The node and those that it has been merged into, in turn, each with the entry of the merge that led there.
    pub(super) fn lineage(&self, node: NodeId) -> impl Iterator<Item = (NodeId, EntryId)> {
        std::iter::successors(Some((node, EntryId::NONE)), |&(node, _)| match self[node].standing.status {
            Status::Merged(merge) => Some((self.trail[merge].event.nodes()[1], merge)),
            _ => None,
        })
    }

    /// The living node that a root has become.
    pub(super) fn representative(&self, root: NodeId) -> NodeId {
        self.lineage(root).last().map_or(root, |last| last.0)
    }

    /// The node that was made for an individual.
    pub(super) fn home(&self, individual: u32) -> Option<NodeId> {
        if individual < self.individuals { Some(NodeId(individual)) } else { self.homes.get(&individual).copied() }
    }

    /// A blockable node's blockable ancestors, the parent first.
    pub(super) fn ancestors(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(node), |&node| Some(self[node].parent))
            .take_while(|&node| !self[node].is_root())
            .skip(1)
    }

    pub(super) fn is_hidden(&self, node: NodeId) -> bool {
        self.hiders > 0 && self.ancestors(node).any(|ancestor| self[ancestor].is_waiting())
    }

    pub(super) fn blockers(&self, key: u64) -> &[NodeId] {
        self.blockers.get(&key).map_or(&[], |nodes| nodes)
    }

    pub(super) fn new_node(&mut self, parent: NodeId, rank: u32, count: u32, is_data: bool, reason: EntryId) -> NodeId {
        let node = NodeId(self.nodes.len() as u32);
        let birth = self.trail.push(Event::Birth(node), EntryId::NONE, &[reason]);
        self.births += 1;
        self.nodes.get_mut(parent.index()).into_iter().for_each(|parent| parent.has_children = true);
        self.nodes.push(Node {
            label: Label::default(),
            heads: Default::default(),
            standing: Standing { status: Status::Fresh, since: birth, rank, count },
            parent,
            birth,
            serial: self.births,
            key: 0,
            degree: 0,
            is_data,
            has_children: false,
        });
        node
    }

    /// Puts an event on the trail and into a list of its first node.
    #[inline]
    pub(super) fn record(&mut self, event: Event, list: List, reasons: &[EntryId]) -> EntryId {
        self.note_change(event.nodes()[0]);
        let node = &mut self.nodes[event.nodes()[0].index()];
        let entry = self.trail.push(event, node.head(list), reasons);
        node.heads[list as usize] = entry;
        match event {
            Event::Fact(_, lit) => self.labels.insert(&mut node.label, lit, entry),
            Event::Edge(..) => node.degree += 1,
            _ => {}
        }
        entry
    }

    /// Makes the entry just recorded the choice of the level just opened.
    pub(super) fn mark_chosen(&mut self, entry: EntryId) {
        self.trail[entry].is_chosen = true;
        self.trail[entry].depth = self.levels.len() as u32;
    }

    pub(super) fn update(&mut self, node: NodeId, change: impl FnOnce(&mut Standing)) {
        self.note_change(node);
        let mut standing = self[node].standing;
        self.changes.push(Change::Standing(node, standing));
        standing.since = self.trail.end();
        change(&mut standing);
        self.set_standing(node, standing);
    }

    #[inline]
    fn note_change(&mut self, node: NodeId) {
        if !self[node].is_root() {
            self.oldest_changed = self.oldest_changed.min(node.0);
        }
    }

    fn set_standing(&mut self, node: NodeId, standing: Standing) {
        let node = &mut self.nodes[node.index()];
        self.hiders -= usize::from(node.hides_others());
        node.standing = standing;
        self.hiders += usize::from(node.hides_others());
    }

    pub(super) fn set_waiting(&mut self, node: NodeId, status: Status) {
        self.update(node, |standing| standing.status = status);
        self.waiting.push(node);
        self.changes.push(Change::Waiting);
    }

    /// Makes a node active, and lists it as a blocker.
    pub(super) fn activate(&mut self, node: NodeId) {
        self.update(node, |standing| standing.status = Status::Active);
        let key = self[node].label.hash;
        self.nodes[node.index()].key = key;
        self.blockers.entry(key).or_default().push(node);
        self.changes.push(Change::Listed(key));
    }

    pub(super) fn set_expanded(&mut self, fact: EntryId) {
        self.trail[fact].is_expanded = true;
        self.changes.push(Change::Expanded(fact));
    }

    pub(super) fn set_home(&mut self, individual: u32, node: NodeId) {
        self.homes.insert(individual, node);
        self.changes.push(Change::Home(individual));
    }

    /// Takes the current node off the agenda. It comes back if this level is undone.
    pub(super) fn complete(&mut self) {
        self.changes.extend(self.agenda.current.take().map(Change::Completed));
    }

    /// Opens a level. Every entry must have been propagated.
    pub(super) fn open_level(&mut self) {
        debug_assert!(self.propagated == self.trail.end() || self.nodes.is_empty());
        self.levels.push(Level { start: self.trail.end(), changes: self.changes.len(), cursors: self.cursors });
    }

    /// Undoes all but the first `kept` levels.
    pub(super) fn backtrack(&mut self, kept: usize) {
        let Some(&level) = self.levels.get(kept) else { return };
        self.levels.truncate(kept);
        self.agenda.interrupt();
        while self.changes.len() > level.changes {
            let change = self.changes.pop();
            change.into_iter().for_each(|change| self.undo(change));
        }
        while let Some(entry) = self.trail.pop_after(level.start) {
            let node = &mut self.nodes[entry.event.nodes()[0].index()];
            let id = self.trail.end();
            node.heads.iter_mut().for_each(|head| *head = if *head == id { entry.next } else { *head });
            match entry.event {
                Event::Birth(_) => _ = self.nodes.pop(),
                Event::Fact(_, lit) => self.labels.remove(&mut node.label, lit),
                Event::Edge(..) => node.degree -= 1,
                _ => {}
            }
        }
        (self.propagated, self.cursors) = (level.start, level.cursors);
    }

    fn undo(&mut self, change: Change) {
        match change {
            Change::Standing(node, standing) => self.set_standing(node, standing),
            Change::Expanded(fact) => self.trail[fact].is_expanded = false,
            Change::Completed(node) => self.agenda.raise(node),
            Change::Listed(key) => {
                if self.blockers.get_mut(&key).is_some_and(|nodes| nodes.pop().is_some() && nodes.is_empty()) {
                    self.blockers.remove(&key);
                }
            }
            Change::Home(individual) => _ = self.homes.remove(&individual),
            Change::Waiting => _ = self.waiting.pop(),
        }
    }

    /// The same graph without its choices. Its nodes lie dormant: a test works on those that it touches first.
    pub fn without_choices(mut self) -> Graph {
        self.backtrack(0);
        self.agenda.clear();
        (self.dormant, self.cursors) = (self.nodes.len(), Cursors::default());
        self
    }
}
