//! What the engine does for the page's other views.

use proptest::prelude::*;

use super::{engine, prove, query, random, seeded};
use crate::engine::{Weight, WeightTarget};
use crate::examples::EXAMPLES;
use crate::explain;
use crate::measure::Combine;
use crate::teach::{self, TraceEvent};
use crate::{Answer, DeriverName, MeasureName, Query, Status};

fn example(id: &str) -> &'static str {
    EXAMPLES.iter().find(|example| example.id == id).unwrap().text
}

fn figures(answer: &Answer) -> [&str; 3] {
    [MeasureName::Depth, MeasureName::TreeSize, MeasureName::Size].map(|measure| answer.value(measure))
}

#[test]
fn the_gallery_has_three_different_optima() {
    let comparison = engine(example("three-optima")).compare(&Query::default()).unwrap();
    assert_eq!(
        comparison.proofs[..3].iter().map(figures).collect::<Vec<_>>(),
        [["2", "10", "10"], ["4", "9", "9"], ["4", "11", "8"]]
    );
    assert_eq!(comparison.pareto.iter().map(figures).collect::<Vec<_>>(), [["2", "10", "10"], ["4", "9", "9"]]);
}

#[test]
fn own_weights_are_exact_and_can_make_an_axiom_worth_deriving() {
    let weight = |target, name: &str, value: &str| Weight { target, name: name.into(), value: value.into() };
    let value = |combine, weights| {
        let query = Query { combine, weights, ..query("A ⊑ C", MeasureName::Custom, DeriverName::El) };
        engine("A ⊑ B; B ⊑ C; A ⊑ C")
            .prove(&query)
            .map(|answer| (answer.value(MeasureName::Custom).to_owned(), answer.vertices.len()))
    };
    let (costly, third) = (weight(WeightTarget::Axiom, "A <= C", "10"), weight(WeightTarget::Rule, "R⊑", "1/3"));
    assert_eq!(value(Combine::Sum, vec![]), Ok(("1".into(), 1)));
    assert_eq!(value(Combine::Sum, vec![costly.clone(), third.clone()]), Ok(("7/3".into(), 3)));
    assert_eq!(
        value(Combine::Max, vec![costly, third, weight(WeightTarget::Symbol, "B", "0.25")]),
        Ok(("19/12".into(), 3))
    );
    assert!(value(Combine::Sum, vec![weight(WeightTarget::Rule, "*", "-1")]).is_err());
}

#[test]
fn a_bound_is_answered_with_a_witness_or_the_optimum() {
    let mut engine = engine("A ⊑ B; B ⊑ C; C ⊑ D; D ⊑ E");
    let cases = [
        (MeasureName::TreeSize, "7", "13/2"),
        (MeasureName::Depth, "3.0", "2.999"),
        (MeasureName::Size, "7", "0"),
        // log₂ 3 = 1.58496…
        (MeasureName::LogDepth, "1.58497", "1.58496"),
    ];
    for (measure, enough, too_little) in cases {
        let [within, beyond] = [enough, too_little].map(|bound| {
            engine.prove(&Query { bound: bound.into(), ..query("A ⊑ E", measure, DeriverName::El) }).unwrap()
        });
        assert_eq!(
            (within.status, beyond.status, beyond.optimal),
            (Status::Proved, Status::OverBound, true),
            "{measure:?}"
        );
        assert_eq!(within.vertices, beyond.vertices);
    }
}

#[test]
fn known_sentences_are_assumed_leaves() {
    let mut engine = engine(example("sharing"));
    let by_sentence = Query { known: vec!["Cat <= Animal".into()], ..Query::default() };
    for query in [by_sentence, Query { known_names: vec!["Cat".into(), "Animal".into()], ..Query::default() }] {
        let answer = engine.prove(&query).unwrap();
        assert_eq!((figures(&answer), answer.vertices[0].assumed), (["2", "7", "6"], true));
    }
    assert!(engine.prove(&Query { known: vec!["Animal ⊑ Cat".into()], ..Query::default() }).is_err());
}

#[test]
fn a_step_that_needs_the_vertex_itself_is_not_offered() {
    let (mut engine, query) = (engine("A ⊑ B; B ⊑ C; C ⊑ D; D ⊑ C; A ⊑ X; X ⊑ Y; Y ⊑ C"), Query::new("A ⊑ D"));
    let proof = engine.prove(&query).unwrap().vertices;
    let found = explain::alternatives(
        &mut engine,
        &query,
        &proof,
        proof.iter().position(|vertex| vertex.sentence == "A ⊑ C").unwrap(),
    )
    .unwrap();
    let [(swapped, index)] = &found.best[..] else { panic!("{found:?}") };
    assert_eq!(
        (figures(swapped), swapped.vertices[*index].sentence.as_str(), swapped.optimal),
        (["3", "7", "7"], "A ⊑ C", false)
    );
}

#[test]
fn a_trace_settles_in_order_and_ends_at_the_optimum() {
    let (mut engine, query) = (engine(example("three-optima")), Query::default());
    let proof = engine.prove(&query).unwrap();
    let trace = teach::trace(&mut engine, &query, &proof.vertices, 100).unwrap();
    let mut best = vec![0; trace.structure.vertices.len()];
    let settled = trace.events.iter().filter_map(|event| {
        if let TraceEvent::Offered(vertex, _, value, true) = event {
            best[*vertex] = value.parse().unwrap();
        }
        if let TraceEvent::Settled(vertex) = event { Some(best[*vertex]) } else { None }
    });
    let settled: Vec<u32> = settled.collect();
    assert!(settled.is_sorted() && settled.last() == Some(&9));
    assert!(trace.events.iter().any(|event| matches!(event, TraceEvent::Offered(.., false))));
}

#[test]
fn a_module_keeps_the_entailment_and_drops_the_rest() {
    let module = engine(example("unsatisfiable")).module(&Query::default()).unwrap();
    assert!(!module.contains("Beak"));
    assert_eq!(prove(&module, "").status, Status::Proved);
}

#[test]
fn a_proof_reads_as_english() {
    let told = crate::write::english::proof(&prove(example("first"), "").vertices);
    assert_eq!(told[1], "The theory states that every B is related by “r” to an A.");
    assert_eq!(told[3], "From (1) and (3) it follows that every A is a B and related by “r” to an A.");
}

proptest! {
    #![proptest_config(seeded(200))]

    /// `describe` checks each of them, so this fails if a swap is no proof.
    #[test]
    fn no_swap_beats_the_optimum(text in random::extended_theory(), goal in random::el_goal()) {
        let (mut engine, query) = (engine(&text), Query::new(goal));
        let optimum = engine.prove(&query).unwrap();
        let tree_size = |answer: &Answer| answer.value(MeasureName::TreeSize).parse::<u64>().unwrap();
        for vertex in 0..optimum.vertices.len() {
            for (swapped, _) in explain::alternatives(&mut engine, &query, &optimum.vertices, vertex).unwrap().best {
                prop_assert!(tree_size(&swapped) >= tree_size(&optimum) && swapped.vertices != optimum.vertices);
            }
        }
    }
}

#[test]
fn a_capped_structure_has_the_proof_and_no_step_that_hangs_in_the_air() {
    let (mut engine, query) = (engine(example("three-optima")), Query::default());
    let proof = engine.prove(&query).unwrap().vertices;
    let whole = engine.structure(&query, false).unwrap().unwrap().edges.len();
    for cap in 4..=whole {
        let view = engine.structure_around(&query, &proof, cap).unwrap();
        assert!(view.edges.len() <= cap && view.capped == (cap < whole), "{cap}");
        assert!(proof.iter().all(|own| view.vertices.iter().any(|vertex| vertex.sentence == own.sentence)));
        let has_step = |vertex| view.edges.iter().any(|edge| edge.conclusion == vertex);
        assert!(view.vertices.iter().enumerate().all(|(index, vertex)| vertex.axiom || has_step(index)), "{cap}");
    }
}
