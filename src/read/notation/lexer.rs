//! Every spelling of each symbol, down to one token. The editor's colours come from here too.

use std::ops::Range;

use crate::logic::Bound;
use crate::logic::spelling::{is_heading, is_invisible, is_joiner, is_name_char};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    Word,
    Quoted,
    Iri,
    Goal,
    Included,
    Equivalent,
    And,
    Or,
    Not,
    Exists,
    ForAll,
    Some,
    Only,
    Top,
    Bottom,
    Itself,
    Inverse,
    InverseMark,
    Compose,
    Bound(Bound),
    Dot,
    Comma,
    Semicolon,
    Colon,
    Open,
    Close,
    OpenBrace,
    CloseBrace,
    Newline,
    Comment,
    /// A quote or `<` that its line does not close.
    Unclosed,
    Unknown,
    End,
}

/// Longer spellings come before their prefixes.
const SYMBOLS: &[(Token, &[&str])] = &[
    (Token::Included, &["⊑", "⊆", "<=", "[="]),
    (Token::Equivalent, &["≡", "==", "="]),
    (Token::And, &["⊓", "∩", "&&", "&"]),
    (Token::Or, &["⊔", "∪"]),
    (Token::Not, &["¬"]),
    (Token::Exists, &["∃"]),
    (Token::ForAll, &["∀"]),
    (Token::Top, &["⊤"]),
    (Token::Bottom, &["⊥", "⟂"]),
    (Token::InverseMark, &["⁻¹", "⁻", "^{-1}", "^{-}", "^-1", "^-", "^−", "−"]),
    (Token::Compose, &["∘", "◦"]),
    (Token::Bound(Bound::AtLeast), &["≥", "⩾", ">="]),
    (Token::Bound(Bound::AtMost), &["≤", "⩽"]),
    (Token::Dot, &["."]),
    (Token::Comma, &[","]),
    (Token::Semicolon, &[";"]),
    (Token::Colon, &[":"]),
    (Token::Open, &["("]),
    (Token::Close, &[")"]),
    (Token::OpenBrace, &["{", r"\{"]),
    (Token::CloseBrace, &["}", r"\}"]),
    (Token::Newline, &[r"\\", "\u{85}", "\u{2028}", "\u{2029}", "\u{b}", "\u{c}"]),
];

const KEYWORDS: &[(Token, &[&str])] = &[
    (Token::Included, &["subclassof", "subclassof:", r"\sqsubseteq", r"\subseteq"]),
    (Token::Equivalent, &["equivalentto", "equivalentto:", r"\equiv"]),
    (Token::And, &["and", r"\sqcap", r"\cap"]),
    (Token::Or, &["or", r"\sqcup", r"\cup"]),
    (Token::Not, &["not", r"\neg", r"\lnot"]),
    (Token::Exists, &["exists", r"\exists"]),
    (Token::ForAll, &["forall", r"\forall"]),
    (Token::Some, &["some"]),
    (Token::Only, &["only"]),
    (Token::Top, &["top", "thing", "owl:thing", r"\top"]),
    (Token::Bottom, &["bottom", "nothing", "owl:nothing", r"\bot"]),
    (Token::Itself, &["self"]),
    (Token::Inverse, &["inverse"]),
    (Token::Compose, &[r"\circ"]),
    (Token::Bound(Bound::AtLeast), &[r"\geq", r"\ge"]),
    (Token::Bound(Bound::AtMost), &[r"\leq", r"\le"]),
    (Token::Colon, &[r"\colon"]),
    (Token::Goal, &["goal:"]),
];

const LATEX_SPACES: &[&str] = &["$", "~", r"\,", r"\;", r"\:", r"\!", r"\ ", r"\(", r"\)", r"\[", r"\]"];
const LATEX_FILLERS: &[&str] =
    &[r"\quad", r"\qquad", r"\left", r"\right", r"\big", r"\Big", r"\item", r"\hfill", r"\nonumber"];
const PRIMES: &[&str] = &["'", "′", "″", "’", r"^\prime", r"^{\prime}"];
const LATEX_FONTS: &[&str] = &[
    r"\mathsf",
    r"\mathit",
    r"\mathrm",
    r"\mathbf",
    r"\mathtt",
    r"\mathcal",
    r"\text",
    r"\textsf",
    r"\textit",
    r"\texttt",
    r"\textrm",
    r"\textsc",
    r"\ensuremath",
];

/// The tokens of a text, each with its range of bytes. It never fails, and does not yield [`Token::End`].
pub struct Lexer<'a> {
    text: &'a str,
    position: usize,
    /// For each open brace, whether it belongs to a font command and so is read through.
    braces: Vec<bool>,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, position: 0, braces: Vec::new() }
    }

    /// The token at the start of `rest`, or `None` for layout, and its length.
    fn scan(&mut self, rest: &str, first: char) -> (Option<Token>, usize) {
        if is_name_char(first) {
            let length = self.word_length(rest);
            return (Some(keyword(&rest[..length]).unwrap_or(Token::Word)), length);
        }
        if first == '\n' {
            return (Some(Token::Newline), 1);
        }
        if first == ' '
            || is_invisible(first)
            || first == '&' && is_alignment_mark(&self.text[..self.position], &rest[1..])
        {
            return (None, first.len_utf8());
        }
        if first == '#' || rest.starts_with("//") {
            return (Some(Token::Comment), rest.find('\n').unwrap_or(rest.len()));
        }
        if first == '}' && self.braces.pop() == Some(true) {
            return (None, 1);
        }
        let mut symbols = SYMBOLS.iter().flat_map(|&(token, all)| all.iter().map(move |spelling| (token, spelling)));
        if let Some((token, spelling)) = symbols.find(|(_, spelling)| rest.starts_with(**spelling)) {
            if first == '{' {
                self.braces.push(false);
            }
            return (Some(token), spelling.len());
        }
        if let Some(space) = LATEX_SPACES.iter().find(|space| rest.starts_with(**space)) {
            return (None, space.len());
        }
        match first {
            '\\' => self.command(rest),
            '<' if is_less_than(&rest[1..]) => (Some(Token::Unknown), 1),
            '<' => delimited(rest, Token::Iri, |c| c == '>', char::is_whitespace),
            '\'' | '"' => delimited(rest, Token::Quoted, |c| c == first, |c| c == '\n'),
            '‘' | '’' => delimited(rest, Token::Quoted, |c| c == '’', |c| c == '\n'),
            '“' | '”' | '„' => delimited(rest, Token::Quoted, |c| c == '”' || c == '“', |c| c == '\n'),
            _ => ((!first.is_whitespace()).then_some(Token::Unknown), first.len_utf8()),
        }
    }

    fn command(&mut self, rest: &str) -> (Option<Token>, usize) {
        let length = 1 + rest[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
        let (command, after) = rest.split_at(length);
        if LATEX_FONTS.contains(&command) && after.starts_with('{') {
            self.braces.push(true);
            (None, length + 1)
        } else if LATEX_FONTS.contains(&command) && after.starts_with(' ') {
            (None, length)
        } else if [r"\begin", r"\end", r"\tag", r"\label"].contains(&command)
            && let Some(end) = after.lines().next().and_then(|line| line.find('}'))
        {
            (None, length + end + 1)
        } else {
            ((!LATEX_FILLERS.contains(&command)).then(|| keyword(command).unwrap_or(Token::Unknown)), length)
        }
    }

    fn word_length(&mut self, text: &str) -> usize {
        let mut length = 0;
        while let Some(next) = text[length..].chars().next() {
            let (word, rest) = text.split_at(length);
            let after = &rest[next.len_utf8()..];
            length += match next {
                '_' if let Some(subscript) = braced_subscript(after) => 1 + subscript,
                ':' if is_heading(word) => return length + 1,
                '\\' if after.starts_with('_') => 2,
                // `\mathsf{A}_1`
                '}' if after.starts_with('_') && self.braces.pop_if(|is_font| *is_font).is_some() => 1,
                _ if is_name_char(next) => next.len_utf8(),
                // In `some'heart valve'` it is a quote.
                _ if let Some(prime) = PRIMES.iter().find(|prime| rest.starts_with(**prime))
                    && keyword(word).is_none()
                    && !rest[prime.len()..].starts_with(char::is_alphanumeric) =>
                {
                    prime.len()
                }
                _ if is_joiner(next) && after.starts_with(is_name_char) => 1,
                _ if is_invisible(next) && after.starts_with(is_name_char) && keyword(word).is_none() => {
                    next.len_utf8()
                }
                _ => break,
            };
        }
        length
    }
}

impl Iterator for Lexer<'_> {
    type Item = (Token, Range<usize>);

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let start = self.position;
            let rest = &self.text[self.position..];
            let (token, length) = self.scan(rest, rest.chars().next()?);
            self.position += length;
            if let Some(token) = token {
                return Some((token, start..self.position));
            }
        }
    }
}

fn keyword(word: &str) -> Option<Token> {
    // No keyword has a digit, and most names of a large theory do.
    if word.bytes().any(|byte| byte.is_ascii_digit()) {
        return None;
    }
    KEYWORDS
        .iter()
        .find(|(_, all)| all.iter().any(|spelling| spelling.eq_ignore_ascii_case(word)))
        .map(|&(token, _)| token)
}

/// Whether `<` before this text is the sign of a facet, as in `xsd:integer[<65]`.
fn is_less_than(after: &str) -> bool {
    let after_number = after.trim_start_matches(|c: char| c.is_ascii_digit() || "-.".contains(c));
    after_number.len() < after.len() && after_number.starts_with([']', ','])
}

/// The length of `{12}` at the start of `text`.
fn braced_subscript(text: &str) -> Option<usize> {
    let inner = text.strip_prefix('{')?;
    let length = inner.find(|c| !is_name_char(c))?;
    inner[length..].starts_with('}').then_some(length + 2)
}

/// Whether `&` between these texts is LaTeX's alignment mark, as in `A & \sqsubseteq & B`.
fn is_alignment_mark(before: &str, after: &str) -> bool {
    let before = before.trim_end_matches(' ');
    let after = after.trim_start_matches(' ');
    let begins_sentence = before.is_empty() || ["\n", r"\\", r"\{", ","].iter().any(|end| before.ends_with(end));
    begins_sentence
        || [r"\sqsubseteq", r"\equiv", "⊑", "≡"].iter().any(|sign| before.ends_with(sign) || after.starts_with(sign))
}

fn delimited(
    text: &str,
    token: Token,
    closes: impl Fn(char) -> bool,
    breaks: fn(char) -> bool,
) -> (Option<Token>, usize) {
    let mut is_escaped = false;
    for (offset, c) in text.char_indices().skip(1) {
        if breaks(c) {
            return (Some(Token::Unclosed), offset);
        }
        if closes(c) && !is_escaped {
            return (Some(token), offset + c.len_utf8());
        }
        is_escaped = c == '\\' && !is_escaped;
    }
    (Some(Token::Unclosed), text.len())
}
