//! Proofs that keep to the steps of a draft.

use super::draft::Draft;
use crate::calculus::{Proof, Rule, Step, Steps};
use crate::engine::Question;
use crate::hypergraph::{Deriver, Exhausted};
use crate::logic::Sentence;
use crate::measure::TreeSize;
use crate::search::{self, Outcome};

/// A smallest tree for `sentence` that takes the draft's step wherever the draft has one. `None` if there is none.
pub fn complete(question: &mut Question, draft: &Draft, sentence: &Sentence) -> Result<Option<Proof>, Exhausted> {
    let budget = question.budget;
    let mut deriver = KeepingTo { question, draft };
    match search::optimal_proof_on_demand(&mut deriver, sentence, &TreeSize, &budget) {
        Outcome::Optimal(proof) | Outcome::Cut { best: Some(proof), .. } => Ok(Some(proof)),
        Outcome::Cut { best: None, cause, .. } => Err(cause),
        Outcome::Underivable => Ok(None),
    }
}

struct KeepingTo<'a, 'e> {
    question: &'a mut Question<'e>,
    draft: &'a Draft,
}

impl Deriver<Sentence, Rule> for KeepingTo<'_, '_> {
    fn is_axiom(&self, label: &Sentence) -> bool {
        self.question.may_be_leaf(label) && self.draft.number_of(label).is_none_or(|at| self.draft.lacks_step(at))
    }

    fn steps_into(&mut self, conclusion: &Sentence, steps: &mut Steps) -> Result<(), Exhausted> {
        let Some(Step { rule, premises }) = self.draft.step_into(conclusion) else {
            return self.question.steps_into(conclusion, steps);
        };
        steps.push(rule, premises);
        Ok(())
    }

    fn immediate_steps_into(&mut self, conclusion: &Sentence, steps: &mut Steps) {
        if self.draft.step_into(conclusion).is_none() {
            self.question.immediate_steps_into(conclusion, steps);
        }
    }
}
