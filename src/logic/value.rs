//! Data values. Each has one canonical text, so that equal values are equal however they were spelt.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use oxsdatatypes::DateTime;
use serde::{Deserialize, Serialize};

use super::floats;
use super::numbers::{Interval, decimal, fraction};
use super::vocabulary::{abbreviated, datatype_iri, is_standard_datatype, standard_word};

/// The value spaces of OWL 2, no two of which share a value (Structural Specification, section 4).
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Space {
    /// Integers, decimals and fractions.
    Number,
    Float,
    Double,
    String,
    /// Strings in this language.
    Tagged(Box<str>),
    Boolean,
    DateTime,
    Hex,
    Base64,
    Uri,
    /// A literal with this datatype, whose value we cannot tell. It may equal any other.
    Unknown(Box<str>),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Value {
    pub space: Space,
    pub text: Box<str>,
}

const STRING_TYPES: [&str; 7] = ["string", "normalizedString", "token", "language", "Name", "NCName", "NMTOKEN"];

impl Space {
    /// Where the values of a standard datatype lie.
    pub fn of_datatype(word: &str) -> Option<Self> {
        Some(match word {
            "float" => Self::Float,
            "double" => Self::Double,
            "boolean" => Self::Boolean,
            "dateTime" | "dateTimeStamp" => Self::DateTime,
            "hexBinary" => Self::Hex,
            "base64Binary" => Self::Base64,
            "anyURI" => Self::Uri,
            _ if STRING_TYPES.contains(&word) => Self::String,
            _ if Interval::of_datatype(word).is_some() => Self::Number,
            _ => return None,
        })
    }
}

impl Value {
    /// The language may be empty.
    pub fn string(text: &str, language: &str) -> Self {
        let space =
            if language.is_empty() { Space::String } else { Space::Tagged(language.to_ascii_lowercase().into()) };
        Self { space, text: text.into() }
    }

    pub fn typed(text: &str, datatype: &str) -> Self {
        let word = standard_word(datatype).filter(|_| is_standard_datatype(datatype));
        let understood = word.and_then(|word| Self::understand(text, word));
        understood.unwrap_or_else(|| Self { space: Space::Unknown(datatype.into()), text: text.into() })
    }

    fn understand(text: &str, datatype: &str) -> Option<Self> {
        if datatype == "PlainLiteral" {
            let (string, language) = text.rsplit_once('@').unwrap_or((text, ""));
            return Some(Self::string(string, language));
        }
        let space = Space::of_datatype(datatype)?;
        let trimmed = text.trim();
        let canonical = match space {
            Space::Number => {
                let number = if datatype == "rational" { fraction(trimmed) } else { decimal(trimmed) }?;
                return Interval::of_datatype(datatype)?.contains(&number).then(|| Self::number(&number));
            }
            Space::Float | Space::Double => floats::canonical(trimmed, space == Space::Double)?,
            Space::Boolean if matches!(trimmed, "true" | "1") => "true".into(),
            Space::Boolean if matches!(trimmed, "false" | "0") => "false".into(),
            Space::DateTime => date_time(trimmed, datatype == "dateTimeStamp")?,
            Space::Hex if trimmed.bytes().all(|byte| byte.is_ascii_hexdigit()) => trimmed.to_ascii_uppercase(),
            Space::Base64 => text.split_whitespace().collect(),
            Space::Uri => trimmed.into(),
            // The narrower types of string lose white space as they are read.
            Space::String if datatype == "string" => text.into(),
            Space::String if datatype == "normalizedString" => text.replace(['\t', '\n', '\r'], " "),
            Space::String => text.split_ascii_whitespace().collect::<Vec<_>>().join(" "),
            _ => return None,
        };
        Some(Self { space, text: canonical.into() })
    }

    /// As a decimal if it is one, and otherwise as a fraction in lowest terms.
    pub(super) fn number(number: &BigRational) -> Self {
        // A denominator that divides any power of ten divides this one.
        let places = number.denom().bits() as usize;
        let scaled = number.numer().abs() * BigInt::from(10).pow(places as u32);
        if !(&scaled % number.denom()).is_zero() {
            return Self { space: Space::Number, text: format!("{}/{}", number.numer(), number.denom()).into() };
        }
        let digits = format!("{:0>width$}", (scaled / number.denom()).to_string(), width = places + 1);
        let (whole, part) = digits.split_at(digits.len() - places);
        let sign = if number.is_negative() { "-" } else { "" };
        let text = format!("{sign}{whole}.{}", part.trim_end_matches('0'));
        Self { space: Space::Number, text: text.trim_end_matches('.').into() }
    }

    pub(super) fn as_number(&self) -> Option<BigRational> {
        if self.space != Space::Number {
            return None;
        }
        decimal(&self.text).or_else(|| fraction(&self.text))
    }

    pub fn is_understood(&self) -> bool {
        !matches!(self.space, Space::Unknown(_))
    }

    /// `None` if that cannot be told.
    pub fn equals(&self, other: &Self) -> Option<bool> {
        let is_certain = self == other || self.is_understood() && other.is_understood();
        is_certain.then_some(self == other)
    }

    /// In the notation.
    pub fn show(&self) -> String {
        let quoted = quoted(&self.text).replace('\n', r"\n");
        match &self.space {
            Space::Number | Space::Boolean if !self.text.contains('/') => self.text.to_string(),
            Space::String => quoted,
            Space::Tagged(language) => format!("{quoted}@{language}"),
            _ => format!("{quoted}^^{}", abbreviated(&self.datatype())),
        }
    }

    pub fn functional(&self) -> String {
        match &self.space {
            Space::Tagged(language) => format!("{}@{language}", quoted(&self.text)),
            _ => format!("{}^^<{}>", quoted(&self.text), self.datatype()),
        }
    }

    fn datatype(&self) -> String {
        datatype_iri(match &self.space {
            Space::Number if self.text.contains('/') => "rational",
            Space::Number if self.text.contains('.') => "decimal",
            Space::Number => "integer",
            Space::Float => "float",
            Space::Double => "double",
            Space::String => "string",
            Space::Tagged(_) => "langString",
            Space::Boolean => "boolean",
            Space::DateTime => "dateTime",
            Space::Hex => "hexBinary",
            Space::Base64 => "base64Binary",
            Space::Uri => "anyURI",
            Space::Unknown(datatype) => return datatype.to_string(),
        })
    }
}

pub fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', r"\\").replace('"', "\\\""))
}

/// One instant in two time zones is two values (Structural Specification, section 4.7), so the zone is kept.
fn date_time(text: &str, needs_zone: bool) -> Option<String> {
    let instant: DateTime = text.parse().ok()?;
    (!needs_zone || instant.timezone_offset().is_some()).then(|| instant.to_string())
}
