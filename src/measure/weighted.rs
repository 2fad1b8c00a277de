use serde::{Deserialize, Serialize};

use super::{Measure, Natural};

/// How the values of a step's premises become one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Combine {
    /// Their sum, as in tree size.
    #[default]
    Sum,
    /// The largest, as in depth.
    Max,
}

impl Combine {
    pub(super) fn apply<'a>(self, values: impl Iterator<Item = &'a Natural>) -> Natural {
        match self {
            Self::Sum => values.sum(),
            Self::Max => values.max().cloned().unwrap_or_default(),
        }
    }
}

/// Each vertex adds a weight of its own to its premises' values. Weights cannot be negative, so the measure
/// is monotone and superior by construction.
#[derive(Clone, Debug)]
pub struct Weighted<W> {
    combine: Combine,
    weight: W,
}

impl<W> Weighted<W> {
    /// `weight` takes a vertex's label and its rule, which is `None` for a leaf.
    pub fn new<L, R>(combine: Combine, weight: W) -> Self
    where
        W: Fn(&L, Option<&R>) -> Natural,
    {
        Self { combine, weight }
    }
}

impl<L, R, W: Fn(&L, Option<&R>) -> Natural> Measure<L, R> for Weighted<W> {
    type Value = Natural;

    fn leaf(&self, label: &L) -> Natural {
        (self.weight)(label, None)
    }

    fn edge<'a>(&self, rule: &R, conclusion: &L, premises: impl Iterator<Item = (&'a L, &'a Natural)>) -> Natural
    where
        L: 'a,
    {
        self.combine.apply(premises.map(|(_, value)| value)) + (self.weight)(conclusion, Some(rule))
    }
}
