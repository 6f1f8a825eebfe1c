//! The years, months and days of `xsd:gYear` and its kin, and the times of day of `xsd:time`.
//!
//! As with dates, each is ordered by the instant at which it begins, and one without a zone is taken to be in UTC.

use super::line::{Cut, Grain, Line, Side};
use super::number::Number;
use super::set::{Member, Set};
use super::time::{self, MAX_OFFSET, MINUTES_A_DAY};

/// Stands for the zone of a period that has none.
pub const NO_ZONE: i64 = MAX_OFFSET + 1;
/// A period that recurs is placed in this leap year.
const REFERENCE_YEAR: i64 = 1972;
/// No year that can be written has a period with a greater number.
const FARTHEST: i64 = 12 * 100_000_000_000;

/// A kind of period. A value is the pair of its zone and its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Period {
    Year,
    YearMonth,
    Month,
    MonthDay,
    Day,
}

fn span(first: i64, last: i64) -> Set {
    Set::integers(first, last)
}

impl Period {
    /// The local name of its datatype.
    pub fn name(self) -> &'static str {
        ["gYear", "gYearMonth", "gMonth", "gMonthDay", "gDay"][self as usize]
    }

    /// How many there are, if they recur.
    fn count(self) -> Option<i64> {
        [None, None, Some(12), Some(366), Some(31)][self as usize]
    }

    pub fn whole(self) -> Set {
        let all = || Set::Numbers(Line::between(Grain::Integers, Cut::Start, Cut::End));
        Set::Pairs(vec![[span(-MAX_OFFSET, NO_ZONE), self.count().map_or_else(all, |count| span(0, count - 1))]])
    }

    /// The day on which the period with this number begins.
    pub fn first_day(self, number: i64) -> i64 {
        match self {
            Period::Year => time::first_of_month(number * 12),
            Period::YearMonth => time::first_of_month(number),
            Period::Month => time::first_of_month(REFERENCE_YEAR * 12 + number),
            Period::MonthDay => time::first_of_month(REFERENCE_YEAR * 12) + number,
            Period::Day => time::first_of_month(REFERENCE_YEAR * 12 + 11) + number,
        }
    }

    /// The first period that does not begin before this minute.
    fn first_from(self, minute: i64) -> i64 {
        let reach = if self == Period::Year { FARTHEST / 12 } else { FARTHEST };
        partition_point(-reach..reach + 1, |number| self.first_day(number) * MINUTES_A_DAY < minute)
    }

    pub fn read(self, text: &str) -> Option<Member> {
        let (text, offset) = time::split_zone(text)?;
        let date = match self {
            Period::Year => format!("{text}-01-01"),
            Period::YearMonth => format!("{text}-01"),
            Period::Month => format!("{REFERENCE_YEAR}-{}-01", text.strip_prefix("--")?),
            Period::MonthDay => format!("{REFERENCE_YEAR}-{}", text.strip_prefix("--")?),
            Period::Day => format!("{REFERENCE_YEAR}-12-{}", text.strip_prefix("---")?),
        };
        let number = self.first_from(time::day(&date)? * MINUTES_A_DAY);
        Some(Member::pair(offset.unwrap_or(NO_ZONE).into(), number.into()))
    }

    /// Its lexical form without the zone, given that of its first day.
    pub fn spell(self, date: &str) -> String {
        let end = date.len();
        match self {
            Period::Year => date[..end - 6].to_owned(),
            Period::YearMonth => date[..end - 3].to_owned(),
            Period::Month => format!("--{}", &date[end - 5..end - 3]),
            Period::MonthDay => format!("--{}", &date[end - 5..]),
            Period::Day => format!("---{}", &date[end - 2..]),
        }
    }

    /// The periods with a zone, or those without, that begin at or after this minute of UTC, or else those before it.
    pub fn divided(self, zoned: bool, minute: i64, keeps_later: bool) -> Vec<[Set; 2]> {
        let numbers =
            |first: i64| Set::beyond(Grain::Integers, Cut::At(Number::Small(first), Side::Before), keeps_later);
        if !zoned {
            return vec![[span(NO_ZONE, NO_ZONE), numbers(self.first_from(minute))]];
        }
        let (mut products, mut offset) = (Vec::new(), -MAX_OFFSET);
        while offset <= MAX_OFFSET {
            let first = self.first_from(minute + offset);
            let last_offset = (self.first_day(first) * MINUTES_A_DAY - minute).clamp(offset, MAX_OFFSET);
            products.push([span(offset, last_offset), numbers(first)]);
            offset = last_offset + 1;
        }
        products
    }
}

/// The first number of which `is_before` does not hold.
fn partition_point(mut range: std::ops::Range<i64>, is_before: impl Fn(i64) -> bool) -> i64 {
    while !range.is_empty() {
        let middle = range.start + (range.end - range.start) / 2;
        range = if is_before(middle) { middle + 1..range.end } else { range.start..middle };
    }
    range.start
}

/// A time of day is the pair of its minute's rank and the seconds in that minute.
///
/// Ranks have no gaps. The minutes with a zone come first, in their order on the time line, and then those without.
pub mod clock {
    use super::*;

    const ZONED: i64 = (2 * MAX_OFFSET + 1) * MINUTES_A_DAY;

    fn seconds() -> Set {
        let [from, to] = [0, 60].map(|second| Cut::At(Number::Small(second), Side::Before));
        Set::Numbers(Line::between(Grain::Decimals, from, to))
    }

    pub fn whole() -> Set {
        Set::Pairs(vec![[span(0, ZONED + MINUTES_A_DAY - 1), seconds()]])
    }

    /// The first rank of the minutes with a zone, or of those without, that are not before this minute of UTC.
    fn first_rank(zoned: bool, minute: i64) -> i64 {
        let earlier = |offset: i64| (minute + offset).clamp(0, MINUTES_A_DAY);
        if zoned { (-MAX_OFFSET..=MAX_OFFSET).map(earlier).sum() } else { ZONED + earlier(0) }
    }

    /// The least offset of the zones in which this minute of UTC belongs to the day.
    fn least_offset(minute: i64) -> i64 {
        (-minute).max(-MAX_OFFSET)
    }

    pub fn read(text: &str) -> Option<Member> {
        let (text, offset) = time::split_zone(text)?;
        let (minute, second) = time::time_of_day(text)?;
        let minute = minute % MINUTES_A_DAY - offset.unwrap_or(0);
        let rank = first_rank(offset.is_some(), minute) + offset.map_or(0, |offset| offset - least_offset(minute));
        Some(Member::pair(rank.into(), Member::Number(second)))
    }

    /// The minute of UTC that has this rank, and the offset of its zone.
    pub fn minute(rank: i64) -> (i64, Option<i64>) {
        if rank >= ZONED {
            return (rank - ZONED, None);
        }
        let minute = partition_point(-MAX_OFFSET..2 * MINUTES_A_DAY, |minute| first_rank(true, minute + 1) <= rank);
        (minute, Some(least_offset(minute) + rank - first_rank(true, minute)))
    }

    /// The times with a zone, or those without, that come after a cut in this minute of UTC, or else those before it.
    pub fn divided(zoned: bool, minute: i64, cut: Cut, keeps_later: bool) -> Vec<[Set; 2]> {
        let [start, first, next, end] =
            [-2 * MINUTES_A_DAY, minute, minute + 1, 3 * MINUTES_A_DAY].map(|minute| first_rank(zoned, minute));
        let whole_minutes = if keeps_later { span(next, end - 1) } else { span(start, first - 1) };
        vec![[whole_minutes, seconds()], [span(first, next - 1), Set::beyond(Grain::Decimals, cut, keeps_later)]]
    }
}
