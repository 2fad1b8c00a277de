//! What the engine does for the page's other views.

use proptest::prelude::*;

use super::{engine, prove, query, random, seeded};
use crate::engine::{Weight, WeightTarget};
use crate::examples::EXAMPLES;
use crate::explain;
use crate::measure::Combine;
use crate::teach::complexity::{ROWS, Reason};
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
    let costly = weight(WeightTarget::Axiom, "A <= C", "10");
    let third = weight(WeightTarget::Rule, "R⊑", "1/3");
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
    let mut engine = engine("A ⊑ B; B ⊑ C; C ⊑ D; D ⊑ C; A ⊑ X; X ⊑ Y; Y ⊑ C");
    let query = Query::new("A ⊑ D");
    let proof = engine.prove(&query).unwrap();
    let found = explain::alternatives(
        &mut engine,
        &query,
        &proof.typed,
        proof.vertices.iter().position(|vertex| vertex.sentence == "A ⊑ C").unwrap(),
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
    let mut engine = engine(example("three-optima"));
    let query = Query::default();
    let proof = engine.prove(&query).unwrap();
    let trace = teach::trace(&mut engine, &query, &proof.typed, 100).unwrap();
    let mut best = vec![0; trace.structure.vertices.len()];
    let settled = trace.events.iter().filter_map(|event| {
        if let TraceEvent::Offered { vertex, value, is_better: true, .. } = event {
            best[*vertex] = value.parse().unwrap();
        }
        if let TraceEvent::Settled(vertex) = event { Some(best[*vertex]) } else { None }
    });
    let settled: Vec<u32> = settled.collect();
    assert!(settled.is_sorted() && settled.last() == Some(&9));
    assert!(trace.events.iter().any(|event| matches!(event, TraceEvent::Offered { is_better: false, .. })));
}

#[test]
fn a_module_keeps_the_entailment_and_drops_the_rest() {
    let module = explain::axioms_used(&mut engine(example("unsatisfiable")), &Query::default()).unwrap();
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
        let mut engine = engine(&text);
        let query = Query::new(goal);
        let optimum = engine.prove(&query).unwrap();
        let tree_size = |answer: &Answer| answer.value(MeasureName::TreeSize).parse::<u64>().unwrap();
        for vertex in 0..optimum.vertices.len() {
            for (swapped, _) in explain::alternatives(&mut engine, &query, &optimum.typed, vertex).unwrap().best {
                prop_assert!(tree_size(&swapped) >= tree_size(&optimum) && swapped.vertices != optimum.vertices);
            }
        }
    }
}

#[test]
fn a_capped_structure_has_the_proof_and_no_step_that_hangs_in_the_air() {
    let mut engine = engine(example("three-optima"));
    let query = Query::default();
    let proof = engine.prove(&query).unwrap();
    let whole = explain::structure(&mut engine, &query, false).unwrap().unwrap().view.edges.len();
    for cap in 4..=whole {
        let embedding = explain::structure_around(&mut engine, &query, &proof.typed, cap).unwrap();
        let view = embedding.structure;
        assert!(view.edges.len() <= cap && view.capped == (cap < whole), "{cap}");
        let image = |vertex: usize| embedding.vertex_images[vertex].unwrap();
        let mut steps = embedding.step_images.iter().map(|&step| &view.edges[step]);
        for (index, own) in proof.vertices.iter().enumerate() {
            assert_eq!(view.vertices[image(index)].sentence, own.sentence);
            if own.rule.is_some() {
                let step = steps.next().unwrap();
                assert!(
                    step.conclusion == image(index)
                        && own.premises.iter().all(|&premise| step.premises.contains(&image(premise)))
                );
            }
        }
        let has_step = |vertex| view.edges.iter().any(|edge| edge.conclusion == vertex);
        assert!(view.vertices.iter().enumerate().all(|(index, vertex)| vertex.axiom || has_step(index)), "{cap}");
    }
}

#[test]
fn a_proof_comes_back_to_another_engine_with_its_theory_and_to_no_other() {
    // Each proof has a concept that its deriver made up.
    for (text, goal, made_up) in [
        ("A ⊑ ∃r.B; role r ⊑ s; role s ⊑ t; ∃t.B ⊑ C", "A ⊑ C", "A ⊑ ∃s.B"),
        ("A ⊑ ∃r.B; A ⊑ ∀r.C; B ⊓ C ⊑ ∀r⁻.D", "A ⊑ D", "A ⊑ ∃r.(B ⊓ C)"),
    ] {
        let query = Query::new(goal);
        let answer = prove(text, goal);
        assert!(answer.vertices.iter().any(|vertex| vertex.sentence == made_up));

        let mut other = engine(text);
        let mut question = other.question(&query).unwrap();
        let restored = question.restore(&answer.typed).unwrap();
        assert_eq!(question.vertices(&restored), answer.vertices);

        for changed in [text.replace("A ⊑ ∃r.B", "∃r.B ⊑ A"), format!("New ⊑ A; {text}")] {
            assert!(engine(&changed).question(&query).unwrap().restore(&answer.typed).is_err(), "{changed}");
        }
    }
}

#[test]
fn the_structure_of_an_inconsistent_theory_says_so() {
    let is_inconsistent = |text| {
        let structure = explain::structure(&mut engine(text), &Query::new("A ⊑ B"), false);
        structure.unwrap().unwrap().inconsistency.is_some()
    };
    assert!(is_inconsistent("a : A; A ⊑ ⊥") && !is_inconsistent("A ⊑ ⊥"));
}

#[test]
fn each_cell_of_the_complexity_table_ends_at_a_construction_or_an_algorithm_of_its_column() {
    for row in &ROWS {
        for (column, cell) in row.cells.iter().enumerate() {
            let text = match cell.reason {
                Reason::FollowsFrom(source, _) => {
                    let source = &ROWS[source.row].cells[source.column];
                    assert!(source.class == cell.class && !matches!(source.reason, Reason::FollowsFrom(..)));
                    continue;
                }
                Reason::Construction(recipe) => {
                    let built = recipe().construct().unwrap();
                    assert_eq!(built.deriver == DeriverName::Eli, column >= 2);
                    built.text
                }
                Reason::Algorithm1 { example: id } | Reason::Procedure { example: id, .. } => {
                    assert_eq!(prove(example(id), "").deriver == "eli", column >= 2);
                    example(id).into()
                }
            };
            let deriver = if column >= 2 { DeriverName::Eli } else { DeriverName::El };
            assert!(engine(&text).question(&query("", row.measures[0], deriver)).is_ok(), "{}", row.name);
        }
    }
}

#[test]
fn cutwidth_takes_the_widest_subproof_first() {
    let cutwidth = |text, goal| {
        let answer = engine(text).prove(&query(goal, MeasureName::Cutwidth, DeriverName::El)).unwrap();
        answer.value(MeasureName::Cutwidth).to_owned()
    };
    assert_eq!(cutwidth("A ⊑ B", "A ⊑ B"), "0");
    assert_eq!(cutwidth("A ⊑ B; B ⊑ C; C ⊑ D; D ⊑ E", "A ⊑ E"), "2");
    assert_eq!(cutwidth("A ⊑ B; A ⊑ C; C ⊑ D", "A ⊑ B ⊓ D"), "2");
    assert_eq!(cutwidth("A ⊑ B; B ⊑ C; B ⊑ D", "A ⊑ C ⊓ D"), "3");
}
