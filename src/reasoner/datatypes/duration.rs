//! Durations: pairs of months and seconds that have one sign. `P1D` is `PT24H`, but `P1M` is no number of days.

use super::line::{Cut, Grain, Line, Side};
use super::number::{Number, is_digits};
use super::set::{Member, Set};
use super::time::first_of_month;

const SECONDS_A_DAY: i64 = 86_400;
/// One duration is longer than another if it is so from the start of each of these months, as XML Schema has it.
const STARTS: [i64; 4] = [1696 * 12 + 8, 1697 * 12 + 1, 1903 * 12 + 2, 1903 * 12 + 6];
/// A bound is worked out month by month, up to this many.
const MOST_MONTHS: i64 = 2_400;

fn zero(side: Side) -> Cut {
    Cut::At(Number::Small(0), side)
}

fn any(grain: Grain) -> Set {
    Set::Numbers(Line::between(grain, Cut::Start, Cut::End))
}

pub fn whole() -> Set {
    let signed = |is_positive, [months, seconds]: [Side; 2]| {
        [
            Set::beyond(Grain::Integers, zero(months), is_positive),
            Set::beyond(Grain::Decimals, zero(seconds), is_positive),
        ]
    };
    Set::Pairs(vec![
        signed(false, [Side::Before, Side::After]),
        [Set::integers(0, 0), any(Grain::Decimals)],
        signed(true, [Side::After, Side::Before]),
    ])
}

/// The values of `xsd:yearMonthDuration`.
pub fn of_months() -> Set {
    let none = Line::between(Grain::Decimals, zero(Side::Before), zero(Side::After));
    Set::Pairs(vec![[any(Grain::Integers), Set::Numbers(none)]])
}

/// The values of `xsd:dayTimeDuration`.
pub fn of_seconds() -> Set {
    Set::Pairs(vec![[Set::integers(0, 0), any(Grain::Decimals)]])
}

pub fn read(text: &str) -> Option<Member> {
    let (sign, text) = text.strip_prefix('-').map_or(("", text), |rest| ("-", rest));
    let text = text.strip_prefix('P').filter(|rest| !rest.is_empty() && !rest.ends_with('T'))?;
    let (mut date, time) = text.split_once('T').unwrap_or((text, ""));
    let (time, fraction) = match time.split_once('.') {
        Some((whole, fraction)) => {
            (format!("{whole}S"), fraction.strip_suffix('S').filter(|digits| is_digits(digits))?)
        }
        None => (time.to_owned(), "0"),
    };
    let mut time = &*time;
    let months = sum(&mut date, &[('Y', 12), ('M', 1)])?;
    let seconds = sum(&mut date, &[('D', SECONDS_A_DAY)])? + sum(&mut time, &[('H', 3600), ('M', 60), ('S', 1)])?;
    let numbers =
        [Number::integer(&format!("{sign}{months}"))?, Number::decimal(&format!("{sign}{seconds}.{fraction}"))?];
    let [months, seconds] = numbers.map(Member::Number);
    (date.is_empty() && time.is_empty()).then(|| Member::pair(months, seconds))
}

/// Takes the fields with these units from the start of a text, and adds them up.
fn sum(text: &mut &str, units: &[(char, i64)]) -> Option<i128> {
    let mut total = 0;
    for &(letter, size) in units {
        if let Some((digits, rest)) = text.split_once(letter).filter(|field| is_digits(field.0)) {
            total += i128::from(digits.parse::<u64>().ok()?) * i128::from(size);
            *text = rest;
        }
    }
    Some(total)
}

/// Pairs that include just the durations that are longer than this one, or else shorter, and this one if `inclusive`.
///
/// `None` if it is too long to be worked out.
pub fn beyond(months: &Number, seconds: &Number, keeps_longer: bool, inclusive: bool) -> Option<Vec<[Set; 2]>> {
    let (&Number::Small(months), Number::Small(whole)) = (months, seconds.ceiling()) else { return None };
    // Past this many months, a duration of either sign is clear of the bound whatever its seconds.
    let reach =
        months.checked_add(whole / (28 * SECONDS_A_DAY)).filter(|reach| reach.unsigned_abs() <= MOST_MONTHS as u64)?;
    let (first, last) = (reach.min(0) - 1, reach.max(0) + 1);
    let clear = Cut::At(Number::Small(if keeps_longer { last + 1 } else { first }), Side::Before);
    let mut products = vec![[Set::beyond(Grain::Integers, clear, keeps_longer), any(Grain::Decimals)]];
    for other in first..=last {
        let leads = STARTS.iter().map(|start| first_of_month(start + months) - first_of_month(start + other));
        let lead = if keeps_longer { leads.max() } else { leads.min() }?;
        let side = if keeps_longer == (inclusive && other == months) { Side::Before } else { Side::After };
        let cut = Cut::At(seconds.plus(lead * SECONDS_A_DAY), side);
        products.push([Set::integers(other, other), Set::beyond(Grain::Decimals, cut, keeps_longer)]);
    }
    Some(products)
}
