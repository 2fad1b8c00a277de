//! What users have stored must open in every later release. The fixtures are never to be changed.

use std::time::Duration;

use super::engine;
use crate::document::{Algorithm, Document, Reading, Tab};
use crate::engine::{Weight, WeightTarget};
use crate::logic::NameStyle;
use crate::measure::Combine;
use crate::read::foreign::saved_proof;
use crate::teach::practice::Move;
use crate::{DeriverName, MeasureName, Query};

fn everything() -> Document {
    let query = Query {
        measure: MeasureName::Custom,
        deriver: DeriverName::El,
        bound: "7/2".into(),
        time_limit: Some(Duration::from_millis(2500)),
        combine: Combine::Max,
        weights: vec![Weight { target: WeightTarget::Rule, name: "R⊑".into(), value: "1/2".into() }],
        known: vec!["A ⊑ B".into()],
        known_names: vec!["B".into()],
        ..Query::new("A ⊑ B ⊓ ∃r.A")
    };
    Document {
        text: "A ⊑ B\nB ⊑ ∃r.A".into(),
        query,
        tab: Tab::Practice,
        reading: Reading::English,
        algorithm: Algorithm::Pairs,
        compares_calculi: true,
        fold_runs: true,
        names: NameStyle::Short,
        practice: vec![super::practice::step(0, "R⊓⁺", &["A ⊑ B", "A ⊑ ∃r.A"])],
        ..Document::default()
    }
}

#[test]
fn version_1_opens() {
    assert_eq!(
        Document::from_fragment(include_str!("../../tests/fixtures/stored/link-v1.txt").trim()),
        Ok(everything())
    );
    assert_eq!(Document::from_stored(include_str!("../../tests/fixtures/stored/state-v1.json")), Some(everything()));
    let proof = saved_proof("proof", include_str!("../../tests/fixtures/stored/proof-v1.json")).unwrap();
    assert_eq!(crate::explain::fault_in(&mut engine(&everything().text), &proof), Ok(None));
}

#[test]
fn what_is_written_reads_back() {
    let document = everything();
    assert_eq!(Document::from_fragment(&document.to_fragment().unwrap()).as_ref(), Ok(&document));
    let file = Document::from_text(&document.to_text());
    assert_eq!((file.text, file.query.goal), (document.text, document.query.goal));
}

#[test]
fn a_bad_link_says_what_is_wrong() {
    use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
    let link = everything().to_fragment().unwrap();
    let bomb = format!(
        "v1.{}",
        BASE64_URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(&vec![b' '; 2 << 20], 6))
    );
    for (fragment, cause) in [
        (&link[..link.len() - 8], "damaged"),
        ("top", "damaged"),
        ("v2.AAAA", "newer version"),
        (&bomb, "limit of 1 MB"),
    ] {
        assert!(Document::from_fragment(fragment).unwrap_err().message.contains(cause), "{cause}");
    }
}

#[test]
fn work_gives_way_only_to_a_later_state_of_itself() {
    let work = |goal: &str, rules: &str| {
        let practice = rules.chars().map(|rule| Move { rule: rule.into(), ..Move::default() }).collect();
        Document { text: "A ⊑ B".into(), query: Query::new(goal), practice, ..Document::default() }
    };
    for (goal, rules, expected) in [
        ("A ⊑ C", "abcd", true),
        ("A⊑C", "ab", true),
        ("A ⊑ C", "abx", true),
        ("A ⊑ C", "", false),
        ("A ⊑ C", "xbc", false),
        ("A ⊑ D", "abc", false),
    ] {
        assert_eq!(work(goal, rules).supersedes(&work("A ⊑ C", "abc")), expected, "{goal} {rules}");
    }
    let with_switch = Document { switched_off: vec!["SubClassOf(<urn:A> <urn:B>)".into()], ..work("", "") };
    assert!(with_switch.supersedes(&work("A ⊑ C", "")) && !work("", "").supersedes(&with_switch));
}
