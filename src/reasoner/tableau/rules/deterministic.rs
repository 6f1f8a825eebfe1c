//! The rules that need no decision. Each fires once for each new entry of the trail, as its last premise.

use crate::reasoner::compile::{Form, Lit, RoleId, Rules, Universal};
use crate::reasoner::saturation::{Context, Status};
use crate::reasoner::tableau::graph::{Edge, EntryId, Fact, List, NodeId, Statement};
use crate::reasoner::tableau::state::{Applied, Tableau};
use crate::reasoner::tableau::view::Cardinality;

impl Tableau<'_> {
    /// Applies these rules until none has anything to add.
    pub(in super::super) fn propagate(&mut self) -> Applied {
        while let Some(entry) = self.branch.graph.next_unpropagated() {
            self.spend(1)?;
            let is_alive = |node: NodeId| self.graph()[node].is_alive();
            match self.graph()[entry].statement {
                Statement::Fact { node, lit } if is_alive(node) => self.propagate_fact(node, Fact { entry, lit })?,
                Statement::Edge { from, role, to } if is_alive(from) && is_alive(to) => {
                    self.propagate_edge(from, Edge { entry, role, to })?;
                }
                _ => {}
            }
        }
        Ok(())
    }

    #[inline]
    fn propagate_fact(&mut self, node: NodeId, fact: Fact) -> Applied {
        if self.graph()[node].has_any(List::Disjunctions) {
            self.weaken_disjunctions(node, fact.lit)?;
        }
        if self.memory.learner.watches(fact.lit) {
            self.nogood_rule(node, fact.lit)?;
        }
        match self.theory.concepts.form(fact.lit) {
            Form::Atom => self.unfolding_rule(node, fact),
            Form::Nominal(individual) => {
                self.unfolding_rule(node, fact)?;
                self.nominal_rule(node, fact, individual)
            }
            Form::Loop(role) => {
                self.unfolding_rule(node, fact)?;
                self.self_rule(node, fact, role)
            }
            Form::And(parts) => self.and_rule(node, fact, parts),
            Form::Or(_) => {
                self.exclude_different_nominals(node, fact.lit)?;
                self.unit_rule(node, fact)
            }
            Form::All(here, universals) => self.all_rule(node, fact, here, universals),
            Form::AtLeast(_) => self.propagate_at_least(node, self.theory.cardinality(fact)),
            Form::AtMost(_) => self.propagate_at_most(node, self.theory.cardinality(fact)),
            Form::Absent | Form::Values => Ok(()),
        }
    }

    fn propagate_edge(&mut self, from: NodeId, edge: Edge) -> Applied {
        self.domain_rule(from, edge.role, edge.entry)?;
        self.loop_rule(from, edge)?;
        self.all_rule_on_edge(from, edge)?;
        let mut restrictions = self.graph().cursor(from, List::AtMost);
        while let Some(fact) = restrictions.next_fact(self.graph()) {
            let most = self.theory.cardinality(fact);
            if self.theory.implies(edge.role, most.role) && self.graph()[from].is_alive() {
                self.propagate_at_most(from, most)?;
            }
        }
        Ok(())
    }

    fn propagate_at_least(&mut self, node: NodeId, least: Cardinality) -> Applied {
        self.domain_rule(node, least.role, least.entry)?;
        if let (1, Form::Nominal(individual)) = (least.count, self.theory.concepts.form(least.filler)) {
            return self.has_value_rule(node, least, individual);
        }
        self.touch(node);
        match self.theory.saturation.of(least.filler).filter(|_| !least.role.is_data()) {
            Some(context) => self.context_rule(node, least.role, context, &[least.entry]),
            None => Ok(()),
        }
    }

    fn propagate_at_most(&mut self, node: NodeId, most: Cardinality) -> Applied {
        self.touch(node);
        if most.count == 1 { self.functional_rule(node, most) } else { Ok(()) }
    }

    /// The ⊓ rule: `x : C ⊓ D ⟹ x : C, x : D`.
    #[inline]
    fn and_rule(&mut self, node: NodeId, fact: Fact, parts: &[Lit]) -> Applied {
        self.add_all(node, parts, fact.entry)
    }

    /// Lazy unfolding: `x : A, A ⊑ C ⟹ x : C`, and `x : A, x : B, A ⊓ B ⊑ C ⟹ x : C`.
    ///
    /// The second goes through whichever is shorter: the rules of `A`, or the label.
    #[inline]
    fn unfolding_rule(&mut self, node: NodeId, premise: Fact) -> Applied {
        let rules = &self.theory.program.rules;
        self.add_all(node, rules.unfolding(premise.lit), premise.entry)?;
        let binary = rules.binary(premise.lit);
        if binary.len() <= 2 * self.graph()[node].label.len as usize {
            for rule in binary {
                if let Some(partner) = self.graph().find(node, rule.partner) {
                    self.add(node, rule.conclusion, &[premise.entry, partner])?;
                }
            }
        } else {
            let mut older = self.graph().cursor_after(premise.entry);
            while let Some(partner) = older.next_fact(self.graph()) {
                for conclusion in Rules::with_partner(binary, partner.lit) {
                    self.add(node, conclusion, &[premise.entry, partner.entry])?;
                }
            }
        }
        Ok(())
    }

    /// The ∀ rule: `x : ∀r.C, r(x, y) ⟹ y : C`, for a new fact and the older edges.
    ///
    /// If chains imply `r`, the fact is a state of its automaton, with one of the `universals` for each transition. In
    /// a final state `C` holds `here` too.
    #[inline]
    fn all_rule(&mut self, node: NodeId, fact: Fact, here: Lit, universals: &[Universal]) -> Applied {
        self.add(node, here, &[fact.entry])?;
        if self.graph()[node].has_any(List::AtLeast) {
            // A successor that was spared may now be needed.
            self.touch(node);
        }
        let mut edges = self.graph().cursor(node, List::Edges);
        while let Some(edge) = edges.next_edge(self.graph()) {
            if edge.entry < fact.entry {
                self.pass_along(fact.entry, universals, edge)?;
            }
        }
        Ok(())
    }

    /// The ∀ rule, for a new edge and the older facts.
    fn all_rule_on_edge(&mut self, from: NodeId, edge: Edge) -> Applied {
        let mut facts = self.graph().cursor(from, List::Universals);
        while let Some(fact) = facts.next_fact(self.graph()) {
            if fact.entry < edge.entry {
                self.pass_along(fact.entry, self.theory.universals_of(fact.lit), edge)?;
            }
        }
        Ok(())
    }

    #[inline]
    fn pass_along(&mut self, fact: EntryId, universals: &[Universal], edge: Edge) -> Applied {
        let roles = self.theory.program.roles();
        let mut reaching = universals.iter().filter(|all| roles.implies(edge.role, all.role));
        reaching.try_for_each(|all| self.add(edge.to, all.filler, &[fact, edge.entry]))
    }

    /// The domain rule: `r(x, y), ∃r.⊤ ⊑ C ⟹ x : C`. The first premise may be `x : ≥ n r.D` instead.
    #[inline]
    fn domain_rule(&mut self, node: NodeId, role: RoleId, reason: EntryId) -> Applied {
        self.add_all(node, self.theory.program.rules.domain(role), reason)
    }

    /// The Self rule: `x : ∃r.Self ⟹ r(x, x)`.
    fn self_rule(&mut self, node: NodeId, fact: Fact, role: RoleId) -> Applied {
        self.add_edge(node, role, node, &[fact.entry])
    }

    /// The loop rule: `r(x, x) ⟹ x : ∃r.Self`.
    fn loop_rule(&mut self, from: NodeId, edge: Edge) -> Applied {
        let looped = if edge.to == from { self.theory.concepts.find_loop(edge.role) } else { None };
        looped.map_or(Ok(()), |looped| self.add(from, looped, &[edge.entry]))
    }

    /// The ∃ rule for a nominal: `x : ∃r.{o}, y : {o} ⟹ r(x, y)`.
    fn has_value_rule(&mut self, node: NodeId, some: Cardinality, individual: u32) -> Applied {
        let named = self.node_of(some.filler, individual)?;
        self.branch.graph.set_expanded(some.entry);
        self.add_edge(node, some.role, named.node, &[some.entry, named.nominal])
    }

    /// The context rule: `x : ≥ n r.M, M ⊑ ∀s.C, r⁻ ⊑ s ⟹ x : C`, and `x : ≥ n r.M, M ⊑ ⊥ ⟹ ⊥`.
    ///
    /// `M` is the core of the `context`, and the `reasons` say that a successor by `role` has it.
    pub(super) fn context_rule(
        &mut self,
        node: NodeId,
        role: RoleId,
        context: &Context,
        reasons: &[EntryId],
    ) -> Applied {
        if context.status == Status::Unsatisfiable {
            return self.clash(reasons.iter().copied());
        }
        let roles = self.theory.program.roles();
        let mut reaching_back =
            context.backward.universals.iter().filter(|all| roles.implies(role.inverse(), all.role));
        reaching_back.try_for_each(|all| self.add(node, all.filler, reasons))
    }

    /// Unit propagation on a nogood: if all its facts but one hold, that one's complement does.
    fn nogood_rule(&mut self, node: NodeId, lit: Lit) -> Applied {
        for implied in self.memory.learner.implications(&self.branch.graph, node, lit) {
            if self.graph()[implied.node].is_alive() {
                self.add(implied.node, implied.lit, &implied.reasons)?;
            }
        }
        Ok(())
    }
}
