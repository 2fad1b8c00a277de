//! What exercise sheets and other tools write around a sentence, taken out of the tokens before they are parsed.

use std::ops::Range;

use super::Token;
use crate::logic::spelling::is_name_char;

type Spanned = (Token, Range<usize>);

const BULLETS: &[&str] = &["-", "*", "•", "–", "·", "▪", "‣"];
/// Words that go on with a sentence after a name in parentheses.
const INFIXES: &[&str] = &["disjointwith", "disjointunionof"];

/// Drops the labels of lines, joins `:Mug` into one word, and turns LaTeX's grouping braces into parentheses.
pub fn tidy(text: &str, mut tokens: Vec<Spanned>) -> Vec<Spanned> {
    let sheet = Sheet { text };
    sheet.regroup(&mut tokens);
    let mut tidied = Vec::with_capacity(tokens.len() + 1);
    for line in tokens.split_inclusive(|(token, _)| *token == Token::Newline) {
        let (mut line, end) =
            line.split_at(line.len() - usize::from(line.last().is_some_and(|last| last.0 == Token::Newline)));
        // A bullet may come before a number.
        for _ in 0..2 {
            line = &line[sheet.leading_label(line)..];
        }
        for token in &line[..line.len() - sheet.trailing_label(line)] {
            match sheet.empty_prefix(&tidied, token) {
                Some(colon) => *tidied.last_mut().expect("the colon is there") = (Token::Word, colon..token.1.end),
                None => tidied.push(token.clone()),
            }
        }
        tidied.extend_from_slice(end);
    }
    tidied
}

struct Sheet<'a> {
    text: &'a str,
}

impl Sheet<'_> {
    fn written(&self, (_, bytes): &Spanned) -> &str {
        &self.text[bytes.clone()]
    }

    /// `3`, `A2`, `α₁`, `b` or `iv`. A word such as `Prove` is none, so that a goal never becomes an axiom unseen.
    fn is_label(&self, token: &Spanned) -> bool {
        let word = self.written(token);
        let length = word.chars().count();
        token.0 == Token::Word
            && length <= 10
            && (length == 1 || word.contains(char::is_numeric) || word.chars().all(|c| "ivx".contains(c)))
    }

    /// How many tokens it has, if the line begins with a bullet or a label.
    fn leading_label(&self, line: &[Spanned]) -> usize {
        let length = match line {
            [bullet @ (Token::Unknown, _), ..] if BULLETS.contains(&self.written(bullet)) => 1,
            [open @ (Token::Unknown, _), ..] if self.written(open) == "[" => {
                line.iter().take(6).position(|token| self.written(token) == "]").map_or(0, |close| close + 1)
            }
            [label, (Token::Dot | Token::Close, _), ..] if self.is_label(label) => 2,
            [label, (Token::Colon, _), rest @ ..] if self.is_label(label) && has_relation(rest) => 2,
            [(Token::Open, _), label, (Token::Close, close), next, ..]
                if self.is_label(label)
                    && close.end < next.1.start
                    && !INFIXES
                        .iter()
                        .any(|word| word.eq_ignore_ascii_case(self.written(next).trim_end_matches(':'))) =>
            {
                3
            }
            _ => 0,
        };
        if line.get(length).is_some_and(|next| can_begin(next.0) || self.written(next) == "[") { length } else { 0 }
    }

    /// Likewise for `(2)` at the end of the line.
    fn trailing_label(&self, line: &[Spanned]) -> usize {
        let [sentence @ .., (Token::Open, open), label, (Token::Close, _)] = line else { return 0 };
        let Some(last) = sentence.last() else { return 0 };
        let is_number = |token| self.written(token).bytes().all(|byte| byte.is_ascii_digit());
        // `Mug (mug1)` is an assertion, and `r min 2 (A1)` has a filler.
        let is_whole = has_relation(sentence) || sentence.len() > 1 && (last.0 == Token::Close || is_number(label));
        let is_apart = last.1.end < open.start && (can_end(last.0) || last.0 == Token::Comma) && !is_number(last);
        if is_whole && is_apart && self.is_label(label) && self.written(label).contains(char::is_numeric) {
            3
        } else {
            0
        }
    }

    /// Where the colon is, if `next` follows one that is a prefix and not that of an assertion.
    fn empty_prefix(&self, before: &[Spanned], next: &Spanned) -> Option<usize> {
        let (colon @ (Token::Colon, bytes), earlier) = before.split_last()? else { return None };
        if bytes.end != next.1.start || self.written(colon) != ":" || !self.written(next).starts_with(is_name_char) {
            return None;
        }
        let begins_sentence = |before: &[Spanned]| {
            let separators = [Token::Newline, Token::Semicolon, Token::Comma, Token::OpenBrace, Token::Goal];
            before.last().is_none_or(|(token, _)| separators.contains(token))
        };
        let is_assertion = match earlier {
            [.., (Token::Comma, _), _, (Token::Close, _)] => true,
            [start @ .., (Token::Word | Token::Quoted | Token::Iri, name)] => {
                name.end == bytes.start || begins_sentence(start)
            }
            _ => false,
        };
        (!is_assertion).then_some(bytes.start)
    }

    /// Braces group if they hold an operator, and are no list of sentences.
    fn regroup(&self, tokens: &mut [Spanned]) {
        struct Brace {
            position: usize,
            has_operator: bool,
            has_sentence: bool,
        }
        let mut open: Vec<Brace> = Vec::new();
        for position in 0..tokens.len() {
            use Token::{And, Bottom, Close, CloseBrace, Colon, Comma, Equivalent, Exists, ForAll, Included, Newline};
            use Token::{Not, Open, OpenBrace, Or, Semicolon, Top, Word};
            match (tokens[position].0, open.last_mut()) {
                (OpenBrace, _) => open.push(Brace { position, has_operator: false, has_sentence: false }),
                (And | Or | Not | Exists | ForAll | Top | Bottom, Some(brace)) => brace.has_operator = true,
                (Included | Equivalent | Colon | Comma | Semicolon | Newline, Some(brace)) => brace.has_sentence = true,
                (CloseBrace, Some(brace)) => {
                    let is_alone = |neighbour: Option<&Spanned>| neighbour.is_none_or(|(token, _)| *token == Newline);
                    let is_list = is_alone(tokens.get(position + 1))
                        && (is_alone(tokens[..brace.position].last())
                            || self.written(&tokens[brace.position - 1]) == "=")
                        && tokens.get(brace.position + 2).is_some_and(|(token, _)| *token == Word);
                    if brace.has_operator && !brace.has_sentence && !is_list {
                        tokens[brace.position].0 = Open;
                        tokens[position].0 = Close;
                    }
                    open.pop();
                }
                _ => {}
            }
        }
    }
}

fn can_begin(token: Token) -> bool {
    use Token::*;
    matches!(
        token,
        Word | Quoted
            | Iri
            | Goal
            | Not
            | Exists
            | ForAll
            | Top
            | Bottom
            | Inverse
            | Bound(_)
            | Open
            | OpenBrace
            | Colon
    )
}

fn can_end(token: Token) -> bool {
    use Token::*;
    matches!(token, Word | Quoted | Iri | Top | Bottom | Itself | InverseMark | Close | CloseBrace)
}

/// Whether the first sentence has `⊑` or `≡` between two sides, and not as the sign of a number restriction.
fn has_relation(tokens: &[Spanned]) -> bool {
    let mut pairs = tokens.windows(2).take_while(|pair| !matches!(pair[0].0, Token::Comma | Token::Semicolon));
    pairs.any(|pair| can_end(pair[0].0) && matches!(pair[1].0, Token::Included | Token::Equivalent))
}
