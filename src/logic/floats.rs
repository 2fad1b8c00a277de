//! The texts of `xsd:float` and `xsd:double`.
//!
//! The browser can already read and write such numbers, and Rust's tables for that would be a tenth of the engine.

use std::cmp::Ordering;

use num_rational::BigRational;

use super::numbers::decimal;

/// Digits with at most one point, and perhaps a sign and an exponent.
pub fn is_numeral(text: &str) -> bool {
    let is_signed_digits = |text: &str| {
        let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
        !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
    };
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, part) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    !part.starts_with(['+', '-']) && is_signed_digits(&[whole, part].concat()) && is_signed_digits(exponent)
}

pub fn parse(text: &str) -> Option<f64> {
    match text {
        "INF" | "+INF" | "Infinity" => Some(f64::INFINITY),
        "-INF" | "-Infinity" => Some(f64::NEG_INFINITY),
        "NaN" => Some(f64::NAN),
        _ if !is_numeral(text) => None,
        #[cfg(all(feature = "web", target_family = "wasm"))]
        _ => Some(js_sys::parse_float(text)),
        #[cfg(not(all(feature = "web", target_family = "wasm")))]
        _ => text.parse().ok(),
    }
}

/// The nearest `xsd:float`. The nearest double may lie just halfway between two floats where the text does not. So
/// an inexact double is first made odd, which no halfway point is.
fn parse_single(text: &str) -> Option<f64> {
    let mut double = parse(text)?;
    let is_near_halfway = (double.next_down() as f32) < double.next_up() as f32;
    if is_near_halfway && double.to_bits().is_multiple_of(2) {
        double = match exactly(text)?.cmp(&BigRational::from_float(double)?) {
            Ordering::Less => double.next_down(),
            Ordering::Equal => double,
            Ordering::Greater => double.next_up(),
        };
    }
    Some(f64::from(double as f32))
}

fn exactly(text: &str) -> Option<BigRational> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    Some(decimal(mantissa)? * decimal("10")?.pow(exponent.parse().ok()?))
}

/// As in `5.68e2`, with this many digits after the point.
fn scientific(number: f64, places: u8) -> String {
    #[cfg(all(feature = "web", target_family = "wasm"))]
    return js_sys::Number::from(number).to_exponential(places).map(String::from).unwrap_or_default().replace('+', "");
    #[cfg(not(all(feature = "web", target_family = "wasm")))]
    format!("{number:.*e}", usize::from(places))
}

/// The shortest text for the same float, or with `is_double` the same double. OWL tells 0 from -0.
pub fn canonical(text: &str, is_double: bool) -> Option<String> {
    let read = if is_double { parse } else { parse_single };
    let number = read(text)?;
    let sign = if number.is_sign_negative() { "-" } else { "" };
    if number.is_nan() {
        return Some("NaN".into());
    }
    if number.is_infinite() {
        return Some(format!("{sign}INF"));
    }
    let mut texts = (0..=16).map(|places| scientific(number.abs(), places));
    let shortest = texts.find(|text| read(text) == Some(number.abs()))?;
    let (mantissa, exponent) = shortest.split_once('e')?;
    let digits = mantissa.replace('.', "");
    let plain = match exponent.parse::<isize>().ok()? {
        exponent @ -5..0 => format!("0.{}{digits}", "0".repeat(exponent.unsigned_abs() - 1)),
        exponent @ 0..16 => {
            let whole_length = exponent.unsigned_abs() + 1;
            let padded = format!("{digits:0<width$}", width = whole_length + 1);
            format!("{}.{}", &padded[..whole_length], &padded[whole_length..])
        }
        _ => shortest,
    };
    Some(format!("{sign}{plain}"))
}
