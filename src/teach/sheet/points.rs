//! Points, which add up exactly.

use std::fmt;
use std::iter::Sum;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Points {
    hundredths: u32,
}

impl Points {
    pub const ONE: Self = Self { hundredths: 100 };

    /// Reads `2`, `0.5` or `1,25`, below 10,000.
    pub fn read(text: &str) -> Option<Self> {
        let (whole, decimals) = text.split_once(['.', ',']).unwrap_or((text, ""));
        let digits = format!("{whole}{decimals:0<2}");
        let is_number = (1..=4).contains(&whole.len()) && digits.bytes().all(|byte| byte.is_ascii_digit());
        if !is_number || decimals.len() > 2 {
            return None;
        }
        Some(Self { hundredths: digits.parse().ok()? })
    }

    /// `1 point`, `2.5 points`.
    pub fn with_unit(self) -> String {
        format!("{self} {}", if self == Self::ONE { "point" } else { "points" })
    }
}

impl fmt::Display for Points {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let decimal = format!("{}.{:02}", self.hundredths / 100, self.hundredths % 100);
        f.write_str(decimal.trim_end_matches('0').trim_end_matches('.'))
    }
}

impl Sum for Points {
    fn sum<I: Iterator<Item = Self>>(all: I) -> Self {
        Self { hundredths: all.map(|points| points.hundredths).sum() }
    }
}
