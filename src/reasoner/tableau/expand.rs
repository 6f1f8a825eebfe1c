//! At-least restrictions: a successor is made only if no model of it is known.
//!
//! A successor is *spared* if saturation or an earlier test has a tree for its core that fits below the node. Such a
//! tree has no nominal, and must pass nothing back that the node lacks. Nor may a count at the node need to look at
//! it. None of this is recorded: any new restriction or edge puts the node on the agenda, and the check is made again.

use super::graph::List;
use super::state::{Applied, Reasons, Tableau};
use super::trail::{EntryId, NodeId};
use crate::reasoner::compile::{Lit, Restriction, Step};
use crate::reasoner::saturation::{Verdict, successor_core};
use crate::reasoner::settings::Shortcuts;

impl Tableau<'_> {
    /// Makes the successors that the node needs. False if that adds nothing.
    pub(super) fn at_least_rule(&mut self, node: NodeId) -> Applied<bool> {
        if let Some(fact) = self.bereaved(node) {
            return self.add_child(fact, 1).map(|_| true);
        }
        let mut wanted = self.unmet(node);
        if wanted.is_empty() {
            return Ok(false);
        }
        let crowded: Vec<Restriction> = self
            .restrictions(node, List::AtMost)
            .map(|fact| fact.1)
            .filter(|&most| self.most_counted(node, most, &wanted) > most.count.into())
            .collect();
        let steps: Vec<(EntryId, Step)> = self.steps(node).collect();
        self.spend(wanted.len() * (1 + steps.len() / 8))?;

        let (before, mut core, mut needed) = (self.graph.trail.end(), Vec::new(), 0);
        for place in 0..wanted.len() {
            let (fact, least) = wanted[place];
            let is_spared = self.has_known_model(fact, node, least, &steps, &mut core)?;
            if !is_spared || crowded.iter().any(|most| self.program.roles().implies(least.role, most.role)) {
                wanted[needed] = (fact, least);
                needed += 1;
            }
        }
        // What the known models passed back may change the cores.
        if self.graph.trail.end() == before {
            for &(fact, least) in &wanted[..needed] {
                self.graph.set_expanded(fact);
                if self.shortcuts.has(Shortcuts::PROXIES) {
                    self.add_proxy(fact, node, least)?;
                } else {
                    (0..least.count)
                        .try_for_each(|_| self.spend(1).and_then(|()| self.add_child(fact, 1)).map(drop))?;
                }
            }
        }
        Ok(self.graph.trail.end() > before)
    }

    /// An expanded `≥` fact that has lost a successor.
    ///
    /// Only a promoted node can lose one: its child may have merged into its former parent, which can then be pruned
    /// while the node lives on.
    fn bereaved(&self, node: NodeId) -> Option<EntryId> {
        let is_short = |&(fact, least): &(EntryId, Restriction)| {
            let mut served = self.countable(node, least);
            served.retain(|&mut (to, _)| match least.count {
                1 => self.graph.has(to, least.filler) && !self.needs_promotion(node, to),
                _ => self.graph.groups(to).any(|member| member.1 == fact),
            });
            self.graph.trail[fact].is_expanded && self.total_weight(node, &served) < least.count.into()
        };
        self.graph[node]
            .is_promoted()
            .then(|| self.restrictions(node, List::AtLeast).find(is_short))?
            .map(|fact| fact.0)
    }

    /// The node's `≥` facts that have no successors yet.
    fn unmet(&mut self, node: NodeId) -> Vec<(EntryId, Restriction)> {
        let open = self.restrictions(node, List::AtLeast).filter(|fact| !self.graph.trail[fact.0].is_expanded);
        let mut wanted: Vec<_> = open.collect();
        wanted.retain(|&(fact, least)| {
            // A blockable predecessor may be pruned or copied, so only its own child can rely on it.
            let is_lasting = |to: NodeId| to == node || self.graph[to].is_root() || self.graph[to].parent == node;
            let is_witness = |(_, role, to)| {
                self.program.roles().implies(role, least.role) && is_lasting(to) && self.graph.has(to, least.filler)
            };
            if least.count > 1 {
                true
            } else if self.graph.edges(node).any(is_witness) {
                self.graph.set_expanded(fact);
                false
            } else {
                self.graph[node].is_root() || !self.leans_on_parent(node, least)
            }
        });
        wanted
    }

    /// The most that an at-most restriction could count, if the `wanted` successors were made.
    pub(super) fn most_counted(&self, node: NodeId, most: Restriction, wanted: &[(EntryId, Restriction)]) -> u64 {
        let future = wanted.iter().filter(|fact| self.program.roles().implies(fact.1.role, most.role));
        self.total_weight(node, &self.countable(node, most)) + future.map(|fact| u64::from(fact.1.count)).sum::<u64>()
    }

    /// Writes the core of the successor that a `≥` fact asks for.
    pub(super) fn core_of(&self, least: Restriction, steps: &[(EntryId, Step)], core: &mut Vec<Lit>) {
        let edge = Step { role: least.role, filler: least.filler };
        successor_core(self.program, &[edge], steps.iter().map(|step| step.1), core);
    }

    /// Whether a known model of the successor fits. Also takes what saturation has found to follow from it.
    fn has_known_model(
        &mut self,
        fact: EntryId,
        node: NodeId,
        least: Restriction,
        steps: &[(EntryId, Step)],
        core: &mut Vec<Lit>,
    ) -> Applied<bool> {
        let roles = self.program.roles();
        self.core_of(least, steps, core);
        let passed = steps.iter().filter(|step| roles.implies(least.role, step.1.role));
        let reasons = || passed.map(|step| step.0).chain([fact]).collect::<Reasons>();
        if least.role.is_data() {
            let count = u64::from(least.count);
            let is_free = !roles.excludes_any(least.role) && !self.program.is_key_role(least.role);
            return Ok(is_free && self.concepts.common_values(core.iter().copied()).count(count) == count);
        }
        if let Some(context) = self.saturation.find(core) {
            let back = least.role.inverse();
            let is_news = |step: &Step| roles.implies(back, step.role) && !self.graph.has(node, step.filler);
            if context.verdict == Verdict::Clashed {
                return self.clash(reasons());
            } else if context.offer.steps.iter().any(is_news) {
                self.take_back(node, least.role, &context.offer.steps, &reasons())?;
            }
            let has_room = |most: &Restriction| !roles.implies(back, most.role) || self.graph.has(node, !most.filler);
            if context.verdict == Verdict::Sufficient && context.offer.full.iter().all(has_room) {
                return Ok(true);
            }
        }
        let trees = self.memory.trees.get(core.as_slice()).into_iter().flatten();
        let fits = trees
            .into_iter()
            .any(|(role, needs)| *role == least.role && needs.iter().all(|&lit| self.graph.has(node, lit)));
        self.memory.counts.cache_hits += u64::from(fits);
        Ok(fits)
    }
}
