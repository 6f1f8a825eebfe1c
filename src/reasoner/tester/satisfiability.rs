//! One thread's satisfiability tests, each on the smallest graph that will do.

use super::prepared::{PreparedOntology, StartGraph};
use crate::reasoner::compile::{Lit, Translator};
use crate::reasoner::control::{Control, Interrupt, Meter};
use crate::reasoner::settings::Shortcuts;
use crate::reasoner::statistics::Recorder;
use crate::reasoner::tableau::{Assumption, Branch, Goal, Memory, Model, Outcome, Subject, Tableau, Theory};

pub struct Tester<'a> {
    pub prepared: &'a PreparedOntology,
    /// Translates questions into a layer of this tester's own.
    pub translator: Translator<'a, 'a>,
    /// The nominals of the individuals that the current question names.
    pub query_individuals: Vec<Lit>,
    /// Whether tests leave out the ABox. All their subjects must then be query individuals.
    pub is_detached: bool,
    recorder: &'a Recorder,
    memory: Memory,
    meter: Meter,
    /// By start graph, each borrowed when first needed, and taken out while a test changes it.
    branches: [Option<Box<Branch>>; 3],
}

impl<'a> Tester<'a> {
    pub fn new(prepared: &'a PreparedOntology, recorder: &'a Recorder, control: &Control) -> Tester<'a> {
        let (translator, meter) = (prepared.program.translator(), control.meter());
        let (query_individuals, memory, branches) = Default::default();
        Tester { prepared, translator, query_individuals, is_detached: false, recorder, memory, meter, branches }
    }

    /// Lets `read` see a model of the ontology and the goal. `None` if there is none.
    pub fn test<T>(&mut self, goal: Goal, mut read: impl FnMut(Model) -> T) -> Result<Option<T>, Interrupt> {
        let mut start = self.first_start(goal);
        loop {
            match self.on(start, |tableau, individuals| tableau.test(goal, individuals, &mut read))? {
                Outcome::Model(reading) => return Ok(Some(reading)),
                Outcome::Refuted => return Ok(None),
                Outcome::Inconclusive
                    if self.branches[start as usize].as_deref_mut().is_some_and(Branch::regret_retained) => {}
                Outcome::Inconclusive => start = StartGraph::Certain,
            }
        }
    }

    /// Whether facts about individuals clash with their near surroundings. False proves nothing.
    pub(super) fn refutes_nearby(&mut self, facts: &[Assumption]) -> Result<bool, Interrupt> {
        self.on(StartGraph::Certain, |tableau, individuals| tableau.refutes_nearby(facts, individuals))
    }

    /// Gives `work` a tableau and the query individuals. A branch that unwinding leaves half changed is dropped.
    fn on<T>(&mut self, start: StartGraph, work: impl FnOnce(Tableau, &[Lit]) -> T) -> T {
        let PreparedOntology { program, saturation, settings, .. } = self.prepared;
        let theory = Theory { program, concepts: &self.translator.concepts, saturation, settings };
        let mut branch = self.branches[start as usize].take().unwrap_or_else(|| self.prepared.lend(start).into());
        let result =
            work(Tableau::new(theory, &mut branch, &mut self.memory, &mut self.meter), &self.query_individuals);
        self.branches[start as usize] = Some(branch);
        result
    }

    fn first_start(&self, goal: Goal) -> StartGraph {
        let is_about_individual = |fact: &Assumption| fact.subject != Subject::Element;
        let names_individual =
            |fact: &Assumption| is_about_individual(fact) || self.translator.concepts.has_nominal(fact.lit);
        if self.is_detached {
            StartGraph::Empty
        } else if !self.prepared.settings.shortcuts.contains(Shortcuts::KEPT_MODEL) {
            StartGraph::Certain
        } else if !self.prepared.program.reaches_individuals
            && !goal.facts.iter().chain(goal.preferred_facts).any(names_individual)
        {
            StartGraph::Empty
        } else if self.prepared.has_decisions() && goal.preferred_facts.iter().any(is_about_individual) {
            // Such facts are there to undo the kept model's decisions.
            StartGraph::Certain
        } else {
            StartGraph::Model
        }
    }
}

impl Drop for Tester<'_> {
    fn drop(&mut self) {
        self.recorder.count_search(self.memory.counts);
        for start in [StartGraph::Model, StartGraph::Certain] {
            self.branches[start as usize].take().into_iter().for_each(|branch| self.prepared.take_back(start, *branch));
        }
    }
}
