//! How a name is written so that it reads back as itself. The reader and the printer both go by this.

use std::borrow::Cow;

use super::vocabulary::OBO;
use crate::unicode::normalised;

/// Words that are never names unless quoted. Other keywords are told from names by where they stand.
const RESERVED: &[&str] = &[
    "and",
    "bottom",
    "equivalentto",
    "exists",
    "forall",
    "inverse",
    "not",
    "nothing",
    "only",
    "or",
    "owl:nothing",
    "owl:thing",
    "self",
    "some",
    "subclassof",
    "thing",
    "top",
];

pub fn is_name_char(c: char) -> bool {
    c == '_' || (c.is_alphanumeric() && !matches!(c, '¹' | '²' | '³')) || is_combining_mark(c)
}

/// Marks that are not letters themselves. Whole blocks stand in for a table, from Hebrew to Tibetan.
fn is_combining_mark(c: char) -> bool {
    matches!(c, '\u{300}'..='\u{36f}' | '\u{483}'..='\u{489}' | '\u{591}'..='\u{fff}' | '\u{1037}'..='\u{103a}' | '\u{17c9}'..='\u{17d3}'
        | '\u{1ab0}'..='\u{1aff}' | '\u{1dc0}'..='\u{1dff}' | '\u{3099}'..='\u{309a}' | '\u{fe20}'..='\u{fe2f}')
}

/// A character that is part of a name between two others: `part-of`, `GO:0005634`.
pub fn is_joiner(c: char) -> bool {
    c == '-' || c == ':'
}

pub fn subscript_digit(c: char) -> Option<char> {
    char::from_digit((c as u32).wrapping_sub('₀' as u32), 10)
}

/// Whether `prefix:` is a keyword, so that the colon joins nothing to it.
pub fn is_heading(prefix: &str) -> bool {
    ["goal", "subclassof", "equivalentto", "subpropertyof", "disjointwith"]
        .iter()
        .any(|w| w.eq_ignore_ascii_case(prefix))
}

/// The name as it is if that reads back, and otherwise in quotes.
pub fn quoted_if_needed(name: &str) -> Cow<'_, str> {
    let is_word =
        |part: &str| !part.is_empty() && part.chars().all(|c| is_name_char(c) && subscript_digit(c).is_none());
    let stem = name.trim_end_matches('\'');
    let is_ascii_word = !stem.is_empty() && stem.bytes().all(|byte| byte.is_ascii_alphanumeric());
    if (is_ascii_word || stem.split(is_joiner).all(is_word))
        && (name.is_ascii() || normalised(name, true) == name)
        && !RESERVED.iter().any(|word| word.eq_ignore_ascii_case(stem))
        && !name.split_once(':').is_some_and(|(prefix, _)| is_heading(prefix))
    {
        return name.into();
    }
    if !name.bytes().any(|byte| matches!(byte, b'\\' | b'\'')) {
        return ["'", name, "'"].concat().into();
    }
    format!("'{}'", name.replace('\\', r"\\").replace('\'', r"\'")).into()
}

/// The position of the `"` that ends the string with which `text` begins.
pub fn closing_quote(text: &str) -> Option<usize> {
    let is_escaped = |at: usize| text[..at].bytes().rev().take_while(|&byte| byte == b'\\').count() % 2 == 1;
    text.match_indices('"').skip(1).map(|(at, _)| at).find(|&at| !is_escaped(at))
}

/// The text with the character after each backslash taken as it stands.
pub fn unescaped(text: &str) -> Cow<'_, str> {
    if !text.contains('\\') {
        return text.into();
    }
    let mut characters = text.chars();
    std::iter::from_fn(|| characters.next().and_then(|c| if c == '\\' { characters.next() } else { Some(c) })).collect()
}

/// The part of an IRI that people call it by: `GO:0005634` for an OBO identifier, else what follows `#` or `/`.
pub fn short_name(iri: &str) -> Cow<'_, str> {
    let local = iri.trim_end_matches(['/', '#']).rsplit(['/', '#']).next().unwrap_or(iri);
    match iri.strip_prefix(OBO).filter(|id| *id == local) {
        Some(id) => id.replacen('_', ":", 1).into(),
        None => local.into(),
    }
}

/// A label on one line, with single spaces and composed accents, so that it can be typed.
pub fn tidy(label: &str) -> String {
    let is_tidy = |b: u8| b.is_ascii_graphic() || b == b' ';
    if label.bytes().all(is_tidy) && !label.contains("  ") && label.trim().len() == label.len() {
        return label.to_owned();
    }
    let words = label.split(|c: char| c.is_whitespace() || c.is_control()).filter(|word| !word.is_empty());
    normalised(&words.collect::<Vec<_>>().join(" ").replace(is_invisible, ""), false)
}

/// Characters without width, which come along with text from PDFs and web pages.
pub fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2064}' | '\u{feff}')
}
