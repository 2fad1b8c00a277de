//! The triples of all files, less most annotations, which are dropped as they come.

use std::iter::successors;

use super::header::Candidates;
use super::vocabulary::Predicate;
use crate::logic::FileLine;
use crate::logic::vocabulary::standard_word;
use crate::read::owl::collector::Collector;
use crate::read::owl::iris::Sort;
use crate::read::owl::tree::{Literal, Name};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Object {
    Name(Name),
    /// A position among the graph's literals.
    Literal(u32),
}

impl Object {
    pub fn name(self) -> Option<Name> {
        match self {
            Self::Name(name) => Some(name),
            Self::Literal(_) => None,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Triple {
    pub subject: Name,
    pub property: Name,
    /// What `property` is to the mapping.
    pub predicate: Predicate,
    pub object: Object,
    pub at: FileLine,
}

/// A literal that is still in the parser's memory.
pub struct Written<'a> {
    pub text: &'a str,
    pub datatype: &'a str,
    pub language: &'a str,
}

/// The end of a chain of triples.
const NONE: u32 = u32::MAX;

#[derive(Default)]
pub struct Graph {
    pub triples: Vec<Triple>,
    literals: Vec<Literal>,
    /// For each name, the position of the last triple about it.
    last_about: Vec<u32>,
    /// For each triple, that of the one before it with the same subject.
    previous: Vec<u32>,
    ontologies: Candidates,
}

impl Graph {
    /// Declarations and imports take effect at once, since other files need them.
    pub fn add(&mut self, collector: &mut Collector, subject: Name, property: Name, object: Name, line: u32) {
        let iris = &collector.iris;
        let predicate = Predicate::of(iris.text(property));
        let at = collector.at(line);
        match predicate {
            Predicate::Imports => {
                self.ontologies.note(subject, at).imports.push(object);
                collector.remainder.import(iris.text(object), at);
            }
            Predicate::VersionIri => self.ontologies.note(subject, at).versions.push(object),
            Predicate::Type if let Some(sort) = declared_by(iris.text(object)) => {
                if sort == Sort::Ontology {
                    self.ontologies.note(subject, at);
                }
                collector.declare(subject, sort);
            }
            _ => self.push(Triple { subject, property, predicate, object: Object::Name(object), at }),
        }
    }

    pub fn end_file(&mut self, collector: &mut Collector) {
        std::mem::take(&mut self.ontologies).identify(self, collector);
    }

    pub fn add_value(&mut self, collector: &mut Collector, subject: Name, property: Name, value: Written, line: u32) {
        collector.annotate(subject, property, value.text, value.language);
        if collector.iris.only_annotates(property) {
            return;
        }
        let predicate = Predicate::of(collector.iris.text(property));
        if predicate == Predicate::Imports {
            let import = collector.iris.name(value.text.trim());
            return self.add(collector, subject, property, import, line);
        }
        let object = Object::Literal(self.literals.len() as u32);
        let Written { text, datatype, language } = value;
        self.literals.push(Literal { text: text.into(), datatype: datatype.into(), language: language.into() });
        self.push(Triple { subject, property, predicate, object, at: collector.at(line) });
    }

    fn push(&mut self, triple: Triple) {
        let subject = triple.subject.index();
        if self.last_about.len() <= subject {
            self.last_about.resize(subject + 1, NONE);
        }
        self.previous.push(self.last_about[subject]);
        self.last_about[subject] = self.triples.len() as u32;
        self.triples.push(triple);
    }

    /// The triples with this subject, each with its position, the last one first.
    pub fn about(&self, subject: Name) -> impl Iterator<Item = (usize, &Triple)> {
        let existing = |position: u32| (position != NONE).then_some(position as usize);
        let last = self.last_about.get(subject.index()).copied().and_then(existing);
        successors(last, move |&position| existing(self.previous[position])).map(|at| (at, &self.triples[at]))
    }

    pub fn object(&self, subject: Name, predicate: Predicate) -> Option<Object> {
        self.about(subject).find(|(_, triple)| triple.predicate == predicate).map(|(_, triple)| triple.object)
    }

    pub fn literal(&self, position: u32) -> &Literal {
        &self.literals[position as usize]
    }

    pub fn are_equal(&self, first: Object, second: Object) -> bool {
        match (first, second) {
            (Object::Literal(first), Object::Literal(second)) => self.literal(first) == self.literal(second),
            _ => first == second,
        }
    }
}

/// What is declared by giving something this type.
pub fn declared_by(class: &str) -> Option<Sort> {
    match standard_word(class)? {
        "DatatypeProperty" => Some(Sort::DataProperty),
        "OntologyProperty" => Some(Sort::AnnotationProperty),
        "DeprecatedClass" => Some(Sort::Class),
        "DataRange" => Some(Sort::Datatype),
        "Ontology" => Some(Sort::Ontology),
        word => Sort::named(word),
    }
}
