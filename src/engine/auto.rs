//! What `auto` does: the one strategy for proving, justifying, diagnosing and marking.
//!
//! It starts in the first calculus that takes what was typed, as [`choose`](super::choice::choose) finds it. That one is
//! quick and its proofs are optimal. It goes on to the calculus's fallback only where the first may have missed something.
//! The fallback can take exponential time, so a large theory gets little of it or none. A plain listing of the
//! hierarchy stays in the first calculus, since DL can take seconds where EL takes milliseconds.

use std::time::Duration;

use super::query::Query;
use super::question::Question;
use super::state::Engine;
use super::subsumptions::Subsumptions;
use crate::answer::{Answer, DeriverName, MeasureName, Status};
use crate::hypergraph::Exhausted;
use crate::logic::Sentence;
use crate::read::{Diagnostic, formula};
use crate::search::Budget;

/// In axioms. Up to this, DL can be expected to deal with the whole theory in a moment.
const MOST_IN_A_SMALL_THEORY: usize = 2000;
/// There, most goals without a proof in EL have none at all, and `auto` should not keep the user waiting for each.
const TIME_FOR_A_GOAL_OF_A_LARGE_THEORY: Duration = Duration::from_secs(1);
/// After this, `auto` makes do with the first calculus's hierarchy.
const TIME_FOR_ALL_CLASSES: Duration = Duration::from_secs(5);

/// The calculi in which to look for every proof of a goal.
pub(crate) struct Calculi {
    pub thorough: DeriverName,
    /// Another that decides the goal too, for when the thorough one takes too long.
    pub quick: Option<DeriverName>,
}

impl Engine {
    fn is_small(&self) -> bool {
        self.theory.axioms.len() <= MOST_IN_A_SMALL_THEORY
    }

    /// The first calculus's answer, unless it settles nothing and the fallback has a better one.
    pub(super) fn best_answer(&mut self, query: &Query, report: &mut dyn FnMut(Answer)) -> Result<Answer, Diagnostic> {
        let (first, fallback) = self.first_answer(query, report)?;
        let Some(deriver) = fallback else { return Ok(first) };
        let time_limit = query.time_limit.or((!self.is_small()).then_some(TIME_FOR_A_GOAL_OF_A_LARGE_THEORY));
        let second = match self.attempt(&Query { deriver, time_limit, ..query.clone() }, report) {
            // A formula that names a rule is about the first calculus alone.
            Err(error) if error.is_in(&formula::input()) => return Ok(first),
            second => second?.answer,
        };
        let says_more = second.status != Status::Unknown || !second.vertices.is_empty();
        Ok(if says_more || first.status == Status::Unknown { second } else { first })
    }

    /// With the calculus to go on to, if there is reason to.
    fn first_answer(
        &mut self,
        query: &Query,
        report: &mut dyn FnMut(Answer),
    ) -> Result<(Answer, Option<DeriverName>), Diagnostic> {
        let attempt = self.attempt(query, report)?;
        // A missing import is missing in every calculus.
        let is_open = attempt.answer.status == Status::Unknown || !attempt.answer.could_matter.is_empty();
        let goes_on = query.deriver == DeriverName::Auto && attempt.is_underivable && is_open;
        let fallback = if goes_on { attempt.fallback } else { None };
        Ok((attempt.answer, fallback))
    }

    /// In the calculus that the query's answer would be in.
    pub(crate) fn question(&mut self, query: &Query) -> Result<Question<'_>, Diagnostic> {
        if query.deriver == DeriverName::Auto {
            let plain = Query { measure: MeasureName::Depth, time_limit: query.time_limit, ..query.about(&query.goal) };
            if self.pose(&plain)?.fallback().is_some()
                && let (_, Some(deriver)) = self.first_answer(&plain, &mut |_| {})?
            {
                return self.pose(&Query { deriver, ..query.clone() });
            }
        }
        self.pose(query)
    }

    /// A proof in EL may not be the only one, if EL cannot use all of the goal's module.
    pub(crate) fn calculi_for_all_proofs(&mut self, query: &Query) -> Result<Calculi, Diagnostic> {
        if query.deriver != DeriverName::Auto || self.is_structure() {
            return Ok(Calculi { thorough: query.deriver, quick: None });
        }
        let is_small = self.is_small();
        let question = self.question(query)?;
        let first = question.deriver();
        // The module of a large theory takes long to find, so its size is asked first.
        if is_small && let Some(thorough) = question.fallback_for_module() {
            return Ok(Calculi { thorough, quick: Some(first) });
        }
        Ok(Calculi { thorough: first, quick: None })
    }

    /// For a student who has to decide the goal. If the calculus depended on the verdict, its rules would give that away.
    pub(crate) fn calculus_for_either_verdict(&mut self, query: &Query) -> Result<DeriverName, Diagnostic> {
        let question = self.pose(query)?;
        if query.deriver != DeriverName::Auto {
            return Ok(query.deriver);
        }
        Ok(question.fallback_for_module().unwrap_or(query.deriver))
    }

    /// For a subsumption that [`about_all_classes`](Self::about_all_classes) has found. EL's proof is optimal, if it has one.
    pub(crate) fn calculus_to_prove(
        &mut self,
        goal: &Sentence,
        wanted: DeriverName,
        found_by: DeriverName,
    ) -> DeriverName {
        let may_be_in_el = wanted == DeriverName::Auto && found_by != DeriverName::El;
        if may_be_in_el && matches!(self.question_about(goal.clone(), DeriverName::El).first_proof(), Ok(Some(_))) {
            return DeriverName::El;
        }
        found_by
    }

    /// Runs `work` on the subsumptions between all classes, and again on the fallback's if those may lack any.
    ///
    /// The outer error is bad input, and the inner one a limit.
    pub(crate) fn about_all_classes<T>(
        &mut self,
        wanted: DeriverName,
        work: fn(&mut Subsumptions) -> Result<T, Exhausted>,
    ) -> Result<Result<T, Exhausted>, Diagnostic> {
        let may_go_on = wanted == DeriverName::Auto && self.is_small();
        let mut first = self.subsumptions_by(wanted)?;
        let found = work(&mut first);
        if !may_go_on || found.is_err() {
            return Ok(found);
        }
        let Some(fallback) = first.fallback else { return Ok(found) };
        let is_complete =
            first.caveats.is_empty() && (first.is_inconsistent() == Ok(true) || first.doubt() == Ok(None));
        if is_complete {
            return Ok(found);
        }
        let budget = Budget::with_time_limit(TIME_FOR_ALL_CLASSES);
        Ok(work(&mut Subsumptions { budget, ..self.subsumptions_by(fallback)? }).or(found))
    }
}

impl Question<'_> {
    /// The calculus that `auto` goes on to from this one.
    pub(super) fn fallback(&self) -> Option<DeriverName> {
        self.calculus.fallback().and_then(DeriverName::named)
    }

    /// The same, if this one cannot use all of the goal's module.
    fn fallback_for_module(&self) -> Option<DeriverName> {
        let fallback = self.fallback()?;
        if self.is_complete_for_module() { None } else { Some(fallback) }
    }
}
