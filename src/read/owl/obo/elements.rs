//! The elements of an OBO graph, and the axioms that they stand for.

use serde::Deserialize;

use super::identifiers::expand;
use crate::read::owl::collector::{Collector, MALFORMED};
use crate::read::owl::iris::{Prefixes, Sort};
use crate::read::owl::labels::Wording;
use crate::read::owl::tree::Head::*;
use crate::read::owl::tree::{Name, Tree};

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

    pub fn edge(&mut self, edge: &Edge, line: u32) {
        let (subject, property, object) = (self.name(&edge.sub), self.name(&edge.pred), self.name(&edge.obj));
        let iris = &self.collector.iris;
        let is_individual = |name| iris.is(name, Sort::Individual) && !iris.is(name, Sort::Class);
        let both = [subject.into(), object.into()];
        let axiom = match &*edge.pred {
            _ if [subject, property].into_iter().any(|name| iris.only_annotates(name)) => return,
            "is_a" | "rdfs:subClassOf" if !iris.is_logical_property(subject) => SubClassOf.of(both),
            "is_a" | "subPropertyOf" | "rdfs:subPropertyOf" if iris.is(subject, Sort::DataProperty) => {
                SubDataPropertyOf.of(both)
            }
            "is_a" | "subPropertyOf" | "rdfs:subPropertyOf" => SubObjectPropertyOf.of(both),
            "inverseOf" | "owl:inverseOf" => InverseObjectProperties.of(both),
            "type" | "rdf:type" => ClassAssertion.of([object.into(), subject.into()]),
            _ if is_individual(subject) && !iris.is(object, Sort::Class) => {
                ObjectPropertyAssertion.of([property.into(), subject.into(), object.into()])
            }
            _ => {
                let head = if is_individual(object) { ObjectHasValue } else { ObjectSomeValuesFrom };
                let restriction = head.of([property.into(), object.into()]);
                if is_individual(subject) {
                    ClassAssertion.of([restriction, subject.into()])
                } else {
                    SubClassOf.of([subject.into(), restriction])
                }
            }
        };
        self.add(axiom, line);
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
        let head =
            if !is(Sort::Class) && is(Sort::ObjectProperty) { EquivalentObjectProperties } else { EquivalentClasses };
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
