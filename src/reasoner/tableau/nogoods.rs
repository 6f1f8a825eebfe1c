//! Learned sets of facts that cannot all hold, with two watched members each.
//!
//! A *general* nogood follows from the ontology for any one node, and serves all later tests. A *pinned* one names its
//! nodes and may rest on the question, so it ends with its test or its youngest node.
//!
//! All nodes share the watches of a general nogood, so one may miss a consequence. That is harmless: nogoods only
//! repeat what the rules would find.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::graph::Graph;
use super::trail::NodeId;
use crate::reasoner::compile::Lit;

/// A node and a concept. In a general nogood the node is [`NodeId::NONE`].
pub(super) type Member = (NodeId, Lit);

pub(super) struct Nogood {
    /// The first two are watched.
    pub members: Box<[Member]>,
    /// The youngest node and its serial number.
    pub pin: Option<(NodeId, u64)>,
    /// The number of levels that it spanned when it was learned. The fewer, the more useful.
    span: u32,
    was_used: bool,
}

#[derive(Clone, Copy)]
struct Watch {
    nogood: u32,
    /// Another member. If it is false, the nogood need not be read.
    other: Member,
}

#[derive(Default)]
pub(super) struct Nogoods {
    all: Vec<Nogood>,
    watches: FxHashMap<Member, Vec<Watch>>,
    /// By literal, whether a general and whether a pinned nogood may watch it.
    is_watched: Vec<[bool; 2]>,
    members: usize,
    pinned: usize,
    reductions: usize,
}

/// The node of a member, where a general nogood is applied to `here`.
pub(super) fn place(member: Member, here: NodeId) -> NodeId {
    if member.0 == NodeId::NONE { here } else { member.0 }
}

impl Nogoods {
    pub fn bytes(&self) -> usize {
        self.members * size_of::<Member>() + self.all.len() * 200
    }

    #[inline]
    pub fn is_watched(&self, lit: Lit) -> bool {
        self.is_watched.get(lit.index()).is_some_and(|&kinds| kinds != [false; 2])
    }

    pub fn get(&self, number: u32) -> &Nogood {
        &self.all[number as usize]
    }

    pub fn add(&mut self, members: Box<[Member]>, pin: Option<(NodeId, u64)>, span: u32) {
        if self.all.len() >= 2000 + 300 * self.reductions {
            self.reduce();
        }
        self.insert(Nogood { members, pin, span, was_used: true });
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
        if self.is_watched.len() <= member.1.index() {
            self.is_watched.resize(member.1.index() + 64, [false; 2]);
        }
        self.is_watched[member.1.index()][usize::from(member.0 != NodeId::NONE)] = true;
        self.watches.entry(member).or_default().push(watch);
    }

    /// Takes all nogoods out.
    fn take(&mut self) -> Vec<Nogood> {
        self.watches.drain().for_each(|(member, _)| self.is_watched[member.1.index()] = [false; 2]);
        (self.members, self.pinned) = (0, 0);
        std::mem::take(&mut self.all)
    }

    /// Forgets the less useful half.
    fn reduce(&mut self) {
        self.reductions += 1;
        let mut all = self.take();
        all.reverse();
        all.sort_by_key(|nogood| (nogood.span > 2 && !nogood.was_used, nogood.span, nogood.members.len()));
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
        let holds = |member: Member, lit: Lit| graph.has(place(member, here), lit);
        for (node, is_watched) in [NodeId::NONE, here].into_iter().zip(self.is_watched[lit.index()]) {
            let watches = is_watched.then(|| self.watches.get_mut(&(node, lit))).flatten();
            let Some(mut watches) = watches.map(std::mem::take) else { continue };
            watches.retain_mut(|watch| {
                if place(watch.other, here).index() < graph.nodes.len() && holds(watch.other, !watch.other.1) {
                    return true;
                }
                let nogood = &mut self.all[watch.nogood as usize];
                if nogood
                    .pin
                    .is_some_and(|(node, serial)| graph.nodes.get(node.index()).is_none_or(|now| now.serial != serial))
                {
                    return false;
                }
                let members = &mut *nogood.members;
                if members.len() > 1 && members[0] == (node, lit) {
                    members.swap(0, 1);
                }
                watch.other = members[0];
                if holds(members[0], !members[0].1) {
                    return true;
                }
                let Some(free) = (2..members.len()).find(|&free| !holds(members[free], members[free].1)) else {
                    nogood.was_used = true;
                    fired.push(watch.nogood);
                    return true;
                };
                members.swap(1, free);
                let watched = members[1];
                self.watch(watched, *watch);
                false
            });
            self.watches.insert((node, lit), watches);
        }
        fired
    }
}
