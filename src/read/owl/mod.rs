//! Ontology files.
//!
//! Each syntax has a reader that makes a [`Tree`] of each axiom, in the shape of OWL's functional syntax. The
//! [`Collector`] turns that into a sentence. Whatever is neither part of an axiom nor an annotation goes into the
//! [`Remainder`], with its place.
//!
//! RDF, Manchester syntax and OBO do not say at each use what sort of thing a name is, and the declaration may stand
//! in a later file. So their axioms are made last, when all files have been read.

mod catalog;
mod collector;
mod entities;
mod functional;
mod iris;
mod labels;
mod manchester;
mod obo;
mod owl_xml;
mod rdf;
mod remainder;
mod tokens;
mod translate;
mod tree;
mod xml;

pub use catalog::{CATALOG_NAME, Catalog};
pub use remainder::{Example, Remainder, Tally};
pub use translate::{Scope, Translator};
pub use tree::{Head, Literal, Name, Tree};

use self::collector::Collector;
use super::{Diagnostic, Syntax, Text};
use crate::logic::{FileLine, Theory};

/// Some ontologies that are being read as one.
#[derive(Default)]
pub struct Ontologies {
    collector: Collector,
    graph: rdf::Graph,
    manchester: manchester::Pending,
    obo: Vec<obo::Document>,
}

impl Ontologies {
    /// Imports are noted, never fetched.
    pub fn read(&mut self, text: &mut Text, syntax: Syntax) -> Result<(), Diagnostic> {
        let collector = &mut self.collector;
        collector.theory.files.push(text.name.clone());
        let parsed = match syntax {
            Syntax::Functional => functional::read(text, collector, None),
            Syntax::OwlXml => owl_xml::read(text, collector),
            Syntax::Manchester => manchester::read(text, collector, &mut self.manchester),
            Syntax::RdfXml => rdf::read_xml(text, collector, &mut self.graph),
            Syntax::Turtle => rdf::read_turtle(text, collector, &mut self.graph),
            Syntax::JsonLd => rdf::read_json_ld(text, collector, &mut self.graph),
            Syntax::Obo => obo::read(text, collector).map(|document| self.obo.push(document)),
            Syntax::OboGraphs => obo::read_graphs(text, collector),
            Syntax::Notation | Syntax::Json | Syntax::Catalog => Err(Diagnostic::about(&text.name, "is no ontology")),
        };
        self.graph.end_file(collector);
        text.conclude(parsed)
    }

    pub fn remainder(&mut self) -> &mut Remainder {
        &mut self.collector.remainder
    }

    pub fn file_name(&self, at: FileLine) -> &str {
        self.collector.theory.file_name(at)
    }

    pub fn finish(self) -> Result<(Theory, Remainder), Diagnostic> {
        let Self { mut collector, graph, manchester, obo } = self;
        obo::add_axioms(obo, &mut collector);
        manchester::add_axioms(manchester, &mut collector);
        rdf::add_axioms(graph, &mut collector)?;
        Ok(collector.finish())
    }
}
