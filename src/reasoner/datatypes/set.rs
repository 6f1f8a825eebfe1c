//! Sets of numbers, of words, or of pairs of these: the three shapes that all value spaces take.

use std::sync::Arc;

use super::language::Language;
use super::line::{Cut, Grain, Line};
use super::number::Number;
use super::operation::Operation;

/// A member of a [`Set`].
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Member {
    Number(Number),
    Word(Arc<str>),
    Pair(Arc<[Member; 2]>),
}

impl Member {
    pub fn pair(first: Member, second: Member) -> Member {
        Member::Pair(Arc::new([first, second]))
    }
}

impl From<i64> for Member {
    fn from(number: i64) -> Member {
        Member::Number(Number::Small(number))
    }
}

/// A set of members of one shape. Only sets of the same shape are combined.
#[derive(Clone, Debug)]
pub enum Set {
    Numbers(Line),
    Words(Language),
    /// A union of products, none empty, whose first factors are disjoint.
    Pairs(Vec<[Set; 2]>),
}

impl Set {
    /// The integers from `first` to `last`.
    pub fn integers(first: i64, last: i64) -> Set {
        Set::Numbers(Line::closed(Grain::Integers, Number::Small(first), Number::Small(last)))
    }

    /// The numbers above a cut, or else those below it.
    pub fn beyond(grain: Grain, cut: Cut, above: bool) -> Set {
        Set::Numbers(if above { Line::between(grain, cut, Cut::End) } else { Line::between(grain, Cut::Start, cut) })
    }

    /// The subset that holds just this member.
    pub fn only(&self, member: &Member) -> Set {
        match (self, member) {
            (Set::Numbers(line), Member::Number(one)) => Set::Numbers(line.only(one)),
            (Set::Words(_), Member::Word(word)) => Set::Words(Language::word(word.clone())),
            (Set::Pairs(all), Member::Pair(pair)) => {
                Set::Pairs(vec![[0, 1].map(|side| all[0][side].only(&pair[side]))])
            }
            _ => unreachable!("a family's members have the shape of its sets"),
        }
    }

    /// The combination, or `None` if it is empty.
    pub fn combine(&self, operation: Operation, other: &Set) -> Option<Set> {
        let result = match (self, other) {
            (Set::Numbers(left), Set::Numbers(right)) => Set::Numbers(left.combine(operation, right)),
            (Set::Words(left), Set::Words(right)) => Set::Words(left.combine(operation, right)),
            (Set::Pairs(left), Set::Pairs(right)) => {
                let mut products = Vec::new();
                for (one, two) in left.iter().flat_map(|one| right.iter().map(move |two| (one, two))) {
                    let shared = one[0].combine(Operation::And, &two[0]);
                    products.extend(shared.and_then(|shared| Some([shared, one[1].combine(operation, &two[1])?])));
                }
                if operation.keeps(true, false) {
                    products.extend(unshared(left, right));
                }
                if operation.keeps(false, true) {
                    products.extend(unshared(right, left));
                }
                Set::Pairs(products)
            }
            _ => unreachable!("a family's sets have one shape"),
        };
        (result.count(1) > 0).then_some(result)
    }

    /// Whether the sets' automata have products of moderate size.
    pub fn can_combine(&self, operation: Operation, other: &Set) -> bool {
        match (self, other) {
            (Set::Words(left), Set::Words(right)) => left.can_combine(operation, right),
            (Set::Pairs(left), Set::Pairs(right)) => left
                .iter()
                .all(|one| right.iter().all(|two| (0..2).all(|side| one[side].can_combine(operation, &two[side])))),
            _ => true,
        }
    }

    pub fn contains(&self, member: &Member) -> bool {
        match (self, member) {
            (Set::Numbers(line), Member::Number(number)) => line.contains(number),
            (Set::Words(language), Member::Word(word)) => language.contains(word),
            (Set::Pairs(products), Member::Pair(pair)) => {
                products.iter().any(|[firsts, seconds]| firsts.contains(&pair[0]) && seconds.contains(&pair[1]))
            }
            _ => false,
        }
    }

    pub fn count(&self, limit: u64) -> u64 {
        match self {
            Set::Numbers(line) => line.count(limit),
            Set::Words(language) => language.count(limit),
            Set::Pairs(products) => {
                let sizes =
                    products.iter().map(|[firsts, seconds]| firsts.count(limit).saturating_mul(seconds.count(limit)));
                sizes.fold(0, u64::saturating_add).min(limit)
            }
        }
    }

    /// At most `limit` members.
    pub fn members(&self, limit: usize) -> Vec<Member> {
        match self {
            Set::Numbers(line) => line.members(limit).into_iter().map(Member::Number).collect(),
            Set::Words(language) => language.members(limit).into_iter().map(Member::Word).collect(),
            Set::Pairs(products) => {
                let rows = products.iter().flat_map(|[firsts, seconds]| {
                    firsts.members(limit).into_iter().map(move |first| (first, seconds.members(limit)))
                });
                let pairs = rows
                    .flat_map(|(first, row)| row.into_iter().map(move |second| Member::pair(first.clone(), second)));
                pairs.take(limit).collect()
            }
        }
    }
}

/// The pairs of `products` whose first member stands first in none of `others`.
fn unshared(products: &[[Set; 2]], others: &[[Set; 2]]) -> impl Iterator<Item = [Set; 2]> {
    products.iter().filter_map(|[firsts, seconds]| {
        let rest = others.iter().try_fold(firsts.clone(), |rest, other| rest.combine(Operation::Minus, &other[0]))?;
        Some([rest, seconds.clone()])
    })
}
