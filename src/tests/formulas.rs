//! Measures that users write.

use proptest::prelude::*;
use proptest::sample::select;

use super::{engine, seeded};
use crate::examples::EXAMPLES;
use crate::measure::Natural;
use crate::measure::formula::Vertex;
use crate::read::formula::read;
use crate::teach::sheet::Sheet;
use crate::{Answer, DeriverName, MeasureName, Query, Status, Weight, WeightTarget};

const WAYS: &str = "A ⊑ B; B ⊑ C; C ⊑ D; D ⊑ G; A ⊑ P; A ⊑ Q; A ⊑ R; A ⊑ S; A ⊑ T; P ⊓ Q ⊓ R ⊓ S ⊓ T ⊑ G";

fn query(goal: &str, formula: &str) -> Query {
    Query { measure: MeasureName::Formula, formula: formula.into(), ..Query::new(goal) }
}

fn answer(formula: &str) -> Answer {
    engine(WAYS).prove(&query("A ⊑ G", formula)).unwrap_or_else(|error| panic!("{formula}: {error}"))
}

#[test]
fn the_formula_of_a_built_in_measure_has_its_optimum() {
    use MeasureName::*;
    for example in EXAMPLES.iter().filter(|example| example.text.len() < 600) {
        let mut engine = engine(example.text);
        for measure in [Depth, TreeSize, WeightedDepth, WeightedTreeSize] {
            let built_in = engine.prove(&super::query("", measure, example.deriver)).unwrap();
            let own = engine.prove(&Query { deriver: example.deriver, ..query("", measure.as_formula()) }).unwrap();
            if built_in.optimal && own.optimal {
                assert_eq!(own.value(Formula), built_in.value(measure), "{measure:?} of {}", example.text);
            }
            assert_eq!(own.status, built_in.status);
        }
    }
}

#[test]
fn a_formula_chooses_its_own_proof() {
    for (formula, value, size) in [
        ("leaf: 1; step: 1 + sum(q^2)", "38", 8),
        ("name: widest\nstep: max(n, max(q))\nleaf: 0", "2", 7),
        ("leaf: 0; step: rule( R⊑ ) * 10 + rule(R⊓⁺) + sum(q)", "11", 8),
        ("leaf: 2; step: 1 + product(q)", "23", 7),
        ("leaf: 1; step: sum(q * max(q))", "30", 8),
    ] {
        let answer = answer(formula);
        assert_eq!((answer.value(MeasureName::Formula), answer.vertices.len()), (value, size), "{formula}");
        assert!(answer.optimal);
    }
}

#[test]
fn a_value_with_too_many_digits_ends_the_search() {
    assert_eq!(answer("leaf: 10^9999; step: max(q)").value(MeasureName::Formula).len(), 10_000);
    for formula in ["leaf: 10^10000; step: max(q)", "leaf: 2; step: 2 + sum(q)^999999999"] {
        let answer = answer(formula);
        assert_eq!((answer.status, answer.optimal), (Status::Unknown, false));
        assert!(answer.reason.unwrap().contains("more than 10,000 digits"));
    }
}

#[test]
fn a_faulty_formula_is_refused_with_its_place() {
    for (formula, column, message) in [
        ("", 1, "needs both"),
        ("leaf: 1; step: 1 + q", 20, "q is the value of one premise"),
        ("leaf: 1; step: sum(q) - 1", 23, "cannot subtract"),
        ("leaf: 1; step: sum(q^n)", 22, "an exponent must be a number"),
        ("leaf: 1; leaf: 2", 10, "given twice"),
        ("leaf: depth; step: sum(q)", 7, "no term depth"),
        ("leaf: 1; step: rule(CR3) + sum(q)", 21, "the calculus EL has no rule CR3"),
        ("leaf: 0; step: 1 + product(q)", 10, "premises worth 2 and 0 give 1"),
        ("leaf: 1; step: n", 10, "premises worth 2 give 1"),
        ("leaf: 1; step: rule(R⊑) * sum(q)", 10, "premises worth 1 give 0"),
        (&format!("leaf: {}", "(".repeat(9999)), 58, "nested more than 50"),
    ] {
        let error = engine(WAYS).prove(&query("A ⊑ G", formula)).unwrap_err();
        assert!(error.to_string().contains(message), "{error}");
        assert_eq!(error.place.unwrap().column, column, "{formula}");
    }
}

#[test]
fn a_sheet_sets_a_formula_and_tells_it_to_the_student() {
    let sheet =
        Sheet::read("sheet: T\nA ⊑ B\ntask: optimal\nmeasure: leaf: 2; step: 2 + sum(q) # twice\ngoal: A ⊑ B").unwrap();
    assert_eq!(sheet.tasks[0].task.query.measure_in_words(), "value under “leaf: 2; step: 2 + sum(q)”");
    let error = Sheet::read("sheet: T\nmeasure: leaf: 1; step: n").unwrap_err();
    assert_eq!(error.place.unwrap().line, 2);
}

#[test]
fn a_weight_on_a_rule_that_the_calculus_lacks_is_a_warning() {
    let weights = vec![Weight { target: WeightTarget::Rule, name: "CR3".into(), value: "5".into() }];
    for (deriver, count) in [(DeriverName::El, 1), (DeriverName::Textbook, 0)] {
        let query = Query { weights: weights.clone(), ..super::query("A ⊑ C", MeasureName::Custom, deriver) };
        assert_eq!(engine("A ⊑ B; B ⊑ C").prove(&query).unwrap().warnings.len(), count);
    }
}

fn terms() -> impl Strategy<Value = String> {
    let atoms = ["0", "1", "2", "n", "length", "rule(R)", "sum(q)", "max(q)", "product(q)"];
    select(atoms.to_vec()).prop_map(String::from).prop_recursive(3, 12, 2, |inner| {
        let shapes =
            ["(A + B)", "(A * B)", "max(A, B)", "(A)^2", "(A)^0", "sum(q * A)", "product(q + A)", "product(A)"];
        (select(shapes.to_vec()), inner.clone(), inner)
            .prop_map(|(shape, a, b)| shape.replace('A', &a).replace('B', &b))
    })
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn an_accepted_formula_is_superior_and_keeps_its_floor(
        leaf in 0u8..3,
        step in terms(),
        length in 1u64..4,
        is_named in any::<bool>(),
        above_least in prop::collection::vec(0u8..5, 1..4),
    ) {
        let text = format!("leaf: {leaf}; step: {step}");
        if let Ok(written) = read(&text) {
            let formula = written.formula;
            let least = formula.of_leaf(1).min(formula.of_step(Vertex { length: 1, rule: None, premises: &[] }));
            let values: Vec<Natural> = above_least.iter().map(|&more| &least + more).collect();
            let premises: Vec<&Natural> = values.iter().collect();
            let value = formula.of_step(Vertex { length, rule: is_named.then_some(0), premises: &premises });
            prop_assert!(values.iter().all(|premise| *premise <= value), "{text}");
            prop_assert!(formula.floor(length) <= value, "{text}");
        }
    }
}
