//! The keyword and the operands of each axiom and expression, in the order in which they are written.

use crate::ontology::{Axiom, Characteristic, Concept, ConceptId, DataRange, Entity, Part, RangeId};

/// In the order of [`Characteristic`].
pub const CHARACTERISTICS: [(Characteristic, &str); 7] = [
    (Characteristic::Functional, "FunctionalObjectProperty"),
    (Characteristic::InverseFunctional, "InverseFunctionalObjectProperty"),
    (Characteristic::Transitive, "TransitiveObjectProperty"),
    (Characteristic::Symmetric, "SymmetricObjectProperty"),
    (Characteristic::Asymmetric, "AsymmetricObjectProperty"),
    (Characteristic::Reflexive, "ReflexiveObjectProperty"),
    (Characteristic::Irreflexive, "IrreflexiveObjectProperty"),
];

pub fn of_entity(entity: Entity) -> &'static str {
    match entity {
        Entity::Class(_) => "Class",
        Entity::Role(_) => "ObjectProperty",
        Entity::DataRole(_) => "DataProperty",
        Entity::Individual(_) => "NamedIndividual",
        Entity::Datatype(_) => "Datatype",
        Entity::AnnotationProperty(_) => "AnnotationProperty",
    }
}

pub fn of_axiom(axiom: &Axiom) -> (&'static str, Vec<Part>) {
    let mut operands = Vec::new();
    axiom.parts(|part| operands.push(part));
    let mut assertion = |keyword| {
        operands.swap(0, 1);
        keyword
    };
    let keyword = match axiom {
        Axiom::Declaration(_) => "Declaration",
        Axiom::SubClassOf(..) => "SubClassOf",
        Axiom::EquivalentClasses(_) => "EquivalentClasses",
        Axiom::DisjointClasses(_) => "DisjointClasses",
        Axiom::DisjointUnion(..) => "DisjointUnion",
        Axiom::SubRoleOf(..) | Axiom::SubChainOf(..) => "SubObjectPropertyOf",
        Axiom::EquivalentRoles(_) => "EquivalentObjectProperties",
        Axiom::DisjointRoles(_) => "DisjointObjectProperties",
        Axiom::InverseRoles(..) => "InverseObjectProperties",
        Axiom::Domain(..) => "ObjectPropertyDomain",
        Axiom::Range(..) => "ObjectPropertyRange",
        Axiom::RoleIs(characteristic, _) => CHARACTERISTICS[*characteristic as usize].1,
        Axiom::SubDataRoleOf(..) => "SubDataPropertyOf",
        Axiom::EquivalentDataRoles(_) => "EquivalentDataProperties",
        Axiom::DisjointDataRoles(_) => "DisjointDataProperties",
        Axiom::DataDomain(..) => "DataPropertyDomain",
        Axiom::DataRange(..) => "DataPropertyRange",
        Axiom::FunctionalDataRole(_) => "FunctionalDataProperty",
        Axiom::DatatypeDefinition(..) => "DatatypeDefinition",
        Axiom::HasKey(..) => "HasKey",
        Axiom::SameIndividuals(_) => "SameIndividual",
        Axiom::DifferentIndividuals(_) => "DifferentIndividuals",
        Axiom::InstanceOf(..) => assertion("ClassAssertion"),
        Axiom::Related(..) => assertion("ObjectPropertyAssertion"),
        Axiom::NotRelated(..) => assertion("NegativeObjectPropertyAssertion"),
        Axiom::Value(..) => assertion("DataPropertyAssertion"),
        Axiom::NotValue(..) => assertion("NegativeDataPropertyAssertion"),
    };
    (keyword, operands)
}

/// The keyword, the number if it is a count, and the operands. The filler of an unqualified count is left out.
pub fn of_concept(concept: &Concept) -> (&'static str, Option<u32>, Vec<Part>) {
    let (keyword, count) = match *concept {
        Concept::Class(_) => ("Class", None),
        Concept::Not(_) => ("ObjectComplementOf", None),
        Concept::And(_) => ("ObjectIntersectionOf", None),
        Concept::Or(_) => ("ObjectUnionOf", None),
        Concept::OneOf(_) => ("ObjectOneOf", None),
        Concept::Some(..) => ("ObjectSomeValuesFrom", None),
        Concept::All(..) => ("ObjectAllValuesFrom", None),
        Concept::HasValue(..) => ("ObjectHasValue", None),
        Concept::HasSelf(_) => ("ObjectHasSelf", None),
        Concept::AtLeast(count, ..) => ("ObjectMinCardinality", Some(count)),
        Concept::AtMost(count, ..) => ("ObjectMaxCardinality", Some(count)),
        Concept::Exactly(count, ..) => ("ObjectExactCardinality", Some(count)),
        Concept::DataSome(..) => ("DataSomeValuesFrom", None),
        Concept::DataAll(..) => ("DataAllValuesFrom", None),
        Concept::DataHasValue(..) => ("DataHasValue", None),
        Concept::DataAtLeast(count, ..) => ("DataMinCardinality", Some(count)),
        Concept::DataAtMost(count, ..) => ("DataMaxCardinality", Some(count)),
        Concept::DataExactly(count, ..) => ("DataExactCardinality", Some(count)),
    };
    let mut operands = Vec::new();
    concept.parts(|part| operands.push(part));
    operands.pop_if(|last| {
        count.is_some() && matches!(*last, Part::Concept(ConceptId::TOP) | Part::Range(RangeId::LITERAL))
    });
    (keyword, count, operands)
}

pub fn of_range(range: &DataRange) -> (&'static str, Vec<Part>) {
    let keyword = match range {
        DataRange::Datatype(_) => "Datatype",
        DataRange::Restriction(..) => "DatatypeRestriction",
        DataRange::OneOf(_) => "DataOneOf",
        DataRange::Not(_) => "DataComplementOf",
        DataRange::And(_) => "DataIntersectionOf",
        DataRange::Or(_) => "DataUnionOf",
    };
    let mut operands = Vec::new();
    range.parts(|part| operands.push(part));
    (keyword, operands)
}
