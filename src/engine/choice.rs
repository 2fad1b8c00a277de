//! Which calculus a goal is put to.

use std::cell::OnceCell;

use super::caveats::Caveat;
use crate::answer::DeriverName;
use crate::calculus::{Calculus, Lack, Position, Reading};
use crate::logic::Terms;
use crate::read::notation::Statement;
use crate::read::{Diagnostic, ErrorKind, Input};

/// A calculus that has been loaded with the theory.
pub(super) struct Candidate {
    pub calculus: Box<dyn Calculus>,
    /// Of the typed axioms.
    pub fit: Fit,
    pub caveats: OnceCell<Vec<Caveat>>,
}

impl Candidate {
    pub fn new(calculus: Box<dyn Calculus>) -> Self {
        Self { calculus, fit: Fit::default(), caveats: OnceCell::new() }
    }

    pub fn check_for_classifying(&self) -> Result<(), Diagnostic> {
        let Some(refusal) = self.fit.refusal.clone() else { return Ok(()) };
        let Some(other) = self.fit.successor.and_then(crate::calculus::described) else { return Err(refusal) };
        let own = self.calculus.description();
        Err(refusal.hint(format!("only {} is classified; ask about {} goal by goal", own.title, other.title)))
    }
}

/// How some typed sentences fit a calculus.
#[derive(Clone, Default)]
pub(super) struct Fit {
    /// For the first construct that it lacks.
    refusal: Option<Diagnostic>,
    /// A calculus that has one of those constructs.
    successor: Option<&'static str>,
}

impl Fit {
    /// `lacks` are those of a statement of `text`.
    pub fn add(&mut self, lacks: Vec<Lack>, statement: &Statement, input: &Input, text: &str) {
        for lack in lacks {
            self.successor = self.successor.or(lack.found_in);
            if self.refusal.is_none() {
                let kind = if lack.occurs_in_steps { ErrorKind::OnlyInSteps } else { ErrorKind::Other };
                let refusal = Diagnostic::new(lack.message).hint(lack.hint).of_kind(kind);
                self.refusal = Some(refusal.at(input, text, statement.place_of(lack.concept)));
            }
        }
    }
}

/// A goal as it was typed.
pub(super) struct TypedGoal<'a> {
    pub statement: &'a Statement,
    pub input: &'a Input,
    pub text: &'a str,
}

/// The index of the calculus that is `wanted`. `auto` starts with the first, and goes on to a later one that has a
/// construct which that lacks.
pub(super) fn choose(
    candidates: &[Candidate],
    wanted: DeriverName,
    terms: &Terms,
    goal: &TypedGoal,
    reading: Reading,
) -> Result<usize, Diagnostic> {
    let index_of = |name: &str| candidates.iter().position(|own| own.calculus.description().name == name);
    let mut index = index_of(wanted.name()).unwrap_or(0);
    loop {
        let Candidate { calculus, fit, .. } = &candidates[index];
        let mut fit = match reading {
            Reading::Strict => fit.clone(),
            Reading::Lenient if calculus.takes_any_goal() => return Ok(index),
            Reading::Lenient => Fit::default(),
        };
        fit.add(calculus.lacks(terms, &goal.statement.sentence, Position::Goal), goal.statement, goal.input, goal.text);
        let Some(refusal) = fit.refusal else { return Ok(index) };
        match fit.successor.and_then(index_of) {
            Some(next) if wanted == DeriverName::Auto && next > index => index = next,
            _ => return Err(refusal),
        }
    }
}
