//! The annotations that give a name other words. They are kept until it is known what the name is.

use rustc_hash::FxHashMap;

use super::iris::Iris;
use super::tree::Name;
use crate::logic::spelling::short_name;
use crate::logic::{Form, Kind, NameId, Names};

/// What an annotation is to us.
#[derive(Clone, Copy, PartialEq)]
pub enum Wording {
    Label,
    /// A label in another language than English.
    Translation,
    /// Also a secondary identifier, which a term has from one that was merged into it.
    Synonym,
}

impl Wording {
    /// `None` for any other annotation.
    pub fn of(property: &str, language: &str) -> Option<Self> {
        if property == "http://www.w3.org/2000/01/rdf-schema#label" {
            let is_english = language.is_empty() || language.to_ascii_lowercase().split('-').next() == Some("en");
            return Some(if is_english { Self::Label } else { Self::Translation });
        }
        is_synonym(property).then_some(Self::Synonym)
    }
}

fn is_synonym(property: &str) -> bool {
    if let Some(local) = property.strip_prefix("http://www.geneontology.org/formats/oboInOwl#") {
        return local.starts_with("has") && local.ends_with("Synonym") || local == "hasAlternativeId";
    }
    if let Some(local) = property.strip_prefix("http://www.w3.org/2004/02/skos/core#") {
        return matches!(local, "prefLabel" | "altLabel" | "hiddenLabel");
    }
    // The “alternative label” of the OBO ontologies.
    property == "http://purl.obolibrary.org/obo/IAO_0000118"
}

struct Entry {
    subject: Name,
    wording: Wording,
    text: Box<str>,
}

#[derive(Default)]
pub struct Labels(Vec<Entry>);

impl Labels {
    pub fn add(&mut self, subject: Name, wording: Wording, text: impl Into<Box<str>>) {
        self.0.push(Entry { subject, wording, text: text.into() });
    }

    /// For each label, in any language, all that have it.
    pub fn owners(&self) -> FxHashMap<&str, Vec<Name>> {
        let mut owners: FxHashMap<&str, Vec<Name>> = FxHashMap::default();
        for entry in self.0.iter().filter(|entry| entry.wording != Wording::Synonym) {
            let same_label = owners.entry(&entry.text).or_default();
            if !same_label.contains(&entry.subject) {
                same_label.push(entry.subject);
            }
        }
        owners
    }

    /// English and untagged labels are shown before others. In a theory that has any, a short name that is a word
    /// rather than a code also comes before a translation.
    pub fn give_to(self, names: &mut Names, iris: &Iris) {
        let Self(mut entries) = self;
        entries.sort_by_key(|entry| entry.wording == Wording::Translation);
        let is_english = entries.iter().any(|entry| entry.wording == Wording::Label);
        for same_subject in entries.chunk_by_mut(|first, second| first.subject == second.subject) {
            let iri = iris.text(same_subject[0].subject);
            let meanings: Vec<NameId> = Kind::ALL.iter().filter_map(|&kind| names.find(kind, Form::Iri, iri)).collect();
            for Entry { wording, text, .. } in same_subject {
                let text = std::mem::take(text);
                for &name in &meanings {
                    if *wording == Wording::Synonym {
                        names.add_synonym(name, &text);
                        continue;
                    }
                    if is_english && *wording == Wording::Translation && is_word(iri) {
                        names.add_label(name, &short_name(iri));
                    }
                    names.add_label(name, &text);
                }
            }
        }
    }
}

fn is_word(iri: &str) -> bool {
    !short_name(iri).contains(|c: char| c.is_ascii_digit())
}
