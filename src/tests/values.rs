//! Data values, their ranges, and the rules for them.

use proptest::prelude::*;
use proptest::sample::select;

use super::{prove, seeded};
use crate::Status;
use crate::logic::{Concept, ConceptId, Sentence, Terms, floats};
use crate::read::{Input, notation};

fn status(axioms: &str, goal: &str) -> (Status, Option<bool>) {
    let answer = prove(&format!("dataProperty(p, q); {axioms}"), goal);
    (answer.status, answer.certain)
}

const PROVED: (Status, Option<bool>) = (Status::Proved, None);
const NO_PROOF_FOUND: (Status, Option<bool>) = (Status::NotEntailed, Some(false));
const REFUTED: (Status, Option<bool>) = (Status::NotEntailed, Some(true));

#[test]
fn values_are_equal_however_they_are_spelt_and_else_clash() {
    let equal: &[&[&str]] = &[
        &["568", "568.0", "+0568", r#""568"^^xsd:short"#, r#""1136/2"^^owl:rational"#, r#"" 568 "^^xsd:integer"#],
        &["0", "-0.0"],
        &["-0.5", r#""-1/2"^^owl:rational"#, r#""-.50"^^xsd:decimal"#],
        &[r#""1/3"^^owl:rational"#, r#""2/6"^^owl:rational"#],
        &["568f", r#""5.68E2"^^xsd:float"#],
        &["568e0"],
        &["0f"],
        // The nearest double of the long ones is halfway between two floats.
        &["1.00000005960464477539062500001f", "1.00000017881393432617187499999f", "1.0000001f"],
        &["1.000000059604644775390625f", "1f"],
        &[r#""2020-02-29T24:00:00"^^xsd:dateTime"#, r#""2020-03-01T00:00:00"^^xsd:dateTime"#],
        &[r#""12021-07-12T09:00:00+01:00"^^xsd:dateTime"#],
        &["-0f"],
        &["true", r#""1"^^xsd:boolean"#],
        &[r#""568""#, r#""568"^^xsd:string"#, r#""568@"^^rdf:PlainLiteral"#, r#"" 568"^^xsd:token"#],
        &[r#""568"@en-GB"#, r#""568@en-gb"^^rdf:PlainLiteral"#],
        &[r#""0aff"^^xsd:hexBinary"#, r#""0AFF"^^xsd:hexBinary"#],
        &[r#""2021-07-12T09:00:00Z"^^xsd:dateTime"#, r#""2021-07-12T09:00:00.000+00:00"^^xsd:dateTimeStamp"#],
    ];
    for (index, spellings) in equal.iter().enumerate() {
        for spelling in *spellings {
            assert_eq!(
                status(&format!("A ⊑ p value {}", spellings[0]), &format!("A ⊑ p value {spelling}")),
                PROVED,
                "{spelling}"
            );
        }
        for others in &equal[..index] {
            let axioms = format!("A ⊑ p value {} and p value {}", spellings[0], others[0]);
            assert_eq!(status(&axioms, "A ⊑ ⊥"), REFUTED, "{axioms}");
            assert_eq!(status(&format!("{axioms}; functional(p)"), "A ⊑ ⊥"), PROVED, "{axioms}");
        }
    }
}

#[test]
fn a_value_that_is_not_understood_decides_nothing() {
    for unknown in [
        r#""II"^^<urn:roman>"#,
        r#""two"^^xsd:integer"#,
        r#""2021-07-12"^^xsd:date"#,
        r#""2021-02-30T09:00:00"^^xsd:dateTime"#,
        r#""2021-07-12T09:00:00"^^xsd:dateTimeStamp"#,
    ] {
        let axioms = format!("functional(p); A ⊑ p value 2 and p value {unknown}");
        assert_eq!(status(&axioms, "A ⊑ ⊥"), NO_PROOF_FOUND, "{unknown}");
        assert_eq!(status("A ⊑ p value 2", &format!("A ⊑ p value {unknown}")), NO_PROOF_FOUND, "{unknown}");
    }
}

#[test]
fn data_properties_have_domains_ranges_and_super_properties() {
    for (axioms, goal, expected) in [
        ("p(a, 5); p ⊑ q; domain(q, B)", "a : B", PROVED),
        ("p(a, 5); p ⊑ q; domain(q, B)", "domain(p, B)", PROVED),
        ("p(a, 5); p ⊑ q; q(a, 6); functional(q)", "⊤ ⊑ ⊥", PROVED),
        ("p(a, 5); p ⊑ q; q(a, 6); functional(p)", "⊤ ⊑ ⊥", REFUTED),
        ("p(a, 5); ¬p(a, 5.0)", "⊤ ⊑ ⊥", PROVED),
        ("p(a, 70); Senior ≡ p some xsd:integer[>= 65]", "a : Senior", PROVED),
        ("p(a, 64); Senior ≡ p some xsd:integer[>= 65]", "a : Senior", REFUTED),
        ("A ⊑ p some xsd:integer[> 17, <65]", "A ⊑ p some xsd:decimal[≥ 18]", PROVED),
        ("A ⊑ p some xsd:integer[> 1, < 2]", "A ⊑ ⊥", PROVED),
        ("A ⊑ p some xsd:decimal[> 1, < 2]", "A ⊑ ⊥", REFUTED),
        (r#"A ⊑ p value "5"; range(p, xsd:int)"#, "A ⊑ ⊥", PROVED),
        ("range(p, xsd:int)", "range(p, xsd:decimal)", PROVED),
        ("p ⊑ q", "role q ⊑ p", REFUTED),
        // Values are no things, so what holds of all things says nothing of them.
        ("⊤ ⊑ {a}; A ⊑ p value 1 and p value 2", "A ⊑ ⊥", REFUTED),
        ("functional(q); p ⊑ q; A ⊑ p some ⊤ and q value 5", "A ⊑ p value 5", PROVED),
    ] {
        assert_eq!(status(axioms, goal), expected, "{goal} in {axioms}");
    }
}

const VALUES: [&str; 14] = [
    "-1",
    "0",
    "0.5",
    "1",
    "1.5",
    "2",
    "3",
    "300",
    r#""1/3"^^owl:rational"#,
    "1f",
    "2f",
    "true",
    r#""ab""#,
    r#""ab"@en"#,
];

fn range() -> impl Strategy<Value = String> {
    let numbers = select(&["xsd:integer", "xsd:decimal", "xsd:byte", "xsd:positiveInteger", "owl:real"][..]);
    let facet =
        (select(&["<", "<=", ">", ">="][..]), select(&VALUES[..7])).prop_map(|(sign, bound)| format!("{sign} {bound}"));
    let leaf = prop_oneof![
        select(&VALUES[..]).prop_map(|value| format!("{{{value}}}")),
        select(&["⊤", "xsd:string", "xsd:string[minLength 3]", "xsd:float[> 1f]", "xsd:float", "rdf:PlainLiteral"][..])
            .prop_map(String::from),
        numbers.clone().prop_map(String::from),
        (numbers, prop::collection::vec(facet, 1..3))
            .prop_map(|(base, facets)| format!("{base}[{}]", facets.join(", "))),
    ];
    leaf.prop_recursive(2, 6, 2, |inner| {
        prop_oneof![
            inner.clone().prop_map(|negated| format!("¬{negated}")),
            (inner.clone(), select(&["⊓", "⊔"][..]), inner)
                .prop_map(|(first, sign, second)| format!("({first} {sign} {second})")),
        ]
    })
}

fn read_range(terms: &mut Terms, text: &str) -> ConceptId {
    let text = format!("dataProperty(p); A ⊑ ∃p.{text}");
    let (statement, _) =
        notation::read_sentence(terms, &Input::Goal, &text).unwrap_or_else(|error| panic!("{error} in {text}"));
    let Sentence::Inclusion(_, existential) = statement.sentence else { panic!("{text}") };
    let Concept::Exists(_, range) = terms[existential] else { panic!("{text}") };
    range
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn no_value_contradicts_what_is_said_of_two_ranges(first in range(), second in range()) {
        let terms = &mut Terms::default();
        let [first, second] = [first, second].map(|text| read_range(terms, &text));
        let printed = format!("({})", terms.show_concept(first));
        prop_assert_eq!(read_range(terms, &printed), first);
        for text in VALUES {
            let single = read_range(terms, &format!("{{{text}}}"));
            let [in_first, in_second] = [first, second].map(|range| terms.admits(range, terms.value(single).unwrap()).unwrap());
            prop_assert!(!(in_first && !in_second && terms.is_subrange(first, second)), "{}", text);
            prop_assert!(!(in_first && in_second && terms.are_disjoint_ranges(first, second)), "{}", text);
        }
    }
}

#[test]
fn a_float_is_shown_by_its_shortest_text() {
    for (written, shown) in [
        ("0.1", "0.1"),
        ("5.68E2", "568.0"),
        ("-0", "-0.0"),
        ("16777217", "16777216.0"),
        ("1e-3", "0.001"),
        ("1.50e20", "1.5e20"),
        ("1e99", "INF"),
    ] {
        assert_eq!(floats::canonical(written, false).as_deref(), Some(shown));
    }
}
