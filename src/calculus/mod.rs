//! The calculi. Each has a folder with its deriver, and a checker that shares no rule code with that.

pub mod check;
pub mod el;
pub mod eli;
pub mod file;
mod interface;
pub mod model;
mod rule;

pub use interface::{Calculus, Context, Scope};
pub use rule::Rule;

use crate::hypergraph;
use crate::logic::Sentence;

pub type Proof = hypergraph::Proof<Sentence, Rule>;
pub type Structure = hypergraph::Structure<Sentence, Rule>;
pub type Steps = hypergraph::Steps<Sentence, Rule>;
