//! Known and possible consequences (Glimm, Horrocks, Motik, Shearer and Stoilos, "A novel approach to ontology
//! classification").
//!
//! One model proves what rests on no decision, and refutes what it makes false. For the candidates that are left, a
//! model is sought that makes as many false as it can. Only the stubborn ones get a test each.

use super::satisfiability::Tester;
use crate::reasoner::compile::{Class, Lit, Program};
use crate::reasoner::control::Interrupt;
use crate::reasoner::saturation::Status;
use crate::reasoner::settings::Shortcuts;
use crate::reasoner::tableau::{Assumption, Goal, Model, Subject, Support};

/// A possible consequence: that the subject is in a concept in every model.
#[derive(Clone, Copy)]
pub struct Candidate {
    pub subject: Subject,
    pub lit: Lit,
    /// A model without this in the subject's label makes the concept false there.
    pub trigger: Lit,
    /// The caller's number for the candidate.
    pub tag: u32,
}

impl Candidate {
    pub fn of_class(subject: Subject, program: &Program, class: u32) -> Candidate {
        let Class { lit, trigger, .. } = program.classes[class as usize];
        Candidate { subject, lit, trigger, tag: class }
    }

    fn denial(&self) -> Assumption {
        self.subject.is_in(!self.lit)
    }

    pub fn is_proved_by(&self, model: Model) -> bool {
        model.support(self.subject, self.lit) == Some(Support::Certain)
    }

    pub fn is_refuted_by(&self, model: Model) -> bool {
        model.support(self.subject, self.trigger).is_none() || model.support(self.subject, !self.lit).is_some()
    }
}

/// Classes by number, each list sorted. No class outside both lists holds in every model.
#[derive(Default)]
pub struct Subsumers {
    pub known: Vec<u32>,
    pub possible: Vec<u32>,
}

impl Subsumers {
    /// What one model says of a subject.
    pub fn in_model(program: &Program, model: Model, subject: Subject) -> Subsumers {
        let mut found = Subsumers::default();
        for &class in model.label(subject).chain([Lit::TOP]).flat_map(|lit| program.signalled_by(lit)) {
            let candidate = Candidate::of_class(subject, program, class);
            if candidate.is_proved_by(model) {
                found.known.push(class);
            } else if !candidate.is_refuted_by(model) {
                found.possible.push(class);
            }
        }
        found.tidy()
    }

    /// What a saturated label says.
    fn in_context(program: &Program, signals: &[Lit]) -> Subsumers {
        let mut found = Subsumers { known: Vec::with_capacity(signals.len() + 1), possible: Vec::new() };
        for &lit in signals.iter().chain(&[Lit::TOP]) {
            for &class in program.signalled_by(lit) {
                if program.classes[class as usize].lit == lit { &mut found.known } else { &mut found.possible }
                    .push(class);
            }
        }
        found.tidy()
    }

    /// Adds known subsumers.
    pub fn with(mut self, known: impl IntoIterator<Item = u32>) -> Subsumers {
        self.known.extend(known);
        self.tidy()
    }

    fn tidy(mut self) -> Subsumers {
        for list in [&mut self.known, &mut self.possible] {
            list.sort_unstable();
            list.dedup();
        }
        self.possible.retain(|class| self.known.binary_search(class).is_err());
        self
    }
}

impl Tester<'_> {
    /// The known and possible subsumers of a concept, at the cost of at most one test. `None` if it is unsatisfiable.
    pub fn subsumers(&mut self, lit: Lit) -> Result<Option<Subsumers>, Interrupt> {
        let program = &self.prepared.program;
        let saturated = match self.prepared.saturation.of(lit) {
            Some(context) if context.status == Status::Unsatisfiable => return Ok(None),
            Some(context) if context.status == Status::Sufficient => {
                return Ok(Some(Subsumers::in_context(program, &context.signals)));
            }
            Some(context) => Subsumers::in_context(program, &context.signals),
            None => Subsumers::default(),
        };
        let facts = [Subject::Element.is_in(lit)];
        let found = self.test(Goal::of(&facts), |model| Subsumers::in_model(program, model, Subject::Element))?;
        Ok(found.map(|found| found.with(saturated.known)))
    }

    /// The candidates that hold in every model of the `facts`, which must have one.
    pub fn settle(&mut self, facts: &[Assumption], mut open: Vec<Candidate>) -> Result<Vec<Candidate>, Interrupt> {
        let mut proved = Vec::new();
        let mut is_fruitful = self.prepared.settings.shortcuts.contains(Shortcuts::PREFERRED_FACTS);
        if is_fruitful
            && self.prepared.has_decisions()
            && open.iter().any(|candidate| candidate.subject != Subject::Element)
        {
            // A preferred fact that cannot hold is found out late, at the cost of many others. Most such fail nearby.
            for candidate in std::mem::take(&mut open) {
                let denial = [facts, &[candidate.denial()]].concat();
                if self.refutes_nearby(&denial)? { &mut proved } else { &mut open }.push(candidate);
            }
        }
        while is_fruitful && open.len() > 1 {
            let denials: Vec<_> = open.iter().map(Candidate::denial).collect();
            self.test(Goal { facts, preferred_facts: &denials }, |model| {
                proved.extend(open.extract_if(.., |candidate| candidate.is_proved_by(model)));
                open.retain(|candidate| !candidate.is_refuted_by(model));
            })?;
            is_fruitful = denials.len() - open.len() > open.len() / 16 + 1;
        }
        let mut facts = facts.to_vec();
        while let Some(candidate) = open.pop() {
            facts.push(candidate.denial());
            let refute = |model: Model| open.retain(|other| !other.is_refuted_by(model));
            if self.test(Goal::of(&facts), refute)?.is_none() {
                proved.push(candidate);
            }
            facts.pop();
        }
        Ok(proved)
    }
}
