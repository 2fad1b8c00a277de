use proptest::prelude::*;

use super::{engine, query, random, seeded};
use crate::teach::{self, Move};
use crate::{DeriverName, MeasureName, Query};

fn step(at: usize, rule: &str, premises: &[&str]) -> Move {
    Move { at, rule: rule.into(), premises: premises.iter().map(|&premise| premise.into()).collect() }
}

#[test]
fn each_kind_of_wrong_step_is_explained() {
    let mut engine = engine("A ⊑ B; B ⊑ C; C ⊑ B; C ⊑ D; E ⊑ D");
    let cases = [
        (vec![step(0, "R∃", &["A ⊑ C", "C ⊑ D"])], "but by R⊑"),
        (vec![step(0, "R⊓⁺", &["A ⊑ B"])], "cannot give this sentence"),
        (vec![step(0, "R⊑", &["A ⊑ B", "B ⊑ D"])], "must be an axiom"),
        (vec![step(0, "R⊑", &["A ⊑ E", "E ⊑ D"])], "A ⊑ E has no proof"),
        (vec![step(0, "R⊓⁻", &["A ⊑ D ⊓ B"])], "sound, but"),
        (vec![step(0, "R⊑", &["A ⊑"])], "expected a concept"),
        (vec![step(0, "R⊑", &["A ⊑ D"])], "premise of itself"),
        (vec![step(0, "R⊑", &["C ⊑ D", "A ⊑ C"]), step(2, "R0", &[])], "not open"),
    ];
    for (moves, explanation) in cases {
        let exercise = teach::practise(&mut engine, &Query::new("A ⊑ D"), &moves).unwrap();
        assert!(
            exercise.mistake.as_ref().is_some_and(|mistake| mistake.contains(explanation)),
            "{:?}",
            exercise.mistake
        );
        assert_eq!(exercise.accepted, moves.len() - 1);
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn following_the_hints_finishes_a_proof(el in random::extended_theory(), eli in random::eli_theory(), plain in random::el_theory(), envelope in random::envelope_theory(), goal in random::el_goal()) {
        for (text, deriver) in [(el, DeriverName::El), (eli, DeriverName::Eli), (plain, DeriverName::Textbook), (envelope, DeriverName::Envelope)] {
            let mut engine = engine(&text);
            let query = query(&goal, MeasureName::TreeSize, deriver);
            let mut moves = Vec::new();
            let optimum = engine.prove(&query).unwrap();
            while !optimum.vertices.is_empty() {
                let exercise = teach::practise(&mut engine, &query, &moves).unwrap();
                prop_assert_eq!(exercise.mistake, None);
                match exercise.finished {
                    Some(own) => {
                        prop_assert_eq!(own.goal, optimum.goal);
                        break;
                    }
                    None => moves.push(exercise.tasks[0].hint.clone()),
                }
            }
        }
    }
}

#[test]
fn a_step_stays_when_its_conclusion_becomes_an_axiom() {
    let moves = [step(0, "R⊓⁺", &["A ⊑ B", "A ⊑ ∃r.A"]), step(2, "R⊑", &["A ⊑ B", "B ⊑ ∃r.A"])];
    let exercise =
        teach::practise(&mut engine("A ⊑ B; B ⊑ ∃r.A; A ⊑ ∃r.A ⊓ B"), &Query::new("A ⊑ B ⊓ ∃r.A"), &moves).unwrap();
    assert_eq!(exercise.mistake, None);
    assert_eq!(exercise.finished.unwrap().value(MeasureName::TreeSize), "5");
}

#[test]
fn a_move_is_refused_if_it_cuts_off_a_sentence_that_an_earlier_move_needs() {
    let mut engine = engine("A ⊑ M; M ⊑ P; M ⊑ X; X ⊑ Y; Y ⊑ P; P ⊑ X");
    let query = Query::new("A ⊑ P ⊓ X");
    let moves = [
        step(0, "R⊓⁺", &["A ⊑ P", "A ⊑ X"]),
        step(1, "R⊑", &["A ⊑ Y", "Y ⊑ P"]),
        // A ⊑ P has a proof by way of M, but the draft's rests on A ⊑ Y, which needs A ⊑ X.
        step(2, "R⊑", &["A ⊑ P", "P ⊑ X"]),
    ];
    let exercise = teach::practise(&mut engine, &query, &moves).unwrap();
    assert_eq!(exercise.accepted, 2);
    assert!(exercise.mistake.unwrap().starts_with("That is a dead end: A ⊑ P"));
    assert!(exercise.tasks.iter().any(|task| task.hint == step(2, "R⊑", &["A ⊑ M", "M ⊑ X"])));
}

#[test]
fn the_textbook_s_steps_are_accepted_with_fresh_names_or_with_their_concepts() {
    let mut engine = engine(include_str!("../examples/textbook.dl"));
    let query = query("", MeasureName::TreeSize, DeriverName::Textbook);
    for [outer, inner] in [["X1", "X2"], ["∃locatedIn.∃partOf.Heart", "∃partOf.Heart"]] {
        let moves = [
            step(
                0,
                "CR4",
                &[
                    "Pericarditis ⊑ Disease",
                    &format!("Pericarditis ⊑ {outer}"),
                    &format!("Disease ⊓ {outer} ⊑ HeartDisease"),
                ],
            ),
            step(
                2,
                "CR5",
                &[
                    "Pericarditis ⊑ ∃locatedIn.Pericardium",
                    &format!("Pericardium ⊑ {inner}"),
                    &format!("∃locatedIn.{inner} ⊑ {outer}"),
                ],
            ),
        ];
        let exercise = teach::practise(&mut engine, &query, &moves).unwrap();
        assert_eq!((exercise.accepted, exercise.mistake), (2, None));
        assert_eq!(exercise.legend.len(), 2);
    }
}
