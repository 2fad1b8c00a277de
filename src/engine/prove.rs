//! Finding, checking and describing the proof of one goal.

use std::time::Duration;

use web_time::Instant;

use super::objective::{Objective, Rational, rational};
use super::question::Question;
use super::refute::Verdict;
use super::{Engine, Query};
use crate::answer::{Answer, AnswerVertex, MeasureName, Status, VERSION};
use crate::calculus::check::check;
use crate::calculus::{Proof, Rule, Scope};
use crate::hypergraph::Vertex;
use crate::logic::{Origin, Sentence};
use crate::measure::{Depth, Measure, Natural, TreeSize};
use crate::read::Diagnostic;
use crate::search::{self, Outcome};

/// A witness answers the decision problem, so an exponential structure gets only this long to yield the optimum too.
const TIME_AFTER_A_WITNESS: Duration = Duration::from_secs(1);

type Report<'a> = dyn FnMut(&Proof, Option<Natural>) + 'a;
pub(crate) type Found = Outcome<Sentence, Rule, Natural>;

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
        let question = self.question(query)?;
        let objective = Objective::new(&question, query, query.measure)?;
        let bound = Some(&query.bound)
            .filter(|bound| !bound.trim().is_empty())
            .map(|bound| rational(bound, "the bound"))
            .transpose()?;
        let is_witness = |proof: &Proof| {
            bound.as_ref().is_some_and(|bound| objective.is_within(&objective.value_of(proof), bound) == Some(true))
        };
        let found = question.search(&objective, &is_witness, &mut |best, lower_bound| {
            if let Ok(answer) = question.describe(query, &objective, best) {
                report(Answer { lower_bound: lower_bound.map(|bound| objective.show(&bound)), ..answer });
            }
        });
        let answer = question.answer(query, &objective, &found, bound.as_ref())?;
        Ok(Answer { millis: millis_since(start), ..answer })
    }
}

pub(crate) fn millis_since(start: Instant) -> f64 {
    start.elapsed().as_micros() as f64 / 1000.0
}

/// The values that every answer has, whatever its measure.
pub(super) fn standard_values(proof: &Proof) -> [(MeasureName, String); 3] {
    [
        (MeasureName::Depth, Depth.of(proof).to_string()),
        (MeasureName::TreeSize, TreeSize.of(proof).to_string()),
        (MeasureName::Size, proof.size().to_string()),
    ]
}

impl Question<'_> {
    /// `report` gets proofs that are not known to be optimal, each with a lower bound if there is one.
    pub fn search(&self, objective: &Objective, is_witness: &dyn Fn(&Proof) -> bool, report: &mut Report) -> Found {
        self.start_clock(objective.name);
        if !self.calculus().is_exponential() {
            return self.optimise(objective, report);
        }
        self.scope.set(Scope::Goal);
        let near_goal = search::optimal_proof_on_demand(&mut &*self, &self.goal, objective, &self.budget.get());
        self.scope.set(Scope::Whole);
        let first = match near_goal {
            Outcome::Optimal(first) => first,
            Outcome::Underivable => return near_goal,
            Outcome::Cut { best, cause, .. } => return Outcome::Cut { best, lower_bound: Natural::ZERO, cause },
        };
        report(&first, None);
        if is_witness(&first) {
            self.budget.set(self.budget.get().capped(TIME_AFTER_A_WITNESS));
        }
        match self.optimise(objective, report) {
            Outcome::Cut { best, lower_bound, cause } => Outcome::Cut {
                best: best.into_iter().chain([first]).min_by_key(|proof| objective.value_of(proof)),
                lower_bound,
                cause,
            },
            found => found,
        }
    }

    fn optimise(&self, objective: &Objective, report: &mut Report) -> Found {
        let budget = self.budget.get();
        let found = search::optimal_proof_on_demand(&mut &*self, &self.goal, objective, &budget);
        if objective.name != MeasureName::Size {
            return found;
        }
        let start = match found {
            Outcome::Optimal(start) => start,
            Outcome::Underivable => return found,
            Outcome::Cut { best, cause, .. } => return Outcome::Cut { best, lower_bound: 1u8.into(), cause },
        };
        // Reports begin only once a search is slow enough to be watched.
        let (began, mut last) = (Instant::now(), 0.0);
        let mut throttled = |best: &Proof, lower_bound: usize| {
            if millis_since(began) > last + 100.0 {
                report(best, Some(lower_bound.into()));
                last = millis_since(began);
            }
        };
        match search::least_size(&mut &*self, &start, &budget, &mut throttled) {
            Outcome::Optimal(proof) => Outcome::Optimal(proof),
            Outcome::Underivable => Outcome::Underivable,
            Outcome::Cut { best, lower_bound, cause } => Outcome::Cut { best, lower_bound: lower_bound.into(), cause },
        }
    }

    pub fn answer(
        &self,
        query: &Query,
        objective: &Objective,
        found: &Found,
        bound: Option<&Rational>,
    ) -> Result<Answer, Diagnostic> {
        let without_proof = |status, reason| Answer { status, reason, ..self.blank_answer(query, objective.name) };
        let (proof, lower_bound, cause) = match found {
            Outcome::Optimal(proof) => (proof, objective.value_of(proof), None),
            Outcome::Cut { best: Some(proof), lower_bound, cause } => {
                (proof, lower_bound.clone(), Some(cause.to_string()))
            }
            Outcome::Cut { best: None, cause, .. } => {
                return Ok(without_proof(Status::Unknown, Some(cause.to_string())));
            }
            Outcome::Underivable => {
                let refuted = without_proof(Status::NotEntailed, None);
                return Ok(match self.verdict_without_proof() {
                    Verdict::Refuted => Answer { certain: Some(true), ..refuted },
                    Verdict::RefutedAsRead { could_matter } => Answer { certain: Some(false), could_matter, ..refuted },
                    Verdict::Unknown { reason } => without_proof(Status::Unknown, Some(reason)),
                });
            }
        };
        let is_within = |value: &Natural| bound.map_or(Some(true), |bound| objective.is_within(value, bound));
        let (status, reason) = match (is_within(&objective.value_of(proof)), is_within(&lower_bound)) {
            (Some(true), _) => (Status::Proved, cause.clone()),
            (_, Some(false)) => (Status::OverBound, cause.clone()),
            _ => (
                Status::Unknown,
                cause.clone().or_else(|| Some("the bound has too many digits to be compared with a logarithm".into())),
            ),
        };
        let lower_bound = (cause.is_some() && lower_bound > Natural::ZERO).then(|| objective.show(&lower_bound));
        Ok(Answer { status, reason, optimal: cause.is_none(), lower_bound, ..self.describe(query, objective, proof)? })
    }

    fn blank_answer(&self, query: &Query, measure: MeasureName) -> Answer {
        let inconsistent = self.is_inconsistent();
        let mut warnings = self.warnings.clone();
        if inconsistent {
            let warning = Diagnostic::new("the theory is inconsistent, so every goal follows from it");
            warnings.insert(0, warning.hint("to see why, ask for ⊤ ⊑ ⊥"));
        }
        Answer {
            version: VERSION,
            goal: self.show(query, &self.goal),
            deriver: self.calculus().name().into(),
            measure,
            caveats: self.caveats.clone(),
            inconsistent,
            warnings,
            ..Answer::default()
        }
    }

    pub fn show(&self, query: &Query, sentence: &Sentence) -> String {
        let terms = &self.theory().terms;
        if query.in_evee_syntax { terms.evee(sentence) } else { terms.show(sentence) }
    }

    /// The only way from a proof to an answer, so that none is shown unchecked.
    pub fn describe(&self, query: &Query, objective: &Objective, proof: &Proof) -> Result<Answer, Diagnostic> {
        if !self.is_foreign() {
            let displayed = proof.map_labels(|label| self.as_displayed(label));
            check(&self.theory(), &displayed, |index| self.known.contains(&proof.vertices()[index].label)).map_err(
                |fault| {
                    Diagnostic::new(format!("a proof was found, but failed its check ({fault:?})"))
                        .hint("this is a bug; please report it")
                },
            )?;
        }
        let chosen = (objective.name, objective.show(&objective.value_of(proof)));
        Ok(Answer {
            status: Status::Proved,
            values: standard_values(proof).into_iter().chain([chosen]).collect(),
            vertices: self.vertices(query, proof),
            ..self.blank_answer(query, objective.name)
        })
    }

    pub fn vertices(&self, query: &Query, proof: &Proof) -> Vec<AnswerVertex> {
        let theory = self.theory();
        let describe = |Vertex { label, rule, premises }: &Vertex<Sentence, Rule>| {
            let (sentence, helpers) = if query.in_evee_syntax {
                (theory.terms.evee(label), Vec::new())
            } else {
                theory.terms.show_with_helpers(label)
            };
            AnswerVertex {
                sentence,
                helpers,
                rule: rule.map(|rule| self.rule_name(rule).into()),
                premises: premises.clone(),
                owl: self.has_ontology.then(|| theory.functional(label)),
                line: match theory.axioms.get(label) {
                    Some(&Origin::Line(line)) if rule.is_none() => Some(line),
                    _ => None,
                },
                assumed: rule.is_none() && !self.is_stated(label),
            }
        };
        proof.vertices().iter().map(describe).collect()
    }
}
