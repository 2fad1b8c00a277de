//! DL against a small model finder and against EL, and on the cases that it is for.

use proptest::prelude::*;

use super::practice::{practise, step};
use super::small_models::has_small_countermodel;
use super::{engine, prove, query, random, seeded};
use crate::explain::classify::classify;
use crate::{Answer, DeriverName, MeasureName, Query, Status};

fn prove_in_dl(text: &str, goal: &str) -> Answer {
    let query = query(goal, MeasureName::TreeSize, DeriverName::Dl);
    engine(text).prove(&query).unwrap_or_else(|error| panic!("{error} for {goal} in\n{text}"))
}

/// A proof has passed the checker, and a certain refutation the model checker.
fn assert_sound(text: &str, goal: &str) -> Answer {
    let answer = prove_in_dl(text, goal);
    assert!(answer.status != Status::Proved || !has_small_countermodel(text, goal), "{goal} in\n{text}");
    answer
}

fn assert_decided(text: &str, goal: &str) {
    let answer = assert_sound(text, goal);
    assert!(answer.status == Status::Proved || answer.certain == Some(true), "{goal} in\n{text}\n{answer:?}");
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn each_goal_in_shoi_has_a_proof_or_a_countermodel(text in random::shoi_theory(), goal in random::shoi_goal()) {
        assert_decided(&text, &goal);
        assert_decided(&text, "A ⊑ B");
    }

    #[test]
    fn so_has_each_with_regular_chains(text in random::theory_with_chains(), goal in random::shoi_goal()) {
        assert_decided(&text, &goal);
    }

    #[test]
    fn counting_is_sound(text in random::counting_theory(), goal in random::counting_goal()) {
        prop_assert_ne!(assert_sound(&text, &goal).status, Status::Unknown);
    }

    #[test]
    fn dl_agrees_with_el(text in random::extended_theory(), goal in random::el_goal()) {
        let in_el = engine(&text).prove(&query(&goal, MeasureName::Depth, DeriverName::El)).unwrap();
        let in_dl = prove_in_dl(&text, &goal);
        if in_el.status != Status::Unknown && (in_dl.status == Status::Proved || in_dl.certain == Some(true)) {
            prop_assert_eq!(in_el.status, in_dl.status);
        }
    }

    #[test]
    fn the_hierarchy_has_what_has_a_proof(text in random::shoi_theory()) {
        let mut engine = engine(&text);
        engine.set_deriver(DeriverName::Dl);
        let mut subsumptions = engine.subsumptions().unwrap();
        let terms = &subsumptions.theory.terms;
        for class in terms.classes() {
            let supers = subsumptions.superclasses(class).unwrap();
            for other in terms.classes() {
                let goal = format!("{} ⊑ {}", terms.show_concept(class), terms.show_concept(other));
                let is_listed = supers.as_ref().is_none_or(|supers| supers.contains(&other));
                prop_assert_eq!(is_listed, prove_in_dl(&text, &goal).status == Status::Proved, "{}", goal);
            }
        }
    }
}

#[test]
fn the_model_finder_finds_what_is_small() {
    assert!(has_small_countermodel("A ⊑ ∃r.B ⊓ ∃r.¬B; a : A", "A ⊑ ≤1 r.⊤"));
}

#[test]
fn auto_goes_on_to_dl_where_el_cannot_tell() {
    for (text, goal, most) in [
        ("A ⊑ B ⊔ C; B ⊑ D; C ⊑ D", "A ⊑ D", 4),
        ("A ⊑ C; ¬A ⊑ C", "⊤ ⊑ C", 3),
        ("A ⊑ ∃r.B; disjoint(B, C)", "A ⊑ ∃r.¬C", 4),
        ("A ⊑ ∃r.(B ⊓ {a}) ⊓ ∃r.(C ⊓ {a})", "A ⊑ ∃r.(B ⊓ C)", 12),
        ("A ⊑ ∃r.∃s.C; r ∘ s ⊑ t; range(t, D)", "A ⊑ ∃r.∃s.D", 8),
        ("domain(r, {a}); range(r, {b}); (a, b) : s", "role r ⊑ s", 12),
        ("A ⊑ ∃r.B ⊓ ∃r.C ⊓ ∃r.D; disjoint(B, C, D)", "A ⊑ ≥3 r.⊤", 10),
        ("A ⊑ ∃r.B; inverseFunctional(r); B ⊑ ∃r⁻.C", "A ⊑ C", 12),
        ("role r ⊑ s⁻; symmetric(s)", "role r ⊑ s", 3),
    ] {
        let answer = prove(text, goal);
        assert_eq!((answer.status, &*answer.deriver), (Status::Proved, "dl"), "{goal} in {text}");
        assert!(answer.vertices.len() <= most, "{answer:#?}");
    }
    assert_eq!(prove("A ⊑ ∃r.{a}; ∃r.{a} ⊑ B", "A ⊑ B").deriver, "el");
}

#[test]
fn nothing_is_claimed_of_the_steps_that_are_not_listed() {
    let mut engine = engine("A ⊑ B ⊔ C; B ⊑ E; E ⊑ D; C ⊑ D");
    let query = Query::new("A ⊑ D");
    assert!(!engine.prove(&query).unwrap().optimal);
    assert_eq!(engine.prove(&Query { bound: "3".into(), ..query.clone() }).unwrap().status, Status::Unknown);
    assert!(engine.compare(&query).unwrap().pareto.is_empty());
    assert!(engine.prove(&Query::new("A ⊑ B ⊔ C")).unwrap().optimal);
}

#[test]
fn a_case_may_be_one_that_the_goal_assumes() {
    assert_decided("B ≡ ¬B", "C ⊓ B ⊑ ¬B");
}

#[test]
fn cases_join_again_before_the_next_split() {
    let answer = prove_in_dl("A ⊑ B ⊔ C; B ⊑ D; C ⊑ D; D ⊑ E ⊔ F; E ⊑ G; F ⊑ G", "A ⊑ G");
    let rules: Vec<&str> = answer.vertices.iter().filter_map(|vertex| vertex.rule.as_deref()).collect();
    assert_eq!(rules, ["Rcases", "Rcases", "R⊑"]);
}

#[test]
fn a_measure_chooses_among_proofs_from_other_axioms() {
    let mut engine = engine("A ⊑ B ⊔ C; B ⊑ G; C ⊑ G; A ⊑ P ⊔ Q ⊔ R; P ⊑ G; Q ⊑ G; R ⊑ G");
    let heavy = crate::Weight { target: crate::WeightTarget::Axiom, name: "B ⊑ G".into(), value: "9".into() };
    assert_eq!(engine.prove(&Query::new("A ⊑ G")).unwrap().vertices.len(), 4);
    let query = Query { measure: MeasureName::Custom, weights: vec![heavy], ..Query::new("A ⊑ G") };
    assert_eq!(engine.prove(&query).unwrap().vertices.len(), 5);
}

#[test]
fn with_counting_a_refutation_names_what_could_matter() {
    let answer = prove("A ⊑ ≥2 r.B; C ⊑ ≤1 s.⊤", "A ⊑ ≥3 r.B");
    assert_eq!((answer.status, answer.certain), (Status::NotEntailed, Some(false)));
    assert_eq!(answer.could_matter, ["A ⊑ ≥2 r.B"]);
}

#[test]
fn typed_text_beyond_el_is_classified() {
    let mut engine = engine("Pet ⊑ Cat ⊔ Dog; Cat ⊑ Furry; Dog ⊑ Furry");
    let hierarchy = classify(&mut engine.subsumptions().unwrap()).unwrap();
    let pet = hierarchy.classes.iter().find(|placement| placement.class == "Pet").unwrap();
    assert_eq!((&pet.parents[..], hierarchy.certain), (&["Furry".to_owned()][..], None));
}

#[test]
fn practice_takes_a_right_step_that_the_prover_did_not_take() {
    let moves = [step(0, "R⊑", &["A ⊑ B ⊔ C", "B ⊔ C ⊑ D"]), step(2, "Rcases", &["B ⊑ D", "C ⊑ D"])];
    let exercise = practise(&mut engine("A ⊑ B ⊔ C; B ⊑ D; C ⊑ D"), &Query::new("A ⊑ D"), &moves);
    assert!(exercise.judgement.is_solved, "{:?}", exercise.board);
}
