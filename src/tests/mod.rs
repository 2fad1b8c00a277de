//! Tests that need the crate's inner types. Those that need only its public ones are in `tests/`.

mod bounded;
mod browsing;
mod calculus;
mod countermodels;
mod differences;
mod documents;
mod eli;
mod fuzz;
mod mappings;
mod naive;
mod naive_eli;
mod notation;
mod practice;
pub mod random;
mod readers;
mod rejection;
mod syntaxes;
mod typing;
mod values;
mod verdicts;
mod views;

use crate::{Answer, DeriverName, Engine, MeasureName, Query};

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
