//! From a name as it was written to the name that it means.

use std::borrow::Cow;
use std::ops::Range;

use super::Token;
use super::parser::{Parsed, Parser};
use crate::logic::spelling::{is_invisible, normalised, subscript_digit, tidy};
use crate::logic::{Concept, ConceptId, Form, Kind, NameId};

#[derive(Clone)]
pub struct Word<'a> {
    pub text: Cow<'a, str>,
    pub is_iri: bool,
    pub bytes: Range<usize>,
}

impl<'a> Word<'a> {
    pub fn new(token: Token, source: &'a str, bytes: Range<usize>) -> Self {
        let written = &source[bytes.clone()];
        let text = match token {
            Token::Iri => written[1..written.len() - 1].into(),
            Token::Quoted => tidy(&unquote(written)).into(),
            _ if written.is_ascii() && !written.contains(['{', '}', '\\']) => written.into(),
            _ => normalise(written).into(),
        };
        Self { text, is_iri: token == Token::Iri, bytes }
    }
}

fn unquote(written: &str) -> String {
    let mut characters = written.chars();
    characters.next();
    characters.next_back();
    std::iter::from_fn(|| characters.next().and_then(|c| if c == '\\' { characters.next() } else { Some(c) })).collect()
}

/// Makes one name of `A_1`, `A_{1}` and `A₁`, and undoes what PDFs do to letters: ligatures and math italics.
fn normalise(written: &str) -> String {
    let mut name = String::new();
    let mut in_subscript = false;
    for c in written.chars().filter(|&c| !matches!(c, '{' | '}' | '\\') && !is_invisible(c)) {
        let digit = subscript_digit(c);
        if digit.is_some() && !in_subscript {
            name.push('_');
        }
        in_subscript = digit.is_some();
        name.push(digit.unwrap_or(c));
    }
    normalised(&name, true)
}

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
                let name = self.terms.names.intern(kind, if word.is_iri { Form::Iri } else { Form::Plain }, &word.text);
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
        match word.text.strip_prefix("http://www.w3.org/2002/07/owl#").filter(|_| word.is_iri) {
            Some("Thing") => Ok(ConceptId::TOP),
            Some("Nothing") => Ok(ConceptId::BOTTOM),
            _ => self.resolve(Kind::Class, word).map(|name| self.terms.intern(Concept::Name(name))),
        }
    }

    pub fn nominal(&mut self, word: &Word) -> Parsed<ConceptId> {
        self.resolve(Kind::Individual, word).map(|name| self.terms.intern(Concept::Nominal(name)))
    }
}
