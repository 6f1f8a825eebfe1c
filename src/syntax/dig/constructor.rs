//! The elements that build an expression from their children, and what each one means.

use std::num::IntErrorKind;

use super::fault::Flaw;
use super::operand::{Operand, Path, as_range, mismatch};
use crate::ontology::{Concept, DataRange, Facet, Literal, Name, RangeId, Terms};
use crate::syntax::error::excerpt;
use crate::syntax::xml::Reader;

/// An element with children, and what its attributes say.
#[derive(Clone, Copy)]
pub(super) enum Constructor {
    And,
    Or,
    Not,
    OneOf,
    Restriction(Quantifier),
    /// There is a value in this range.
    InRange(RangeId),
    /// There is this value.
    Equals(Literal),
    Inverse,
    Chain,
}

#[derive(Clone, Copy)]
pub(super) enum Quantifier {
    Some,
    All,
    AtLeast(u32),
    AtMost(u32),
}

impl Constructor {
    /// The constructor for the element that `xml` has just opened.
    pub fn of(element: &str, xml: &Reader, terms: &mut Terms) -> Result<Constructor, Flaw> {
        use Facet::{MaxInclusive as Max, MinInclusive as Min};
        let datatype = if element.starts_with("int") { Name::INTEGER } else { Name::STRING };
        let mut bound = |names: &[&str]| value(required(element, names, xml)?, datatype, terms);
        let facets: Box<[_]> = match element {
            "and" => return Ok(Constructor::And),
            "or" => return Ok(Constructor::Or),
            "not" => return Ok(Constructor::Not),
            "iset" => return Ok(Constructor::OneOf),
            "some" => return Ok(Constructor::Restriction(Quantifier::Some)),
            "all" => return Ok(Constructor::Restriction(Quantifier::All)),
            "atleast" => return Ok(Constructor::Restriction(Quantifier::AtLeast(count(element, xml)?))),
            "atmost" => return Ok(Constructor::Restriction(Quantifier::AtMost(count(element, xml)?))),
            "inverse" => return Ok(Constructor::Inverse),
            "chain" => return Ok(Constructor::Chain),
            "defined" => return Ok(Constructor::InRange(RangeId::LITERAL)),
            "intequals" | "stringequals" => return Ok(Constructor::Equals(bound(&["val"])?)),
            "intmin" | "stringmin" => [(Min, bound(&["val", "min"])?)].into(),
            "intmax" | "stringmax" => [(Max, bound(&["val", "max"])?)].into(),
            "intrange" | "stringrange" => [(Min, bound(&["min"])?), (Max, bound(&["max"])?)].into(),
            "floatmin" | "floatmax" | "floatequals" | "floatrange" | "booleanequals" | "fval" | "bval" => {
                return Err(Flaw::unsupported(element));
            }
            _ => return Err(Flaw::malformed(format!("<{element}> is not a DIG concept, role, individual or value"))),
        };
        Ok(Constructor::InRange(terms.range(DataRange::Restriction(datatype, facets))))
    }

    /// How many children it takes, if it takes a fixed number with a concept among them.
    pub fn room(self) -> usize {
        match self {
            Constructor::Not => 1,
            Constructor::Restriction(_) => 2,
            _ => usize::MAX,
        }
    }

    pub fn apply(self, element: &str, operands: &[Operand], terms: &mut Terms) -> Result<Operand, Flaw> {
        let wrong = |wanted| mismatch(element, wanted, operands);
        let concepts = || operands.iter().map(Operand::concept).collect::<Option<_>>().ok_or_else(|| wrong("concepts"));
        let path = || match operands {
            [only] => only.path(),
            _ => None,
        };
        let path = || path().ok_or_else(|| wrong("an attribute or a chain"));
        let concept = match (self, operands) {
            (Constructor::And, _) => Concept::And(concepts()?),
            (Constructor::Or, _) => Concept::Or(concepts()?),
            (Constructor::Not, &[Operand::Concept(operand)]) => Concept::Not(operand),
            (Constructor::Not, _) => return Err(wrong("one concept")),
            (Constructor::OneOf, _) => {
                let members = operands.iter().map(Operand::individual).collect::<Option<_>>();
                Concept::OneOf(members.ok_or_else(|| wrong("individuals"))?)
            }
            (Constructor::Restriction(quantifier), &[Operand::Role(role), Operand::Concept(filler)]) => {
                match quantifier {
                    Quantifier::Some => Concept::Some(role, filler),
                    Quantifier::All => Concept::All(role, filler),
                    Quantifier::AtLeast(count) => Concept::AtLeast(count, role, filler),
                    Quantifier::AtMost(count) => Concept::AtMost(count, role, filler),
                }
            }
            (Constructor::Restriction(quantifier), &[Operand::Attribute(attribute), Operand::Concept(filler)]) => {
                let range = as_range(filler, terms)?;
                match quantifier {
                    Quantifier::Some => Concept::DataSome(attribute, range),
                    Quantifier::All => Concept::DataAll(attribute, range),
                    Quantifier::AtLeast(count) => Concept::DataAtLeast(count, attribute, range),
                    Quantifier::AtMost(count) => Concept::DataAtMost(count, attribute, range),
                }
            }
            (Constructor::Restriction(_), _) => return Err(wrong("a role and a concept")),
            (Constructor::InRange(range), _) => {
                let path = path()?;
                return Ok(Operand::Concept(path.lead_to(
                    Concept::DataSome(path.attribute, range),
                    Concept::Some,
                    terms,
                )));
            }
            (Constructor::Equals(value), _) => {
                let path = path()?;
                let test = Concept::DataHasValue(path.attribute, value);
                return Ok(Operand::Concept(path.lead_to(test, Concept::Some, terms)));
            }
            (Constructor::Inverse, &[Operand::Role(role)]) => return Ok(Operand::Role(role.inverse())),
            (Constructor::Inverse, _) => return Err(wrong("one role")),
            (Constructor::Chain, _) => return chain(operands).ok_or_else(|| wrong("features and then an attribute")),
        };
        Ok(Operand::Concept(terms.concept(concept)))
    }
}

fn chain(operands: &[Operand]) -> Option<Operand> {
    let [ref steps @ .., Operand::Attribute(attribute)] = *operands else { return None };
    let feature = |step: &Operand| if let Operand::Role(role) = *step { Some(role) } else { None };
    let features = steps.iter().map(feature).collect::<Option<_>>()?;
    Some(Operand::Chain(Box::new(Path { features, attribute })))
}

/// The first of these XML attributes that the element just opened has.
#[inline]
pub(super) fn required<'x>(element: &str, names: &[&str], xml: &'x Reader) -> Result<&'x str, Flaw> {
    let found = names.iter().find_map(|name| xml.attribute(name));
    found.ok_or_else(|| Flaw::malformed(format!("<{element}> needs the attribute {}", names.join(" or "))))
}

fn count(element: &str, xml: &Reader) -> Result<u32, Flaw> {
    let text = required(element, &["num"], xml)?;
    let why = match text.trim_ascii().parse::<u32>() {
        Ok(count @ ..=Concept::MAX_COUNT) => return Ok(count),
        Err(error) if *error.kind() != IntErrorKind::PosOverflow => "is not a whole number from 0 up".to_owned(),
        _ => format!("is above the largest count, {}", Concept::MAX_COUNT),
    };
    Err(Flaw::malformed(format!("the num of <{element}>, \"{}\", {why}", excerpt(text))))
}

/// A string as it stands, or an integer of any size in its shortest form, so that equal values are equal literals.
pub(super) fn value(text: &str, datatype: Name, terms: &mut Terms) -> Result<Literal, Flaw> {
    if datatype == Name::STRING {
        return Ok(terms.literal(text, datatype));
    }
    let signed = text.trim_ascii();
    let digits = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(Flaw::malformed(format!("\"{}\" is not an integer", excerpt(text))));
    }
    Ok(match digits.trim_start_matches('0') {
        "" => terms.literal("0", datatype),
        digits if signed.starts_with('-') => terms.literal(&format!("-{digits}"), datatype),
        digits => terms.literal(digits, datatype),
    })
}
