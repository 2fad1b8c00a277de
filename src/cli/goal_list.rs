//! A file with one goal a line.

use std::path::Path;

use annotate_snippets::Level;

use super::console::{name_of, read_text};
use super::run::{Exit, Run};
use crate::read::notation::{Lexer, Token};
use crate::read::{Diagnostic, Input};

pub struct ListedGoal {
    pub text: String,
    list: String,
    line: usize,
}

pub fn read_goals(list: &Path) -> Result<Vec<ListedGoal>, Diagnostic> {
    let mut goals = Vec::new();
    for (line, text) in (1..).zip(read_text(list)?.lines()) {
        if Lexer::new(text).any(|(token, _)| token != Token::Comment) {
            goals.push(ListedGoal { text: text.into(), list: name_of(list), line });
        }
    }
    Ok(goals)
}

impl ListedGoal {
    /// Makes what points into the goal point into the list.
    pub fn place(&self, diagnostics: &mut [Diagnostic]) {
        for place in diagnostics.iter_mut().filter_map(|diagnostic| diagnostic.place.as_mut()) {
            if place.input == Input::Goal {
                place.input = Input::Named(self.list.clone());
                place.line = self.line;
            }
        }
    }

    /// Reports a fault of this goal, and gives its text for the goal's line of output. Any other error ends the run.
    pub fn excuse(&self, run: &Run, mut error: Diagnostic) -> Result<String, Diagnostic> {
        if !error.is_in(&Input::Goal) {
            return Err(error);
        }
        self.place(std::slice::from_mut(&mut error));
        run.report(Level::ERROR, &error);
        Ok(error.to_string())
    }
}

/// A "no" is an answer too, so a list fails only by a goal that is unreadable or undecided.
pub fn exit_of_list(exits: &[Exit]) -> Exit {
    [Exit::BadInput, Exit::NoAnswer].into_iter().find(|failure| exits.contains(failure)).unwrap_or(Exit::Yes)
}
