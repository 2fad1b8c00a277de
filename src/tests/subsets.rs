//! Justifications, repairs and roots against brute force over the subsets of a theory.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::{engine, query, random, seeded};
use crate::explain::report::{self, Style};
use crate::explain::{self, Proofs, SetKind, Sets};
use crate::{DeriverName, MeasureName, Query, Status};

const MOST_AXIOMS: usize = 6;

/// A set of axioms has a bit for each of their lines.
type Family = BTreeSet<u32>;

/// Each once, as the engine reads them.
fn distinct_axioms(text: &str) -> Vec<String> {
    let engine = engine(text);
    engine.theory().axioms.keys().take(MOST_AXIOMS).map(|axiom| engine.theory().terms.show(axiom)).collect()
}

/// By subset.
fn entailments(axioms: &[String], goal: &str, deriver: DeriverName) -> Vec<bool> {
    let entails = |subset: u32| {
        let lines: Vec<&str> =
            (0..axioms.len()).filter(|line| subset >> line & 1 == 1).map(|line| &*axioms[line]).collect();
        engine(&lines.join("\n")).prove(&query(goal, MeasureName::Depth, deriver)).unwrap().status == Status::Proved
    };
    (0..1 << axioms.len()).map(entails).collect()
}

fn minimal(count: usize, holds: impl Fn(u32) -> bool) -> Family {
    (0..count as u32)
        .filter(|&set| holds(set) && (0..32).all(|bit| set >> bit & 1 == 0 || !holds(set ^ 1 << bit)))
        .collect()
}

fn list(text: &str, goal: &str, deriver: DeriverName, kind: SetKind, limit: usize) -> Sets {
    explain::minimal_sets(&mut engine(text), &query(goal, MeasureName::Depth, deriver), kind, limit, &mut |_, _| {})
        .unwrap()
}

fn agrees_with_brute_force(text: &str, goal: &str, deriver: DeriverName) {
    let axioms = distinct_axioms(text);
    let text = axioms.join("\n");
    if list(&text, goal, deriver, SetKind::Repairs, 1).status != Status::Proved {
        return;
    }
    let entails = entailments(&axioms, goal, deriver);
    let justifications = minimal(entails.len(), |set| entails[set as usize]);
    let repairs = minimal(entails.len(), |set| !entails[entails.len() - 1 - set as usize]);
    let common = justifications.iter().fold(u32::MAX, |common, set| common & set);
    for (kind, expected) in [(SetKind::Justifications, justifications), (SetKind::Repairs, repairs)] {
        let found = list(&text, goal, deriver, kind, usize::MAX);
        let bits =
            |set: &Vec<usize>| set.iter().map(|&axiom| 1 << (found.axioms[axiom].line.unwrap() - 1)).sum::<u32>();
        assert_eq!(found.sets.iter().map(bits).collect::<Family>(), expected, "{kind:?} of {goal} in\n{text}");
        assert!(found.complete && found.sets.len() == expected.len() && found.sets.is_sorted_by_key(Vec::len));
        assert_eq!(bits(&found.common), common);
    }
}

fn dense_theory() -> BoxedStrategy<String> {
    let n = random::name;
    let axiom = prop_oneof![
        4 => (n(), n()).prop_map(|(a, b)| format!("{a} ⊑ {b}")),
        1 => (n(), n()).prop_map(|(a, b)| format!("{a} ⊑ ∃r.{b}")),
        1 => (n(), n()).prop_map(|(a, b)| format!("∃r.{a} ⊑ {b}")),
        1 => (n(), n(), n()).prop_map(|(a, b, c)| format!("{a} ≡ {b} ⊓ {c}")),
    ];
    prop::collection::vec(axiom, 6..9).prop_map(|axioms| axioms.join("\n")).boxed()
}

/// Successors, and what the role axioms make of them.
fn theory_of_paths() -> BoxedStrategy<String> {
    let n = random::name;
    let r = || prop::sample::select(&["r", "s"][..]);
    let about_roles = prop_oneof![
        1 => (r(), r()).prop_map(|(a, b)| format!("role {a} ⊑ {b}")),
        2 => (r(), r(), r()).prop_map(|(a, b, c)| format!("{a} ∘ {b} ⊑ {c}")),
        1 => r().prop_map(|a| format!("transitive({a})")),
        1 => r().prop_map(|a| format!("reflexive({a})")),
        1 => (r(), n()).prop_map(|(a, b)| format!("range({a}, {b})")),
        1 => (r(), n()).prop_map(|(a, b)| format!("domain({a}, {b})")),
    ];
    let about_classes = prop_oneof![
        3 => (n(), r(), n()).prop_map(|(a, b, c)| format!("{a} ⊑ ∃{b}.{c}")),
        1 => (n(), n(), r(), n()).prop_map(|(a, b, c, d)| format!("{a} ≡ {b} ⊓ ∃{c}.{d}")),
    ];
    let parts = (prop::collection::vec(about_roles, 3), prop::collection::vec(about_classes, 3));
    parts.prop_map(|(roles, classes)| [roles, classes].concat().join("\n")).boxed()
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn each_calculus_lists_the_minimal_sets(text in dense_theory()) {
        for &deriver in DeriverName::ALL {
            agrees_with_brute_force(&text, "A ⊑ B", deriver);
        }
    }

    #[test]
    fn so_they_do_with_their_further_constructs(el in random::extended_theory(), eli in random::eli_theory(), dl in random::shoi_theory()) {
        for goal in ["A ⊑ B", "B ⊑ C", "C ⊑ ∃r.⊤"] {
            agrees_with_brute_force(&el, goal, DeriverName::El);
            agrees_with_brute_force(&eli, goal, DeriverName::Eli);
            agrees_with_brute_force(&dl, goal, DeriverName::Dl);
        }
    }

    #[test]
    fn so_does_el_along_paths(text in theory_of_paths()) {
        for sub in ["A", "B"] {
            for sup in ["C", "∃r.C", "∃s.D", "∃r.∃s.⊤"] {
                agrees_with_brute_force(&text, &format!("{sub} ⊑ {sup}"), DeriverName::El);
            }
        }
    }

    #[test]
    fn the_roots_and_the_counts_are_as_defined(text in dense_theory()) {
        let axioms = distinct_axioms(&format!("disjoint(C, D)\n{text}"));
        let diagnosis = explain::diagnose(&mut engine(&axioms.join("\n")), DeriverName::Auto, Proofs::Attached).unwrap();
        let justifications = |class: &str| {
            let entails = entailments(&axioms, &format!("{class} ⊑ ⊥"), DeriverName::El);
            minimal(entails.len(), |set| entails[set as usize])
        };
        let families = ["A", "B", "C", "D"].map(justifications);
        prop_assert_eq!(diagnosis.unsatisfiable.len(), families.iter().filter(|family| !family.is_empty()).count());
        for entry in &diagnosis.unsatisfiable {
            let has_cause = |&set: &u32| families.iter().flatten().any(|&other| other != set && other & set == other);
            prop_assert_eq!(entry.root, !justifications(&entry.class).iter().all(has_cause));
            prop_assert!(entry.certain && entry.root == entry.depends_on.is_empty() && entry.entry.proof.as_ref().unwrap().optimal);
        }
        for suspect in &diagnosis.axioms {
            let bit = 1 << (suspect.axiom.line.unwrap() - 1);
            prop_assert_eq!(suspect.classes, families.iter().filter(|family| family.iter().any(|set| set & bit != 0)).count());
        }
    }
}

#[test]
fn two_ranges_of_three_are_a_justification() {
    let text = "{a} ⊑ ∃r.B; range(r, C); range(r, D); range(r, E); ∃r.(C ⊓ D) ⊑ F";
    // The first goal is traced, and the second is not.
    for goal in ["{a} ⊑ F", "a : F"] {
        agrees_with_brute_force(text, goal, DeriverName::El);
    }
}

#[test]
fn tracing_misses_no_way_to_a_subsumer() {
    for text in [
        // A name that is put together from one definition is taken apart into another.
        "A ⊑ C; A ⊑ ∃r.D; X ≡ C ⊓ ∃r.D; X ≡ B ⊓ E; A ⊑ X",
        "A ⊑ C ⊓ D; C ⊓ D ⊑ X; X ⊑ C ⊓ D; X ≡ C ⊓ D; X ⊑ B",
        // The end of the chain has the range by either axiom.
        "A ⊑ ∃r.∃s.C; r ∘ s ⊑ t; range(t, D); range(s, D); ∃t.C ⊓ ∃t.D ⊑ B",
        "A ⊑ ∃r.∃s.∃r.C; role s ⊑ r; transitive(r); r ∘ s ∘ r ⊑ r; ∃r.C ⊑ B",
        "A ⊑ ∃r.∃s.C; r ∘ s ⊑ r; r ∘ s ⊑ t; domain(r, B); domain(t, B)",
        "A ⊑ ∃r.Self; role r ⊑ s; reflexive(s); ∃s.Self ⊑ B; range(s, B); ∃s.A ⊑ B",
        "A ⊑ {b}; (a, b) : r; role r ⊑ s; range(s, B); b : B",
        "A ⊑ ∃r.C; role r ⊑ owl:bottomObjectProperty; range(r, ¬C); disjoint(C, D); range(r, D)",
        "a : C; ∃owl:topObjectProperty.C ⊑ B; A ⊑ ∃r.∃s.C; a : ¬C",
    ] {
        assert!(list(text, "A ⊑ B", DeriverName::El, SetKind::Justifications, 9).sets.len() > 1, "{text}");
        agrees_with_brute_force(text, "A ⊑ B", DeriverName::El);
    }
}

#[test]
fn values_take_part_in_justifications() {
    let text = "dataProperty(p); A ⊑ ∃p.{1}; A ⊑ ∃p.{2}; functional(p); domain(p, B)";
    let found = list(text, "A ⊑ B", DeriverName::El, SetKind::Justifications, 9);
    assert_eq!(found.sets.iter().map(Vec::len).collect::<Vec<_>>(), [2, 2, 3]);
}

#[test]
fn a_limit_ends_exponentially_many() {
    let ladder: String = (0..40).map(|n| format!("A{n} ⊑ B{n}; A{n} ⊑ C{n}; B{n} ⊔ C{n} ⊑ A{}\n", n + 1)).collect();
    let repairs = list(&ladder, "A0 ⊑ A40", DeriverName::El, SetKind::Repairs, 80);
    assert!(repairs.complete && repairs.sets.len() == 80);
    let justifications = list(&ladder, "A0 ⊑ A40", DeriverName::El, SetKind::Justifications, 5);
    assert!(!justifications.complete && justifications.sets.len() == 5, "{:?}", justifications.reason);
}

#[test]
fn auto_finds_a_justification_that_el_cannot_use() {
    let text = "#! opaque\nA ⊑ D; A ⊑ B ⊔ C; B ⊑ D; C ⊑ D";
    let counts =
        [DeriverName::El, DeriverName::Auto].map(|own| list(text, "A ⊑ D", own, SetKind::Justifications, 9).sets.len());
    assert_eq!(counts, [1, 2]);
}

#[test]
fn a_set_opens_as_a_proof_and_a_repair_tells_its_losses() {
    let text = "A ⊑ C; A ⊑ B; B ⊑ C; C ⊑ D";
    let found = list(text, "A ⊑ C", DeriverName::Auto, SetKind::Justifications, 9);
    let longer: Vec<String> = found.sets[1].iter().map(|&axiom| found.axioms[axiom].owl.clone()).collect();
    let mut engine = engine(text);
    assert_eq!(explain::prove_from(&mut engine, &Query::new("A ⊑ C"), &longer).unwrap().vertices.len(), 3);
    assert_eq!(explain::losses(&mut engine, &Query::new("A ⊑ C"), &longer).unwrap().listed.len(), 3);
    assert_eq!(engine.prove(&Query::new("A ⊑ C")).unwrap().vertices.len(), 1);
}

#[test]
fn names_stay_text_in_markdown() {
    let mut engine = engine("'@all `<b>#1' ⊑ ⊥; P ⊑ Q; Q ⊑ P");
    let diagnosis = explain::diagnose(&mut engine, DeriverName::Auto, Proofs::Attached).unwrap();
    let markdown = report::diagnosis(&diagnosis, Style::Markdown);
    let is_safe = |line: &str| line.starts_with("    ") || line.contains("`` '@all `<b>#1'");
    assert!(markdown.lines().filter(|line| line.contains("@all")).all(is_safe), "{markdown}");
    assert_eq!(diagnosis.equivalences.len(), 1);
}

#[test]
fn classifying_gives_types_and_roles_too() {
    let mut engine = engine("a : A; A ⊑ B; ∃s.B ⊑ C; (b, a) : r; role r ⊑ s; role s ⊑ t; role r ⊑ t");
    let listed = explain::classify::classify(&mut engine.subsumptions().unwrap()).unwrap().to_string();
    assert!(listed.ends_with("a : A\nb : C\nrole r ⊑ s\nrole s ⊑ t\n"), "{listed}");
}

#[test]
fn losses_are_those_of_the_calculus_and_leave_out_the_goal() {
    let lost = |text: &str, goal: &str, deriver: DeriverName| {
        let repairs = list(text, goal, deriver, SetKind::Repairs, 9);
        let first = repairs.axioms.iter().find(|axiom| axiom.line == Some(1)).unwrap();
        let query = query(goal, MeasureName::Depth, deriver);
        explain::losses(&mut engine(text), &query, std::slice::from_ref(&first.owl)).unwrap().listed
    };
    assert_eq!(lost("A ⊑ C ⊔ D\nC ⊑ B; D ⊑ B; X ⊑ A", "A ⊑ B", DeriverName::Dl), ["X ⊑ B"]);
    assert_eq!(lost("A ⊑ B\nA ⊑ C; disjoint(B, C)", "A ⊑ ⊥", DeriverName::El), ["A ⊑ B"]);
}

fn owl_of(engine: &crate::Engine, positions: &[usize]) -> Vec<String> {
    let theory = engine.theory();
    positions.iter().map(|&position| theory.functional(theory.axioms.get_index(position).unwrap().0)).collect()
}

#[test]
fn what_followed_from_a_class_being_empty_is_no_loss() {
    let mut engine = engine("A ⊑ B ⊓ ∃r.X; A ⊑ C; disjoint(B, C); B ⊑ D; E ⊑ A; F ⊑ ∃r.A");
    let mut lost = |position| {
        let removed = owl_of(&engine, &[position]);
        explain::losses(&mut engine, &Query::new("E ⊑ ⊥"), &removed).unwrap().listed
    };
    assert_eq!(lost(2), [""; 0]);
    assert_eq!(lost(0), ["A ⊑ B", "A ⊑ D", "E ⊑ B", "E ⊑ D"]);
}

#[test]
fn losses_are_counted_in_full_and_against_the_whole_theory() {
    let typed: String = (0..30).map(|n| format!("A{n} ⊑ A{}\n", n + 1)).collect();
    let axioms: String = (0..30).map(|n| format!("SubClassOf(<urn:A{n}> <urn:A{}>)", n + 1)).collect();
    let file = crate::Engine::from_files([("file".to_owned(), format!("Ontology({axioms})").into_bytes())]).unwrap();
    for (mut engine, text, positions) in [(engine(&typed), &*typed, &[][..]), (file, "", &[9])] {
        let removed = owl_of(&engine, &[9, 19]);
        engine.switch_off_typed(&removed[..1]);
        engine.edit(text, positions).unwrap();
        let losses = explain::losses(&mut engine, &Query::default(), &removed).unwrap();
        assert_eq!((losses.listed.len(), losses.count), (200, 10 * 21 + 10 * 11));
        assert_eq!(engine.theory().axioms.len(), 29);
    }
}

#[test]
fn an_axiom_that_is_stated_twice_has_both_places() {
    let repairs = list("A ⊑ B\nA ⊑ B", "A ⊑ B", DeriverName::El, SetKind::Repairs, 9);
    assert_eq!(repairs.axioms[0].place(), "line 1 and line 2");
}

#[test]
fn an_equivalence_is_inferred_whatever_the_order_of_its_names() {
    for (text, inferred) in [("A ≡ B; A ≡ C", "B ≡ C"), ("A ≡ B; B ≡ C", "A ≡ C")] {
        let diagnosis = explain::diagnose(&mut engine(text), DeriverName::Auto, Proofs::LeftOut).unwrap();
        assert_eq!(diagnosis.equivalences.iter().map(|entry| &entry.goal).collect::<Vec<_>>(), [inferred]);
    }
}

#[test]
fn a_reflexive_role_drops_out_of_a_chain() {
    let mut engine = engine("reflexive(p); role p ⊑ q; q ∘ s ⊑ t; r ∘ s ⊑ u");
    let listed = explain::classify::classify(&mut engine.subsumptions().unwrap()).unwrap().to_string();
    assert_eq!(listed, "role p ⊑ q\nrole s ⊑ t\n");
}

#[test]
fn a_justification_has_a_proof_whichever_calculus_auto_needs() {
    for example in crate::examples::EXAMPLES {
        let mut engine = super::engine(example.text);
        let query = Query::new("");
        let sets = explain::minimal_sets(&mut engine, &query, SetKind::Justifications, 1, &mut |_, _| {}).unwrap();
        for set in &sets.sets {
            let axioms: Vec<String> = set.iter().map(|&axiom| sets.axioms[axiom].owl.clone()).collect();
            assert!(!explain::prove_from(&mut engine, &query, &axioms).unwrap().vertices.is_empty(), "{}", example.id);
        }
    }
}

#[test]
fn a_few_axioms_with_cyclic_chains_have_all_their_justifications_listed() {
    let mut engine = super::engine(
        "A ⊑ ∃s.(B ⊓ C); ∃s.∃r.C ⊑ C; role r ⊑ s; C ⊑ ∃r.∃r.A; C ≡ ∃r.B ⊓ (B ⊓ C)
         r ∘ r ⊑ r; range(s, ∃s.C); A ⊑ ∃s.B; r ∘ s ⊑ r",
    );
    let query = super::query("A ⊑ B", crate::MeasureName::Depth, DeriverName::El);
    let sets = explain::minimal_sets(&mut engine, &query, SetKind::Justifications, 99, &mut |_, _| {}).unwrap();
    assert!(sets.complete && sets.sets.is_sorted_by_key(Vec::len));
    assert_eq!(sets.sets.len(), 5);
}
