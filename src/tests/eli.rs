use std::time::Duration;

use proptest::prelude::*;

use super::{engine, prove, query, random, seeded};
use crate::read::foreign::saved_proof;
use crate::{DeriverName, MeasureName, Query, Status};

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn normalised_proofs_pass_the_check_of_saved_proofs(text in random::eli_theory(), goal in random::eli_goal()) {
        let mut engine = engine(&text);
        let answer = engine.prove(&query(&goal, MeasureName::TreeSize, DeriverName::Eli)).unwrap();
        if answer.status == Status::Proved {
            let saved = saved_proof("proof", &serde_json::to_string(&answer).unwrap()).unwrap();
            prop_assert_eq!(crate::explain::fault_in(&mut engine, &saved).unwrap(), None);
        }
    }
}

#[test]
fn a_chain_is_proved_by_halves() {
    let chain: String = (0..16).map(|link| format!("A{link} ⊑ A{}\n", link + 1)).collect();
    let depth = |deriver| {
        engine(&chain)
            .prove(&query("A0 ⊑ A16", MeasureName::Depth, deriver))
            .unwrap()
            .value(MeasureName::Depth)
            .to_owned()
    };
    assert_eq!([depth(DeriverName::El), depth(DeriverName::Eli)], ["15", "4"]);
}

#[test]
fn helpers_are_displayed_as_their_concepts_and_marked() {
    let answer = prove("A ⊑ ∃r⁻.B; ∃r⁻.B ⊑ C", "A ⊑ C");
    let way_back = answer.vertices.iter().find(|vertex| vertex.rule.as_deref() == Some("Ndef")).unwrap();
    assert_eq!((way_back.sentence.as_str(), &way_back.helpers[..]), ("B ⊑ ∀r.∃r⁻.B", &[(7, 12)][..]));
}

#[test]
fn what_eli_lacks_is_named() {
    for (text, name) in [
        ("r ∘ s ⊑ t", "role chains"),
        ("A ⊑ ⊥", "⊥"),
        ("∀r.A ⊑ B", "∀ on the left"),
        ("a : A", "individuals"),
        ("disjoint(A, B)", "disjointness"),
    ] {
        let query = Query { deriver: DeriverName::Eli, ..Query::new("A ⊑ B") };
        let error = engine(&format!("A ⊑ ∃r⁻.B\n{text}")).prove(&query).unwrap_err();
        assert!(error.message.contains(name), "{error}");
        assert_eq!(error.place.unwrap().line, 2);
    }
}

#[test]
fn a_blow_up_yields_a_proof_that_is_not_called_optimal() {
    let universals: String = (0..40).map(|index| format!("A ⊑ ∀r.C{index}\n")).collect();
    let query = Query { time_limit: Some(Duration::from_secs(1)), ..Query::new("A ⊑ D") };
    let answer = engine(&format!("{universals}A ⊑ ∃r.B\nC1 ⊓ C2 ⊑ ∀r⁻.D")).prove(&query).unwrap();
    assert_eq!((answer.status, answer.optimal, answer.reason.is_some()), (Status::Proved, false, true));
}
