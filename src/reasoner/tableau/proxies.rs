//! Symbolic counts: `≥ n r.C` makes one child, a *proxy*, that stands for all `n` successors.
//!
//! To the rules a proxy is one real element. Its count says how often the model will copy it, and the counts of a
//! fact's children always sum to `n`. Copies are harmless until something tells them apart: a merge, or a count at the
//! parent. Then the proxy is *split*: it keeps part of its count, and a new child of the same fact takes the rest.

use rustc_hash::FxHashSet;

use super::graph::List;
use super::state::{Applied, Reasons, Tableau};
use super::trail::{EntryId, Event, NodeId};
use crate::reasoner::compile::Restriction;

impl Tableau<'_> {
    /// Makes the children of a `≥` fact.
    ///
    /// If several at-most restrictions together allow fewer than it asks for, one successor lies outside all their
    /// fillers. That one gets a node of its own, which finds at once what merging would find in exponential time.
    pub(super) fn add_proxy(&mut self, fact: EntryId, node: NodeId, least: Restriction) -> Applied {
        let covers = |most: &(EntryId, Restriction)| {
            most.1.count < least.count && self.program.roles().implies(least.role, most.1.role)
        };
        let mut bounds: Vec<_> = self.restrictions(node, List::AtMost).filter(covers).collect();
        bounds.sort_by_key(|most| most.1.count);
        let mut allowed = 0;
        bounds.retain(|most| {
            allowed += u64::from(most.1.count);
            allowed < least.count.into()
        });
        if bounds.len() < 2 {
            return self.add_child(fact, least.count).map(drop);
        }
        let outsider = self.add_child(fact, 1)?;
        let reasons: Reasons = bounds.iter().map(|most| most.0).chain([self.graph[outsider].birth]).collect();
        bounds.iter().try_for_each(|most| self.add(outsider, !most.1.filler, &reasons))?;
        self.add_child(fact, least.count - 1).map(drop)
    }

    /// Lowers a node's count to `kept`. Each `≥` fact that it serves gets a new child for the others.
    pub(super) fn split(&mut self, node: NodeId, kept: u32) -> Applied {
        let rest = self.graph[node].standing.count.saturating_sub(kept);
        if rest == 0 {
            return Ok(());
        }
        self.graph.update(node, |standing| standing.count = kept);
        let parent = self.graph[node].parent;
        let is_at_parent =
            |&group: &EntryId| matches!(self.graph.trail[group].event, Event::Fact(at, _) if at == parent);
        let facts: Vec<EntryId> = self.graph.groups(node).map(|member| member.1).filter(is_at_parent).collect();
        self.touch(parent);
        facts.into_iter().try_for_each(|fact| self.add_child(fact, rest).map(drop))
    }

    /// Reports a clash that counts each of the `proxies` in full, or else splits one.
    ///
    /// What was derived for a proxy holds for all that it stands for only if no choice was made at or below it. Then
    /// the clash is blamed on the entries outside those subtrees that it comes from.
    pub(super) fn clash_in_full(&mut self, proxies: &[NodeId], mut open: Vec<EntryId>) -> Applied {
        // The count rests on the `≥` fact, even where all else holds of any element.
        open.extend(proxies.iter().map(|&proxy| self.graph[proxy].birth));
        let (mut outside, mut seen) = (Vec::new(), FxHashSet::default());
        while let Some(entry) = open.pop() {
            let upwards = |node: NodeId| {
                std::iter::successors(Some(node), |node| Some(self.graph.nodes.get(node.index())?.parent))
            };
            let mut above = self.graph.trail[entry].event.nodes().into_iter().flat_map(upwards);
            match above.find(|node| proxies.contains(node)) {
                None => outside.push(entry),
                Some(proxy) if self.graph.trail[entry].is_chosen => {
                    drop(above);
                    return self.split(proxy, self.graph[proxy].standing.count / 2);
                }
                Some(_) => open.extend(self.graph.trail.reasons(entry).iter().filter(|&&reason| seen.insert(reason))),
            }
        }
        self.clash(outside)
    }
}
