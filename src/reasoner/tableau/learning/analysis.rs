//! Conflict analysis: rewrites a clash until one entry of its last decision level is left, the first unique implication
//! point (Marques-Silva and Sakallah, "GRASP").

use std::collections::BinaryHeap;

use rustc_hash::FxHashSet;

use super::activity::Activity;
use crate::reasoner::invariant;
use crate::reasoner::tableau::graph::{EntryId, Graph, NodeId, Statement};

/// A clause that would name more certain facts leaves them out, and is not general.
const MOST_CERTAIN_FACTS: usize = 12;

/// Entries that cannot all hold. So those of the earlier levels refute the UIP.
pub struct LearnedClause {
    /// The one entry from the clash's last level. It is a decision, or a fact about a node that is older than that
    /// level.
    pub uip: EntryId,
    /// The latest first.
    pub earlier_levels: Vec<EntryId>,
    /// Whether it is about the label of one node, and follows from the TBox for any node.
    pub is_general: bool,
}

/// Replaces entries by their reasons. The `conflict` rests on the decision of `level`, and on no later one.
pub fn analyse(graph: &Graph, conflict: &[EntryId], level: usize, activity: &mut Activity) -> LearnedClause {
    let start = graph.levels()[level - 1];
    let mut seen: FxHashSet<EntryId> = FxHashSet::with_capacity_and_hasher(128, Default::default());
    let mut open: BinaryHeap<EntryId> = conflict.iter().copied().filter(|&entry| seen.insert(entry)).collect();
    let (mut uip, mut earlier_levels, mut births) = (EntryId::NONE, Vec::new(), Vec::new());
    while let Some(id) = open.pop() {
        let (entry, statement) = (&graph[id], graph[id].statement);
        if let Statement::Fact { lit, .. } = statement {
            activity.bump(lit);
        }
        if id >= start {
            let is_alone = open.peek().is_none_or(|&next| next < start);
            if is_alone && (entry.is_decision || statement.is_fact() && graph[statement.subject()].birth < start) {
                uip = id;
                continue;
            }
        } else if entry.is_decision
            || entry.level == 0
            || matches!(statement, Statement::Fact { .. } | Statement::Value { .. })
        {
            earlier_levels.push(id);
            continue;
        }
        invariant!(!entry.is_decision);
        if let Statement::Birth { node } = statement {
            births.push(node);
        }
        open.extend(graph.trail().reasons(id).iter().filter(|&&reason| seen.insert(reason)));
    }
    invariant!(uip != EntryId::NONE);
    activity.decay();

    let mut earlier_levels = minimised(graph, &earlier_levels);
    let is_general = is_general(graph, uip, &earlier_levels, &births);
    if !is_general {
        earlier_levels.retain(|&entry| graph[entry].level > 0);
        earlier_levels.push(EntryId::GIVEN);
    }
    LearnedClause { uip, earlier_levels, is_general }
}

/// Leaves out each fact whose own reasons are all among the entries, which are sorted with the latest first.
fn minimised(graph: &Graph, entries: &[EntryId]) -> Vec<EntryId> {
    let is_among = |reason: &EntryId| entries.binary_search_by(|other| reason.cmp(other)).is_ok();
    let is_implied = |id: EntryId| {
        graph[id].statement.is_fact() && !graph[id].is_decision && graph.trail().reasons(id).iter().all(is_among)
    };
    entries.iter().copied().filter(|&id| !is_implied(id)).collect()
}

/// `births` are the nodes of which the analysis used more than the entries say: that they exist, and why.
fn is_general(graph: &Graph, uip: EntryId, earlier_levels: &[EntryId], births: &[NodeId]) -> bool {
    let Statement::Fact { node, .. } = graph[uip].statement else { return false };
    let is_in_label = |&entry: &EntryId| graph[entry].statement.is_fact() && graph[entry].statement.subject() == node;
    !births.contains(&node)
        && earlier_levels.iter().all(is_in_label)
        && earlier_levels.iter().filter(|&&entry| graph[entry].level == 0).count() <= MOST_CERTAIN_FACTS
}
