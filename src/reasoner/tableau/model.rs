//! What can be read from a complete graph without a clash.

use super::branch::Branch;
use super::graph::{EntryId, Graph, NodeId, Statement};
use crate::reasoner::compile::{Assertion, Concepts, Form, Lit};

/// What a test speaks of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    /// The one element that the test is free to choose.
    Element,
    /// An individual by number: one of the ontology, or one that only the question names.
    Individual(u32),
}

/// That a subject is in a concept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Assumption {
    pub subject: Subject,
    pub lit: Lit,
}

impl Subject {
    pub fn is_in(self, lit: Lit) -> Assumption {
        Assumption { subject: self, lit }
    }

    /// The root that was made for it, where `element` is that of the element.
    pub(super) fn node(self, graph: &Graph, element: NodeId) -> NodeId {
        match self {
            Subject::Element => element,
            Subject::Individual(individual) => graph.home(individual).expect("a test makes its subjects' nodes first"),
        }
    }
}

/// Why a label has a concept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Support {
    /// It follows from the ontology and the question.
    Certain,
    /// It rests on a decision, so other models may lack it.
    Decided,
}

/// A model of the ontology and the question. Every concept in a label holds, and an atom outside it does not.
#[derive(Clone, Copy)]
pub struct Model<'a> {
    pub(super) graph: &'a Graph,
    pub(super) element: NodeId,
    /// Where the entries start that the kept model lacks: those of the retained tests, and then this test's own.
    pub(super) start: EntryId,
    /// Whether the entries before `start` are the whole kept model, with its decisions.
    pub(super) extends_kept_model: bool,
}

impl<'a> Model<'a> {
    /// The model that a branch with the individuals is, once it is complete.
    pub fn of(branch: &'a Branch) -> Model<'a> {
        Model {
            graph: &branch.graph,
            element: NodeId::NONE,
            start: branch.graph.trail().end(),
            extends_kept_model: true,
        }
    }

    pub fn support(&self, subject: Subject, lit: Lit) -> Option<Support> {
        let (graph, mut is_same_for_certain) = (self.graph, true);
        for heir in graph.heirs(subject.node(graph, self.element)) {
            is_same_for_certain &= graph[heir.merge].level == 0;
            match graph.find(heir.node, lit) {
                Some(fact) if is_same_for_certain && graph[fact].level == 0 => return Some(Support::Certain),
                Some(_) if graph[heir.node].is_alive() => return Some(Support::Decided),
                _ => {}
            }
        }
        None
    }

    pub fn label(&self, subject: Subject) -> impl Iterator<Item = Lit> + use<'a> {
        let graph = self.graph;
        graph.label(graph.survivor(subject.node(graph, self.element))).map(|fact| fact.lit)
    }

    /// The ontology's individuals whose labels may not be those of the kept model. `None` if any may be.
    pub fn changed_individuals(&self, concepts: &Concepts) -> Option<Vec<u32>> {
        let graph = self.graph;
        let touched = graph.trail().since(self.start).map(|(_, statement)| statement.subject());
        let mut roots: Vec<NodeId> =
            touched.filter(|&node| graph[node].is_root()).map(|node| graph.survivor(node)).collect();
        roots.sort_unstable();
        roots.dedup();
        let lits = roots.into_iter().flat_map(|root| graph.label(root)).map(|fact| fact.lit);
        let individuals = lits
            .filter(|lit| lit.variable() < concepts.variables())
            .filter_map(|lit| if let Form::Nominal(individual) = concepts.form(lit) { Some(individual) } else { None });
        self.extends_kept_model.then(|| individuals.collect())
    }

    /// Whether some root has been merged into another.
    pub fn has_equal_individuals(&self) -> bool {
        self.graph.nodes_from(NodeId(0)).any(|node| self.graph[node].is_root() && !self.graph[node].is_alive())
    }

    /// The individuals at or below which some entry may rest on one of the assertions.
    pub fn resting_on(&self, assertions: &[Assertion]) -> Vec<u32> {
        let (graph, trail) = (self.graph, self.graph.trail());
        let mut rests = vec![false; trail.end().index()];
        let between =
            |from, to| graph.edges(NodeId(from)).filter(move |edge| edge.to == NodeId(to)).map(|edge| edge.entry);
        for assertion in assertions {
            let entries: Vec<EntryId> = match *assertion {
                Assertion::Is(subject, lit) => graph.find(NodeId(subject), lit).into_iter().collect(),
                Assertion::Related(one, _, other) => between(one, other).chain(between(other, one)).collect(),
                Assertion::Different(_) => Vec::new(),
            };
            entries.into_iter().for_each(|entry| rests[entry.index()] = true);
        }
        let mut individuals = Vec::new();
        for (entry, statement) in trail.since(EntryId::FIRST) {
            if rests[entry.index()] || trail.reasons(entry).iter().any(|reason| rests[reason.index()]) {
                rests[entry.index()] = true;
                let mut origins = graph.origins(statement.subject()).map(|NodeId(number)| number);
                individuals.extend(origins.find(|&number| number < graph.individuals()));
            }
        }
        individuals
    }

    /// The labels of the roots that have a concept which the kept model does not know.
    pub fn labels_with(&self, new: Lit) -> impl Iterator<Item = Lit> + use<'a> {
        let graph = self.graph;
        let holders = graph.trail().since(self.start).filter_map(move |(_, statement)| match statement {
            Statement::Fact { node, lit } if lit == new && graph[node].is_root() && graph[node].is_alive() => {
                Some(node)
            }
            _ => None,
        });
        holders.flat_map(|node| graph.label(node).map(|fact| fact.lit))
    }
}
