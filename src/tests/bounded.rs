//! The space-bounded procedures against Algorithm 1.

use std::time::Duration;

use proptest::prelude::*;

use super::{engine, naive_eli, query, random, seeded};
use crate::search::Procedure;
use crate::teach::{self, Frame, Run};
use crate::{DeriverName, Engine, MeasureName, Query};

/// S1 and S2 hold if each pair is listed once and hangs from the root or from an earlier pair.
fn assert_s1_to_s6(Frame { pairs, .. }: &Frame, widest_step: usize) {
    let children = |parent| (0..pairs.len()).filter(move |&child| pairs[child].2 == parent);
    for (index, (sentence, bound, parent)) in pairs.iter().enumerate() {
        assert!(parent.is_none_or(|parent| parent < index), "S1");
        assert!(pairs[..index].iter().all(|other| (&other.0, other.1) != (sentence, *bound)), "S2");
        let own: Vec<usize> = children(Some(index)).collect();
        let inner: Vec<_> = own.iter().filter(|&&child| children(Some(child)).count() > 0).collect();
        assert_ne!(own.len(), 1, "S3");
        assert!(own.len() <= widest_step, "S4");
        assert!(inner.len() <= 1 && inner.iter().all(|&&child| 2 * pairs[child].1 < *bound), "S5");
        assert!(own.iter().map(|&child| pairs[child].1).sum::<u64>() < *bound, "S6");
    }
    assert!(children(None).count() <= widest_step, "S4");
    assert!(pairs.iter().all(|pair| pair.1 >= pairs[pairs.len() - 1].1), "the smallest bound goes first");
}

const PROCEDURES: [(Procedure, MeasureName); 2] =
    [(Procedure::Branch, MeasureName::Depth), (Procedure::Pairs, MeasureName::TreeSize)];

fn run(engine: &mut Engine, query: &Query, procedure: Procedure, bound: u64, step_budget: u64) -> Run {
    let query = Query { bound: bound.to_string(), time_limit: Some(Duration::from_secs(600)), ..query.clone() };
    teach::run_bounded(engine, &query, procedure, step_budget).unwrap()
}

fn agrees_around_the_optimum(text: &str, goal: &str, deriver: DeriverName) {
    let mut engine = engine(text);
    for (procedure, measure) in PROCEDURES {
        let query = query(goal, measure, deriver);
        let optimum: Option<u64> = engine.prove(&query).unwrap().value(measure).parse().ok();
        let middle = optimum.unwrap_or(2);
        for bound in middle.saturating_sub(2)..=middle + 2 {
            let Run { is_within, frames, capacity, widest_step, .. } =
                run(&mut engine, &query, procedure, bound, teach::STEP_BUDGET);
            assert_eq!(
                is_within,
                Some(optimum.is_some_and(|optimum| optimum <= bound)),
                "{procedure:?} within {bound} for {goal} in\n{text}"
            );
            for frame in &frames {
                assert!(frame.pairs.len() as u64 <= capacity);
                if procedure == Procedure::Pairs {
                    assert_s1_to_s6(frame, widest_step);
                }
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn both_procedures_agree_with_algorithm_1(text in random::el_theory(), goal in random::el_goal()) {
        for goal in [&*goal, "A ⊑ B", "C ⊑ D"] {
            agrees_around_the_optimum(&text, goal, DeriverName::El);
        }
    }

    #[test]
    fn with_the_oracle_for_eli_they_agree_too(normal in naive_eli::normal_theory(), text in random::eli_theory(), goal in random::eli_goal()) {
        for (text, goal) in [(&normal, "A ⊑ B"), (&normal, "B ⊓ C ⊑ D"), (&text, &goal)] {
            let mut engine = engine(text);
            for (procedure, measure) in PROCEDURES {
                let query = query(goal, measure, DeriverName::Eli);
                let optimum: Option<u64> = engine.prove(&query).unwrap().value(measure).parse().ok();
                let middle = optimum.unwrap_or(3);
                for bound in [middle.saturating_sub(1), middle] {
                    let Run { is_within, reason, .. } = run(&mut engine, &query, procedure, bound, 2000);
                    if reason.as_deref() != Some("the step budget ran out") {
                        prop_assert_eq!(is_within, Some(optimum == Some(bound)), "{:?} within {} for {}", procedure, bound, goal);
                    }
                }
            }
        }
    }
}

#[test]
fn the_oracle_decides_what_no_saturation_could() {
    let mut engine = engine(&(crate::construct::counter(24).unwrap().text + "\nZero0 ⊑ Even; Even ⊑ Next"));
    for (procedure, _) in PROCEDURES {
        assert_eq!(run(&mut engine, &Query::new("A ⊑ Next"), procedure, 5, teach::STEP_BUDGET).is_within, Some(true));
    }
}

#[test]
fn they_agree_on_wide_steps_and_on_eli() {
    let wide = "A ⊑ B; B ⊑ C; B ⊑ D; B ⊑ E; C ⊓ D ⊓ E ⊑ F; F ⊑ G; F ⊑ H";
    for deriver in [DeriverName::El, DeriverName::Envelope] {
        agrees_around_the_optimum(wide, "A ⊑ F", deriver);
    }
    agrees_around_the_optimum(wide, "A ⊑ F ⊓ C ⊓ B", DeriverName::El);
    agrees_around_the_optimum("A ⊑ ∃r.B; B ⊑ C; ∃r.C ⊑ D; A ⊓ D ⊑ E", "A ⊑ E", DeriverName::Textbook);
    agrees_around_the_optimum(&crate::construct::counter(1).unwrap().text, "", DeriverName::Eli);
    agrees_around_the_optimum(include_str!("../examples/eli.dl"), "", DeriverName::Eli);
}

#[test]
fn the_step_budget_ends_a_hopeless_search() {
    let mut engine = engine(&crate::construct::doubling(30).text);
    assert_eq!(
        run(&mut engine, &Query::default(), Procedure::Pairs, 1_000_000_000, teach::STEP_BUDGET).is_within,
        None
    );
}
