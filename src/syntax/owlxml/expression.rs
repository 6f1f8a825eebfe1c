//! Class expressions and data ranges in OWL/XML.

use super::parser::{Parser, Result, Store, lacks, unexpected};
use crate::ontology::{Concept, ConceptId, DataRange, DataRole, Facet, Literal, RangeId, Role, deeper};
use crate::syntax::xml::Element;

impl<S: Store> Parser<'_, '_, S> {
    /// A class expression.
    pub fn concept(&mut self, element: Element) -> Result<ConceptId> {
        if element.name == "Class" {
            let name = self.name(element)?;
            return Ok(self.store.terms().class(name));
        }
        let concept = deeper(|| self.complex_concept(element))?;
        Ok(self.store.terms().concept(concept))
    }

    fn complex_concept(&mut self, e: Element) -> Result<Concept> {
        let concept = match e.name {
            "ObjectIntersectionOf" => return self.operands(Self::concept).map(Concept::And),
            "ObjectUnionOf" => return self.operands(Self::concept).map(Concept::Or),
            "ObjectOneOf" => return self.operands(Self::individual).map(Concept::OneOf),
            "ObjectMinCardinality" => return self.object_count(e, Concept::AtLeast),
            "ObjectMaxCardinality" => return self.object_count(e, Concept::AtMost),
            "ObjectExactCardinality" => return self.object_count(e, Concept::Exactly),
            "DataMinCardinality" => return self.data_count(e, Concept::DataAtLeast),
            "DataMaxCardinality" => return self.data_count(e, Concept::DataAtMost),
            "DataExactCardinality" => return self.data_count(e, Concept::DataExactly),
            "ObjectComplementOf" => Concept::Not(self.operand(e, Self::concept)?),
            "ObjectSomeValuesFrom" => Concept::Some(self.operand(e, Self::role)?, self.operand(e, Self::concept)?),
            "ObjectAllValuesFrom" => Concept::All(self.operand(e, Self::role)?, self.operand(e, Self::concept)?),
            "ObjectHasValue" => Concept::HasValue(self.operand(e, Self::role)?, self.operand(e, Self::individual)?),
            "ObjectHasSelf" => Concept::HasSelf(self.operand(e, Self::role)?),
            "DataSomeValuesFrom" => self.data_quantifier(e, Concept::DataSome)?,
            "DataAllValuesFrom" => self.data_quantifier(e, Concept::DataAll)?,
            "DataHasValue" => Concept::DataHasValue(self.operand(e, Self::data_role)?, self.operand(e, Self::literal)?),
            _ => return Err(unexpected(e, "a class expression")),
        };
        self.end(e).map(|()| concept)
    }

    fn object_count(&mut self, element: Element, make: fn(u32, Role, ConceptId) -> Concept) -> Result<Concept> {
        let (count, role) = (self.cardinality(element)?, self.operand(element, Self::role)?);
        Ok(make(count, role, self.filler(element, Self::concept)?.unwrap_or(ConceptId::TOP)))
    }

    fn data_count(&mut self, element: Element, make: fn(u32, DataRole, RangeId) -> Concept) -> Result<Concept> {
        let (count, role) = (self.cardinality(element)?, self.operand(element, Self::data_role)?);
        Ok(make(count, role, self.filler(element, Self::range)?.unwrap_or(RangeId::LITERAL)))
    }

    fn cardinality(&self, element: Element) -> Result<u32> {
        let count = self.xml.attribute("cardinality").and_then(|text| text.trim_ascii().parse().ok());
        let wanted = || lacks(element, &format!("a cardinality from 0 to {}", Concept::MAX_COUNT));
        count.filter(|&count| count <= Concept::MAX_COUNT).ok_or_else(wanted)
    }

    /// The last operand of a count, which is optional. Closes the count.
    fn filler<T>(&mut self, count: Element, read: fn(&mut Self, Element) -> Result<T>) -> Result<Option<T>> {
        let Some(child) = self.child()? else { return Ok(None) };
        let filler = read(self, child)?;
        self.end(count).map(|()| Some(filler))
    }

    /// The grammar allows several properties, but OWL 2 has no range to fit them.
    fn data_quantifier(&mut self, restriction: Element, make: fn(DataRole, RangeId) -> Concept) -> Result<Concept> {
        let (role, mut gap) = (self.operand(restriction, Self::data_role)?, None);
        loop {
            let child = self.child()?.ok_or_else(|| lacks(restriction, "another operand"))?;
            if child.name != "DataProperty" {
                let range = self.range(child)?;
                return Ok(gap.map_or(make(role, range), |gap| Concept::And([gap].into())));
            }
            gap = Some(self.without("restriction on several data properties")?.class_gap());
            self.data_role(child)?;
        }
    }

    /// A data range.
    pub fn range(&mut self, element: Element) -> Result<RangeId> {
        let range = deeper(|| match element.name {
            "Datatype" => self.name(element).map(DataRange::Datatype),
            "DataIntersectionOf" => self.operands(Self::range).map(DataRange::And),
            "DataUnionOf" => self.operands(Self::range).map(DataRange::Or),
            "DataOneOf" => self.operands(Self::literal).map(DataRange::OneOf),
            "DataComplementOf" => {
                let operand = self.operand(element, Self::range)?;
                self.end(element).map(|()| DataRange::Not(operand))
            }
            "DatatypeRestriction" => {
                let datatype = self.operand(element, |parser, child| parser.named(child, "Datatype"))?;
                let facets = self.operands(Self::facet)?;
                match facets.iter().copied().collect() {
                    Some(facets) => Ok(DataRange::Restriction(datatype, facets)),
                    None => Ok(self.without("unknown facet")?.restriction(datatype, &facets)),
                }
            }
            _ => Err(unexpected(element, "a data range")),
        })?;
        Ok(self.store.terms().range(range))
    }

    /// `None` for an unknown facet.
    fn facet(&mut self, element: Element) -> Result<Option<(Facet, Literal)>> {
        if element.name != "FacetRestriction" {
            return Err(unexpected(element, "<FacetRestriction>"));
        }
        let iri = self.xml.attribute("facet").ok_or_else(|| lacks(element, "the attribute facet"))?;
        let facet = Facet::from_iri(iri.trim_ascii());
        let value = self.operand(element, Self::literal)?;
        self.end(element).map(|()| facet.zip(Some(value)))
    }
}
