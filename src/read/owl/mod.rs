//! Ontology files. OBO has a streaming reader of its own, and horned-owl reads the rest.

mod convert;
mod guard;
mod horned;
mod manchester;
mod obo;
mod source;
mod triples;

use super::{Diagnostic, Input, Syntax};
use crate::logic::{Concept, ConceptId, Form, IndexMap, IndexSet, Kind, Role, Terms, Theory};

/// Some axioms of one kind: how many, and the first few.
#[derive(Clone, Debug, Default)]
pub struct Tally {
    pub count: usize,
    pub examples: Vec<String>,
}

impl Tally {
    pub fn add(&mut self, example: impl FnOnce() -> String) {
        self.count += 1;
        if self.examples.len() < 3 {
            self.examples.push(example());
        }
    }
}

/// What the files hold besides the axioms that were read.
#[derive(Clone, Debug, Default)]
pub struct Remainder {
    /// By kind of axiom, in functional syntax.
    pub left_out: IndexMap<&'static str, Tally>,
    pub imports: IndexSet<String>,
    /// The IRIs and version IRIs of the ontologies that were read.
    pub identities: Vec<String>,
}

impl Remainder {
    fn leave_out(&mut self, kind: &'static str, example: impl FnOnce() -> String) {
        self.left_out.entry(kind).or_default().add(example);
    }
}

/// A file to be read, and where it goes.
pub struct Job<'a> {
    pub name: &'a str,
    pub text: &'a str,
    pub syntax: Syntax,
    pub theory: &'a mut Theory,
    pub remainder: &'a mut Remainder,
    /// Told now and then which fraction of the text has been read.
    pub progress: &'a mut dyn FnMut(f64),
}

/// Adds the axioms and labels of an ontology to a theory. Imports are named, never fetched.
pub fn read(job: Job) -> Result<(), Diagnostic> {
    if job.syntax == Syntax::Obo { obo::read(job) } else { horned::read(job) }
}

impl Job<'_> {
    fn syntax_error(&self, offset: Option<usize>, cause: &str) -> Diagnostic {
        let (message, end) = (format!("not valid {}: {cause}", self.syntax.name()), self.text.trim_end().len());
        match offset {
            Some(offset) if offset + 1 >= end => self.error_at(end, message).hint("the file may have been cut short"),
            Some(offset) => self.error_at(offset, message),
            None => Diagnostic::about(self.name, &format!("is {message}")),
        }
    }

    fn error_at(&self, offset: usize, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(message).at(&Input::Named(self.name.into()), self.text, offset..offset)
    }
}

/// The position of the next of `ends` that no backslash escapes, or else the end of the text.
fn next_unescaped(bytes: &[u8], mut position: usize, ends: &[u8]) -> usize {
    while bytes.get(position).is_some_and(|byte| !ends.contains(byte)) {
        position += if bytes[position] == b'\\' { 2 } else { 1 };
    }
    position.min(bytes.len())
}

fn class(terms: &mut Terms, iri: &str) -> ConceptId {
    match iri.strip_prefix("http://www.w3.org/2002/07/owl#") {
        Some("Thing") => ConceptId::TOP,
        Some("Nothing") => ConceptId::BOTTOM,
        _ => {
            let name = terms.names.intern(Kind::Class, Form::Iri, iri);
            terms.intern(Concept::Name(name))
        }
    }
}

fn role(terms: &mut Terms, iri: &str) -> Role {
    Role::named(terms.names.intern(Kind::Role, Form::Iri, iri))
}

fn nominal(terms: &mut Terms, iri: &str) -> ConceptId {
    let name = terms.names.intern(Kind::Individual, Form::Iri, iri);
    terms.intern(Concept::Nominal(name))
}

/// Whether an annotation property gives another word for its subject.
fn is_synonym(property: &str) -> bool {
    if let Some(local) = property.strip_prefix("http://www.geneontology.org/formats/oboInOwl#") {
        return local.starts_with("has") && local.ends_with("Synonym");
    }
    if let Some(local) = property.strip_prefix("http://www.w3.org/2004/02/skos/core#") {
        return matches!(local, "prefLabel" | "altLabel" | "hiddenLabel");
    }
    // The “alternative label” of the OBO ontologies.
    property == "http://purl.obolibrary.org/obo/IAO_0000118"
}

fn add_synonym(terms: &mut Terms, iri: &str, synonym: &str) {
    for kind in [Kind::Class, Kind::Role, Kind::Individual] {
        if let Some(name) = terms.names.find(kind, Form::Iri, iri) {
            terms.names.add_synonym(name, synonym);
        }
    }
}

/// Functional syntax with each `<iri>` as `spell` has it.
pub fn abbreviate(functional: &str, spell: impl Fn(&str) -> String) -> String {
    let mut pieces = functional.split('<');
    let head = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(head, |text, piece| match piece.split_once('>') {
        Some((iri, rest)) => text + &spell(iri) + rest,
        None => text + "<" + piece,
    })
}
