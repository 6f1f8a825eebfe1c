//! What each facet leaves of a datatype's values.

use super::automaton::{Automaton, Lengths};
use super::duration;
use super::language::Language;
use super::line::{Cut, Grain, Side};
use super::number::Number;
use super::operation::Operation;
use super::pattern;
use super::period::{NO_ZONE, clock};
use super::set::{Member, Set};
use super::time::{MAX_OFFSET, MINUTES_A_DAY, first_zoned_date, start_of_zoned_date};
use super::value::{DOUBLE_INFINITY, FLOAT_INFINITY, Family, Value};
use super::value_set::ValueSet;
use crate::ontology::Facet;

/// The greatest length that a facet may demand: the values of a finite range have to be spelt out.
const MAX_LEAST_LENGTH: u64 = 1_000_000;
const UNSUITABLE: &str = "the facet or its value does not suit the datatype";

/// The values of `datatype` that a facet allows, or the reason why it cannot be applied.
pub fn restrict(datatype: &ValueSet, facet: Facet, value: &Value) -> Result<ValueSet, String> {
    let parts = datatype.parts();
    let mut allowed = Vec::new();
    for &(family, ref members) in parts.iter() {
        let within = match facet {
            Facet::MinInclusive => bounded(family, Bound { lower: true, side: Side::Before }, value),
            Facet::MinExclusive => bounded(family, Bound { lower: true, side: Side::After }, value),
            Facet::MaxInclusive => bounded(family, Bound { lower: false, side: Side::After }, value),
            Facet::MaxExclusive => bounded(family, Bound { lower: false, side: Side::Before }, value),
            Facet::Length | Facet::MinLength | Facet::MaxLength => {
                let lengths = lengths(facet, value)?;
                with_words(family, |words| words.with_lengths(&lengths))
            }
            Facet::Pattern if matches!(family, Family::Hex | Family::Base64) => None,
            Facet::Pattern => {
                let matches = Language::of(pattern::compile(text(value)?)?);
                with_words(family, |_| matches)
            }
            Facet::LangRange if family == Family::String && parts.iter().any(|part| part.0 == Family::Tagged) => {
                continue;
            }
            Facet::LangRange => {
                let tags = Set::Words(language_range(text(value)?)?);
                (family == Family::Tagged).then(|| Set::Pairs(vec![[tags, Family::String.whole().clone()]]))
            }
        };
        allowed.extend(members.combine(Operation::And, &within.ok_or(UNSUITABLE)?).map(|set| (family, set)));
    }
    Ok(ValueSet::from_parts(allowed))
}

fn text(value: &Value) -> Result<&str, &'static str> {
    match value {
        Value { family: Family::String, member: Member::Word(text) } => Ok(text),
        _ => Err(UNSUITABLE),
    }
}

/// A subset of a family that has lengths, made from all its words.
fn with_words(family: Family, subset: impl FnOnce(&Language) -> Language) -> Option<Set> {
    match family.whole() {
        Set::Words(words) if !matches!(family, Family::Xml | Family::Html | Family::Json | Family::Tokens) => {
            Some(Set::Words(subset(words)))
        }
        _ if family == Family::Tagged => {
            Some(Set::Pairs(vec![[Family::String.whole().clone(), with_words(Family::String, subset)?]]))
        }
        _ => None,
    }
}

fn lengths(facet: Facet, value: &Value) -> Result<Lengths, String> {
    let length = match value {
        Value { family: Family::Integer, member: Member::Number(length) } if *length >= Number::Small(0) => {
            Number::Small(0).distance_to(length)
        }
        _ => return Err("a length must be a non-negative integer".into()),
    };
    match facet {
        Facet::MaxLength if length < u64::MAX - 1 => Ok(0..length + 1),
        Facet::Length if length <= MAX_LEAST_LENGTH => Ok(length..length + 1),
        Facet::MinLength if length <= MAX_LEAST_LENGTH => Ok(length..u64::MAX),
        _ => Err("the length is too great".into()),
    }
}

/// The tags that match a language range by the extended filtering of RFC 4647.
fn language_range(range: &str) -> Result<Language, String> {
    let range = range.to_ascii_lowercase();
    let is_subtag = |text: &str| (1..=8).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_alphanumeric());
    if !range.split('-').all(|subtag| subtag == "*" || is_subtag(subtag)) {
        return Err("the language range is malformed".into());
    }
    let (first, rest) = range.split_once('-').unwrap_or((&range, "*"));
    let mut matching = String::from(if first == "*" { "[^-]*" } else { first });
    for subtag in rest.split('-').filter(|&subtag| subtag != "*") {
        matching += "(-[^-]{2,})*-";
        matching += subtag;
    }
    Ok(Language::of(pattern::compile(&(matching + r"(-[\s\S]*)?"))?))
}

/// Which values a bound keeps: those above (`lower`) or below one side of it.
#[derive(Clone, Copy)]
struct Bound {
    lower: bool,
    side: Side,
}

impl Bound {
    fn half_line(self, grain: Grain, at: Number) -> Set {
        Set::beyond(grain, Cut::At(at, self.side), self.lower)
    }

    /// The bound on times, and by how many minutes it moves. A time with a zone and one without are never equal, and
    /// are ordered only if they are in every zone.
    fn across_zones(self, alike: bool) -> (Bound, i64) {
        match (alike, self.lower) {
            (true, _) => (self, 0),
            (false, true) => (Bound { side: Side::After, ..self }, MAX_OFFSET),
            (false, false) => (Bound { side: Side::Before, ..self }, -MAX_OFFSET),
        }
    }
}

/// The members of a family that lie within a bound, if they can be compared with its value.
fn bounded(family: Family, bound: Bound, value: &Value) -> Option<Set> {
    use Family::*;
    let alike = family == value.family;
    if let (true, Year | YearMonth | Month | MonthDay | Day | Clock | Duration, Member::Pair(pair)) =
        (alike, family, &value.member)
    {
        let [Member::Number(first), Member::Number(second)] = &**pair else { return None };
        let mut products = bounded_pairs(family, bound, first, second)?;
        products.retain(|factors| factors.iter().all(|factor| factor.count(1) > 0));
        return Some(Set::Pairs(products));
    }
    let member = match &value.member {
        Member::Pair(pair) => &pair[1],
        member => member,
    };
    match (family, value.family, member, family.whole()) {
        (
            Integer | Fraction | Recurring | Irrational,
            Integer | Fraction | Recurring,
            Member::Number(at),
            Set::Numbers(all),
        ) => Some(bound.half_line(all.grain(), at.clone())),
        (Float, Float, &Member::Number(Number::Small(rank)), _) => Some(floats(bound, rank, FLOAT_INFINITY)),
        (Double, Double, &Member::Number(Number::Small(rank)), _) => Some(floats(bound, rank, DOUBLE_INFINITY)),
        (LocalTime | ZonedTime, LocalTime | ZonedTime, Member::Number(second), all) => {
            let (bound, shift) = bound.across_zones(alike);
            let times = bound.half_line(Grain::Decimals, second.plus(shift * 60));
            Some(if let Set::Pairs(all) = all { Set::Pairs(vec![[all[0][0].clone(), times]]) } else { times })
        }
        (LocalDate | ZonedDate, LocalDate | ZonedDate, &Member::Number(Number::Small(rank)), _) => {
            let (bound, shift) = bound.across_zones(alike);
            let start = if value.family == ZonedDate { start_of_zoned_date(rank) } else { rank * MINUTES_A_DAY };
            let minute = start + shift + i64::from(bound.side == Side::After);
            let first =
                if family == ZonedDate { first_zoned_date(minute) } else { -(-minute).div_euclid(MINUTES_A_DAY) };
            Some(Bound { side: Side::Before, ..bound }.half_line(Grain::Integers, Number::Small(first)))
        }
        (String, String, Member::Word(text), Set::Words(all)) => {
            let below = Language::of(Automaton::up_to(text, bound.side == Side::After));
            Some(Set::Words(if bound.lower { all.combine(Operation::Minus, &below) } else { below }))
        }
        _ => None,
    }
}

/// The periods, times of day or durations that lie within a bound, whose value has these two parts.
fn bounded_pairs(family: Family, bound: Bound, first: &Number, second: &Number) -> Option<Vec<[Set; 2]>> {
    if family == Family::Duration {
        return duration::beyond(first, second, bound.lower, bound.lower == (bound.side == Side::Before));
    }
    let &Number::Small(first) = first else { return None };
    let mut products = Vec::new();
    for zoned in [true, false] {
        products.extend(match (family.period(), second) {
            (Some(period), &Number::Small(number)) => {
                let offset = Some(first).filter(|&zone| zone != NO_ZONE);
                let (bound, shift) = bound.across_zones(zoned == offset.is_some());
                let start = period.first_day(number) * MINUTES_A_DAY - offset.unwrap_or(0);
                period.divided(zoned, start + shift + i64::from(bound.side == Side::After), bound.lower)
            }
            _ => {
                let (minute, offset) = clock::minute(first);
                let (bound, shift) = bound.across_zones(zoned == offset.is_some());
                clock::divided(zoned, minute + shift, Cut::At(second.clone(), bound.side), bound.lower)
            }
        });
    }
    Some(products)
}

/// The two zeros are equal, and not-a-number is within no bound and bounds nothing.
fn floats(bound: Bound, rank: i64, infinity: i64) -> Set {
    let first_above = match (rank, bound.side) {
        (-1 | 0, Side::Before) => -1,
        (-1 | 0, Side::After) => 1,
        (_, side) => rank + i64::from(side == Side::After),
    };
    let (first, last) = match bound.lower {
        _ if rank > infinity => (1, 0),
        true => (first_above, infinity),
        false => (!infinity, first_above - 1),
    };
    Set::integers(first, last)
}
