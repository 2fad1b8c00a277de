//! Files that can be read in more than one way: the reading is the OWL API's, and a guess leaves doubt.

use super::mappings::{check, reading, turtle};
use crate::read::Text;
use crate::read::owl::Catalog;
use crate::{Engine, Query};

#[test]
fn a_file_is_not_the_ontology_that_it_mentions() {
    let main = "<urn:main> a owl:Ontology ; owl:imports <urn:core> .";
    let missing = "! 1 import not loaded: urn:core";
    for (other, expected) in [
        ("<urn:core> a owl:Ontology .", ""),
        ("<urn:old> a owl:Ontology ; owl:versionIRI <urn:core> . <urn:core> a owl:Ontology .", ""),
        ("<urn:core> a owl:Ontology ; rdfs:seeAlso <urn:main>, <urn:core> . <urn:main> a owl:Ontology .", ""),
        ("<urn:core> a owl:Ontology ; owl:imports <urn:main> . <urn:else> a owl:Ontology .", ""),
        ("<urn:other> a owl:Ontology ; rdfs:seeAlso <urn:core> . <urn:core> a owl:Ontology .", missing),
        ("<urn:core> a owl:Ontology . [] a owl:Ontology ; owl:priorVersion <urn:core> .", missing),
        ("<urn:other> owl:priorVersion <urn:old> ; a owl:Ontology . <urn:old> owl:versionIRI <urn:core> .", missing),
    ] {
        assert_eq!(reading(&[&turtle(main), &turtle(other)]), expected, "{other}");
    }
    for (subject, is_loaded) in [("<urn:core#A>", true), (":A", false)] {
        let other = format!("{subject} a owl:Class ; rdfs:isDefinedBy <urn:core> . <urn:core> a owl:Ontology .");
        assert_eq!(reading(&[&turtle(main), &turtle(&other)]).is_empty(), is_loaded, "{other}");
    }
    let unclear = reading(&[&turtle(main), &turtle("<urn:core> a owl:Ontology . <urn:other> a owl:Ontology .")]);
    assert!(unclear.starts_with(missing) && unclear.contains("one of several ontologies"), "{unclear}");
}

#[test]
fn an_ontology_that_imports_itself_lacks_nothing() {
    for file in [&turtle("<urn:o> a owl:Ontology ; owl:imports <urn:o> ."), "Ontology(<urn:o> Import(<urn:o>))"] {
        assert_eq!(reading(&[file]), "", "{file}");
    }
}

#[test]
fn owl_xml_puts_its_base_back() {
    for (written, iri, is_guess) in [
        ("-core#B", "http://x.test/ware-core#B", false),
        ("2#B", "http://x.test/ware2#B", true),
        ("//y.test/core#B", "http://y.test/core#B", false),
        (".owl#B", "http://x.test/ware.owl#B", false),
        ("/B", "http://x.test/ware/B", false),
        ("./core#B", "http://x.test/core#B", false),
        ("house#B", "http://x.test/warehouse#B", true),
    ] {
        let file = format!(
            r##"<Ontology xmlns="http://www.w3.org/2002/07/owl#" xml:base="http://x.test/ware">
                <SubClassOf><Class IRI="#A"/><Class IRI="{written}"/></SubClassOf></Ontology>"##
        );
        let mut engine = Engine::from_files([("a".to_owned(), file.into_bytes())]).unwrap();
        assert!(engine.prove(&Query::new(format!("A ⊑ <{iri}>"))).unwrap().optimal, "{written}");
        assert_eq!(engine.prove(&Query::new(format!("<{iri}> ⊑ A"))).unwrap().certain, Some(!is_guess), "{written}");
    }
}

#[test]
fn the_longest_prefix_of_a_catalog_wins() {
    let entries = r#"<catalog><rewriteURI uriStartString="urn:a/" rewritePrefix="short/"/>
        <rewriteURI uriStartString="urn:a/b/" rewritePrefix="long/"/>
        <rewriteURI uriStartString="urn:a/b/" rewritePrefix="later/"/><uri name="urn:a/b/" uri="whole"/></catalog>"#;
    let mut catalog = Catalog::default();
    catalog.read(&mut Text::of("catalog", entries.into()), "").unwrap();
    for (import, path) in [("urn:a/c", "short/c"), ("urn:a/b/c", "long/c"), ("urn:a/b/", "whole")] {
        assert_eq!(catalog.path_of(import).unwrap(), path);
    }
}

#[test]
fn an_edge_of_an_obo_graph_follows_what_its_nodes_are() {
    let graph = |body: &str| {
        let edges = body.split("; ").map(|edge| {
            let [sub, pred, obj] = edge.split(' ').collect::<Vec<_>>()[..] else { panic!("{edge}") };
            let pred = if pred == "r" { "urn:x#r" } else { pred };
            format!(r#"{{"sub": "urn:x#{sub}", "pred": "{pred}", "obj": "urn:x#{obj}"}}"#)
        });
        let node = |(id, sort)| format!(r#"{{"id": "urn:x#{id}", "type": "{sort}"}}"#);
        let nodes = [("A", "CLASS"), ("i", "INDIVIDUAL"), ("P", "CLASS"), ("P", "INDIVIDUAL")].map(node).join(",");
        format!(r#"{{"graphs": [{{"edges": [{}], "nodes": [{nodes}]}}]}}"#, edges.collect::<Vec<_>>().join(","))
    };
    let doubt = |fate: &str, edge: &str| {
        format!("! 1 {fate} (an edge that may join classes or individuals), such as {edge} (a, line 1)")
    };
    let guessed = |axiom: &str, edge: &str| {
        let reading = if axiom.contains('⊑') { "an inclusion" } else { "an assertion" };
        format!("{axiom}; {}", doubt("place read by a guess", &format!("{edge}, taken for {reading}")))
    };
    check(
        graph,
        &[
            ("P r i", "(P, i) : r"),
            ("x r i", "(x, i) : r"),
            ("x r y; x type A", "(x, y) : r; x : A"),
            ("X r Y; X is_a Y", "X ⊑ Y; X ⊑ ∃r.Y"),
            ("A r i", &guessed("(A, i) : r", "A r i")),
            ("i r A", &guessed("(i, A) : r", "i r A")),
            ("A r X", &guessed("A ⊑ ∃r.X", "A r X")),
            ("x r y", &guessed("(x, y) : r", "x r y")),
            ("X r A", &doubt("axiom left out", "X r A")),
            ("P r P", &doubt("axiom left out", "P r P")),
        ],
    );
}

#[test]
fn obo_is_read_whole_or_refused() {
    let error = |cause: &str| format!("error: a, line 4, column 1: not valid OBO: {cause}");
    check(
        |body| format!("format-version: 1.4\n[Term]\nid: W:1\n{body}\n"),
        &[
            ("relationship: r W:2 {all_only=\"True\"}", "W:1 ⊑ ∀r.W:2"),
            ("relationship: r W:2 {all_only=\"FALSE\"}", "W:1 ⊑ ∃r.W:2"),
            ("relationship: r W:2 {all_only=\"yes\"}", &error("all_only is true or false")),
            ("is_a: W:2 {gci_relation=\"r\"}", &error("gci_relation and gci_filler need each other")),
            ("intersection_of: W: 2", &error("the identifier “W:” has nothing after its colon")),
            ("is_a: W:2\u{200b}", &error("a name has the character U+200B, which does not show")),
            ("Is-a: W:2", "! 1 axiom left out (misspelt OBO tags), such as Is-a: W:2 (a, line 4)"),
        ],
    );
    for xrefs in [["BFO: 1", "BFO: 2"], ["Book:part of", "Book:part in"], ["BFO:", "BFO:"]] {
        let file = format!(
            "format-version: 1.4\n[Typedef]\nid: r\nxref: {}\nis_a: s\n[Typedef]\nid: s\nxref: {}",
            xrefs[0], xrefs[1]
        );
        assert!(reading(&[&file]).starts_with("role r ⊑ s"), "{}", reading(&[&file]));
    }
}

#[test]
fn manchester_makes_up_no_names_and_no_values() {
    let labelled = |name: &str| format!("Class: {name} Annotations: rdfs:label \"tea cup\"");
    check(
        |body| format!("Prefix: : <urn:x#>\nOntology: <urn:x> ObjectProperty: r DataProperty: p {body}"),
        &[
            ("Class: A SubClassOf: r\u{a0}some\u{2009}B", "A ⊑ ∃r.B"),
            (
                "Class: A SubClassOf: B\u{200b}",
                "error: a, line 2, column 75: not valid Manchester syntax: a name has the character U+200B, which does not show",
            ),
            (
                "Class: A SubClassOf: B#why",
                "A ⊑ B; ! 1 place read by a guess (a # after a name, taken to begin a comment), such as B#… (a, line 2)",
            ),
            (&format!("Class: A SubClassOf: 'tea cup' {}", labelled("W1")), "A ⊑ 'tea cup'"),
            (
                "Class: A SubClassOf: 'tea cup'",
                "A ⊑ 'tea cup'; ! 1 place read by a guess (a name in quotes), such as “tea cup”, which is neither declared nor a label (a, line 2)",
            ),
            ("Individual: a Facts: r 7, p 7, r true", "(a, 7) : r; (a, true) : r; a : ∃p.{7}"),
            ("Class: A SubClassOf: {7}, p some {7}, inverse r value 7", "A ⊑ {7}; A ⊑ ∃p.{7}; A ⊑ ∃r⁻.{7}"),
            ("DataProperty: p Domain: {7} Range: {7}", "domain(p, {7}); range(p, {7})"),
        ],
    );
    let twice = format!("Ontology: <urn:x> Class: A SubClassOf: 'tea cup' {} {}", labelled("W1"), labelled("W2"));
    assert!(reading(&[&twice]).contains("read by a guess (a name in quotes)"));
}

#[test]
fn inverses_of_inverses_in_rdf() {
    check(
        turtle,
        &[
            ("[ owl:inverseOf :r ] owl:inverseOf :s .", "role r ≡ s"),
            (":r owl:inverseOf [ owl:inverseOf :s ] .", "role r ≡ s"),
            ("[ owl:inverseOf [ owl:inverseOf :r ] ] rdfs:domain :A .", "domain(r, A)"),
            ("_:x owl:inverseOf :r . _:x owl:inverseOf :r ; rdfs:domain :A .", "domain(r⁻, A)"),
        ],
    );
    assert!(reading(&[&turtle("_:x owl:inverseOf _:x ; rdfs:domain :A .")]).contains("leads to no named property"));
}

#[test]
fn an_entity_may_hold_markup() {
    let document = |entities: &str| {
        format!(
            r#"<!DOCTYPE Ontology [{entities}]><Ontology xmlns="http://www.w3.org/2002/07/owl#"><SubClassOf><Class IRI="urn:x#A"/>
            <ObjectIntersectionOf><Class IRI="urn:x#B"/>&e;</ObjectIntersectionOf></SubClassOf></Ontology>"#
        )
    };
    check(
        document,
        &[
            (r#"<!ENTITY e '<Class IRI="urn:x#C"/>'>"#, "A ⊑ B ⊓ C"),
            (r#"<!ENTITY e '&#60;Class IRI="&x;C"/>'> <!ENTITY x 'urn:x#'>"#, "A ⊑ B ⊓ C"),
            (r#"<!ENTITY e '&c;&c;'> <!ENTITY c '<Class IRI="urn:x#C"/>'>"#, "A ⊑ B ⊓ C"),
            (r#"<!ENTITY e '&lt;Class IRI="urn:x#C"/>'>"#, "A ⊑ B"),
        ],
    );
    for (entities, cause) in [
        ("<!ENTITY e '&e;'>", "a part of itself"),
        (r#"<!ENTITY e '<Class IRI="urn:x#C">'>"#, "does not close"),
        (r#"<!ENTITY e '<Class IRI="&c;"/>'> <!ENTITY c '<b/>'>"#, "does not expand to plain text"),
    ] {
        assert!(reading(&[&document(entities)]).contains(cause), "{entities}");
    }
    let tenfold = |level| format!("<!ENTITY e{level} '{}'>", format!("&e{};", level - 1).repeat(10));
    let bomb = format!(
        "<!ENTITY e0 '<!--{}-->'>{}<!ENTITY e '&e8;'>",
        " ".repeat(999),
        (1..9).map(tenfold).collect::<String>()
    );
    assert!(reading(&[&document(&bomb)]).contains("many times its own size"));
}

#[test]
fn json_ld_names_the_keys_that_it_drops() {
    let dropped =
        |key: &str| format!("! 1 axiom left out (JSON-LD keys that map to nothing), such as “{key}” (a, line 1)");
    let sub = r#""sub": {"@id": "http://www.w3.org/2000/01/rdf-schema#subClassOf", "@type": "@id"}"#;
    let label = r#""label": {"@id": "http://www.w3.org/2000/01/rdf-schema#label", "@container": "@language"}"#;
    check(
        |body| format!(r#"{{"@id": "urn:x#A", {body}}}"#),
        &[
            (&format!(r#""sub": "urn:x#B", "@context": [{{{sub}}}]"#), "A ⊑ B"),
            (&format!(r#""@context": {{{label}}}, "label": {{"en": "A"}}"#), ""),
            (&format!(r#""@context": {{{sub}}}, "Sub": "urn:x#B""#), &dropped("Sub")),
            (
                r#""@context": {"sub": null}, "sub": "urn:x#B""#,
                "! a, line 1, column 1: the key “sub” maps to nothing, and was ignored",
            ),
            (
                r#""retired": {"@id": "urn:x#A", "rdfs:subClassOf": {"@id": "urn:x#B"}}, "@context": {}"#,
                &dropped("retired"),
            ),
            (r#""@context": {"@vocab": "urn:x#"}, "@Type": "urn:x#B""#, &dropped("@Type")),
            (&format!(r#""@graph": [{{"@context": {{{sub}}}}}, {{"sub": "urn:x#B"}}]"#), &dropped("sub")),
        ],
    );
}

#[test]
fn json_ld_doubts_a_prefix_that_is_not_defined() {
    let file = r#"{"@context": {}, "@id": "urn:x#A", "rdsf:subClassOf": {"@id": "urn:x#B"}}"#;
    assert!(reading(&[file]).contains("whose prefix is not defined), such as “rdsf:subClassOf”"));
}

#[test]
fn json_ld_has_limits() {
    let short_chains: String =
        (0..300).map(|n| format!(r#""p{n}": "o:p{n}", "q{n}": {{"@reverse": "p{n}"}}, "#)).collect();
    assert_eq!(reading(&[&format!(r#"{{"@context": {{{short_chains}"o": "urn:o/"}}}}"#)]), "");
    let nested =
        |open: &str, close: &str, depth| format!(r#"{}{{"@id": "urn:a"}}{}"#, open.repeat(depth), close.repeat(depth));
    let chain: String = (0..9000).map(|link| format!(r#""t{link}": "t{}:a/", "#, link + 1)).collect();
    let wide = format!(r#"{{"@id": "urn:a", "urn:p": [{}0], "urn:q": "#, "0, ".repeat(200));
    for (file, cause) in [
        (nested(r#"{"@graph": ["#, "]}", 9000), "nested more than 416"),
        (nested(r#"{"@id": "urn:a", "urn:p": "#, "}", 3000), "nested more than 416"),
        (format!(r#"{{"@id": "urn:a", "urn:p": {}}}"#, nested("[", "]", 9000)), "nested more than"),
        (nested(&wide, "}", 400), "too much of this JSON-LD is deeply nested"),
        (format!(r#"{{"@context": {{{chain}"t9000": "urn:t/"}}}}"#), "a chain of more than 200 terms"),
    ] {
        assert!(reading(&[&file]).contains(cause), "{cause}");
    }
}
