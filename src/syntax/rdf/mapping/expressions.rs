//! Class expressions and data ranges from triples.

use super::kinds::Side;
use super::mapper::{Mapper, Refusal, Result};
use super::slips::{MALFORMED, Slip, WRONG_CLASS};
use crate::ontology::{Concept, ConceptId, DataRange, Facet, RangeId};
use crate::syntax::document::Document;
use crate::syntax::rdf::graph::{Node, Term};
use crate::syntax::rdf::vocabulary::{Part, Word};

const RESOURCE: Slip = Slip::Extension("use of rdfs:Resource");

impl Mapper<'_> {
    #[inline]
    pub fn concept(&mut self, node: Node) -> Result<ConceptId> {
        match self.graph.term(node) {
            Term::Word(Word::Resource, ..) => {
                self.note(RESOURCE);
                Ok(ConceptId::TOP)
            }
            Term::Name(_) | Term::Word(..) => {
                let name = self.entity(node)?;
                if self.kinds.class_side(node) == Side::Data {
                    self.split(name, "datatype used as a class, read as a class with the same name");
                }
                Ok(self.document.terms.class(name))
            }
            Term::Blank | Term::Literal(_) => self.expression(
                node,
                |mapper| &mut mapper.concepts,
                |mapper, node| mapper.constructed(node, Self::constructed_concept, Document::class_gap),
            ),
        }
    }

    pub fn range(&mut self, node: Node) -> Result<RangeId> {
        match self.graph.term(node) {
            Term::Word(Word::Resource, ..) => {
                self.note(RESOURCE);
                Ok(RangeId::LITERAL)
            }
            Term::Name(_) | Term::Word(..) => {
                let name = self.entity(node)?;
                if self.kinds.class_side(node) == Side::Object {
                    self.split(name, "class used as a datatype, read as a datatype with the same name");
                }
                Ok(self.document.terms.range(DataRange::Datatype(name)))
            }
            Term::Blank | Term::Literal(_) => self.expression(
                node,
                |mapper| &mut mapper.ranges,
                |mapper, node| mapper.constructed(node, Self::constructed_range, Document::range_gap),
            ),
        }
    }

    /// The expression of a node without a name, or a gap if it has no meaning. The axiom around it keeps the rest.
    fn constructed<T>(
        &mut self,
        node: Node,
        read: fn(&mut Self, Node, Part, Node) -> Result<T>,
        gap: fn(&mut Document) -> T,
    ) -> Result<T> {
        let (outer, constructor) = (self.site, self.constructor(node));
        self.site = constructor.and_then(|(part, _)| self.structure.triple(node, part)).unwrap_or(outer);
        let mut expression = constructor.map_or(Err(MALFORMED.into()), |(part, object)| read(self, node, part, object));
        if let Err(Refusal::Part(slip)) = expression {
            self.note(slip);
            expression = Ok(gap(self.document));
        }
        self.site = outer;
        expression
    }

    /// The part that defines a blank node. Any further constructor is an axiom about it, as it is for a name.
    pub fn constructor(&self, node: Node) -> Option<(Part, Node)> {
        let constructors = self.structure.parts(node).filter(|part| part.0.is_constructor());
        constructors.min_by_key(|part| part.0)
    }

    pub fn constructed_concept(&mut self, node: Node, part: Part, object: Node) -> Result<ConceptId> {
        let concept = match part {
            Part::IntersectionOf => Concept::And(self.operands(object)?),
            Part::UnionOf => Concept::Or(self.operands(object)?),
            Part::DisjointUnionOf => Concept::Or(self.list(object, Self::concept)?),
            Part::ComplementOf => Concept::Not(self.concept(object)?),
            Part::OneOf => Concept::OneOf(self.list(object, Self::individual)?),
            Part::OnProperty => self.restriction(node, self.structure.only(node, part).ok_or(MALFORMED)?)?,
            Part::OnProperties => match self.members(object)?[..] {
                [property] => self.restriction(node, property)?,
                _ => return Err(Slip::Unsupported("restriction on several data properties").into()),
            },
            _ => return Err(WRONG_CLASS.into()),
        };
        Ok(match concept {
            Concept::And(operands) | Concept::Or(operands) if operands.len() == 1 => operands[0],
            Concept::And(operands) if operands.is_empty() => ConceptId::TOP,
            Concept::Or(operands) if operands.is_empty() => ConceptId::BOTTOM,
            concept => self.document.terms.concept(concept),
        })
    }

    /// The classes of a list. If it breaks off, a gap stands for the rest.
    fn operands(&mut self, list: Node) -> Result<Box<[ConceptId]>> {
        let mut members = Vec::new();
        let rest = match self.structure.follow(list, &mut members) {
            Ok(()) => None,
            Err(slip @ Slip::PassedOver(_)) => {
                self.note(slip);
                Some(Ok(self.document.class_gap()))
            }
            Err(slip) => return Err(slip.into()),
        };
        members.into_iter().map(|member| self.concept(member)).chain(rest).collect()
    }

    pub fn constructed_range(&mut self, node: Node, part: Part, object: Node) -> Result<RangeId> {
        let range = match part {
            Part::IntersectionOf => DataRange::And(self.list(object, Self::range)?),
            Part::UnionOf => DataRange::Or(self.list(object, Self::range)?),
            Part::ComplementOf | Part::DatatypeComplementOf => DataRange::Not(self.range(object)?),
            Part::OneOf => DataRange::OneOf(self.list(object, Self::literal)?),
            Part::OnDatatype => self.restricted(node, object)?,
            _ => return Err(WRONG_CLASS.into()),
        };
        Ok(self.document.terms.range(range))
    }

    /// The restriction that `node` puts on a datatype. An unknown facet leaves a gap beside the others.
    fn restricted(&mut self, node: Node, datatype: Node) -> Result<DataRange> {
        let (name, mut facets) = (self.entity(datatype)?, Vec::new());
        // Each member of the list should have one facet, but several have a clear meaning too. The drafts of OWL 2 put
        // them beside `owl:onDatatype`.
        let holders = match self.structure.first(node, Part::WithRestrictions) {
            Some(_) => self.members(self.structure.only(node, Part::WithRestrictions).ok_or(MALFORMED)?)?,
            None => vec![node],
        };
        for holder in holders {
            let is_facet = |pair: &(Node, Node)| self.graph.word(pair.0) == Some(Word::Part(Part::Facet));
            let stated: Vec<_> = self.structure.triples(holder).filter(is_facet).collect();
            if stated.is_empty() && holder != node {
                self.note(MALFORMED);
                facets.push(None);
            }
            for (predicate, value) in stated {
                match self.graph.any_name(predicate).and_then(|name| Facet::from_iri(&self.document.terms[name])) {
                    Some(facet) => facets.push(Some((facet, self.literal(value)?))),
                    None => {
                        self.note(Slip::Unsupported("unknown facet"));
                        facets.push(None);
                    }
                }
            }
        }
        Ok(self.document.restriction(name, &facets))
    }
}
