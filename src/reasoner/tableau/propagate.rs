//! The deterministic rules. Each fires once for each new entry of the trail.

use super::graph::List;
use super::nogoods::place;
use super::state::{Applied, Reasons, Tableau};
use super::trail::{EntryId, Event, NodeId};
use crate::reasoner::compile::{Form, Lit, Restriction, RoleId, Rules, Step};
use crate::reasoner::saturation::Verdict;

impl Tableau<'_> {
    pub(super) fn propagate(&mut self) -> Applied {
        while self.graph.propagated < self.graph.trail.end() {
            let entry = self.graph.propagated;
            self.graph.propagated.0 += 1;
            self.spend(1)?;
            match self.graph.trail[entry].event {
                Event::Fact(node, lit) if self.graph[node].is_alive() => self.new_fact(entry, node, lit)?,
                Event::Edge(from, role, to) if self.graph[from].is_alive() && self.graph[to].is_alive() => {
                    self.new_edge(entry, from, role, to)?;
                }
                _ => {}
            }
        }
        Ok(())
    }

    #[inline]
    fn new_fact(&mut self, fact: EntryId, node: NodeId, lit: Lit) -> Applied {
        if self.graph[node].has_any(List::Disjunctions) {
            self.weaken_disjunctions(node, lit)?;
        }
        if self.memory.nogoods.is_watched(lit) {
            self.nogood_rule(node, lit)?;
        }
        match self.concepts.form(lit) {
            Form::Atom => self.unfolding_rule(fact, node, lit),
            Form::Nominal(individual) => {
                self.unfolding_rule(fact, node, lit)?;
                self.nominal_rule(fact, node, lit, individual)
            }
            Form::Loop(role) => {
                self.unfolding_rule(fact, node, lit)?;
                self.add_edge(node, role, node, &[fact])
            }
            Form::And(parts) => self.add_all(node, parts, fact),
            Form::Or(_) => {
                self.distinction_rule(node, lit)?;
                self.unit_rule(fact, node, lit)
            }
            Form::All(here, steps) => {
                self.add(node, here, &[fact])?;
                self.universal_rule(fact, node, steps)
            }
            Form::AtLeast(least) => self.foresight_rule(fact, node, least),
            Form::AtMost(most) => {
                self.touch(node);
                if most.count == 1 { self.functional_rule(fact, node, most) } else { Ok(()) }
            }
            Form::Absent | Form::Values => Ok(()),
        }
    }

    fn new_edge(&mut self, edge: EntryId, from: NodeId, role: RoleId, to: NodeId) -> Applied {
        let roles = self.program.roles();
        self.add_all(from, self.program.rules.domain(role), edge)?;
        if from == to {
            self.add(from, self.concepts.find_loop(role).unwrap_or(Lit::TOP), &[edge])?;
        }
        let mut fact = self.graph[from].head(List::Universals);
        while let Event::Fact(_, lit) = self.graph.trail[fact].event {
            // A later fact will come to this edge by itself.
            if fact < edge {
                for step in self.steps_of(lit).iter().filter(|step| roles.implies(role, step.role)) {
                    self.add(to, step.filler, &[fact, edge])?;
                }
            }
            fact = self.graph.trail[fact].next;
        }
        let mut fact = self.graph[from].head(List::AtMost);
        while let Event::Fact(_, lit) = self.graph.trail[fact].event {
            let most = self.restriction(lit);
            if roles.implies(role, most.role) && self.graph[from].is_alive() {
                self.touch(from);
                if most.count == 1 {
                    self.functional_rule(fact, from, most)?;
                }
            }
            fact = self.graph.trail[fact].next;
        }
        Ok(())
    }

    /// `A ⊑ C` and `A ⊓ B ⊑ C`. The second goes through whichever is shorter: the rules of `A`, or the label.
    #[inline]
    fn unfolding_rule(&mut self, fact: EntryId, node: NodeId, premise: Lit) -> Applied {
        let rules = &self.program.rules;
        self.add_all(node, rules.unfolding(premise), fact)?;
        let partners = rules.partners(premise);
        if partners.len() <= 2 * self.graph[node].label.len as usize {
            for &(partner, conclusion) in partners {
                if let Some(other) = self.graph.find(node, partner) {
                    self.add(node, conclusion, &[fact, other])?;
                }
            }
        } else {
            let mut other = self.graph.trail[fact].next;
            while let Event::Fact(_, partner) = self.graph.trail[other].event {
                Rules::with_partner(partners, partner)
                    .try_for_each(|conclusion| self.add(node, conclusion, &[fact, other]))?;
                other = self.graph.trail[other].next;
            }
        }
        Ok(())
    }

    /// `∀r.C` at `x` and an `r`-edge from `x` to `y` give `C` at `y`.
    #[inline]
    fn universal_rule(&mut self, fact: EntryId, node: NodeId, steps: &[Step]) -> Applied {
        if self.graph[node].has_any(List::AtLeast) {
            // A successor that was not made may now have to be.
            self.touch(node);
        }
        let roles = self.program.roles();
        let mut edge = self.graph[node].head(List::Edges);
        while let Event::Edge(_, role, to) = self.graph.trail[edge].event {
            for step in steps.iter().filter(|step| roles.implies(role, step.role)) {
                if edge < fact && self.graph[to].is_alive() {
                    self.add(to, step.filler, &[fact, edge])?;
                }
            }
            edge = self.graph.trail[edge].next;
        }
        Ok(())
    }

    /// What `≥ n r.C` gives before any successor exists: the domain of `r`, and all that saturation found `C` to pass
    /// back. If `C` is a nominal, the successor is its node.
    fn foresight_rule(&mut self, fact: EntryId, node: NodeId, least: Restriction) -> Applied {
        self.add_all(node, self.program.rules.domain(least.role), fact)?;
        if let (1, Form::Nominal(individual)) = (least.count, self.concepts.form(least.filler)) {
            let (target, identity) = self.node_of(least.filler, individual)?;
            self.graph.set_expanded(fact);
            return self.add_edge(node, least.role, target, &[fact, identity]);
        }
        self.touch(node);
        match self.saturation.of(least.filler).filter(|_| !least.role.is_data()) {
            Some(context) if context.verdict == Verdict::Clashed => self.clash([fact]),
            Some(context) => self.take_back(node, least.role, &context.offer.steps, &[fact]),
            None => Ok(()),
        }
    }

    /// Adds what the steps of a successor by `role` pass to its predecessor.
    pub(super) fn take_back(&mut self, node: NodeId, role: RoleId, steps: &[Step], reasons: &[EntryId]) -> Applied {
        let roles = self.program.roles();
        let mut back = steps.iter().filter(|step| roles.implies(role.inverse(), step.role));
        back.try_for_each(|step| self.add(node, step.filler, reasons))
    }

    /// If all members of a nogood but one hold, that one does not.
    fn nogood_rule(&mut self, node: NodeId, lit: Lit) -> Applied {
        for number in self.memory.nogoods.fired_by(self.graph, node, lit) {
            let nogood = self.memory.nogoods.get(number);
            let (first, others) = (nogood.members[0], &nogood.members[1..]);
            let held = others.iter().filter_map(|&member| self.graph.find(place(member, node), member.1));
            let reasons: Reasons = held.chain(nogood.pin.map(|_| EntryId::GIVEN)).collect();
            if self.graph[place(first, node)].is_alive() {
                self.add(place(first, node), !first.1, &reasons)?;
            }
        }
        Ok(())
    }
}
