//! Prepares RDF for horned-owl, which on its own gives no line for an error, refuses names that are not
//! declared, cannot read `owl:AllDisjointClasses`, and spends most of its time on annotations.

use std::cell::Cell;
use std::fmt::Write;

use oxrdf::{Term, Triple};
use oxrdfio::{RdfFormat, RdfParser};
use petgraph::algo::toposort;
use petgraph::graphmap::DiGraphMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::guard::too_deep_message;
use super::source::Source;
use super::{Job, convert};
use crate::logic::IndexSet;
use crate::read::{Diagnostic, NESTING_LIMIT, Syntax};

const RDF: &str = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
const OWL: &str = "http://www.w3.org/2002/07/owl#";
pub const VOCABULARIES: [&str; 5] = [
    RDF,
    "http://www.w3.org/2000/01/rdf-schema#",
    OWL,
    "http://www.w3.org/2001/XMLSchema#",
    "http://www.w3.org/2003/11/swrl#",
];
const REMARKS: &[&str] = &[
    "comment",
    "seeAlso",
    "isDefinedBy",
    "versionInfo",
    "deprecated",
    "priorVersion",
    "backwardCompatibleWith",
    "incompatibleWith",
    "annotatedSource",
    "annotatedProperty",
    "annotatedTarget",
];
const DECLARATIONS: &[&str] = &[
    "Class",
    "Restriction",
    "Datatype",
    "ObjectProperty",
    "DatatypeProperty",
    "AnnotationProperty",
    "NamedIndividual",
];
/// The members of an `owl:AllDisjointClasses` are passed on as the parts of a disjoint union with this name.
pub const ALL_DISJOINT: &str = "urn:elucidate:all-disjoint";
/// The most nodes that one expression may have once its shared blank nodes are written out.
const LARGEST_EXPRESSION: usize = 1_000_000;

/// The local name of a term of the standard vocabularies.
fn word(iri: &str) -> Option<&str> {
    VOCABULARIES.iter().find_map(|vocabulary| iri.strip_prefix(vocabulary))
}

fn word_of(term: &Term) -> Option<&str> {
    if let Term::NamedNode(node) = term { word(node.as_str()) } else { None }
}

/// A triple, with its subject and object as positions among the terms.
type Fact = (usize, oxrdf::NamedNode, usize);

/// Synonyms are many, and go past horned-owl.
pub struct Synonym {
    pub iri: String,
    pub text: String,
}

/// The logical triples and the labels, with the declarations that they imply, as N-Triples.
pub fn logical(job: &mut Job, synonyms: &mut Vec<Synonym>) -> Result<String, Diagnostic> {
    let mut terms: IndexSet<Term> = IndexSet::default();
    let facts = parse(job, |Triple { subject, predicate, object }| {
        let is_remark = word(predicate.as_str()).is_some_and(|word| REMARKS.contains(&word));
        (!is_remark).then(|| (terms.insert_full(subject.into()).0, predicate, terms.insert_full(object).0))
    })?;
    check_expressions(&terms, &facts).map_err(|cause| Diagnostic::new(format!("in {}, {cause}", job.name)))?;

    let mut kinds: FxHashMap<usize, &str> = FxHashMap::default();
    let [mut remarks, mut individuals, mut all_disjoint]: [FxHashSet<usize>; 3] = Default::default();
    for (subject, _, class) in facts.iter().filter(|(_, predicate, _)| word(predicate.as_str()) == Some("type")) {
        match word_of(&terms[*class]) {
            Some("Axiom" | "Annotation") => _ = remarks.insert(*subject),
            Some("AllDisjointClasses") => _ = all_disjoint.insert(*subject),
            Some("NamedIndividual" | "Thing") | None => _ = individuals.insert(*subject),
            Some(kind) if DECLARATIONS.contains(&kind) => _ = kinds.entry(*subject).or_insert(kind),
            _ => {}
        }
    }
    // Blank nodes are numbered afresh, since the parser names them at random.
    let show = |term: usize| if terms[term].is_blank_node() { format!("_:b{term}") } else { terms[term].to_string() };
    let mut text = String::new();
    for (subject, predicate, object) in facts.iter().filter(|(subject, ..)| !remarks.contains(subject)) {
        if let (Term::NamedNode(iri), Term::Literal(text)) = (&terms[*subject], &terms[*object])
            && super::is_synonym(predicate.as_str())
        {
            synonyms.push(Synonym { iri: iri.as_str().into(), text: text.value().into() });
        }
        let property = terms.get_index_of(&Term::from(predicate.clone()));
        let implied = match (word(predicate.as_str()), property.and_then(|property| kinds.get(&property).copied())) {
            (Some("type"), _) if word_of(&terms[*object]) == Some("Class") => {
                let _ = writeln!(text, "{} {predicate} <{OWL}Class> .", show(*subject));
                continue;
            }
            (Some("type"), _) if matches!(word_of(&terms[*object]), Some("Property" | "AllDisjointClasses")) => {
                continue;
            }
            (Some("members"), _) if all_disjoint.contains(subject) => {
                let _ = writeln!(text, "<{ALL_DISJOINT}> <{OWL}disjointUnionOf> {} .", show(*object));
                continue;
            }
            (Some("onProperty"), _) => Some("Restriction"),
            (Some("equivalentClass" | "intersectionOf" | "unionOf" | "complementOf" | "oneOf"), _) => Some("Class"),
            (Some("equivalentProperty" | "propertyDisjointWith"), _) => Some("ObjectProperty"),
            (Some(_), _) | (None, Some("ObjectProperty" | "DatatypeProperty")) => None,
            (None, None) if individuals.contains(subject) && !terms[*object].is_literal() => {
                let _ = writeln!(text, "{predicate} <{RDF}type> <{OWL}ObjectProperty> .");
                None
            }
            (None, _) => continue,
        };
        let is_anonymous_class = terms[*subject].is_blank_node() && word(predicate.as_str()) == Some("equivalentClass");
        if let Some(kind) = implied
            .filter(|_| !kinds.contains_key(subject) && !is_anonymous_class && word_of(&terms[*subject]).is_none())
        {
            kinds.insert(*subject, kind);
            let _ = writeln!(text, "{} <{RDF}type> <{OWL}{kind}> .", show(*subject));
        }
        if predicate.as_str() != convert::LABEL || !terms[*subject].is_blank_node() {
            let _ = writeln!(text, "{} {predicate} {} .", show(*subject), show(*object));
        }
    }
    Ok(text)
}

fn parse(job: &mut Job, mut keep: impl FnMut(Triple) -> Option<Fact>) -> Result<Vec<Fact>, Diagnostic> {
    let format = if job.syntax == Syntax::Turtle { RdfFormat::Turtle } else { RdfFormat::RdfXml };
    let parser =
        RdfParser::from_format(format).lenient().with_base_iri("file:///ontology").expect("the base is an IRI");
    let rest = Cell::new(job.text.trim_start().as_bytes());
    let quads = parser.for_reader(Source::new(&rest, job.progress));
    let facts: Result<Vec<Fact>, _> = quads.filter_map(|quad| quad.map(|quad| keep(quad.into())).transpose()).collect();
    facts.map_err(|error| {
        let cause = error.to_string();
        let cause = cause
            .strip_prefix("Parser error")
            .and_then(|rest| rest.split_once(": "))
            .map_or(&*cause, |(_, cause)| cause);
        job.syntax_error(Some((job.text.len() - rest.get().len()).saturating_sub(1)), cause)
    })
}

/// Blank nodes can nest without any brackets, and share parts so as to grow exponentially.
fn check_expressions(terms: &IndexSet<Term>, facts: &[Fact]) -> Result<(), String> {
    let is_part = |(whole, predicate, part): &&Fact| {
        let is_axiom =
            |word| matches!(word, "subClassOf" | "equivalentClass" | "disjointWith" | "sameAs" | "differentFrom");
        terms[*whole].is_blank_node()
            && terms[*part].is_blank_node()
            && word(predicate.as_str()).is_some_and(|word| !is_axiom(word))
    };
    let step = |predicate: &oxrdf::NamedNode| usize::from(!matches!(word(predicate.as_str()), Some("rest" | "first")));
    let parts = facts.iter().filter(is_part).map(|(whole, predicate, part)| (*whole, *part, step(predicate)));
    let graph: DiGraphMap<usize, usize> = parts.collect();
    let mut extents: FxHashMap<usize, (usize, usize)> = FxHashMap::default();
    for whole in toposort(&graph, None).map_err(|_| "an expression is a part of itself")?.into_iter().rev() {
        let (depth, size) = graph.edges(whole).fold((0, 1), |(depth, size), (_, part, step)| {
            (depth.max(extents[&part].0 + step), size + extents[&part].1)
        });
        if depth > NESTING_LIMIT {
            return Err(too_deep_message());
        }
        if size > LARGEST_EXPRESSION {
            return Err("an expression has more than a million parts".into());
        }
        extents.insert(whole, (depth, size));
    }
    Ok(())
}
