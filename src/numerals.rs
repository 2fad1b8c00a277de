//! Numbers and lists for people to read.

use std::cmp::Ordering;

use num_bigint::BigUint;

/// `1 axiom`, `2,048 axioms`, `3 classes`.
pub fn counted(count: usize, noun: &str) -> String {
    let ending = match count {
        1 => "",
        _ if noun.ends_with('s') => "es",
        _ => "s",
    };
    format!("{} {noun}{ending}", grouped(&count.to_string()))
}

/// `a`, `a and b`, `a, b and c`.
pub fn listed(items: impl IntoIterator<Item = String>, conjunction: &str) -> String {
    let mut items: Vec<String> = items.into_iter().collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} {conjunction} {last}", items.join(", ")) }
}

/// `₁₂` for 12.
pub fn subscript(number: usize) -> String {
    const DIGITS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
    number.to_string().bytes().map(|digit| DIGITS[usize::from(digit - b'0')]).collect()
}

/// Orders two of an answer's values exactly: integers, fractions such as `7/2`, or decimals.
pub fn compare_values(first: &str, second: &str) -> Ordering {
    let fraction = |value: &str| {
        let natural = |digits: &str| digits.parse::<BigUint>().unwrap_or_default();
        match (value.split_once('/'), value.split_once('.')) {
            (Some((above, below)), _) => [natural(above), natural(below)],
            (_, Some((whole, part))) => [natural(&[whole, part].concat()), BigUint::from(10u8).pow(part.len() as u32)],
            _ => [natural(value), BigUint::from(1u8)],
        }
    };
    let [first_above, first_below] = fraction(first);
    let [second_above, second_below] = fraction(second);
    (first_above * second_below).cmp(&(second_above * first_below))
}

/// Digits in groups of three, or with an exponent once there are too many to read.
pub fn grouped(digits: &str) -> String {
    if !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return digits.into();
    }
    if digits.len() > 9 {
        let raise = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize - '0' as usize);
        let exponent: String = (digits.len() - 1).to_string().chars().filter_map(raise).collect();
        return format!("{}.{}×10{exponent}", &digits[..1], &digits[1..3]);
    }
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    groups.join(",")
}

/// A count for a label: exact up to 10¹⁸, and past that its leading digits. Readouts use exact numbers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Magnitude {
    leading: u64,
    dropped_digits: u32,
}

impl Magnitude {
    pub const ONE: Self = Self { leading: 1, dropped_digits: 0 };

    pub fn plus(self, other: Self) -> Self {
        let dropped_digits = self.dropped_digits.max(other.dropped_digits);
        let aligned =
            |own: Self| 10u64.checked_pow(dropped_digits - own.dropped_digits).map_or(0, |unit| own.leading / unit);
        match aligned(self) + aligned(other) {
            leading if leading < 10u64.pow(18) => Self { leading, dropped_digits },
            leading => Self { leading: leading / 10, dropped_digits: dropped_digits + 1 },
        }
    }

    pub fn show_less_one(self) -> String {
        grouped(&((self.leading - 1).to_string() + &"0".repeat(self.dropped_digits as usize)))
    }
}
