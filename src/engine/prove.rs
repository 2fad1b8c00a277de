//! From a query to its answer.

use web_time::Instant;

use super::objective::Objective;
use super::query::Query;
use super::question::Question;
use super::rational::{Rational, rational};
use super::search::{Watcher, millis_since};
use super::state::Engine;
use crate::answer::{Answer, DeriverName};
use crate::calculus::Proof;
use crate::measure::Natural;
use crate::read::Diagnostic;
use crate::search::Outcome;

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
        let answer = self.best_answer(query, report)?;
        Ok(Answer { millis: millis_since(start), ..answer })
    }

    pub(super) fn attempt(&mut self, query: &Query, report: &mut dyn FnMut(Answer)) -> Result<Attempt, Diagnostic> {
        let mut question = self.pose(query)?;
        let objective = Objective::new(&mut question, query, query.measure)?;
        let mut bound = None;
        if !query.bound.trim().is_empty() {
            bound = Some(rational(&query.bound, "the bound")?);
        }
        let found = question.search(&objective, &mut Reporter { objective: &objective, bound: bound.as_ref(), report });
        let answer = question.answer(&objective, &found, bound.as_ref())?;
        Ok(Attempt { answer, is_underivable: matches!(found, Outcome::Underivable), fallback: question.fallback() })
    }
}

/// What one calculus makes of a query.
pub(super) struct Attempt {
    pub answer: Answer,
    /// Whether the search came to its end without a proof.
    pub is_underivable: bool,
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
