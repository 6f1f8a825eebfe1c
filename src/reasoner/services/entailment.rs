//! Whether axioms follow: for each kind, the counterexample that no model may have.
//!
//! A fresh class or individual marks the elements of a counterexample, so no test needs a role to be simple.

use super::anonymous::roll_up;
use super::inquiry::{Inquiry, refusal};
use crate::ontology::{Axiom, Characteristic, Concept, ConceptId, DataRange, DataRole, Name, RangeId, Role};
use crate::reasoner::datatypes::Datatypes;
use crate::reasoner::error::Error;

type Verdict = Result<bool, Error>;

fn all<T>(items: impl IntoIterator<Item = T>, mut holds: impl FnMut(T) -> Verdict) -> Verdict {
    items.into_iter().try_fold(true, |so_far, item| Ok(so_far && holds(item)?))
}

fn pairs<T: Copy>(set: &[T]) -> impl Iterator<Item = (T, T)> {
    set.iter().enumerate().flat_map(|(place, &second)| set[..place].iter().map(move |&first| (first, second)))
}

/// Each member with the next, and the last with the first.
fn ring<T: Copy>(set: &[T]) -> impl Iterator<Item = (T, T)> {
    set.iter().copied().zip(set.iter().copied().cycle().skip(1))
}

impl Inquiry<'_> {
    pub fn entails(&mut self, axioms: &[Axiom]) -> Verdict {
        self.reasoner.profile().check_conclusion(&self.terms, axioms)?;
        all(roll_up(&mut self.terms, axioms).map_err(refusal)?, |axiom| self.follows(&axiom))
    }

    fn follows(&mut self, axiom: &Axiom) -> Verdict {
        match *axiom {
            Axiom::Declaration(_) => Ok(true),
            Axiom::SubClassOf(sub, sup) => self.is_subsumed(sub, sup),
            Axiom::EquivalentClasses(ref set) => all(ring(set), |(sub, sup)| self.is_subsumed(sub, sup)),
            Axiom::DisjointClasses(ref set) => all(pairs(set), |(one, two)| self.is_impossible(&[one, two], &[])),
            Axiom::DisjointUnion(whole, ref parts) => Ok(self.is_impossible(&[whole], parts)?
                && all(parts, |&part| self.is_subsumed(part, whole))?
                && self.follows(&Axiom::DisjointClasses(parts.clone()))?),
            Axiom::SubRoleOf(sub, sup) => self.implies(&[sub], sup),
            Axiom::SubChainOf(ref chain, sup) => self.implies(chain, sup),
            Axiom::EquivalentRoles(ref set) => all(ring(set), |(sub, sup)| self.implies(&[sub], sup)),
            Axiom::InverseRoles(one, two) => self.follows(&Axiom::EquivalentRoles([one, two.inverse()].into())),
            Axiom::DisjointRoles(ref set) => all(pairs(set), |(one, two)| self.are_disjoint(one, two)),
            Axiom::Domain(role, class) => self.has_domain(Concept::Some(role, ConceptId::TOP), class),
            Axiom::Range(role, class) => self.holds_everywhere(Concept::All(role, class)),
            Axiom::RoleIs(characteristic, role) => self.role_is(characteristic, role),
            Axiom::SubDataRoleOf(sub, sup) => self.implies_data(sub, sup),
            Axiom::EquivalentDataRoles(ref set) => all(ring(set), |(sub, sup)| self.implies_data(sub, sup)),
            Axiom::DisjointDataRoles(ref set) => all(pairs(set), |(one, two)| self.are_disjoint_data(one, two)),
            Axiom::DataDomain(role, class) => self.has_domain(Concept::DataSome(role, RangeId::LITERAL), class),
            Axiom::DataRange(role, range) => self.holds_everywhere(Concept::DataAll(role, range)),
            Axiom::FunctionalDataRole(role) => self.holds_everywhere(Concept::DataAtMost(1, role, RangeId::LITERAL)),
            Axiom::DatatypeDefinition(name, range) => self.is_defined_as(name, range),
            Axiom::HasKey(class, ref key) => self.has_key(class, &key.0, &key.1),
            Axiom::SameIndividuals(ref set) => all(set.windows(2), |pair| {
                let second = self.nominal(pair[1]);
                self.is_instance(pair[0], second)
            }),
            Axiom::DifferentIndividuals(ref set) => all(pairs(set), |(one, two)| {
                let both = [self.nominal(one), self.nominal(two)];
                self.is_impossible(&both, &[])
            }),
            Axiom::InstanceOf(individual, class) => self.is_instance(individual, class),
            Axiom::Related(from, role, to) | Axiom::NotRelated(from, role, to) => {
                let (from, fact) = (self.nominal(from), self.terms.concept(Concept::HasValue(role, to)));
                self.decides(from, fact, matches!(axiom, Axiom::Related(..)))
            }
            Axiom::Value(from, role, value) | Axiom::NotValue(from, role, value) => {
                let (from, fact) = (self.nominal(from), self.terms.concept(Concept::DataHasValue(role, value)));
                self.decides(from, fact, matches!(axiom, Axiom::Value(..)))
            }
        }
    }

    /// Whether `fact` has this truth value throughout `subject`.
    fn decides(&mut self, subject: ConceptId, fact: ConceptId, truth: bool) -> Verdict {
        if truth { self.is_impossible(&[subject], &[fact]) } else { self.is_impossible(&[subject, fact], &[]) }
    }

    fn holds_everywhere(&mut self, concept: Concept) -> Verdict {
        let concept = self.terms.concept(concept);
        self.is_impossible(&[ConceptId::TOP], &[concept])
    }

    fn has_domain(&mut self, subjects: Concept, class: ConceptId) -> Verdict {
        let subjects = self.terms.concept(subjects);
        self.is_impossible(&[subjects], &[class])
    }

    /// `r₁ ∘ … ∘ rₙ ⊑ s` if `∃r₁.…∃rₙ.X ⊑ ∃s.X` for a fresh `X`.
    fn implies(&mut self, chain: &[Role], sup: Role) -> Verdict {
        let end = self.fresh_class();
        let path = chain.iter().rfold(end, |rest, &role| self.terms.concept(Concept::Some(role, rest)));
        let shortcut = self.terms.concept(Concept::Some(sup, end));
        self.is_impossible(&[path], &[shortcut])
    }

    fn are_disjoint(&mut self, one: Role, two: Role) -> Verdict {
        let shared = self.fresh_individual();
        let both = [one, two].map(|role| self.terms.concept(Concept::HasValue(role, shared)));
        self.is_impossible(&both, &[])
    }

    fn role_is(&mut self, characteristic: Characteristic, role: Role) -> Verdict {
        match characteristic {
            Characteristic::Functional => {
                let marked = self.fresh_class();
                let fillers = [marked, self.terms.concept(Concept::Not(marked))];
                let both = fillers.map(|filler| self.terms.concept(Concept::Some(role, filler)));
                self.is_impossible(&both, &[])
            }
            Characteristic::InverseFunctional => self.role_is(Characteristic::Functional, role.inverse()),
            Characteristic::Transitive => self.implies(&[role, role], role),
            Characteristic::Symmetric => self.implies(&[role], role.inverse()),
            Characteristic::Asymmetric => self.are_disjoint(role, role.inverse()),
            Characteristic::Reflexive => self.implies(&[], role),
            Characteristic::Irreflexive => {
                let looped = self.fresh_individual();
                self.follows(&Axiom::NotRelated(looped, role, looped))
            }
        }
    }

    /// A concept whose instances have a value for `role` that `other` has too if `shared`, or else lacks. It means
    /// that once the `axioms` are added.
    pub fn comparison(&mut self, role: DataRole, other: DataRole, shared: bool, axioms: &mut Vec<Axiom>) -> ConceptId {
        let witness = self.fresh_data_role();
        axioms.push(Axiom::SubDataRoleOf(witness, role));
        axioms.push(if shared {
            Axiom::SubDataRoleOf(witness, other)
        } else {
            Axiom::DisjointDataRoles([witness, other].into())
        });
        self.terms.concept(Concept::DataSome(witness, RangeId::LITERAL))
    }

    fn has_no_value(&mut self, role: DataRole, other: DataRole, shared: bool) -> Verdict {
        let mut axioms = Vec::new();
        let counterexample = self.comparison(role, other, shared, &mut axioms);
        let extended = self.extended(axioms);
        Ok(!extended.is_satisfiable(&extended.ontology().terms, counterexample, self.control)?)
    }

    /// No ontology can give an element infinitely many values, so no other role is ever known to hold all.
    fn implies_data(&mut self, sub: DataRole, sup: DataRole) -> Verdict {
        Ok(sub == sup || sup == DataRole::TOP || sub != DataRole::TOP && self.has_no_value(sub, sup, false)?)
    }

    fn are_disjoint_data(&mut self, one: DataRole, two: DataRole) -> Verdict {
        Ok((one, two) != (DataRole::TOP, DataRole::TOP) && self.has_no_value(one, two, true)?)
    }

    fn is_defined_as(&mut self, name: Name, range: RangeId) -> Verdict {
        let datatypes = self.reasoner.profile().datatypes();
        if datatypes.definition(name).is_none() && !Datatypes::is_built_in(&self.terms, name) {
            return Ok(false);
        }
        let named = self.terms.range(DataRange::Datatype(name));
        let values = |range| datatypes.range(&self.terms, range).map_err(refusal);
        let (one, two) = (values(named)?, values(range)?);
        Ok(one.union(&two).intersection(&one.intersection(&two).complement()).is_empty())
    }
}
