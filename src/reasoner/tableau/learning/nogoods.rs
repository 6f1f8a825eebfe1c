//! Learned sets of facts that cannot all hold, with two watched facts each.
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
pub struct NodeFact {
    /// [`NodeId::NONE`] in a general nogood.
    pub node: NodeId,
    pub lit: Lit,
}

impl NodeFact {
    /// The fact's node, where a general nogood is applied to `here`.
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
    facts: Box<[NodeFact]>,
    pin: Option<Pin>,
    /// The number of levels that it spanned when it was learned. The fewer, the more useful.
    glue: u32,
    was_used: bool,
}

#[derive(Clone, Copy)]
struct Watch {
    nogood: u32,
    /// Another fact. If it is false, the nogood need not be read.
    other: NodeFact,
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
    watches: FxHashMap<NodeFact, Vec<Watch>>,
    /// By literal.
    watchers: Vec<Watchers>,
    facts: usize,
    pinned: usize,
    reductions: usize,
}

impl Nogoods {
    pub fn bytes(&self) -> usize {
        self.facts * size_of::<NodeFact>() + self.all.len() * 200
    }

    #[inline]
    pub fn is_watched(&self, lit: Lit) -> bool {
        self.watchers.get(lit.index()).is_some_and(|&watchers| watchers != Watchers::default())
    }

    pub fn add(&mut self, facts: Box<[NodeFact]>, pin: Option<Pin>, glue: u32) {
        if self.all.len() >= 2000 + 300 * self.reductions {
            self.reduce();
        }
        self.insert(Nogood { facts, pin, glue, was_used: true });
    }

    fn insert(&mut self, nogood: Nogood) {
        let (number, facts) = (self.all.len() as u32, &nogood.facts);
        for place in 0..facts.len().min(2) {
            self.watch(facts[place], Watch { nogood: number, other: facts[(1 - place).min(facts.len() - 1)] });
        }
        self.facts += facts.len();
        self.pinned += usize::from(nogood.pin.is_some());
        self.all.push(nogood);
    }

    fn watch(&mut self, fact: NodeFact, watch: Watch) {
        if self.watchers.len() <= fact.lit.index() {
            self.watchers.resize(fact.lit.index() + 64, Watchers::default());
        }
        let Watchers { general, pinned } = &mut self.watchers[fact.lit.index()];
        *if fact.node == NodeId::NONE { general } else { pinned } = true;
        self.watches.entry(fact).or_default().push(watch);
    }

    /// Takes all nogoods out.
    fn take(&mut self) -> Vec<Nogood> {
        self.watches.drain().for_each(|(fact, _)| self.watchers[fact.lit.index()] = Watchers::default());
        (self.facts, self.pinned) = (0, 0);
        std::mem::take(&mut self.all)
    }

    /// Forgets the less useful half.
    fn reduce(&mut self) {
        self.reductions += 1;
        let mut all = self.take();
        all.reverse();
        all.sort_by_key(|nogood| (nogood.glue > 2 && !nogood.was_used, nogood.glue, nogood.facts.len()));
        all.truncate(all.len() / 2);
        all.into_iter().for_each(|nogood| self.insert(Nogood { was_used: false, ..nogood }));
    }

    pub fn forget_pinned(&mut self) {
        if self.pinned > 0 {
            self.take().into_iter().filter(|nogood| nogood.pin.is_none()).for_each(|nogood| self.insert(nogood));
        }
    }

    /// Moves the watches off a new fact. Gives the nogoods that have none to move to: all facts but their first hold.
    pub fn fired_by(&mut self, graph: &Graph, here: NodeId, lit: Lit) -> SmallVec<[u32; 4]> {
        let mut fired = SmallVec::new();
        let Watchers { general, pinned } = self.watchers[lit.index()];
        for node in general.then_some(NodeId::NONE).into_iter().chain(pinned.then_some(here)) {
            let watched = NodeFact { node, lit };
            if let Some(mut watches) = self.watches.get_mut(&watched).map(std::mem::take) {
                watches.retain_mut(|watch| self.keeps_watch(graph, here, watched, watch, &mut fired));
                self.watches.insert(watched, watches);
            }
        }
        fired
    }

    /// Visits one nogood whose `watched` fact has come to hold. False if the watch has moved, or the nogood has
    /// ended.
    #[inline]
    fn keeps_watch(
        &mut self,
        graph: &Graph,
        here: NodeId,
        watched: NodeFact,
        watch: &mut Watch,
        fired: &mut SmallVec<[u32; 4]>,
    ) -> bool {
        let holds = |fact: NodeFact| graph.has(fact.node_at(here), fact.lit);
        let fails = |fact: NodeFact| graph.has(fact.node_at(here), !fact.lit);
        if watch.other.node_at(here) < graph.end() && fails(watch.other) {
            return true;
        }
        let nogood = &mut self.all[watch.nogood as usize];
        if nogood.pin.is_some_and(|pin| pin.node >= graph.end() || graph[pin.node].serial != pin.serial) {
            return false;
        }
        let facts = &mut *nogood.facts;
        if facts.len() > 1 && facts[0] == watched {
            facts.swap(0, 1);
        }
        watch.other = facts[0];
        if fails(facts[0]) {
            return true;
        }
        let Some(free) = (2..facts.len()).find(|&free| !holds(facts[free])) else {
            nogood.was_used = true;
            fired.push(watch.nogood);
            return true;
        };
        facts.swap(1, free);
        let next = facts[1];
        self.watch(next, *watch);
        false
    }

    /// The complement of the first fact of a nogood that has fired `here`.
    pub fn implication(&self, graph: &Graph, number: u32, here: NodeId) -> Implication {
        let Nogood { facts, pin, .. } = &self.all[number as usize];
        let held = facts[1..].iter().filter_map(|fact| graph.find(fact.node_at(here), fact.lit));
        invariant!(held.clone().count() + 1 == facts.len());
        let reasons = held.chain(pin.map(|_| EntryId::GIVEN)).collect();
        Implication { node: facts[0].node_at(here), lit: !facts[0].lit, reasons }
    }
}
