//! Tests that need the crate's inner types. Those that need only its public ones are in `tests/`.

mod advice;
mod bounded;
mod browsing;
mod calculus;
mod countermodels;
mod differences;
mod dl;
mod documents;
mod eli;
mod evee;
mod formulas;
mod fuzz;
mod guesses;
mod handouts;
mod imports;
mod mappings;
mod naive;
mod naive_eli;
mod naive_sequents;
mod notation;
mod opening;
mod practice;
pub mod random;
mod readers;
mod rejection;
mod sequents;
mod sheets;
mod small_models;
mod subsets;
mod syntaxes;
mod typing;
mod values;
mod verdicts;
mod views;

use crate::hypergraph::{Label, Structure};
use crate::measure::{Cutwidth, Depth, Measure, TreeSize};
use crate::search::{Budget, Outcome, least_size, optimal_proof};
use crate::{Answer, DeriverName, Engine, MeasureName, Query, Status};

pub fn engine(text: &str) -> Engine {
    let mut engine = Engine::from_text(text).unwrap_or_else(|error| panic!("{error} in\n{text}"));
    engine.attach_typed_proofs();
    engine
}

pub fn query(goal: &str, measure: MeasureName, deriver: DeriverName) -> Query {
    Query { measure, deriver, ..Query::new(goal) }
}

pub fn prove(text: &str, goal: &str) -> Answer {
    engine(text).prove(&Query::new(goal)).unwrap_or_else(|error| panic!("{error} for {goal} in\n{text}"))
}

/// The engine's optima for the `written` goal must be those of a naive reference.
pub fn assert_optima<L: Label>(
    engine: &mut Engine,
    deriver: DeriverName,
    written: &str,
    structure: &Structure<L, ()>,
    goal: &L,
) {
    let mut answer = |measure| engine.prove(&query(written, measure, deriver)).unwrap();
    let Some(smallest_tree) = optimal_proof(structure, goal, &TreeSize) else {
        return assert_eq!(answer(MeasureName::Depth).status, Status::NotEntailed, "{written}");
    };
    let shallowest = optimal_proof(structure, goal, &Depth).unwrap();
    let narrowest = optimal_proof(structure, goal, &Cutwidth).unwrap();
    let Outcome::Optimal(smallest) = least_size(&mut &*structure, &smallest_tree, &Budget::default(), &mut |_, _| {})
    else {
        unreachable!("there is no time limit")
    };
    for (measure, optimum) in [
        (MeasureName::Depth, Depth.of(&shallowest)),
        (MeasureName::TreeSize, TreeSize.of(&smallest_tree)),
        (MeasureName::Cutwidth, Cutwidth.of(&narrowest)),
        (MeasureName::Size, smallest.size().into()),
    ] {
        let answer = answer(measure);
        assert!(answer.optimal, "{measure:?} of {written}");
        assert_eq!(answer.value(measure), optimum.to_string(), "{measure:?} of {written}");
    }
}

/// Property tests are seeded, so that a run can be repeated. `PROPTEST_RNG_SEED` and `PROPTEST_CASES` try others.
pub fn seeded(cases: u32) -> proptest::test_runner::Config {
    use proptest::test_runner::{Config, RngSeed, contextualize_config};
    contextualize_config(Config {
        cases,
        rng_seed: RngSeed::Fixed(2021),
        failure_persistence: None,
        ..Config::default()
    })
}
