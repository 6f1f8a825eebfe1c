//! From values to lexical forms, for the values that are entailed though no axiom spells them out.

use base64::prelude::{BASE64_STANDARD, Engine};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive, Zero};

use super::automaton::symbol;
use super::number::Number;
use super::period::{NO_ZONE, clock};
use super::set::Member;
use super::time::{self, MINUTES_A_DAY};
use super::value::{Family, Value};
use super::witness::{self, WITNESS};
use crate::ontology::{Literal, LiteralText, Name, Terms};

/// A literal as it was written, or a witness as people would write it. `None` if its value has no lexical form.
pub fn literal_text(terms: &Terms, Literal { text, datatype, language }: Literal) -> Option<LiteralText> {
    let owned = |name: Name| terms[name].to_owned();
    if terms[datatype] != *WITNESS {
        return Some(LiteralText { text: owned(text), datatype: owned(datatype), language: language.map(owned) });
    }
    let Value { family, member } = witness::read(&terms[text])?;
    let typed = |datatype: String, text| Some(LiteralText { text, datatype, language: None });
    let xsd = |local, text| typed(format!("http://www.w3.org/2001/XMLSchema#{local}"), text);
    match (family, member) {
        (Family::Integer, Member::Number(number)) => xsd("integer", ratio(&number).0.to_string()),
        (Family::Fraction | Family::Recurring, Member::Number(number)) => {
            let (numerator, denominator) = ratio(&number);
            typed("http://www.w3.org/2002/07/owl#rational".into(), format!("{numerator}/{denominator}"))
        }
        (Family::Float, Member::Number(Number::Small(rank))) => {
            xsd("float", floating(rank, |bits| format!("{:E}", f32::from_bits(bits as u32))))
        }
        (Family::Double, Member::Number(Number::Small(rank))) => {
            xsd("double", floating(rank, |bits| format!("{:E}", f64::from_bits(bits))))
        }
        (Family::Boolean, Member::Number(number)) => xsd("boolean", (number == Number::Small(1)).to_string()),
        (Family::LocalTime, Member::Number(second)) => xsd("dateTime", date_time(&second)?),
        (Family::ZonedTime, Member::Pair(pair)) => {
            let [Member::Number(Number::Small(offset)), Member::Number(second)] = &*pair else { return None };
            xsd("dateTime", date_time(&second.plus(offset * 60))? + &zone(*offset))
        }
        (Family::LocalDate, Member::Number(Number::Small(day))) => xsd("date", date(day)?),
        (Family::ZonedDate, Member::Number(Number::Small(rank))) => xsd("date", zoned_date(rank)?),
        (Family::Clock, Member::Pair(pair)) => {
            let [Member::Number(Number::Small(rank)), Member::Number(second)] = &*pair else { return None };
            let (minute, offset) = clock::minute(*rank);
            let local = date_time(&second.plus((minute + offset.unwrap_or(0)) * 60))?;
            xsd("time", local.split_once('T')?.1.to_owned() + &offset.map(zone).unwrap_or_default())
        }
        (Family::Duration, Member::Pair(pair)) => {
            let [Member::Number(months), Member::Number(seconds)] = &*pair else { return None };
            let sign = if *months.min(seconds) < Number::Small(0) { "-" } else { "" };
            let ((numerator, denominator), months) = (ratio(seconds), ratio(months).0.abs());
            let (whole, rest) = (numerator.abs() / &denominator, numerator.abs() % &denominator);
            xsd("duration", format!("{sign}P{months}MT{whole}{}S", decimals(rest, &denominator)))
        }
        (Family::Year | Family::YearMonth | Family::Month | Family::MonthDay | Family::Day, Member::Pair(pair)) => {
            let [Member::Number(Number::Small(offset)), Member::Number(Number::Small(number))] = *pair else {
                return None;
            };
            let (period, zone) = (family.period()?, if offset == NO_ZONE { String::new() } else { zone(offset) });
            xsd(period.name(), period.spell(&date(period.first_day(number))?) + &zone)
        }
        (Family::String, Member::Word(word)) => xsd("string", word.to_string()),
        (Family::Uri, Member::Word(word)) => xsd("anyURI", word.to_string()),
        (Family::Hex, Member::Word(word)) => xsd("hexBinary", bytes(&word).map(|byte| format!("{byte:02X}")).collect()),
        (Family::Base64, Member::Word(word)) => {
            xsd("base64Binary", BASE64_STANDARD.encode(bytes(&word).collect::<Vec<_>>()))
        }
        // No data range holds finitely many of the other values, unless it lists them.
        _ => None,
    }
}

fn ratio(number: &Number) -> (BigInt, BigInt) {
    match number {
        Number::Small(whole) => ((*whole).into(), 1.into()),
        Number::Big(ratio) => (**ratio).clone(),
    }
}

/// Undoes [`float_rank`](super::value::float_rank).
fn floating(rank: i64, magnitude: impl Fn(u64) -> String) -> String {
    let text = if rank < 0 { format!("-{}", magnitude(!rank as u64)) } else { magnitude(rank as u64) };
    text.replace("inf", "INF")
}

/// The date of a day: its month is the last that does not start after it.
fn date(day: i64) -> Option<String> {
    let about = day.checked_mul(400)?.div_euclid(146_097);
    let months = (about - 1..=about + 1).flat_map(|year| (1..=12).map(move |month| (year, month)));
    months.rev().find_map(|(year, month)| {
        let month = format!("{}{:04}-{month:02}", if year < 0 { "-" } else { "" }, year.abs());
        let (first, _) = time::date(&format!("{month}-01"))?;
        (first <= day).then(|| format!("{month}-{:02}", day - first + 1))
    })
}

fn zone(offset: i64) -> String {
    format!("{}{:02}:{:02}", if offset < 0 { '-' } else { '+' }, offset.abs() / 60, offset.abs() % 60)
}

/// Of the two days that may begin at its minute, the one that has this rank.
fn zoned_date(rank: i64) -> Option<String> {
    let minute = time::start_of_zoned_date(rank);
    let days = [0, 1].map(|later| minute.div_euclid(MINUTES_A_DAY) + later);
    let mut texts = days.into_iter().filter_map(|day| Some(date(day)? + &zone(day * MINUTES_A_DAY - minute)));
    texts.find(|text| time::date(text) == Some((rank, true)))
}

/// `second` has finitely many decimals.
fn date_time(second: &Number) -> Option<String> {
    let (numerator, denominator) = ratio(second);
    let mut rest = &numerator % &denominator;
    if rest.is_negative() {
        rest += &denominator;
    }
    let whole = ((numerator - &rest) / &denominator).to_i64()?;
    let (day, of_day) = (whole.div_euclid(MINUTES_A_DAY * 60), whole.rem_euclid(MINUTES_A_DAY * 60));
    let (hour, minute, second) = (of_day / 3600, of_day / 60 % 60, of_day % 60);
    Some(format!("{}T{hour:02}:{minute:02}:{second:02}{}", date(day)?, decimals(rest, &denominator)))
}

/// The point and the digits of a decimal fraction, or nothing for zero.
fn decimals(mut rest: BigInt, denominator: &BigInt) -> String {
    let mut text = String::from(if rest.is_zero() { "" } else { "." });
    while !rest.is_zero() {
        rest *= 10;
        text += &(&rest / denominator).to_string();
        rest %= denominator;
    }
    text
}

fn bytes(word: &str) -> impl Iterator<Item = u8> {
    word.chars().map(|character| symbol(character.into()) as u8)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_witness_is_spelt_as_its_value_was_written() {
        let written = [
            ("integer", &["0", "-36893488147419103232"][..]),
            ("float", &["1.5E0", "-0E0", "1E-45", "-INF", "NaN"]),
            ("double", &["-2.5E300", "INF", "NaN"]),
            ("boolean", &["true", "false"]),
            ("dateTime", &["2024-02-29T23:59:07", "-0044-03-15T12:00:00.25-03:30", "2000-01-01T00:00:00+14:00"]),
            ("date", &["1999-12-31", "0000-01-01", "2024-03-01+13:00", "2024-02-29-11:00", "2024-03-01+00:00"]),
            ("gYear", &["2024", "-0044+14:00"]),
            ("gYearMonth", &["2024-02-14:00"]),
            ("gMonth", &["--12"]),
            ("gMonthDay", &["--02-29+00:00"]),
            ("gDay", &["---31"]),
            ("time", &["23:59:59.5", "00:00:00+14:00", "23:59:00-14:00", "12:30:00+05:45"]),
            ("duration", &["P14MT0S", "-P0MT1.25S"]),
            ("string", &["", "Käse"]),
            ("anyURI", &["urn:a"]),
            ("hexBinary", &["", "00FF0A"]),
            ("base64Binary", &["", "/w==", "AAE=", "ZGlnZA=="]),
        ];
        let mut terms = Terms::default();
        for (local, text) in written.into_iter().flat_map(|(local, texts)| texts.iter().map(move |text| (local, text)))
        {
            let datatype = terms.name(&format!("http://www.w3.org/2001/XMLSchema#{local}"));
            let literal = terms.literal(text, datatype);
            let witness = Value::of(&terms, literal).unwrap().literal(&mut terms);
            assert_eq!(literal_text(&terms, witness), literal_text(&terms, literal));
        }
    }
}
