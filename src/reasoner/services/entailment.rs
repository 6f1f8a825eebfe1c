//! Whether axioms follow: for each kind, the counterexample that no model may have.
//!
//! A fresh class or individual marks the elements of a counterexample, so no test needs a role to be simple.

use super::anonymous::roll_up;
use super::inquiry::{Inquiry, refusal};
use super::keys::has_key;
use crate::ontology::{Axiom, Characteristic, Concept, ConceptId, DataRange, DataRole, Name, RangeId, Role};
use crate::reasoner::datatypes::Datatypes;
use crate::reasoner::error::Error;

fn all<T>(items: impl IntoIterator<Item = T>, mut holds: impl FnMut(T) -> Result<bool, Error>) -> Result<bool, Error> {
    items.into_iter().try_fold(true, |so_far, item| Ok(so_far && holds(item)?))
}

fn pairs<T: Copy>(set: &[T]) -> impl Iterator<Item = (T, T)> {
    set.iter().enumerate().flat_map(|(place, &second)| set[..place].iter().map(move |&first| (first, second)))
}

/// Each member with the next, and the last with the first.
fn ring<T: Copy>(set: &[T]) -> impl Iterator<Item = (T, T)> {
    set.iter().copied().zip(set.iter().copied().cycle().skip(1))
}

pub fn entails(inquiry: &mut Inquiry, axioms: &[Axiom]) -> Result<bool, Error> {
    inquiry.reasoner.profile().check_conclusion(&inquiry.terms, axioms)?;
    all(roll_up(&mut inquiry.terms, axioms).map_err(refusal)?, |axiom| follows(inquiry, &axiom))
}

fn follows(inquiry: &mut Inquiry, axiom: &Axiom) -> Result<bool, Error> {
    match *axiom {
        Axiom::Declaration(_) => Ok(true),
        Axiom::SubClassOf(sub, sup) => inquiry.is_subsumed(sub, sup),
        Axiom::EquivalentClasses(ref set) => all(ring(set), |(sub, sup)| inquiry.is_subsumed(sub, sup)),
        Axiom::DisjointClasses(ref set) => all(pairs(set), |(one, two)| inquiry.is_impossible(&[one, two], &[])),
        Axiom::DisjointUnion(whole, ref parts) => Ok(inquiry.is_impossible(&[whole], parts)?
            && all(parts, |&part| inquiry.is_subsumed(part, whole))?
            && follows(inquiry, &Axiom::DisjointClasses(parts.clone()))?),
        Axiom::SubRoleOf(sub, sup) => implies(inquiry, &[sub], sup),
        Axiom::SubChainOf(ref chain, sup) => implies(inquiry, chain, sup),
        Axiom::EquivalentRoles(ref set) => all(ring(set), |(sub, sup)| implies(inquiry, &[sub], sup)),
        Axiom::InverseRoles(one, two) => follows(inquiry, &Axiom::EquivalentRoles([one, two.inverse()].into())),
        Axiom::DisjointRoles(ref set) => all(pairs(set), |(one, two)| are_disjoint(inquiry, one, two)),
        Axiom::Domain(role, class) => has_domain(inquiry, Concept::Some(role, ConceptId::TOP), class),
        Axiom::Range(role, class) => holds_everywhere(inquiry, Concept::All(role, class)),
        Axiom::RoleIs(characteristic, role) => role_is(inquiry, characteristic, role),
        Axiom::SubDataRoleOf(sub, sup) => implies_data(inquiry, sub, sup),
        Axiom::EquivalentDataRoles(ref set) => all(ring(set), |(sub, sup)| implies_data(inquiry, sub, sup)),
        Axiom::DisjointDataRoles(ref set) => all(pairs(set), |(one, two)| are_disjoint_data(inquiry, one, two)),
        Axiom::DataDomain(role, class) => has_domain(inquiry, Concept::DataSome(role, RangeId::LITERAL), class),
        Axiom::DataRange(role, range) => holds_everywhere(inquiry, Concept::DataAll(role, range)),
        Axiom::FunctionalDataRole(role) => holds_everywhere(inquiry, Concept::DataAtMost(1, role, RangeId::LITERAL)),
        Axiom::DatatypeDefinition(name, range) => is_defined_as(inquiry, name, range),
        Axiom::HasKey(class, ref key) => {
            let (roles, data_roles) = &**key;
            has_key(inquiry, class, roles, data_roles)
        }
        Axiom::SameIndividuals(ref set) => all(set.windows(2), |pair| {
            let second = inquiry.nominal(pair[1]);
            inquiry.is_instance(pair[0], second)
        }),
        Axiom::DifferentIndividuals(ref set) => all(pairs(set), |(one, two)| {
            let both = [inquiry.nominal(one), inquiry.nominal(two)];
            inquiry.is_impossible(&both, &[])
        }),
        Axiom::InstanceOf(individual, class) => inquiry.is_instance(individual, class),
        Axiom::Related(from, role, to) | Axiom::NotRelated(from, role, to) => {
            let (from, fact) = (inquiry.nominal(from), inquiry.terms.concept(Concept::HasValue(role, to)));
            decides(inquiry, from, fact, matches!(axiom, Axiom::Related(..)))
        }
        Axiom::Value(from, role, value) | Axiom::NotValue(from, role, value) => {
            let (from, fact) = (inquiry.nominal(from), inquiry.terms.concept(Concept::DataHasValue(role, value)));
            decides(inquiry, from, fact, matches!(axiom, Axiom::Value(..)))
        }
    }
}

/// Whether `fact` has this truth value throughout `subject`.
fn decides(inquiry: &mut Inquiry, subject: ConceptId, fact: ConceptId, truth: bool) -> Result<bool, Error> {
    if truth { inquiry.is_impossible(&[subject], &[fact]) } else { inquiry.is_impossible(&[subject, fact], &[]) }
}

fn holds_everywhere(inquiry: &mut Inquiry, concept: Concept) -> Result<bool, Error> {
    let concept = inquiry.terms.concept(concept);
    inquiry.is_impossible(&[ConceptId::TOP], &[concept])
}

fn has_domain(inquiry: &mut Inquiry, subjects: Concept, class: ConceptId) -> Result<bool, Error> {
    let subjects = inquiry.terms.concept(subjects);
    inquiry.is_impossible(&[subjects], &[class])
}

/// `r₁ ∘ … ∘ rₙ ⊑ s` if `∃r₁.…∃rₙ.X ⊑ ∃s.X` for a fresh `X`.
fn implies(inquiry: &mut Inquiry, chain: &[Role], sup: Role) -> Result<bool, Error> {
    let end = inquiry.fresh_class();
    let path = chain.iter().rfold(end, |rest, &role| inquiry.terms.concept(Concept::Some(role, rest)));
    let shortcut = inquiry.terms.concept(Concept::Some(sup, end));
    inquiry.is_impossible(&[path], &[shortcut])
}

fn are_disjoint(inquiry: &mut Inquiry, one: Role, two: Role) -> Result<bool, Error> {
    let shared = inquiry.fresh_individual();
    let both = [one, two].map(|role| inquiry.terms.concept(Concept::HasValue(role, shared)));
    inquiry.is_impossible(&both, &[])
}

fn role_is(inquiry: &mut Inquiry, characteristic: Characteristic, role: Role) -> Result<bool, Error> {
    match characteristic {
        Characteristic::Functional => {
            let marked = inquiry.fresh_class();
            let fillers = [marked, inquiry.terms.concept(Concept::Not(marked))];
            let both = fillers.map(|filler| inquiry.terms.concept(Concept::Some(role, filler)));
            inquiry.is_impossible(&both, &[])
        }
        Characteristic::InverseFunctional => role_is(inquiry, Characteristic::Functional, role.inverse()),
        Characteristic::Transitive => implies(inquiry, &[role, role], role),
        Characteristic::Symmetric => implies(inquiry, &[role], role.inverse()),
        Characteristic::Asymmetric => are_disjoint(inquiry, role, role.inverse()),
        Characteristic::Reflexive => implies(inquiry, &[], role),
        Characteristic::Irreflexive => {
            let looped = inquiry.fresh_individual();
            follows(inquiry, &Axiom::NotRelated(looped, role, looped))
        }
    }
}

/// A concept whose instances have a value for `role` that `other` has too if `shared`, or else lacks. It means
/// that once the `axioms` are added.
pub fn comparison(
    inquiry: &mut Inquiry,
    role: DataRole,
    other: DataRole,
    shared: bool,
    axioms: &mut Vec<Axiom>,
) -> ConceptId {
    let witness = inquiry.fresh_data_role();
    axioms.push(Axiom::SubDataRoleOf(witness, role));
    axioms.push(if shared {
        Axiom::SubDataRoleOf(witness, other)
    } else {
        Axiom::DisjointDataRoles([witness, other].into())
    });
    inquiry.terms.concept(Concept::DataSome(witness, RangeId::LITERAL))
}

fn has_no_value(inquiry: &mut Inquiry, role: DataRole, other: DataRole, shared: bool) -> Result<bool, Error> {
    let mut axioms = Vec::new();
    let counterexample = comparison(inquiry, role, other, shared, &mut axioms);
    let extended = inquiry.extended(axioms);
    Ok(!extended.is_satisfiable(&extended.ontology().terms, counterexample, inquiry.control)?)
}

/// No ontology can give an element infinitely many values, so no other role is ever known to hold all.
fn implies_data(inquiry: &mut Inquiry, sub: DataRole, sup: DataRole) -> Result<bool, Error> {
    Ok(sub == sup || sup == DataRole::TOP || sub != DataRole::TOP && has_no_value(inquiry, sub, sup, false)?)
}

fn are_disjoint_data(inquiry: &mut Inquiry, one: DataRole, two: DataRole) -> Result<bool, Error> {
    Ok((one, two) != (DataRole::TOP, DataRole::TOP) && has_no_value(inquiry, one, two, true)?)
}

fn is_defined_as(inquiry: &mut Inquiry, name: Name, range: RangeId) -> Result<bool, Error> {
    let datatypes = inquiry.reasoner.profile().datatypes();
    if datatypes.definition(name).is_none() && !Datatypes::is_built_in(&inquiry.terms, name) {
        return Ok(false);
    }
    let named = inquiry.terms.range(DataRange::Datatype(name));
    let values = |range| datatypes.range(&inquiry.terms, range).map_err(refusal);
    let (one, two) = (values(named)?, values(range)?);
    Ok(one.union(&two).intersection(&one.intersection(&two).complement()).is_empty())
}
