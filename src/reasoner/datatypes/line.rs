//! Sets of numbers of one kind, as unions of intervals.

use super::number::Number;
use super::operation::{Operation, aligned};

/// Which numbers a [`Line`] is made of. All but `Integers` are dense.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grain {
    Integers,
    /// Decimals that are not integers.
    Fractions,
    /// Rationals that are not decimals.
    Recurring,
    /// As a member, a number stands for an irrational one so little above it that no bound lies between.
    Irrationals,
    Decimals,
}

impl Grain {
    fn has(self, number: &Number) -> bool {
        match self {
            Grain::Integers => number.is_integer(),
            Grain::Fractions => !number.is_integer() && number.is_decimal(),
            Grain::Recurring => !number.is_decimal(),
            Grain::Irrationals => false,
            Grain::Decimals => number.is_decimal(),
        }
    }
}

/// One side of a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Side {
    Before,
    After,
}

/// A place between numbers, where an interval may begin or end.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cut {
    Start,
    At(Number, Side),
    End,
}

impl Cut {
    /// The one cut that stands for all those that divide this grain's numbers in the same way.
    fn normal(self, grain: Grain) -> Cut {
        let Cut::At(number, side) = self else { return self };
        match (grain, grain.has(&number), side) {
            (Grain::Integers, true, Side::After) => Cut::At(number.plus(1), Side::Before),
            (Grain::Integers, false, _) => Cut::At(number.ceiling(), Side::Before),
            (_, true, _) => Cut::At(number, side),
            (_, false, _) => Cut::At(number, Side::Before),
        }
    }
}

/// The numbers between the first and second cuts, the third and fourth, and so on.
///
/// The cuts are normal and strictly sorted, so no interval is empty.
#[derive(Clone, Debug)]
pub struct Line {
    grain: Grain,
    cuts: Vec<Cut>,
}

impl Line {
    pub fn between(grain: Grain, from: Cut, to: Cut) -> Line {
        let (from, to) = (from.normal(grain), to.normal(grain));
        Line { grain, cuts: if from < to { vec![from, to] } else { Vec::new() } }
    }

    /// The numbers from `first` to `last`, both included.
    pub fn closed(grain: Grain, first: Number, last: Number) -> Line {
        Line::between(grain, Cut::At(first, Side::Before), Cut::At(last, Side::After))
    }

    /// The subset that holds just this member.
    pub fn only(&self, member: &Number) -> Line {
        let cuts = [Side::Before, Side::After].map(|side| Cut::At(member.clone(), side));
        match self.grain {
            Grain::Irrationals => Line { grain: self.grain, cuts: cuts.into() },
            grain => Line::closed(grain, member.clone(), member.clone()),
        }
    }

    pub fn grain(&self) -> Grain {
        self.grain
    }

    pub fn combine(&self, operation: Operation, other: &Line) -> Line {
        let (mut in_left, mut in_right) = (false, false);
        let mut cuts = Vec::new();
        for (cut, left, right) in aligned(&self.cuts, &other.cuts, |cut| cut) {
            in_left ^= left.is_some();
            in_right ^= right.is_some();
            if operation.keeps(in_left, in_right) != (cuts.len() % 2 == 1) {
                cuts.push(cut.clone());
            }
        }
        Line { grain: self.grain, cuts }
    }

    /// Whether it holds a number of its grain.
    pub fn contains(&self, number: &Number) -> bool {
        let before = Cut::At(number.clone(), Side::Before);
        self.cuts.partition_point(|cut| *cut <= before) % 2 == 1
    }

    pub fn count(&self, limit: u64) -> u64 {
        let mut count = 0u64;
        for interval in self.cuts.chunks(2) {
            count = count.saturating_add(self.size(interval));
            if count >= limit {
                return limit;
            }
        }
        count
    }

    fn size(&self, interval: &[Cut]) -> u64 {
        match interval {
            [Cut::At(from, _), Cut::At(to, _)] if self.grain == Grain::Integers => from.distance_to(to),
            [Cut::At(from, _), Cut::At(to, _)] if from == to => 1,
            _ => u64::MAX,
        }
    }

    /// At most `limit` members.
    pub fn members(&self, limit: usize) -> Vec<Number> {
        let mut found = Vec::new();
        for interval in self.cuts.chunks(2) {
            let wanted = self.size(interval).min((limit - found.len()) as u64) as i64;
            let (from, to) = match interval {
                [Cut::At(from, _), Cut::At(to, _)] => (from.clone(), to.clone()),
                [Cut::At(from, _), _] => (from.clone(), from.plus(wanted)),
                [_, Cut::At(to, _)] => (to.plus(-wanted), to.clone()),
                _ => (Number::Small(0), Number::Small(wanted)),
            };
            if self.grain == Grain::Integers || from == to {
                found.extend((0..wanted).map(|step| from.plus(step)));
            } else {
                // Two in three are of the grain, at the least.
                let inside = from.spaced_to(&to, self.grain == Grain::Recurring, 2 * wanted + 2);
                let fits = |number: &Number| self.grain == Grain::Irrationals || self.grain.has(number);
                found.extend(inside.filter(fits).take(wanted as usize));
            }
        }
        found
    }
}
