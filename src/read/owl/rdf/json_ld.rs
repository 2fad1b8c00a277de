//! JSON-LD, which a library parses. It is lenient, so that names which are no valid IRIs get through.

use std::cell::Cell;

use memchr::memchr_iter;
use oxjsonld::{JsonLdErrorCode, JsonLdParseError, JsonLdParser};

use super::graph::Graph;
use super::json_survey::{Finding, survey, without_keys};
use super::syntaxes::add;
use crate::logic::vocabulary::STANDARD_PREFIXES;
use crate::logic::{FileLine, IndexSet};
use crate::read::owl::collector::Collector;
use crate::read::text::ByLine;
use crate::read::{Diagnostic, Syntax, Text};

const UNMAPPED: &str = "JSON-LD keys that map to nothing";

pub fn read(text: &mut Text, collector: &mut Collector, graph: &mut Graph) -> Result<(), Diagnostic> {
    let mut whole = text.read_whole()?;
    let keys = survey(&whole).map_err(|refusal| {
        let at = places(&whole, std::slice::from_ref(&refusal), collector)[0];
        collector.error(at, refusal.text).hint("convert the file to Turtle, or flatten it")
    })?;
    for (key, at) in keys.misspelt.iter().zip(places(&whole, &keys.misspelt, collector)) {
        collector.remainder.leave_out(UNMAPPED, at, || format!("“{}”", key.text));
    }
    for (key, at) in keys.ignored.iter().zip(places(&whole, &keys.ignored, collector)) {
        collector.remainder.remark(at, || format!("the key “{}”", key.text), "maps to nothing, and was ignored");
    }
    if keys.has_terms {
        let undefined = leave_out_undefined_keys(&whole, collector)?;
        whole = without_keys(&whole, &undefined);
    }
    add_triples(&mut Text::of(&text.name, whole), collector, graph)
}

/// The findings must be in the order of the text.
fn places(text: &str, findings: &[Finding], collector: &Collector) -> Vec<FileLine> {
    let mut places = Vec::new();
    let mut line = 1;
    let mut counted = 0;
    for finding in findings {
        line += memchr_iter(b'\n', &text.as_bytes()[counted..finding.offset]).count() as u32;
        counted = finding.offset;
        places.push(collector.at(line));
    }
    places
}

fn parser(collector: &Collector) -> JsonLdParser {
    JsonLdParser::new().lenient().with_base_iri(collector.default_base()).expect("the base is an IRI")
}

/// JSON-LD drops a key that no context defines, with all of its value. The lenient parser passes both on, so a first
/// reading can tell which keys they are.
fn leave_out_undefined_keys(whole: &str, collector: &mut Collector) -> Result<IndexSet<String>, Diagnostic> {
    let mut undefined = IndexSet::default();
    let line = Cell::new(1);
    for parsed in parser(collector).for_reader(ByLine { text: &mut Text::of("", whole.into()), line: &line }) {
        let quad = parsed.map_err(|error| json_ld_error(collector, &error, line.get()))?;
        let key = quad.predicate.as_str();
        if !key.contains(':') && undefined.insert(key.to_owned()) {
            collector.remainder.leave_out(UNMAPPED, collector.at(line.get()), || format!("“{key}”"));
        }
    }
    Ok(undefined)
}

fn add_triples(text: &mut Text, collector: &mut Collector, graph: &mut Graph) -> Result<(), Diagnostic> {
    let line = Cell::new(1);
    let mut parser = parser(collector).for_reader(ByLine { text, line: &line });
    let mut prefixes = Vec::new();
    while let Some(parsed) = parser.next() {
        let quad = parsed.map_err(|error| json_ld_error(collector, &error, line.get()))?;
        // A context ends with its object, so its prefixes are gone by the end.
        if prefixes.is_empty() {
            prefixes.extend(parser.prefixes().map(|(prefix, namespace)| (prefix.to_owned(), namespace.to_owned())));
        }
        let key = quad.predicate.as_str();
        if lacks_its_prefix(key) {
            let at = collector.at(line.get());
            collector.remainder.guess("a JSON-LD key whose prefix is not defined", at, || format!("“{key}”"));
        }
        add(graph, collector, quad.as_ref().into(), line.get());
    }
    for (prefix, namespace) in &prefixes {
        collector.add_prefix(prefix, namespace);
    }
    Ok(())
}

/// Such as `rdsf:subClassOf`, which JSON-LD takes for a whole IRI.
fn lacks_its_prefix(iri: &str) -> bool {
    let (scheme, rest) = iri.split_once(':').unwrap_or_default();
    let is_known = scheme == "urn" || STANDARD_PREFIXES.iter().any(|(prefix, _)| *prefix == scheme);
    !is_known && !rest.contains(['/', '#', ':'])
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
