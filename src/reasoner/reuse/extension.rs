//! Added assertions, in any logic: they are assumed on top of the anchor's model.

use rustc_hash::FxHashMap;

use super::delta::{Delta, MOST_CHANGED, NewTypes};
use crate::reasoner::compile::Assertion;
use crate::reasoner::control::Interrupt;
use crate::reasoner::tableau::{Assumption, Goal, Model, Subject};
use crate::reasoner::taxonomy::Realisation;
use crate::reasoner::tester::{Candidate, Subsumers};

impl Delta<'_> {
    /// The added assertions as facts. `None` if some were retracted, or the facts would be too many.
    pub fn as_extension(&mut self) -> Option<Vec<Assumption>> {
        if !self.removed.is_empty() {
            return None;
        }
        self.tester.query_individuals = self.newcomers.clone();
        // Even with no new fact, the tests are about the anchor's individuals.
        let first = self.anchor.prepared.program.nominals.first();
        let mut facts = Vec::from_iter(first.map(|&first| Subject::Individual(0).is_in(first)));
        for assertion in &self.added {
            match *assertion {
                Assertion::Is(subject, lit) => facts.push(Subject::Individual(subject).is_in(lit)),
                Assertion::Related(from, role, to) => {
                    let to = self.nominal(to);
                    facts.push(Subject::Individual(from).is_in(self.tester.translator.some(role, to)));
                }
                Assertion::Different(ref members) if members.len() > MOST_CHANGED => return None,
                Assertion::Different(ref members) => {
                    for (place, &member) in members.iter().enumerate() {
                        facts.extend(
                            members[..place]
                                .iter()
                                .map(|&other| Subject::Individual(member).is_in(!self.nominal(other))),
                        );
                    }
                }
            }
        }
        Some(facts)
    }

    pub fn is_consistent_with(&mut self, facts: &[Assumption]) -> Result<bool, Interrupt> {
        Ok(self.tester.test(Goal::of(facts), |_| ())?.is_some())
    }

    /// The facts must be consistent. An individual whose label stays as it was keeps the proof of its types.
    pub fn types_with(&mut self, facts: &[Assumption], before: &Realisation) -> Result<NewTypes, Interrupt> {
        let (program, newcomers) = (&self.anchor.prepared.program, self.newcomer_numbers());
        let read = |model: Model| {
            let everyone = || (0..program.individual_names.len() as u32).collect();
            let changed = model.changed_individuals(&program.concepts).unwrap_or_else(everyone);
            let types = |number: u32| {
                let found = Subsumers::in_model(program, model, Subject::Individual(number));
                (number, found.with(before.classes[number as usize].iter().copied()))
            };
            changed
                .iter()
                .chain(&before.doubtful)
                .copied()
                .chain(newcomers.clone())
                .map(types)
                .collect::<FxHashMap<_, _>>()
        };
        let mut found = self.tester.test(Goal::of(facts), read)?.unwrap_or_default();
        let candidates = found.iter().flat_map(|(&number, types)| {
            types.possible.iter().map(move |&class| Candidate::of_class(Subject::Individual(number), program, class))
        });
        for candidate in self.tester.settle(facts, candidates.collect())? {
            if let Subject::Individual(number) = candidate.subject {
                found.entry(number).or_default().known.push(candidate.tag);
            }
        }
        Ok(found.into_iter().map(|(number, types)| (number, types.known)).collect())
    }
}
