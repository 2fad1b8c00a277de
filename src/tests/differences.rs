//! How two proofs differ.

use std::cmp::Ordering;

use super::engine;
use crate::explain::difference::{Standing, overlap, standings, trade};
use crate::numerals::compare_values;
use crate::{Answer, MeasureName, Query};

fn campus() -> [Answer; 2] {
    let proofs = engine(include_str!("../examples/campus.dl")).compare(&Query::default()).unwrap().proofs;
    let best_for = |measure| proofs.iter().find(|proof| proof.measure == measure).unwrap().clone();
    [MeasureName::TreeSize, MeasureName::WeightedTreeSize].map(best_for)
}

#[test]
fn sentences_are_compared_and_not_steps() {
    let [short, light] = campus();
    assert_eq!(overlap(&short, &light), "14 sentences in common, 2 of its own");
    assert_eq!(overlap(&light, &short), "14 sentences in common, 4 of its own");
    let standings = standings(&short, &light);
    let standing = |sentence: &str| standings[short.vertices.iter().position(|own| own.sentence == sentence).unwrap()];
    assert_eq!(standing("DoctoralCandidate ⊑ Student"), Standing::Same);
    assert_eq!(standing("DoctoralCandidate ⊑ LibraryMember"), Standing::SameStep);
    assert_eq!(standing("Professor ⊑ Employee"), Standing::OtherStep);
    assert_eq!(standing("Professor ⊑ ∃holds.Chair ⊓ ∃teaches.Course ⊓ ∃memberOf.Faculty"), Standing::Own);
}

#[test]
fn a_sentence_says_what_a_proof_wins_and_pays() {
    let [short, light] = campus();
    assert_eq!(
        trade(&short, &light),
        "wins on depth (6 vs 7), tree size (19 vs 21) and size (16 vs 18), \
         and pays in weighted depth (41 vs 37) and weighted tree size (117 vs 103)"
    );
    assert_eq!(trade(&short, &short), "ties in every measure");
}

#[test]
fn values_are_compared_exactly() {
    let huge = "9".repeat(40);
    assert_eq!(compare_values(&format!("{huge}8"), &format!("{huge}9")), Ordering::Less);
    assert_eq!(compare_values(&format!("{huge}9/7"), &format!("{huge}8/7")), Ordering::Greater);
    assert_eq!(compare_values("7/2", "3.5"), Ordering::Equal);
    assert_eq!(compare_values("10", "9.585"), Ordering::Greater);
}
