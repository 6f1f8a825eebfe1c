//! Learning from a clash: find the fact to blame, undo its level, and assert its complement (Marques-Silva and
//! Sakallah, "GRASP"). Asserting the complement is also what makes the branching semantic.

use std::collections::BinaryHeap;

use rustc_hash::FxHashSet;

use super::disjunction::TROUBLE;
use super::graph::List;
use super::nogoods::Member;
use super::state::{Applied, Tableau};
use super::trail::{EntryId, Event, NodeId};
use crate::reasoner::settings::Shortcuts;

/// A nogood that would name more certain facts is pinned instead, and leaves them out.
const MOST_CERTAIN_MEMBERS: usize = 12;

/// The number of clashes in a row at one node after which, and after each doubling, a counting argument is tried.
const PERSISTENT_TROUBLE: u32 = if cfg!(test) { 1 } else { 32 };

/// A clash, rewritten so that only `culprit` is from its last level.
struct Lesson {
    culprit: EntryId,
    /// From earlier levels, the latest first.
    others: Vec<EntryId>,
    /// The nodes of which more was used than the entries say.
    born: Vec<NodeId>,
}

impl Tableau<'_> {
    /// The level of the last choice that the clash rests on.
    pub(super) fn conflict_depth(&self) -> usize {
        self.conflict.iter().map(|&entry| self.graph.trail[entry].depth).max().unwrap_or(0) as usize
    }

    pub(super) fn backjump(&mut self, depth: usize) -> Applied {
        let mut lesson = self.analyse(depth);
        let event = self.graph.trail[lesson.culprit].event;
        let node = event.nodes()[0];
        self.trouble = (node, if self.trouble.0 == node { self.trouble.1.saturating_add(1) } else { 1 });
        if self.trouble.1 >= TROUBLE {
            self.memory.activity.rank();
        }
        let is_general = self.is_general(&lesson);
        if !is_general {
            lesson.others.retain(|&entry| self.graph.trail[entry].depth > 0);
            lesson.others.push(EntryId::GIVEN);
        }
        if self.shortcuts.has(Shortcuts::LEARNING) {
            self.learn(&lesson, is_general);
        }
        // Choices at other nodes are kept, for they are likely to be made again.
        let latest = lesson.others.first().copied().unwrap_or_default();
        let is_skipped = |start: EntryId| start > latest && self.graph.trail[start].event.nodes() == event.nodes();
        let earlier = &self.graph.levels[self.floor..depth - 1];
        let skipped = earlier.iter().rev().take_while(|level| is_skipped(level.start)).count();
        self.graph.backtrack(depth - 1 - skipped);
        self.open.clear();
        self.deny(event, &lesson.others)?;
        let is_due = self.trouble.1 >= PERSISTENT_TROUBLE && self.trouble.1.is_power_of_two();
        if is_due && self.shortcuts.has(Shortcuts::PIGEONHOLES) { self.pigeonhole_rule(node) } else { Ok(()) }
    }

    /// Replaces entries by their reasons until one from the clash's last level is left that can be denied.
    fn analyse(&mut self, depth: usize) -> Lesson {
        let (graph, trail) = (&*self.graph, &self.graph.trail);
        let start = graph.levels[depth - 1].start;
        let mut seen: FxHashSet<EntryId> = FxHashSet::with_capacity_and_hasher(128, Default::default());
        let mut open: BinaryHeap<EntryId> = self.conflict.iter().copied().filter(|&entry| seen.insert(entry)).collect();
        let mut lesson = Lesson { culprit: EntryId::NONE, others: Vec::new(), born: Vec::new() };
        while let Some(id) = open.pop() {
            let entry = &trail[id];
            let fact = if let Event::Fact(node, lit) = entry.event { Some((node, lit)) } else { None };
            fact.into_iter().for_each(|fact| self.memory.activity.bump(fact.1));
            if id >= start {
                let is_alone = open.peek().is_none_or(|&next| next < start);
                let can_be_denied = entry.is_chosen || fact.is_some_and(|fact| graph[fact.0].birth < start);
                if is_alone && can_be_denied {
                    lesson.culprit = id;
                    continue;
                }
            } else if id == EntryId::GIVEN
                || entry.is_chosen
                || fact.is_some()
                || entry.depth == 0
                || matches!(entry.event, Event::Value(..))
            {
                lesson.others.push(id);
                continue;
            }
            if let Event::Birth(node) = entry.event {
                lesson.born.push(node);
            }
            open.extend(trail.reasons(id).iter().filter(|&&reason| seen.insert(reason)));
        }
        self.memory.activity.decay();

        // A fact adds nothing if its own reasons are all in the lesson.
        let others = std::mem::take(&mut lesson.others);
        let is_in = |reason: &EntryId| others.binary_search_by(|other| reason.cmp(other)).is_ok();
        let is_needed = |&id: &EntryId| {
            let is_fact = matches!(trail[id].event, Event::Fact(..));
            !is_fact || trail[id].is_chosen || !trail.reasons(id).iter().all(is_in)
        };
        lesson.others = others.iter().copied().filter(is_needed).collect();
        lesson
    }

    /// Whether the lesson is about the label of one node that could be any.
    fn is_general(&self, lesson: &Lesson) -> bool {
        let trail = &self.graph.trail;
        let Event::Fact(node, _) = trail[lesson.culprit].event else { return false };
        !lesson.born.contains(&node)
            && lesson.others.iter().all(|&entry| matches!(trail[entry].event, Event::Fact(at, _) if at == node))
            && lesson.others.iter().filter(|&&entry| trail[entry].depth == 0).count() <= MOST_CERTAIN_MEMBERS
    }

    /// Keeps the lesson as a nogood, if it is made of facts.
    fn learn(&mut self, lesson: &Lesson, is_general: bool) {
        let trail = &self.graph.trail;
        let entries = || [&lesson.culprit].into_iter().chain(&lesson.others).filter(|&&entry| entry != EntryId::GIVEN);
        let member = |&entry: &EntryId| match trail[entry].event {
            Event::Fact(node, lit) => Some((if is_general { NodeId::NONE } else { node }, lit)),
            _ => None,
        };
        let Some(members) = entries().map(member).collect::<Option<Box<[Member]>>>() else { return };
        let youngest = members.iter().map(|member| member.0).max().filter(|_| !is_general);
        let mut depths: Vec<u32> = entries().map(|&entry| trail[entry].depth).collect();
        depths.sort_unstable();
        depths.dedup();
        self.memory.nogoods.add(members, youngest.map(|node| (node, self.graph[node].serial)), depths.len() as u32);
    }

    /// Asserts the opposite of an event.
    fn deny(&mut self, event: Event, reasons: &[EntryId]) -> Applied {
        match event {
            Event::Fact(node, lit) => self.add(node, !lit, reasons),
            Event::Merge(first, second) => {
                let group = self.graph.trail.end();
                self.add_member(first, group, reasons)?;
                self.add_member(second, group, reasons).map(drop)
            }
            Event::Value(node, value, holds) => {
                self.graph.record(Event::Value(node, value, !holds), List::Values, reasons);
                self.touch(node);
                Ok(())
            }
            _ => unreachable!("only facts, merges and values are chosen"),
        }
    }
}
