//! Sorts the unsatisfiable classes into root causes and those that merely depend on them.
//!
//! A class depends on another if its justification also makes that one unsatisfiable. Mending the roots mends these
//! justifications too.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::search::{Goal, Justification, Search};
use crate::ontology::{Axiom, Concept, ConceptId, Group, Name, Ontology, Terms};
use crate::reasoner::control::Control;
use crate::reasoner::error::Error;
use crate::reasoner::snapshot::Reasoner;

/// An unsatisfiable class whose justification rests on no other.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cause {
    pub class: Name,
    pub justification: Justification,
    pub dependants: Vec<Name>,
}

impl Reasoner {
    /// See [`Asker::root_causes`](crate::reasoner::Asker::root_causes).
    pub fn root_causes(&self, control: &Control) -> Result<Vec<Cause>, Error> {
        let ontology = &**self.ontology();
        let mut classes = self.taxonomy(control)?.members(Group::BOTTOM).to_vec();
        classes.retain(|&class| class != Name::NOTHING);
        classes.sort_unstable_by_key(|&class| &ontology.terms[class]);
        if classes.is_empty() {
            return Ok(Vec::new());
        }
        // A class that is only declared has no concept yet, and is unsatisfiable only if all are.
        let concept = |class| ontology.terms.find_class(class).unwrap_or(ConceptId::TOP);
        let mut sorter = Sorter {
            ontology,
            search: Search::new(self, &ontology.terms, control),
            unsatisfiable: classes.iter().map(|&class| (class, concept(class))).collect(),
            blamed: FxHashMap::default(),
            causes: Vec::new(),
        };
        for &class in &classes {
            sorter.sort(class)?;
        }
        let mut causes = sorter.causes;
        for class in classes {
            let cause = &mut causes[sorter.blamed[&class]];
            cause.dependants.extend((class != cause.class).then_some(class));
        }
        causes.sort_by_key(|cause| (Reverse(cause.dependants.len()), &ontology.terms[cause.class]));
        Ok(causes)
    }
}

struct Sorter<'a> {
    ontology: &'a Ontology,
    search: Search<'a>,
    unsatisfiable: FxHashMap<Name, ConceptId>,
    /// For each class that has been sorted, the place of its cause.
    blamed: FxHashMap<Name, usize>,
    causes: Vec<Cause>,
}

impl Sorter<'_> {
    fn goal(&self, class: Name) -> Goal {
        Goal::new(&self.ontology.terms, vec![Axiom::SubClassOf(self.unsatisfiable[&class], ConceptId::BOTTOM)])
    }

    /// Descends from a class to ever smaller justifications, until it meets a root or a class that is sorted.
    fn sort(&mut self, mut class: Name) -> Result<(), Error> {
        if self.blamed.contains_key(&class) {
            return Ok(());
        }
        let goal = self.goal(class);
        let candidates = self.search.candidates(&goal);
        let mut justification = self.search.justify(&goal, &candidates)?.expect("the class is unsatisfiable");
        let mut passed = vec![class];
        let cause = loop {
            let Some((deeper, smaller)) = self.deeper_cause(class, &justification)? else {
                self.causes.push(Cause { class, justification, dependants: Vec::new() });
                break self.causes.len() - 1;
            };
            if let Some(&known) = self.blamed.get(&deeper) {
                break known;
            }
            (class, justification) = (deeper, smaller);
            passed.push(class);
        };
        self.blame(passed, cause);
        Ok(())
    }

    /// Another class that part of a justification makes unsatisfiable, or that all of it does if that one is sorted.
    fn deeper_cause(&mut self, class: Name, justification: &[usize]) -> Result<Option<(Name, Vec<usize>)>, Error> {
        let mut others: Vec<Name> = Vec::new();
        for &name in justification.iter().rev().flat_map(|&axiom| self.search.index.names(axiom)) {
            if name != class && self.unsatisfiable.contains_key(&name) && !others.contains(&name) {
                others.push(name);
            }
        }
        // A class that is sorted ends the descent, so those come first.
        others.sort_by_key(|other| !self.blamed.contains_key(other));
        for other in others {
            let found = self.search.justify(&self.goal(other), justification)?;
            if let Some(own) = found.filter(|own| own.len() < justification.len() || self.blamed.contains_key(&other)) {
                return Ok(Some((other, own)));
            }
        }
        Ok(None)
    }

    /// Blames a cause for these classes, and for all that are told to need an instance of one. Most need no search.
    fn blame(&mut self, mut open: Vec<Name>, cause: usize) {
        let Ontology { terms, axioms } = self.ontology;
        self.blamed.extend(open.iter().map(|&class| (class, cause)));
        while let Some(empty) = open.pop() {
            for axiom in self.search.index.users(empty) {
                if let Axiom::SubClassOf(sub, sup) = axioms[axiom]
                    && let Concept::Class(class) = terms[sub]
                    && !self.blamed.contains_key(&class)
                    && needs(terms, sup, empty)
                {
                    self.blamed.insert(class, cause);
                    open.push(class);
                }
            }
        }
    }
}

/// Whether a concept is a class, or an existential restriction that ends in it.
fn needs(terms: &Terms, mut concept: ConceptId, class: Name) -> bool {
    while let Concept::Some(_, filler) = terms[concept] {
        concept = filler;
    }
    terms[concept] == Concept::Class(class)
}
