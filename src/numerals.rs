//! Numbers for people to read.

/// `1 axiom`, `2,048 axioms`, `3 classes`.
pub fn counted(count: usize, noun: &str) -> String {
    let ending = match count {
        1 => "",
        _ if noun.ends_with('s') => "es",
        _ => "s",
    };
    format!("{} {noun}{ending}", grouped(&count.to_string()))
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
