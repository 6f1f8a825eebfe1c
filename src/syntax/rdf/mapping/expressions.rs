//! Class expressions and data ranges from triples.

use super::kinds::Side;
use super::mapper::{MALFORMED, Mapper, RESERVED, Refusal, Result};
use crate::ontology::{Concept, ConceptId, DataRange, Facet, Literal, RangeId};
use crate::syntax::rdf::graph::{Node, Term};
use crate::syntax::rdf::vocabulary::{Part, Word};

const WRONG_CLASS: Refusal = Refusal::Unsupported("mix of classes and datatypes");

impl Mapper<'_> {
    #[inline]
    pub fn concept(&mut self, node: Node) -> Result<ConceptId> {
        match self.graph.term(node) {
            Term::Name(_) if self.kinds.class_side(node) == Side::Data => Err(WRONG_CLASS),
            Term::Name(name) => Ok(self.document.terms.class(name)),
            Term::Blank => self.expression(
                node,
                |mapper| &mut mapper.concepts,
                |mapper, node| {
                    let (part, object) = mapper.constructor(node).ok_or(MALFORMED)?;
                    mapper.constructed_concept(node, part, object)
                },
            ),
            Term::Word(Word::Resource, ..) => Ok(ConceptId::TOP),
            Term::Word(..) => Err(RESERVED),
            Term::Literal(_) => Err(MALFORMED),
        }
    }

    pub fn range(&mut self, node: Node) -> Result<RangeId> {
        match self.graph.term(node) {
            Term::Name(_) if self.kinds.class_side(node) == Side::Object => Err(WRONG_CLASS),
            Term::Name(name) => Ok(self.document.terms.range(DataRange::Datatype(name))),
            Term::Blank => self.expression(
                node,
                |mapper| &mut mapper.ranges,
                |mapper, node| {
                    let (part, object) = mapper.constructor(node).ok_or(MALFORMED)?;
                    mapper.constructed_range(node, part, object)
                },
            ),
            Term::Word(Word::Resource, ..) => Ok(RangeId::LITERAL),
            Term::Word(..) => Err(RESERVED),
            Term::Literal(_) => Err(MALFORMED),
        }
    }

    /// The part that defines a blank node. Any further constructor is an axiom about it, as it is for a name.
    pub fn constructor(&self, node: Node) -> Option<(Part, Node)> {
        self.structure.parts(node).find(|part| part.0.is_constructor())
    }

    pub fn constructed_concept(&mut self, node: Node, part: Part, object: Node) -> Result<ConceptId> {
        let concept = match part {
            Part::IntersectionOf => Concept::And(self.list(object, Self::concept)?),
            Part::UnionOf | Part::DisjointUnionOf => Concept::Or(self.list(object, Self::concept)?),
            Part::ComplementOf => Concept::Not(self.concept(object)?),
            Part::OneOf => Concept::OneOf(self.list(object, Self::individual)?),
            Part::OnProperty => self.restriction(node, self.structure.only(node, part).ok_or(MALFORMED)?)?,
            Part::OnProperties => match self.members(object)?[..] {
                [property] => self.restriction(node, property)?,
                _ => return Err(Refusal::Unsupported("restriction on several data properties")),
            },
            _ => return Err(WRONG_CLASS),
        };
        Ok(match concept {
            Concept::And(operands) | Concept::Or(operands) if operands.len() == 1 => operands[0],
            Concept::And(operands) if operands.is_empty() => ConceptId::TOP,
            Concept::Or(operands) if operands.is_empty() => ConceptId::BOTTOM,
            concept => self.document.terms.concept(concept),
        })
    }

    pub fn constructed_range(&mut self, node: Node, part: Part, object: Node) -> Result<RangeId> {
        let range = match part {
            Part::IntersectionOf => DataRange::And(self.list(object, Self::range)?),
            Part::UnionOf => DataRange::Or(self.list(object, Self::range)?),
            Part::ComplementOf | Part::DatatypeComplementOf => DataRange::Not(self.range(object)?),
            Part::OneOf => DataRange::OneOf(self.list(object, Self::literal)?),
            Part::OnDatatype => {
                let facets = self.structure.only(node, Part::WithRestrictions).ok_or(MALFORMED)?;
                let facets = self.list(facets, Self::facets)?.concat();
                DataRange::Restriction(self.graph.name(object).ok_or(MALFORMED)?, facets.into())
            }
            _ => return Err(WRONG_CLASS),
        };
        Ok(self.document.terms.range(range))
    }

    /// The facets on one member of `owl:withRestrictions`. It should be one, but several have a clear meaning too.
    fn facets(&mut self, node: Node) -> Result<Vec<(Facet, Literal)>> {
        const UNKNOWN: Refusal = Refusal::Unsupported("unknown facet");
        let mut facets = Vec::new();
        for (predicate, value) in self.structure.triples(node).collect::<Vec<_>>() {
            let facet = self.graph.any_name(predicate).and_then(|name| Facet::from_iri(&self.document.terms[name]));
            facets.push((facet.ok_or(UNKNOWN)?, self.literal(value)?));
        }
        if facets.is_empty() { Err(UNKNOWN) } else { Ok(facets) }
    }
}
