//! All that a search has learned from its clashes.

use smallvec::SmallVec;

use super::activity::Activity;
use super::analysis::{LearnedClause, analyse};
use super::nogoods::{Implication, NodeFact, Nogoods, Pin};
use crate::reasoner::compile::Lit;
use crate::reasoner::tableau::graph::{EntryId, Graph, NodeId, Statement};

/// The number of clashes in a row at one node from which activity orders its decisions.
const STREAK_FOR_ACTIVITY: u32 = 3;

/// Clashes in a row whose clauses were about one node.
#[derive(Clone, Copy)]
struct Streak {
    node: NodeId,
    length: u32,
}

#[derive(Default)]
pub struct Learner {
    nogoods: Nogoods,
    activity: Activity,
    streak: Option<Streak>,
}

impl Learner {
    pub fn bytes(&self) -> usize {
        self.nogoods.bytes()
    }

    /// The clause of a clash whose last decision is that of `level`.
    pub fn analyse(&mut self, graph: &Graph, conflict: &[EntryId], level: usize) -> LearnedClause {
        let clause = analyse(graph, conflict, level, &mut self.activity);
        let node = graph[clause.uip].statement.subject();
        self.streak = Some(Streak { node, length: self.streak_at(node).saturating_add(1) });
        if self.streak_at(node) >= STREAK_FOR_ACTIVITY {
            self.activity.rank();
        }
        clause
    }

    /// Keeps a clause as a nogood, if it is made of facts.
    pub fn learn(&mut self, graph: &Graph, clause: &LearnedClause) {
        let entries = [&clause.uip].into_iter().chain(&clause.earlier_levels).filter(|&&entry| entry != EntryId::GIVEN);
        let fact = |&entry: &EntryId| {
            let Statement::Fact { node, lit } = graph[entry].statement else { return None };
            Some(NodeFact { node: if clause.is_general { NodeId::NONE } else { node }, lit })
        };
        let Some(facts) = entries.clone().map(fact).collect::<Option<Box<[NodeFact]>>>() else { return };
        let youngest = facts.iter().map(|fact| fact.node).max().filter(|_| !clause.is_general);
        let mut levels: Vec<u32> = entries.map(|&entry| graph[entry].level).collect();
        levels.sort_unstable();
        levels.dedup();
        self.nogoods.add(facts, youngest.map(|node| Pin { node, serial: graph[node].serial }), levels.len() as u32);
    }

    /// Whether a nogood may have something to say about a new fact.
    #[inline]
    pub fn watches(&self, lit: Lit) -> bool {
        self.nogoods.is_watched(lit)
    }

    /// What the nogoods make of a new fact.
    pub fn implications(&mut self, graph: &Graph, node: NodeId, lit: Lit) -> SmallVec<[Implication; 2]> {
        self.nogoods
            .fired_by(graph, node, lit)
            .into_iter()
            .map(|number| self.nogoods.implication(graph, number, node))
            .collect()
    }

    /// How many clashes in a row were about this node.
    pub fn streak_at(&self, node: NodeId) -> u32 {
        self.streak.filter(|streak| streak.node == node).map_or(0, |streak| streak.length)
    }

    #[inline]
    pub fn activity(&self, lit: Lit) -> f32 {
        self.activity.of(lit)
    }

    /// The variables to decide first at a node where clashes keep coming, the most active first.
    pub fn most_active(&self, node: NodeId) -> &[Lit] {
        if self.streak_at(node) >= STREAK_FOR_ACTIVITY { self.activity.ranked() } else { &[] }
    }

    /// Forgets all that holds of one test only.
    pub fn end_test(&mut self) {
        self.nogoods.forget_pinned();
        self.streak = None;
    }
}
