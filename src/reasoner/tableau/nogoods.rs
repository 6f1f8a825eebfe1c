//! Learned sets of facts that cannot all hold, with two watched members each.
//!
//! A *general* nogood follows from the ontology for any one node, and serves all later tests. A *pinned* one names its
//! nodes and may rest on the question, so it ends with its test or its youngest node.
//!
//! All nodes share the watches of a general nogood, so one may miss a consequence. That is harmless: nogoods only
//! repeat what the rules would find.

use super::graph::Graph;
use super::trail::{EntryId, NodeId};
use crate::reasoner::compile::Lit;

/// A node and a concept. In a general nogood the node is [`NodeId::NONE`].
pub(super) type Member = (NodeId, Lit);

struct Nogood {
    /// The first two are watched.
    members: Box<[Member]>,
    /// The youngest node and its serial number.
    pin: Option<(NodeId, u64)>,
    /// The number of levels that it spanned when it was learned. The fewer, the more useful.
    span: u32,
    was_used: bool,
}

#[derive(Clone, Copy)]
struct Watch {
    nogood: u32,
    node: NodeId,
    /// Another member on the same node, or top. If it is false, the nogood need not be read.
    other: Lit,
}

#[derive(Default)]
pub(super) struct Nogoods {
    all: Vec<Nogood>,
    /// By literal.
    watches: Vec<Vec<Watch>>,
    members: usize,
    pinned: usize,
    reductions: usize,
}

/// A nogood of which all members but the first hold.
pub(super) struct Firing {
    pub node: NodeId,
    /// The complement of the first member.
    pub lit: Lit,
}

impl Nogoods {
    pub fn bytes(&self) -> usize {
        self.members * size_of::<Member>() + self.all.len() * 100
    }

    #[inline]
    pub fn is_watched(&self, lit: Lit) -> bool {
        self.watches.get(lit.index()).is_some_and(|watches| !watches.is_empty())
    }

    pub fn add(&mut self, members: Box<[Member]>, pin: Option<(NodeId, u64)>, span: u32) {
        if self.all.len() >= 2000 + 300 * self.reductions {
            self.reduce();
        }
        self.insert(Nogood { members, pin, span, was_used: true });
    }

    fn insert(&mut self, nogood: Nogood) {
        let number = self.all.len() as u32;
        for place in 0..nogood.members.len().min(2) {
            watch(&mut self.watches, number, nogood.members[place], nogood.members.get(1 - place));
        }
        self.members += nogood.members.len();
        self.pinned += usize::from(nogood.pin.is_some());
        self.all.push(nogood);
    }

    /// Takes all nogoods out.
    fn take(&mut self) -> Vec<Nogood> {
        let watched = self.all.iter().flat_map(|nogood| nogood.members.iter().take(2));
        watched.for_each(|member| self.watches[member.1.index()].clear());
        (self.members, self.pinned) = (0, 0);
        std::mem::take(&mut self.all)
    }

    /// Forgets the less useful half.
    fn reduce(&mut self) {
        self.reductions += 1;
        let mut all = self.take();
        all.sort_by_key(|nogood| (nogood.span > 2 && !nogood.was_used, nogood.span, nogood.members.len()));
        all.truncate(all.len() / 2);
        all.into_iter().for_each(|nogood| self.insert(Nogood { was_used: false, ..nogood }));
    }

    pub fn forget_pinned(&mut self) {
        if self.pinned > 0 {
            self.take().into_iter().filter(|nogood| nogood.pin.is_none()).for_each(|nogood| self.insert(nogood));
        }
    }

    /// Goes through the nogoods that watch a new fact, from `place` on, until one fires. Its reasons go to `reasons`.
    pub fn next_firing(
        &mut self,
        graph: &Graph,
        fact: Member,
        place: &mut usize,
        reasons: &mut Vec<EntryId>,
    ) -> Option<Firing> {
        let (here, lit) = fact;
        let at = |member: &Member| if member.0 == NodeId::NONE { here } else { member.0 };
        while let Some(&Watch { nogood: number, node, other }) = self.watches[lit.index()].get(*place) {
            *place += 1;
            if node != NodeId::NONE && node != here || graph.has(here, !other) {
                continue;
            }
            let nogood = &mut self.all[number as usize];
            let is_gone =
                |(node, serial): (NodeId, u64)| graph.nodes.get(node.index()).is_none_or(|now| now.serial != serial);
            if nogood.pin.is_some_and(is_gone) {
                *place -= 1;
                self.watches[lit.index()].swap_remove(*place);
                continue;
            }
            let members = &mut *nogood.members;
            if members.len() > 1 && members[0] == (node, lit) {
                members.swap(0, 1);
            }
            let first = members[0];
            if graph.has(at(&first), !first.1) {
                if first.0 == node {
                    self.watches[lit.index()][*place - 1].other = first.1;
                }
            } else if let Some(free) = (2..members.len()).find(|&free| !graph.has(at(&members[free]), members[free].1))
            {
                members.swap(1, free);
                *place -= 1;
                self.watches[lit.index()].swap_remove(*place);
                watch(&mut self.watches, number, members[1], Some(&first));
            } else if graph[at(&first)].is_alive() {
                reasons.clear();
                reasons.extend(members[1..].iter().filter_map(|member| graph.find(at(member), member.1)));
                reasons.extend(nogood.pin.map(|_| EntryId::GIVEN));
                nogood.was_used = true;
                return Some(Firing { node: at(&first), lit: !first.1 });
            }
        }
        None
    }
}

fn watch(watches: &mut Vec<Vec<Watch>>, nogood: u32, (node, lit): Member, other: Option<&Member>) {
    if watches.len() <= lit.index() {
        watches.resize_with(lit.index() + 1, Vec::new);
    }
    let other = other.filter(|other| other.0 == node).map_or(Lit::TOP, |other| other.1);
    watches[lit.index()].push(Watch { nogood, node, other });
}
