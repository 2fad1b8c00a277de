//! Decides entailment for the deriver, the classifier and the canonical models.

use std::rc::Rc;

use super::goal::Asked;
use super::index::Index;
use super::saturation::Saturation;
use crate::hypergraph::Exhausted;
use crate::logic::{ConceptId, IndexSet, Role, Sentence, Terms, Theory};
use crate::search::Budget;

/// A theory's index, with the consequences that earlier goals have needed.
pub struct Reasoner {
    pub index: Index,
    pub saturation: Saturation,
    /// The individuals that cannot exist, once that has been asked.
    impossible: Option<Vec<ConceptId>>,
}

impl Reasoner {
    /// A reasoner over the subconcepts of the theory and of what is `asked`.
    pub fn new(theory: &mut Theory, asked: &Asked) -> Self {
        Self::over(&mut theory.terms, &theory.axioms.keys().collect::<Vec<_>>(), asked)
    }

    pub fn over(terms: &mut Terms, axioms: &[&Sentence], asked: &Asked) -> Self {
        Self { index: Index::new(terms, axioms, asked), saturation: Saturation::default(), impossible: None }
    }

    /// Whether a goal adds nothing to the concepts and roles that this reasoner ranges over.
    pub fn covers(&self, asked: &Asked) -> bool {
        asked.sentences().all(|sentence| {
            sentence.concepts().all(|concept| self.index.ranges_over(concept))
                && sentence.roles().all(|role| self.index.roles.contains(role))
        })
    }

    /// The concepts that include `concept`, in no particular order. It has ⊥ among them if it is empty.
    pub fn subsumers_of(
        &mut self,
        terms: &Terms,
        concept: ConceptId,
        budget: &Budget,
    ) -> Result<&IndexSet<ConceptId>, Exhausted> {
        let context = self.saturation.saturate(terms, &self.index, concept, budget)?;
        Ok(self.saturation.subsumers(context))
    }

    /// As [`Saturation::fillers`] has them.
    pub fn fillers(
        &mut self,
        terms: &Terms,
        concept: ConceptId,
        role: Role,
        budget: &Budget,
    ) -> Result<Rc<[ConceptId]>, Exhausted> {
        let context = self.saturation.saturate(terms, &self.index, concept, budget)?;
        Ok(self.saturation.fillers(&self.index, context, role))
    }

    /// The individuals that cannot exist. A theory with any is inconsistent.
    pub fn impossible_individuals(&mut self, terms: &Terms, budget: &Budget) -> Result<&[ConceptId], Exhausted> {
        if self.impossible.is_none() {
            let mut impossible = Vec::new();
            for &individual in &self.index.individuals {
                let context = self.saturation.saturate(terms, &self.index, individual, budget)?;
                if self.saturation.subsumers(context).contains(&ConceptId::BOTTOM) {
                    impossible.push(individual);
                }
            }
            self.impossible = Some(impossible);
        }
        Ok(self.impossible.as_deref().unwrap_or_default())
    }

    /// Whether ⊤ ⊑ ⊥ has a proof.
    pub fn is_inconsistent(&mut self, terms: &Terms, budget: &Budget) -> Result<bool, Exhausted> {
        let is_top_empty = self.subsumers_of(terms, ConceptId::TOP, budget)?.contains(&ConceptId::BOTTOM);
        Ok(is_top_empty || !self.impossible_individuals(terms, budget)?.is_empty())
    }

    /// Whether a premise can be `reflexive(r)` or `transitive(r)`.
    pub fn has_role_properties(&self) -> bool {
        !self.index.roles.reflexive.is_empty() || !self.index.roles.chains.is_empty()
    }
}
