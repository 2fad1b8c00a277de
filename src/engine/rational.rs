//! Bounds and weights, as users write them.

use num_rational::Ratio;
use num_traits::Zero;

use crate::measure::Natural;
use crate::read::Diagnostic;

pub(crate) type Rational = Ratio<Natural>;

/// Reads `3`, `0.25` or `1/3`. Errors call it `what`.
pub(crate) fn rational(text: &str, what: &str) -> Result<Rational, Diagnostic> {
    let text = text.trim();
    parse(text).ok_or_else(|| {
        Diagnostic::new(format!("{what} “{text}” is not a non-negative rational")).hint("write 3, 0.25 or 1/3")
    })
}

fn parse(text: &str) -> Option<Rational> {
    if let Some((above, below)) = text.split_once('/') {
        let below = natural(below.trim())?;
        if below.is_zero() {
            return None;
        }
        return Some(Ratio::new(natural(above.trim())?, below));
    }
    let (whole, decimals) = text.split_once('.').unwrap_or((text, ""));
    let scale = Natural::from(10u8).pow(decimals.len() as u32);
    Some(Ratio::new(natural(&[whole, decimals].concat())?, scale))
}

fn natural(digits: &str) -> Option<Natural> {
    // The parser alone would also take a sign and underscores.
    if digits.bytes().all(|byte| byte.is_ascii_digit()) { digits.parse().ok() } else { None }
}
