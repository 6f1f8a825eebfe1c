//! The keyword and the operands of each axiom, as the functional syntax and OWL/XML both have them.
//!
//! The two are spellings of one structural specification, so one table reads both.

use super::functional::keywords::CHARACTERISTICS;
use crate::ontology::{Axiom, ConceptId, DataRole, Entity, Individual, Literal, Name, RangeId, Role};

/// The first operand of `SubObjectPropertyOf`.
pub(super) enum SubRole {
    Single(Role),
    Chain(Box<[Role]>),
}

/// The operands of an axiom that is being read. Each method takes the next.
pub(super) trait Operands: Sized {
    type Error;

    fn entity(&mut self) -> Read<Entity, Self>;
    /// A class name, and no other expression.
    fn class(&mut self) -> Read<ConceptId, Self>;
    fn concept(&mut self) -> Read<ConceptId, Self>;
    fn role(&mut self) -> Read<Role, Self>;
    fn sub_role(&mut self) -> Read<SubRole, Self>;
    fn data_role(&mut self) -> Read<DataRole, Self>;
    fn datatype(&mut self) -> Read<Name, Self>;
    fn range(&mut self) -> Read<RangeId, Self>;
    fn individual(&mut self) -> Read<Individual, Self>;
    fn literal(&mut self) -> Read<Literal, Self>;
    /// All the remaining operands, as the roles and data roles of a key.
    fn key(&mut self) -> Read<(Vec<Role>, Vec<DataRole>), Self>;
    /// All the remaining operands.
    fn rest<T>(&mut self, item: fn(&mut Self) -> Read<T, Self>) -> Read<Box<[T]>, Self>;
}

type Read<T, O> = Result<T, <O as Operands>::Error>;

/// The logical axiom or declaration that has this keyword. For any other keyword nothing is read.
#[inline]
pub(super) fn axiom<O: Operands>(keyword: &str, next: &mut O) -> Read<Option<Axiom>, O> {
    Ok(Some(match keyword {
        "Declaration" => Axiom::Declaration(next.entity()?),

        "SubClassOf" => Axiom::SubClassOf(next.concept()?, next.concept()?),
        "EquivalentClasses" => Axiom::EquivalentClasses(next.rest(O::concept)?),
        "DisjointClasses" => Axiom::DisjointClasses(next.rest(O::concept)?),
        "DisjointUnion" => Axiom::DisjointUnion(next.class()?, next.rest(O::concept)?),
        "HasKey" => Axiom::HasKey(next.concept()?, Box::new(next.key()?)),
        "DatatypeDefinition" => Axiom::DatatypeDefinition(next.datatype()?, next.range()?),

        "SubObjectPropertyOf" => match next.sub_role()? {
            SubRole::Single(sub) => Axiom::SubRoleOf(sub, next.role()?),
            SubRole::Chain(chain) => Axiom::SubChainOf(chain, next.role()?),
        },
        "EquivalentObjectProperties" => Axiom::EquivalentRoles(next.rest(O::role)?),
        "DisjointObjectProperties" => Axiom::DisjointRoles(next.rest(O::role)?),
        "InverseObjectProperties" => Axiom::InverseRoles(next.role()?, next.role()?),
        "ObjectPropertyDomain" => Axiom::Domain(next.role()?, next.concept()?),
        "ObjectPropertyRange" => Axiom::Range(next.role()?, next.concept()?),

        "SubDataPropertyOf" => Axiom::SubDataRoleOf(next.data_role()?, next.data_role()?),
        "EquivalentDataProperties" => Axiom::EquivalentDataRoles(next.rest(O::data_role)?),
        "DisjointDataProperties" => Axiom::DisjointDataRoles(next.rest(O::data_role)?),
        "DataPropertyDomain" => Axiom::DataDomain(next.data_role()?, next.concept()?),
        "DataPropertyRange" => Axiom::DataRange(next.data_role()?, next.range()?),
        "FunctionalDataProperty" => Axiom::FunctionalDataRole(next.data_role()?),

        "SameIndividual" => Axiom::SameIndividuals(next.rest(O::individual)?),
        "DifferentIndividuals" => Axiom::DifferentIndividuals(next.rest(O::individual)?),
        "ClassAssertion" => {
            let class = next.concept()?;
            Axiom::InstanceOf(next.individual()?, class)
        }
        "ObjectPropertyAssertion" => link(next, Axiom::Related)?,
        "NegativeObjectPropertyAssertion" => link(next, Axiom::NotRelated)?,
        "DataPropertyAssertion" => value(next, Axiom::Value)?,
        "NegativeDataPropertyAssertion" => value(next, Axiom::NotValue)?,

        _ => match CHARACTERISTICS.iter().find(|&&(_, known)| known == keyword) {
            Some(&(characteristic, _)) => Axiom::RoleIs(characteristic, next.role()?),
            None => return Ok(None),
        },
    }))
}

fn link<O: Operands>(next: &mut O, make: fn(Individual, Role, Individual) -> Axiom) -> Read<Axiom, O> {
    let role = next.role()?;
    Ok(make(next.individual()?, role, next.individual()?))
}

fn value<O: Operands>(next: &mut O, make: fn(Individual, DataRole, Literal) -> Axiom) -> Read<Axiom, O> {
    let role = next.data_role()?;
    Ok(make(next.individual()?, role, next.literal()?))
}
