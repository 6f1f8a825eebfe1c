//! Checks a finished graph against the compiled axioms, in debug builds.

use super::graph::{List, Status};
use super::state::Tableau;
use super::trail::NodeId;
use crate::reasoner::compile::{Form, Lit};

/// Larger graphs would make every test on top of them slow.
const MOST_CHECKED: usize = 300;

impl Tableau<'_> {
    pub(super) fn check_model(&self) {
        let (graph, rules) = (&*self.graph, &self.program.rules);
        let first = graph.nodes.len().saturating_sub(MOST_CHECKED);
        for node in (first..graph.nodes.len()).map(|node| NodeId(node as u32)).filter(|&node| graph[node].is_alive()) {
            let has_all = |lits: &[Lit]| lits.iter().all(|&lit| graph.has(node, lit));
            assert!(graph[node].is_data || has_all(rules.everywhere()), "a general axiom is not applied");
            assert!(graph.edges(node).all(|edge| has_all(rules.domain(edge.1))), "a domain is not applied");
            graph.label(node).for_each(|(_, lit)| self.check_consequences(node, lit));
            if graph.is_hidden(node) {
                continue;
            } else if let Status::Blocked(blocker) = graph[node].standing.status {
                assert!(graph.label(node).all(|(_, lit)| graph.has(blocker, lit)), "a block does not hold");
                continue;
            }
            assert!(!graph.facts(node, List::Disjunctions).any(|or| self.is_open(node, or.1)), "a disjunction is open");
            for (_, most) in self.restrictions(node, List::AtMost) {
                let counted = self.countable(node, most);
                assert!(self.total_weight(node, &counted) <= most.count.into(), "a count is exceeded");
                assert!(!counted.iter().any(|other| self.needs_promotion(node, other.0)), "the NN rule is not applied");
            }
            for (_, least) in self.restrictions(node, List::AtLeast).filter(|fact| graph.trail[fact.0].is_expanded) {
                let mut counted = self.countable(node, least);
                counted.retain(|other| graph.has(other.0, least.filler));
                assert!(self.total_weight(node, &counted) >= least.count.into(), "a successor is missing");
            }
        }
    }

    fn check_consequences(&self, node: NodeId, lit: Lit) {
        let (graph, rules) = (&*self.graph, &self.program.rules);
        let has = |lit: &Lit| graph.has(node, *lit);
        let form = self.concepts.form(lit);
        if let Form::Atom | Form::Nominal(_) | Form::Loop(_) = form {
            assert!(rules.unfolding(lit).iter().all(has), "an atom is not unfolded");
            assert!(rules.partners(lit).iter().all(|rule| !has(&rule.0) || has(&rule.1)), "a rule has not fired");
        }
        match form {
            Form::Nominal(individual) => {
                assert_eq!(
                    graph.home(individual).map(|home| graph.representative(home)),
                    Some(node),
                    "a nominal has two nodes"
                );
            }
            Form::And(parts) => assert!(parts.iter().all(has), "a conjunct is missing"),
            Form::All(here, steps) => {
                let reaches = |(_, role, to)| {
                    steps
                        .iter()
                        .all(|step| !self.program.roles().implies(role, step.role) || graph.has(to, step.filler))
                };
                assert!(has(&here) && graph.edges(node).all(reaches), "a universal restriction is not applied");
            }
            _ => {}
        }
    }
}
