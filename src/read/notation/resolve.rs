//! From a word to the name that it means.

use super::parser::{Parsed, Parser};
use super::words::Word;
use crate::logic::vocabulary::OWL;
use crate::logic::{Concept, ConceptId, Form, Kind, NameId, Role};

impl Parser<'_> {
    /// What the word already means as a name of this kind.
    pub fn meanings(&self, kind: Kind, word: &Word) -> Vec<NameId> {
        let names = &self.terms.names;
        if word.is_iri {
            names.find(kind, Form::Iri, &word.text).into_iter().collect()
        } else {
            names.meanings(kind, &word.text)
        }
    }

    pub fn resolve(&mut self, kind: Kind, word: &Word) -> Parsed<NameId> {
        match self.meanings(kind, word)[..] {
            [] if word.text.is_empty() => Err(self.error_at(word.bytes.clone(), "a name cannot be empty")),
            [] => {
                let has_empty_prefix = self.text[word.bytes.clone()].starts_with(':');
                let text = &word.text[usize::from(has_empty_prefix)..];
                let name = self.terms.names.intern(kind, if word.is_iri { Form::Iri } else { Form::Plain }, text);
                self.document.new_names.push((name, word.bytes.clone()));
                Ok(name)
            }
            [name] => Ok(name),
            ref several => {
                let choices: Vec<String> = several.iter().take(5).map(|&name| self.terms.names.spell(name)).collect();
                let message = format!("“{}” stands for {} different names", word.text, several.len());
                Err(self.error_at(word.bytes.clone(), message).hint(format!("write {}", choices.join(" or "))))
            }
        }
    }

    pub fn class(&mut self, word: &Word) -> Parsed<ConceptId> {
        match word.text.strip_prefix(OWL) {
            Some("Thing") if word.is_iri => Ok(ConceptId::TOP),
            Some("Nothing") if word.is_iri => Ok(ConceptId::BOTTOM),
            _ if let Some(restriction) = self.quoted_data_restriction(&word.text) => Ok(restriction),
            _ => self.resolve(Kind::Class, word).map(|name| self.terms.intern(Concept::Name(name))),
        }
    }

    /// It is a data property only if it is known as one, and not as a role.
    pub fn role_called(&mut self, word: &Word) -> Parsed<Role> {
        if !self.meanings(Kind::DataProperty, word).is_empty() && self.meanings(Kind::Role, word).is_empty() {
            return self.resolve(Kind::DataProperty, word).map(Role::data);
        }
        self.resolve(Kind::Role, word).map(Role::named)
    }

    pub fn nominal(&mut self, word: &Word) -> Parsed<ConceptId> {
        self.resolve(Kind::Individual, word).map(|name| self.terms.intern(Concept::Nominal(name)))
    }
}
