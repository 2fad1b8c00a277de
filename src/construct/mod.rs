//! The paper's constructions. Each yields an ordinary text in the notation, with its goal and its threshold.

mod counter;
mod formula;
mod hitting_set;
mod machine;
mod padding;
mod qbf;
mod turing;

pub use counter::{counter, doubling};
pub use hitting_set::hitting_set;
pub use machine::MACHINES;
pub use padding::{Unpadded, padding};
pub use qbf::qbf;
use serde::{Deserialize, Serialize};
pub use turing::turing;

use crate::answer::{DeriverName, MeasureName};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Construction {
    pub text: String,
    pub deriver: DeriverName,
    pub measure: MeasureName,
    /// The threshold of the decision problem, or nothing.
    pub bound: String,
}

impl Construction {
    /// The threshold in terms of a measure, if it has one.
    pub fn bound_for(&self, measure: MeasureName) -> Option<String> {
        match (self.measure, measure) {
            _ if measure == self.measure => Some(self.bound.clone()),
            (MeasureName::Depth, MeasureName::LogDepth) => {
                let depth: u64 = self.bound.parse().ok()?;
                depth.is_power_of_two().then(|| depth.ilog2().to_string())
            }
            _ => None,
        }
    }
}

/// A text that is being written.
#[derive(Default)]
struct Draft(String);

impl Draft {
    fn comment(&mut self, text: impl AsRef<str>) {
        self.0.extend(["# ", text.as_ref(), "\n"]);
    }

    /// `K ⊑ C`, where `K` is the conjunction of `names`.
    fn axiom(&mut self, names: &[impl AsRef<str>], sup: impl AsRef<str>) {
        let sub = names.iter().map(AsRef::as_ref).collect::<Vec<_>>().join(" ⊓ ");
        self.0.extend([&sub, " ⊑ ", sup.as_ref(), "\n"]);
    }

    fn finish(self, goal: &str, deriver: DeriverName, measure: MeasureName, bound: impl ToString) -> Construction {
        Construction { text: format!("{}goal: {goal}\n", self.0), deriver, measure, bound: bound.to_string() }
    }
}

#[cfg(test)]
mod tests;
