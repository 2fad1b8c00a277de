//! Turtle and N-Triples, which a library parses, except for the plain lines of N-Triples.

use oxrdf::{NamedOrBlankNodeRef, TermRef, TripleRef};
use oxttl::TurtleParser;

use super::graph::{Graph, Written};
use super::n_triples::Line;
use crate::logic::vocabulary::STANDARD_PREFIXES;
use crate::read::owl::collector::Collector;
use crate::read::owl::tree::Name;
use crate::read::{Diagnostic, Syntax, Text};

pub fn read_turtle(text: &mut Text, collector: &mut Collector, graph: &mut Graph) -> Result<(), Diagnostic> {
    let mut parser = TurtleParser::new().lenient().with_base_iri(collector.default_base()).expect("the base is an IRI");
    for (prefix, namespace) in STANDARD_PREFIXES {
        parser = parser.with_prefix(prefix, namespace).expect("a namespace is an IRI");
    }
    let mut parser = parser.low_level();
    let mut is_n_triples = true;
    // The parser gets a line at a time, so that each triple is known by the line that ends it.
    while !parser.is_end() {
        let length = text.line_length();
        let line = text.line();
        let mut written = &text.rest()[..length.unwrap_or(0)];
        if is_n_triples {
            match Line::of(written) {
                Line::Plain(triple) => {
                    add(graph, collector, triple, line);
                    // The parser still has to count the line.
                    written = "\n";
                }
                Line::Whole => {}
                // From here on, a line may begin in the middle of a statement.
                Line::Other => is_n_triples = false,
            }
        }
        match length {
            Some(_) => parser.extend_from_slice(written.as_bytes()),
            None => parser.end(),
        }
        while let Some(parsed) = parser.parse_next() {
            match parsed {
                Ok(triple) => add(graph, collector, triple.as_ref(), line),
                Err(error) => {
                    let start = error.location().start;
                    let message = Syntax::Turtle.violated(error.message());
                    return Err(text.error_near(message, start.line as u32 + 1, start.column as usize));
                }
            }
        }
        text.advance(length.unwrap_or(0));
    }
    for (prefix, namespace) in parser.prefixes() {
        collector.add_prefix(prefix, namespace);
    }
    Ok(())
}

pub(super) fn add(graph: &mut Graph, collector: &mut Collector, triple: TripleRef, line: u32) {
    let subject = match triple.subject {
        NamedOrBlankNodeRef::NamedNode(node) => collector.iris.name(node.as_str()),
        NamedOrBlankNodeRef::BlankNode(node) => collector.blank(node.as_str()),
    };
    let property = property_called(collector, triple.predicate.as_str());
    let object = match triple.object {
        TermRef::NamedNode(node) => collector.iris.name(node.as_str()),
        TermRef::BlankNode(node) => collector.blank(node.as_str()),
        TermRef::Literal(literal) => {
            let language = literal.language().unwrap_or_default();
            let value = Written { text: literal.value(), datatype: literal.datatype().as_str(), language };
            return graph.add_value(collector, subject, property, value, line);
        }
    };
    graph.add(collector, subject, property, object, line);
}

/// Where a JSON-LD context lacks the prefix `rdfs`, the parser takes `rdfs:subClassOf` for a whole IRI.
fn property_called(collector: &mut Collector, iri: &str) -> Name {
    let (scheme, local) = iri.split_once(':').unwrap_or_default();
    match STANDARD_PREFIXES.iter().find(|(prefix, _)| *prefix == scheme) {
        Some((_, namespace)) => collector.iris.joined(namespace, local),
        None => collector.iris.name(iri),
    }
}
