//! One ontology with every kind of axiom, in each syntax.

use horned_owl::io::{ParserConfiguration, ofn, owx};
use horned_owl::model::{Build, RcAnnotatedComponent, RcStr};
use horned_owl::ontology::component_mapped::ComponentMappedOntology;
use horned_owl::ontology::set::SetOntology;
use oxjsonld::JsonLdSerializer;
use oxrdf::GraphName;
use oxrdfxml::RdfXmlSerializer;
use oxttl::{NTriplesSerializer, TurtleParser};

use super::readers::open;
use crate::explain;
use crate::logic::Dialect;
use crate::read::Input;
use crate::{Engine, MeasureName, Query, Status};

const FUNCTIONAL: &str = include_str!("../../tests/fixtures/ontologies/pottery.ofn");
/// These two are that one as the OWL API saves it.
const MANCHESTER: &str = include_str!("../../tests/fixtures/ontologies/pottery.omn");
const TURTLE: &str = include_str!("../../tests/fixtures/ontologies/pottery.ttl");
const AXIOM_COUNT: usize = 49;

/// Each with the name of its syntax. Other people's code writes all but the first.
pub fn in_every_syntax() -> Vec<(&'static str, String)> {
    let (read, _): (SetOntology<RcStr>, _) =
        ofn::reader::read(&mut FUNCTIONAL.as_bytes(), ParserConfiguration::new(Build::new_rc())).unwrap();
    let ontology = ComponentMappedOntology::<RcStr, RcAnnotatedComponent>::from(read);
    let mut json_ld = JsonLdSerializer::new().for_writer(Vec::new());
    let mut n_triples = NTriplesSerializer::new().for_writer(Vec::new());
    let mut rdf_xml = RdfXmlSerializer::new().for_writer(Vec::new());
    for triple in TurtleParser::new().for_slice(TURTLE).map(Result::unwrap) {
        n_triples.serialize_triple(&triple).unwrap();
        rdf_xml.serialize_triple(&triple).unwrap();
        json_ld.serialize_quad(&triple.in_graph(GraphName::DefaultGraph)).unwrap();
    }
    let text = |bytes: Vec<u8>| String::from_utf8(bytes).unwrap();
    vec![
        ("functional syntax", FUNCTIONAL.into()),
        ("Manchester syntax", MANCHESTER.into()),
        ("Turtle", TURTLE.into()),
        ("Turtle", text(n_triples.finish())),
        ("JSON-LD", text(json_ld.finish().unwrap())),
        ("OWL/XML", text(owx::writer::write(Vec::new(), &ontology, None).unwrap())),
        ("RDF/XML", text(rdf_xml.finish().unwrap())),
    ]
}

#[test]
fn each_gives_the_same_sentences() {
    for (syntax, text) in in_every_syntax() {
        let alone = open(text.clone()).unwrap_or_else(|error| panic!("{syntax}: {error}")).summary();
        let together = Engine::from_files([("a".into(), FUNCTIONAL.into()), ("b".into(), text.into())]).unwrap();
        let further: Vec<_> =
            together.file_axioms().skip(AXIOM_COUNT).map(|axiom| together.theory().terms.show(axiom)).collect();
        assert_eq!(further, [""; 0], "{syntax}");
        assert_eq!((&*alone.files[0].1, alone.axioms, alone.warnings), (syntax, AXIOM_COUNT, vec![]));
    }
}

#[test]
fn each_sentence_reads_back_however_it_is_written() {
    let mut engine = open(FUNCTIONAL).unwrap();
    for axiom in engine.file_axioms().cloned().collect::<Vec<_>>() {
        let mut writings = vec![engine.theory().functional(&axiom), engine.theory().terms.functional(&axiom)];
        for dialect in [Dialect::Symbols, Dialect::Manchester] {
            engine.set_dialect(dialect);
            writings.push(engine.theory().terms.show(&axiom));
        }
        for written in writings {
            assert_eq!(engine.read_sentence(&Input::Goal, &written).as_ref(), Ok(&axiom), "{written}");
        }
    }
}

#[test]
fn an_axiom_has_its_file_and_line() {
    for (text, on_its_line) in [(FUNCTIONAL, "ObjectPropertyDomain(:made"), (TURTLE, "rdfs:domain :Potter")] {
        let answer = open(text).unwrap().prove(&Query::new("domain(made, Potter)")).unwrap();
        let source = answer.vertices[0].source.as_ref().unwrap();
        assert_eq!(source.file, "file");
        assert!(text.lines().nth(source.line as usize - 1).unwrap().contains(on_its_line), "{source:?}");
    }
}

#[test]
fn a_shared_excerpt_proves_its_goal_without_the_file() {
    let mut engine = open(FUNCTIONAL).unwrap();
    let query = Query::new("mug1 : size some xsd:integer[> 500]");
    let size = engine.prove(&query).unwrap().value(MeasureName::TreeSize).to_owned();
    let excerpt = explain::axioms_used(&mut engine, &query).unwrap();
    let answer = Engine::from_text(&excerpt).unwrap().prove(&Query::default()).unwrap();
    assert_eq!((answer.status, answer.value(MeasureName::TreeSize)), (Status::Proved, &*size), "{excerpt}");
}

#[test]
fn what_was_stored_with_an_opaque_data_restriction_still_names_it() {
    let mut engine = open(FUNCTIONAL).unwrap();
    let answer = engine.prove(&Query::new(r#"Kiln ⊑ 'DataHasValue(volume "1.5"^^float)'"#)).unwrap();
    assert_eq!(answer.value(MeasureName::Size), "1");
    let reordered = "DisjointClasses(<http://example.org/pottery#Vessel> <http://example.org/pottery#Handle>)";
    assert_eq!(crate::browse::Positions::default().of(&mut engine, &[reordered.into()]).len(), 1);
}
