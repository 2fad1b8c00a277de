//! What Practice says of a move that lacks one step, and the letters of its schemas.

use super::practice::{forwards, practise, step};
use super::{engine, query};
use crate::DeriverName::{self, Dl, El, Eli, Envelope, Textbook};
use crate::calculus::{CALCULI, Lettering, schema};
use crate::teach::practice::{Attempt, Board, Examiner, Move, Task};
use crate::{MeasureName, Query};

fn board(text: &str, goal: &str, deriver: DeriverName, moves: &[Move]) -> Board {
    practise(&mut engine(text), &query(goal, MeasureName::TreeSize, deriver), moves).board.unwrap()
}

fn assert_advice(text: &str, goal: &str, deriver: DeriverName, moves: &[Move], advice: &str) -> String {
    let board = board(text, goal, deriver, moves);
    let said = board.mistake.unwrap_or_else(|| panic!("{moves:?} is accepted by {deriver:?}")).text;
    assert!(board.accepted + 1 == moves.len() && said.contains(advice), "{deriver:?}: {said}");
    said
}

#[test]
fn a_goal_that_needs_ngoal_is_pointed_to_it() {
    const TEXT: &str = "A ⊑ B; A ⊑ C; D ⊑ A";
    let premises = ["A ⊑ B", "A ⊑ C", "B ⊓ C ⊑ B ⊓ C"];
    for (deriver, rule) in [(Textbook, "CR4"), (Envelope, "CR2")] {
        let advice = format!("your {rule} gives A ⊑ X₁, and then Ngoal gives A ⊑ B ⊓ C from A ⊑ X₁.");
        let said = assert_advice(TEXT, "A ⊑ B ⊓ C", deriver, &[step(0, rule, &premises)], &advice);
        assert!(!said.contains("Nax"), "{said}");
        let followed = [step(0, "Ngoal", &["A ⊑ X₁"]), step(1, rule, &premises)];
        assert_eq!(board(TEXT, "A ⊑ B ⊓ C", deriver, &followed).accepted, 2);

        let again = forwards("A ⊑ B ⊓ C", rule, &premises);
        assert_advice(TEXT, "A ⊑ B ⊓ C", deriver, std::slice::from_ref(&again), "Ndef gives B ⊓ C ⊑ X₁, and your");
        assert_advice(
            TEXT,
            "A ⊑ B ⊓ C",
            deriver,
            &[forwards("B ⊓ C ⊑ X₁", "Ndef", &[]), again.clone(), again],
            &advice,
        );
    }
    let moves = [step(0, "CR3", &["D ⊑ A", "A ⊑ B ⊓ C"])];
    assert_advice("A ⊑ B ⊓ C; D ⊑ A", "D ⊑ B ⊓ C", Textbook, &moves, "the goal is D ⊑ X₁. Ngoal gives the goal");
    let moves = [step(0, "CR3", &["A ⊓ E ⊑ A", "A ⊑ B"])];
    assert_advice("A ⊑ B; E ⊑ E", "A ⊓ E ⊑ B", Textbook, &moves, "Ngoal gives A ⊓ E ⊑ B from X₁ ⊑ B");
}

#[test]
fn an_equivalence_is_pointed_to_the_rule_that_takes_it_apart() {
    let advice = "R≡⁻ gives B ⊑ C from B ≡ C, and your";
    for (deriver, rule) in [(El, "R⊑"), (Textbook, "CR3"), (Envelope, "CR1"), (Eli, "CR2")] {
        for wrong in [step(0, rule, &["A ⊑ B", "B ≡ C"]), forwards("A ⊑ C", rule, &["A ⊑ B", "B ≡ C"])] {
            assert_advice("A ⊑ B; B ≡ C", "A ⊑ C", deriver, &[wrong], advice);
        }
    }
    let moves = [step(0, "R⊑", &["A ≡ B", "B ≡ C"])];
    assert_advice(
        "A ≡ B; B ≡ C",
        "A ⊑ C",
        El,
        &moves,
        "R⊑ takes no equivalence, but R≡⁻ gives each direction of A ≡ B.",
    );
}

#[test]
fn the_step_before_or_after_a_move_is_named() {
    const TEXT: &str = "A ⊑ B ⊓ ∃r.E; B ⊑ C; C ⊑ D; E ⊑ F; G ⊑ ∃r.E; ∃r.F ⊑ H";
    for (deriver, goal, wrong, advice) in [
        (El, "A ⊑ C", step(0, "R⊑", &["A ⊑ B ⊓ ∃r.E", "B ⊑ C"]), "R⊓⁻ gives A ⊑ B from A ⊑ B ⊓ ∃r.E, and your R⊑"),
        (El, "A ⊑ C", step(0, "R⊑", &["B ⊑ C"]), "R⊓⁻ gives A ⊑ B from A ⊑ B ⊓ ∃r.E, and your R⊑"),
        (El, "A ⊑ C", forwards("A ⊑ C", "R⊑", &["A ⊑ B", "B ⊑ C"]), "R⊓⁻ gives A ⊑ B from"),
        (El, "G ⊑ H", step(0, "R∃", &["G ⊑ ∃r.E", "E ⊑ F"]), "your R∃ gives G ⊑ ∃r.F, and then R⊑ gives G ⊑ H from"),
        (Textbook, "A ⊑ C", step(0, "CR3", &["A ⊑ B ⊓ ∃r.E", "B ⊑ C"]), "Nax gives A ⊑ B from A ⊑ B ⊓ ∃r.E"),
        (Textbook, "A ⊑ C", forwards("A ⊑ C", "CR3", &["A ⊑ B", "B ⊑ C"]), "Nax gives A ⊑ B from A ⊑ B ⊓ ∃r.E"),
        (Dl, "A ⊑ D", forwards("A ⊑ D", "R⊑", &["B ⊑ C", "C ⊑ D"]), "One more step is needed"),
    ] {
        assert_advice(TEXT, goal, deriver, &[wrong], advice);
    }
}

#[test]
fn without_hints_no_further_axiom_is_named() {
    let task = Task { query: Query::new("A ⊑ D"), allows_hints: false, ..Task::default() };
    for (premises, names_step) in [(&["A ⊑ B", "C ≡ D"][..], false), (&["A ⊑ C", "C ≡ D"], true), (&["C ⊑ D"], false)]
    {
        let attempt = Attempt { moves: vec![step(0, "R⊑", premises)], ..Attempt::default() };
        let mut engine = engine("A ⊑ B; B ⊑ C; C ≡ D");
        let board = Examiner::new(&mut engine, &task).unwrap().exercise(&attempt).unwrap().board.unwrap();
        assert_eq!(board.mistake.unwrap().text.contains("One more step"), names_step, "{premises:?}");
    }
}

#[test]
fn practice_opens_on_a_rule_with_premises() {
    for (deriver, rule) in [(El, "R⊑"), (Textbook, "CR3"), (Envelope, "CR1"), (Eli, "CR2"), (Dl, "R⊑")] {
        let board = board("A ⊑ B", "A ⊑ A", deriver, &[]);
        assert_eq!(board.rules[board.first_rule], rule);
    }
}

#[test]
fn the_letters_of_a_schema_are_no_names_of_the_theory() {
    assert_eq!(board("Cat ⊑ ∃eats.Dog", "Cat ⊑ ⊤", El, &[]).lettering, Lettering::default());
    let lettering = board("A ⊑ B ⊓ ∃r.C; C ⊑ D; a : Q1", "A ⊑ B", El, &[]).lettering;
    let wording = |rule| lettering.apply(schema("el", rule).unwrap().wording);
    assert_eq!(lettering.apply("C ⊑ ∃r.D₁"), "P ⊑ ∃u.R₁");
    assert_eq!(wording("R∃"), "Every P has a u-successor in R, and every R is an S, so that successor is in S.");
    assert_eq!(wording("R{}"), "The only P that there can be is t, and t is an S.");
    assert_eq!(wording("Rran⊑"), "A role inherits the range of a role that includes it.");

    // A schema with a letter that `Lettering` does not know of would keep it.
    let all = "A B C D E K L M a b p r s w";
    let lettering = Lettering::avoiding([all]);
    for schema in CALCULI.iter().flat_map(|calculus| calculus.schemas) {
        for sentence in schema.premises.iter().chain([&schema.conclusion]) {
            let changed = lettering.apply(sentence);
            let words =
                |text: &str| text.split(|c: char| !c.is_ascii_alphabetic()).map(String::from).collect::<Vec<_>>();
            let is_kept = |word: &String| word.len() == 1 && !"Unm".contains(word) && words(sentence).contains(word);
            assert!(!words(&changed).iter().any(is_kept), "{changed}");
        }
    }
}
