//! Proofs that do without some sentences.

use crate::calculus::{Proof, Rule, Steps};
use crate::engine::Question;
use crate::hypergraph::{Deriver, Exhausted};
use crate::logic::{IndexSet, Sentence};
use crate::measure::TreeSize;
use crate::search::{self, Outcome};

/// A smallest tree for `sentence` in which no premise is one of `avoided`.
pub fn prove_avoiding(question: &Question, sentence: &Sentence, avoided: &IndexSet<&Sentence>) -> Option<Proof> {
    let mut deriver = Avoiding { question, avoided };
    match search::optimal_proof_on_demand(&mut deriver, sentence, &TreeSize, &question.budget.get()) {
        Outcome::Optimal(proof) => Some(proof),
        Outcome::Cut { best, .. } => best,
        Outcome::Underivable => None,
    }
}

struct Avoiding<'a, 'e> {
    question: &'a Question<'e>,
    avoided: &'a IndexSet<&'a Sentence>,
}

impl Avoiding<'_, '_> {
    fn copy_allowed(&self, all: &Steps, allowed: &mut Steps) {
        for (rule, premises) in all.iter() {
            if !premises.iter().any(|premise| self.avoided.contains(premise)) {
                allowed.push(*rule, premises.iter().cloned());
            }
        }
    }
}

impl Deriver<Sentence, Rule> for Avoiding<'_, '_> {
    fn is_axiom(&self, label: &Sentence) -> bool {
        self.question.may_be_leaf(label)
    }

    fn steps_into(&mut self, conclusion: &Sentence, steps: &mut Steps) -> Result<(), Exhausted> {
        self.copy_allowed(&self.question.steps(conclusion)?, steps);
        Ok(())
    }

    fn immediate_steps_into(&mut self, conclusion: &Sentence, steps: &mut Steps) {
        let mut all = Steps::default();
        self.question.immediate_steps_into(conclusion, &mut all);
        self.copy_allowed(&all, steps);
    }
}
