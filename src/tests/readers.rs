//! One small ontology in every syntax, and as people save it.

use std::collections::BTreeSet;
use std::io::Write;

use horned_owl::io::{ParserConfiguration, obo, ofn};
use horned_owl::model::{Build, RcAnnotatedComponent, RcStr};
use horned_owl::ontology::component_mapped::ComponentMappedOntology;
use horned_owl::ontology::set::SetOntology;

use crate::logic::NameStyle;
use crate::{Diagnostic, Engine, MeasureName, Query, Status};

macro_rules! fixtures {
    ($($name:literal),*) => { [$(($name, include_str!(concat!("../../tests/fixtures/ontologies/", $name)))),*] };
}

pub const HEARTS: [(&str, &str); 6] =
    fixtures!("heart.ofn", "heart.owx", "heart.rdf", "heart.ttl", "heart.omn", "heart.obo");
const GOAL: &str = "'valve disease' ⊑ cardiopathy";

pub fn open(bytes: impl Into<Vec<u8>>) -> Result<Engine, Diagnostic> {
    Engine::from_files([("file".into(), bytes.into())])
}

fn sentences(engine: &mut Engine) -> BTreeSet<String> {
    let answer = engine.prove(&Query::new(GOAL)).unwrap();
    assert_eq!(answer.value(MeasureName::TreeSize), "9");
    // An equivalence has no first side in RDF.
    answer
        .vertices
        .into_iter()
        .map(|vertex| vertex.sentence)
        .filter(|sentence| !sentence.contains('≡') && !sentence.contains('⊓'))
        .collect()
}

#[test]
fn every_syntax_gives_the_same_proof_and_says_what_it_left_out() {
    let expected = sentences(&mut open(HEARTS[0].1).unwrap());
    assert!(expected.contains("'valve disease' ⊑ ∃'located in'.cœur"), "{expected:?}");
    for (name, text) in HEARTS {
        let mut engine = open(text).unwrap_or_else(|error| panic!("{name}: {error}"));
        assert_eq!(sentences(&mut engine), expected, "{name}");
        let answer = engine.prove(&Query::new("cardiopathy ⊑ 'valve disease'")).unwrap();
        assert_eq!(answer.status, Status::NotEntailed);
        assert!(
            answer.caveats[0].starts_with("1 import not loaded")
                && answer.caveats[1].starts_with("1 axiom left out (symmetric roles)"),
            "{name}: {:?}",
            answer.caveats
        );
        assert_eq!(engine.summary().outside, 1, "{name}");
    }
}

#[test]
fn the_way_a_file_was_saved_does_not_matter() {
    let utf16 = |text: &str, to_bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(to_bytes).collect::<Vec<u8>>();
    for (name, text) in HEARTS {
        let mut zipped = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
        zipped.write_all(text.as_bytes()).unwrap();
        let variants = [
            format!("\u{feff}{text}").into_bytes(),
            text.replace('\n', "\r\n").into_bytes(),
            text.replace('\n', "\r").into_bytes(),
            format!("\n\n{text}").into_bytes(),
            utf16(&format!("\u{feff}{}", text.replace("UTF-8", "UTF-16")), u16::to_le_bytes),
            utf16(text, u16::to_be_bytes),
            encoding_rs::WINDOWS_1252.encode(&text.replace("UTF-8", "windows-1252")).0.into_owned(),
            zipped.finish().unwrap(),
        ];
        let expected = sentences(&mut open(text).unwrap());
        for (index, bytes) in variants.into_iter().enumerate() {
            assert_eq!(
                sentences(&mut open(bytes).unwrap_or_else(|error| panic!("{name} {index}: {error}"))),
                expected,
                "{name} {index}"
            );
        }
    }
}

#[test]
fn a_broken_file_gets_its_line() {
    for (name, text) in HEARTS {
        let mut lines: Vec<&str> = text.lines().collect();
        let broken =
            lines.iter().rposition(|line| line.contains("HEART_0000003") || line.contains("HEART:0000003")).unwrap();
        lines[broken] = if text.starts_with('<') { "</oops>" } else { "this ) is not it" };
        let Err(error) = open(lines.join("\n")) else { panic!("{name} was read") };
        assert_eq!(error.place.as_ref().map(|place| place.line), Some(broken + 1), "{name}: {error}");
    }
    for (name, text) in &HEARTS[..3] {
        assert!(
            open(&text[..text.floor_char_boundary(text.len() * 2 / 3)]).is_err(),
            "{name} was read though cut short"
        );
    }
}

#[test]
fn what_is_no_ontology_is_named() {
    let entities: String =
        (1..12).map(|level| format!("<!ENTITY e{level} \"{}\">", format!("&e{};", level - 1).repeat(10))).collect();
    let nested = |open: &str, close: &str| open.repeat(100_000) + &close.repeat(100_000);
    let cases = [
        ("<!DOCTYPE html>\n<html><body>Sign in</body></html>".to_owned(), "HTML page"),
        ("version https://git-lfs.github.com/spec/v1\n".into(), "Git LFS"),
        ("PK\u{3}\u{4}".into(), "zip archive"),
        ("<?xml version=\"1.0\"?><catalog/>".into(), "neither RDF/XML nor OWL/XML"),
        ("{\"classes\": []}".into(), "JSON, but"),
        ("; a TBox\n(define-primitive-concept Mug Vessel)".into(), "KRSS"),
        ("id\teffectiveTime\tactive\tmoduleId\n".into(), "RF2"),
        ("{\"@context\": \"https://example.org/context\", \"@id\": \"a\"}".into(), "nothing is fetched"),
        (
            format!("<?xml version=\"1.0\"?><!DOCTYPE r [<!ENTITY e0 \"x\">{entities}]><rdf:RDF>&e11;</rdf:RDF>"),
            "expands to more",
        ),
        (format!("Ontology(SubClassOf({}))", nested("ObjectComplementOf(", ")")), "nested more than 200"),
        (
            format!("<Ontology>{}</Ontology>", nested("<ObjectComplementOf>", "</ObjectComplementOf>")),
            "nested more than 200",
        ),
        (
            format!("@prefix : <urn:x:> . :a :b {} .", nested("[ owl:complementOf ", "]").replace(" ]", " :c ]"))
                .replace(":b", "rdfs:subClassOf"),
            "nested more than 200",
        ),
        (
            format!("Prefix: : <urn:x:>\nOntology:\nClass: A SubClassOf: {}B", "r some ".repeat(100_000)),
            "nested more than 200",
        ),
        (
            format!(
                "@prefix o: <http://www.w3.org/2002/07/owl#> . <urn:a> o:equivalentClass _:b0 .\n{}",
                (0..5000).map(|n| format!("_:b{n} a o:Class ; o:complementOf _:b{} .\n", n + 1)).collect::<String>()
            ),
            "nested more than 200",
        ),
    ];
    for (text, cause) in cases {
        let Err(error) = open(text) else { panic!("{cause}: it was read") };
        assert!(error.message.contains(cause), "{cause}: {error}");
    }
}

#[test]
fn the_obo_reader_agrees_with_horned_owl() {
    let axioms = |text: &str| {
        let mut engine = open(text).unwrap();
        engine.set_name_style(NameStyle::Iri);
        // Operands are sets, so each axiom is compared as its sorted words. horned-owl reads no chains.
        let words = |axiom: String| axiom.split([' ', '(', ')', ',']).map(String::from).collect::<BTreeSet<_>>();
        crate::browse::axiom_page(&engine, &Default::default(), "", 0, usize::MAX)
            .axioms
            .into_iter()
            .filter(|axiom| !axiom.sentence.contains('∘'))
            .map(|axiom| words(axiom.sentence))
            .collect::<BTreeSet<_>>()
    };
    for (name, text) in fixtures!("heart.obo", "every-tag.obo") {
        let (ontology, _): (SetOntology<RcStr>, _) =
            obo::reader::read(&mut text.as_bytes(), ParserConfiguration::new(Build::new_rc())).unwrap();
        let functional = ofn::writer::write(
            Vec::new(),
            &ComponentMappedOntology::<RcStr, RcAnnotatedComponent>::from(ontology),
            None,
        )
        .unwrap();
        let ours = axioms(text);
        let theirs = axioms(str::from_utf8(&functional).unwrap());
        assert_eq!(ours.symmetric_difference(&theirs).collect::<Vec<_>>(), Vec::<&BTreeSet<String>>::new(), "{name}");
    }
}

#[test]
fn files_join_into_one_theory_and_equal_labels_stay_distinct() {
    let import = r#"Prefix(:=<urn:x#>) Ontology(<http://purl.obolibrary.org/obo/body.owl>
        SubClassOf(<http://purl.obolibrary.org/obo/HEART_0000002> :Flap) AnnotationAssertion(rdfs:label :Flap "valve")
        SubClassOf(:Flap ObjectHasValue(:made :Nature)))"#;
    let mut engine = Engine::from_files([("a".into(), HEARTS[5].1.into()), ("b".into(), import.into())]).unwrap();
    assert!(engine.summary().caveats.iter().all(|caveat| !caveat.summary.contains("import")));
    let error = engine.prove(&Query::new("valve ⊑ ⊤")).unwrap_err();
    assert_eq!(error.hint.as_deref(), Some("write 'valve (HEART:0000002)' or 'valve (Flap)'"));

    let answer = engine.prove(&Query::new("HEART_0000002 ⊑ made value Nature")).unwrap();
    assert_eq!(answer.vertices[0].sentence, "'valve (HEART:0000002)' ⊑ 'valve (Flap)'");
    assert_eq!(
        answer.vertices[1].owl.as_deref(),
        Some("SubClassOf(<urn:x#Flap> ObjectHasValue(<urn:x#made> <urn:x#Nature>))")
    );
}

#[test]
fn obo_chains_are_read() {
    let mut engine = open(include_str!("../../tests/fixtures/ontologies/every-tag.obo")).unwrap();
    for chain in ["near ∘ part_of ⊑ near", "'part of' ∘ near ⊑ near"] {
        assert_eq!(engine.prove(&Query::new(chain)).unwrap().value(MeasureName::Size), "1", "{chain}");
    }
}

#[test]
fn owl_in_an_obo_header_is_read_or_else_reported() {
    let ask = |axioms: &str| {
        let header = r"owl-axioms: Prefix(:=<http://purl.obolibrary.org/obo/>)\nOntology(\n# Classes\n";
        let text =
            format!("format-version: 1.2\n{header}{axioms})\n\n[Term]\nid: T:1\nname: one\nrelationship: R:1 T:2\n");
        open(text).unwrap().prove(&Query::new("one ⊑ T:1 ⊓ ∃R:1.⊤ ⊓ T:2")).unwrap()
    };
    let answer = ask(r#"SubClassOf(Annotation(:why \"so!\") ObjectSomeValuesFrom(:R_1 :T_2) :T_2)\n"#);
    assert_eq!((answer.status, answer.caveats), (Status::Proved, vec![]));
    assert!(ask("SubClassOf(").caveats[0].starts_with("1 axiom left out (OWL embedded in an OBO header)"));
}

#[test]
fn rdf_needs_no_declarations() {
    let turtle = "@prefix : <#> . @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
        :A a rdfs:Class ; :note 'a remark' ; rdfs:subClassOf [ owl:onProperty :r ; owl:someValuesFrom :C ] .
        :r rdfs:subPropertyOf :s . :s rdfs:domain :D . :t rdfs:range :B .
        :F owl:equivalentClass [ owl:intersectionOf (:B :D) ] . :G owl:equivalentClass :F .
        :a a :A . :b a :C ; :t :a .";
    let answer = open(turtle).unwrap().prove(&Query::new("a : G")).unwrap();
    assert_eq!((answer.status, answer.caveats), (Status::Proved, vec![]));
}

#[test]
fn rdf_has_lists_of_disjoint_classes_and_of_different_individuals() {
    let turtle = "@prefix : <#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
        [] a owl:AllDisjointClasses ; owl:members (:A :B [ owl:onProperty :r ; owl:someValuesFrom :C ]) ; :note 'why' .
        [] owl:members (:D :E :F) ; a owl:AllDisjointClasses .
        [] a owl:AllDifferent ; owl:members (:a :b :c) .
        [] a owl:AllDifferent ; owl:distinctMembers (:d :e :f) .";
    let mut engine = open(turtle).unwrap();
    for axiom in ["disjoint(A, B, ∃r.C)", "disjoint(D, E, F)", "different(a, b, c)", "different(d, e, f)"] {
        let answer = engine.prove(&Query::new(axiom)).unwrap();
        assert_eq!((answer.value(MeasureName::Size), &answer.caveats), ("1", &vec![]), "{axiom}");
    }
}

pub const ANNOTATED_ITEMS: &str = r#"Prefix: : <urn:x#>
Ontology: <urn:x>
Class: A
    SubClassOf: owl:Thing that r some A
ObjectProperty: r
    Annotations: rdfs:comment "a, Annotations: \" b", Annotations: rdfs:comment "why" rdfs:label "near"
    Characteristics: Reflexive, # a "remark
        Annotations: Annotations: rdfs:comment <urn:a,b> rdfs:comment "é, è"@fr, rdfs:label "1"^^<urn:t> Transitive
Individual: a
    Facts: r b, Annotations: rdfs:comment "seen" r c
"#;

#[test]
fn manchester_syntax_has_predefined_prefixes_that_and_annotations_on_any_item() {
    let mut engine = open(ANNOTATED_ITEMS).unwrap();
    for axiom in ["reflexive(near)", "transitive(near)", "(a, b) : near", "(a, c) : near", "A ⊑ ⊤ ⊓ ∃near.A"] {
        assert_eq!(engine.prove(&Query::new(axiom)).unwrap().value(MeasureName::Size), "1", "{axiom}");
    }
}
