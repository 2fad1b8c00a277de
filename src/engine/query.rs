//! What can be asked.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::answer::{DeriverName, MeasureName};
use crate::measure::Combine;

/// A goal, and how to prove it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Query {
    /// A sentence in the notation. If it is blank, the theory's own `goal:` line is used.
    pub goal: String,
    /// What to minimise.
    pub measure: MeasureName,
    /// The calculus.
    pub deriver: DeriverName,
    /// A rational such as `5`, `2.5` or `7/2` that the proof's value must not exceed. Blank for none.
    pub bound: String,
    /// By default there is none for a recursive measure in EL, and it is 10 seconds otherwise.
    pub time_limit: Option<Duration>,
    /// How [`MeasureName::Custom`] combines premises.
    pub combine: Combine,
    /// The weights of [`MeasureName::Custom`]. Otherwise rules and axioms weigh 1, and symbols 0.
    pub weights: Vec<Weight>,
    /// The text of [`MeasureName::Formula`], such as `leaf: 1; step: 1 + sum(q^2)`.
    pub formula: String,
    /// Entailed sentences that may stand as leaves.
    pub known: Vec<String>,
    /// Names, such that every entailed sentence that uses no others may stand as a leaf.
    pub known_names: Vec<String>,
    #[serde(skip)]
    pub(crate) in_evee_syntax: bool,
}

impl Query {
    /// Asks for a proof of least tree size.
    pub fn new(goal: impl Into<String>) -> Self {
        Self { goal: goal.into(), ..Self::default() }
    }

    /// Another goal for the same calculus, with nothing else of this query.
    pub(crate) fn about(&self, goal: impl Into<String>) -> Self {
        Self { deriver: self.deriver, ..Self::new(goal) }
    }

    pub(crate) fn compared_measures(&self) -> Vec<MeasureName> {
        let is_compared = |&measure: &MeasureName| match measure {
            MeasureName::Custom => self.measure == measure || !self.weights.is_empty(),
            MeasureName::Formula => self.measure == measure,
            _ => true,
        };
        MeasureName::ALL.iter().copied().filter(is_compared).collect()
    }

    pub(crate) fn has_own_measure(&self) -> bool {
        self.measure.is_own() || !self.weights.is_empty()
    }

    /// As it stands inside a sentence that sets a task.
    pub(crate) fn measure_in_words(&self) -> String {
        match self.measure {
            MeasureName::Formula => format!("value under “{}”", self.formula.trim()),
            measure => measure.in_words(),
        }
    }
}

/// One weight of a measure of your own.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Weight {
    /// What kind of thing is weighed.
    pub target: WeightTarget,
    /// Which one, or `*` for all of that kind that have no weight of their own.
    pub name: String,
    /// A non-negative rational.
    pub value: String,
}

/// What a [`Weight`] applies to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum WeightTarget {
    /// Each step by a rule, such as `R⊑`.
    Rule,
    /// Each leaf that is an axiom, such as `A ⊑ B`.
    Axiom,
    /// Each occurrence in a sentence of a name, or of an operator such as `∃`.
    Symbol,
}
