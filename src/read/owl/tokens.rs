//! The tokens of functional and of Manchester syntax, and the names and literals that they spell.

use rustc_hash::FxHashMap;

use super::collector::Collector;
use super::iris::{Prefixes, is_absolute, resolved};
use super::tree::{Literal, Name};
use crate::logic::spelling::{closing_quote, unescaped};
use crate::logic::vocabulary::{OWL, datatype_iri};
use crate::logic::{FileLine, IndexMap, Space};
use crate::read::hidden::{hidden_character, is_stray};
use crate::read::{Diagnostic, Syntax, Text};

pub type Parsed<T> = Result<T, Diagnostic>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    /// A keyword, a number, or a name with or without a prefix.
    Word,
    Iri,
    String,
    /// `@en`
    Language,
    /// Punctuation, `^^`, or the sign of a facet.
    Sign,
    End,
}

pub struct Quoted {
    pub text: String,
    /// Where it is first used.
    pub at: FileLine,
}

/// The text's cursor is at the start of the current token.
pub struct Tokens<'t, 'a> {
    text: &'t mut Text<'a>,
    syntax: Syntax,
    /// Words that end with their colon, whatever follows it.
    headings: fn(&str) -> bool,
    pub prefixes: Prefixes,
    /// The names that were written as `Thing` or `integer`, each with what it is unless it turns out to be declared.
    pub built_ins: FxHashMap<Name, Name>,
    /// The names that were written in quotes, which may turn out to be labels.
    pub quoted: IndexMap<Name, Quoted>,
    pub token: Token,
    length: usize,
}

impl<'t, 'a> Tokens<'t, 'a> {
    pub fn new(text: &'t mut Text<'a>, syntax: Syntax, headings: fn(&str) -> bool) -> Parsed<Self> {
        let mut tokens = Self {
            text,
            syntax,
            headings,
            prefixes: Prefixes::default(),
            built_ins: FxHashMap::default(),
            quoted: IndexMap::default(),
            token: Token::End,
            length: 0,
        };
        tokens.advance()?;
        Ok(tokens)
    }

    pub fn written(&self) -> &str {
        &self.text.rest()[..self.length]
    }

    pub fn line(&mut self) -> u32 {
        self.text.line()
    }

    pub fn advance(&mut self) -> Parsed<()> {
        self.text.advance(std::mem::take(&mut self.length));
        if !self.skip_layout() {
            self.token = Token::End;
            return Ok(());
        }
        let rest = self.text.rest();
        let is_manchester = self.syntax == Syntax::Manchester;
        (self.token, self.length) = match rest.as_bytes() {
            [b'"', ..] => (Token::String, self.string_length()?),
            [b'^', b'^', ..] | [b'<' | b'>', b'=', ..] => (Token::Sign, 2),
            [b'<', b' ' | b'"' | b'+' | b'-' | b'0'..=b'9', ..] if is_manchester => (Token::Sign, 1),
            [b'<', ..] => (Token::Iri, self.closed_by('>', "this IRI has no closing >")?),
            [b'\'', ..] if is_manchester => (Token::Word, self.closed_by('\'', "this name has no closing quote")?),
            [b'@', ..] => (Token::Language, 1 + self.word_length(&rest[1..])),
            _ if let Some(hidden) = rest.chars().next().filter(|&first| is_stray(first)) => {
                return Err(self.error(&hidden_character(hidden)));
            }
            _ => match self.word_length(rest) {
                0 => (Token::Sign, 1),
                length => (Token::Word, length),
            },
        };
        Ok(())
    }

    /// False at the end of the text.
    fn skip_layout(&mut self) -> bool {
        loop {
            let rest = self.text.rest();
            let start = rest.trim_start();
            if start.starts_with('#') {
                self.text.advance(rest.len() - start.len() + start.find('\n').unwrap_or(start.len()));
                continue;
            }
            let is_found = !start.is_empty();
            self.text.advance(rest.len() - start.len());
            if is_found || !self.text.load_more() {
                return is_found;
            }
        }
    }

    fn word_length(&self, text: &str) -> usize {
        let is_manchester = self.syntax == Syntax::Manchester;
        let mut is_escaped = false;
        for (position, byte) in text.bytes().enumerate() {
            match byte {
                b' ' | b'\t'..=b'\r' => return position,
                // Such a byte begins a character beyond ASCII.
                0xC0.. if text[position..].starts_with(|c: char| c.is_whitespace() || is_stray(c)) => {
                    return position;
                }
                _ if is_escaped => {}
                b'(' | b')' | b'<' | b'>' | b'"' | b'=' | b'^' => return position,
                b',' | b'[' | b']' | b'{' | b'}' | b'#' if is_manchester => return position,
                b':' if position < 32 && (self.headings)(&text[..=position]) => return position + 1,
                _ => {}
            }
            is_escaped = byte == b'\\';
        }
        text.len()
    }

    fn string_length(&mut self) -> Parsed<usize> {
        loop {
            if let Some(end) = closing_quote(self.text.rest()) {
                return Ok(end + 1);
            }
            if !self.text.load_more() {
                return Err(self.error("this string has no closing quote"));
            }
        }
    }

    fn closed_by(&mut self, closing: char, complaint: &str) -> Parsed<usize> {
        let inside = &self.text.rest()[1..];
        match inside.find(closing) {
            Some(end) if !inside[..end].contains('\n') => Ok(end + 2),
            _ => Err(self.error(complaint)),
        }
    }

    /// Whether the token is this word or sign.
    pub fn is(&self, written: &str) -> bool {
        self.written() == written
    }

    /// For a word that cannot be a name where it stands. The OWL API takes those in any case.
    pub fn eat_keyword(&mut self, keyword: &str) -> Parsed<bool> {
        let is_there = self.written().eq_ignore_ascii_case(keyword);
        if is_there {
            self.advance()?;
        }
        Ok(is_there)
    }

    pub fn eat(&mut self, written: &str) -> Parsed<bool> {
        let is_there = self.is(written);
        if is_there {
            self.advance()?;
        }
        Ok(is_there)
    }

    pub fn expect(&mut self, written: &str) -> Parsed<()> {
        if self.eat(written)? { Ok(()) } else { Err(self.unexpected(&format!("“{written}”"))) }
    }

    pub fn error(&mut self, cause: &str) -> Diagnostic {
        self.text.error(self.syntax.violated(cause), self.length)
    }

    pub fn unexpected(&mut self, expected: &str) -> Diagnostic {
        let found: String = self.written().chars().take(40).collect();
        match self.token {
            Token::End => self.error(&format!("expected {expected}, but the file ends")),
            _ => self.error(&format!("expected {expected}, but found “{}”", found.escape_debug())),
        }
    }

    /// Skips what is left of a parenthesis that has been opened.
    pub fn skip_to_close(&mut self) -> Parsed<()> {
        let mut depth = 1;
        while depth > 0 {
            match self.token {
                Token::Sign if self.is("(") => depth += 1,
                Token::Sign if self.is(")") => depth -= 1,
                Token::End => return Err(self.unexpected("“)”")),
                _ => {}
            }
            self.advance()?;
        }
        Ok(())
    }

    /// `prefix: <iri>`, with or without `=` between them.
    pub fn prefix_declaration(&mut self, collector: &mut Collector) -> Parsed<()> {
        let Some(prefix) = self.written().strip_suffix(':').map(str::to_owned) else {
            return Err(self.unexpected("a prefix with its colon"));
        };
        self.advance()?;
        self.eat("=")?;
        if self.token != Token::Iri {
            return Err(self.unexpected("an IRI in angle brackets"));
        }
        let namespace = self.iri(collector)?;
        self.prefixes.add(&prefix, &namespace);
        collector.add_prefix(&prefix, &namespace);
        Ok(())
    }

    pub fn name(&mut self, collector: &mut Collector) -> Parsed<Name> {
        let written = self.written();
        let name = match self.token {
            Token::Iri => match &written[1..written.len() - 1] {
                iri if is_absolute(iri) => collector.iris.name(iri),
                iri => collector.iris.name(&resolved(&collector.default_base(), iri)),
            },
            Token::Word if let Some(label) = written.strip_prefix("_:") => collector.blank(label),
            Token::Word if self.syntax == Syntax::Manchester && written.starts_with('\'') => {
                let text = written.trim_matches('\'').to_owned();
                let name = collector.iris.joined(self.prefixes.namespace("").unwrap_or_default(), &text);
                let at = collector.at(self.line());
                self.quoted.entry(name).or_insert(Quoted { text, at });
                name
            }
            Token::Word if (self.headings)(written) => return Err(self.unexpected("a name")),
            Token::Word if written.contains(':') || self.syntax == Syntax::Manchester => {
                match self.prefixes.split(written) {
                    Ok((namespace, local)) => collector.iris.joined(namespace, &unescaped(local)),
                    Err(cause) => return Err(self.error(&cause)),
                }
            }
            _ => return Err(self.unexpected("a name")),
        };
        if self.syntax == Syntax::Manchester
            && let Some(iri) = built_in(self.written())
        {
            self.built_ins.insert(name, collector.iris.name(&iri));
        }
        if self.token == Token::Word && self.text.rest()[self.length..].starts_with('#') {
            let at = collector.at(self.line());
            let example = || format!("{}#…", self.written());
            collector.remainder.guess("a # after a name, taken to begin a comment", at, example);
        }
        self.advance()?;
        Ok(name)
    }

    pub fn iri(&mut self, collector: &mut Collector) -> Parsed<String> {
        let name = self.name(collector)?;
        Ok(collector.iris.text(name).into())
    }

    /// The token must be a string.
    pub fn literal(&mut self, collector: &mut Collector) -> Parsed<Literal> {
        let written = self.written();
        let mut literal = Literal { text: unescaped(&written[1..written.len() - 1]).into(), ..Literal::default() };
        self.advance()?;
        if self.token == Token::Language {
            literal.language = self.written()[1..].into();
            self.advance()?;
        } else if self.eat("^^")? {
            let standard = built_in(self.written());
            let own = self.iri(collector)?;
            literal.datatype = standard.unwrap_or(own);
        }
        Ok(literal)
    }
}

/// The IRI that Manchester syntax gives a word without a prefix.
fn built_in(word: &str) -> Option<String> {
    match word {
        "Thing" | "Nothing" => Some([OWL, word].concat()),
        _ if word == "Literal" || Space::of_datatype(word).is_some() => Some(datatype_iri(word)),
        _ => None,
    }
}
