//! Disjunctions: unit propagation, and the choice of a disjunct.
//!
//! A disjunction with a disjunct `¬A` needs no choice while the label lacks `A`, since the model will make `A` false.

use super::graph::List;
use super::state::{Applied, Reasons, Tableau};
use super::trail::{EntryId, Event, NodeId};
use crate::reasoner::compile::{Form, Lit};

/// The number of clashes in a row at one node from which activity orders its choices.
pub(super) const TROUBLE: u32 = 3;

impl<'a> Tableau<'a> {
    /// The complements of a disjunction's disjuncts.
    #[inline]
    pub(super) fn complements(&self, or: Lit) -> &'a [Lit] {
        if let Form::Or(complements) = self.concepts.form(or) { complements } else { &[] }
    }

    /// Looks again at the node's disjunctions that have lost a disjunct to `lit`.
    #[inline]
    pub(super) fn weaken_disjunctions(&mut self, node: NodeId, lit: Lit) -> Applied {
        let weakened = self.concepts.weakened_by(lit);
        if weakened[0].len() + weakened[1].len() <= self.graph[node].label.len as usize {
            for &or in weakened.into_iter().flatten() {
                if let Some(fact) = self.graph.find(node, or) {
                    self.unit_rule(fact, node, or)?;
                }
            }
        } else {
            let mut fact = self.graph[node].head(List::Disjunctions);
            while let Event::Fact(_, or) = self.graph.trail[fact].event {
                if self.complements(or).binary_search(&lit).is_ok() {
                    self.unit_rule(fact, node, or)?;
                }
                fact = self.graph.trail[fact].next;
            }
        }
        Ok(())
    }

    /// `C₁ ⊔ … ⊔ Cₙ` and all of `¬C₁ … ¬Cₙ` but one give that one's disjunct.
    pub(super) fn unit_rule(&mut self, fact: EntryId, node: NodeId, or: Lit) -> Applied {
        let complements = self.complements(or);
        let mut last = Lit::BOTTOM;
        for &complement in complements {
            match self.graph.truth(node, complement) {
                Some(Ok(_)) => {}
                Some(Err(_)) => return Ok(()),
                None if last == Lit::BOTTOM => last = !complement,
                None => {
                    self.touch(node);
                    return Ok(());
                }
            }
        }
        let lost = complements.iter().filter_map(|&complement| self.graph.find(node, complement));
        let reasons: Reasons = lost.chain([fact]).collect();
        self.add(node, last, &reasons)
    }

    /// Whether the disjunction needs a choice.
    pub(super) fn is_open(&self, node: NodeId, or: Lit) -> bool {
        self.complements(or).iter().all(|&complement| match self.graph.truth(node, complement) {
            Some(truth) => truth.is_ok(),
            None => !matches!(self.concepts.form(!complement), Form::Absent),
        })
    }

    /// Whether all disjuncts are nominals.
    pub(super) fn is_enumeration(&self, or: Lit) -> bool {
        self.complements(or).iter().all(|&complement| matches!(self.concepts.form(!complement), Form::Nominal(_)))
    }

    /// Chooses a disjunct of an open disjunction. False if there is none.
    pub(super) fn or_rule(&mut self, node: NodeId) -> Applied<bool> {
        let Some(or) = self.active_disjunction(node).or_else(|| self.next_disjunction(node)) else { return Ok(false) };
        if self.graph[node].standing.count as usize > self.complements(or).len() && self.is_enumeration(or) {
            // A proxy stands for more elements than there are to choose from.
            let entries = self.graph.find(node, or).into_iter().collect();
            return self.clash_in_full(&[node], entries).map(|()| true);
        }
        let undecided = self.complements(or).iter().map(|&complement| !complement);
        let undecided = undecided.filter(|&lit| self.graph.truth(node, lit).is_none());
        let merit = |&lit: &Lit| (self.memory.activity.of(lit), self.cost(lit));
        let best = undecided.min_by(|a, b| merit(a).partial_cmp(&merit(b)).unwrap_or(std::cmp::Ordering::Equal));
        let disjunct = best.expect("propagation leaves an open disjunction two disjuncts");
        match self.excludes_nominal(node, disjunct) {
            Some(reasons) => self.add(node, !disjunct, &reasons)?,
            None => self.choose(node, disjunct),
        }
        Ok(true)
    }

    /// The oldest open disjunction.
    fn next_disjunction(&mut self, node: NodeId) -> Option<Lit> {
        while let Some(&or) = self.open.last() {
            if self.is_open(node, or) {
                return Some(or);
            }
            self.open.pop();
        }
        let mut open = std::mem::take(&mut self.open);
        open.extend(self.graph.facts(node, List::Disjunctions).map(|fact| fact.1).filter(|&or| self.is_open(node, or)));
        self.open = open;
        self.open.last().copied()
    }

    /// Where clashes keep coming at one node, an open disjunction of the most active variable.
    fn active_disjunction(&self, node: NodeId) -> Option<Lit> {
        let ranked =
            if self.trouble.0 == node && self.trouble.1 >= TROUBLE { self.memory.activity.ranked() } else { &[] };
        let undecided = ranked.iter().filter(|&&lit| self.graph.truth(node, lit).is_none());
        // A disjunction is never open while it has an undecided disjunct that holds by absence.
        let disjuncts =
            undecided.flat_map(|&lit| [lit, !lit]).filter(|&lit| !matches!(self.concepts.form(lit), Form::Absent));
        let mut disjunctions = disjuncts.flat_map(|lit| self.concepts.weakened_by(!lit)).flatten().copied();
        disjunctions.find(|&or| self.graph.has(node, or) && self.is_open(node, or))
    }

    /// A disjunction of nominals loses those whose nodes are different from this one.
    pub(super) fn distinction_rule(&mut self, node: NodeId, or: Lit) -> Applied {
        if self.graph[node].has_any(List::Groups) && self.concepts.has_nominal(or) && self.is_open(node, or) {
            for &complement in self.complements(or) {
                if let Some(reasons) = self.excludes_nominal(node, !complement) {
                    self.add(node, complement, &reasons)?;
                }
            }
        }
        Ok(())
    }

    /// A guess at how much work a disjunct brings.
    fn cost(&self, lit: Lit) -> u8 {
        match self.concepts.form(lit) {
            Form::All(..) | Form::AtMost(_) => 0,
            Form::Atom | Form::Absent | Form::Values | Form::Loop(_) => 1,
            Form::And(_) | Form::Or(_) => 2,
            Form::AtLeast(_) | Form::Nominal(_) => 3,
        }
    }

    /// If `lit` is the nominal of a node that is different from this one, the reasons.
    fn excludes_nominal(&self, node: NodeId, lit: Lit) -> Option<[EntryId; 3]> {
        let Form::Nominal(individual) = self.concepts.form(lit) else { return None };
        let other = self.graph.representative(self.graph.home(individual)?);
        if other == node {
            return None;
        }
        let [first, second] = self.graph.difference(node, other)?;
        Some([first, second, self.graph.find(other, lit)?])
    }
}
