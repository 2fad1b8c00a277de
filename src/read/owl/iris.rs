//! The IRIs and blank nodes of the files, each stored once, with what it is known to be.

use std::fmt::Write;

use oxiri::Iri;
use rustc_hash::FxHashMap;

use super::tree::Name;
use crate::logic::IndexSet;
use crate::logic::spelling::short_name;
use crate::logic::vocabulary::{STANDARD_PREFIXES, abbreviated, is_standard_datatype, standard_word};

/// What relative IRIs are relative to, in a first file that does not say.
pub const DEFAULT_BASE: &str = "file:///ontology";

/// One name can be several of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Class,
    Individual,
    ObjectProperty,
    DataProperty,
    AnnotationProperty,
    Datatype,
    Ontology,
    Blank,
}

impl Sort {
    /// By its word in a declaration.
    pub fn named(word: &str) -> Option<Self> {
        Some(match word {
            "Class" => Self::Class,
            "NamedIndividual" => Self::Individual,
            "ObjectProperty" => Self::ObjectProperty,
            "DataProperty" => Self::DataProperty,
            "AnnotationProperty" => Self::AnnotationProperty,
            "Datatype" => Self::Datatype,
            _ => return None,
        })
    }

    fn built_in(iri: &str) -> Option<Self> {
        Some(match standard_word(iri)? {
            _ if is_standard_datatype(iri) => Self::Datatype,
            "Thing" | "Nothing" => Self::Class,
            "topObjectProperty" | "bottomObjectProperty" => Self::ObjectProperty,
            "topDataProperty" | "bottomDataProperty" => Self::DataProperty,
            "label"
            | "comment"
            | "seeAlso"
            | "isDefinedBy"
            | "deprecated"
            | "versionInfo"
            | "priorVersion"
            | "backwardCompatibleWith"
            | "incompatibleWith" => Self::AnnotationProperty,
            _ => return None,
        })
    }

    fn bit(self) -> u8 {
        1 << self as u8
    }
}

#[derive(Default)]
pub struct Iris {
    texts: IndexSet<Box<str>>,
    /// For each name, a bit for each [`Sort`].
    sorts: Vec<u8>,
    scratch: String,
}

impl Iris {
    pub fn name(&mut self, iri: &str) -> Name {
        if let Some(index) = self.texts.get_index_of(iri) {
            return Name(index as u32);
        }
        self.texts.insert(iri.into());
        self.sorts.push(Sort::built_in(iri).map_or(0, Sort::bit));
        Name(self.sorts.len() as u32 - 1)
    }

    pub fn joined(&mut self, namespace: &str, local: &str) -> Name {
        self.written(format_args!("{namespace}{local}"))
    }

    /// A label means a node within its own file alone.
    pub fn blank(&mut self, file: u32, label: &str) -> Name {
        // No IRI has a line break.
        let name = self.written(format_args!("\n{file} {label}"));
        self.mark(name, Sort::Blank);
        name
    }

    pub fn fresh_blank(&mut self) -> Name {
        let number = self.len();
        let name = self.written(format_args!("\n{number}"));
        self.mark(name, Sort::Blank);
        name
    }

    fn written(&mut self, text: std::fmt::Arguments) -> Name {
        let mut scratch = std::mem::take(&mut self.scratch);
        scratch.clear();
        scratch.write_fmt(text).expect("a string takes any text");
        let name = self.name(&scratch);
        self.scratch = scratch;
        name
    }

    pub fn text(&self, name: Name) -> &str {
        &self.texts[name.index()]
    }

    /// For a message.
    pub fn short(&self, name: Name) -> String {
        match self.text(name) {
            _ if self.is(name, Sort::Blank) => "[…]".into(),
            iri if standard_word(iri).is_some() => abbreviated(iri),
            iri => short_name(iri).into(),
        }
    }

    pub fn mark(&mut self, name: Name, sort: Sort) {
        self.sorts[name.index()] |= sort.bit();
    }

    pub fn is(&self, name: Name, sort: Sort) -> bool {
        self.sorts[name.index()] & sort.bit() != 0
    }

    /// Whether it has any sort yet.
    pub fn is_known(&self, name: Name) -> bool {
        self.sorts[name.index()] != 0
    }

    pub fn is_property(&self, name: Name) -> bool {
        self.is_logical_property(name) || self.is(name, Sort::AnnotationProperty)
    }

    pub fn is_logical_property(&self, name: Name) -> bool {
        self.is(name, Sort::ObjectProperty) || self.is(name, Sort::DataProperty)
    }

    pub fn only_annotates(&self, name: Name) -> bool {
        self.is(name, Sort::AnnotationProperty) && !self.is_logical_property(name)
    }

    pub fn len(&self) -> usize {
        self.sorts.len()
    }
}

/// The prefixes of one file.
pub struct Prefixes(FxHashMap<String, String>);

impl Default for Prefixes {
    fn default() -> Self {
        Self(STANDARD_PREFIXES.iter().map(|&(prefix, namespace)| (prefix.into(), namespace.into())).collect())
    }
}

impl Prefixes {
    pub fn add(&mut self, prefix: &str, namespace: &str) {
        self.0.insert(prefix.into(), namespace.into());
    }

    pub fn namespace(&self, prefix: &str) -> Option<&str> {
        self.0.get(prefix).map(String::as_str)
    }

    /// The namespace and the rest of `prefix:rest`, or of `rest` alone under the empty prefix.
    pub fn split<'a>(&'a self, abbreviated: &'a str) -> Result<(&'a str, &'a str), String> {
        let (prefix, local) = abbreviated.split_once(':').unwrap_or(("", abbreviated));
        match self.namespace(prefix) {
            Some(namespace) => Ok((namespace, local)),
            None => Err(format!("the prefix “{prefix}:” is not declared")),
        }
    }
}

pub fn is_absolute(iri: &str) -> bool {
    let scheme = iri.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || b"+-.".contains(byte)).count();
    scheme > 0 && iri[scheme..].starts_with(':')
}

/// Characters that no IRI may have are let through, since real files have them.
pub fn resolved<'a>(base: &str, iri: &'a str) -> std::borrow::Cow<'a, str> {
    if is_absolute(iri) {
        return iri.into();
    }
    if iri.is_empty() || iri.starts_with('#') {
        return [base.split('#').next().unwrap_or(base), iri].concat().into();
    }
    Iri::parse_unchecked(base).resolve_unchecked(iri).into_inner().into()
}
