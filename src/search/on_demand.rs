//! Algorithm 1 with oracle access to the derivation structure.
//!
//! **Idea.** Each round runs Algorithm 1 on the part that is known, with every vertex whose steps are not yet listed
//! guessed to be at the measure's floor.
//!
//! **Invariant.** By monotonicity the result is a lower bound, so a best proof that rests on no guess is optimal in the
//! whole structure.
//!
//! **Cost.** The part doubles from round to round, which keeps all rounds together within a constant factor of the last.

use super::dijkstra::{Standing, settle};
use super::exploration::reaches_floor;
use super::{Budget, Exploration, Outcome};
use crate::hypergraph::{Deriver, Label};
use crate::measure::Measure;

/// An optimal proof of `goal`, from as little of the derivation structure as it takes to be sure.
///
/// The higher the measure's [`floor`](Measure::floor), the less that is.
pub fn optimal_proof_on_demand<L: Label, R: Clone, M: Measure<L, R>>(
    deriver: &mut dyn Deriver<L, R>,
    goal: &L,
    measure: &M,
    budget: &Budget,
) -> Outcome<L, R, M::Value> {
    let mut explored =
        Exploration::new(deriver, |label, is_axiom, steps| reaches_floor(measure, label, is_axiom, steps));
    let goal = explored.add_root(goal);
    loop {
        let grown = explored.grow(2, budget);
        let structure = explored.structure();
        let hoped = settle(structure, measure, Some(goal), |vertex| explored.standing(vertex));
        let Some(rank) = hoped.rank(goal) else { return Outcome::Underivable };
        if !rank.is_guess {
            return hoped.proof(structure, goal).map_or(Outcome::Underivable, Outcome::Optimal);
        }
        if let Err(cause) = grown {
            return match settle(structure, measure, Some(goal), |_| Standing::Listed).proof(structure, goal) {
                Some(proof) if measure.of(&proof) <= rank.value => Outcome::Optimal(proof),
                best => Outcome::Cut { best, lower_bound: rank.value.clone(), cause },
            };
        }
    }
}
