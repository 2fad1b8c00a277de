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
        /// How many further ones there are.
        more: usize,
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
        // Building them takes longer than all the rest, so it is done at most once, and only where a theorem fails.
        let mut models = None;
        if !self.is_refuted_as_read(&module, &mut models)? {
            return Ok(Verdict::Unknown { reason: self.calculus.why_undecided().into() });
        }
        let mut partly_read = module.clone();
        partly_read.retain(|axiom| !self.uses_in_full(axiom));
        if self.is_certain(&module, &partly_read, models)? {
            return Ok(Verdict::Refuted);
        }
        let could_matter = partly_read.iter().take(MOST_NAMED).map(|axiom| self.terms().show(axiom)).collect();
        Ok(Verdict::RefutedAsRead { could_matter, more: partly_read.len().saturating_sub(MOST_NAMED) })
    }

    fn is_refuted_as_read(&mut self, module: &[&Sentence], models: &mut Option<Vec<Model>>) -> Result<bool, Exhausted> {
        if self.calculus.is_complete_for(self.terms(), module) {
            return Ok(true);
        }
        for model in models.insert(self.candidate_models()?).iter() {
            self.budget.check(0)?;
            if self.calculus.refutes_as_read(self.terms(), model, &self.goal, module) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// For a goal that is refuted as read.
    fn is_certain(
        &mut self,
        module: &[&Sentence],
        partly_read: &[&Sentence],
        models: Option<Vec<Model>>,
    ) -> Result<bool, Exhausted> {
        // What was not read at all could say anything.
        if self.setting.has_unread_axioms {
            return Ok(false);
        }
        // Where all is read in full, the axioms as read are the axioms as written.
        let is_read_in_full = partly_read.is_empty();
        match (self.calculus.needs_theorem_and_model(), is_read_in_full) {
            (false, true) => return Ok(true),
            (true, false) => return Ok(false),
            _ => {}
        }
        let models = match models {
            Some(models) => models,
            None => self.candidate_models()?,
        };
        Ok(models.iter().any(|model| self.refutes(model, module)))
    }

    /// Whether the calculus proves the goal from each part of the theory that entails it, by a theorem.
    pub fn is_complete_for_module(&self) -> bool {
        let module = self.module();
        module.iter().all(|axiom| self.uses_in_full(axiom))
            && self.calculus.is_complete_for(self.terms(), &Vec::from_iter(&module))
    }

    /// A caveat, if the goal's module has an axiom of which the calculus may miss consequences.
    pub fn what_could_be_missed(&self) -> Option<String> {
        // The module of a large theory takes long to find, and the other calculi have caveats for all that they miss.
        if self.description().lists_every_step {
            return None;
        }
        let axiom = self.module().into_iter().find(|axiom| self.calculus.could_miss(self.terms(), axiom))?;
        Some(format!("the calculus may miss what follows from axioms such as {}", self.show(&axiom)))
    }

    pub fn uses_in_full(&self, axiom: &Sentence) -> bool {
        self.reads_in_full(axiom) && !self.calculus.could_miss(self.terms(), axiom)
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
