//! The logical axioms and declarations of OWL 2.

use super::expression::{ConceptId, DataRole, Individual, Literal, RangeId, Role};
use super::names::Name;

/// A name, with the kind of thing that it stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Entity {
    Class(Name),
    Role(Name),
    DataRole(Name),
    Individual(Name),
    Datatype(Name),
    AnnotationProperty(Name),
}

impl Entity {
    pub fn name(self) -> Name {
        let (Entity::Class(name)
        | Entity::Role(name)
        | Entity::DataRole(name)
        | Entity::Individual(name)
        | Entity::Datatype(name)
        | Entity::AnnotationProperty(name)) = self;
        name
    }
}

/// Something that an axiom says of one role.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Characteristic {
    Functional,
    InverseFunctional,
    Transitive,
    Symmetric,
    Asymmetric,
    Reflexive,
    Irreflexive,
}

/// An axiom as told. Lists may have any length; an operand that is repeated counts twice.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Axiom {
    Declaration(Entity),
    /// The subclass, then the superclass.
    SubClassOf(ConceptId, ConceptId),
    EquivalentClasses(Box<[ConceptId]>),
    DisjointClasses(Box<[ConceptId]>),
    /// A named class and its parts.
    DisjointUnion(ConceptId, Box<[ConceptId]>),
    SubRoleOf(Role, Role),
    SubChainOf(Box<[Role]>, Role),
    EquivalentRoles(Box<[Role]>),
    DisjointRoles(Box<[Role]>),
    InverseRoles(Role, Role),
    Domain(Role, ConceptId),
    Range(Role, ConceptId),
    RoleIs(Characteristic, Role),
    SubDataRoleOf(DataRole, DataRole),
    EquivalentDataRoles(Box<[DataRole]>),
    DisjointDataRoles(Box<[DataRole]>),
    DataDomain(DataRole, ConceptId),
    DataRange(DataRole, RangeId),
    FunctionalDataRole(DataRole),
    DatatypeDefinition(Name, RangeId),
    HasKey(ConceptId, Box<(Vec<Role>, Vec<DataRole>)>),
    SameIndividuals(Box<[Individual]>),
    DifferentIndividuals(Box<[Individual]>),
    InstanceOf(Individual, ConceptId),
    Related(Individual, Role, Individual),
    NotRelated(Individual, Role, Individual),
    Value(Individual, DataRole, Literal),
    NotValue(Individual, DataRole, Literal),
}

impl Axiom {
    /// Whether the axiom is about individuals, if only by declaring one.
    pub fn is_assertion(&self) -> bool {
        use Axiom::*;
        matches!(
            self,
            Declaration(Entity::Individual(_))
                | InstanceOf(..)
                | Related(..)
                | NotRelated(..)
                | Value(..)
                | NotValue(..)
                | SameIndividuals(_)
                | DifferentIndividuals(_)
        )
    }

    /// The same axiom with its sets in one order, so that `==` is structural equivalence.
    pub fn canonical(mut self) -> Axiom {
        match &mut self {
            Axiom::EquivalentClasses(set) | Axiom::DisjointClasses(set) | Axiom::DisjointUnion(_, set) => {
                set.sort_unstable();
            }
            Axiom::EquivalentRoles(set) | Axiom::DisjointRoles(set) => set.sort_unstable(),
            Axiom::EquivalentDataRoles(set) | Axiom::DisjointDataRoles(set) => set.sort_unstable(),
            Axiom::SameIndividuals(set) | Axiom::DifferentIndividuals(set) => set.sort_unstable(),
            Axiom::InverseRoles(first, second) if *second < *first => std::mem::swap(first, second),
            Axiom::HasKey(_, key) => {
                key.0.sort_unstable();
                key.1.sort_unstable();
            }
            _ => {}
        }
        self
    }
}
