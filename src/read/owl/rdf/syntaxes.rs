//! Turtle, N-Triples and JSON-LD, which libraries parse, except for the plain lines of N-Triples.

use std::cell::Cell;

use memchr::memchr_iter;
use oxjsonld::{JsonLdErrorCode, JsonLdParseError, JsonLdParser};
use oxrdf::{NamedOrBlankNodeRef, TermRef, TripleRef};
use oxttl::TurtleParser;

use super::graph::{Graph, Written};
use super::json_survey::dropped_keys;
use super::n_triples::Line;
use crate::logic::vocabulary::STANDARD_PREFIXES;
use crate::read::owl::collector::Collector;
use crate::read::owl::tree::Name;
use crate::read::text::ByLine;
use crate::read::{Diagnostic, Syntax, Text};

const UNMAPPED: &str = "JSON-LD keys that map to nothing";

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

pub fn read_json_ld(text: &mut Text, collector: &mut Collector, graph: &mut Graph) -> Result<(), Diagnostic> {
    survey(text, collector)?;
    let line = Cell::new(1);
    let parser = JsonLdParser::new().lenient().with_base_iri(collector.default_base()).expect("the base is an IRI");
    let mut parser = parser.for_reader(ByLine { text, line: &line });
    let mut prefixes = Vec::new();
    while let Some(parsed) = parser.next() {
        let quad = parsed.map_err(|error| json_ld_error(collector, &error, line.get()))?;
        // A context ends with its object, so its prefixes are gone by the end.
        if prefixes.is_empty() {
            prefixes.extend(parser.prefixes().map(|(prefix, namespace)| (prefix.to_owned(), namespace.to_owned())));
        }
        // The lenient parser passes on a key that no context defines.
        match quad.predicate.as_str() {
            iri if iri.contains(':') => add(graph, collector, quad.as_ref().into(), line.get()),
            key => collector.remainder.leave_out(UNMAPPED, collector.at(line.get()), || format!("“{key}”")),
        }
    }
    for (prefix, namespace) in &prefixes {
        collector.add_prefix(prefix, namespace);
    }
    Ok(())
}

fn survey(text: &mut Text, collector: &mut Collector) -> Result<(), Diagnostic> {
    while text.load_more() {}
    let whole = text.rest();
    let lines_between = |start: usize, end: usize| memchr_iter(b'\n', &whole.as_bytes()[start..end]).count() as u32;
    let keys = dropped_keys(whole).map_err(|refusal| {
        let at = collector.at(1 + lines_between(0, refusal.offset));
        collector.error(at, refusal.text).hint("convert the file to Turtle, or flatten it")
    })?;
    let (mut line, mut offset) = (1, 0);
    for key in keys {
        line += lines_between(offset, key.offset);
        offset = key.offset;
        let at = collector.at(line);
        collector.remainder.leave_out(UNMAPPED, at, || format!("“{}”", key.text));
    }
    Ok(())
}

fn json_ld_error(collector: &Collector, error: &JsonLdParseError, line: u32) -> Diagnostic {
    let at = collector.at(line);
    match error {
        JsonLdParseError::Syntax(error)
            if matches!(error.code(), Some(JsonLdErrorCode::LoadingRemoteContextFailed)) =>
        {
            let error = collector.error(at, "this JSON-LD has a remote context, and nothing is fetched");
            error.hint("put the context into the file, or convert the file to Turtle")
        }
        _ => collector.error(at, Syntax::JsonLd.violated(error)),
    }
}

fn add(graph: &mut Graph, collector: &mut Collector, triple: TripleRef, line: u32) {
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
