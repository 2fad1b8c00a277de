//! The elements of an OBO graph, and the axioms that they stand for.

use serde::Deserialize;

use super::identifiers::expand;
use crate::logic::vocabulary::standard_word;
use crate::read::owl::collector::{Collector, MALFORMED};
use crate::read::owl::iris::{Iris, Prefixes, Sort};
use crate::read::owl::labels::Wording;
use crate::read::owl::tree::Head::*;
use crate::read::owl::tree::{Name, Tree};

const UNCLEAR_EDGE: &str = "an edge that may join classes or individuals";

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Node {
    id: String,
    lbl: Option<String>,
    r#type: Option<String>,
    property_type: Option<String>,
    meta: Option<Meta>,
}

#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase")]
struct Meta {
    synonyms: Option<Vec<Synonym>>,
    basic_property_values: Option<Vec<Property>>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Property {
    pub pred: String,
    pub val: serde_json::Value,
}

#[derive(Deserialize)]
struct Synonym {
    val: Option<String>,
}

#[derive(Deserialize)]
pub struct Edge {
    #[serde(alias = "subj")]
    sub: String,
    pred: String,
    obj: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Definition {
    defined_class_id: String,
    #[serde(default)]
    genus_ids: Vec<String>,
    /// A restriction that the format has no way to write is `null`, or lacks a part.
    #[serde(default)]
    restrictions: Vec<Option<Restriction>>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Restriction {
    property_id: Option<String>,
    filler_id: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Equivalence {
    node_ids: Vec<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Domains {
    predicate_id: String,
    #[serde(default)]
    domain_class_ids: Vec<String>,
    #[serde(default)]
    range_class_ids: Vec<String>,
    #[serde(default)]
    all_values_from_edges: Vec<Edge>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Chain {
    predicate_id: String,
    chain_predicate_ids: Vec<String>,
}

pub struct Elements<'a> {
    pub collector: &'a mut Collector,
    prefixes: Prefixes,
}

impl<'a> Elements<'a> {
    pub fn new(collector: &'a mut Collector) -> Self {
        Self { collector, prefixes: Prefixes::default() }
    }

    pub fn node(&mut self, node: Node) {
        let name = self.name(&node.id);
        match (node.r#type.as_deref(), node.property_type.as_deref()) {
            (Some("CLASS"), _) => self.collector.declare(name, Sort::Class),
            (Some("INDIVIDUAL"), _) => self.collector.declare(name, Sort::Individual),
            (_, Some("OBJECT")) => self.collector.declare(name, Sort::ObjectProperty),
            (_, Some("DATA")) => self.collector.declare(name, Sort::DataProperty),
            (_, Some("ANNOTATION")) => self.collector.declare(name, Sort::AnnotationProperty),
            _ => {}
        }
        if let Some(label) = node.lbl {
            self.collector.labels.add(name, Wording::Label, label);
        }
        let meta = node.meta.unwrap_or_default();
        for Property { pred, val } in meta.basic_property_values.unwrap_or_default() {
            if let (Some(Wording::Synonym), Some(text)) = (Wording::of(&pred, ""), val.as_str()) {
                self.collector.labels.add(name, Wording::Synonym, text);
            }
        }
        for synonym in meta.synonyms.unwrap_or_default() {
            self.collector.labels.add(name, Wording::Synonym, synonym.val.unwrap_or_default());
        }
    }

    /// What an edge along a relation says depends on what its nodes are, which the other edges may show.
    pub fn edges(&mut self, edges: &[(Edge, u32)]) {
        let mut along_relations = Vec::new();
        for (edge, line) in edges {
            let subject = self.name(&edge.sub);
            let object = self.name(&edge.obj);
            match built_in_edge(&self.collector.iris, subject, &edge.pred, object) {
                _ if self.collector.iris.only_annotates(subject) => {}
                Some(axiom) => self.add(axiom, *line),
                None => along_relations.push((edge, *line)),
            }
        }
        // A guess at one edge is no evidence for the next, so all are read before any is added.
        let mut axioms = Vec::new();
        for (edge, line) in along_relations {
            if let Some(axiom) = self.along_relation(edge, line) {
                axioms.push((axiom, line));
            }
        }
        for (axiom, line) in axioms {
            self.add(axiom, line);
        }
    }

    /// The format has one form for `A ⊑ ∃r.B` and for `r(a, b)`, and none for a mixture of the two. Its writers give a
    /// punned node one type only, and an individual often none.
    fn along_relation(&mut self, edge: &Edge, line: u32) -> Option<Tree> {
        let subject = self.name(&edge.sub);
        let property = self.name(&edge.pred);
        let object = self.name(&edge.obj);
        let at = self.collector.at(line);
        let Collector { iris, remainder, .. } = &mut *self.collector;
        if iris.only_annotates(property) {
            return None;
        }
        let written = || [subject, property, object].map(|name| iris.short(name)).join(" ");
        let (is_assertion, is_guess) = match (End::of(iris, subject), End::of(iris, object)) {
            (End::Class, End::Class) => (false, false),
            (End::Class, End::Individual) | (End::Individual, End::Class) => (true, true),
            (End::Individual, _) | (_, End::Individual) => (true, false),
            (End::Class, _) => (false, true),
            (End::Untyped, End::Untyped) => (true, true),
            _ => {
                remainder.leave_out(UNCLEAR_EDGE, at, written);
                return None;
            }
        };
        if is_guess {
            let reading = if is_assertion { "an assertion" } else { "an inclusion" };
            remainder.guess(UNCLEAR_EDGE, at, || format!("{}, taken for {reading}", written()));
        }
        Some(if is_assertion {
            ObjectPropertyAssertion.of([property.into(), subject.into(), object.into()])
        } else {
            SubClassOf.of([subject.into(), ObjectSomeValuesFrom.of([property.into(), object.into()])])
        })
    }

    pub fn definition(&mut self, definition: Definition, line: u32) {
        let mut parts = self.names(&definition.genus_ids);
        let mut is_whole = true;
        for restriction in definition.restrictions {
            match restriction {
                Some(Restriction { property_id: Some(property), filler_id: Some(filler) }) => {
                    parts.push(ObjectSomeValuesFrom.of([self.name(&property).into(), self.name(&filler).into()]));
                }
                _ => is_whole = false,
            }
        }
        // ROBOT drops the parts that the format has no way to write. Where just one is left, that shows.
        if !is_whole || parts.len() < 2 {
            let example = || format!("the definition of {} lacks a part", definition.defined_class_id);
            let at = self.collector.at(line);
            return self.collector.remainder.leave_out(MALFORMED, at, example);
        }
        let defined = self.name(&definition.defined_class_id).into();
        self.add(EquivalentClasses.of([defined, Tree::Node(ObjectIntersectionOf, parts)]), line);
    }

    pub fn equivalence(&mut self, equivalence: Equivalence, line: u32) {
        let members = self.names(&equivalence.node_ids);
        let is = |sort| {
            members.iter().all(|member| matches!(*member, Tree::Name(name) if self.collector.iris.is(name, sort)))
        };
        let head = if is(Sort::Class) {
            EquivalentClasses
        } else if is(Sort::ObjectProperty) {
            EquivalentObjectProperties
        } else if is(Sort::DataProperty) {
            EquivalentDataProperties
        } else if is(Sort::Individual) {
            SameIndividual
        } else {
            EquivalentClasses
        };
        self.add(Tree::Node(head, members), line);
    }

    pub fn domains(&mut self, axioms: Domains, line: u32) {
        let property = self.name(&axioms.predicate_id);
        let is_data = self.collector.iris.is(property, Sort::DataProperty);
        for domain in self.names(&axioms.domain_class_ids) {
            self.add(
                if is_data { DataPropertyDomain } else { ObjectPropertyDomain }.of([property.into(), domain]),
                line,
            );
        }
        for range in self.names(&axioms.range_class_ids) {
            self.add(if is_data { DataPropertyRange } else { ObjectPropertyRange }.of([property.into(), range]), line);
        }
        for edge in &axioms.all_values_from_edges {
            let only = ObjectAllValuesFrom.of([property.into(), self.name(&edge.obj).into()]);
            let subject = self.name(&edge.sub).into();
            self.add(SubClassOf.of([subject, only]), line);
        }
    }

    pub fn chain(&mut self, chain: Chain, line: u32) {
        let roles = Tree::Node(ObjectPropertyChain, self.names(&chain.chain_predicate_ids));
        let sup = self.name(&chain.predicate_id).into();
        self.add(SubObjectPropertyOf.of([roles, sup]), line);
    }

    fn add(&mut self, axiom: Tree, line: u32) {
        self.collector.add_or_leave_out(&axiom, self.collector.at(line));
    }

    fn name(&mut self, id: &str) -> Name {
        self.collector.iris.name(expand(id, &self.prefixes).as_deref().unwrap_or(id))
    }

    fn names(&mut self, ids: &[String]) -> Vec<Tree> {
        ids.iter().map(|id| self.name(id).into()).collect()
    }
}

/// What a node at one end of an edge is known to be.
enum End {
    Class,
    Individual,
    Punned,
    Untyped,
}

impl End {
    fn of(iris: &Iris, node: Name) -> Self {
        match (iris.is(node, Sort::Class), iris.is(node, Sort::Individual)) {
            (true, false) => Self::Class,
            (false, true) => Self::Individual,
            (true, true) => Self::Punned,
            (false, false) => Self::Untyped,
        }
    }
}

/// `None` if the predicate is a relation of the ontology's own.
fn built_in_edge(iris: &Iris, subject: Name, predicate: &str, object: Name) -> Option<Tree> {
    let both = [subject.into(), object.into()];
    let word = standard_word(predicate).or(predicate.rsplit_once(':').filter(is_standard).map(|(_, word)| word));
    Some(match word.unwrap_or(predicate) {
        "is_a" | "subClassOf" if !iris.is_logical_property(subject) => SubClassOf.of(both),
        "is_a" | "subPropertyOf" if iris.is(subject, Sort::DataProperty) => SubDataPropertyOf.of(both),
        "is_a" | "subPropertyOf" => SubObjectPropertyOf.of(both),
        "inverseOf" => InverseObjectProperties.of(both),
        "type" => ClassAssertion.of([object.into(), subject.into()]),
        "sameAs" => SameIndividual.of(both),
        _ => return None,
    })
}

fn is_standard((prefix, _): &(&str, &str)) -> bool {
    matches!(*prefix, "rdf" | "rdfs" | "owl")
}
