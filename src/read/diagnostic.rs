use std::fmt;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::hypergraph::Exhausted;

/// What is wrong with some input, where, and how to mend it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// What is wrong.
    pub message: String,
    /// How to mend it.
    pub hint: Option<String>,
    /// Where it is.
    pub place: Option<Box<Place>>,
    #[cfg_attr(not(in_page), serde(skip))]
    pub(crate) kind: ErrorKind,
}

/// What code may want to know about a diagnostic, so that none has to read its message.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum ErrorKind {
    #[default]
    Other,
    /// Its first letter must keep its case.
    BeginsWithUsersText,
    /// The calculus takes no such sentence from the user, though a step may be displayed with it.
    OnlyInSteps,
    /// The worker did not start, or crashed. Another try may work.
    WorkerFailed,
    /// The query needs a calculus or a measure that this engine was made without.
    NotLoaded,
    /// A warning that a name may be misspelt. The text may well be right.
    Guess,
}

/// A stretch of one line.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Place {
    /// The text that the line is in.
    pub input: Input,
    /// Counted from 1.
    pub line: usize,
    /// Counted from 1, in characters.
    pub column: usize,
    /// In characters. It is 0 where something is missing.
    pub length: usize,
    /// The whole line, unless it is very long.
    pub excerpt: Option<String>,
}

/// One of the texts that make up a question.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Input {
    /// The typed axioms.
    Axioms,
    /// The goal.
    Goal,
    /// A file, or another input, with this name.
    Named(String),
}

impl Diagnostic {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), hint: None, place: None, kind: ErrorKind::Other }
    }

    /// For a message that begins with the user's own text, such as the name of a file.
    pub(crate) fn about(subject: &str, predicate: &str) -> Self {
        Self::new(format!("{subject} {predicate}")).of_kind(ErrorKind::BeginsWithUsersText)
    }

    pub(crate) fn of_kind(self, kind: ErrorKind) -> Self {
        Self { kind, ..self }
    }

    /// For a search that was ended by a limit.
    pub(crate) fn cut_short(cause: Exhausted) -> Self {
        Self::new(cause.to_string())
    }

    pub(crate) fn hint(self, hint: impl Into<String>) -> Self {
        Self { hint: Some(hint.into()), ..self }
    }

    /// Places the diagnostic at a range of bytes of `text`.
    pub(crate) fn at(self, input: &Input, text: &str, bytes: Range<usize>) -> Self {
        let start = text.floor_char_boundary(bytes.start);
        let line_start = text[..start].rfind('\n').map_or(0, |newline| newline + 1);
        let line_end = text[start..].find('\n').map_or(text.len(), |newline| start + newline);
        let place = Place {
            input: input.clone(),
            line: text[..line_start].bytes().filter(|&byte| byte == b'\n').count() + 1,
            column: text[line_start..start].chars().count() + 1,
            length: text[start..text.floor_char_boundary(bytes.end.clamp(start, line_end))].chars().count(),
            excerpt: (line_end - line_start <= 2000).then(|| text[line_start..line_end].to_owned()),
        };
        Self { place: Some(Box::new(place)), ..self }
    }

    /// Places the diagnostic on a line of a file that is no longer at hand.
    pub(crate) fn on_line(self, file: &str, line: u32) -> Self {
        let place =
            Place { input: Input::Named(file.into()), line: line as usize, column: 1, length: 0, excerpt: None };
        Self { place: Some(Box::new(place)), ..self }
    }

    /// Whether it only guesses that a name is misspelt, which an audience should not be shown.
    pub(crate) fn is_guess(&self) -> bool {
        self.kind == ErrorKind::Guess
    }

    pub(crate) fn is_in(&self, input: &Input) -> bool {
        self.place.as_ref().is_some_and(|place| place.input == *input)
    }

    /// Says that the goal which the diagnostic is about was some other input.
    pub(crate) fn within(mut self, input: &str) -> Self {
        if let Some(place) = self.place.as_mut().filter(|place| place.input == Input::Goal) {
            place.input = Input::Named(input.into());
        }
        self
    }

    /// The message, led by its line and column.
    pub(crate) fn headline(&self) -> String {
        let Some(Place { input, line, column, .. }) = self.place.as_deref() else { return self.message.clone() };
        match input {
            Input::Axioms => format!("line {line}, column {column}: {}", self.message),
            Input::Goal => format!("goal, column {column}: {}", self.message),
            Input::Named(name) => format!("{name}, line {line}, column {column}: {}", self.message),
        }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.headline())?;
        if let Some(hint) = &self.hint {
            write!(f, "; {hint}")?;
        }
        Ok(())
    }
}

impl std::error::Error for Diagnostic {}
