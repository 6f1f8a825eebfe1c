//! One thread's means of testing.

use super::basis::{Basis, Ground};
use crate::reasoner::compile::{Lit, Translator};
use crate::reasoner::control::{Control, Interrupt, Meter};
use crate::reasoner::settings::Shortcuts;
use crate::reasoner::statistics::Recorder;
use crate::reasoner::tableau::{Goal, Graph, Memory, Model, Outcome, Subject, Tableau};

pub struct Tester<'a> {
    pub basis: &'a Basis,
    /// Translates questions into a layer of this tester's own.
    pub translator: Translator<'a, 'a>,
    /// The nominals of the individuals that the current question names.
    pub guests: Vec<Lit>,
    /// Whether tests leave out the ontology's assertions. All their subjects must then be guests.
    pub is_detached: bool,
    recorder: &'a Recorder,
    memory: Memory,
    meter: Meter,
    /// By ground, each borrowed when first needed.
    graphs: [Option<Graph>; 3],
}

impl<'a> Tester<'a> {
    pub fn new(basis: &'a Basis, recorder: &'a Recorder, control: &Control) -> Tester<'a> {
        let (translator, meter) = (basis.program.translator(), control.meter());
        Tester {
            basis,
            translator,
            guests: Vec::new(),
            is_detached: false,
            recorder,
            memory: Memory::default(),
            meter,
            graphs: Default::default(),
        }
    }

    /// Lets `read` see a model of the ontology and the goal. `None` if there is none.
    pub fn test<T>(&mut self, goal: Goal, mut read: impl FnMut(Model) -> T) -> Result<Option<T>, Interrupt> {
        let mut ground = self.first_ground(goal);
        loop {
            let (tableau, guests) = self.tableau(ground);
            match tableau.test(goal, guests, &mut read)? {
                Outcome::Model(reading) => return Ok(Some(reading)),
                Outcome::Refuted => return Ok(None),
                Outcome::Inconclusive if self.graphs[ground as usize].as_mut().is_some_and(Graph::regret_retained) => {}
                Outcome::Inconclusive => ground = Ground::Facts,
            }
        }
    }

    /// Whether facts about individuals clash with their near surroundings. False proves nothing.
    pub(super) fn refutes_nearby(&mut self, facts: &[(Subject, Lit)]) -> Result<bool, Interrupt> {
        let (tableau, guests) = self.tableau(Ground::Facts);
        tableau.refutes_nearby(facts, guests)
    }

    /// A tableau on a ground, and the guests for its test.
    fn tableau(&mut self, ground: Ground) -> (Tableau<'_>, &[Lit]) {
        let graph = self.graphs[ground as usize].get_or_insert_with(|| self.basis.lend(ground));
        (
            Tableau::new(self.basis.theory(), &self.translator.concepts, graph, &mut self.memory, &mut self.meter),
            &self.guests,
        )
    }

    fn first_ground(&self, goal: Goal) -> Ground {
        let is_individual = |subject| subject != Subject::Element;
        let mut all = goal.facts.iter().chain(goal.wishes);
        if self.is_detached {
            Ground::Apart
        } else if !self.basis.settings.shortcuts.has(Shortcuts::KEPT_MODEL) {
            Ground::Facts
        } else if !self.basis.program.reaches_individuals
            && !all.any(|&(subject, lit)| is_individual(subject) || self.translator.concepts.has_nominal(lit))
        {
            Ground::Apart
        } else if self.basis.has_choices() && goal.wishes.iter().any(|wish| is_individual(wish.0)) {
            // Wishes about individuals are there to undo the kept model's choices.
            Ground::Facts
        } else {
            Ground::Model
        }
    }
}

impl Drop for Tester<'_> {
    fn drop(&mut self) {
        self.recorder.count_search(self.memory.counts);
        for ground in [Ground::Model, Ground::Facts] {
            // A panic may have left a graph half changed.
            let graph = self.graphs[ground as usize].take().filter(|_| !std::thread::panicking());
            graph.into_iter().for_each(|graph| self.basis.take_back(ground, graph));
        }
    }
}
