//! A name as it was written, without its quotes, braces and typographic variants.

use std::borrow::Cow;
use std::ops::Range;

use super::{Lexer, Token};
use crate::logic::spelling::{is_invisible, subscript_digit, tidy, unescaped};
use crate::unicode::normalised;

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
            _ if written.is_ascii() && !written.contains(['{', '}', '\\', '\'']) => written.into(),
            _ => normalise(written).into(),
        };
        Self { text, is_iri: token == Token::Iri, bytes }
    }
}

fn unquote(written: &str) -> String {
    let mut characters = written.chars();
    characters.next();
    characters.next_back();
    unescaped(characters.as_str()).into()
}

/// Makes one name of `A_1`, `A_{1}` and `A₁`, and one of `A_1'` and `A′_1`. Also undoes what PDFs do to letters: ligatures
/// and math italics.
fn normalise(written: &str) -> String {
    let written = written.replace(r"\prime", "'").replace(['′', '’'], "'").replace('″', "''");
    let mut name = String::new();
    let mut in_subscript = false;
    for c in written.chars().filter(|&c| !matches!(c, '{' | '}' | '\\' | '^') && !is_invisible(c)) {
        let digit = subscript_digit(c);
        if digit.is_some() && !in_subscript {
            name.push('_');
        }
        in_subscript = digit.is_some();
        name.push(digit.unwrap_or(c));
    }
    let primes = "'".repeat(name.matches('\'').count());
    normalised(&(name.replace('\'', "") + &primes), true)
}

/// The name that a text spells, without quotes or angle brackets. Several words are taken as one name.
pub fn name(text: &str) -> String {
    match Lexer::new(text).collect::<Vec<_>>()[..] {
        [(token @ (Token::Word | Token::Quoted | Token::Iri), ref bytes)] => {
            Word::new(token, text, bytes.clone()).text.into()
        }
        _ => text.trim().into(),
    }
}
