//! At-least restrictions: a successor is made only if no model of it is known.
//!
//! A successor is *spared* if saturation or an earlier test has a tree for its core that can hang below the node, and
//! no count at the node needs to look at it. That is not recorded: any new restriction or edge puts the node on the
//! agenda, and the check is made again.

use crate::reasoner::compile::Lit;
use crate::reasoner::settings::Shortcuts;
use crate::reasoner::tableau::graph::{Edge, NodeId};
use crate::reasoner::tableau::state::{Applied, Reasons, Tableau};
use crate::reasoner::tableau::view::{Cardinality, UniversalFact};

impl Tableau<'_> {
    /// Makes the successors that the node needs. False if that adds nothing.
    pub(in super::super) fn at_least_rules(&mut self, node: NodeId) -> Applied<bool> {
        let unmet = self.unmet(node);
        if unmet.is_empty() {
            return Ok(false);
        }
        let view = self.view();
        let may_be_exceeded = |&most: &Cardinality| view.most_counted(node, most, &unmet) > most.count.into();
        let tight: Vec<Cardinality> = view.at_most(node).filter(may_be_exceeded).collect();
        let universals: Vec<UniversalFact> = view.universals(node).collect();
        self.spend(unmet.len() * (1 + universals.len() / 8))?;

        let (before, mut core, mut needed) = (self.graph().trail().end(), Vec::new(), Vec::new());
        for least in unmet {
            let has_model = self.has_known_model(node, least, &universals, &mut core)?;
            if !has_model || tight.iter().any(|most| self.theory.implies(least.role, most.role)) {
                needed.push(least);
            }
        }
        // What the context rule passed back may change the cores.
        if self.graph().trail().end() == before {
            needed.into_iter().try_for_each(|least| self.at_least_rule(node, least))?;
        }
        Ok(self.graph().trail().end() > before)
    }

    /// The ≥ rule, which for `n = 1` is the ∃ rule: `x : ≥ n r.C ⟹ r(x, yᵢ), yᵢ : C, yᵢ ≠ yⱼ` for `n` new children.
    /// One proxy stands for them all.
    fn at_least_rule(&mut self, node: NodeId, least: Cardinality) -> Applied {
        self.branch.graph.set_expanded(least.entry);
        if !self.theory.settings.shortcuts.contains(Shortcuts::PROXIES) {
            return (0..least.count)
                .try_for_each(|_| self.spend(1).and_then(|()| self.add_child(node, least, 1)).map(drop));
        }
        let made = self.outsider_rule(node, least)?;
        self.add_child(node, least, least.count - made).map(drop)
    }

    /// The outsider rule: `x : ≥ n r.C`, several `x : ≤ mᵢ sᵢ.Dᵢ` with `r ⊑ sᵢ` and `Σ mᵢ < n ⟹ y : ¬Dᵢ` for all `i`,
    /// where `y` is the first child. Gives the number of children that it made.
    ///
    /// It finds at once what merging would find in exponential time.
    fn outsider_rule(&mut self, node: NodeId, least: Cardinality) -> Applied<u32> {
        let covers = |most: &Cardinality| most.count < least.count && self.theory.implies(least.role, most.role);
        let mut bounds: Vec<Cardinality> = self.view().at_most(node).filter(covers).collect();
        bounds.sort_by_key(|most| most.count);
        let mut allowed = 0;
        bounds.retain(|most| {
            allowed += u64::from(most.count);
            allowed < least.count.into()
        });
        if bounds.len() < 2 {
            return Ok(0);
        }
        let outsider = self.add_child(node, least, 1)?;
        let reasons: Reasons = bounds.iter().map(|most| most.entry).chain([self.graph()[outsider].birth]).collect();
        bounds.iter().try_for_each(|most| self.add(outsider, !most.filler, &reasons)).map(|()| 1)
    }

    /// The node's `≥` facts that have no successors yet. An `∃` fact with a lasting witness is marked as expanded.
    fn unmet(&mut self, node: NodeId) -> Vec<Cardinality> {
        let mut unmet: Vec<Cardinality> =
            self.view().at_least(node).filter(|least| !self.graph()[least.entry].is_expanded).collect();
        unmet.retain(|&least| {
            let (view, graph) = (self.view(), self.graph());
            // A predecessor may be pruned or copied, and a copy of this node has another parent.
            let is_lasting = |to: NodeId| to == node || graph[to].is_root() || graph[to].parent() == node;
            let is_witness = |edge: Edge| is_lasting(edge.to) && graph.has(edge.to, least.filler);
            if least.count > 1 {
                true
            } else if view.edges_by(node, least.role).any(is_witness) {
                self.branch.graph.set_expanded(least.entry);
                false
            } else {
                graph[node].is_root() || !view.is_witnessed_by_parent(node, least)
            }
        });
        unmet
    }

    /// Whether a tree is known that can be the successor. Applies the context rule to its core on the way.
    fn has_known_model(
        &mut self,
        node: NodeId,
        least: Cardinality,
        universals: &[UniversalFact],
        core: &mut Vec<Lit>,
    ) -> Applied<bool> {
        let theory = self.theory;
        theory.core_of(least, universals, core);
        if least.role.is_data() {
            return Ok(theory.has_free_values(least, core));
        }
        if let Some(context) = theory.saturation.find(core) {
            if self.view().admits(node, least.role, context) {
                return Ok(true);
            }
            let passed = universals.iter().filter(|all| theory.implies(least.role, all.role));
            let reasons: Reasons = passed.map(|all| all.entry).chain([least.entry]).collect();
            self.context_rule(node, least.role, context, &reasons)?;
        }
        let is_cached = self.memory.cache.has_tree(self.graph(), node, least.role, core);
        self.memory.counts.cache_hits += u64::from(is_cached);
        Ok(is_cached)
    }
}
