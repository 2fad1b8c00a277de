//! Which search a question gets, for its measure and its calculus.

use std::cell::RefCell;
use std::time::Duration;

use web_time::Instant;

use super::objective::Objective;
use super::question::Question;
use crate::answer::MeasureName;
use crate::calculus::{Proof, Rule, Scope, Steps};
use crate::hypergraph::{Deriver, Exhausted};
use crate::logic::Sentence;
use crate::measure::{Depth, Measure, Natural};
use crate::search::{self, Outcome};

/// A witness answers the decision problem, so an exponential structure gets only this long to yield the optimum too.
const TIME_AFTER_A_WITNESS: Duration = Duration::from_secs(1);
/// In vertices. Checking and printing such a proof takes about as long as finding it did. So it is done only once, and
/// the search for a better one leaves time for it.
const LARGE_PROOF: usize = 100_000;
/// Reports begin only once a search is slow enough to be watched.
const MILLIS_BETWEEN_REPORTS: f64 = 100.0;

pub(crate) type Found = Outcome<Sentence, Rule, Natural>;

/// Follows a search. `()` follows none.
pub(crate) trait Watcher {
    /// Gets a proof that is not known to be optimal, with a lower bound if there is one.
    fn report(&mut self, _question: &mut Question, _best: &Proof, _lower_bound: Option<Natural>) {}

    /// Whether a proof of this value is all that was asked for.
    fn is_content_with(&self, _value: &Natural) -> bool {
        false
    }
}

impl Watcher for () {}

pub(crate) fn millis_since(start: Instant) -> f64 {
    start.elapsed().as_micros() as f64 / 1000.0
}

impl Question<'_> {
    pub fn search(&mut self, objective: &Objective, watcher: &mut dyn Watcher) -> Found {
        if objective.name == MeasureName::Size {
            self.start_limited_clock();
        } else {
            self.start_clock();
        }
        if !self.description().is_exponential {
            return self.optimise(objective, watcher);
        }

        let start = Instant::now();
        self.scope = Scope::Goal;
        let near_goal = self.algorithm_1(objective);
        self.scope = Scope::Whole;
        let first = match near_goal {
            Outcome::Optimal(first) => first,
            Outcome::Underivable => return near_goal,
            Outcome::Cut { best, cause, .. } => return Outcome::Cut { best, lower_bound: Natural::ZERO, cause },
        };
        if first.size() > LARGE_PROOF {
            self.budget = self.budget.reserving(start.elapsed());
        } else {
            watcher.report(self, &first, None);
        }
        if watcher.is_content_with(&objective.value_of(self.terms(), &first)) {
            self.budget = self.budget.capped(TIME_AFTER_A_WITNESS);
        }
        match self.optimise(objective, watcher) {
            Outcome::Cut { best, lower_bound, cause } => {
                let best = best.into_iter().chain([first]).min_by_key(|proof| objective.value_of(self.terms(), proof));
                let is_proven = self.description().lists_every_step;
                Outcome::Cut { best, lower_bound: if is_proven { lower_bound } else { Natural::ZERO }, cause }
            }
            Outcome::Optimal(best)
                if !self.description().lists_every_step && !self.cannot_be_beaten(objective, &best) =>
            {
                Outcome::Cut { best: Some(best), lower_bound: Natural::ZERO, cause: Exhausted::Steps }
            }
            found => found,
        }
    }

    /// Any proof, as quickly as can be.
    pub fn first_proof(&mut self) -> Result<Option<Proof>, Exhausted> {
        let goal = self.goal.clone();
        let budget = self.budget;
        self.scope = Scope::Goal;
        let found = search::optimal_proof_on_demand(self, &goal, &Depth, &budget);
        self.scope = Scope::Whole;
        match found {
            Outcome::Optimal(proof) | Outcome::Cut { best: Some(proof), .. } => Ok(Some(proof)),
            Outcome::Underivable => Ok(None),
            Outcome::Cut { best: None, cause, .. } => Err(cause),
        }
    }

    /// Whether no proof at all can be better, whatever steps there are.
    fn cannot_be_beaten(&self, objective: &Objective, proof: &Proof) -> bool {
        let measure = objective.over(self.terms());
        let checker = self.calculus.checker(self.theory());
        let rules = (0..self.description().schemas.len()).map(Rule::at);
        let tautologies = rules.filter(|&rule| checker.is_instance(rule, &[], &self.goal));
        let mut values: Vec<Natural> =
            tautologies.map(|rule| measure.edge(&rule, &self.goal, [].into_iter())).collect();
        if self.may_be_leaf(&self.goal) {
            values.push(measure.leaf(&self.goal));
        }
        values.push(measure.floor(&self.goal));
        values.iter().all(|least| objective.value_of(self.terms(), proof) <= *least)
    }

    fn optimise(&mut self, objective: &Objective, watcher: &mut dyn Watcher) -> Found {
        let found = self.algorithm_1(objective);
        if objective.name != MeasureName::Size {
            return found;
        }
        match found {
            Outcome::Optimal(start) => self.least_size(&start, watcher),
            Outcome::Underivable => found,
            Outcome::Cut { best, cause, .. } => Outcome::Cut { best, lower_bound: 1u8.into(), cause },
        }
    }

    fn algorithm_1(&mut self, objective: &Objective) -> Found {
        let goal = self.goal.clone();
        let budget = self.budget;
        self.with_measure(objective, |deriver, measure| {
            search::optimal_proof_on_demand(deriver, &goal, measure, &budget)
        })
    }

    fn least_size(&mut self, start: &Proof, watcher: &mut dyn Watcher) -> Found {
        let budget = self.budget;
        let shared = Shared(RefCell::new(self));
        let mut last_report = Instant::now();
        let mut report = |best: &Proof, lower_bound: usize| {
            if millis_since(last_report) > MILLIS_BETWEEN_REPORTS {
                watcher.report(&mut shared.0.borrow_mut(), best, Some(lower_bound.into()));
                last_report = Instant::now();
            }
        };
        match search::least_size(&mut &shared, start, &budget, &mut report) {
            Outcome::Optimal(proof) => Outcome::Optimal(proof),
            Outcome::Underivable => Outcome::Underivable,
            Outcome::Cut { best, lower_bound, cause } => Outcome::Cut { best, lower_bound: lower_bound.into(), cause },
        }
    }

    /// Runs a search that takes both a deriver and a measure.
    pub fn with_measure<T>(
        &mut self,
        objective: &Objective,
        run: impl FnOnce(&mut dyn Deriver<Sentence, Rule>, &SharedMeasure) -> T,
    ) -> T {
        let shared = Shared(RefCell::new(self));
        run(&mut &shared, &SharedMeasure { shared: &shared, objective })
    }
}

/// A search calls the deriver, which interns concepts, and the measure, which reads them, in turn. So for as long as it
/// runs they share the question through a cell.
struct Shared<'q, 'e>(RefCell<&'q mut Question<'e>>);

impl Deriver<Sentence, Rule> for &Shared<'_, '_> {
    fn is_axiom(&self, label: &Sentence) -> bool {
        self.0.borrow().may_be_leaf(label)
    }

    fn steps_into(&mut self, conclusion: &Sentence, steps: &mut Steps) -> Result<(), Exhausted> {
        self.0.borrow_mut().steps_into(conclusion, steps)
    }

    fn immediate_steps_into(&mut self, conclusion: &Sentence, steps: &mut Steps) {
        self.0.borrow_mut().immediate_steps_into(conclusion, steps);
    }
}

pub(crate) struct SharedMeasure<'s, 'q, 'e> {
    shared: &'s Shared<'q, 'e>,
    objective: &'s Objective,
}

impl Measure<Sentence, Rule> for SharedMeasure<'_, '_, '_> {
    type Value = Natural;

    fn leaf(&self, label: &Sentence) -> Natural {
        self.objective.over(self.shared.0.borrow().terms()).leaf(label)
    }

    fn edge<'a>(
        &self,
        rule: &Rule,
        conclusion: &Sentence,
        premises: impl Iterator<Item = (&'a Sentence, &'a Natural)>,
    ) -> Natural {
        self.objective.over(self.shared.0.borrow().terms()).edge(rule, conclusion, premises)
    }

    fn floor(&self, conclusion: &Sentence) -> Natural {
        self.objective.over(self.shared.0.borrow().terms()).floor(conclusion)
    }
}
