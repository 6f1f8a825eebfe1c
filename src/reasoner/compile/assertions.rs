//! Compiles the axioms about individuals.

use super::lit::Lit;
use super::roles::RoleId;
use super::translate::Translator;
use crate::ontology::{Axiom, Individual, Terms};

/// A fact about individuals, by their numbers.
#[derive(PartialEq, Eq)]
pub enum Assertion {
    Is(u32, Lit),
    Related(u32, RoleId, u32),
    Different(Box<[u32]>),
}

impl Translator<'_, '_> {
    /// Compiles the axiom if it is about individuals.
    pub fn assertions(&mut self, terms: &Terms, axiom: &Axiom, out: &mut Vec<Assertion>) {
        let (subject, lit) = match *axiom {
            Axiom::InstanceOf(subject, class) => (subject, self.concept(terms, class)),
            Axiom::Related(from, role, to) => {
                let related = Assertion::Related(self.individual(from), self.role(role), self.individual(to));
                return out.push(related);
            }
            Axiom::NotRelated(subject, role, to) => {
                let (role, to) = (self.role(role), self.nominal(to));
                (subject, self.all(role, !to))
            }
            Axiom::Value(subject, role, value) | Axiom::NotValue(subject, role, value) => {
                let (role, value) = (self.data_role(role), self.value(terms, value));
                let has_it = self.some(role, value);
                (subject, if matches!(axiom, Axiom::Value(..)) { has_it } else { !has_it })
            }
            Axiom::SameIndividuals(ref set) => {
                let same = |pair: &[Individual]| Assertion::Is(self.individual(pair[1]), self.nominal(pair[0]));
                return out.extend(set.windows(2).map(same));
            }
            Axiom::DifferentIndividuals(ref set) => {
                let numbers = set.iter().map(|&member| self.individual(member));
                return out.push(Assertion::Different(numbers.collect()));
            }
            _ => return,
        };
        out.push(Assertion::Is(self.individual(subject), lit));
    }
}
