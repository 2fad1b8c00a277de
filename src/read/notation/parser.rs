//! A cursor over the tokens, and the errors that it can report.

use std::ops::Range;

use super::words::Word;
use super::{Document, Lexer, Token, sheets};
use crate::logic::{Bound, ConceptId, Terms};
use crate::read::{Diagnostic, Input, NESTING_LIMIT};

pub type Parsed<T> = Result<T, Diagnostic>;

pub struct Parser<'a> {
    pub terms: &'a mut Terms,
    pub text: &'a str,
    input: &'a Input,
    pub tokens: Vec<(Token, Range<usize>)>,
    pub position: usize,
    depth: usize,
    /// Those of the current statement.
    pub places: Vec<(ConceptId, Range<usize>)>,
    pub document: Document,
}

impl<'a> Parser<'a> {
    /// Parses the part of `text` that lies `within` these bytes.
    pub fn new(terms: &'a mut Terms, input: &'a Input, text: &'a str, within: Range<usize>) -> Self {
        let mut tokens: Vec<(Token, Range<usize>)> = Vec::new();
        for (token, bytes) in
            Lexer::new(text).filter(|(token, bytes)| *token != Token::Comment && within.contains(&bytes.start))
        {
            // Protégé breaks a long conjunction before each `and`.
            if matches!(token, Token::And | Token::Or) {
                tokens.pop_if(|(previous, _)| *previous == Token::Newline);
            }
            tokens.push((token, bytes));
        }
        let mut tokens = sheets::tidy(text, tokens);
        tokens.push((Token::End, within.end..within.end));
        Self { terms, text, input, tokens, position: 0, depth: 0, places: Vec::new(), document: Document::default() }
    }

    pub fn peek(&self) -> Token {
        self.ahead(0)
    }

    pub fn ahead(&self, offset: usize) -> Token {
        self.tokens.get(self.position + offset).map_or(Token::End, |(token, _)| *token)
    }

    pub fn is_name(&self, offset: usize) -> bool {
        matches!(self.ahead(offset), Token::Word | Token::Quoted | Token::Iri)
    }

    /// Whether one of these words stands here. They are names anywhere else.
    pub fn is_word(&self, offset: usize, words: &[&str]) -> bool {
        self.ahead(offset) == Token::Word && {
            let written = self.text[self.tokens[self.position + offset].1.clone()].trim_end_matches(':');
            words.iter().any(|word| word.eq_ignore_ascii_case(written))
        }
    }

    pub fn bytes(&self) -> Range<usize> {
        self.tokens[self.position].1.clone()
    }

    pub fn written(&self) -> &'a str {
        &self.text[self.bytes()]
    }

    /// From `start` to the end of the last token taken.
    pub fn since(&self, start: usize) -> Range<usize> {
        start..self.position.checked_sub(1).map_or(start, |last| self.tokens[last].1.end.max(start))
    }

    pub fn eat(&mut self, token: Token) -> bool {
        self.eat_if(self.peek() == token)
    }

    pub fn eat_word(&mut self, words: &[&str]) -> bool {
        self.eat_if(self.is_word(0, words))
    }

    fn eat_if(&mut self, matches: bool) -> bool {
        self.position += usize::from(matches);
        matches
    }

    pub fn expect(&mut self, token: Token, expected: &str) -> Parsed<()> {
        if self.eat(token) { Ok(()) } else { Err(self.unexpected(expected)) }
    }

    pub fn word(&mut self, expected: &str) -> Parsed<Word<'a>> {
        if !self.is_name(0) {
            return Err(self.unexpected(expected));
        }
        let word = Word::new(self.peek(), self.text, self.bytes());
        self.position += 1;
        Ok(word)
    }

    /// One or more items with `separator` between them.
    pub fn list<T>(&mut self, separator: Token, mut item: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(separator) {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// Parses a part of a concept.
    pub fn nested<T>(&mut self, part: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth > NESTING_LIMIT {
            let message = format!("this concept is nested more than {NESTING_LIMIT} deep");
            return Err(self.error_at(self.bytes(), message).hint("give an inner part a name with ≡"));
        }
        self.depth += 1;
        let parsed = part(self);
        self.depth -= 1;
        parsed
    }

    pub fn error_at(&self, bytes: Range<usize>, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(message).at(self.input, self.text, bytes)
    }

    pub fn unexpected(&self, expected: &str) -> Diagnostic {
        let show = |c: char| if c.is_control() { c.escape_unicode().to_string() } else { c.to_string() };
        let written: String = self.written().chars().take(40).map(show).collect();
        let error = match self.peek() {
            Token::Newline | Token::End => {
                let end = self.since(0).end;
                return self.error_at(end..end, format!("expected {expected}, but the line ends"));
            }
            Token::Unclosed if written.starts_with('<') => self.error_at(self.bytes(), "this IRI has no closing >"),
            Token::Unclosed => self.error_at(self.bytes(), "this quoted name has no closing quote"),
            _ => self.error_at(self.bytes(), format!("expected {expected}, but found “{written}”")),
        };
        match self.hint() {
            Some(hint) => error.hint(hint),
            None => error,
        }
    }

    fn hint(&self) -> Option<&'static str> {
        let written = self.written();
        let rest = &self.text[self.bytes().start..];
        let follows_name = self.position > 0 && self.tokens[self.position - 1].0 == Token::Word;
        Some(match self.peek() {
            _ if ["âŠ", "âˆ", "â‰", "â\u{8a}"].iter().any(|garbled| rest.starts_with(garbled)) => {
                "this is UTF-8 that was read as Windows-1252; open the original file again as UTF-8"
            }
            _ if matches!(written, "?" | "\u{fffd}") => "a symbol was lost when the text was saved; save it as UTF-8",
            _ if matches!(written, "⊒" | "⊇" | r"\sqsupseteq") => "swap the two sides and write ⊑",
            _ if ["->", "=>", "→", "⇒", "⊏", "⊂", "< "].iter().any(|arrow| rest.starts_with(arrow)) => {
                "write ⊑ or <= for an inclusion"
            }
            Token::Bound(Bound::AtMost) => "write ⊑ or <= for an inclusion",
            Token::Word if matches!(written, "v" | "u") => {
                "text copied from a PDF may have v for ⊑, u for ⊓ and 9 for ∃"
            }
            Token::Word if follows_name => "put ⊓ between conjuncts, or quote a name that has spaces: 'heart valve'",
            Token::Unknown if rest.starts_with("^^") => "for a value, first declare its property: dataProperty(p)",
            Token::Unknown if matches!(written, "∧" | "^" | "+") => "write ⊓, & or “and” for a conjunction",
            Token::Unknown if written.starts_with('\\') => {
                "this LaTeX command is not known; replace it by what it stands for"
            }
            Token::Dot if follows_name => "write ∃r.C for an existential, or quote a name that has a dot",
            Token::Open if follows_name => "write one assertion a line, as C(a) or r(a, b)",
            Token::Included | Token::Equivalent => "write one axiom a line",
            Token::Close => "this parenthesis closes nothing, or something is missing before it",
            _ if written.starts_with(char::is_alphabetic) && self.peek() != Token::Word => {
                "this word is a keyword; quote it to use it as a name"
            }
            _ => return None,
        })
    }
}
