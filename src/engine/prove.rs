//! From a query to its answer.

use std::time::Duration;

use web_time::Instant;

use super::objective::Objective;
use super::query::Query;
use super::question::Question;
use super::rational::{Rational, rational};
use super::search::{Watcher, millis_since};
use super::state::Engine;
use crate::answer::{Answer, DeriverName, Status};
use crate::calculus::Proof;
use crate::measure::Natural;
use crate::read::{Diagnostic, formula};
use crate::search::Outcome;

/// There, most goals without a proof in EL have none at all, and `auto` should not keep the user waiting for each.
const TIME_FOR_A_LARGE_THEORY: Duration = Duration::from_secs(1);

impl Engine {
    /// Finds an optimal proof, or says why there is none. Equal queries get equal answers, whatever was asked
    /// before, unless a time limit cuts in.
    pub fn prove(&mut self, query: &Query) -> Result<Answer, Diagnostic> {
        self.prove_reporting(query, &mut |_| {})
    }

    /// `report` gets the best answer so far, now and then during a long search.
    pub(crate) fn prove_reporting(
        &mut self,
        query: &Query,
        report: &mut dyn FnMut(Answer),
    ) -> Result<Answer, Diagnostic> {
        let start = Instant::now();
        let FirstAnswer { mut answer, fallback } = self.first_answer(query, report)?;
        if let Some(deriver) = fallback {
            let time_limit = query.time_limit.or((!self.is_small()).then_some(TIME_FOR_A_LARGE_THEORY));
            let second = match self.first_answer(&Query { deriver, time_limit, ..query.clone() }, report) {
                // A formula that names a rule is about the first calculus alone.
                Err(error) if error.is_in(&formula::input()) => answer.clone(),
                second => second?.answer,
            };
            if second.status != Status::Unknown || !second.vertices.is_empty() || answer.status == Status::Unknown {
                answer = second;
            }
        }
        Ok(Answer { millis: millis_since(start), ..answer })
    }

    pub(super) fn first_answer(
        &mut self,
        query: &Query,
        report: &mut dyn FnMut(Answer),
    ) -> Result<FirstAnswer, Diagnostic> {
        let mut question = self.pose(query)?;
        let objective = Objective::new(&mut question, query, query.measure)?;
        let mut bound = None;
        if !query.bound.trim().is_empty() {
            bound = Some(rational(&query.bound, "the bound")?);
        }
        let found = question.search(&objective, &mut Reporter { objective: &objective, bound: bound.as_ref(), report });
        let answer = question.answer(&objective, &found, bound.as_ref())?;
        // A missing import is missing in every calculus.
        let is_open = answer.status == Status::Unknown || !answer.could_matter.is_empty();
        let mut fallback = None;
        if query.deriver == DeriverName::Auto && matches!(found, Outcome::Underivable) && is_open {
            fallback = question.fallback();
        }
        Ok(FirstAnswer { answer, fallback })
    }
}

pub(super) struct FirstAnswer {
    answer: Answer,
    /// The calculus that `auto` goes on to, if this answer settles nothing.
    pub fallback: Option<DeriverName>,
}

struct Reporter<'a> {
    objective: &'a Objective,
    bound: Option<&'a Rational>,
    report: &'a mut dyn FnMut(Answer),
}

impl Watcher for Reporter<'_> {
    fn report(&mut self, question: &mut Question, best: &Proof, lower_bound: Option<Natural>) {
        if let Ok(answer) = question.describe(self.objective, best) {
            (self.report)(Answer { lower_bound: lower_bound.map(|bound| self.objective.show(&bound)), ..answer });
        }
    }

    fn is_content_with(&self, value: &Natural) -> bool {
        self.bound.is_some_and(|bound| self.objective.is_within(value, bound) == Some(true))
    }
}
