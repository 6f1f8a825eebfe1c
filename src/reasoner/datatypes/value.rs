//! Data values, and the disjoint families into which they fall.

use std::sync::LazyLock;

use super::automaton::{Automaton, CHARACTERS};
use super::language::Language;
use super::line::{Cut, Grain, Line};
use super::number::Number;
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
    String,
    /// The language tag in lower case, and the text.
    Tagged,
    Uri,
    Xml,
    /// A symbol for each byte.
    Hex,
    Base64,
    /// The values outside every datatype, of which a model may have any number.
    Other,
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
            let span =
                |first, last| Set::Numbers(Line::closed(Grain::Integers, Number::Small(first), Number::Small(last)));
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
                (Family::String, text.clone()),
                // Any word counts as a tag: no data range can tell, since infinitely many are well-formed.
                (Family::Tagged, Set::Pairs(vec![[text.clone(), text.clone()]])),
                (Family::Uri, text.clone()),
                (Family::Xml, text),
                (Family::Hex, bytes.clone()),
                (Family::Base64, bytes),
                (Family::Other, line(Grain::Irrationals)),
            ]
        });
        &ALL
    }

    pub fn whole(self) -> &'static Set {
        &Family::all()[self as usize].1
    }
}

/// A data value. `==` is identity in the value space; the order has no meaning.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Value {
    pub(super) family: Family,
    pub(super) member: Member,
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
