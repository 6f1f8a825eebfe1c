//! Disjunctions: unit propagation, and the ⊔ rule with the order of its decisions.

use crate::reasoner::compile::{Form, Lit};
use crate::reasoner::tableau::graph::{EntryId, Fact, List, NodeId, Truth};
use crate::reasoner::tableau::state::{Applied, Reasons, Tableau};

impl Tableau<'_> {
    /// Looks again at the node's disjunctions that have lost a disjunct to `lit`.
    #[inline]
    pub(super) fn weaken_disjunctions(&mut self, node: NodeId, lit: Lit) -> Applied {
        let weakened = self.theory.concepts.weakened_by(lit);
        if weakened.iter().map(|layer| layer.len()).sum::<usize>() <= self.graph()[node].label.len as usize {
            for &or in weakened.into_iter().flatten() {
                if let Some(entry) = self.graph().find(node, or) {
                    self.unit_rule(node, Fact { entry, lit: or })?;
                }
            }
        } else {
            let mut disjunctions = self.graph().cursor(node, List::Disjunctions);
            while let Some(or) = disjunctions.next_fact(self.graph()) {
                if self.theory.complements(or.lit).binary_search(&lit).is_ok() {
                    self.unit_rule(node, or)?;
                }
            }
        }
        Ok(())
    }

    /// Unit propagation: `x : C₁ ⊔ … ⊔ Cₙ, x : ¬C₁, …, x : ¬Cₙ₋₁ ⟹ x : Cₙ`.
    pub(super) fn unit_rule(&mut self, node: NodeId, or: Fact) -> Applied {
        let complements = self.theory.complements(or.lit);
        let mut last = Lit::BOTTOM;
        for &complement in complements {
            match self.graph().truth(node, complement) {
                Truth::True(_) => {}
                Truth::False(_) => return Ok(()),
                Truth::Unknown if last == Lit::BOTTOM => last = !complement,
                Truth::Unknown => {
                    self.touch(node);
                    return Ok(());
                }
            }
        }
        let lost = complements.iter().filter_map(|&complement| self.graph().find(node, complement));
        let reasons: Reasons = lost.chain([or.entry]).collect();
        self.add(node, last, &reasons)
    }

    /// The ⊔ rule, with semantic branching: `x : C ⊔ D ⟹ x : C | x : ¬C`. False if no disjunction is open.
    pub(in super::super) fn or_rule(&mut self, node: NodeId) -> Applied<bool> {
        let Some(or) = self.most_active_disjunction(node).or_else(|| self.oldest_disjunction(node)) else {
            return Ok(false);
        };
        let complements = self.theory.complements(or);
        if self.branch.counting.multiplicity(node) as usize > complements.len() && self.theory.is_enumeration(or) {
            return self.too_few_nominals(node, or).map(|()| true);
        }
        let disjuncts = complements.iter().map(|&complement| !complement);
        let undecided = disjuncts.filter(|&lit| self.graph().truth(node, lit) == Truth::Unknown);
        let activity = |lit| self.memory.learner.activity(lit);
        let best = undecided.min_by(|&a, &b| activity(a).total_cmp(&activity(b)).then(self.cost(a).cmp(&self.cost(b))));
        let disjunct = best.expect("propagation leaves an open disjunction two disjuncts");
        match self.differs_from_nominal(node, disjunct) {
            Some(reasons) => self.add(node, !disjunct, &reasons)?,
            None => self.decide_fact(node, disjunct),
        }
        Ok(true)
    }

    /// A clash: a proxy stands for more elements than its enumeration has.
    fn too_few_nominals(&mut self, proxy: NodeId, enumeration: Lit) -> Applied {
        let premises = self.graph().find(proxy, enumeration).into_iter().collect();
        self.clash_by_count(self.graph()[proxy].parent(), &[proxy], premises)
    }

    fn oldest_disjunction(&mut self, node: NodeId) -> Option<Lit> {
        let (mut open, view) = (std::mem::take(&mut self.open_disjunctions), self.view());
        while open.pop_if(|or| !view.is_open(node, *or)).is_some() {}
        if open.is_empty() {
            open.extend(
                view.graph.facts(node, List::Disjunctions).map(|or| or.lit).filter(|&or| view.is_open(node, or)),
            );
        }
        self.open_disjunctions = open;
        self.open_disjunctions.last().copied()
    }

    /// Where clashes keep coming at one node, an open disjunction of the most active variable.
    fn most_active_disjunction(&self, node: NodeId) -> Option<Lit> {
        let (view, concepts) = (self.view(), self.theory.concepts);
        let ranked = self.memory.learner.most_active(node).iter();
        let undecided = ranked.filter(|&&lit| view.graph.truth(node, lit) == Truth::Unknown);
        // A disjunction is never open while it has an undecided disjunct that holds by absence.
        let disjuncts =
            undecided.flat_map(|&lit| [lit, !lit]).filter(|&lit| !matches!(concepts.form(lit), Form::Absent));
        let mut disjunctions = disjuncts.flat_map(|lit| concepts.weakened_by(!lit)).flatten().copied();
        disjunctions.find(|&or| view.graph.has(node, or) && view.is_open(node, or))
    }

    /// A guess at how much work a disjunct brings.
    fn cost(&self, lit: Lit) -> u8 {
        match self.theory.concepts.form(lit) {
            Form::All(..) | Form::AtMost(_) => 0,
            Form::Atom | Form::Absent | Form::Values | Form::Loop(_) => 1,
            Form::And(_) | Form::Or(_) => 2,
            Form::AtLeast(_) | Form::Nominal(_) => 3,
        }
    }

    /// The ≠ rule, for the disjuncts of a new disjunction: `x ≠ y, y : {o} ⟹ x : ¬{o}`.
    pub(super) fn exclude_different_nominals(&mut self, node: NodeId, or: Lit) -> Applied {
        if self.graph()[node].has_any(List::Groups)
            && self.theory.concepts.has_nominal(or)
            && self.view().is_open(node, or)
        {
            for &complement in self.theory.complements(or) {
                if let Some(reasons) = self.differs_from_nominal(node, !complement) {
                    self.add(node, complement, &reasons)?;
                }
            }
        }
        Ok(())
    }

    /// The premises of the ≠ rule, if `lit` is the nominal of a node that differs from this one.
    fn differs_from_nominal(&self, node: NodeId, lit: Lit) -> Option<[EntryId; 3]> {
        let (graph, Form::Nominal(individual)) = (self.graph(), self.theory.concepts.form(lit)) else { return None };
        let other = Some(graph.survivor(graph.home(individual)?)).filter(|&other| other != node)?;
        let [first, second] = graph.difference(node, other)?;
        Some([first, second, graph.find(other, lit)?])
    }
}
