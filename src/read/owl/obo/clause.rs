//! One line of a stanza: `tag: value {qualifiers} ! comment`.

use std::borrow::Cow;

use crate::logic::spelling::closing_quote;

/// What stands after the tag.
#[derive(Clone, Copy)]
pub struct Value<'a>(pub &'a str);

impl<'a> Value<'a> {
    /// Without qualifiers and comment.
    pub fn bare(self) -> &'a str {
        self.0[..next_unescaped(self.0, b"!{")].trim()
    }

    /// The identifiers, or other words, that it is made of.
    pub fn words(self) -> impl Iterator<Item = Cow<'a, str>> {
        let mut rest = self.bare();
        std::iter::from_fn(move || {
            let (word, after) = rest.split_at(next_unescaped(rest, b" \t"));
            rest = after.trim_start();
            (!word.is_empty()).then(|| unescaped(word))
        })
    }

    /// Each name with its value. `None` if they are not well-formed.
    pub fn qualifiers(self) -> Option<Vec<(&'a str, Cow<'a, str>)>> {
        let mut qualifiers = Vec::new();
        let Some(mut rest) = self.0[next_unescaped(self.0, b"!{")..].strip_prefix('{') else { return Some(qualifiers) };
        loop {
            rest = rest.trim_start_matches([' ', '\t', ',']);
            if rest.starts_with('}') {
                return Some(qualifiers);
            }
            let (name, after) = rest.split_at(next_unescaped(rest, b"=,}"));
            let after = after.strip_prefix('=').unwrap_or(after).trim_start();
            let (value, length) = if after.starts_with('"') {
                let end = closing_quote(after)?;
                (&after[1..end], end + 1)
            } else {
                let end = after.find([',', '}'])?;
                (after[..end].trim(), end)
            };
            qualifiers.push((name.trim(), unescaped(value)));
            rest = &after[length..];
        }
    }

    /// As a name, in which `{` and `!` may be ordinary characters.
    pub fn text(self) -> Cow<'a, str> {
        let mut text = self.0.split(" !").next().unwrap_or_default().trim();
        if let Some((name, _)) = text.rsplit_once(" {").filter(|(_, rest)| rest.ends_with('}') && rest.contains('=')) {
            text = name;
        }
        unescaped(text)
    }

    /// The string that it starts with, without its quotes.
    pub fn quoted_text(self) -> Cow<'a, str> {
        let text = self.0.trim_start().trim_start_matches('"');
        unescaped(&text[..next_unescaped(text, b"\"")])
    }
}

/// The position of the first of `ends` that no backslash escapes, or else the length of the text.
fn next_unescaped(text: &str, ends: &[u8]) -> usize {
    let mut position = 0;
    while let Some(byte) = text.as_bytes().get(position).filter(|byte| !ends.contains(byte)) {
        position += if *byte == b'\\' { 2 } else { 1 };
    }
    position.min(text.len())
}

pub fn unescaped(text: &str) -> Cow<'_, str> {
    if !text.contains('\\') {
        return text.into();
    }
    let mut plain = String::new();
    let mut characters = text.chars();
    while let Some(character) = characters.next() {
        match (character == '\\').then(|| characters.next()).flatten() {
            Some('n') => plain.push('\n'),
            Some('t' | 'W') => plain.push(' '),
            Some(escaped) => plain.push(escaped),
            None => plain.push(character),
        }
    }
    plain.into()
}
