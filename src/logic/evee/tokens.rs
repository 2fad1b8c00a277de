//! Evee's sentences as tokens. Its grammar needs no spaces, so what a sign means depends on what precedes it.

use super::ESCAPES;
use crate::logic::Form;
use crate::logic::spelling::closing_quote;

/// These can follow one another with no space between them, as in `ETOP` or `nAinv`. So can digits.
const KEYWORDS: [&str; 8] = ["TOP", "BOTTOM", "inv", "n", "u", "o", "E", "A"];

/// Names in angle brackets, strings, words, operators, and single characters, spaces among them.
fn tokens(mut text: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    let mut follows_operand = false;
    while let Some(first) = text.chars().next() {
        let length = match first {
            '<' if text.starts_with("<=") || follows_operand && text.starts_with("<r") && !is_name(text) => 2,
            '<' => text.find('>').map_or(1, |end| end + 1),
            '>' if text.starts_with(">=") => 2,
            '=' if !follows_operand && text.starts_with("=<") => 2,
            '"' => closing_quote(text).map_or(1, |end| end + 1),
            '^' if text.starts_with("^-1") => 3,
            '^' if text.starts_with("^-") => 2,
            _ if first.is_alphanumeric() => text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len()),
            _ => first.len_utf8(),
        };
        let (token, rest) = text.split_at(length);
        if !first.is_whitespace() {
            follows_operand =
                token.ends_with(['>', ')', '}']) || token.ends_with("TOP") || token.ends_with("BOTTOM") || first == '^';
        }
        tokens.push(token);
        text = rest;
    }
    tokens
}

/// Whether the `<` that the text starts with is closed before another is opened.
fn is_name(text: &str) -> bool {
    text[1..].chars().find(|c| matches!(c, '<' | '>')) == Some('>')
}

/// The names in angle brackets. Those with the scheme of an IRI are IRIs, and the rest were typed.
pub fn names(text: &str) -> impl Iterator<Item = (Form, String)> {
    let name = |inner: &str| {
        if inner.contains(":/") || inner.starts_with("urn:") {
            return (Form::Iri, inner.to_owned());
        }
        (Form::Plain, ESCAPES.iter().rev().fold(inner.to_owned(), |name, (plain, code)| name.replace(code, plain)))
    };
    tokens(text).into_iter().filter_map(|token| token.strip_prefix('<')?.strip_suffix('>')).map(name)
}

/// A saved proof has its sentences in the notation.
pub fn is_evee(text: &str) -> bool {
    let has_operand = names(text).next().is_some() || text.contains("TOP") || text.contains("BOTTOM");
    has_operand && !text.contains(['⊑', '≡'])
}

/// The tokens, with a word that is made of keywords taken apart.
pub fn symbols(text: &str) -> Vec<&str> {
    let mut symbols = Vec::new();
    for token in tokens(text) {
        match keywords_in(token) {
            Some(keywords) => symbols.extend(keywords),
            None => symbols.push(token),
        }
    }
    symbols
}

fn keywords_in(mut word: &str) -> Option<Vec<&str>> {
    let mut keywords = Vec::new();
    while !word.is_empty() {
        let length = match word.bytes().take_while(u8::is_ascii_digit).count() {
            0 => KEYWORDS.iter().find(|keyword| word.starts_with(**keyword))?.len(),
            digits => digits,
        };
        let (keyword, rest) = word.split_at(length);
        keywords.push(keyword);
        word = rest;
    }
    Some(keywords)
}

pub fn symbol_count(text: &str) -> usize {
    let is_evee = is_evee(text);
    let is_counted = |token: &&str| match *token {
        "." | "," | "(" | ")" | "[" | "]" | "{" | "}" | "^-" | "^-1" | "⁻" => false,
        "inv" => !is_evee,
        _ => !token.trim().is_empty(),
    };
    let all = if is_evee { symbols(text) } else { tokens(text) };
    all.into_iter().filter(is_counted).count()
}
