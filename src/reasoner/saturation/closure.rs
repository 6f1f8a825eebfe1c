//! The rules that stay within one context.

use crate::reasoner::compile::{Form, Lit, Program, Restriction, RoleId, Rules, Step};

/// The label of an unfinished context, sorted by what each concept asks for.
#[derive(Default)]
pub(super) struct Label {
    pub lits: Vec<Lit>,
    /// How many of `lits` have had their rules applied.
    done: usize,
    pub steps: Vec<Step>,
    pub at_least: Vec<Restriction>,
    pub at_most: Vec<Restriction>,
    pub loops: Vec<RoleId>,
    /// The disjunctions of which no disjunct is known to hold.
    open: Vec<Lit>,
    has_nominal: bool,
    pub is_clashed: bool,
}

impl Label {
    pub fn clear(&mut self) {
        self.lits.clear();
        self.steps.clear();
        self.at_least.clear();
        self.at_most.clear();
        self.loops.clear();
        self.open.clear();
        (self.done, self.has_nominal, self.is_clashed) = (0, false, false);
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

    #[inline]
    pub fn add(&mut self, lit: Lit) {
        if !self.has(lit) {
            self.marks[lit.index()] = self.stamp;
            self.label.is_clashed |= self.has(!lit);
            self.label.lits.push(lit);
        }
    }

    #[inline]
    pub fn add_all(&mut self, lits: &[Lit]) {
        lits.iter().for_each(|&lit| self.add(lit));
    }

    /// Whether some concept has not had its rules applied.
    pub fn has_work(&self) -> bool {
        self.label.done < self.label.lits.len() && !self.label.is_clashed
    }

    pub fn close(&mut self) {
        while self.has_work() {
            while self.has_work() {
                self.label.done += 1;
                self.apply(self.label.lits[self.label.done - 1]);
            }
            self.resolve_disjunctions();
            self.follow_loops();
        }
    }

    fn apply(&mut self, lit: Lit) {
        let Program { concepts, rules, .. } = self.program;
        match concepts.form(lit) {
            Form::Atom => self.fire(lit),
            Form::Nominal(_) => {
                self.label.has_nominal = true;
                self.fire(lit);
            }
            Form::Loop(role) => {
                self.label.loops.extend([role, role.inverse()]);
                self.add_all(rules.domain(role));
                self.add_all(rules.range(role));
                self.fire(lit);
            }
            Form::And(parts) => self.add_all(parts),
            Form::Or(_) => self.label.open.push(lit),
            Form::All(here, steps) => {
                self.add(here);
                self.label.steps.extend(steps);
            }
            Form::AtLeast(least) => {
                self.add_all(rules.domain(least.role));
                self.label.at_least.push(least);
            }
            Form::AtMost(most) => self.label.at_most.push(most),
            Form::Absent | Form::Values => {}
        }
    }

    /// `A ⊑ C` and `A ⊓ B ⊑ C`. The second goes through whichever is shorter: the rules of `A`, or the label.
    #[inline]
    fn fire(&mut self, premise: Lit) {
        let rules = &self.program.rules;
        self.add_all(rules.unfolding(premise));
        let partners = rules.partners(premise);
        if partners.len() <= 16 * self.label.done {
            for &(partner, conclusion) in partners {
                if self.has(partner) {
                    self.add(conclusion);
                }
            }
        } else {
            for place in 0..self.label.done {
                Rules::with_partner(partners, self.label.lits[place]).for_each(|conclusion| self.add(conclusion));
            }
        }
    }

    /// Forgets the disjunctions that hold, and adds the last disjunct of each that has lost all others.
    fn resolve_disjunctions(&mut self) {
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

    /// `∃r.Self ⊓ ∀r.C ⊑ C`.
    fn follow_loops(&mut self) {
        for place in 0..if self.label.loops.is_empty() { 0 } else { self.label.steps.len() } {
            let step = self.label.steps[place];
            if self.label.loops.iter().any(|&role| self.program.roles().implies(role, step.role)) {
                self.add(step.filler);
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
