//! Keyboard spellings that the editor turns into symbols as they are typed.
//!
//! Manchester syntax is left alone: whoever types `SubClassOf` wants to read it.

use std::ops::Range;

use super::{Lexer, Token};
use crate::logic::Bound;

/// What to write in place of some bytes.
#[derive(Debug, PartialEq)]
pub struct Replacement {
    pub bytes: Range<usize>,
    pub symbol: String,
}

/// The spelling that the last character of `line` has completed, if any. Its range runs to the end of the line.
pub fn completed(line: &str) -> Option<Replacement> {
    let tokens: Vec<_> = Lexer::new(line).collect();
    let ((token, bytes), before) = tokens.split_last()?;
    let written = &line[bytes.clone()];
    let after = &line[bytes.end..];
    let is_complete = match written {
        // Where a concept is to come, it is the ≤ of a number restriction.
        "<=" => after.is_empty() && ends_a_concept(before),
        "[=" | "==" => after.is_empty(),
        // The others may be the start of something longer, such as `existsIn`, `&&` or `\leq`.
        _ if written.starts_with(['\\', '&']) || matches!(token, Token::Exists | Token::ForAll) => {
            let is_short = matches!(written, r"\le" | r"\ge") || !written.starts_with('\\');
            let waits = is_short || binds_tightly(*token);
            after == if waits { " " } else { "" }
        }
        _ => false,
    };
    if !is_complete || !written.is_ascii() {
        return None;
    }
    let space = if binds_tightly(*token) { "" } else { after };
    Some(Replacement { bytes: bytes.start..line.len(), symbol: format!("{}{space}", symbol(*token)?) })
}

fn ends_a_concept(before: &[(Token, Range<usize>)]) -> bool {
    before.last().is_some_and(|(token, _)| {
        matches!(
            token,
            Token::Word
                | Token::Quoted
                | Token::Iri
                | Token::Close
                | Token::CloseBrace
                | Token::Top
                | Token::Bottom
                | Token::Itself
                | Token::InverseMark
        )
    })
}

/// Such a symbol is written without a space after it.
fn binds_tightly(token: Token) -> bool {
    matches!(token, Token::Exists | Token::ForAll | Token::Not)
}

fn symbol(token: Token) -> Option<char> {
    Some(match token {
        Token::Included => '⊑',
        Token::Equivalent => '≡',
        Token::And => '⊓',
        Token::Or => '⊔',
        Token::Not => '¬',
        Token::Exists => '∃',
        Token::ForAll => '∀',
        Token::Top => '⊤',
        Token::Bottom => '⊥',
        Token::Compose => '∘',
        Token::Bound(Bound::AtLeast) => '≥',
        Token::Bound(Bound::AtMost) => '≤',
        _ => return None,
    })
}
