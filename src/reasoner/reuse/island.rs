//! Retracted assertions: the individuals whose labels rested on them are modelled again, alone.
//!
//! The *island* is those individuals, with all their assertions. Its *shore* is their other neighbours, each with the
//! label that it has in the anchor's model; that label still follows, since none of it rested on what is gone. If the
//! shore's labels do not grow, the island's model can take its place in the old one. If they do, the island is widened.
//!
//! This needs an old model that was built without a decision, and in which individuals are tied by told edges alone. So
//! it is not tried with nominals in rules or assertions, with keys, with merged individuals, or with a count on the
//! shore.

use rustc_hash::FxHashSet;

use super::delta::{Delta, NewTypes};
use crate::reasoner::compile::{Assertion, Form};
use crate::reasoner::error::Error;
use crate::reasoner::tableau::{Assumption, Goal, Model, Subject};
use crate::reasoner::tester::Subsumers;

const MOST_WIDENINGS: usize = 4;

impl Delta<'_> {
    /// The types of the island. `None` if a fresh run is needed.
    pub fn remodel_island(&mut self) -> Result<Option<NewTypes>, Error> {
        let prepared = &*self.anchor.prepared;
        let (program, old) = (&prepared.program, prepared.model());
        let concepts = &self.tester.translator.concepts;
        let has_nominal =
            |assertion: &Assertion| matches!(*assertion, Assertion::Is(_, lit) if concepts.has_nominal(lit));
        let is_fit = prepared.is_deterministic
            && self.anchor.realisation.as_ref().is_some_and(|before| before.doubtful.is_empty())
            && !program.reaches_individuals
            && program.keys.is_empty()
            && !program.assertions.iter().chain(&self.added).any(has_nominal)
            && !old.has_equal_individuals();
        if !is_fit {
            return Ok(None);
        }
        let mut island: FxHashSet<u32> =
            old.resting_on(&self.removed).into_iter().chain(self.newcomer_numbers()).collect();
        for assertion in self.added.iter().chain(&self.removed) {
            match *assertion {
                Assertion::Is(subject, _) => _ = island.insert(subject),
                Assertion::Related(from, _, to) => island.extend([from, to]),
                Assertion::Different(_) => return Ok(None),
            }
        }
        self.tester.is_detached = true;
        for _ in 0..MOST_WIDENINGS {
            let (mut facts, shore) = self.told_of(&island);
            let old_label = |individual: u32| old.label(Subject::Individual(individual));
            let counts = |lit| matches!(program.concepts.form(lit), Form::AtMost(_));
            if island.len() + shore.len() > program.nominals.len() / 2 + 16
                || shore.iter().any(|&one| old_label(one).any(counts))
            {
                break;
            }
            facts.extend(
                shore.iter().flat_map(|&one| old_label(one).map(move |lit| Subject::Individual(one).is_in(lit))),
            );
            self.tester.query_individuals = island.iter().chain(&shore).map(|&one| self.nominal(one)).collect();
            let read = |model: Model| {
                let has_grown = |&one: &u32| model.label(Subject::Individual(one)).count() > old_label(one).count();
                let types = |&one: &u32| (one, Subsumers::in_model(program, model, Subject::Individual(one)));
                let grown: Vec<u32> = shore.iter().copied().filter(has_grown).collect();
                (!model.has_equal_individuals()).then(|| (grown, island.iter().map(types).collect::<Vec<_>>()))
            };
            match self.tester.test(Goal::of(&facts), read)?.ok_or(Error::Inconsistent)? {
                Some((grown, _)) if !grown.is_empty() => island.extend(grown),
                Some((_, types)) if types.iter().all(|(_, found)| found.possible.is_empty()) => {
                    return Ok(Some(types.into_iter().map(|(one, found)| (one, found.known)).collect()));
                }
                _ => break,
            }
        }
        Ok(None)
    }

    /// The present assertions about the island, as facts on it, and its shore.
    fn told_of(&mut self, island: &FxHashSet<u32>) -> (Vec<Assumption>, FxHashSet<u32>) {
        let (mut facts, mut shore) = (Vec::new(), FxHashSet::default());
        // Two axioms may compile alike, so each retraction cancels one assertion only.
        let mut gone: Vec<&Assertion> = self.removed.iter().collect();
        for assertion in self.anchor.prepared.program.assertions.iter().chain(&self.added) {
            let (subject, edge) = match *assertion {
                Assertion::Is(subject, lit) if island.contains(&subject) => (subject, Err(lit)),
                Assertion::Related(from, role, to) if island.contains(&from) => (from, Ok((role, to))),
                Assertion::Related(from, role, to) if island.contains(&to) => (to, Ok((role.inverse(), from))),
                _ => continue,
            };
            if let Some(place) = gone.iter().position(|other| *other == assertion) {
                gone.swap_remove(place);
                continue;
            }
            let lit = match edge {
                Ok((role, neighbour)) => {
                    shore.extend((!island.contains(&neighbour)).then_some(neighbour));
                    let neighbour = self.nominal(neighbour);
                    self.tester.translator.some(role, neighbour)
                }
                Err(lit) => lit,
            };
            facts.push(Subject::Individual(subject).is_in(lit));
        }
        (facts, shore)
    }
}
