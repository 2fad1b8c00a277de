//! Exact numbers, and the sets of them that datatypes and their facets stand for.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

/// Reading a longer number would take quadratic time.
const MOST_DIGITS: usize = 1000;

fn integer(text: &str) -> Option<BigInt> {
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    if digits.len() > MOST_DIGITS || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    text.parse().ok()
}

pub fn decimal(text: &str) -> Option<BigRational> {
    let (whole, part) = text.split_once('.').unwrap_or((text, ""));
    if part.starts_with(['+', '-']) {
        return None;
    }
    Some(BigRational::new(integer(&[whole, part].concat())?, BigInt::from(10).pow(part.len() as u32)))
}

pub fn fraction(text: &str) -> Option<BigRational> {
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    let below = integer(below).filter(|below| !below.is_zero())?;
    Some(BigRational::new(integer(above)?, below))
}

/// Each kind of number includes those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Grain {
    Integer,
    Decimal,
    Rational,
    Real,
}

/// A place between numbers. The order is that of the number line.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cut {
    BelowAll,
    At(BigRational, Side),
    AboveAll,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Side {
    JustBelow,
    JustAbove,
}

/// The numbers of one kind between two cuts.
#[derive(Clone)]
pub struct Interval {
    grain: Grain,
    low: Cut,
    high: Cut,
}

impl Interval {
    pub fn between(low: Cut, high: Cut) -> Self {
        Self { grain: Grain::Real, low, high }
    }

    pub fn of_datatype(word: &str) -> Option<Self> {
        let cut = |number: i128, side| Cut::At(BigRational::from_integer(number.into()), side);
        let from = |least| cut(least, Side::JustBelow);
        let to = |most| cut(most, Side::JustAbove);
        let signed = |bits: u32| (from(-(1 << (bits - 1))), to((1 << (bits - 1)) - 1));
        let unsigned = |bits: u32| (from(0), to((1 << bits) - 1));
        let all = |grain| Some(Self { grain, low: Cut::BelowAll, high: Cut::AboveAll });
        let (low, high) = match word {
            "real" => return all(Grain::Real),
            "rational" => return all(Grain::Rational),
            "decimal" => return all(Grain::Decimal),
            "integer" => return all(Grain::Integer),
            "nonNegativeInteger" => (from(0), Cut::AboveAll),
            "positiveInteger" => (from(1), Cut::AboveAll),
            "nonPositiveInteger" => (Cut::BelowAll, to(0)),
            "negativeInteger" => (Cut::BelowAll, to(-1)),
            "long" => signed(64),
            "int" => signed(32),
            "short" => signed(16),
            "byte" => signed(8),
            "unsignedLong" => unsigned(64),
            "unsignedInt" => unsigned(32),
            "unsignedShort" => unsigned(16),
            "unsignedByte" => unsigned(8),
            _ => return None,
        };
        Some(Self { grain: Grain::Integer, low, high })
    }

    pub fn contains(&self, number: &BigRational) -> bool {
        let has_grain = match self.grain {
            Grain::Integer => number.is_integer(),
            Grain::Decimal => (BigInt::from(10).pow(number.denom().bits() as u32) % number.denom()).is_zero(),
            Grain::Rational | Grain::Real => true,
        };
        has_grain
            && self.low <= Cut::At(number.clone(), Side::JustBelow)
            && Cut::At(number.clone(), Side::JustAbove) <= self.high
    }

    pub fn intersection(self, other: Self) -> Self {
        let mut both =
            Self { grain: self.grain.min(other.grain), low: self.low.max(other.low), high: self.high.min(other.high) };
        // Among integers, “more than 17” is “at least 18”.
        if both.grain == Grain::Integer {
            if let Cut::At(number, side) = &mut both.low {
                *number = if *side == Side::JustBelow { number.ceil() } else { number.floor() + BigInt::one() };
                *side = Side::JustBelow;
            }
            if let Cut::At(number, side) = &mut both.high {
                *number = if *side == Side::JustAbove { number.floor() } else { number.ceil() - BigInt::one() };
                *side = Side::JustAbove;
            }
        }
        both
    }

    pub fn is_empty(&self) -> bool {
        self.low >= self.high
    }

    pub fn is_within(&self, other: &Self) -> bool {
        self.grain <= other.grain && other.low <= self.low && self.high <= other.high
    }

    /// Numbers at its ends and in between, of which it may have some.
    pub fn samples(&self) -> Vec<BigRational> {
        let one = BigInt::one();
        match (&self.low, &self.high) {
            (Cut::At(low, _), Cut::At(high, _)) => vec![low.clone(), high.clone(), (low + high) / BigInt::from(2)],
            (Cut::At(low, _), _) => vec![low.clone(), low + one],
            (_, Cut::At(high, _)) => vec![high.clone(), high - one],
            _ => Vec::new(),
        }
    }
}
