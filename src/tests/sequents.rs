//! The textbook and envelope calculi on theories that are not in normal form, and what a lecture shows of them.

use proptest::prelude::*;

use super::{engine, query, random, seeded};
use crate::DeriverName::{self, El, Eli, Envelope, Textbook};
use crate::read::foreign::saved_proof;
use crate::teach::normal_form::{Outcome, normal_form};
use crate::teach::table::{Table, table};
use crate::{Answer, MeasureName, Query, Status, explain};

const HEART: &str = include_str!("../examples/textbook.dl");

fn ask(goal: &str, deriver: DeriverName) -> Query {
    query(goal, MeasureName::TreeSize, deriver)
}

/// In one engine, so that what a calculus leaves behind for the next would show.
fn assert_all_agree(text: &str, goal: &str, derivers: &[DeriverName]) {
    let mut used = engine(text);
    for goal in [goal, "A ⊑ B", "C ⊑ D"] {
        let expected = engine(text).prove(&ask(goal, El)).unwrap().status;
        for &deriver in derivers {
            let answer = used.prove(&ask(goal, deriver)).unwrap();
            assert_eq!(answer.status, expected, "{deriver:?} on {goal} in\n{text}");
            assert_eq!(answer.vertices, engine(text).prove(&ask(goal, deriver)).unwrap().vertices);
            if expected == Status::Proved {
                let saved = saved_proof("proof", &serde_json::to_string(&answer).unwrap()).unwrap();
                assert_eq!(explain::fault_in(&mut engine(text), &saved).unwrap(), None, "{goal} in\n{text}");
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn all_calculi_agree_on_el(text in random::el_theory(), goal in random::el_axiom()) {
        assert_all_agree(&text, &goal, &[Textbook, El, Envelope, Eli]);
    }

    #[test]
    fn the_envelope_agrees_with_el_on_roles_and_bottom(text in random::envelope_theory(), goal in random::el_axiom()) {
        assert_all_agree(&text, &goal, &[Envelope, El]);
    }

    #[test]
    fn the_table_has_just_the_entailed_subsumers_each_with_an_optimal_proof(text in random::el_theory()) {
        let mut engine = engine(&text);
        for deriver in [Textbook, Envelope] {
            let table = table(&mut engine, &ask("", deriver)).unwrap();
            for row in table.rows.iter().filter(|row| !row.name.starts_with('X')) {
                for name in ["A", "B", "C", "D"].into_iter().filter(|name| text.contains(name)) {
                    let answer = engine.prove(&ask(&format!("{} ⊑ {name}", row.name), deriver)).unwrap();
                    let entry = row.entries.iter().find(|entry| entry.right_side == name);
                    let own = entry.map(|entry| tree_size(&table, entry.vertex).to_string()).unwrap_or_default();
                    prop_assert_eq!(own, answer.value(MeasureName::TreeSize), "{} ⊑ {}", row.name, name);
                }
            }
        }
    }
}

fn tree_size(table: &Table, vertex: usize) -> u64 {
    1 + table.vertices[vertex].premises.iter().map(|&premise| tree_size(table, premise)).sum::<u64>()
}

#[test]
fn the_table_grows_by_one_entry_a_step_and_never_before_its_premises() {
    let table = table(&mut engine(HEART), &ask("", Textbook)).unwrap();
    let entries = || table.rows.iter().flat_map(|row| &row.entries);
    for (position, &vertex) in (1..).zip(&table.additions) {
        let added: Vec<usize> = entries().filter(|entry| entry.since == position).map(|entry| entry.vertex).collect();
        assert_eq!(added, [vertex]);
        let premises = &table.vertices[vertex].premises;
        assert!(entries().filter(|entry| premises.contains(&entry.vertex)).all(|entry| entry.since < position));
    }
    let last = *table.additions.last().unwrap();
    assert_eq!(table.proof_of(last).last().unwrap().sentence, "Pericarditis ⊑ HeartDisease");
    assert!(table.narrate(Some(last)).ends_with("CR4 gives Pericarditis ⊑ HeartDisease."));
}

#[test]
fn the_normal_form_names_each_helper_and_says_what_it_stands_for() {
    let form = normal_form(&mut engine(HEART), &ask("", Textbook)).unwrap();
    let becomes = |sentences: &[&str]| Outcome::Becomes(sentences.iter().map(ToString::to_string).collect());
    assert_eq!(
        form.axioms[0].outcome,
        becomes(&["Pericarditis ⊑ Inflammation", "Pericarditis ⊑ ∃locatedIn.Pericardium"])
    );
    assert_eq!(form.axioms[2].outcome, Outcome::AlreadyNormal);
    assert_eq!(form.axioms[3].outcome, becomes(&["Disease ⊓ X₁ ⊑ HeartDisease"]));
    let definitions: Vec<[&str; 3]> =
        form.definitions.iter().map(|own| [&*own.fresh.name, &own.fresh.meaning, &own.sentences[0]]).collect();
    assert_eq!(
        definitions,
        [["X₁", "∃locatedIn.∃partOf.Heart", "∃locatedIn.X₂ ⊑ X₁"], ["X₂", "∃partOf.Heart", "∃partOf.Heart ⊑ X₂"]]
    );
}

#[test]
fn the_normal_form_and_the_table_choose_a_calculus_that_has_them() {
    let roles = "Ontology(SubClassOf(<urn:A> <urn:B>) SubObjectPropertyOf(<urn:r> <urn:s>))";
    for chosen in [DeriverName::Auto, El, Eli, DeriverName::Dl] {
        let file = crate::Engine::from_files([("file".to_owned(), roles.into())]).unwrap();
        for (mut engine, used) in [(engine(HEART), Textbook), (engine("A ⊑ ⊥"), Envelope), (file, Envelope)] {
            let form = normal_form(&mut engine, &ask("", chosen)).unwrap();
            assert_eq!(form.deriver, used);
            assert_eq!(form, normal_form(&mut engine, &ask("", used)).unwrap());
            assert_eq!(table(&mut engine, &ask("", chosen)).unwrap(), table(&mut engine, &ask("", used)).unwrap());
        }
        let error = table(&mut engine("A ⊑ B\nA ⊑ ∃r⁻.B"), &ask("", chosen)).unwrap_err();
        assert!(
            error.message.ends_with("a normal form, and even the envelope calculus has no inverse roles"),
            "{error}"
        );
        assert_eq!(error.place.unwrap().line, 2);
        assert!(table(&mut engine(HEART), &ask("A ⊑", chosen)).unwrap_err().message.starts_with("expected"));
    }
}

#[test]
fn a_fresh_name_is_none_of_the_theory() {
    let form = normal_form(&mut engine("X₁ ⊑ ∃r.∃s.X₂"), &ask("", Envelope)).unwrap();
    assert!(!["X₁", "X₂"].contains(&&*form.definitions[0].fresh.name), "{form:?}");
}

#[test]
fn what_a_calculus_lacks_is_named_with_one_that_has_it() {
    for (deriver, text, lacks, has) in [
        (Textbook, "r ∘ s ⊑ t", "role chains", "Envelope"),
        (Textbook, "A ⊑ ⊥", "⊥", "Envelope"),
        (Textbook, "A ⊑ ∃r⁻.B", "inverse", "ELI"),
        (Envelope, "a : A", "assertions", "EL"),
        (Envelope, "range(r, A)", "range", "EL"),
    ] {
        let error = engine(&format!("A ⊑ B\n{text}")).prove(&ask("A ⊑ B", deriver)).unwrap_err();
        assert!(error.message.contains(lacks) && error.hint.as_ref().unwrap().contains(has), "{error:?}");
        assert_eq!(error.place.unwrap().line, 2);
    }
}

#[test]
fn each_cell_of_a_survey_is_what_prove_finds() {
    let mut engine = engine(HEART);
    let survey = explain::survey(&mut engine, &Query::default(), &mut |_| {}).unwrap();
    assert_eq!(
        survey.calculi.iter().map(|row| row.deriver).collect::<Vec<_>>(),
        [El, Textbook, Envelope, Eli, DeriverName::Dl]
    );
    for row in &survey.calculi {
        for &measure in &survey.measures {
            let figures = |answer: &Answer| (answer.optimal, answer.value(measure).to_owned());
            let own = engine.prove(&query("", measure, row.deriver)).unwrap();
            assert_eq!(figures(row.proof_for(measure).unwrap()), figures(&own));
        }
    }
}
