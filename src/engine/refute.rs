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
    pub fn verdict_without_proof(&self) -> Verdict {
        if self.is_foreign() {
            return Verdict::Unknown {
                reason: "the file holds no proof of this goal, which may be entailed all the same".into(),
            };
        }
        self.refute().unwrap_or_else(|cause| Verdict::Unknown { reason: cause.to_string() })
    }

    fn refute(&self) -> Result<Verdict, Exhausted> {
        let module = self.module();
        let module: Vec<&Sentence> = module.iter().collect();
        let mut models = None;
        if !self.calculus().is_complete_for(&self.theory().terms, &module) {
            let candidates = models.insert(self.candidate_models()?);
            let refutes = |model| self.calculus().refutes_as_read(&self.theory().terms, model, &self.goal, &module);
            if !candidates.iter().any(refutes) {
                let reason =
                    "the goal has no proof, but the calculus may be incomplete here, and no countermodel was found";
                return Ok(Verdict::Unknown { reason: reason.into() });
            }
        }
        let mut partly_read = module.clone();
        partly_read.retain(|axiom| !self.calculus().reads_in_full(&self.theory().terms, axiom));
        if !self.has_unread_axioms && !self.theory().terms.has_opaque_name(&self.goal) {
            if partly_read.is_empty() {
                return Ok(Verdict::Refuted);
            }
            let models = models.map_or_else(|| self.candidate_models(), Ok)?;
            if models.iter().any(|model| self.refutes(model, &module)) {
                return Ok(Verdict::Refuted);
            }
        }
        let terms = &self.theory().terms;
        let mut could_matter: Vec<String> =
            partly_read.iter().take(MOST_NAMED).map(|axiom| terms.show(axiom)).collect();
        if partly_read.len() > MOST_NAMED {
            could_matter.push(format!("and {} more", partly_read.len() - MOST_NAMED));
        }
        Ok(Verdict::RefutedAsRead { could_matter })
    }

    pub fn module(&self) -> Vec<Sentence> {
        let theory = self.theory();
        let locality = self.locality.get_or_init(|| Locality::new(&theory));
        locality.module(&theory, &self.goal).into_iter().cloned().collect()
    }

    /// Whether the goal fails in a model of these axioms, with each construct in its full meaning.
    pub fn refutes(&self, model: &Model, axioms: &[&Sentence]) -> bool {
        let terms = &self.theory().terms;
        let is_checkable = !axioms.iter().any(|axiom| terms.has_opaque_name(axiom));
        is_checkable && Evaluator::new(terms, model, &|_| false).refutes(&self.goal, axioms.iter().copied())
    }
}
