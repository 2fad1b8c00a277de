//! The verdict on a goal that has no proof.
//!
//! It is *not entailed* by the axioms as read only if a completeness theorem covers them, or a countermodel has passed
//! the model checker. That is *certain* if it holds for the axioms as their author wrote them, too. Both need look no
//! further than the goal's ⊥-locality module.

use super::question::Question;
use crate::calculus::model::{Evaluator, Model};
use crate::hypergraph::Exhausted;
use crate::logic::{Locality, Sentence};

/// The most axioms that an answer names as ones that could matter.
const MOST_NAMED: usize = 20;

/// There is no way to turn this into a `bool`: each use must say what it does with `Unknown`.
pub(crate) enum Verdict {
    Refuted,
    /// By the axioms as read. The goal may follow from these, which were not read in full, or from what was left out.
    RefutedAsRead {
        could_matter: Vec<String>,
    },
    Unknown {
        reason: String,
    },
}

impl Question<'_> {
    pub fn verdict_without_proof(&mut self) -> Verdict {
        self.refute().unwrap_or_else(|cause| Verdict::Unknown { reason: cause.to_string() })
    }

    fn refute(&mut self) -> Result<Verdict, Exhausted> {
        let module = self.module();
        let module: Vec<&Sentence> = module.iter().collect();
        let is_complete = self.calculus.is_complete_for(self.terms(), &module);
        let mut partly_read = module.clone();
        partly_read.retain(|axiom| !self.reads_in_full(axiom));
        let is_all_known = !self.setting.has_unread_axioms;

        let mut models = Vec::new();
        if !is_complete || is_all_known && !partly_read.is_empty() {
            models = self.candidate_models()?;
        }
        let refutes_as_read = |model| self.calculus.refutes_as_read(self.terms(), model, &self.goal, &module);
        if !is_complete && !models.iter().any(refutes_as_read) {
            return Ok(Verdict::Unknown { reason: self.calculus.why_undecided().into() });
        }
        if is_all_known && (partly_read.is_empty() || models.iter().any(|model| self.refutes(model, &module))) {
            return Ok(Verdict::Refuted);
        }

        let mut could_matter: Vec<String> =
            partly_read.iter().take(MOST_NAMED).map(|axiom| self.terms().show(axiom)).collect();
        if partly_read.len() > MOST_NAMED {
            could_matter.push(format!("and {} more", partly_read.len() - MOST_NAMED));
        }
        Ok(Verdict::RefutedAsRead { could_matter })
    }

    pub fn module(&self) -> Vec<Sentence> {
        let locality = self.setting.locality.get_or_init(|| Locality::new(self.theory));
        locality.module(self.theory, &self.goal).into_iter().cloned().collect()
    }

    /// Whether the goal fails in a model of these axioms, with each construct in its full meaning.
    pub fn refutes(&self, model: &Model, axioms: &[&Sentence]) -> bool {
        Evaluator::new(self.terms(), model, &|_| false).refutes(&self.goal, axioms.iter().copied())
    }
}
