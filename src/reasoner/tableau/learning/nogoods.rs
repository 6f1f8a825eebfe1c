//! Learned sets of facts that cannot all hold, with two watched members each.
//!
//! A *general* nogood follows from the ontology for any one node, and serves all later tests. A *pinned* one names its
//! nodes and may rest on the question, so it ends with its test or its youngest node.
//!
//! All nodes share the watches of a general nogood, so one may miss a consequence. That is harmless: nogoods only
//! repeat what the rules would find.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::reasoner::compile::Lit;
use crate::reasoner::invariant;
use crate::reasoner::tableau::graph::{EntryId, Graph, NodeId};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Member {
    /// [`NodeId::NONE`] in a general nogood.
    pub node: NodeId,
    pub lit: Lit,
}

impl Member {
    /// The member's node, where a general nogood is applied to `here`.
    fn node_at(self, here: NodeId) -> NodeId {
        if self.node == NodeId::NONE { here } else { self.node }
    }
}

/// The youngest node of a pinned nogood. While that exists, so do the others.
#[derive(Clone, Copy)]
pub struct Pin {
    pub node: NodeId,
    pub serial: u64,
}

/// A fact that follows from a nogood.
pub struct Implication {
    pub node: NodeId,
    pub lit: Lit,
    pub reasons: SmallVec<[EntryId; 8]>,
}

struct Nogood {
    /// The first two are watched.
    members: Box<[Member]>,
    pin: Option<Pin>,
    /// The number of levels that it spanned when it was learned. The fewer, the more useful.
    glue: u32,
    was_used: bool,
}

#[derive(Clone, Copy)]
struct Watch {
    nogood: u32,
    /// Another member. If it is false, the nogood need not be read.
    other: Member,
}

/// Which kinds of nogood may watch a literal.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Watchers {
    general: bool,
    pinned: bool,
}

#[derive(Default)]
pub struct Nogoods {
    all: Vec<Nogood>,
    watches: FxHashMap<Member, Vec<Watch>>,
    /// By literal.
    watchers: Vec<Watchers>,
    members: usize,
    pinned: usize,
    reductions: usize,
}

impl Nogoods {
    pub fn bytes(&self) -> usize {
        self.members * size_of::<Member>() + self.all.len() * 200
    }

    #[inline]
    pub fn is_watched(&self, lit: Lit) -> bool {
        self.watchers.get(lit.index()).is_some_and(|&watchers| watchers != Watchers::default())
    }

    pub fn add(&mut self, members: Box<[Member]>, pin: Option<Pin>, glue: u32) {
        if self.all.len() >= 2000 + 300 * self.reductions {
            self.reduce();
        }
        self.insert(Nogood { members, pin, glue, was_used: true });
    }

    fn insert(&mut self, nogood: Nogood) {
        let (number, members) = (self.all.len() as u32, &nogood.members);
        for place in 0..members.len().min(2) {
            self.watch(members[place], Watch { nogood: number, other: members[(1 - place).min(members.len() - 1)] });
        }
        self.members += members.len();
        self.pinned += usize::from(nogood.pin.is_some());
        self.all.push(nogood);
    }

    fn watch(&mut self, member: Member, watch: Watch) {
        if self.watchers.len() <= member.lit.index() {
            self.watchers.resize(member.lit.index() + 64, Watchers::default());
        }
        let Watchers { general, pinned } = &mut self.watchers[member.lit.index()];
        *if member.node == NodeId::NONE { general } else { pinned } = true;
        self.watches.entry(member).or_default().push(watch);
    }

    /// Takes all nogoods out.
    fn take(&mut self) -> Vec<Nogood> {
        self.watches.drain().for_each(|(member, _)| self.watchers[member.lit.index()] = Watchers::default());
        (self.members, self.pinned) = (0, 0);
        std::mem::take(&mut self.all)
    }

    /// Forgets the less useful half.
    fn reduce(&mut self) {
        self.reductions += 1;
        let mut all = self.take();
        all.reverse();
        all.sort_by_key(|nogood| (nogood.glue > 2 && !nogood.was_used, nogood.glue, nogood.members.len()));
        all.truncate(all.len() / 2);
        all.into_iter().for_each(|nogood| self.insert(Nogood { was_used: false, ..nogood }));
    }

    pub fn forget_pinned(&mut self) {
        if self.pinned > 0 {
            self.take().into_iter().filter(|nogood| nogood.pin.is_none()).for_each(|nogood| self.insert(nogood));
        }
    }

    /// Moves the watches off a new fact. Gives the nogoods that have none to move to: all members but their first hold.
    pub fn fired_by(&mut self, graph: &Graph, here: NodeId, lit: Lit) -> SmallVec<[u32; 4]> {
        let mut fired = SmallVec::new();
        let Watchers { general, pinned } = self.watchers[lit.index()];
        for node in general.then_some(NodeId::NONE).into_iter().chain(pinned.then_some(here)) {
            let watched = Member { node, lit };
            if let Some(mut watches) = self.watches.get_mut(&watched).map(std::mem::take) {
                watches.retain_mut(|watch| self.keeps_watch(graph, here, watched, watch, &mut fired));
                self.watches.insert(watched, watches);
            }
        }
        fired
    }

    /// Visits one nogood whose `watched` member has come to hold. False if the watch has moved, or the nogood has
    /// ended.
    #[inline]
    fn keeps_watch(
        &mut self,
        graph: &Graph,
        here: NodeId,
        watched: Member,
        watch: &mut Watch,
        fired: &mut SmallVec<[u32; 4]>,
    ) -> bool {
        let holds = |member: Member| graph.has(member.node_at(here), member.lit);
        let fails = |member: Member| graph.has(member.node_at(here), !member.lit);
        if watch.other.node_at(here) < graph.end() && fails(watch.other) {
            return true;
        }
        let nogood = &mut self.all[watch.nogood as usize];
        if nogood.pin.is_some_and(|pin| pin.node >= graph.end() || graph[pin.node].serial != pin.serial) {
            return false;
        }
        let members = &mut *nogood.members;
        if members.len() > 1 && members[0] == watched {
            members.swap(0, 1);
        }
        watch.other = members[0];
        if fails(members[0]) {
            return true;
        }
        let Some(free) = (2..members.len()).find(|&free| !holds(members[free])) else {
            nogood.was_used = true;
            fired.push(watch.nogood);
            return true;
        };
        members.swap(1, free);
        let next = members[1];
        self.watch(next, *watch);
        false
    }

    /// The complement of the first member of a nogood that has fired `here`.
    pub fn implication(&self, graph: &Graph, number: u32, here: NodeId) -> Implication {
        let Nogood { members, pin, .. } = &self.all[number as usize];
        let held = members[1..].iter().filter_map(|member| graph.find(member.node_at(here), member.lit));
        invariant!(held.clone().count() + 1 == members.len());
        let reasons = held.chain(pin.map(|_| EntryId::GIVEN)).collect();
        Implication { node: members[0].node_at(here), lit: !members[0].lit, reasons }
    }
}
