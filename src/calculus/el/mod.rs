//! The EL deriver, extended to all that ELK covers.
//!
//! It works in two layers. [`saturation`] decides which inclusions are entailed, skipping every step that
//! yields nothing new. [`steps`] then lists *all* steps into a sentence, asking the saturation only whether
//! their premises hold. So the shortcuts of a fast reasoner never cost a better proof.

mod calculus;
mod canonical;
pub(super) mod check;
mod gaps;
mod goal;
mod index;
mod refutation;
mod role_steps;
mod roles;
mod saturation;
mod steps;

pub use calculus::El;
pub use gaps::{Gap, for_each_gap, has_gap};
pub use goal::Asked;

use self::index::Index;
use self::saturation::Saturation;
use crate::hypergraph::Exhausted;
use crate::logic::{Concept, ConceptId, Terms, Theory};
use crate::search::Budget;

/// A theory's index, with the consequences that earlier goals have needed.
pub struct Reasoner {
    index: Index,
    saturation: Saturation,
    /// The individuals that cannot exist, once that has been asked.
    impossible: Option<Vec<ConceptId>>,
}

impl Reasoner {
    /// A reasoner over the subconcepts of the theory and of what is `asked`.
    pub fn new(theory: &mut Theory, asked: &Asked) -> Self {
        Self { index: Index::new(theory, asked), saturation: Saturation::default(), impossible: None }
    }

    /// Whether a goal adds nothing to the concepts and roles that this reasoner ranges over.
    pub fn covers(&self, asked: &Asked) -> bool {
        asked.sentences().all(|sentence| {
            sentence.concepts().all(|concept| self.index.ranges_over(concept))
                && sentence.roles().all(|role| self.index.roles.contains(role))
        })
    }

    /// The concepts that include `concept`, in no particular order. It has ⊥ among them if it is empty.
    pub fn subsumers(
        &mut self,
        terms: &Terms,
        concept: ConceptId,
        budget: &Budget,
    ) -> Result<impl Iterator<Item = ConceptId>, Exhausted> {
        let context = self.saturation.saturate(terms, &self.index, concept, budget)?;
        Ok(self.saturation.subsumers(context).iter().copied())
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
        let is_top_empty = self.subsumers(terms, ConceptId::TOP, budget)?.any(|sup| sup == ConceptId::BOTTOM);
        Ok(is_top_empty || !self.impossible_individuals(terms, budget)?.is_empty())
    }

    /// Whether a premise can be `reflexive(r)` or `transitive(r)`.
    pub fn has_role_properties(&self) -> bool {
        !self.index.roles.reflexive.is_empty() || !self.index.roles.chains.is_empty()
    }
}

/// Whether the calculus treats a concept as a name, without looking inside.
fn is_opaque(concept: &Concept) -> bool {
    matches!(concept, Concept::ForAll(..) | Concept::Count(..)) || concept.role().is_some_and(|role| role.is_inverse())
}
