//! The corners of each file format: what a small file says, and what is reported about it.

use super::readers::open;
use crate::Engine;

/// The sentences, then the caveats and the warnings, each after a `!`.
pub fn reading(files: &[&str]) -> String {
    let named = files.iter().zip(["a", "b", "c"]).map(|(text, name)| (name.into(), text.as_bytes().to_vec()));
    let engine = match Engine::from_files(named) {
        Ok(engine) => engine,
        Err(error) => return format!("error: {}", error.headline()),
    };
    let mut parts: Vec<String> = engine.file_axioms().map(|axiom| engine.theory().terms.show(axiom)).collect();
    parts.sort();
    let summary = engine.summary();
    let is_readers = |caveat: &String| !caveat.contains("opaque") && !caveat.contains(" roles)");
    parts.extend(summary.caveats.iter().map(|caveat| format!("! {caveat}")).filter(is_readers));
    parts.extend(summary.warnings.iter().map(|warning| format!("! {}", warning.headline())));
    parts.join("; ")
}

pub fn check(wrap: impl Fn(&str) -> String, cases: &[(&str, &str)]) {
    let mut faults = String::new();
    for (body, expected) in cases {
        let found = reading(&[&wrap(body)]);
        if found != *expected {
            faults += &format!("\n{body}\n  expected: {expected}\n  found:    {found}\n");
        }
    }
    assert!(faults.is_empty(), "{faults}");
}

pub fn turtle(body: &str) -> String {
    format!("@prefix : <urn:x#> . {body}")
}

#[test]
fn rdf_graphs() {
    check(
        turtle,
        &[
            (":A owl:intersectionOf (:B :C) ; owl:unionOf (:D :E) .", "A ≡ B ⊓ C; A ≡ D ⊔ E"),
            (":A owl:complementOf :B . :C owl:oneOf (:c) . :D owl:unionOf () .", "A ≡ ¬B; C ≡ {c}; D ≡ ⊥"),
            (":A a owl:Restriction ; owl:onProperty :r ; owl:someValuesFrom :B .", "A ≡ ∃r.B"),
            (":A owl:disjointUnionOf (:B) . :C owl:disjointWith :C .", "A ≡ B; disjoint(C, C)"),
            (":A a owl:Class, owl:ObjectProperty, :B ; rdfs:subClassOf :C .", "(A) ⊑ C; A : B"),
            (
                ":A rdfs:subClassOf [ owl:intersectionOf _:l ], [ owl:unionOf _:l ] . _:l rdf:first :B, :B ; rdf:rest (:C) .",
                "A ⊑ B ⊓ C; A ⊑ B ⊔ C",
            ),
            (
                ":r a owl:ObjectProperty . :A rdfs:subClassOf [ owl:onProperty :r ; owl:minCardinality 1 ; owl:maxCardinality '2' ] .",
                "A ⊑ ≥1 r.⊤ ⊓ ≤2 r.⊤",
            ),
            (
                "[] a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ; owl:annotatedTarget :B .",
                "A ⊑ B",
            ),
            (":r a owl:TransitiveProperty . :a :r [ a :B ] .", "(a, _:a1) : r; _:a1 : B; transitive(r)"),
            (
                ":p rdfs:range xsd:int . :q rdfs:subPropertyOf :p . :a :q 5 .",
                "a : ∃q.{5}; range(p, xsd:int); role q ⊑ p",
            ),
            (":n a owl:AnnotationProperty ; rdfs:domain :A . :m rdfs:subPropertyOf :n . :a :m :b .", ""),
            (":A a owl:Class ; :note 'a remark' ; :seen :B .", ""),
            (
                ":p rdfs:domain :A .",
                "domain(p, A); ! a, line 1, column 1: p is not declared, and was taken for an object property",
            ),
            (
                "<urn:o> owl:imports <urn:i> . :p rdfs:domain :A .",
                "! 1 import not loaded: urn:i; ! a, line 1, column 1: p is not declared, and was taken for an annotation property",
            ),
            (
                "\n:A rdfs:subclassOf :B .",
                "! 1 axiom left out (RDF that has no meaning in OWL 2), such as A rdfs:subclassOf B (a, line 2)",
            ),
            (
                ":A rdfs:subClassOf [ owl:onProperty :r, :s ; owl:hasSelf true ] .",
                "! 1 axiom left out (not well-formed), such as A rdfs:subClassOf […]: a node has two values where it can have one (a, line 1); \
                 ! a, line 1, column 1: the triple […] owl:hasSelf \"true\"^^<http://www.w3.org/2001/XMLSchema#boolean> is part of no axiom",
            ),
            (
                ":A owl:unionOf _:l . _:l rdf:first :B ; rdf:rest _:l .",
                "! 1 axiom left out (not well-formed), such as A owl:unionOf […]: a list has no end (a, line 1)",
            ),
            (
                "@prefix s: <http://www.w3.org/2003/11/swrl#> . :x a s:Variable . [] a s:Imp ; s:head () ; s:body ([ a s:ClassAtom ; s:classPredicate :A ; s:argument1 :x ]) .",
                "! 1 axiom left out (SWRL rules), such as swrl:Imp (a, line 1)",
            ),
            (
                "[] owl:complementOf :B .",
                "! a, line 1, column 1: the triple […] owl:complementOf B is part of no axiom",
            ),
        ],
    );
}

#[test]
fn a_declaration_counts_in_whichever_file_it_stands() {
    let uses = turtle(":p rdfs:domain :A . :a :p :b . _:x :p :c .");
    let as_annotation = "Prefix(:=<urn:x#>) Ontology(Declaration(AnnotationProperty(:p)))";
    let as_role = "Prefix: : <urn:x#> ObjectProperty: p";
    assert_eq!(reading(&[&uses, as_annotation]), "");
    assert_eq!(
        reading(&[&uses, as_role, &turtle("_:x :p :d .")]),
        "(_:a1, c) : p; (_:a2, d) : p; (a, b) : p; domain(p, A)"
    );
    assert_eq!(
        reading(&["Prefix: : <urn:x#> Class: A SubClassOf: p min 1", &turtle(":p a owl:DatatypeProperty . :a :p 1 .")]),
        "A ⊑ ≥1 p.⊤; a : ∃p.{1}"
    );
    let term = "[Term]\nid: X:1\nrelationship: in X:2\nrelationship: see X:3";
    let typedefs = "[Typedef]\nid: in\nxref: RO:1\n[Typedef]\nid: see\nis_metadata_tag: true";
    assert_eq!(
        reading(&[term, typedefs, "Ontology(TransitiveObjectProperty(<http://purl.obolibrary.org/obo/RO_1>))"]),
        "X:1 ⊑ ∃in.X:2; transitive(in)"
    );
}

#[test]
fn rdf_xml() {
    let wrap = |body: &str| {
        format!(
            r#"<!DOCTYPE rdf:RDF [ <!-- <!ENTITY x "no"> --> <!ENTITY w 'http://www.w3.org/'> <!ENTITY x "urn:x#"> ]>
            <rdf:RDF xmlns:rdf="&w;1999/02/22-rdf-syntax-ns#" xmlns:s="&w;2000/01/rdf-schema#" xmlns:o="&w;2002/07/owl#"
            xmlns="&x;" xml:base="urn:x">{body}</rdf:RDF>"#
        )
    };
    check(
        wrap,
        &[
            (r##"<o:Class rdf:ID="3D[1]"><s:subClassOf resource="&x;B"/></o:Class>"##, "'3D[1]' ⊑ B"),
            (
                r##"<o:Class about="#A" s:label="R&amp;D &#x41;" xml:lang=""><s:subClassOf><o:Class rdf:about="#B"/></s:subClassOf></o:Class>"##,
                "'R&D A' ⊑ B",
            ),
            (
                r##"<o:Class rdf:about="#A"><s:subClassOf rdf:parseType="Resource"><o:onProperty rdf:resource="#r"/><o:hasValue><B rdf:about="#b"/></o:hasValue></s:subClassOf></o:Class>"##,
                "A ⊑ ∃r.{b}; b : B",
            ),
            (
                r##"<o:Class rdf:about="#A"><s:comment rdf:parseType="Literal"><b>no <i>node</i></b></s:comment><o:unionOf rdf:parseType="Collection"/></o:Class>"##,
                "A ≡ ⊥",
            ),
            (
                r##"<o:Class xml:base="http://e.org/a/b" rdf:about="../A"><s:subClassOf rdf:resource="http://e.org/A"/></o:Class><A rdf:about="#a"/>"##,
                "<http://e.org/A> ⊑ <http://e.org/A>; a : <urn:x#A>",
            ),
            ("<y:A/>", "error: a, line 3, column 1: not valid RDF/XML: the prefix “y:” is not declared"),
        ],
    );
}

#[test]
fn owl_xml() {
    let wrap = |body: &str| format!(r#"<Ontology xml:base="http://e.org/o" ontologyIRI="urn:other">{body}</Ontology>"#);
    check(
        wrap,
        &[
            (r##"<SubClassOf><Class IRI="#A"/><Class IRI="http://e.org/o#A"/></SubClassOf>"##, "A ⊑ A"),
            (r##"<SubClassOf><Class IRI="/A"/><Class IRI="http://e.org/o/A"/></SubClassOf>"##, "A ⊑ A"),
            (
                r##"<ClassAssertion><Annotation><Literal/></Annotation><Class abbreviatedIRI="owl:Thing"/><AnonymousIndividual nodeID="x"/></ClassAssertion>"##,
                "_:a1 : ⊤",
            ),
            (
                r##"<DisjointClasses><Class IRI="#A"/></DisjointClasses>"##,
                "! a, line 1, column 1: DisjointClasses(A) has too few members to say anything",
            ),
            ("<SubClass/>", "! 1 axiom left out (unknown elements), such as <SubClass> (a, line 1)"),
            (
                r##"<SubClassOf><Class IRI="#A"/></SubClassOf>"##,
                "error: a, line 1, column 1: not valid OWL/XML: SubClassOf cannot have just this one argument",
            ),
        ],
    );
}

#[test]
fn functional_and_manchester_syntax() {
    check(
        |body| format!("Prefix(:=<x#>) Ontology({body})"),
        &[
            ("DisjointClasses(:A :B :A) # a set\n", "disjoint(A, B)"),
            ("ObjectPropertyAssertion(ObjectInverseOf(:r) :a :b)", "(b, a) : r"),
            ("AnnotationAssertion(rdfs:label :A \"two\n\\\"lines\\\" )\") SubClassOf(:A :B)", "'two \"lines\" )' ⊑ B"),
            (
                "SubClassOf(:A :B\nSubClassOf(:B :C)",
                "error: a, line 2, column 1: not valid functional syntax: expected “)” to close the axiom before, but found “SubClassOf”",
            ),
            (
                "SubClassOf(:A y:B)",
                "error: a, line 1, column 39: not valid functional syntax: the prefix “y:” is not declared",
            ),
        ],
    );
    check(
        |body| format!("Prefix: : <urn:x#>\nOntology: DataProperty: p ObjectProperty: r {body}"),
        &[
            ("Class: A SubClassOf: p some xsd:int[>=1,<5] and r some B or C", "A ⊑ ∃p.xsd:int[≥ 1, < 5] ⊓ ∃r.B ⊔ C"),
            (
                "Class: A SubClassOf:p only (not {1, 2.50} or xsd:string), r min 2 and B",
                "A ⊑ ∀p.(¬({1} ⊔ {2.5}) ⊔ xsd:string); A ⊑ ≥2 r.⊤ ⊓ B",
            ),
            ("Class: r some A SubClassOf: inverse r Self", "∃r.A ⊑ ∃r⁻.Self"),
            ("Individual: a Facts: not p 1.5f, r b", r#"(a, b) : r; a : ¬∃p.{"1.5"^^xsd:float}"#),
            (
                "Rule: A(?x) -> B(?x) Class: A SubClassOf: B",
                "A ⊑ B; ! 1 axiom left out (SWRL rules), such as Rule: … (a, line 2)",
            ),
            (
                "Class: A Types: B",
                "error: a, line 2, column 1: not valid Manchester syntax: this frame can have no section Types:",
            ),
        ],
    );
}

#[test]
fn obo() {
    check(
        |body| format!("ontology: x\n{}", body.replace(" | ", "\n")),
        &[
            (
                "[Term] | id: X:1 | intersection_of: X:2 | [Term] | intersection_of: r X:3 | id: X:1",
                "X:1 ≡ X:2 ⊓ ∃r.X:3",
            ),
            (
                "[Term] | id: X:1 | relationship: RO:9 X:2 | [Typedef] | id: m | xref: RO:9 | [Typedef] | id: m | is_metadata_tag: true",
                "",
            ),
            (
                "[Term] | id: X:1 | intersection_of: X:2 | intersection_of: m X:3 | [Typedef] | id: m | is_metadata_tag: true",
                "! 1 axiom left out (not well-formed), such as X:1 is defined by a metadata tag (a, line 4)",
            ),
            (
                "logical-definition-view-relation: v | [Term] | id: X:1 | intersection_of: X:2 | intersection_of: r X:3",
                "X:1 ≡ ∃v.(X:2 ⊓ ∃r.X:3)",
            ),
            (r"[Term] | id: X:a\:b | name: a\, b\W\{c\} ! a comment | is_a: X:a:b", "'a, b {c}' ⊑ 'a, b {c}'"),
            (
                r#"[Term] | id: X:1 | relationship: r X:2 {note="cardinality=\"0\"} ! no", all_only="true"} ! {all_some="true"}"#,
                "X:1 ⊑ ∀r.X:2",
            ),
            (
                "[Typedef] | id: r | intersection_of: s | union_of: t | holds_over_chain: s t s",
                "role r ⊑ s; role t ⊑ r; s ∘ t ∘ s ⊑ r",
            ),
            (
                "[Term] | id: X:1 | seen: X:2",
                "! a, line 4, column 1: “seen” is no tag of such a stanza, and was taken for an annotation",
            ),
            ("[Term] | id: X:1 | id: X:2", "error: a, line 4, column 1: not valid OBO: this stanza has an id already"),
            ("[Term] | is_a: X:2", "error: a, line 2, column 1: not valid OBO: this stanza has no id"),
        ],
    );
}

pub const OBO_GRAPH: &str = r#"{"graphs": [{"id": "urn:g",
"edges": [{"sub": "X:1", "pred": "is_a", "obj": "X:2"}, {"sub": "X:1", "pred": "R:1", "obj": "X:3", "meta": {}},
  {"sub": "X:1", "pred": "N:1", "obj": "X:2"}, {"sub": "R:1", "pred": "subPropertyOf", "obj": "R:2"},
  {"sub": "I:1", "pred": "type", "obj": "X:1"}, {"sub": "I:1", "pred": "R:1", "obj": "I:2"}],
"nodes": [{"id": "http://purl.obolibrary.org/obo/X_1", "lbl": "mug", "type": "CLASS"}, {"id": "I:1", "type": "INDIVIDUAL"},
  {"id": "N:1", "type": "PROPERTY", "propertyType": "ANNOTATION"}],
"logicalDefinitionAxioms": [{"definedClassId": "X:4", "genusIds": ["X:2"], "restrictions": [{"propertyId": "R:1", "fillerId": "X:3"}]},
  {"definedClassId": "X:5", "genusIds": ["X:2"], "restrictions": [null]}],
"equivalentNodesSets": [{"nodeIds": ["X:2", "X:6"]}],
"domainRangeAxioms": [{"predicateId": "R:1", "domainClassIds": ["X:2"]}],
"propertyChainAxioms": [{"predicateId": "R:2", "chainPredicateIds": ["R:1", "R:2"]}]}]}"#;

#[test]
fn obo_graphs() {
    assert_eq!(
        reading(&[OBO_GRAPH]),
        "(I:1, I:2) : R:1; I:1 : mug; R:1 ∘ R:2 ⊑ R:2; X:2 ≡ X:6; X:4 ≡ X:2 ⊓ ∃R:1.X:3; domain(R:1, X:2); mug ⊑ X:2; \
         mug ⊑ ∃R:1.X:3; role R:1 ⊑ R:2; \
         ! 1 axiom left out (not well-formed), such as the definition of X:5 lacks a part (a, line 8)"
    );
}

#[test]
fn a_catalog_among_the_files_says_which_one_an_import_is() {
    let catalog = r#"<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
        <group xml:base="imports/"><uri name="urn:i" uri="b"/></group><uri name="urn:j" uri="https://e.org/b"/></catalog>"#;
    let files = ["Ontology(Import(<urn:i>) Import(<urn:j>))", "Ontology()", catalog];
    assert_eq!(reading(&files), "! 1 import not loaded: urn:j");
    assert!(open(catalog).is_err_and(|error| error.message.contains("only says where")));
}

#[test]
fn a_file_does_not_pass_for_what_it_imports() {
    let catalog =
        r#"<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><uri name="urn:i" uri="up/a"/></catalog>"#;
    let imports_in_meta = r#"{"graphs": [{"meta": {"basicPropertyValues":
        [{"pred": "http://www.w3.org/2002/07/owl#imports", "val": "urn:i"}]}}]}"#;
    for files in [
        &["<urn:o> a owl:Ontology; owl:imports <urn:i>. <urn:i> a owl:Ontology."][..],
        &["Ontology(Import(<urn:i>))", "Ontology(<urn:i.owl>)"],
        &["Ontology(Import(<urn:i>))", catalog],
        &[imports_in_meta],
    ] {
        assert_eq!(reading(files), "! 1 import not loaded: urn:i", "{files:?}");
    }
    assert_eq!(reading(&["Ontology(<urn:o> Import(<urn:i>))", "<urn:i> a owl:Ontology; owl:imports <urn:o>."]), "");
}

#[test]
fn each_file_has_a_base_of_its_own() {
    let files = [
        "<#Sandbank> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <#Bank>.",
        "Ontology(SubClassOf(<#Bank> <#Firm>))",
    ];
    assert_eq!(reading(&files), "<file:///ontology-2#Bank> ⊑ Firm; Sandbank ⊑ <file:///ontology#Bank>");
}

#[test]
fn what_the_owl_api_forgives_means_the_same_here() {
    let rdf = r#"xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:o="http://www.w3.org/2002/07/owl#""#;
    let xml = format!(
        "<!DOCTYPE r [<!ENTITY a '&b;'> <!ENTITY b 'urn:x#'>]><rdf:RDF {rdf} xmlns:x='urn:x#'>
         <o:DatatypeProperty rdf:about='&a;p'/><o:Thing rdf:about='&a;i' x:p='one\ntwo&#10;'/></rdf:RDF>"
    );
    check(
        str::to_owned,
        &[
            ("ObjectProperty: r Class: A SubClassOf: r SOME Thing AND Nothing", "A ⊑ ∃r.⊤ ⊓ ⊥"),
            ("Class: A SubClassOf: Thing Class: Thing", "A ⊑ 'Thing'"),
            (r#"Class: A SubClassOf: p some integer[>= "18"^^integer]"#, "A ⊑ ∃p.xsd:integer[≥ 18]"),
            ("Ontology(DisjointUnion(<#C> <#A> <#A>))", "C ≡ A"),
            (
                "Ontology(DisjointClasses(ObjectHasValue(<#r> <#a>) ObjectSomeValuesFrom(<#r> ObjectOneOf(<#a>)) <#B>))",
                "disjoint(∃r.{a}, ∃r.{a}, B)",
            ),
            ("Ontology(DisjointClasses(ObjectUnionOf(<#A> <#B>) ObjectUnionOf(<#B> <#A>) <#C>))", "disjoint(A ⊔ B, C)"),
            (&xml, r#"i : ∃p.{"one two\n"}; i : ⊤"#),
            (
                r#"{"@context": {}, "@id": "urn:x#A", "rdfs:subClassOf": {"@id": "urn:x#B"}, "vertices": 3}"#,
                "A ⊑ B; ! 1 axiom left out (JSON-LD keys that map to nothing), such as “vertices” (a, line 1)",
            ),
        ],
    );
}

#[test]
fn a_property_with_conflicting_sorts_is_reported() {
    let mixed =
        reading(&[&turtle(":s a owl:ObjectProperty; rdfs:subPropertyOf :u. :u rdfs:subPropertyOf rdfs:seeAlso.")]);
    assert!(mixed.starts_with("role s ⊑ u; ! ") && mixed.contains("with an annotation property"), "{mixed}");
    let punned = reading(&[&turtle(":r a owl:ObjectProperty, owl:AnnotationProperty. :a :r :b.")]);
    assert!(punned.contains("r is declared in two ways"), "{punned}");
}

#[test]
fn an_error_far_into_a_file_has_its_line_and_column() {
    let many = |line: &str| line.repeat(20_000);
    for text in [
        format!("Ontology(\n{}  ?)", many("SubClassOf(<urn:é> <urn:B>)\n")),
        format!("@prefix : <urn:> .\n{}  ? .\n:A :b :C .", many(":é rdfs:subClassOf :B .\r\n")),
    ] {
        let place = open(text).err().unwrap().place.unwrap();
        assert_eq!((place.line, place.column), (20_002, 3));
    }
}
