//! Rolls up the anonymous individuals of a conclusion, which stand for "something", into concepts.

use std::collections::BTreeMap;

use crate::ontology::{Axiom, Concept, ConceptId, Individual, Part, Role, Terms, deeper, walk};
use crate::reasoner::error::Fault;

/// What a conclusion says of one anonymous individual.
#[derive(Default)]
struct Description {
    concepts: Vec<ConceptId>,
    /// Each link to another anonymous individual stands at both of its ends.
    links: Vec<(Role, Individual)>,
}

#[derive(Default)]
struct Forest {
    nodes: BTreeMap<Individual, Description>,
    /// Links from named individuals, which spare a search of the whole domain for the tree.
    anchors: Vec<(Individual, Role, Individual)>,
}

/// Axioms without anonymous individuals that say the same.
pub fn roll_up(terms: &mut Terms, axioms: &[Axiom]) -> Result<Vec<Axiom>, Fault> {
    let mut forest = Forest::default();
    let mut rolled: Vec<Axiom> = axioms.iter().filter(|&axiom| !forest.take(terms, axiom)).cloned().collect();
    for (named, role, root) in std::mem::take(&mut forest.anchors) {
        if forest.nodes.contains_key(&root) {
            let tree = forest.roll(terms, root, None)?;
            rolled.push(Axiom::InstanceOf(named, terms.concept(Concept::Some(role, tree))));
        }
    }
    while let Some(&root) = forest.nodes.keys().next() {
        let tree = forest.roll(terms, root, None)?;
        rolled.push(Axiom::SubClassOf(ConceptId::TOP, terms.concept(Concept::Some(Role::TOP, tree))));
    }
    let (mut operands, mut any_left) = (Vec::new(), false);
    rolled.iter().for_each(|axiom| axiom.parts(|part| operands.push(part)));
    walk(terms, operands, |part| any_left |= matches!(part, Part::Individual(one) if one.is_anonymous()));
    if any_left { Err(Fault::AnonymousCycle) } else { Ok(rolled) }
}

impl Forest {
    /// Records an assertion about an anonymous individual, and says whether the axiom was one.
    fn take(&mut self, terms: &mut Terms, axiom: &Axiom) -> bool {
        let (subject, fact) = match *axiom {
            Axiom::Related(from, role, to) if from.is_anonymous() && to.is_anonymous() => {
                self.nodes.entry(from).or_default().links.push((role, to));
                self.nodes.entry(to).or_default().links.push((role.inverse(), from));
                return true;
            }
            Axiom::Related(from, role, to) | Axiom::NotRelated(from, role, to)
                if from.is_anonymous() != to.is_anonymous() =>
            {
                let (named, role, other) =
                    if to.is_anonymous() { (from, role, to) } else { (to, role.inverse(), from) };
                self.anchors.extend(matches!(axiom, Axiom::Related(..)).then_some((named, role, other)));
                (other, Concept::HasValue(role.inverse(), named))
            }
            Axiom::Value(from, role, value) | Axiom::NotValue(from, role, value) if from.is_anonymous() => {
                (from, Concept::DataHasValue(role, value))
            }
            Axiom::InstanceOf(individual, class) if individual.is_anonymous() => (individual, terms[class].clone()),
            _ => return false,
        };
        let mut fact = terms.concept(fact);
        if matches!(axiom, Axiom::NotRelated(..) | Axiom::NotValue(..)) {
            fact = terms.concept(Concept::Not(fact));
        }
        self.nodes.entry(subject).or_default().concepts.push(fact);
        true
    }

    /// Takes out the tree below a node, whose link `back` leads to its parent. A node that is gone closes a cycle.
    fn roll(
        &mut self,
        terms: &mut Terms,
        node: Individual,
        back: Option<(Role, Individual)>,
    ) -> Result<ConceptId, Fault> {
        let Description { mut concepts, mut links } = self.nodes.remove(&node).ok_or(Fault::AnonymousCycle)?;
        links.sort_unstable();
        links.dedup();
        for (role, child) in links.into_iter().filter(|&link| Some(link) != back) {
            let subtree = deeper(|| self.roll(terms, child, Some((role.inverse(), node))))?;
            concepts.push(terms.concept(Concept::Some(role, subtree)));
        }
        Ok(terms.concept(Concept::And(concepts.into())))
    }
}
