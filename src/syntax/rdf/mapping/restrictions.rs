//! Restrictions on a property from triples.

use smallvec::SmallVec;

use super::kinds::Side;
use super::mapper::{Mapper, Result};
use super::slips::{MALFORMED, Slip};
use crate::ontology::{Concept, ConceptId, DataRange, DataRole, Literal, RangeId, Role};
use crate::syntax::rdf::graph::Node;
use crate::syntax::rdf::vocabulary::{Bound, Part};

/// One thing that a restriction asks of the values of its property.
#[derive(Clone, Copy, PartialEq)]
enum Condition {
    Some(Node),
    All(Node),
    Value(Node),
    HasSelf,
    /// A count, with its filler if it has one.
    Count(Bound, u32, Option<Node>),
}

impl Condition {
    /// Of the conditions in one restriction, the OWL API reads the kind that comes first here.
    fn precedence(&self) -> u8 {
        match self {
            Condition::Some(_) => 0,
            Condition::All(_) => 1,
            Condition::Value(_) => 2,
            Condition::HasSelf => 3,
            Condition::Count(..) => 4,
        }
    }
}

impl Mapper<'_> {
    /// The restriction that `node` puts on `property`.
    pub fn restriction(&mut self, node: Node, property: Node) -> Result<Concept> {
        let (mut conditions, mut has_surplus) = self.conditions(node)?;
        // DAML+OIL lets one restriction hold several conditions, and OWL 1 files have both bounds of a count in one.
        if conditions.len() > 1 && !self.is_daml {
            let (all, first) = (conditions.len(), conditions.iter().map(Condition::precedence).min());
            conditions.retain(|condition| Some(condition.precedence()) == first);
            has_surplus |= conditions.len() < all;
            match conditions[..] {
                [_] => {}
                [Condition::Count(..), ..] => self.note(Slip::Extension("restriction with two counts")),
                _ => self.note(Slip::Repaired("restriction with several fillers, read as one restriction for each")),
            }
        }
        if has_surplus && !conditions.is_empty() {
            self.note(Slip::PassedOver("surplus part of a restriction"));
        }
        let read = |mapper: &mut Self, condition| match mapper.is_about_data(property, condition) {
            true => mapper.data_role(property).and_then(|role| mapper.on_data(role, property, condition)),
            false => mapper.role(property).and_then(|role| mapper.on_objects(role, condition)),
        };
        match conditions[..] {
            [only] => read(self, only),
            [_, _, ..] => {
                let operands =
                    conditions.iter().map(|&one| read(self, one).map(|one| self.document.terms.concept(one)));
                operands.collect::<Result<_>>().map(Concept::And)
            }
            [] => Err(MALFORMED.into()),
        }
    }

    /// The filler or the value decides, and else the property.
    fn is_about_data(&self, property: Node, condition: Condition) -> bool {
        let shown = match condition {
            Condition::Some(filler) | Condition::All(filler) | Condition::Count(.., Some(filler)) => {
                self.kinds.class_side(filler)
            }
            Condition::Value(value) if self.graph.is_literal(value) => Side::Data,
            Condition::Value(_) | Condition::HasSelf => Side::Object,
            Condition::Count(.., None) => Side::Unknown,
        };
        shown == Side::Data || shown != Side::Object && self.is_data_property(property)
    }

    /// The conditions, and whether there are parts that belong to none.
    fn conditions(&self, node: Node) -> Result<(SmallVec<[Condition; 2]>, bool)> {
        let parts = self.structure.parts(node);
        // Before `hasClass` and `hasClassQ` came, DAML+OIL tools wrote `hasValue` with a class for both.
        let names_class = |(part, object): (Part, Node)| {
            let facts = self.kinds.facts(object);
            self.is_daml && part == Part::HasValue && facts.class && !facts.individual
        };
        let has_count = parts.clone().any(|part| matches!(part.0, Part::Count(..)));
        let has_qualified_count = parts.clone().any(|part| matches!(part.0, Part::Count(_, true)));
        let is_filler =
            |part: (Part, Node)| matches!(part.0, Part::OnClass | Part::OnDataRange) || has_count && names_class(part);
        let mut fillers = parts.clone().filter(|&part| is_filler(part)).map(|part| part.1);
        let filler = fillers.next();
        if fillers.any(|other| Some(other) != filler) {
            return Err(MALFORMED.into());
        }
        let mut has_surplus = filler.is_some() && !has_count;

        let mut conditions = SmallVec::<[Condition; 2]>::new();
        for (part, object) in parts.filter(|&part| !is_filler(part)) {
            let condition = match part {
                Part::Some => Condition::Some(object),
                Part::All => Condition::All(object),
                Part::HasValue if names_class((part, object)) => Condition::Some(object),
                Part::HasValue => Condition::Value(object),
                Part::HasSelf if matches!(self.text(object), Some("true" | "1")) => Condition::HasSelf,
                Part::Count(bound, true) if filler.is_some() => Condition::Count(bound, self.count(object)?, filler),
                // The drafts of OWL 2 qualify a plain count by a filler beside it.
                Part::Count(bound, false) => {
                    Condition::Count(bound, self.count(object)?, filler.filter(|_| !has_qualified_count))
                }
                Part::HasSelf | Part::Count(..) => {
                    has_surplus = true;
                    continue;
                }
                _ => continue,
            };
            let repeats = |known: &Condition| match (*known, condition) {
                (Condition::Value(first), Condition::Value(second)) => self.graph.same(first, second),
                _ => *known == condition,
            };
            if !conditions.last().is_some_and(repeats) {
                conditions.push(condition);
            }
        }
        Ok((conditions, has_surplus))
    }

    fn text(&self, node: Node) -> Option<&str> {
        self.graph.value(node).map(|value| value.text.trim())
    }

    fn count(&self, node: Node) -> Result<u32> {
        let count = self.text(node).and_then(|text| text.parse().ok()).filter(|&count| count <= Concept::MAX_COUNT);
        Ok(count.ok_or(Slip::Unsupported("cardinality that is no whole number or too large"))?)
    }

    fn on_objects(&mut self, role: Role, condition: Condition) -> Result<Concept> {
        Ok(match condition {
            Condition::Some(filler) => Concept::Some(role, self.concept(filler)?),
            Condition::All(filler) => Concept::All(role, self.concept(filler)?),
            Condition::Value(value) => Concept::HasValue(role, self.individual(value)?),
            Condition::HasSelf => Concept::HasSelf(role),
            Condition::Count(bound, count, filler) => {
                let filler = filler.map_or(Ok(ConceptId::TOP), |filler| self.concept(filler))?;
                match bound {
                    Bound::Min => Concept::AtLeast(count, role, filler),
                    Bound::Max => Concept::AtMost(count, role, filler),
                    Bound::Exact => Concept::Exactly(count, role, filler),
                }
            }
        })
    }

    fn on_data(&mut self, role: DataRole, property: Node, condition: Condition) -> Result<Concept> {
        Ok(match condition {
            Condition::Some(filler) => Concept::DataSome(role, self.range(filler)?),
            Condition::All(filler) => Concept::DataAll(role, self.range(filler)?),
            Condition::Value(value) => self.has_value(role, property, value)?,
            Condition::HasSelf => return Err(MALFORMED.into()),
            Condition::Count(bound, count, filler) => {
                let filler = filler.map_or(Ok(RangeId::LITERAL), |filler| self.range(filler))?;
                match bound {
                    Bound::Min => Concept::DataAtLeast(count, role, filler),
                    Bound::Max => Concept::DataAtMost(count, role, filler),
                    Bound::Exact => Concept::DataExactly(count, role, filler),
                }
            }
        })
    }

    /// The class of things with this value. In DAML+OIL a value may have several readings, and then it is one of them.
    pub fn has_value(&mut self, role: DataRole, property: Node, value: Node) -> Result<Concept> {
        let readings: Vec<Literal> = match self.graph.value(value).filter(|_| self.is_daml) {
            Some(written) => self.value_types.readings(self.graph, &mut self.document.terms, property, written),
            None => Vec::new(),
        };
        Ok(match readings[..] {
            [] => Concept::DataHasValue(role, self.literal(value)?),
            [only] => Concept::DataHasValue(role, only),
            _ => Concept::DataSome(role, self.document.terms.range(DataRange::OneOf(readings.into()))),
        })
    }
}
