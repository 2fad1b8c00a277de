//! Whether a file that is in no other syntax is meant to be in the notation.
//!
//! **Idea.** A theory may have faulty lines, and a README may quote an axiom, so the first lines vote. The file's
//! name decides only how much doubt it is given.
//!
//! **Cost.** At most [`MOST_LINES`] lines are parsed, and [`LONGEST_LINE`] bytes of each.

use super::{Lexer, Token};
use crate::logic::Terms;
use crate::read::{Diagnostic, Input};

const MOST_LINES: usize = 200;
const LONGEST_LINE: usize = 2000;
/// An axiom has a sign of the notation before it has this many words.
const WORDS_OF_PROSE: usize = 5;
/// In a `.dl` file this short, a slip can hide all that would show the notation.
const FEW_LINES: usize = 3;
/// Of files that hold prose, tables or settings.
const OTHER_ENDINGS: [&str; 11] = ["md", "markdown", "rst", "csv", "tsv", "yml", "yaml", "toml", "ini", "cff", "log"];

/// How many lines of each kind a sample has. Comments do not count.
#[derive(Default)]
struct Votes {
    sentences: usize,
    /// Sentences such as `name: Pizza` and `a = b`, which settings have too.
    pairs: usize,
    /// Lines that do not parse, but begin as an axiom does.
    faulty: usize,
    /// Lines such as a lone brace, which mean nothing without their neighbours.
    fragments: usize,
    foreign: usize,
}

/// `head` is how the file with this name begins.
pub fn check_file(name: &str, head: &str) -> Result<(), Diagnostic> {
    let hint = "open an OWL, OBO or .dl file";
    let Some(first) = head.lines().find(|line| Lexer::new(cut(line)).next().is_some()) else {
        return Err(Diagnostic::about(name, "is empty").hint(hint));
    };
    if is_server_error(first.trim()) {
        let quoted: String = first.trim().chars().take(60).collect();
        let error = Diagnostic::about(name, &format!("holds an error message, not an ontology: “{quoted}”"));
        return Err(error.hint("download it again"));
    }
    if begins_sheet(head) || Votes::of(head).are_for_notation(name) {
        return Ok(());
    }
    Err(Diagnostic::about(name, "is neither an ontology nor a list of axioms").hint(hint))
}

fn cut(line: &str) -> &str {
    &line[..line.floor_char_boundary(LONGEST_LINE)]
}

/// What a failed download leaves behind. `404: Not Found` even parses, as an assertion.
fn is_server_error(line: &str) -> bool {
    let (first, rest) = line.split_once([':', ' ']).unwrap_or((line, ""));
    let is_status = first.len() == 3 && matches!(first.parse(), Ok(400..600));
    let is_words = rest.chars().all(|c| c.is_ascii_alphanumeric() || " :.-".contains(c));
    (is_status || line.starts_with("Error:")) && is_words && !begins_as_axiom(line)
}

fn begins_sheet(head: &str) -> bool {
    let mut tokens = Lexer::new(head).filter(|(token, _)| !matches!(token, Token::Comment | Token::Newline));
    let start = tokens.next().and_then(|(_, bytes)| head[bytes.start..].get(.."sheet:".len()));
    start.is_some_and(|start| start.eq_ignore_ascii_case("sheet:"))
}

impl Votes {
    fn of(head: &str) -> Self {
        let mut votes = Self::default();
        let mut terms = Terms::default();
        for line in head.lines().map(cut) {
            let tokens: Vec<Token> = Lexer::new(line).map(|(token, _)| token).collect();
            match tokens[..] {
                [] | [Token::Comment] => {}
                [Token::And | Token::Or | Token::CloseBrace | Token::Newline, ..] | [.., Token::OpenBrace] => {
                    votes.fragments += 1;
                }
                _ => match super::read(&mut terms, &Input::Axioms, line) {
                    Ok(_) if tokens.iter().copied().all(is_punctuation) => votes.fragments += 1,
                    Ok(_) if is_pair(line) => votes.pairs += 1,
                    Ok(_) => votes.sentences += 1,
                    Err(_) if begins_as_axiom(line) => votes.faulty += 1,
                    Err(_) => votes.foreign += 1,
                },
            }
            if votes.lines() == MOST_LINES {
                break;
            }
        }
        votes
    }

    fn lines(&self) -> usize {
        self.sentences + self.pairs + self.faulty + self.fragments + self.foreign
    }

    fn are_for_notation(&self, file_name: &str) -> bool {
        let name = file_name.rsplit('/').next().unwrap_or_default().to_ascii_lowercase();
        let ending = name.trim_end_matches(".gz").rsplit_once('.').map_or("", |(_, ending)| ending);
        let plausible = self.sentences + self.pairs + self.faulty;
        if ending == "dl" {
            return self.lines() <= FEW_LINES || plausible > 0 && 10 * plausible >= self.foreign;
        }
        if OTHER_ENDINGS.contains(&ending) || name.starts_with("readme") {
            return self.sentences > 0 && self.sentences >= self.foreign;
        }
        if self.sentences + self.faulty == 0 {
            // Scripts and settings are made of pairs and comments too.
            return ending == "txt" && self.foreign == 0 && self.pairs > 0;
        }
        plausible >= self.foreign
    }
}

fn is_punctuation(token: Token) -> bool {
    matches!(token, Token::Comma | Token::Semicolon | Token::OpenBrace | Token::CloseBrace | Token::Comment)
}

/// For a line that parses.
fn is_pair(line: &str) -> bool {
    let first = line.split_whitespace().next().unwrap_or_default();
    (first.contains(':') || line.contains('=')) && !begins_as_axiom(line)
}

/// Whether a sign of the notation comes before the end of a table's first cell, and before any prose.
fn begins_as_axiom(line: &str) -> bool {
    let mut words = 0;
    for (token, bytes) in Lexer::new(line) {
        let written = &line[bytes];
        match token {
            Token::Equivalent if written == "=" => {}
            Token::Goal | Token::Included | Token::Equivalent => return true,
            Token::Exists | Token::ForAll | Token::And | Token::Or if !written.is_ascii() => return true,
            Token::Comma | Token::Semicolon => return false,
            Token::Word if words + 1 == WORDS_OF_PROSE => return false,
            Token::Word => words += 1,
            _ => {}
        }
    }
    false
}
