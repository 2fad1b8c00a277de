//! The calculi: their rules, their derivers, and a checker that shares no rule code with them.

pub mod check;
pub mod el;
pub mod eli;
pub mod model;
mod rule;

pub use rule::Rule;

use crate::hypergraph;
use crate::logic::Sentence;

pub type Proof = hypergraph::Proof<Sentence, Rule>;
pub type Structure = hypergraph::Structure<Sentence, Rule>;
pub type Steps = hypergraph::Steps<Sentence, Rule>;
