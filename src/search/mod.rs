//! Finding good proofs in a derivation structure. Nothing here knows about description logic.

mod alternatives;
mod bounded;
mod budget;
mod dijkstra;
mod exploration;
mod landmarks;
mod least_size;
mod neighbourhood;
mod on_demand;
mod pareto;
mod queue;
pub(crate) mod replay;
pub(crate) mod subsets;

pub(crate) use alternatives::alternatives;
pub(crate) use bounded::{Decided, Decision, Oracle, Procedure, decide};
pub use budget::Budget;
pub use dijkstra::optimal_proof;
pub(crate) use dijkstra::{Observer, Standing, settle_observed};
pub(crate) use exploration::Exploration;
pub use least_size::least_size;
pub(crate) use neighbourhood::neighbourhood;
pub use on_demand::optimal_proof_on_demand;
pub use pareto::pareto_front;

use crate::hypergraph::{Exhausted, Proof};

/// How a search with a budget ended.
#[derive(Clone, Debug)]
pub enum Outcome<L, R, V> {
    /// No admissible proof is better than this one.
    Optimal(Proof<L, R>),
    /// There is no admissible proof.
    Underivable,
    /// The budget ran out first.
    Cut {
        /// The best proof found, if any.
        best: Option<Proof<L, R>>,
        /// No admissible proof is better than this.
        lower_bound: V,
        /// Which limit was reached.
        cause: Exhausted,
    },
}
