//! From lexical forms to values. White space is treated as XML Schema treats it for each datatype.

use base64::prelude::{BASE64_STANDARD, Engine};

use super::automaton::{character, is_xml_character};
use super::built_in::BuiltIn;
use super::duration;
use super::number::Number;
use super::period::clock;
use super::set::Member;
use super::time;
use super::value::{DOUBLE_INFINITY, FLOAT_INFINITY, Family, Value, float_rank};
use super::witness::{self, WITNESS};
use crate::ontology::{Literal, Name, Terms, checkpoint};
use crate::reasoner::error::Fault;

const WHITE_SPACE: [char; 4] = [' ', '\t', '\n', '\r'];
/// Arithmetic on longer numbers takes seconds and cannot be interrupted.
const MAX_DIGITS: usize = 20_000;

impl Value {
    /// The value that a literal stands for.
    ///
    /// It is opaque if the datatype is. So it is if the text is ill-formed and other reasoners would not mind: because
    /// the datatype is beyond OWL 2, or because the OWL API takes any text for it.
    pub fn of(terms: &Terms, literal: Literal) -> Result<Value, Fault> {
        let text = &terms[literal.text];
        let value = match literal.language {
            Some(language) => tagged(text, &terms[language]),
            None if literal.datatype == Name::STRING => word(Family::String, text),
            None if terms[literal.datatype] == *WITNESS => witness::read(text),
            None => {
                let iri = &terms[literal.datatype];
                let Some(datatype) = BuiltIn::named(iri) else { return Ok(Value::opaque(iri, text)) };
                if text.len() > MAX_DIGITS && is_arithmetical(datatype) {
                    return Err(Fault::BadFacet(literal.datatype, format!("a value has over {MAX_DIGITS} digits")));
                }
                if text.len() > 100 {
                    checkpoint(0);
                }
                let is_lenient = !datatype.is_standard() || matches!(datatype, BuiltIn::Literal | BuiltIn::Boolean);
                let is_markup = datatype == BuiltIn::Html && is_markup(text);
                let value =
                    if is_markup { None } else { read(datatype, text).or_else(|| read_loosely(datatype, text)) };
                value.or_else(|| is_lenient.then(|| Value::opaque(iri, text)))
            }
        };
        value.ok_or(Fault::MalformedLiteral(literal))
    }

    /// Whether the datatype is built in, and the text is none of its lexical forms.
    pub fn is_ill_formed(terms: &Terms, literal: Literal) -> bool {
        let text = &terms[literal.text];
        let is_plain = literal.language.is_some() || literal.datatype == Name::STRING || text.len() > MAX_DIGITS;
        !is_plain && BuiltIn::named(&terms[literal.datatype]).is_some_and(|datatype| read(datatype, text).is_none())
    }

    /// Whether the value of a literal is opaque, if it has one. A string, the common case, is not copied.
    pub fn check(terms: &Terms, literal: Literal) -> Result<bool, Fault> {
        let is_plain = literal.datatype == Name::STRING && terms[literal.text].chars().all(is_xml_character);
        if is_plain { Ok(false) } else { Value::of(terms, literal).map(|value| value.is_opaque()) }
    }
}

fn is_arithmetical(datatype: BuiltIn) -> bool {
    use BuiltIn::*;
    matches!(datatype, Rational | Decimal | Integer(..) | DateTime | DateTimeStamp)
        || matches!(datatype, Time | Duration | YearMonthDuration | DayTimeDuration)
}

/// Whether HTML is more than text. It then takes a parser to tell which spellings are one fragment.
fn is_markup(text: &str) -> bool {
    text.contains(['<', '&', '\r'])
}

/// The value of an ill-formed literal whose meaning is plain, and which the OWL API reads so.
fn read_loosely(datatype: BuiltIn, text: &str) -> Option<Value> {
    match datatype {
        BuiltIn::Boolean => read(datatype, &text.to_ascii_lowercase()),
        BuiltIn::Float | BuiltIn::Double => read(datatype, text.trim_end().strip_suffix(['f', 'F', 'd', 'D'])?),
        BuiltIn::PlainLiteral => read(BuiltIn::String, text),
        _ => None,
    }
}

fn read(datatype: BuiltIn, text: &str) -> Option<Value> {
    let trimmed = text.trim_matches(WHITE_SPACE);
    let ranked = |family, rank: i64| Value { family, member: rank.into() };
    match datatype {
        BuiltIn::Literal | BuiltIn::Real | BuiltIn::PlainLiteral | BuiltIn::LangString => None,
        BuiltIn::Rational => Number::rational(trimmed).map(Value::from),
        BuiltIn::Decimal => Number::decimal(trimmed).map(Value::from),
        BuiltIn::Integer(least, greatest) => {
            let number = Number::integer(trimmed)?;
            let fits =
                least.is_none_or(|least| number >= least.into()) && greatest.is_none_or(|most| number <= most.into());
            fits.then(|| number.into())
        }
        BuiltIn::Float => {
            let magnitude = |text: &str| Some(text.parse::<f32>().ok()?.abs().to_bits().into());
            Some(ranked(Family::Float, floating(trimmed, FLOAT_INFINITY, magnitude)?))
        }
        BuiltIn::Double => {
            let magnitude = |text: &str| Some(text.parse::<f64>().ok()?.abs().to_bits() as i64);
            Some(ranked(Family::Double, floating(trimmed, DOUBLE_INFINITY, magnitude)?))
        }
        BuiltIn::Boolean => match trimmed {
            "false" | "0" => Some(ranked(Family::Boolean, 0)),
            "true" | "1" => Some(ranked(Family::Boolean, 1)),
            _ => None,
        },
        BuiltIn::DateTime | BuiltIn::DateTimeStamp => {
            let (second, offset) = time::date_time(trimmed)?;
            let second = Member::Number(second);
            match offset {
                Some(offset) => Some(Value { family: Family::ZonedTime, member: Member::pair(offset.into(), second) }),
                None => (datatype == BuiltIn::DateTime).then_some(Value { family: Family::LocalTime, member: second }),
            }
        }
        BuiltIn::Date => {
            let (rank, zoned) = time::date(trimmed)?;
            Some(ranked(if zoned { Family::ZonedDate } else { Family::LocalDate }, rank))
        }
        BuiltIn::Period(period) => Some(Value { family: Family::of_period(period), member: period.read(trimmed)? }),
        BuiltIn::Time => Some(Value { family: Family::Clock, member: clock::read(trimmed)? }),
        BuiltIn::YearMonthDuration if trimmed.contains(['D', 'T']) => None,
        BuiltIn::DayTimeDuration if trimmed.split('T').next()?.contains(['Y', 'M']) => None,
        BuiltIn::Duration | BuiltIn::YearMonthDuration | BuiltIn::DayTimeDuration => {
            Some(Value { family: Family::Duration, member: duration::read(trimmed)? })
        }
        BuiltIn::Html => word(Family::Html, text),
        BuiltIn::Json => word(Family::Json, &canonical_json(&serde_json::from_str(text).ok()?)),
        BuiltIn::String => word(Family::String, text),
        BuiltIn::NORMALIZED_STRING => word(Family::String, &text.replace(WHITE_SPACE, " ")),
        BuiltIn::DerivedString(_) | BuiltIn::Identifier | BuiltIn::Tokens | BuiltIn::Identifiers => {
            let is_list = matches!(datatype, BuiltIn::Tokens | BuiltIn::Identifiers);
            let family = if is_list { Family::Tokens } else { Family::String };
            let words: Vec<&str> = text.split(WHITE_SPACE).filter(|word| !word.is_empty()).collect();
            word(family, &words.join(" ")).filter(|value| datatype.values().contains(value))
        }
        BuiltIn::Uri => word(Family::Uri, text),
        BuiltIn::Xml => word(Family::Xml, text),
        BuiltIn::Hex => Some(binary(Family::Hex, &hex(trimmed)?)),
        BuiltIn::Base64 => Some(binary(Family::Base64, &BASE64_STANDARD.decode(text.replace(WHITE_SPACE, "")).ok()?)),
    }
}

/// One spelling for each value: the members of an object are sorted, and every number is a double.
fn canonical_json(json: &serde_json::Value) -> String {
    use serde_json::Value::{Array, Number, Object};
    match json {
        Number(number) => format!("{:e}", number.as_f64().unwrap_or_default()),
        Array(items) => format!("[{}]", items.iter().map(canonical_json).collect::<Vec<_>>().join(",")),
        Object(members) => {
            let mut members: Vec<_> =
                members.iter().map(|(key, value)| format!("{key:?}:{}", canonical_json(value))).collect();
            members.sort_unstable();
            format!("{{{}}}", members.join(","))
        }
        _ => json.to_string(),
    }
}

fn word(family: Family, text: &str) -> Option<Value> {
    text.chars().all(is_xml_character).then(|| Value { family, member: Member::Word(text.into()) })
}

fn tagged(text: &str, language: &str) -> Option<Value> {
    let tag = word(Family::String, &language.to_ascii_lowercase())?;
    Some(Value { family: Family::Tagged, member: Member::pair(tag.member, word(Family::String, text)?.member) })
}

/// The rank of a floating-point number. `Infinity` is how Java's OWL libraries write `INF`.
fn floating(text: &str, infinity: i64, magnitude: impl Fn(&str) -> Option<i64>) -> Option<i64> {
    let magnitude = match text.strip_prefix(['+', '-']).unwrap_or(text) {
        _ if text == "NaN" => infinity + 1,
        "INF" | "Infinity" => infinity,
        unsigned if unsigned.starts_with(|first: char| first.is_ascii_digit() || first == '.') => magnitude(text)?,
        _ => return None,
    };
    Some(float_rank(text.starts_with('-'), magnitude))
}

fn hex(text: &str) -> Option<Vec<u8>> {
    let digit = |letter: u8| char::from(letter).to_digit(16);
    let (pairs, rest) = text.as_bytes().as_chunks();
    let bytes = pairs.iter().map(|&[high, low]| Some((digit(high)? << 4 | digit(low)?) as u8));
    bytes.collect::<Option<_>>().filter(|_| rest.is_empty())
}

fn binary(family: Family, bytes: &[u8]) -> Value {
    Value { family, member: Member::Word(bytes.iter().map(|&byte| character(byte.into())).collect::<String>().into()) }
}
