//! The main loop: propagate, take one step, and on a clash jump back.

use super::blocking::Baseline;
use super::graph::{EntryId, List, NodeId, Place, Statement, Truth};
use super::model::{Assumption, Model, Subject};
use super::state::{Applied, Stop, Tableau};
use super::view::View;
use crate::reasoner::compile::{Assertion, Form, Lit};
use crate::reasoner::control::Interrupt;
use crate::reasoner::settings::Shortcuts;

/// How many new nodes a probe works on.
const MOST_PROBED: usize = 4;

/// How many neighbours of a dormant node come into the focus with it.
const MOST_IN_FOCUS: usize = 16;

/// What a test asks of a model.
#[derive(Clone, Copy, Default)]
pub struct Goal<'a> {
    pub facts: &'a [Assumption],
    /// Facts to decide in turn, as far as they can hold. They never make a test fail.
    pub preferred_facts: &'a [Assumption],
}

impl<'a> Goal<'a> {
    pub fn of(facts: &'a [Assumption]) -> Goal<'a> {
        Goal { facts, preferred_facts: &[] }
    }
}

pub enum Outcome<T> {
    Model(T),
    /// There is no model.
    Refuted,
    /// There is none that keeps the decisions that the branch came with.
    Inconclusive,
}

/// One run of the main loop.
struct Search<'t, 'a> {
    tableau: &'t mut Tableau<'a>,
    goal: Goal<'t>,
    /// The first new node, which is the element's if the goal has one.
    element: NodeId,
    /// The number of levels that it may not undo.
    floor: usize,
    baseline: Baseline,
    /// Whether it gives up once the focus and a few new nodes are complete.
    is_probe: bool,
}

impl Tableau<'_> {
    /// Builds a model of the ABox in an empty branch, and leaves it there. False if there is none.
    pub fn model_abox(mut self) -> Result<bool, Interrupt> {
        let asserted = self.assert_abox().and_then(|()| self.propagate());
        // Dormant, so that what a decision touches is worked on next, and a clash with it undoes little.
        self.branch.agenda.set_dormant(self.branch.graph.end());
        let (goal, baseline) = Default::default();
        let outcome = Search { tableau: &mut self, goal, element: NodeId::NONE, floor: 0, baseline, is_probe: false }
            .run(asserted);
        self.branch.agenda.set_dormant(NodeId(0));
        Ok(matches!(outcome?, Outcome::Model(())))
    }

    fn assert_abox(&mut self) -> Applied {
        let (program, given) = (self.theory.program, [EntryId::GIVEN]);
        for &nominal in &program.nominals {
            let node = self.add_root(Place::Individual)?;
            self.add(node, nominal, &given)?;
        }
        self.branch.graph.close_individuals();
        if program.nominals.is_empty() {
            // No model is empty.
            self.add_root(Place::Element)?;
        }
        program.assertions.iter().try_for_each(|assertion| match *assertion {
            Assertion::Is(subject, lit) => self.add(NodeId(subject), lit, &given),
            Assertion::Related(from, role, to) => self.add_edge(NodeId(from), role, NodeId(to), &given),
            Assertion::Different(ref members) => self.add_group(members.iter().copied().map(NodeId), &given),
        })
    }

    /// Extends the branch to a model of the goal, and lets `read` see it. The branch is then as it was, or has retained
    /// that model.
    ///
    /// The `query_individuals` are the nominals that the question names. They exist even if no rule leads to them.
    pub fn test<T>(
        mut self,
        goal: Goal,
        query_individuals: &[Lit],
        read: impl FnOnce(Model) -> T,
    ) -> Result<Outcome<T>, Interrupt> {
        let start = self.branch.mark();
        let outcome = Search::begin(&mut self, goal, false).assume_and_run(query_individuals);
        let Ok(Outcome::Model(())) = outcome else {
            self.branch.undo_test(start);
            return outcome
                .map(|outcome| if let Outcome::Refuted = outcome { Outcome::Refuted } else { Outcome::Inconclusive });
        };
        let reading = read(Model {
            graph: self.graph(),
            element: start.nodes,
            start: self.branch.before_tests(start).entries,
            extends_kept_model: !self.branch.agenda.has_dormant_nodes(),
        });
        let (settings, branch) = (self.theory.settings, &mut *self.branch);
        let view = View { theory: &self.theory, graph: &branch.graph, counting: &branch.counting };
        let is_cached = settings.shortcuts.contains(Shortcuts::CACHE);
        let uncached = if is_cached { self.memory.cache.remember(view, &branch.blocking, start.nodes) } else { 0 };
        // Any other test says something of the individuals, and would often clash with the next.
        let is_of_one_concept =
            matches!(goal, Goal { facts: [Assumption { subject: Subject::Element, .. }], preferred_facts: [] });
        if settings.shortcuts.contains(Shortcuts::RETAINED_TESTS)
            && is_of_one_concept
            && query_individuals.is_empty()
            && branch.is_worth_retaining(uncached, settings.thresholds.least_retained)
        {
            branch.retain_test(start);
        } else {
            branch.undo_test(start);
        }
        Ok(Outcome::Model(reading))
    }

    /// Whether the facts clash within their focus. It costs little however large the graph is, and false proves
    /// nothing.
    pub fn refutes_nearby(mut self, facts: &[Assumption], query_individuals: &[Lit]) -> Result<bool, Interrupt> {
        let start = self.branch.mark();
        let outcome = Search::begin(&mut self, Goal::of(facts), true).assume_and_run(query_individuals);
        self.branch.undo_test(start);
        Ok(matches!(outcome?, Outcome::Refuted))
    }
}

impl<'t, 'a> Search<'t, 'a> {
    fn begin(tableau: &'t mut Tableau<'a>, goal: Goal<'t>, is_probe: bool) -> Search<'t, 'a> {
        let baseline = tableau.branch.begin_test();
        let (element, floor) = (tableau.graph().end(), tableau.graph().levels().len());
        Search { tableau, goal, element, floor, baseline, is_probe }
    }

    fn uses(&self, shortcut: Shortcuts) -> bool {
        self.tableau.theory.settings.shortcuts.contains(shortcut)
    }

    fn assume_and_run(mut self, query_individuals: &[Lit]) -> Result<Outcome<()>, Interrupt> {
        let assumed = self.assume(query_individuals);
        self.run(assumed)
    }

    fn assume(&mut self, query_individuals: &[Lit]) -> Applied {
        if self.goal.facts.iter().any(|fact| fact.subject == Subject::Element) {
            self.tableau.add_root(Place::Element)?;
        }
        for &nominal in query_individuals {
            if let Form::Nominal(individual) = self.tableau.theory.concepts.form(nominal) {
                self.tableau.node_of(nominal, individual)?;
            }
        }
        for fact in self.goal.facts {
            let graph = self.tableau.graph();
            let root = fact.subject.node(graph, self.element);
            let reasons: Vec<EntryId> = graph.heirs(root).map(|heir| heir.merge).chain([EntryId::GIVEN]).collect();
            let node = graph.survivor(root);
            self.tableau.add(node, fact.lit, &reasons)?;
            self.focus_on(node, true);
        }
        Ok(())
    }

    fn run(mut self, start: Applied) -> Result<Outcome<()>, Interrupt> {
        self.tableau.memory.counts.tests += 1;
        // The runs between restarts grow without bound, so one is long enough to end.
        let (mut last, mut clashes, mut patience) = (start, 0, self.tableau.theory.settings.thresholds.first_restart);
        let outcome = loop {
            last = match last.and_then(|()| self.tableau.propagate()).and_then(|()| self.step()) {
                Ok(true) => Ok(()),
                Ok(false) if self.is_probe => break Ok(Outcome::Inconclusive),
                Ok(false) => {
                    #[cfg(test)]
                    super::check::check_model(self.tableau, self.goal.facts, self.element);
                    break Ok(Outcome::Model(()));
                }
                Err(Stop::Interrupted(interrupt)) => break Err(interrupt),
                Err(Stop::Clash) => {
                    clashes += 1;
                    self.tableau.memory.counts.clashes += 1;
                    match self.conflict_level() {
                        0 => break Ok(Outcome::Refuted),
                        level if level <= self.floor => break Ok(Outcome::Inconclusive),
                        _ if clashes > patience + self.undone_by_restart() / 16 && self.uses(Shortcuts::RESTARTS) => {
                            (clashes, patience) = (0, patience + patience / 2);
                            self.restart()
                        }
                        level => self.backjump(level),
                    }
                }
            };
        };
        self.tableau.memory.learner.end_test();
        outcome
    }

    /// Applies one rule that is not deterministic, or makes successors. False if the graph is complete.
    fn step(&mut self) -> Applied<bool> {
        while let Some(node) = self.tableau.branch.agenda.next(self.tableau.branch.graph.end()) {
            if self.is_probe && node.index() >= self.element.index() + MOST_PROBED {
                return Ok(false);
            }
            self.tableau.spend(4)?;
            if !self.tableau.branch.agenda.stays_dormant(node) && self.expand(node)? {
                return Ok(true);
            }
            self.tableau.branch.agenda.complete();
            self.tableau.open_disjunctions.clear();
        }
        if self.is_probe {
            return Ok(false);
        }
        Ok(self.decide_preferred_fact() || self.wake_next() || self.validate_blocks() || self.tableau.key_rules()?)
    }

    fn expand(&mut self, node: NodeId) -> Applied<bool> {
        let tableau = &mut *self.tableau;
        let branch = &mut *tableau.branch;
        let own = &branch.graph[node];
        let has_work = [List::Disjunctions, List::AtLeast, List::AtMost].into_iter().any(|list| own.has_any(list));
        let view = View { theory: &tableau.theory, graph: &branch.graph, counting: &branch.counting };
        if !own.is_alive() || !has_work || branch.blocking.can_wait(view, node) {
            return Ok(false);
        }
        Ok(tableau.or_rule(node)?
            || tableau.at_most_rules(node)?
            || tableau.at_least_rules(node)?
            || tableau.data_rules(node)?)
    }

    /// False if all are decided, one way or the other.
    fn decide_preferred_fact(&mut self) -> bool {
        while let Some(fact) = self.goal.preferred_facts.get(self.tableau.branch.agenda.next_preference()) {
            let graph = self.tableau.graph();
            let node = graph.survivor(fact.subject.node(graph, self.element));
            if graph.truth(node, fact.lit) == Truth::Unknown {
                self.tableau.decide_fact(node, fact.lit);
                self.tableau.branch.agenda.clear_focus();
                self.focus_on(node, false);
                return true;
            }
            self.tableau.branch.agenda.pass_preference();
        }
        false
    }

    /// Brings a dormant node into the focus, with its children, and if asked its other neighbours too.
    fn focus_on(&mut self, node: NodeId, with_neighbours: bool) {
        let graph = self.tableau.graph();
        if self.tableau.branch.agenda.is_dormant(node) {
            let near = graph.edges(node).map(|edge| edge.to).take(MOST_IN_FOCUS);
            let near: Vec<NodeId> = near.filter(|&to| with_neighbours || graph[to].parent() == node).collect();
            for one in near.into_iter().chain([node]) {
                self.tableau.branch.agenda.add_to_focus(one);
                self.tableau.touch(one);
            }
        }
    }

    /// Puts the next dormant node on the agenda. False if all have been.
    fn wake_next(&mut self) -> bool {
        self.tableau.branch.agenda.wake_next().map(|node| self.tableau.touch(node)).is_some()
    }

    /// Puts the nodes whose blocks no longer hold back on the agenda. False if there are none.
    fn validate_blocks(&mut self) -> bool {
        let branch = &mut *self.tableau.branch;
        let view = View { theory: &self.tableau.theory, graph: &branch.graph, counting: &branch.counting };
        let resumed = branch.blocking.validate(view, self.baseline);
        resumed.iter().for_each(|&node| self.tableau.touch(node));
        !resumed.is_empty()
    }

    /// The level of the last decision that the clash rests on.
    fn conflict_level(&self) -> usize {
        self.tableau.conflict.iter().map(|&entry| self.tableau.graph()[entry].level).max().unwrap_or(0) as usize
    }

    fn backtrack(&mut self, kept: usize) {
        self.tableau.branch.backtrack(kept);
        self.tableau.open_disjunctions.clear();
    }

    /// Learns a clause from the clash, undoes its level, and asserts the opposite of its UIP. That also makes the
    /// branching semantic.
    fn backjump(&mut self, level: usize) -> Applied {
        let keeps_clause = self.uses(Shortcuts::LEARNING);
        let (graph, learner) = (&self.tableau.branch.graph, &mut self.tableau.memory.learner);
        let clause = learner.analyse(graph, &self.tableau.conflict, level);
        if keeps_clause {
            learner.learn(graph, &clause);
        }
        let uip = graph[clause.uip].statement;
        let streak = learner.streak_at(uip.subject());
        // Needless decisions about the same nodes go too. Those elsewhere stay, for they are likely to be made again.
        let latest = clause.earlier_levels.first().copied().unwrap_or_default();
        let is_needless = |&&decision: &&EntryId| decision > latest && graph[decision].statement.nodes() == uip.nodes();
        let needless = graph.levels()[self.floor..level - 1].iter().rev().take_while(is_needless).count();
        self.backtrack(level - 1 - needless);
        match uip {
            Statement::Fact { node, lit } => self.tableau.add(node, !lit, &clause.earlier_levels)?,
            Statement::Merge { from, into } => self.tableau.add_group([from, into], &clause.earlier_levels)?,
            Statement::Value { node, value, holds } => {
                _ = self.tableau.add_value(node, value, !holds, &clause.earlier_levels)
            }
            _ => unreachable!("only facts, merges and values are decided"),
        }
        let is_due = streak >= self.tableau.theory.settings.thresholds.first_pigeonhole && streak.is_power_of_two();
        if is_due && self.uses(Shortcuts::PIGEONHOLES) { self.tableau.pigeonhole_rule(uip.subject()) } else { Ok(()) }
    }

    /// How many entries a restart would undo.
    fn undone_by_restart(&self) -> usize {
        let graph = self.tableau.graph();
        graph.trail().end().index() - graph.levels()[self.floor].index()
    }

    fn restart(&mut self) -> Applied {
        self.backtrack(self.floor);
        if self.uses(Shortcuts::PIGEONHOLES) { self.tableau.enumeration_rule() } else { Ok(()) }
    }
}
