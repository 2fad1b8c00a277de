//! The `.dl` notation. `docs/notation.md` describes it.

mod calls;
mod concepts;
mod data;
mod document;
mod frames;
mod functional;
mod lexer;
mod operands;
mod parser;
mod recognise;
mod resolve;
mod sentences;
mod sheets;
pub mod shorthand;
mod slips;
mod suggest;
mod words;

use std::ops::Range;

pub use document::{Document, Statement};
pub use lexer::{Lexer, Token};
pub use recognise::check_file;
pub use slips::{Slip, find_slips, slip_warnings};
pub use suggest::unknown_names;
pub use words::name;

use self::parser::Parser;
use super::{Diagnostic, Input};
use crate::logic::Terms;

/// A line by which a text asks to be read as an OWL file is: with what the calculus lacks as opaque.
pub const OPAQUE_DIRECTIVE: &str = "#! opaque";

/// Reads a text, adding its names and concepts to `terms` even if it then fails.
pub fn read(terms: &mut Terms, input: &Input, text: &str) -> Result<Document, Diagnostic> {
    Parser::new(terms, input, text, 0..text.len()).document()
}

/// Reads a text that is one sentence, with or without `goal:`.
pub fn read_sentence(terms: &mut Terms, input: &Input, text: &str) -> Result<(Statement, Document), Diagnostic> {
    read_sentence_at(terms, input, text, 0..text.len())
}

/// Reads the one sentence that stands at these bytes of a longer text.
pub fn read_sentence_at(
    terms: &mut Terms,
    input: &Input,
    text: &str,
    bytes: Range<usize>,
) -> Result<(Statement, Document), Diagnostic> {
    let mut document = Parser::new(terms, input, text, bytes).document()?;
    document.goals.append(&mut document.axioms);
    if let Some(second) = document.goals.get(1) {
        return Err(Diagnostic::new("expected one sentence, but here is a second").at(
            input,
            text,
            second.bytes.clone(),
        ));
    }
    let missing = || Diagnostic::new("expected a sentence, such as A ⊑ B").at(input, text, 0..0);
    Ok((document.goals.pop().ok_or_else(missing)?, document))
}

/// The text of the last `goal:` statement, however unfinished, and the place of the whole statement.
pub fn goal_line(text: &str) -> Option<(&str, Range<usize>)> {
    let (_, keyword) = Lexer::new(text).filter(|(token, _)| *token == Token::Goal).last()?;
    let rest = &text[keyword.end..];
    let is_end = |token: &Token| matches!(token, Token::Newline | Token::Comment | Token::Semicolon);
    let length = Lexer::new(rest).find(|(token, _)| is_end(token)).map_or(rest.len(), |(_, end)| end.start);
    Some((rest[..length].trim().trim_matches('$'), keyword.start..keyword.end + length))
}
