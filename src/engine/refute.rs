//! The verdict on a goal that has no proof.
//!
//! It is *not entailed* by the axioms as read only if a completeness theorem covers them, or a countermodel has passed
//! the model checker. That is *certain* if it holds for the axioms as their author wrote them, too. Both need look no
//! further than the goal's ⊥-locality module.

use rustc_hash::FxHashSet;

use super::question::Question;
use crate::derive::el::for_each_gap;
use crate::derive::eli::lack;
use crate::derive::model::{Evaluator, Model};
use crate::hypergraph::Exhausted;
use crate::logic::{Concept, ConceptId, Form, Locality, Role, Sentence, Terms};

/// The most axioms that an answer names as ones that could matter.
const MOST_NAMED: usize = 20;

/// There is no way to turn this into a `bool`: each use must say what it does with `Unknown`.
pub(super) enum Verdict {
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
        if !self.is_complete_for(&module) {
            let candidates = models.insert(self.canonical_models()?);
            if !candidates.iter().any(|model| self.refutes_as_read(model, &module)) {
                let reason =
                    "the goal has no proof, but the calculus may be incomplete here, and no countermodel was found";
                return Ok(Verdict::Unknown { reason: reason.into() });
            }
        }
        let partly_read: Vec<&Sentence> = module.iter().copied().filter(|axiom| !self.is_read_in_full(axiom)).collect();
        if !self.has_unread_axioms && !has_opaque_name(&self.theory().terms, &self.goal) {
            if partly_read.is_empty() {
                return Ok(Verdict::Refuted);
            }
            let models = models.map_or_else(|| self.canonical_models(), Ok)?;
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

    /// Whether the calculus neither leaves an axiom out, nor takes a part of it for a name.
    fn is_read_in_full(&self, axiom: &Sentence) -> bool {
        let terms = &self.theory().terms;
        if self.is_eli() {
            return lack(terms, axiom, false).is_none() && !has_opaque_name(terms, axiom);
        }
        let mut has_gap = false;
        for_each_gap(terms, axiom, false, &mut |_, _| has_gap = true);
        !(has_gap && self.is_lenient)
    }

    /// Whether the goal fails in a model of these axioms, with each construct in its full meaning.
    pub fn refutes(&self, model: &Model, axioms: &[&Sentence]) -> bool {
        let terms = &self.theory().terms;
        let is_checkable = !axioms.iter().any(|axiom| has_opaque_name(terms, axiom));
        is_checkable && Evaluator::new(terms, model, &|_| false).refutes(&self.goal, axioms.iter().copied())
    }

    /// The same for the axioms as EL reads them.
    fn refutes_as_read(&self, model: &Model, axioms: &[&Sentence]) -> bool {
        let terms = &self.theory().terms;
        let mut opaque: FxHashSet<ConceptId> = FxHashSet::default();
        if self.is_lenient {
            for &axiom in axioms {
                for_each_gap(terms, axiom, false, &mut |_, concept| opaque.extend(concept));
                if let Sentence::DisjointUnion(_, parts) = axiom {
                    opaque.extend(terms.find(&Concept::Or(parts.clone())));
                }
            }
        }
        let read = axioms.iter().copied().filter(|axiom| !axiom.roles().any(Role::is_inverse));
        Evaluator::new(terms, model, &|concept| opaque.contains(&concept)).refutes(&self.goal, read)
    }
}

/// Such a name stands for an expression whose meaning the model checker does not know.
fn has_opaque_name(terms: &Terms, sentence: &Sentence) -> bool {
    terms.names_in(sentence).into_iter().any(|name| terms.names.form(name) == Form::Opaque)
}
