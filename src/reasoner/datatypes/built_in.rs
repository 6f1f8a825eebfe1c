//! The OWL 2 datatype map, with `xsd:date` and `rdf:langString`: each datatype's name and value space.

use std::sync::OnceLock;

use super::language::Language;
use super::line::{Cut, Grain, Line, Side};
use super::pattern;
use super::set::Set;
use super::value::Family;
use super::value_set::ValueSet;

/// A built-in datatype.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BuiltIn {
    Literal,
    Real,
    Rational,
    Decimal,
    /// With its least and greatest values.
    Integer(Option<i128>, Option<i128>),
    Float,
    Double,
    Boolean,
    DateTime,
    DateTimeStamp,
    Date,
    PlainLiteral,
    LangString,
    String,
    /// A type derived from `xsd:string`, by the place of its pattern in [`DERIVED_STRINGS`].
    DerivedString(usize),
    Uri,
    Xml,
    Hex,
    Base64,
}

const DERIVED_STRINGS: [&str; 6] =
    [r"[^\t\n\r]*", r"(\S+( \S+)*)?", "[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*", r"\c+", r"\i\c*", r"[\i-[:]][\c-[:]]*"];

const fn signed(bits: u32) -> BuiltIn {
    BuiltIn::Integer(Some(-1 << (bits - 1)), Some((1 << (bits - 1)) - 1))
}

const fn unsigned(bits: u32) -> BuiltIn {
    BuiltIn::Integer(Some(0), Some((1 << bits) - 1))
}

/// The namespaces, each with its local names.
const NAMES: [(&str, &[(&str, BuiltIn)]); 4] = [
    (
        "http://www.w3.org/2001/XMLSchema#",
        &[
            ("string", BuiltIn::String),
            ("integer", BuiltIn::Integer(None, None)),
            ("int", signed(32)),
            ("decimal", BuiltIn::Decimal),
            ("double", BuiltIn::Double),
            ("float", BuiltIn::Float),
            ("boolean", BuiltIn::Boolean),
            ("dateTime", BuiltIn::DateTime),
            ("dateTimeStamp", BuiltIn::DateTimeStamp),
            ("date", BuiltIn::Date),
            ("anyURI", BuiltIn::Uri),
            ("nonNegativeInteger", BuiltIn::Integer(Some(0), None)),
            ("positiveInteger", BuiltIn::Integer(Some(1), None)),
            ("nonPositiveInteger", BuiltIn::Integer(None, Some(0))),
            ("negativeInteger", BuiltIn::Integer(None, Some(-1))),
            ("long", signed(64)),
            ("short", signed(16)),
            ("byte", signed(8)),
            ("unsignedLong", unsigned(64)),
            ("unsignedInt", unsigned(32)),
            ("unsignedShort", unsigned(16)),
            ("unsignedByte", unsigned(8)),
            ("normalizedString", BuiltIn::NORMALIZED_STRING),
            ("token", BuiltIn::DerivedString(1)),
            ("language", BuiltIn::DerivedString(2)),
            ("NMTOKEN", BuiltIn::DerivedString(3)),
            ("Name", BuiltIn::DerivedString(4)),
            ("NCName", BuiltIn::DerivedString(5)),
            ("hexBinary", BuiltIn::Hex),
            ("base64Binary", BuiltIn::Base64),
        ],
    ),
    ("http://www.w3.org/2000/01/rdf-schema#", &[("Literal", BuiltIn::Literal)]),
    ("http://www.w3.org/2002/07/owl#", &[("real", BuiltIn::Real), ("rational", BuiltIn::Rational)]),
    (
        "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
        &[("PlainLiteral", BuiltIn::PlainLiteral), ("langString", BuiltIn::LangString), ("XMLLiteral", BuiltIn::Xml)],
    ),
];

/// The IRIs of the built-in datatypes.
pub fn datatype_iris() -> impl Iterator<Item = String> {
    NAMES.iter().flat_map(|(namespace, names)| names.iter().map(move |name| format!("{namespace}{}", name.0)))
}

impl BuiltIn {
    pub const NORMALIZED_STRING: BuiltIn = BuiltIn::DerivedString(0);

    pub fn named(iri: &str) -> Option<BuiltIn> {
        let (names, local) = NAMES.iter().find_map(|(namespace, names)| Some((names, iri.strip_prefix(namespace)?)))?;
        names.iter().find(|name| name.0 == local).map(|name| name.1)
    }

    pub fn values(self) -> ValueSet {
        use Family::*;
        let families: &[Family] = match self {
            BuiltIn::Literal => return ValueSet::all(),
            BuiltIn::Integer(least, greatest) => {
                let from = least.map_or(Cut::Start, |least| Cut::At(least.into(), Side::Before));
                let to = greatest.map_or(Cut::End, |greatest| Cut::At(greatest.into(), Side::After));
                return ValueSet::from_parts([(Integer, Set::Numbers(Line::between(Grain::Integers, from, to)))]);
            }
            BuiltIn::DerivedString(place) => return derived_string(place).clone(),
            BuiltIn::Real => &[Integer, Fraction, Recurring, Irrational],
            BuiltIn::Rational => &[Integer, Fraction, Recurring],
            BuiltIn::Decimal => &[Integer, Fraction],
            BuiltIn::Float => &[Float],
            BuiltIn::Double => &[Double],
            BuiltIn::Boolean => &[Boolean],
            BuiltIn::DateTime => &[LocalTime, ZonedTime],
            BuiltIn::DateTimeStamp => &[ZonedTime],
            BuiltIn::Date => &[LocalDate, ZonedDate],
            BuiltIn::PlainLiteral => &[String, Tagged],
            BuiltIn::LangString => &[Tagged],
            BuiltIn::String => &[String],
            BuiltIn::Uri => &[Uri],
            BuiltIn::Xml => &[Xml],
            BuiltIn::Hex => &[Hex],
            BuiltIn::Base64 => &[Base64],
        };
        ValueSet::from_parts(families.iter().map(|&family| (family, family.whole().clone())))
    }
}

fn derived_string(place: usize) -> &'static ValueSet {
    static BUILT: [OnceLock<ValueSet>; DERIVED_STRINGS.len()] = [const { OnceLock::new() }; _];
    BUILT[place].get_or_init(|| {
        let automaton = pattern::compile(DERIVED_STRINGS[place]).expect("the built-in patterns are well-formed");
        ValueSet::from_parts([(Family::String, Set::Words(Language::of(automaton)))])
    })
}
