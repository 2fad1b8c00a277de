//! Lines of N-Triples, which is Turtle with one triple a line and nothing abbreviated.
//!
//! Large files come in this form, and a line of it can be taken apart where it stands, several times as fast as the
//! parser for all of Turtle does. Nothing here reports an error: what is in doubt is left to that parser.

use memchr::{memchr, memchr2};
use oxrdf::{BlankNodeRef, LiteralRef, NamedNodeRef, NamedOrBlankNodeRef, TermRef, TripleRef};

use crate::read::owl::iris::is_absolute;

/// What a line is, if it begins between two statements.
pub enum Line<'a> {
    /// A triple whose parts mean what they spell.
    Plain(TripleRef<'a>),
    /// A remark, or a triple with something to decode. It ends between two statements too.
    Whole,
    /// Other Turtle, or a mistake.
    Other,
}

impl<'a> Line<'a> {
    pub fn of(text: &'a str) -> Self {
        if is_remark(text) {
            return Self::Whole;
        }
        let Some(triple) = Cursor(text).triple() else { return Self::Other };
        let has_escape = memchr(b'\\', text.as_bytes()).is_some();
        if has_escape || has_compound_language(triple.object) { Self::Whole } else { Self::Plain(triple) }
    }
}

fn is_remark(text: &str) -> bool {
    matches!(without_indent(text).as_bytes(), [] | [b'\n' | b'#', ..])
}

/// Such a tag, as `en-GB`, has to be checked and put into lower case.
fn has_compound_language(object: TermRef) -> bool {
    let TermRef::Literal(literal) = object else { return false };
    !literal.language().unwrap_or_default().bytes().all(|byte| byte.is_ascii_lowercase())
}

fn without_indent(text: &str) -> &str {
    text.trim_start_matches([' ', '\t'])
}

/// The rest of the line. Each method takes one thing from its start, or gives `None`.
struct Cursor<'a>(&'a str);

impl<'a> Cursor<'a> {
    fn triple(&mut self) -> Option<TripleRef<'a>> {
        let subject = self.node()?;
        let predicate = self.iri()?;
        let object = if self.skip("\"") { self.literal()?.into() } else { self.node()?.into() };
        (self.skip(".") && is_remark(self.0)).then_some(TripleRef { subject, predicate, object })
    }

    fn node(&mut self) -> Option<NamedOrBlankNodeRef<'a>> {
        if !self.skip("_:") {
            return Some(self.iri()?.into());
        }
        let label = self.word()?;
        // A label may have a dot in it, so only a space shows for certain where it ends.
        self.0.starts_with([' ', '\t']).then(|| BlankNodeRef::new_unchecked(label).into())
    }

    /// Only one that needs no base.
    fn iri(&mut self) -> Option<NamedNodeRef<'a>> {
        if !self.skip("<") {
            return None;
        }
        let iri = self.take_before(memchr(b'>', self.0.as_bytes())?);
        let has_scheme = iri.starts_with(|c: char| c.is_ascii_alphabetic()) && is_absolute(iri);
        has_scheme.then(|| NamedNodeRef::new_unchecked(iri))
    }

    /// From after its opening quote.
    fn literal(&mut self) -> Option<LiteralRef<'a>> {
        let bytes = self.0.as_bytes();
        let mut end = memchr2(b'"', b'\\', bytes)?;
        while bytes[end] == b'\\' {
            end += 2 + memchr2(b'"', b'\\', bytes.get(end + 2..)?)?;
        }
        let text = self.take_before(end);
        Some(if self.skip("^^") {
            LiteralRef::new_typed_literal(text, self.iri()?)
        } else if self.skip("@") {
            LiteralRef::new_language_tagged_literal_unchecked(text, self.word()?)
        } else {
            LiteralRef::new_simple_literal(text)
        })
    }

    /// A label or a language tag, if it is in ASCII.
    fn word(&mut self) -> Option<&'a str> {
        let is_in_word = |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-');
        let (word, rest) = self.0.split_at(self.0.bytes().take_while(is_in_word).count());
        self.0 = rest;
        (!word.is_empty() && !word.starts_with('-')).then_some(word)
    }

    /// Whether `mark` comes next, after any spaces. If so it is passed.
    fn skip(&mut self, mark: &str) -> bool {
        let Some(rest) = without_indent(self.0).strip_prefix(mark) else { return false };
        self.0 = rest;
        true
    }

    /// What stands before the closing mark at `end`, which is passed too.
    fn take_before(&mut self, end: usize) -> &'a str {
        let taken = &self.0[..end];
        self.0 = &self.0[end + 1..];
        taken
    }
}

#[cfg(test)]
mod tests {
    use oxttl::TurtleParser;
    use proptest::prelude::*;
    use proptest::sample::select;

    use super::Line;
    use crate::tests::seeded;

    const NODES: &[&str] = &[
        "<http://a.org/b#c>",
        "<urn:é/../x y>",
        "<HTTP://u@[::1]:80/./?q>",
        "<http://a.org/\\u0041>",
        "<b>",
        "<1:b>",
        "_:b1",
        "_:0ab",
        "_:a-_",
        "_:-a",
        "_:a.b",
        "_:aé",
        "a",
        "\"\"",
        "\"a > # b\"",
        "\"a\\\"\\\\\"",
        "\"\\é\"",
        "\"\"\"a\"",
        "\"a\"@en",
        "\"a\" @en-GB",
        "\"a\"@base",
        "\"1\"^^<http://www.w3.org/2001/XMLSchema#string>",
        "\"1\"^^<urn:t>",
    ];
    const GAPS: &[&str] = &[" ", "", "\t "];
    const ENDS: &[&str] = &[".\n", ".", ". # a\n", ";\n", "\n", ". .\n"];

    proptest! {
        #![proptest_config(seeded(20_000))]

        #[test]
        fn a_line_is_what_the_parser_for_turtle_takes_it_for(
            subject in select(NODES),
            predicate in select(&NODES[..7]),
            object in select(NODES),
            gap in select(GAPS),
            end in select(ENDS),
        ) {
            let text = [subject, predicate, object, end].join(gap);
            let parser = TurtleParser::new().lenient().with_base_iri("file:///base").unwrap();
            let parsed: Result<Vec<_>, _> = parser.for_slice(&text).collect();
            match Line::of(&text) {
                Line::Plain(triple) => prop_assert_eq!(parsed.unwrap(), [triple.into_owned()]),
                Line::Whole => prop_assert!(parsed.map_or(true, |triples| triples.len() == 1)),
                Line::Other => {}
            }
        }
    }

    #[test]
    fn the_usual_lines_are_plain() {
        for text in ["_:b1 <urn:p> <http://a.org/b#c> .\n", "<urn:s> <urn:p> \"a b\"@en .\n"] {
            assert!(matches!(Line::of(text), Line::Plain(_)), "{text}");
        }
    }
}
