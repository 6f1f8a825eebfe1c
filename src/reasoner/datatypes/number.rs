//! Exact rational numbers, with machine integers as the common case.

use std::cmp::Ordering;
use std::sync::Arc;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Pow, ToPrimitive, Zero};

/// A rational number. Each has one representation, so `==` is equality.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Number {
    Small(i64),
    /// Numerator and denominator in lowest terms. [`BigRational`] compares and hashes by unbounded recursion.
    Big(Arc<(BigInt, BigInt)>),
}

impl From<BigRational> for Number {
    fn from(ratio: BigRational) -> Number {
        match ratio.numer().to_i64().filter(|_| ratio.is_integer()) {
            Some(small) => Number::Small(small),
            None => Number::Big(Arc::new(ratio.into_raw())),
        }
    }
}

impl From<i128> for Number {
    fn from(whole: i128) -> Number {
        i64::try_from(whole).map_or_else(|_| BigRational::from_integer(whole.into()).into(), Number::Small)
    }
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn big_integer(text: &str) -> Option<BigInt> {
    is_digits(text.strip_prefix(['+', '-']).unwrap_or(text)).then(|| text.parse().ok())?
}

impl Number {
    /// Reads an `xsd:integer`.
    pub fn integer(text: &str) -> Option<Number> {
        text.parse().map(Number::Small).ok().or_else(|| Some(BigRational::from_integer(big_integer(text)?).into()))
    }

    /// Reads an `xsd:decimal`.
    pub fn decimal(text: &str) -> Option<Number> {
        let Some((whole, fraction)) = text.split_once('.') else { return Number::integer(text) };
        let digits = big_integer(&format!("{whole}{fraction}")).filter(|_| !fraction.starts_with(['+', '-']))?;
        Some(BigRational::new(digits, BigInt::from(10).pow(fraction.len())).into())
    }

    /// Reads an `owl:rational`.
    pub fn rational(text: &str) -> Option<Number> {
        let (above, below) = text.split_once('/')?;
        let below = big_integer(below).filter(|value| is_digits(below) && !value.is_zero())?;
        Some(BigRational::new(big_integer(above)?, below).into())
    }

    fn ratio(&self) -> BigRational {
        match self {
            Number::Small(small) => BigRational::from_integer((*small).into()),
            Number::Big(big) => BigRational::new_raw(big.0.clone(), big.1.clone()),
        }
    }

    pub fn is_integer(&self) -> bool {
        match self {
            Number::Small(_) => true,
            Number::Big(big) => big.1.is_one(),
        }
    }

    /// Whether its decimal expansion ends: the denominator then divides a power of ten.
    pub fn is_decimal(&self) -> bool {
        let Number::Big(big) = self else { return true };
        (BigInt::from(10).pow(big.1.bits()) % &big.1).is_zero()
    }

    pub fn ceiling(&self) -> Number {
        if self.is_integer() { self.clone() } else { self.ratio().ceil().into() }
    }

    pub fn plus(&self, step: i64) -> Number {
        match self {
            Number::Small(small) => (i128::from(*small) + i128::from(step)).into(),
            Number::Big(big) => BigRational::new_raw(&big.0 + &big.1 * step, big.1.clone()).into(),
        }
    }

    /// Evenly spaced numbers strictly between this one and a greater one: decimals, or else `thirds` of decimals.
    pub fn spaced_to(&self, greater: &Number, thirds: bool, count: i64) -> impl Iterator<Item = Number> + use<> {
        let needed = (Number::Small(count + 1).ratio() / (greater.ratio() - self.ratio())).ceil().to_integer();
        let scale = BigInt::from(10).pow(needed.bits() / 3 + 1) * if thirds { 3u8 } else { 1 };
        let before = (self.ratio() * &scale).floor().to_integer();
        (1..=count).map(move |step| BigRational::new(&before + step, scale.clone()).into())
    }

    /// How far a greater integer lies above this one, or `u64::MAX` if further.
    pub fn distance_to(&self, greater: &Number) -> u64 {
        match (self, greater) {
            (Number::Small(low), Number::Small(high)) => high.abs_diff(*low),
            _ => (greater.ratio().numer() - self.ratio().numer()).to_u64().unwrap_or(u64::MAX),
        }
    }
}

impl Ord for Number {
    fn cmp(&self, other: &Number) -> Ordering {
        match (self, other) {
            (Number::Small(left), Number::Small(right)) => left.cmp(right),
            (Number::Small(left), Number::Big(right)) => (&right.1 * left).cmp(&right.0),
            (Number::Big(left), Number::Small(right)) => left.0.cmp(&(&left.1 * right)),
            (Number::Big(left), Number::Big(right)) => (&left.0 * &right.1).cmp(&(&right.0 * &left.1)),
        }
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Number) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
