//! What axioms and expressions are made of, and which names an ontology uses.

use rustc_hash::FxHashSet;

use super::axiom::{Axiom, Entity};
use super::expression::{Concept, ConceptId, DataRange, DataRole, Individual, Literal, RangeId, Role};
use super::names::Name;
use super::terms::Terms;
use super::told::Ontology;

/// An operand of an axiom or an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Part {
    Concept(ConceptId),
    Range(RangeId),
    Class(Name),
    Role(Role),
    DataRole(DataRole),
    Individual(Individual),
    Datatype(Name),
    Literal(Literal),
}

fn each<T: Copy>(items: &[T], part: fn(T) -> Part, visit: &mut impl FnMut(Part)) {
    items.iter().for_each(|&item| visit(part(item)));
}

impl Axiom {
    /// Visits the direct operands.
    #[inline]
    pub fn parts(&self, mut visit: impl FnMut(Part)) {
        use Part::{Concept as C, DataRole as D, Individual as I, Role as R};
        let visit = &mut visit;
        match *self {
            Axiom::Declaration(Entity::Class(name)) => visit(Part::Class(name)),
            Axiom::Declaration(Entity::Role(name)) => visit(R(Role::named(name))),
            Axiom::Declaration(Entity::DataRole(name)) => visit(D(DataRole(name))),
            Axiom::Declaration(Entity::Individual(name)) => visit(I(Individual::named(name))),
            Axiom::Declaration(Entity::Datatype(name)) => visit(Part::Datatype(name)),
            Axiom::Declaration(Entity::AnnotationProperty(_)) => {}
            Axiom::SubClassOf(sub, sup) => each(&[sub, sup], C, visit),
            Axiom::EquivalentClasses(ref set) | Axiom::DisjointClasses(ref set) => each(set, C, visit),
            Axiom::DisjointUnion(whole, ref parts) => {
                visit(C(whole));
                each(parts, C, visit);
            }
            Axiom::SubRoleOf(first, second) | Axiom::InverseRoles(first, second) => each(&[first, second], R, visit),
            Axiom::SubChainOf(ref chain, sup) => {
                each(chain, R, visit);
                visit(R(sup));
            }
            Axiom::EquivalentRoles(ref set) | Axiom::DisjointRoles(ref set) => each(set, R, visit),
            Axiom::Domain(role, class) | Axiom::Range(role, class) => [R(role), C(class)].into_iter().for_each(visit),
            Axiom::RoleIs(_, role) => visit(R(role)),
            Axiom::SubDataRoleOf(sub, sup) => each(&[sub, sup], D, visit),
            Axiom::EquivalentDataRoles(ref set) | Axiom::DisjointDataRoles(ref set) => each(set, D, visit),
            Axiom::DataDomain(role, class) => [D(role), C(class)].into_iter().for_each(visit),
            Axiom::DataRange(role, range) => [D(role), Part::Range(range)].into_iter().for_each(visit),
            Axiom::FunctionalDataRole(role) => visit(D(role)),
            Axiom::DatatypeDefinition(name, range) => {
                [Part::Datatype(name), Part::Range(range)].into_iter().for_each(visit);
            }
            Axiom::HasKey(class, ref key) => {
                visit(C(class));
                each(&key.0, R, visit);
                each(&key.1, D, visit);
            }
            Axiom::SameIndividuals(ref set) | Axiom::DifferentIndividuals(ref set) => each(set, I, visit),
            Axiom::InstanceOf(individual, class) => [I(individual), C(class)].into_iter().for_each(visit),
            Axiom::Related(from, role, to) | Axiom::NotRelated(from, role, to) => {
                [I(from), R(role), I(to)].into_iter().for_each(visit);
            }
            Axiom::Value(from, role, value) | Axiom::NotValue(from, role, value) => {
                [I(from), D(role), Part::Literal(value)].into_iter().for_each(visit);
            }
        }
    }
}

impl Concept {
    /// Visits the direct operands.
    #[inline]
    pub fn parts(&self, mut visit: impl FnMut(Part)) {
        use Part::{Concept as C, DataRole as D, Individual as I, Role as R};
        let visit = &mut visit;
        match *self {
            Concept::Class(name) => visit(Part::Class(name)),
            Concept::Not(operand) => visit(C(operand)),
            Concept::And(ref set) | Concept::Or(ref set) => each(set, C, visit),
            Concept::OneOf(ref set) => each(set, I, visit),
            Concept::Some(role, filler)
            | Concept::All(role, filler)
            | Concept::AtLeast(_, role, filler)
            | Concept::AtMost(_, role, filler)
            | Concept::Exactly(_, role, filler) => [R(role), C(filler)].into_iter().for_each(visit),
            Concept::HasValue(role, value) => [R(role), I(value)].into_iter().for_each(visit),
            Concept::HasSelf(role) => visit(R(role)),
            Concept::DataSome(role, range)
            | Concept::DataAll(role, range)
            | Concept::DataAtLeast(_, role, range)
            | Concept::DataAtMost(_, role, range)
            | Concept::DataExactly(_, role, range) => [D(role), Part::Range(range)].into_iter().for_each(visit),
            Concept::DataHasValue(role, value) => [D(role), Part::Literal(value)].into_iter().for_each(visit),
        }
    }
}

impl DataRange {
    /// Visits the direct operands.
    pub fn parts(&self, mut visit: impl FnMut(Part)) {
        match *self {
            DataRange::Datatype(name) => visit(Part::Datatype(name)),
            DataRange::Restriction(name, ref facets) => {
                visit(Part::Datatype(name));
                facets.iter().for_each(|&(_, value)| visit(Part::Literal(value)));
            }
            DataRange::OneOf(ref set) => each(set, Part::Literal, &mut visit),
            DataRange::Not(operand) => visit(Part::Range(operand)),
            DataRange::And(ref set) | DataRange::Or(ref set) => each(set, Part::Range, &mut visit),
        }
    }
}

/// Visits `roots` and their parts at every depth. A shared expression is entered once.
pub fn walk(terms: &Terms, roots: impl IntoIterator<Item = Part>, mut visit: impl FnMut(Part)) {
    let mut seen = FxHashSet::default();
    let mut open: Vec<Part> = roots.into_iter().collect();
    while let Some(part) = open.pop() {
        match part {
            Part::Concept(_) | Part::Range(_) if !seen.insert(part) => continue,
            Part::Concept(id) => terms[id].parts(|part| open.push(part)),
            Part::Range(id) => terms[id].parts(|part| open.push(part)),
            _ => {}
        }
        visit(part);
    }
}

/// The names that an ontology declares or uses, in the order of their ids, without the top and bottom ones.
#[derive(Clone, Default)]
pub struct Signature {
    pub classes: Vec<Name>,
    pub roles: Vec<Name>,
    pub data_roles: Vec<Name>,
    /// Named individuals only.
    pub individuals: Vec<Name>,
    pub datatypes: Vec<Name>,
}

impl Signature {
    pub fn of(ontology: &Ontology) -> Signature {
        let terms = &*ontology.terms;
        let mut kinds = vec![0u8; terms.name_count()];
        let mut used = vec![false; terms.concept_count()];
        let mut ranges = Vec::new();
        let mut note = |part, used: &mut [bool], ranges: &mut Vec<Part>| match part {
            Part::Concept(id) => used[id.index()] = true,
            Part::Range(_) => ranges.push(part),
            Part::Class(name) => kinds[name.index()] |= 1,
            Part::Role(role) => kinds[role.name().index()] |= 2,
            Part::DataRole(role) => kinds[role.0.index()] |= 4,
            Part::Individual(one) if one.is_anonymous() => {}
            Part::Individual(one) => kinds[one.name().index()] |= 8,
            Part::Datatype(name) | Part::Literal(Literal { datatype: name, .. }) => kinds[name.index()] |= 16,
        };
        for axiom in &ontology.axioms {
            axiom.parts(|part| note(part, &mut used, &mut ranges));
        }
        // Operands have smaller ids, so one sweep downwards reaches them all.
        for index in (0..used.len()).rev() {
            if used[index] {
                terms[ConceptId::from_index(index)].parts(|part| note(part, &mut used, &mut ranges));
            }
        }
        walk(terms, ranges, |part| note(part, &mut used, &mut Vec::new()));

        let names = |kind: u8, built_in: &[Name]| {
            let marked = kinds.iter().enumerate().filter(|(_, kinds)| **kinds & kind != 0);
            marked.map(|(index, _)| Name::from_index(index)).filter(|name| !built_in.contains(name)).collect()
        };
        Signature {
            classes: names(1, &[Name::THING, Name::NOTHING]),
            roles: names(2, &[Name::TOP_ROLE, Name::BOTTOM_ROLE]),
            data_roles: names(4, &[Name::TOP_DATA_ROLE, Name::BOTTOM_DATA_ROLE]),
            individuals: names(8, &[]),
            datatypes: names(16, &[]),
        }
    }
}
