//! Which calculus a goal is put to.

use std::cell::OnceCell;

use super::caveats::Caveat;
use crate::answer::DeriverName;
use crate::calculus::{Calculus, Lack, Position, Reading, described};
use crate::logic::{Sentence, Terms};
use crate::numerals::listed;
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

    /// For the first construct of the typed axioms that it lacks.
    pub fn refusal(&self) -> Option<&Diagnostic> {
        self.fit.refusal.as_ref().map(|refusal| &refusal.error)
    }
}

/// A sentence as it was typed.
pub(super) struct Placed<'a> {
    pub statement: &'a Statement,
    pub input: &'a Input,
    pub text: &'a str,
}

/// How some typed sentences fit a calculus.
#[derive(Clone, Default)]
pub(super) struct Fit {
    /// For the first construct that it lacks.
    refusal: Option<Refusal>,
    /// The calculus that `auto` goes on to for one of those constructs.
    successor: Option<&'static str>,
}

#[derive(Clone)]
struct Refusal {
    error: Diagnostic,
    sentence: Sentence,
    position: Position,
}

impl Fit {
    pub fn add(&mut self, lacks: Vec<Lack>, position: Position, &Placed { statement, input, text }: &Placed) {
        for lack in lacks {
            self.successor = self.successor.or(lack.found_in);
            if self.refusal.is_none() {
                let kind = if lack.occurs_in_steps { ErrorKind::OnlyInSteps } else { ErrorKind::Other };
                let error = Diagnostic::new(lack.message).hint(lack.hint).of_kind(kind);
                let error = error.at(input, text, statement.place_of(lack.concept));
                self.refusal = Some(Refusal { error, sentence: statement.sentence.clone(), position });
            }
        }
    }
}

impl Refusal {
    /// Its error, which names the calculi that would take the sentence. A `successor` that is not loaded is trusted to.
    fn with_alternatives(self, candidates: &[Candidate], terms: &Terms, successor: Option<&str>) -> Diagnostic {
        let calculi = candidates.iter().map(|candidate| &candidate.calculus);
        let able = calculi.filter(|calculus| calculus.lacks(terms, &self.sentence, self.position).is_empty());
        let unloaded = successor.filter(|name| position_of(candidates, name).is_none()).and_then(described);
        let titles =
            listed(able.map(|calculus| calculus.description()).chain(unloaded).map(|own| own.title.into()), "or");
        match self.error.hint.clone() {
            Some(own) if !titles.is_empty() => self.error.hint(format!("choose {titles} for it; {own}")),
            _ => self.error,
        }
    }
}

pub(super) fn position_of(candidates: &[Candidate], calculus: &str) -> Option<usize> {
    candidates.iter().position(|candidate| candidate.calculus.description().name == calculus)
}

/// The index of the calculus that is `wanted`. `auto` starts with the first, and goes on to a later one that has a
/// construct which that lacks.
pub(super) fn choose(
    candidates: &[Candidate],
    wanted: DeriverName,
    terms: &Terms,
    goal: &Placed,
    reading: Reading,
) -> Result<usize, Diagnostic> {
    let index_of = |name: &str| {
        position_of(candidates, name)
            .ok_or_else(|| Diagnostic::new("this calculus is not loaded").of_kind(ErrorKind::NotLoaded))
    };
    let mut index = if wanted == DeriverName::Auto { 0 } else { index_of(wanted.name())? };
    loop {
        let Candidate { calculus, fit, .. } = &candidates[index];
        let mut fit = match reading {
            Reading::Strict => fit.clone(),
            Reading::Lenient if calculus.takes_any_goal() => return Ok(index),
            Reading::Lenient => Fit::default(),
        };
        fit.add(calculus.lacks(terms, &goal.statement.sentence, Position::Goal), Position::Goal, goal);
        let Some(refusal) = fit.refusal else { return Ok(index) };
        match fit.successor {
            Some(next) if wanted == DeriverName::Auto && index_of(next)? > index => index = index_of(next)?,
            // `auto` has tried them.
            _ if wanted == DeriverName::Auto => return Err(refusal.error),
            _ => return Err(refusal.with_alternatives(candidates, terms, fit.successor)),
        }
    }
}
