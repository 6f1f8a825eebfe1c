//! What may stand inside a DIG element.

use super::fault::Flaw;
use crate::ontology::{Concept, ConceptId, DataRange, DataRole, Individual, Literal, Name, RangeId, Role, Terms};

/// A finished child of a constructor, a tell or an ask.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Operand {
    Concept(ConceptId),
    Role(Role),
    Attribute(DataRole),
    Chain(Box<Path>),
    Individual(Individual),
    Value(Literal),
}

/// The way to a data value: through some features, maybe none, and then an attribute.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Path {
    pub features: Vec<Role>,
    pub attribute: DataRole,
}

impl Operand {
    /// The path, if this is an attribute or a chain.
    pub fn path(&self) -> Option<Path> {
        match self {
            &Operand::Attribute(attribute) => Some(Path { features: Vec::new(), attribute }),
            Operand::Chain(path) => Some(Path::clone(path)),
            _ => None,
        }
    }

    pub(super) fn concept(&self) -> Option<ConceptId> {
        if let Operand::Concept(concept) = *self { Some(concept) } else { None }
    }

    pub(super) fn individual(&self) -> Option<Individual> {
        if let Operand::Individual(individual) = *self { Some(individual) } else { None }
    }

    fn noun(&self) -> &'static str {
        match self {
            Operand::Concept(_) => "a concept",
            Operand::Role(_) => "a role",
            Operand::Attribute(_) => "an attribute",
            Operand::Chain(_) => "a chain",
            Operand::Individual(_) => "an individual",
            Operand::Value(_) => "a value",
        }
    }
}

impl Path {
    /// `Q f1. … Q fn. test`, where `Q` is [`Concept::Some`] or [`Concept::All`].
    pub(super) fn lead_to(
        &self,
        test: Concept,
        quantifier: fn(Role, ConceptId) -> Concept,
        terms: &mut Terms,
    ) -> ConceptId {
        let test = terms.concept(test);
        self.features.iter().rfold(test, |inner, &feature| terms.concept(quantifier(feature, inner)))
    }
}

/// The flaw of an element whose children are not the `wanted` ones.
#[cold]
pub fn mismatch(element: &str, wanted: &str, found: &[Operand]) -> Flaw {
    const LISTED: usize = 6;
    let nouns: Vec<_> = found.iter().take(LISTED).map(Operand::noun).collect();
    let found = match &nouns[..] {
        [] => "nothing".to_owned(),
        [one] => format!("only {one}"),
        _ if found.len() > LISTED => format!("{} and {} more", nouns.join(", "), found.len() - LISTED),
        [most @ .., last] => format!("{} and {last}", most.join(", ")),
    };
    Flaw::malformed(format!("<{element}> needs {wanted}, but holds {found}"))
}

/// The values that a concept stands for when it follows an attribute, as it does in Jena's data restrictions.
///
/// Jena names the real datatype there, but squeezes values and ranges into DIG's two: most integer types become
/// `ival`, and all else `sval`. The datatype is read so that the values that Jena sends for it are inside it.
pub(super) fn as_range(filler: ConceptId, terms: &mut Terms) -> Result<RangeId, Flaw> {
    let not_a_datatype =
        || Flaw::malformed("after an attribute, only <top/>, <bottom/> or an XSD datatype may stand".into());
    let Concept::Class(name) = terms[filler] else { return Err(not_a_datatype()) };
    let datatype = match (name, terms[name].strip_prefix("http://www.w3.org/2001/XMLSchema#")) {
        (Name::THING | Name::LITERAL, _) => return Ok(RangeId::LITERAL),
        (Name::NOTHING, _) => return Ok(terms.range(DataRange::Not(RangeId::LITERAL))),
        (_, None) => return Err(not_a_datatype()),
        (_, Some("integer" | "long" | "int")) => Name::INTEGER,
        (_, Some("short" | "byte" | "nonNegativeInteger")) => name,
        (_, Some("unsignedLong" | "unsignedInt" | "unsignedShort" | "unsignedByte")) => name,
        (_, Some("decimal" | "positiveInteger" | "negativeInteger" | "nonPositiveInteger")) => {
            let either = [name, Name::STRING].map(|datatype| terms.range(DataRange::Datatype(datatype)));
            return Ok(terms.range(DataRange::Or(either.into())));
        }
        (_, Some(_)) => Name::STRING,
    };
    Ok(terms.range(DataRange::Datatype(datatype)))
}

/// Joins `atleast` and `atmost` siblings of one number, role and filler, while there are more than `room` operands.
///
/// OWL API 2 writes an exact count as such a pair and forgets the `and` around it.
#[cold]
pub(super) fn join_exact_counts(operands: &mut Vec<Operand>, room: usize, terms: &mut Terms) {
    let mut surplus = operands.len().saturating_sub(room);
    operands.dedup_by(|second, first| {
        let (Some(least), Some(most)) = (first.concept(), second.concept()) else { return false };
        let is_pair = match (&terms[least], &terms[most]) {
            (Concept::AtLeast(m, r, c), Concept::AtMost(n, s, d)) => (m, r, c) == (n, s, d),
            (Concept::DataAtLeast(m, r, c), Concept::DataAtMost(n, s, d)) => (m, r, c) == (n, s, d),
            _ => false,
        };
        if !is_pair || surplus == 0 {
            return false;
        }
        surplus -= 1;
        *first = Operand::Concept(terms.concept(Concept::And([least, most].into())));
        true
    });
}
