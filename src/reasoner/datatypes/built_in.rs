//! The datatypes that have a meaning: those of OWL 2, and the others of XML Schema and RDF.

use std::sync::OnceLock;

use super::duration;
use super::language::Language;
use super::line::{Cut, Grain, Line, Side};
use super::pattern;
use super::period::Period;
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
    Period(Period),
    Time,
    Duration,
    YearMonthDuration,
    DayTimeDuration,
    PlainLiteral,
    LangString,
    String,
    /// A type derived from `xsd:string`, by the place of its pattern in [`DERIVED_STRINGS`].
    DerivedString(usize),
    /// `xsd:ID`, `xsd:IDREF` and `xsd:ENTITY`, which have the values of `xsd:NCName`.
    Identifier,
    /// A list of name tokens, or of identifiers.
    Tokens,
    Identifiers,
    Uri,
    Xml,
    Html,
    Json,
    Hex,
    Base64,
}

const DERIVED_STRINGS: [&str; 6] =
    [r"[^\t\n\r]*", r"(\S+( \S+)*)?", "[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*", r"\c+", r"\i\c*", NC_NAME];
const NC_NAME: &str = r"[\i-[:]][\c-[:]]*";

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
            ("gYear", BuiltIn::Period(Period::Year)),
            ("gYearMonth", BuiltIn::Period(Period::YearMonth)),
            ("gMonth", BuiltIn::Period(Period::Month)),
            ("gMonthDay", BuiltIn::Period(Period::MonthDay)),
            ("gDay", BuiltIn::Period(Period::Day)),
            ("time", BuiltIn::Time),
            ("duration", BuiltIn::Duration),
            ("yearMonthDuration", BuiltIn::YearMonthDuration),
            ("dayTimeDuration", BuiltIn::DayTimeDuration),
            ("ID", BuiltIn::Identifier),
            ("IDREF", BuiltIn::Identifier),
            ("ENTITY", BuiltIn::Identifier),
            ("NMTOKENS", BuiltIn::Tokens),
            ("IDREFS", BuiltIn::Identifiers),
            ("ENTITIES", BuiltIn::Identifiers),
        ],
    ),
    ("http://www.w3.org/2000/01/rdf-schema#", &[("Literal", BuiltIn::Literal)]),
    ("http://www.w3.org/2002/07/owl#", &[("real", BuiltIn::Real), ("rational", BuiltIn::Rational)]),
    (
        "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
        &[
            ("PlainLiteral", BuiltIn::PlainLiteral),
            ("langString", BuiltIn::LangString),
            ("XMLLiteral", BuiltIn::Xml),
            ("HTML", BuiltIn::Html),
            ("JSON", BuiltIn::Json),
        ],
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

    /// Whether it is in the datatype map of OWL 2.
    pub fn is_standard(self) -> bool {
        use BuiltIn::*;
        !matches!(self, Date | Period(_) | Time | Duration | YearMonthDuration | DayTimeDuration)
            && !matches!(self, LangString | Identifier | Tokens | Identifiers | Html | Json)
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
            BuiltIn::Identifier => return derived_string(DERIVED_STRINGS.len() - 1).clone(),
            BuiltIn::Tokens => return list(false).clone(),
            BuiltIn::Identifiers => return list(true).clone(),
            BuiltIn::YearMonthDuration => return ValueSet::from_parts([(Duration, duration::of_months())]),
            BuiltIn::DayTimeDuration => return ValueSet::from_parts([(Duration, duration::of_seconds())]),
            BuiltIn::Period(period) => &[Family::of_period(period)],
            BuiltIn::Time => &[Clock],
            BuiltIn::Duration => &[Duration],
            BuiltIn::Html => &[Html],
            BuiltIn::Json => &[Json],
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
    BUILT[place].get_or_init(|| matching(Family::String, DERIVED_STRINGS[place]))
}

fn list(of_identifiers: bool) -> &'static ValueSet {
    static BUILT: [OnceLock<ValueSet>; 2] = [const { OnceLock::new() }; _];
    let item = if of_identifiers { NC_NAME } else { r"\c+" };
    BUILT[usize::from(of_identifiers)].get_or_init(|| matching(Family::Tokens, &format!("{item}( {item})*")))
}

fn matching(family: Family, pattern: &str) -> ValueSet {
    let automaton = pattern::compile(pattern).expect("the built-in patterns are well-formed");
    ValueSet::from_parts([(family, Set::Words(Language::of(automaton)))])
}
