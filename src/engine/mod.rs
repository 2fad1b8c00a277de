//! A loaded theory, and a goal put to a calculus. [`Engine`] is the first and [`Question`] the second. Whatever else
//! is done with a theory goes through these two, or through [`Subsumptions`].

mod auto;
mod caveats;
mod choice;
mod classifying;
mod describe;
mod files;
mod formula;
mod fresh;
mod imports;
mod known;
mod language;
mod objective;
mod opening;
mod oracle;
mod pose;
mod prove;
mod query;
mod question;
mod rational;
mod refute;
mod search;
mod state;
mod subsumptions;
mod subtheory;
mod typed;
mod weights;

pub(crate) use caveats::{CaveatKind, Summary};
pub(crate) use describe::standard_values;
pub(crate) use files::TextFiles;
pub(crate) use objective::Objective;
pub(crate) use oracle::Applied;
pub use query::{Query, Weight, WeightTarget};
pub(crate) use question::Question;
pub(crate) use rational::rational;
pub(crate) use refute::Verdict;
pub(crate) use search::millis_since;
pub use state::Engine;
pub(crate) use subsumptions::{Count, Subsumptions};
