//! Every parser of this project on damaged input: it may refuse, but must not panic.

use std::time::Duration;

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::mappings::OBO_GRAPH;
use super::readers::{ANNOTATED_ITEMS, HEARTS};
use super::seeded;
use super::syntaxes::in_every_syntax;
use crate::construct::{self, MACHINES};
use crate::document::Document;
use crate::examples::EXAMPLES;
use crate::layout::Layout;
use crate::read::notation;
use crate::write;
use crate::write::export::{Export, Format, View};
use crate::{Engine, Query};

const SCRAPS: &[&str] = &[
    "⊑",
    "≡",
    "⊓",
    "⊔",
    "¬",
    "∃",
    "∀",
    "⊤",
    "⊥",
    "⁻",
    "∘",
    "≥",
    "(",
    ")",
    "{",
    "}",
    "[",
    "]",
    "<",
    ">",
    "'",
    "\"",
    "’",
    "\\",
    r"\mathsf{",
    "_{",
    "_",
    ".",
    ",",
    ";",
    ":",
    "=",
    "#",
    "!",
    "&",
    "$",
    "\n",
    " ",
    "\0",
    "\u{200b}",
    "\u{301}",
    "é",
    "₁",
    "2",
    "o",
    "role",
    "some",
    "inverse",
    "goal:",
    "a:b",
    "Self",
    "min",
    "same(",
    "-",
    "/",
    "%",
    "😀",
    "^^",
    "@",
    "_:x",
    "&x;",
    "/>",
    "(a)",
    "dataProperty(r);",
    "SubClassOf(",
    "xsd:int[",
];

const GOALS: [&str; 5] = [
    r#"a : ∃p.({5, "é\n"@fr, "1"^^<urn:t>} ⊔ xsd:int[≥ -1.5, <65])"#,
    r#"ClassAssertion(Annotation(:n "x") DataSomeValuesFrom(:p DatatypeRestriction(xsd:int xsd:minInclusive "1"^^xsd:int)) :a)"#,
    "SubClassOf(ObjectMinCardinality(2 ObjectInverseOf(r) owl:Thing) 'DataHasValue(p \"5\"^^integer)')",
    r"$\mathcal T := \{ (a) A' \sqsubseteq {B \sqcap \exists :r.C} \} \tag{2}$ (3)",
    "range(p) = ¬xsd:string",
];

/// One of the samples, with stretches cut out, doubled or replaced.
fn damaged<T: AsRef<str> + Clone + std::fmt::Debug + 'static>(samples: Vec<T>) -> impl Strategy<Value = String> {
    let edit = (any::<Index>(), 0..12usize, prop::option::of(select(SCRAPS)), any::<bool>());
    (select(samples), prop::collection::vec(edit, 1..6)).prop_map(|(sample, edits)| {
        let mut text = sample.as_ref().to_owned();
        for (at, length, scrap, keeps) in edits {
            let start = text.floor_char_boundary(at.index(text.len() + 1));
            let end = text.floor_char_boundary(start + length);
            let stretch = if keeps { text[start..end].repeat(1 + usize::from(scrap.is_none())) } else { String::new() };
            text.replace_range(start..end, &(stretch + scrap.unwrap_or_default()));
        }
        text
    })
}

/// An answer is a checked proof, and a refusal has a cause.
fn use_as_a_file(text: &str) {
    let answer = Engine::from_files([("file".into(), text.into())])
        .and_then(|mut engine| engine.prove(&Query { time_limit: Some(Duration::from_secs(1)), ..Query::default() }));
    match answer {
        Ok(answer) if !answer.vertices.is_empty() => {
            assert!(
                write::export::proof(
                    &answer.vertices,
                    Export {
                        format: Format::Tikz,
                        view: View::Hypergraph,
                        is_snippet: true,
                        layout: Layout::Auto,
                        pane: None,
                        fold_runs: false
                    }
                )
                .is_ok()
            );
            assert_eq!(write::english::proof(&answer.vertices).len(), answer.vertices.len());
        }
        Ok(_) => {}
        Err(error) => assert!(!error.message.is_empty() && !error.message.contains("failed the check"), "{error}"),
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn the_notation(text in damaged(EXAMPLES.iter().map(|example| example.text).collect()), soup in prop::collection::vec(select(SCRAPS), 0..14)) {
        for text in [text, soup.concat(), soup.join(" A ")] {
            use_as_a_file(&text);
            prop_assert!(notation::goal_line(&text).is_none_or(|(_, line)| text.get(line).is_some()));
        }
    }

    #[test]
    fn ontologies(text in damaged(HEARTS.iter().map(|(_, text)| *text).chain([include_str!("../../tests/fixtures/ontologies/every-tag.obo"); 3]).chain([ANNOTATED_ITEMS]).collect())) {
        use_as_a_file(&text);
    }

    #[test]
    fn ontologies_with_every_kind_of_axiom(text in damaged(in_every_syntax().into_iter().map(|(_, text)| text).collect())) {
        use_as_a_file(&text);
    }

    #[test]
    fn goals_in_every_notation(goal in damaged(GOALS.to_vec())) {
        use_as_a_file(&format!("dataProperty(p); p(a, 5); r(a, b); functional(p); domain(p, A)\ngoal: {goal}"));
    }

    #[test]
    fn json(text in damaged(vec![OBO_GRAPH, include_str!("../../tests/fixtures/structure.json"), include_str!("../../tests/fixtures/task.json"), include_str!("../../tests/fixtures/stored/proof-v1.json")])) {
        use_as_a_file(&text);
    }

    #[test]
    fn bytes(bytes in prop::collection::vec(prop_oneof![any::<u8>(), Just(0), Just(b'<')], 0..40)) {
        prop_assert!(Engine::from_files([("file".into(), bytes)]).err().is_none_or(|error| !error.message.is_empty()));
    }

    #[test]
    fn formulas_and_machines(formula in damaged(vec!["forall x exists y, z. (x | y) & !(z -> x) <-> y"]), machine in damaged(vec![MACHINES[0].1])) {
        for built in [construct::qbf(&formula, false), construct::turing(&machine, "1", None, false)].into_iter().flatten() {
            prop_assert!(Engine::from_text(&built.text).is_ok(), "{}", built.text);
        }
    }

    #[test]
    fn links(fragment in damaged(vec![include_str!("../../tests/fixtures/stored/link-v1.txt").trim()])) {
        let intact = Document::from_fragment(include_str!("../../tests/fixtures/stored/link-v1.txt").trim()).unwrap();
        prop_assert!(Document::from_fragment(&fragment).ok().is_none_or(|document| document == intact));
    }
}
