//! Dates and times as numbers.
//!
//! Two times that name one instant in different zones are equal for the facets, yet they are different values.

use super::number::{Number, is_digits};

/// The greatest offset of a time zone, in minutes.
pub const MAX_OFFSET: i64 = 14 * 60;
pub const MINUTES_A_DAY: i64 = 24 * 60;
const ZONES: i64 = 2 * MAX_OFFSET + 1;
/// From this minute of the UTC day up to `MAX_OFFSET`, a day begins in two zones at once.
const FIRST_SHARED: i64 = MINUTES_A_DAY - MAX_OFFSET;
const SHARED_MINUTES: i64 = ZONES - MINUTES_A_DAY;

/// Reads an `xsd:dateTime`: the second on the time line, in UTC if it has a zone, and the zone's offset in minutes.
pub fn date_time(text: &str) -> Option<(Number, Option<i64>)> {
    let (text, offset) = split_zone(text)?;
    let (date, time) = text.split_once('T')?;
    let (minute, second) = time_of_day(time)?;
    Some((second.plus((day(date)? * MINUTES_A_DAY + minute - offset.unwrap_or(0)) * 60), offset))
}

/// Reads `hh:mm:ss`: the minute of the day, and the seconds in it. `24:00:00` is the minute after the last.
pub fn time_of_day(text: &str) -> Option<(i64, Number)> {
    let (time, fraction) = text.split_once('.').unwrap_or((text, "0"));
    let fraction = Number::decimal(&format!("0.{fraction}")).filter(|_| is_digits(fraction))?;
    let (hour, rest) = time.split_once(':')?;
    let (minute, second) = rest.split_once(':')?;
    let last_hour = if rest == "00:00" && fraction == Number::Small(0) { 24 } else { 23 };
    Some((field(hour, last_hour)? * 60 + field(minute, 59)?, fraction.plus(field(second, 59)?)))
}

/// Reads an `xsd:date`: the number of its day, or with a zone its rank among such dates, and whether it has a zone.
pub fn date(text: &str) -> Option<(i64, bool)> {
    let (text, offset) = split_zone(text)?;
    let day = day(text)?;
    let rank = |offset| first_zoned_date(day * MINUTES_A_DAY - offset) + i64::from(offset >= FIRST_SHARED);
    Some((offset.map_or(day, rank), offset.is_some()))
}

/// The rank of the first date with a zone that begins at this minute. Ranks follow the time line without gaps.
pub fn first_zoned_date(minute: i64) -> i64 {
    let of_day = minute.rem_euclid(MINUTES_A_DAY);
    minute.div_euclid(MINUTES_A_DAY) * ZONES + of_day + (of_day - FIRST_SHARED).clamp(0, SHARED_MINUTES)
}

/// The minute at which the date with this rank begins.
pub fn start_of_zoned_date(rank: i64) -> i64 {
    let of_day = rank.rem_euclid(ZONES);
    rank.div_euclid(ZONES) * MINUTES_A_DAY + of_day - ((of_day - FIRST_SHARED + 1) / 2).clamp(0, SHARED_MINUTES)
}

fn field(text: &str, most: i64) -> Option<i64> {
    text.parse().ok().filter(|&value| text.len() == 2 && is_digits(text) && value <= most)
}

/// A text without its zone, and the offset of the zone in minutes.
pub fn split_zone(text: &str) -> Option<(&str, Option<i64>)> {
    match *text.as_bytes() {
        [.., b'Z'] => Some((&text[..text.len() - 1], Some(0))),
        [.., sign @ (b'+' | b'-'), _, _, b':', _, _] => {
            let (text, zone) = text.split_at(text.len() - 6);
            let offset = field(&zone[1..3], 14)? * 60 + field(&zone[4..], 59)?;
            (offset <= MAX_OFFSET).then_some((text, Some(if sign == b'-' { -offset } else { offset })))
        }
        _ => Some((text, None)),
    }
}

/// The days from the start of the year 0 of the proleptic Gregorian calendar. Eleven digits keep seconds in an `i64`.
pub fn day(text: &str) -> Option<i64> {
    let (text, day) = text.rsplit_once('-')?;
    let (year, month) = text.rsplit_once('-')?;
    let digits = year.strip_prefix('-').unwrap_or(year);
    let well_formed = digits.len() == 4 || (5..=11).contains(&digits.len()) && !digits.starts_with('0');
    let year: i64 = year.parse().ok().filter(|_| well_formed && is_digits(digits))?;
    let month = year * 12 + field(month, 12).filter(|&month| month > 0)? - 1;
    let first = first_of_month(month);
    Some(first + field(day, first_of_month(month + 1) - first).filter(|&day| day > 0)? - 1)
}

/// The first day of a month. Months are counted from the start of the year 0, as days are.
pub fn first_of_month(month: i64) -> i64 {
    let year = month.div_euclid(12);
    let leap_years_before =
        |year: i64| (year + 3).div_euclid(4) - (year + 99).div_euclid(100) + (year + 399).div_euclid(400);
    let february = 28 + leap_years_before(year + 1) - leap_years_before(year);
    let months = [31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30];
    year * 365 + leap_years_before(year) + months[..month.rem_euclid(12) as usize].iter().sum::<i64>()
}
