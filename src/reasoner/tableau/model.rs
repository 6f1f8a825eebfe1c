//! What can be read from a complete graph without a clash.

use super::graph::Graph;
use super::state::Subject;
use super::trail::{EntryId, Event, NodeId};
use crate::reasoner::compile::{Assertion, Concepts, Form, Lit};

/// Why a label has a concept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Support {
    /// It follows from the ontology and the question.
    Certain,
    /// It rests on a choice, so other models may lack it.
    Chosen,
}

/// A model of the ontology and the question. Every concept in a label holds, and an atom outside it does not.
#[derive(Clone, Copy)]
pub struct Model<'a> {
    pub(super) graph: &'a Graph,
    pub(super) element: NodeId,
    /// Where the test's own entries start.
    pub(super) start: EntryId,
}

pub(super) fn node_of(graph: &Graph, subject: Subject, element: NodeId) -> NodeId {
    match subject {
        Subject::Element => element,
        Subject::Individual(individual) => graph.home(individual).expect("a subject is the ontology's or a guest"),
    }
}

impl<'a> Model<'a> {
    /// The model that a graph of the individuals is, once it is complete.
    pub fn of(graph: &'a Graph) -> Model<'a> {
        Model { graph, element: NodeId::NONE, start: graph.trail.end() }
    }

    pub fn support(&self, subject: Subject, lit: Lit) -> Option<Support> {
        let mut depth = 0;
        for (node, merge) in self.graph.lineage(node_of(self.graph, subject, self.element)) {
            depth += self.graph.trail[merge].depth;
            match self.graph.find(node, lit) {
                Some(fact) if depth == 0 && self.graph.trail[fact].depth == 0 => return Some(Support::Certain),
                Some(_) if self.graph[node].is_alive() => return Some(Support::Chosen),
                _ => depth = depth.min(1),
            }
        }
        None
    }

    pub fn label(&self, subject: Subject) -> impl Iterator<Item = Lit> + use<'a> {
        let graph = self.graph;
        graph.label(graph.representative(node_of(self.graph, subject, self.element))).map(|fact| fact.1)
    }

    /// The ontology's individuals whose labels may not be those of the kept model. `None` if any may be.
    pub fn changed_individuals(&self, concepts: &Concepts) -> Option<Vec<u32>> {
        let graph = self.graph;
        let touched = (self.start.0..graph.trail.end().0).map(|entry| graph.trail[EntryId(entry)].event.nodes()[0]);
        let mut roots: Vec<NodeId> =
            touched.filter(|&node| graph[node].is_root()).map(|node| graph.representative(node)).collect();
        roots.sort_unstable();
        roots.dedup();
        let lits = roots
            .into_iter()
            .flat_map(|root| graph.label(root))
            .filter(|fact| fact.1.variable() < concepts.variables());
        let individuals = lits.filter_map(|fact| {
            if let Form::Nominal(individual) = concepts.form(fact.1) { Some(individual) } else { None }
        });
        (graph.dormant == 0).then(|| individuals.collect())
    }

    /// Whether some root has been merged into another.
    pub fn has_equal_individuals(&self) -> bool {
        self.graph.nodes.iter().any(|node| node.is_root() && !node.is_alive())
    }

    /// The individuals at or below which some entry may rest on one of the assertions.
    pub fn resting_on(&self, assertions: &[Assertion]) -> Vec<u32> {
        let (graph, trail) = (self.graph, &self.graph.trail);
        let mut rests = vec![false; trail.end().index()];
        for assertion in assertions {
            match *assertion {
                Assertion::Is(subject, lit) => {
                    graph.find(NodeId(subject), lit).into_iter().for_each(|fact| rests[fact.index()] = true)
                }
                Assertion::Related(one, _, other) => {
                    for (from, to) in [(one, other), (other, one)] {
                        graph
                            .edges(NodeId(from))
                            .filter(|edge| edge.2 == NodeId(to))
                            .for_each(|edge| rests[edge.0.index()] = true);
                    }
                }
                Assertion::Different(_) => {}
            }
        }
        let mut individuals = Vec::new();
        for entry in (EntryId::GIVEN.0 + 1..trail.end().0).map(EntryId) {
            if rests[entry.index()] || trail.reasons(entry).iter().any(|reason| rests[reason.index()]) {
                rests[entry.index()] = true;
                let upwards = std::iter::successors(Some(trail[entry].event.nodes()[0]), |node| {
                    Some(graph.nodes.get(node.index())?.parent)
                });
                individuals.extend(upwards.map(|node| node.0).find(|&node| node < graph.individuals));
            }
        }
        individuals
    }

    /// The labels of the roots that the test has given this concept.
    pub fn labels_given(&self, lit: Lit) -> impl Iterator<Item = Lit> + use<'a> {
        let graph = self.graph;
        let holders =
            (self.start.0..graph.trail.end().0).filter_map(move |entry| match graph.trail[EntryId(entry)].event {
                Event::Fact(node, held) if held == lit && graph[node].is_root() && graph[node].is_alive() => Some(node),
                _ => None,
            });
        holders.flat_map(|node| graph.label(node).map(|fact| fact.1))
    }
}
