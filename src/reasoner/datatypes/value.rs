//! Data values, and the disjoint families into which they fall.

use std::sync::LazyLock;

use super::automaton::{Automaton, CHARACTERS};
use super::duration;
use super::language::Language;
use super::line::{Cut, Grain, Line};
use super::number::Number;
use super::period::{Period, clock};
use super::set::{Member, Set};
use super::time::MAX_OFFSET;

/// A part of the data domain. Every built-in datatype is made of subsets of a few of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Family {
    Integer,
    Fraction,
    Recurring,
    Irrational,
    /// Numbered by [`float_rank`], with not-a-number last.
    Float,
    Double,
    Boolean,
    /// Seconds.
    LocalTime,
    /// The zone's offset, and the seconds in UTC.
    ZonedTime,
    LocalDate,
    ZonedDate,
    /// The five kinds of [`Period`].
    Year,
    YearMonth,
    Month,
    MonthDay,
    Day,
    /// A time of day; see [`clock`].
    Clock,
    /// The months and the seconds.
    Duration,
    String,
    /// The language tag in lower case, and the text.
    Tagged,
    Uri,
    Xml,
    /// Text stands for the fragment that is one node with this text.
    Html,
    /// In a canonical spelling.
    Json,
    /// Lists of name tokens, with a space between each two.
    Tokens,
    /// A symbol for each byte.
    Hex,
    Base64,
    /// The values outside every datatype, of which a model may have any number.
    Other,
    /// No part of the domain: the datatype and the text of an opaque literal, which may stand for any value.
    Opaque,
}

pub const FLOAT_INFINITY: i64 = f32::INFINITY.to_bits() as i64;
pub const DOUBLE_INFINITY: i64 = f64::INFINITY.to_bits() as i64;

/// The place of a floating-point number in their order, from its sign and its other bits. −0 is −1 and +0 is 0.
pub fn float_rank(negative: bool, magnitude: i64) -> i64 {
    if negative { !magnitude } else { magnitude }
}

impl Family {
    /// Every family with all its members, in order.
    pub fn all() -> &'static [(Family, Set)] {
        static ALL: LazyLock<Vec<(Family, Set)>> = LazyLock::new(|| {
            let line = |grain| Set::Numbers(Line::between(grain, Cut::Start, Cut::End));
            let span = Set::integers;
            let [text, bytes] =
                [CHARACTERS, 256].map(|symbols| Set::Words(Language::of(Automaton::everything(symbols))));
            vec![
                (Family::Integer, line(Grain::Integers)),
                (Family::Fraction, line(Grain::Fractions)),
                (Family::Recurring, line(Grain::Recurring)),
                (Family::Irrational, line(Grain::Irrationals)),
                (Family::Float, span(!FLOAT_INFINITY, FLOAT_INFINITY + 1)),
                (Family::Double, span(!DOUBLE_INFINITY, DOUBLE_INFINITY + 1)),
                (Family::Boolean, span(0, 1)),
                (Family::LocalTime, line(Grain::Decimals)),
                (Family::ZonedTime, Set::Pairs(vec![[span(-MAX_OFFSET, MAX_OFFSET), line(Grain::Decimals)]])),
                (Family::LocalDate, line(Grain::Integers)),
                (Family::ZonedDate, line(Grain::Integers)),
                (Family::Year, Period::Year.whole()),
                (Family::YearMonth, Period::YearMonth.whole()),
                (Family::Month, Period::Month.whole()),
                (Family::MonthDay, Period::MonthDay.whole()),
                (Family::Day, Period::Day.whole()),
                (Family::Clock, clock::whole()),
                (Family::Duration, duration::whole()),
                (Family::String, text.clone()),
                // Any word counts as a tag: no data range can tell, since infinitely many are well-formed.
                (Family::Tagged, Set::Pairs(vec![[text.clone(), text.clone()]])),
                (Family::Uri, text.clone()),
                (Family::Xml, text.clone()),
                // Every word counts here too, as no facet divides the first two.
                (Family::Html, text.clone()),
                (Family::Json, text.clone()),
                (Family::Tokens, text),
                (Family::Hex, bytes.clone()),
                (Family::Base64, bytes),
                (Family::Other, line(Grain::Irrationals)),
            ]
        });
        &ALL
    }

    pub fn of_period(period: Period) -> Family {
        Family::all()[Family::Year as usize + period as usize].0
    }

    pub fn period(self) -> Option<Period> {
        use Period::*;
        [Year, YearMonth, Month, MonthDay, Day].into_iter().find(|&period| Family::of_period(period) == self)
    }

    pub fn whole(self) -> &'static Set {
        &Family::all()[self as usize].1
    }
}

/// A data value. The order has no meaning. `==` is identity in the value space, but an opaque value may also be one
/// that it is not equal to.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Value {
    pub(super) family: Family,
    pub(super) member: Member,
}

impl Value {
    /// The value of a literal that has no known meaning.
    pub(super) fn opaque(datatype: &str, text: &str) -> Value {
        Value { family: Family::Opaque, member: Member::pair(Member::Word(datatype.into()), Member::Word(text.into())) }
    }

    pub fn is_opaque(&self) -> bool {
        self.family == Family::Opaque
    }
}

impl From<Number> for Value {
    fn from(number: Number) -> Value {
        let family = match number.is_integer() {
            true => Family::Integer,
            false if number.is_decimal() => Family::Fraction,
            false => Family::Recurring,
        };
        Value { family, member: Member::Number(number) }
    }
}
