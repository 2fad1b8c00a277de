//! The way from a question to a proof that the user has picked. A link holds the way, which is far shorter than the proof.

use serde::{Deserialize, Serialize};

use super::compare::alternatives;
use crate::answer::{Answer, MeasureName};
use crate::engine::{Engine, Query};
use crate::read::Diagnostic;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Detour {
    /// The proof to start from, as a position among those of the comparison followed by its Pareto front. `None` is
    /// the optimal proof.
    pub start: Option<usize>,
    pub swaps: Vec<Swap>,
}

/// One vertex gets another step.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Swap {
    pub vertex: usize,
    /// A position among the best alternatives.
    pub alternative: usize,
}

/// A comparison tries every measure, so it depends neither on the one that is chosen nor on a bound.
pub fn query_to_compare(query: &Query) -> Query {
    let measure = if query.measure.is_own() { query.measure } else { MeasureName::default() };
    Query { measure, bound: String::new(), ..query.clone() }
}

pub fn retrace(engine: &mut Engine, query: &Query, detour: &Detour) -> Result<Answer, Diagnostic> {
    let lost = || Diagnostic::new("the proof that was picked could not be found again");
    let mut proof = match detour.start {
        None => engine.prove(query)?,
        Some(start) => {
            let comparison = engine.compare(&query_to_compare(query))?;
            comparison.proofs.into_iter().chain(comparison.pareto).nth(start).ok_or_else(lost)?
        }
    };
    for swap in &detour.swaps {
        if swap.vertex >= proof.vertices.len() {
            return Err(lost());
        }
        let others = alternatives(engine, query, &proof.typed, swap.vertex)?;
        (proof, _) = others.best.into_iter().nth(swap.alternative).ok_or_else(lost)?;
    }
    Ok(proof)
}
