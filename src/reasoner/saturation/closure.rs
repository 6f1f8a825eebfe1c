//! The rules that stay within one context, whose core is `M`.

use crate::reasoner::compile::{Form, Lit, Program, Restriction, RoleId, Rules, Universal};

/// The label of an unfinished context, sorted by what each concept asks for.
#[derive(Default)]
pub(super) struct Label {
    pub lits: Vec<Lit>,
    /// How many of `lits` have had their rules applied.
    done: usize,
    pub universals: Vec<Universal>,
    pub at_least: Vec<Restriction>,
    pub at_most: Vec<Restriction>,
    pub loops: Vec<RoleId>,
    /// The disjunctions of which no disjunct is known to hold.
    open: Vec<Lit>,
    has_nominal: bool,
    pub is_unsatisfiable: bool,
}

impl Label {
    pub fn clear(&mut self) {
        self.lits.clear();
        self.universals.clear();
        self.at_least.clear();
        self.at_most.clear();
        self.loops.clear();
        self.open.clear();
        (self.done, self.has_nominal, self.is_unsatisfiable) = (0, false, false);
    }
}

/// Works on one label at a time, and marks its members in a table over all literals.
pub(super) struct Closure<'a> {
    program: &'a Program,
    marks: Vec<u32>,
    stamp: u32,
    pub label: Label,
}

impl<'a> Closure<'a> {
    pub fn new(program: &'a Program) -> Closure<'a> {
        Closure { program, marks: vec![0; 2 * program.concepts.variables()], stamp: 0, label: Label::default() }
    }

    pub fn load(&mut self, label: Label) {
        if self.stamp == u32::MAX {
            self.marks.fill(0);
            self.stamp = 0;
        }
        self.stamp += 1;
        self.marks[Lit::TOP.index()] = self.stamp;
        label.lits.iter().for_each(|lit| self.marks[lit.index()] = self.stamp);
        self.label = label;
    }

    #[inline]
    pub fn has(&self, lit: Lit) -> bool {
        self.marks[lit.index()] == self.stamp
    }

    /// Concludes `M ⊑ lit`. The ⊥ rule: `M ⊑ C, M ⊑ ¬C ⟹ M ⊑ ⊥`.
    #[inline]
    pub fn add(&mut self, lit: Lit) {
        if !self.has(lit) {
            self.marks[lit.index()] = self.stamp;
            self.label.is_unsatisfiable |= self.has(!lit);
            self.label.lits.push(lit);
        }
    }

    #[inline]
    pub fn add_all(&mut self, lits: &[Lit]) {
        lits.iter().for_each(|&lit| self.add(lit));
    }

    /// Whether some concept has not had its rules applied.
    pub fn has_work(&self) -> bool {
        self.label.done < self.label.lits.len() && !self.label.is_unsatisfiable
    }

    pub fn close(&mut self) {
        while self.has_work() {
            while self.has_work() {
                self.label.done += 1;
                self.apply(self.label.lits[self.label.done - 1]);
            }
            self.unit_rule();
            self.all_rule_on_loops();
        }
    }

    fn apply(&mut self, lit: Lit) {
        match self.program.concepts.form(lit) {
            Form::Atom => self.unfolding_rule(lit),
            Form::Nominal(_) => {
                self.label.has_nominal = true;
                self.unfolding_rule(lit);
            }
            Form::Loop(role) => {
                self.self_rule(role);
                self.unfolding_rule(lit);
            }
            Form::And(parts) => self.and_rule(parts),
            Form::Or(_) => self.label.open.push(lit),
            Form::All(here, universals) => {
                self.add(here);
                self.label.universals.extend(universals);
            }
            Form::AtLeast(least) => {
                self.domain_rule(least.role);
                self.label.at_least.push(least);
            }
            Form::AtMost(most) => self.label.at_most.push(most),
            Form::Absent | Form::Values => {}
        }
    }

    /// The ⊓ rule: `M ⊑ C ⊓ D ⟹ M ⊑ C, M ⊑ D`.
    #[inline]
    fn and_rule(&mut self, parts: &[Lit]) {
        self.add_all(parts);
    }

    /// The domain rule: `M ⊑ ≥ n r.D, ∃r.⊤ ⊑ C ⟹ M ⊑ C`.
    #[inline]
    fn domain_rule(&mut self, role: RoleId) {
        self.add_all(self.program.rules.domain(role));
    }

    /// The Self rule: `M ⊑ ∃r.Self` makes the element its own neighbour by `r` and by `r⁻`.
    fn self_rule(&mut self, role: RoleId) {
        for role in [role, role.inverse()] {
            self.label.loops.push(role);
            self.domain_rule(role);
        }
    }

    /// Unfolding: `M ⊑ A, A ⊑ C ⟹ M ⊑ C`, and `M ⊑ A, M ⊑ B, A ⊓ B ⊑ C ⟹ M ⊑ C`.
    ///
    /// The second goes through whichever is shorter: the rules of `A`, or the label.
    #[inline]
    fn unfolding_rule(&mut self, premise: Lit) {
        let rules = &self.program.rules;
        self.add_all(rules.unfolding(premise));
        let binary = rules.binary(premise);
        if binary.len() <= 16 * self.label.done {
            for rule in binary {
                if self.has(rule.partner) {
                    self.add(rule.conclusion);
                }
            }
        } else {
            for place in 0..self.label.done {
                Rules::with_partner(binary, self.label.lits[place]).for_each(|conclusion| self.add(conclusion));
            }
        }
    }

    /// Unit propagation: `M ⊑ C₁ ⊔ … ⊔ Cₙ, M ⊑ ¬C₁, …, M ⊑ ¬Cₙ₋₁ ⟹ M ⊑ Cₙ`. It forgets the disjunctions that hold.
    fn unit_rule(&mut self) {
        let mut open = std::mem::take(&mut self.label.open);
        open.retain(|&or| {
            let complements = self.complements(or);
            if complements.iter().any(|&complement| self.has(!complement)) {
                return false;
            }
            let mut left = complements.iter().filter(|&&complement| !self.has(complement));
            let (first, second) = (left.next(), left.next());
            if second.is_none() {
                self.add(first.map_or(Lit::BOTTOM, |&complement| !complement));
            }
            second.is_some()
        });
        self.label.open = open;
    }

    fn complements(&self, or: Lit) -> &'a [Lit] {
        if let Form::Or(complements) = self.program.concepts.form(or) { complements } else { &[] }
    }

    /// The ∀ rule on a loop: `M ⊑ ∃r.Self, M ⊑ ∀s.C, r ⊑ s ⟹ M ⊑ C`.
    fn all_rule_on_loops(&mut self) {
        for place in 0..if self.label.loops.is_empty() { 0 } else { self.label.universals.len() } {
            let all = self.label.universals[place];
            if self.label.loops.iter().any(|&role| self.program.roles().implies(role, all.role)) {
                self.add(all.filler);
            }
        }
    }

    /// Whether the label by itself leaves nothing open, when every atom outside it is false.
    pub fn is_settled(&self) -> bool {
        let holds_by_absence = |&complement: &Lit| {
            matches!(self.program.concepts.form(!complement), Form::Absent) && !self.has(complement)
        };
        !self.label.has_nominal
            && !self.label.loops.iter().any(|&role| self.program.roles().excludes_any(role))
            && self.label.open.iter().all(|&or| self.complements(or).iter().any(holds_by_absence))
    }
}
