//! Axioms in OWL/XML.

use super::parser::{Fault, Parser, Result, Store, lacks, unexpected};
use crate::ontology::{Axiom, Characteristic, ConceptId, DataRole, Individual, Literal, Role};
use crate::syntax::xml::Element;

impl<S: Store> Parser<'_, '_, S> {
    /// An axiom, or `None` for one about annotations, which has no logical meaning.
    pub fn axiom(&mut self, e: Element) -> Result<Option<Axiom>> {
        Ok(Some(match e.name {
            "EquivalentClasses" => Axiom::EquivalentClasses(self.operands(Self::concept)?),
            "DisjointClasses" => Axiom::DisjointClasses(self.operands(Self::concept)?),
            "DisjointUnion" => Axiom::DisjointUnion(self.operand(e, Self::class)?, self.operands(Self::concept)?),
            "EquivalentObjectProperties" => Axiom::EquivalentRoles(self.operands(Self::role)?),
            "DisjointObjectProperties" => Axiom::DisjointRoles(self.operands(Self::role)?),
            "EquivalentDataProperties" => Axiom::EquivalentDataRoles(self.operands(Self::data_role)?),
            "DisjointDataProperties" => Axiom::DisjointDataRoles(self.operands(Self::data_role)?),
            "SameIndividual" => Axiom::SameIndividuals(self.operands(Self::individual)?),
            "DifferentIndividuals" => Axiom::DifferentIndividuals(self.operands(Self::individual)?),
            "HasKey" => self.key(e)?,
            "AnnotationAssertion"
            | "SubAnnotationPropertyOf"
            | "AnnotationPropertyDomain"
            | "AnnotationPropertyRange" => {
                self.xml.skip()?;
                return Ok(None);
            }
            "DLSafeRule" => return Err(Fault::Unsupported("SWRL rule")),
            "DescriptionGraphRule" | "DescriptionGraph" => return Err(Fault::Unsupported("description graph")),
            _ => {
                let axiom = self.fixed_operands(e)?;
                self.end(e)?;
                axiom
            }
        }))
    }

    /// An axiom with a fixed number of operands. It leaves the element open.
    fn fixed_operands(&mut self, e: Element) -> Result<Axiom> {
        Ok(match e.name {
            "Declaration" => Axiom::Declaration(self.operand(e, Self::entity)?),
            "SubClassOf" => Axiom::SubClassOf(self.operand(e, Self::concept)?, self.operand(e, Self::concept)?),
            "SubObjectPropertyOf" => self.operand(e, |parser, sub| parser.role_inclusion(e, sub))?,
            "InverseObjectProperties" => {
                Axiom::InverseRoles(self.operand(e, Self::role)?, self.operand(e, Self::role)?)
            }
            "ObjectPropertyDomain" => Axiom::Domain(self.operand(e, Self::role)?, self.operand(e, Self::concept)?),
            "ObjectPropertyRange" => Axiom::Range(self.operand(e, Self::role)?, self.operand(e, Self::concept)?),
            "FunctionalObjectProperty" => self.role_is(e, Characteristic::Functional)?,
            "InverseFunctionalObjectProperty" => self.role_is(e, Characteristic::InverseFunctional)?,
            "TransitiveObjectProperty" => self.role_is(e, Characteristic::Transitive)?,
            "SymmetricObjectProperty" => self.role_is(e, Characteristic::Symmetric)?,
            "AsymmetricObjectProperty" => self.role_is(e, Characteristic::Asymmetric)?,
            "ReflexiveObjectProperty" => self.role_is(e, Characteristic::Reflexive)?,
            "IrreflexiveObjectProperty" => self.role_is(e, Characteristic::Irreflexive)?,
            "SubDataPropertyOf" => {
                Axiom::SubDataRoleOf(self.operand(e, Self::data_role)?, self.operand(e, Self::data_role)?)
            }
            "DataPropertyDomain" => {
                Axiom::DataDomain(self.operand(e, Self::data_role)?, self.operand(e, Self::concept)?)
            }
            "DataPropertyRange" => Axiom::DataRange(self.operand(e, Self::data_role)?, self.operand(e, Self::range)?),
            "FunctionalDataProperty" => Axiom::FunctionalDataRole(self.operand(e, Self::data_role)?),
            "DatatypeDefinition" => {
                let datatype = self.operand(e, |parser, child| parser.named(child, "Datatype"))?;
                Axiom::DatatypeDefinition(datatype, self.operand(e, Self::range)?)
            }
            "ClassAssertion" => {
                let class = self.operand(e, Self::concept)?;
                Axiom::InstanceOf(self.operand(e, Self::individual)?, class)
            }
            "ObjectPropertyAssertion" => self.link(e, Axiom::Related)?,
            "NegativeObjectPropertyAssertion" => self.link(e, Axiom::NotRelated)?,
            "DataPropertyAssertion" => self.value(e, Axiom::Value)?,
            "NegativeDataPropertyAssertion" => self.value(e, Axiom::NotValue)?,
            _ => return Err(unexpected(e, "an axiom")),
        })
    }

    fn class(&mut self, element: Element) -> Result<ConceptId> {
        let name = self.named(element, "Class")?;
        Ok(self.store.terms().class(name))
    }

    fn role_inclusion(&mut self, axiom: Element, sub: Element) -> Result<Axiom> {
        if sub.name != "ObjectPropertyChain" {
            return Ok(Axiom::SubRoleOf(self.role(sub)?, self.operand(axiom, Self::role)?));
        }
        match self.operands(Self::role)? {
            chain if chain.is_empty() => Err(lacks(sub, "two or more properties")),
            chain => Ok(Axiom::SubChainOf(chain, self.operand(axiom, Self::role)?)),
        }
    }

    fn role_is(&mut self, axiom: Element, characteristic: Characteristic) -> Result<Axiom> {
        Ok(Axiom::RoleIs(characteristic, self.operand(axiom, Self::role)?))
    }

    fn link(&mut self, axiom: Element, make: fn(Individual, Role, Individual) -> Axiom) -> Result<Axiom> {
        let role = self.operand(axiom, Self::role)?;
        Ok(make(self.operand(axiom, Self::individual)?, role, self.operand(axiom, Self::individual)?))
    }

    fn value(&mut self, axiom: Element, make: fn(Individual, DataRole, Literal) -> Axiom) -> Result<Axiom> {
        let role = self.operand(axiom, Self::data_role)?;
        Ok(make(self.operand(axiom, Self::individual)?, role, self.operand(axiom, Self::literal)?))
    }

    fn key(&mut self, axiom: Element) -> Result<Axiom> {
        let class = self.operand(axiom, Self::concept)?;
        let (mut roles, mut data_roles) = (Vec::new(), Vec::new());
        while let Some(child) = self.child()? {
            match child.name {
                "DataProperty" => data_roles.push(self.data_role(child)?),
                _ => roles.push(self.role(child)?),
            }
        }
        Ok(Axiom::HasKey(class, Box::new((roles, data_roles))))
    }
}
