//! The class tree, superclasses, search, and axioms that are switched off.

use super::engine;
use crate::browse::{self, Branch, Lookup, Path, Positions, Source, Taxonomies, Topic, TreeRow};
use crate::logic::Kind;
use crate::{DeriverName, Engine, Query, Status};

const PIZZAS: &str = "Food ⊑ Thing; Pizza ⊑ Food; Named ⊑ Pizza; Margherita ⊑ Named ⊓ ∃has.Mozzarella
    Mozzarella ⊑ Cheese; Cheesy ≡ Pizza ⊓ ∃has.Cheese; Odd ⊑ Pizza ⊓ Cheese; disjoint(Pizza, Cheese)";

/// The whole tree, with a dash for each level and a star for what is inferred.
fn tree(engine: &mut Engine, taxonomies: &mut Taxonomies, source: Source) -> String {
    let mut open = vec![Branch { path: Path::new(), listed: 9 }];
    let mut shown = Vec::new();
    for _ in 0..5 {
        shown.clear();
        for row in browse::class_tree(engine, taxonomies, source, &open, None).unwrap() {
            let TreeRow::Class { path, name, is_inferred, .. } = row else { panic!("all are listed") };
            shown.push(format!("{}{name}{}", "-".repeat(path.len() - 1), if is_inferred { "*" } else { "" }));
            open.push(Branch { path, listed: 9 });
        }
    }
    shown.join(" ")
}

#[test]
fn the_class_tree_is_asserted_or_inferred() {
    let mut engine = engine(PIZZAS);
    let mut taxonomies = Taxonomies::default();
    assert_eq!(
        tree(&mut engine, &mut taxonomies, Source::Asserted),
        "Cheese -Mozzarella -Odd Food -Pizza --Cheesy --Named ---Margherita --Odd"
    );
    assert_eq!(
        tree(&mut engine, &mut taxonomies, Source::Inferred),
        "⊥ -Odd* Cheese -Mozzarella Food -Pizza --Cheesy ---Margherita* --Named ---Margherita"
    );
    engine.edit("A ⊑ B; B ⊑ A; C ⊑ A", &[]).unwrap();
    assert_eq!(tree(&mut engine, &mut taxonomies, Source::Inferred), "A -C B -C*");
    assert!(tree(&mut engine, &mut taxonomies, Source::Asserted).starts_with("A -B --A"));
}

#[test]
fn a_branch_lists_some_children_and_always_the_chosen_one() {
    let mut engine = engine("A ⊑ Z; B ⊑ Z; C ⊑ Z; D ⊑ Z");
    let path =
        browse::lineage(&mut engine, &mut Taxonomies::default(), Source::Asserted, &Topic::SubjectOf("D ⊑ Z".into()))
            .unwrap()
            .unwrap()
            .path;
    let open = [Branch { path: Path::new(), listed: 1 }, Branch { path: path[..1].to_vec(), listed: 1 }];
    let name = |row: TreeRow| match row {
        TreeRow::Class { name, .. } => name,
        TreeRow::More { count, .. } => format!("{count} more"),
    };
    let rows =
        browse::class_tree(&mut engine, &mut Taxonomies::default(), Source::Asserted, &open, Some(path[1])).unwrap();
    assert_eq!(rows.into_iter().map(name).collect::<Vec<_>>(), ["Z", "A", "D", "2 more"]);
}

#[test]
fn superclasses_come_nearest_first() {
    let mut engine = engine(&format!("{PIZZAS}; Margherita ⊑ Food"));
    let mut superclasses = |goal: &str| {
        let lineage =
            browse::lineage(&mut engine, &mut Taxonomies::default(), Source::Asserted, &Topic::SubjectOf(goal.into()))
                .unwrap()?;
        let shown =
            lineage.superclasses.iter().map(|sup| sup.superclass.clone() + if sup.is_stated { "" } else { "*" });
        Some(shown.collect::<Vec<_>>().join(" "))
    };
    assert_eq!(superclasses("Margherita ⊑ Food").unwrap(), "Named Cheesy* Pizza* Food");
    assert_eq!(superclasses("Odd ⊑ Food").unwrap(), "⊥* Pizza Cheese Food*");
    for goal in ["Unknown ⊑ Food", "Pizza ⊓ Food ⊑ Food", "Pizza ⊑", ""] {
        assert_eq!(superclasses(goal), None);
    }
}

fn open(text: &str) -> Engine {
    Engine::from_files([("file".to_owned(), text.as_bytes().to_vec())]).unwrap()
}

#[test]
fn search_finds_identifiers_labels_and_synonyms_in_each_syntax() {
    const OBO: &str = "http://purl.obolibrary.org/obo/";
    const LABEL: &str = "<http://www.w3.org/2000/01/rdf-schema#label>";
    const EXACT: &str = "<http://www.geneontology.org/formats/oboInOwl#hasExactSynonym>";
    let class = format!("<{OBO}CL_0000540>");
    for text in [
        "format-version: 1.2\n[Term]\nid: CL:0000540\nname: neuron\nsynonym: \"nerve \\\"cell\\\"\" EXACT []"
            .to_owned(),
        format!(
            "Ontology(Declaration(Class({class})) AnnotationAssertion({LABEL} {class} \"neuron\") \
             AnnotationAssertion({EXACT} {class} \"nerve \\\"cell\\\"\"))"
        ),
        format!(
            "@prefix owl: <http://www.w3.org/2002/07/owl#> .\n{class} a owl:Class ; {LABEL} \"neuron\" ; \
             <http://www.w3.org/2004/02/skos/core#altLabel> \"nerve \\\"cell\\\"\"@en ."
        ),
    ] {
        let mut engine = open(&text);
        for typed in ["CL_0000540", "CL:0000540", "cl:00005", "Neuron", "'neuron'", "nerve cell", &class] {
            let found = Lookup::default().search(&engine, typed, Some(Kind::Class), 9).found;
            assert!(matches!(&found[..], [only] if only.name == "neuron"), "{typed} in {text}");
        }
        assert_eq!(Lookup::default().search(&engine, "nerve", None, 9).found[0].also, "“nerve \"cell\"” · CL:0000540");
        assert_eq!(engine.prove(&Query::new("'nerve \"cell\"' ⊑ neuron")).unwrap().status, Status::NotEntailed);
    }
}

#[test]
fn an_axiom_is_switched_off_by_what_it_says_wherever_it_stands() {
    let axioms =
        ["SubClassOf(<urn:A> <urn:B>)", "EquivalentClasses(<urn:C> <urn:B>)", "DisjointClasses(<urn:D> <urn:C>)"];
    let goal = Query::new("<urn:D> ⊓ <urn:A> ⊑ ⊥");
    let proof = open(&format!("Ontology({})", axioms.join(" "))).prove(&goal).unwrap();
    assert_eq!(proof.axiom_count(), 3);
    let mut changed = open(&format!("Ontology(SubClassOf(<urn:X> <urn:Y>) {})", axioms.join(" ")));
    for index in proof.axioms() {
        let stored = [proof.vertices[index].owl.clone().unwrap(), "gone".into()];
        let mut known = Positions::default();
        let positions = known.of(&mut changed, &stored);
        changed.edit("", &positions).unwrap();
        assert_eq!(changed.prove(&goal).unwrap().status, Status::NotEntailed);
        assert_eq!(known.found(&changed, &stored)[0].sentence, proof.vertices[index].sentence);
    }
}

#[test]
fn search_forgives_accents_and_hyphens_and_counts_all_matches() {
    let engine = open(
        "format-version: 1.2\n[Term]\nid: X:1\nname: Sjögren's syndrome\n[Term]\nid: X:2\nname: cell cycle\n\
         [Term]\nid: X:3\nname: cell-cycle arrest\n[Typedef]\nid: R:1\nname: part of cell\n\
         [Instance]\nid: I:1\nname: HeLa cell\ninstance_of: X:2",
    );
    let search = |text: &str, limit| Lookup::default().search(&engine, text, None, limit);
    for (typed, name, kind) in [
        ("sjogren", "Sjögren", Kind::Class),
        ("SJÖGRENS", "Sjögren", Kind::Class),
        ("cell-cycle", "'cell cycle'", Kind::Class),
        ("cell cycle arrest", "arrest", Kind::Class),
        ("part_of", "part of", Kind::Role),
        ("hela", "HeLa", Kind::Individual),
    ] {
        let first = &search(typed, 9).found[0];
        assert!(first.name.contains(name) && first.kind == kind, "{typed}: {first:?}");
    }
    let matches = search("cell", 2);
    assert_eq!((matches.found.len(), matches.total), (2, 4));
}

#[test]
fn search_finds_secondary_identifiers_in_each_syntax() {
    const CLASS: &str = "http://purl.obolibrary.org/obo/GO_0000001";
    const ALTERNATIVE: &str = "http://www.geneontology.org/formats/oboInOwl#hasAlternativeId";
    for text in [
        "format-version: 1.2\n[Term]\nid: GO:0000001\nalt_id: GO:0000777 ! merged".to_owned(),
        format!(
            "Ontology(Declaration(Class(<{CLASS}>)) AnnotationAssertion(<{ALTERNATIVE}> <{CLASS}> \"GO:0000777\"))"
        ),
        format!("<{CLASS}> a <http://www.w3.org/2002/07/owl#Class> ; <{ALTERNATIVE}> \"GO:0000777\" ."),
        format!(
            r#"{{"graphs": [{{"nodes": [{{"id": "{CLASS}", "type": "CLASS",
            "meta": {{"basicPropertyValues": [{{"pred": "{ALTERNATIVE}", "val": "GO:0000777"}}]}}}}]}}]}}"#
        ),
    ] {
        let found = Lookup::default().search(&open(&text), "GO_0000777", None, 9).found;
        assert!(matches!(&found[..], [only] if only.name == "GO:0000001"), "{text}");
    }
}

#[test]
fn a_list_of_superclasses_says_when_it_may_be_incomplete() {
    let mut engine = open(
        "Ontology(SubClassOf(<urn:Margherita> ObjectAllValuesFrom(<urn:has> <urn:Cheese>)) SubClassOf(<urn:Cheese> <urn:Veg>)
         EquivalentClasses(<urn:Vegetarian> ObjectAllValuesFrom(<urn:has> <urn:Veg>)))",
    );
    for (deriver, count, may_be_incomplete) in [(DeriverName::Auto, 0, true), (DeriverName::Dl, 1, false)] {
        engine.set_deriver(deriver);
        let topic = Topic::SubjectOf("<urn:Margherita> ⊑ ⊤".into());
        let lineage =
            browse::lineage(&mut engine, &mut Taxonomies::default(), Source::Asserted, &topic).unwrap().unwrap();
        assert_eq!(
            (lineage.superclasses.len(), lineage.unlisted, lineage.doubt.is_some()),
            (count, 0, may_be_incomplete)
        );
    }
}
