//! Nothing is called optimal, not entailed or certain unless it is.

use proptest::prelude::*;

use super::{engine, prove, random, seeded};
use crate::browse::{self, Taxonomies};
use crate::engine::{Weight, WeightTarget};
use crate::explain;
use crate::logic::{Locality, Origin, Theory};
use crate::read::{Input, notation};
use crate::teach;
use crate::{Answer, DeriverName, Engine, MeasureName, Query, Status};

#[test]
fn a_role_goal_is_refuted_only_by_a_model() {
    let through_individuals = "range(r, {a}); range(s, {b}); (a, b) : u; q ∘ r ∘ u ∘ v ⊑ t";
    assert_eq!(prove(through_individuals, "q ∘ r ∘ s ∘ v ⊑ t").status, Status::Unknown);
    for (text, goal) in [
        (through_individuals, "q ∘ s ∘ v ⊑ t"),
        ("r ∘ s ⊑ t", "s ∘ r ⊑ t"),
        ("⊤ ⊑ ∃r.⊤", "reflexive(r)"),
        ("⊤ ⊑ ∃r.⊤ ⊓ ∃s.⊤", "transitive(r)"),
        ("role r ⊑ s", "role r ≡ s"),
    ] {
        let answer = prove(text, goal);
        assert_eq!((answer.status, answer.certain), (Status::NotEntailed, Some(true)), "{goal}");
        assert!(explain::countermodel(&mut engine(text), &Query::new(goal)).unwrap().is_some(), "{goal}");
    }
}

fn in_el(goal: &str) -> Query {
    Query { deriver: DeriverName::El, ..Query::new(goal) }
}

fn ontology(axioms: &str) -> Engine {
    Engine::from_files([("file".to_owned(), format!("Prefix(:=<urn:x#>) Ontology(<urn:x> {axioms})").into_bytes())])
        .unwrap()
}

#[test]
fn a_refutation_is_certain_only_for_the_axioms_as_they_were_written() {
    const BY_CASES: &str = "SubClassOf(:A ObjectUnionOf(:B :C)) SubClassOf(:B :D) SubClassOf(:C :D) SubClassOf(:E :F)";
    const ONLY: &str =
        "SubClassOf(:A ObjectAllValuesFrom(:r :B)) SubClassOf(:A ObjectSomeValuesFrom(:r :B)) Declaration(Class(:D))";
    for (axioms, goal, certain, could_matter) in [
        (BY_CASES, "A ⊑ D", false, &["A ⊑ B ⊔ C"][..]),
        // The union is outside the module.
        (BY_CASES, "F ⊑ E", true, &[]),
        // The canonical model satisfies the ∀ too.
        (ONLY, "A ⊑ D", true, &[]),
        ("Import(<urn:absent>) SubClassOf(:A :B)", "B ⊑ A", false, &[]),
        ("DLSafeRule(Body() Head()) SubClassOf(:A :B)", "B ⊑ A", false, &[]),
        ("FunctionalObjectProperty(:r) SubClassOf(:A ObjectSomeValuesFrom(:r :B))", "A ⊑ B", true, &[]),
        (
            "FunctionalObjectProperty(:p) FunctionalObjectProperty(:r)
             SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:A ObjectSomeValuesFrom(:r :C))",
            "A ⊑ ∃r.(B ⊓ C)",
            false,
            &["functional(r)"],
        ),
        ("SubClassOf(:A DataHasValue(:p \"1\")) SubClassOf(DataHasValue(:p \"2\") :B)", "A ⊑ B", true, &[]),
    ] {
        let mut engine = ontology(axioms);
        let answer = engine.prove(&in_el(goal)).unwrap();
        assert_eq!((answer.status, answer.certain), (Status::NotEntailed, Some(certain)), "{goal} in {axioms}");
        assert_eq!(answer.could_matter.len(), could_matter.len());
        assert!(answer.could_matter.iter().zip(could_matter).all(|(named, part)| named.contains(part)));
        assert_eq!(explain::countermodel(&mut engine, &in_el(goal)).unwrap().is_some(), certain);
        assert_eq!(crate::write::text::verdict(&answer).starts_with("No proof found"), !certain);
    }
}

#[test]
fn what_is_unknown_is_not_taken_for_no() {
    let mut engine = engine("A ⊑ ∃r.(B ⊓ {a}) ⊓ ∃r.(C ⊓ {a}); disjoint(B, C)");
    let query = in_el("A ⊑ ⊥");
    assert_eq!(engine.prove(&query).unwrap().status, Status::Unknown);
    assert_eq!(explain::structure(&mut engine, &query, false).unwrap().unwrap().status, Some(Status::Unknown));
    assert!(teach::padding(&mut engine, &query).unwrap_err().message.contains("unknown"));
    let diagnosis = explain::diagnose(&mut engine, DeriverName::El, explain::Proofs::LeftOut).unwrap();
    assert!(diagnosis.unsatisfiable.is_empty() && !diagnosis.certain);
}

#[test]
fn an_inconsistent_theory_says_so_first() {
    for text in ["a : A; A ⊑ ⊥; Petal ⊑ Petall", "⊤ ⊑ ∃r.A; A ⊑ ⊥", "same(a, b); different(a, b)"] {
        let answer = prove(text, "B ⊑ C");
        assert!(answer.inconsistent && answer.warnings[0].message.contains("inconsistent"), "{text}");
        assert_eq!(prove(text, "⊤ ⊑ ⊥").status, Status::Proved);
    }
    assert!(!prove("A ⊑ ⊥", "A ⊑ B").inconsistent);
}

fn assert_rows_equal_prove(engine: &mut Engine, query: &Query) {
    for row in engine.compare(query).unwrap().proofs {
        let own = engine.prove(&Query { measure: row.measure, ..query.clone() }).unwrap();
        let figures = |answer: &Answer| (answer.status, answer.optimal, answer.value(row.measure).to_owned());
        assert_eq!(figures(&row), figures(&own), "{:?}", row.measure);
    }
}

fn weight(target: WeightTarget, name: &str, value: u8) -> Weight {
    Weight { target, name: name.into(), value: value.to_string() }
}

#[test]
fn a_known_sentence_counts_above_a_heavy_axiom_in_a_comparison_too() {
    let mut engine = engine("A ⊑ B; B ⊑ C; C ⊑ D; A ⊑ D; D ⊑ E");
    let query = Query {
        weights: vec![weight(WeightTarget::Axiom, "A ⊑ D", 100)],
        known: vec!["A ⊑ C".into()],
        ..Query::new("A ⊑ E")
    };
    let proofs = engine.compare(&query).unwrap().proofs;
    let custom = proofs.iter().find(|proof| proof.measure == MeasureName::Custom).unwrap();
    assert_eq!(custom.value(MeasureName::Custom), "5");
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn each_row_of_a_comparison_is_what_prove_finds(text in random::el_theory(), heavy in any::<prop::sample::Index>(), value in 0..40u8, known in random::name()) {
        let mut engine = engine(&text);
        let axioms: Vec<&str> = text.lines().collect();
        let weights = vec![weight(WeightTarget::Axiom, axioms[heavy.index(axioms.len())], value), weight(WeightTarget::Rule, "R⊓⁻", value / 8)];
        let entailed: Vec<String> = browse::entailments(&mut engine, &mut Taxonomies::default()).unwrap().found.into_iter().map(|own| own.sentence).collect();
        let known_names = if text.contains(&known) { vec![known] } else { Vec::new() };
        for (index, goal) in entailed.iter().enumerate().take(4) {
            let known = entailed[index + 1..].iter().take(2).cloned().collect();
            assert_rows_equal_prove(&mut engine, &Query { weights: weights.clone(), known, known_names: known_names.clone(), ..Query::new(goal) });
        }
    }

    #[test]
    fn a_module_proves_what_the_theory_proves(text in random::extended_theory(), goal in random::any_goal()) {
        let mut theory = Theory::default();
        for axiom in notation::read(&mut theory.terms, &Input::Axioms, &text).unwrap().axioms {
            theory.add(axiom.sentence, Origin::Line(axiom.line));
        }
        let sentence = notation::read_sentence(&mut theory.terms, &Input::Goal, &goal).unwrap().0.sentence;
        let module: Vec<String> = Locality::new(&theory).module(&theory, &sentence).into_iter().map(|axiom| theory.terms.show(axiom)).collect();
        let statuses = [prove(&module.join("\n"), &goal).status, prove(&text, &goal).status];
        prop_assert!(statuses[0] == statuses[1] || statuses.contains(&Status::Unknown), "{:?}", statuses);
    }
}

#[test]
fn an_individual_within_several_ranges_has_a_countermodel() {
    for ranges in ["range(t, A); range(t, ∃t.B)", "range(t, A); range(t, ∃t.B); range(t, ∃t.E)"] {
        let answer = prove(&format!("{ranges}; a : C"), "∃t.{a} ⊑ D");
        assert_eq!((answer.status, answer.certain), (Status::NotEntailed, Some(true)), "{ranges}");
    }
}
