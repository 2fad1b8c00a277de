//! Where all readers put what they find.

use rustc_hash::FxHashMap;

use super::iris::{DEFAULT_BASE, Iris, Sort};
use super::labels::{Labels, Wording};
use super::remainder::Remainder;
use super::translate::{Scope, Translator};
use super::tree::{Head, Name, Tree};
use crate::logic::vocabulary::OWL;
use crate::logic::{Concept, ConceptId, FileLine, Form, Kind, NameId, Origin, Role, Terms, Theory};
use crate::read::Diagnostic;

/// A kind of what is left out.
pub const RULES: &str = "SWRL rules";
pub const MALFORMED: &str = "not well-formed";

#[derive(Default)]
pub struct Collector {
    pub theory: Theory,
    pub remainder: Remainder,
    pub iris: Iris,
    pub labels: Labels,
    /// By name. Most uses of a name are as a class.
    classes: Vec<Option<ConceptId>>,
    anonymous: FxHashMap<Name, NameId>,
}

impl Collector {
    /// The position of the file that is being read.
    pub fn file(&self) -> u32 {
        self.theory.files.len() as u32 - 1
    }

    pub fn at(&self, line: u32) -> FileLine {
        FileLine { file: self.file(), line }
    }

    /// Notes an IRI that the ontology of this file goes by.
    pub fn identify(&mut self, iri: &str) {
        self.remainder.identify(iri);
    }

    /// What the relative IRIs of this file are relative to, unless it says. No two files have the same.
    pub fn default_base(&self) -> String {
        match self.file() {
            0 => DEFAULT_BASE.into(),
            file => format!("{DEFAULT_BASE}-{}", file + 1),
        }
    }

    pub fn blank(&mut self, label: &str) -> Name {
        self.iris.blank(self.file(), label)
    }

    pub fn add_prefix(&mut self, prefix: &str, namespace: &str) {
        self.theory.terms.names.add_prefix(prefix, namespace);
    }

    pub fn declare(&mut self, name: Name, sort: Sort) {
        self.iris.mark(name, sort);
        // A blank node that is no individual has no name to declare, and asking for one is an error.
        let _ = match sort {
            Sort::Class => self.class(name).map(drop),
            Sort::Individual => self.individual(name).map(drop),
            Sort::ObjectProperty => self.role(name).map(drop),
            Sort::DataProperty => self.data_property(name).map(drop),
            _ => Ok(()),
        };
    }

    /// Keeps an annotation, if it is a label or a synonym.
    pub fn annotate(&mut self, subject: Name, property: Name, text: &str, language: &str) {
        if let Some(wording) = Wording::of(self.iris.text(property), language) {
            self.labels.add(subject, wording, text);
        }
    }

    /// The error says what is wrong with the axiom, and has no place.
    pub fn add(&mut self, axiom: &Tree, at: FileLine) -> Result<(), Diagnostic> {
        if says_nothing(axiom) {
            let text = self.show(axiom);
            self.remainder.remark(at, || text, "has too few members to say anything");
            return Ok(());
        }
        let mut translator = Translator::new(self);
        let sentence = translator.axiom(axiom)?;
        if translator.is_rewritten && !self.theory.contains(&sentence) {
            let stated = axiom.write(&|name| match self.anonymous.get(&name) {
                Some(&anonymous) => self.theory.terms.names.text(anonymous).into(),
                None => format!("<{}>", self.iris.text(name)),
            });
            self.theory.as_stated.insert(sentence.clone(), stated.into());
        }
        self.theory.add(sentence, Origin::File(at));
        Ok(())
    }

    /// For the syntaxes in which a file can be valid, and an axiom in it not.
    pub fn add_or_leave_out(&mut self, axiom: &Tree, at: FileLine) {
        if let Err(error) = self.add(axiom, at) {
            let text = self.show(axiom);
            self.remainder.leave_out(MALFORMED, at, || format!("{text}: {}", error.message));
        }
    }

    fn show(&self, tree: &Tree) -> String {
        tree.write(&|name| self.iris.short(name))
    }

    pub fn error(&self, at: FileLine, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(message).on_line(self.theory.file_name(at), at.line)
    }

    pub fn finish(mut self) -> (Theory, Remainder) {
        self.labels.give_to(&mut self.theory.terms.names, &self.iris);
        (self.theory, self.remainder)
    }

    fn entity(&mut self, name: Name, sort: Sort, kind: Kind) -> Result<NameId, Diagnostic> {
        if self.iris.is(name, Sort::Blank) {
            return Err(Diagnostic::new(format!("expected {}, but found a blank node", kind.with_article())));
        }
        self.iris.mark(name, sort);
        Ok(self.theory.terms.names.intern(kind, Form::Iri, self.iris.text(name)))
    }
}

/// No two of fewer than two things can fail to differ.
fn says_nothing(axiom: &Tree) -> bool {
    use Head::*;
    matches!(
        axiom,
        Tree::Node(DisjointClasses | DifferentIndividuals | DisjointObjectProperties | DisjointDataProperties, members)
            if members.len() < 2
    )
}

impl Scope for Collector {
    fn terms(&mut self) -> &mut Terms {
        &mut self.theory.terms
    }

    fn class(&mut self, name: Name) -> Result<ConceptId, Diagnostic> {
        if let Some(&Some(class)) = self.classes.get(name.index()) {
            return Ok(class);
        }
        let class = match self.iris.text(name).strip_prefix(OWL) {
            Some("Thing") => ConceptId::TOP,
            Some("Nothing") => ConceptId::BOTTOM,
            _ if self.iris.is(name, Sort::Datatype) && !self.iris.is(name, Sort::Class) => {
                return Err(Diagnostic::new(format!("expected a class, but {} is a datatype", self.iris.short(name))));
            }
            _ => {
                let name = self.entity(name, Sort::Class, Kind::Class)?;
                self.theory.terms.intern(Concept::Name(name))
            }
        };
        self.classes.resize(self.iris.len(), None);
        self.classes[name.index()] = Some(class);
        Ok(class)
    }

    /// An anonymous individual gets a name. That changes nothing about what follows for the other names.
    fn individual(&mut self, name: Name) -> Result<ConceptId, Diagnostic> {
        let individual = if self.iris.is(name, Sort::Blank) {
            let next = format!("_:a{}", self.anonymous.len() + 1);
            let names = &mut self.theory.terms.names;
            *self.anonymous.entry(name).or_insert_with(|| names.intern(Kind::Individual, Form::Anonymous, &next))
        } else {
            self.entity(name, Sort::Individual, Kind::Individual)?
        };
        Ok(self.theory.terms.intern(Concept::Nominal(individual)))
    }

    fn role(&mut self, name: Name) -> Result<Role, Diagnostic> {
        self.entity(name, Sort::ObjectProperty, Kind::Role).map(Role::named)
    }

    fn data_property(&mut self, name: Name) -> Result<Role, Diagnostic> {
        self.entity(name, Sort::DataProperty, Kind::DataProperty).map(Role::data)
    }

    fn iri(&mut self, name: Name) -> Result<String, Diagnostic> {
        if self.iris.is(name, Sort::Blank) {
            return Err(Diagnostic::new("expected a datatype, but found a blank node"));
        }
        Ok(self.iris.text(name).into())
    }
}
