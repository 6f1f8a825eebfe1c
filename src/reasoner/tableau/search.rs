//! The main loop: propagate, take one step, and on a clash jump back.

use super::blocking::Settled;
use super::graph::{Cursors, List};
use super::model::{Model, node_of};
use super::state::{Applied, Stop, Subject, Tableau};
use super::trail::{EntryId, NodeId};
use crate::reasoner::compile::{Assertion, Form, Lit};
use crate::reasoner::control::Interrupt;
use crate::reasoner::settings::Shortcuts;

/// The number of clashes before the first restart. It grows without bound, so some run is long enough to end.
const FIRST_PATIENCE: usize = if cfg!(test) { 4 } else { 100 };

/// How many new nodes a probe works on.
const MOST_PROBED: usize = 4;

/// What a test asks of a model.
#[derive(Clone, Copy)]
pub struct Goal<'a> {
    pub facts: &'a [(Subject, Lit)],
    /// Facts to choose in turn, as far as they can hold. They never make a test fail.
    pub wishes: &'a [(Subject, Lit)],
}

pub enum Outcome<T> {
    Model(T),
    /// There is no model.
    Refuted,
    /// There is none that keeps the choices that the graph came with.
    Inconclusive,
}

/// The fixed facts of one search.
struct Task<'a> {
    element: NodeId,
    wishes: &'a [(Subject, Lit)],
    settled: Settled,
    /// Whether the search gives up once the focus and a few new nodes are complete.
    is_probe: bool,
}

impl Tableau<'_> {
    /// Builds a model of the assertions in an empty graph, and leaves it there. False if there is none.
    pub fn model_individuals(mut self) -> Result<bool, Interrupt> {
        let asserted = self.assert_individuals().and_then(|()| self.propagate());
        // Dormant, so that what a choice touches is worked on next, and a clash with it undoes little.
        self.graph.agenda.clear();
        self.graph.dormant = self.graph.nodes.len();
        let outcome = self.search(
            asserted,
            &Task { element: NodeId::NONE, wishes: &[], settled: Settled::default(), is_probe: false },
        );
        self.graph.dormant = 0;
        self.memory.nogoods.forget_pinned();
        Ok(matches!(outcome?, Outcome::Model(())))
    }

    fn assert_individuals(&mut self) -> Applied {
        for &nominal in &self.program.nominals {
            let node = self.add_root(0)?;
            self.add(node, nominal, &[EntryId::GIVEN])?;
        }
        self.graph.individuals = self.graph.nodes.len() as u32;
        if self.graph.individuals == 0 {
            self.add_root(1)?;
        }
        self.program.assertions.iter().try_for_each(|assertion| match *assertion {
            Assertion::Is(subject, lit) => self.add(NodeId(subject), lit, &[EntryId::GIVEN]),
            Assertion::Related(from, role, to) => self.add_edge(NodeId(from), role, NodeId(to), &[EntryId::GIVEN]),
            Assertion::Different(ref members) => {
                let group = self.graph.trail.end();
                members
                    .iter()
                    .try_for_each(|&member| self.add_member(NodeId(member), group, &[EntryId::GIVEN]).map(drop))
            }
        })
    }

    /// Extends the graph to a model of the goal, and lets `read` see it. The graph is then as it was, or has
    /// that model among its choices.
    ///
    /// The `guests` are the nominals of individuals that only the question names. They exist even if no rule leads to them.
    pub fn test<T>(
        mut self,
        goal: Goal,
        guests: &[Lit],
        read: impl FnOnce(Model) -> T,
    ) -> Result<Outcome<T>, Interrupt> {
        let (levels, first_node, start) = (self.graph.levels.len(), self.graph.nodes.len(), self.graph.trail.end());
        self.begin();
        let complete = Settled { entries: start, nodes: first_node, waiting: self.graph.waiting.len() };
        let settled = if self.graph.dormant == 0 { complete } else { Settled::default() };
        let task = Task { element: NodeId(first_node as u32), wishes: goal.wishes, settled, is_probe: false };
        let assumed = self.assume(goal.facts, guests, task.element);
        let mut is_retained = false;
        let outcome = self.search(assumed, &task).map(|outcome| match outcome {
            Outcome::Model(()) => {
                if self.shortcuts.has(Shortcuts::CACHE) {
                    // A later test may look for a question's own concepts among its new entries.
let is_plain =
                        goal.wishes.is_empty() && guests.is_empty() && matches!(goal.facts, [(Subject::Element, lit)] if lit.variable() < self.program.concepts.variables());
                    let uncached = self.remember_trees(first_node);
                    is_retained = is_plain
                        && self.shortcuts.has(Shortcuts::RETAINED_TESTS)
                        && self.graph.is_worth_retaining(uncached);
                }
                Outcome::Model(read(Model { graph: self.graph, element: task.element, start }))
            }
            Outcome::Refuted => Outcome::Refuted,
            Outcome::Inconclusive => Outcome::Inconclusive,
        });
        if is_retained {
            self.graph.retain_test(levels, first_node)
        } else {
            self.graph.backtrack(levels)
        }
        self.end();
        outcome
    }

    /// Whether the facts clash within their focus. It costs little however large the graph is, and false proves nothing.
    pub fn refutes_nearby(mut self, facts: &[(Subject, Lit)], guests: &[Lit]) -> Result<bool, Interrupt> {
        let task = Task {
            element: NodeId(self.graph.nodes.len() as u32),
            wishes: &[],
            settled: Settled::default(),
            is_probe: true,
        };
        self.begin();
        let assumed = self.assume(facts, guests, task.element);
        let outcome = self.search(assumed, &task);
        self.graph.backtrack(self.floor - 1);
        self.end();
        Ok(matches!(outcome?, Outcome::Refuted))
    }

    /// Opens the level that holds a test's assumptions.
    fn begin(&mut self) {
        self.graph.open_level();
        (self.graph.cursors, self.graph.oldest_changed) = (Cursors::default(), u32::MAX);
        self.floor = self.graph.levels.len();
    }

    fn end(&mut self) {
        self.graph.agenda.clear();
        self.memory.nogoods.forget_pinned();
    }

    fn assume(&mut self, facts: &[(Subject, Lit)], guests: &[Lit], element: NodeId) -> Applied {
        if facts.iter().any(|fact| fact.0 == Subject::Element) {
            self.add_root(1)?;
        }
        for &nominal in guests {
            if let Form::Nominal(individual) = self.concepts.form(nominal) {
                self.node_of(nominal, individual)?;
            }
        }
        for &(subject, lit) in facts {
            let lineage: Vec<_> = self.graph.lineage(node_of(self.graph, subject, element)).collect();
            let reasons: Vec<_> = lineage.iter().map(|step| step.1).chain([EntryId::GIVEN]).collect();
            let node = lineage[lineage.len() - 1].0;
            self.add(node, lit, &reasons)?;
            self.focus_on(node, true);
        }
        Ok(())
    }

    fn search(&mut self, start: Applied, task: &Task) -> Result<Outcome<()>, Interrupt> {
        self.memory.counts.tests += 1;
        let (mut last, mut clashes, mut patience) = (start, 0, FIRST_PATIENCE);
        loop {
            last = match last.and_then(|()| self.propagate()).and_then(|()| self.step(task)) {
                Ok(true) => Ok(()),
                Ok(false) if task.is_probe => return Ok(Outcome::Inconclusive),
                Ok(false) => {
                    #[cfg(debug_assertions)]
                    self.check_model();
                    return Ok(Outcome::Model(()));
                }
                Err(Stop::Interrupted(interrupt)) => return Err(interrupt),
                Err(Stop::Clash) => {
                    clashes += 1;
                    self.memory.counts.clashes += 1;
                    match self.conflict_depth() {
                        0 => return Ok(Outcome::Refuted),
                        depth if depth <= self.floor => return Ok(Outcome::Inconclusive),
                        _ if clashes > patience + self.own_entries() / 16
                            && self.shortcuts.has(Shortcuts::RESTARTS) =>
                        {
                            (clashes, patience) = (0, patience + patience / 2);
                            self.restart()
                        }
                        depth => self.backjump(depth),
                    }
                }
            };
        }
    }

    fn restart(&mut self) -> Applied {
        self.graph.backtrack(self.floor);
        self.open.clear();
        if self.shortcuts.has(Shortcuts::PIGEONHOLES) { self.enumeration_rule() } else { Ok(()) }
    }

    /// How many entries a restart would undo.
    fn own_entries(&self) -> usize {
        self.graph.trail.end().index() - self.graph.levels[self.floor].start.index()
    }

    /// Applies one rule that is not deterministic, or makes successors. False if the graph is complete.
    fn step(&mut self, task: &Task) -> Applied<bool> {
        while let Some(node) = self.graph.agenda.next(self.graph.nodes.len()) {
            if task.is_probe && node.index() >= task.element.index() + MOST_PROBED {
                return Ok(false);
            }
            self.spend(4)?;
            if !self.stays_dormant(node) && self.work_on(node)? {
                return Ok(true);
            }
            self.graph.complete();
            self.open.clear();
        }
        if task.is_probe {
            return Ok(false);
        }
        Ok(self.grant_wish(task) || self.wake_next() || self.review_blocks(task.settled) || self.key_rules()?)
    }

    fn work_on(&mut self, node: NodeId) -> Applied<bool> {
        let own = &self.graph[node];
        let has_work = [List::Disjunctions, List::AtLeast, List::AtMost].into_iter().any(|list| own.has_any(list));
        if !own.is_alive() || !has_work || self.can_wait(node) {
            return Ok(false);
        }
        Ok(self.or_rule(node)? || self.at_most_rules(node)? || self.at_least_rule(node)? || self.data_rule(node)?)
    }

    fn grant_wish(&mut self, task: &Task) -> bool {
        while let Some(&(subject, lit)) = task.wishes.get(self.graph.cursors.wishes) {
            let node = self.graph.representative(node_of(self.graph, subject, task.element));
            if self.graph.truth(node, lit).is_none() {
                self.choose(node, lit);
                self.focus.clear();
                self.focus_on(node, false);
                return true;
            }
            self.graph.cursors.wishes += 1;
        }
        false
    }
}
