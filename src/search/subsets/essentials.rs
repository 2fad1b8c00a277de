//! What every proof of the goal has, and the smaller problems that this cuts it into.
//!
//! **Idea.** Take some proof. Each of its axioms or vertices is *essential* if there is no proof without it.
//!
//! **Invariant.** The candidates are what all proofs that were met so far have in common.
//!
//! **Cost.** At most one pass over the inferences for each axiom or vertex of the first proof.

use rustc_hash::FxHashSet;

use super::Set;
use super::dependencies::{Dependencies, Inference, Premise};
use super::hitting_sets::Prover;
use crate::hypergraph::Exhausted;

/// What a proof has by using an inference.
#[derive(Clone, Copy)]
enum Feature {
    Axiom,
    Vertex,
}

impl Feature {
    fn of(self, inference: Inference) -> Option<u32> {
        match self {
            Self::Axiom => inference.axiom,
            Self::Vertex => Some(inference.conclusion),
        }
    }
}

impl Dependencies {
    /// The axioms, or the vertices, of some proof that has only those that are allowed.
    fn features_of_a_proof(&self, feature: Feature, is_allowed: impl Fn(u32) -> bool) -> Option<Set> {
        let proof = self.proof(|inference| feature.of(inference).is_none_or(&is_allowed))?;
        let mut features: Set = proof.into_iter().filter_map(|inference| feature.of(inference)).collect();
        features.sort_unstable();
        features.dedup();
        Some(features)
    }

    /// The features that every proof has.
    fn essential(&self, feature: Feature) -> Set {
        let mut candidates = self.features_of_a_proof(feature, |_| true).unwrap_or_default();
        let mut essential = Vec::new();
        while let Some(candidate) = candidates.pop() {
            match self.features_of_a_proof(feature, |own| own != candidate) {
                Some(other) => candidates.retain(|own| other.binary_search(own).is_ok()),
                None => essential.push(candidate),
            }
        }
        essential.reverse();
        essential
    }

    /// The axioms of all justifications, and what is left once they are taken for granted, which is often very little.
    /// `None` if the goal has no proof.
    pub fn split(&self) -> Option<(Set, Self)> {
        let trimmed = self.trimmed()?;
        let essential = trimmed.essential(Feature::Axiom);
        let rest = trimmed.without_granted(|axiom| essential.binary_search(&axiom).is_ok());
        Some((essential, rest))
    }

    /// For each vertex that every proof has, how it follows from the earlier ones. The goal has a proof exactly if each
    /// stage has, and a row of n choices has 2ⁿ justifications, while each of its stages has two.
    pub fn stages(&self) -> Vec<Self> {
        let essential = self.essential(Feature::Vertex);
        let mut is_reached = vec![false; self.vertex_count()];
        let mut stages = Vec::new();
        // Vertices are numbered from the goal backwards.
        for &vertex in essential.iter().rev() {
            let premise = |own: u32| if is_reached[own as usize] { Premise::Free } else { Premise::Needed };
            stages.push(self.leading_to(vertex, premise, |_| false));
            is_reached[vertex as usize] = true;
        }
        stages
    }

    /// Parts that share no axiom, and all have a proof exactly if the goal has.
    pub(super) fn factors(&self) -> Vec<Self> {
        let mut groups: Vec<FxHashSet<u32>> = Vec::new();
        for stage in self.stages() {
            let mut joined: FxHashSet<u32> = stage.axioms().collect();
            let overlapping: Vec<_> = groups.extract_if(.., |group| !group.is_disjoint(&joined)).collect();
            joined.extend(overlapping.into_iter().flatten());
            if !joined.is_empty() {
                groups.push(joined);
            }
        }
        groups.iter().map(|group| self.without_granted(|axiom| !group.contains(&axiom))).collect()
    }
}

impl Prover for Dependencies {
    fn prove_from(&mut self, is_allowed: &dyn Fn(u32) -> bool) -> Result<Option<Set>, Exhausted> {
        Ok(self.features_of_a_proof(Feature::Axiom, is_allowed))
    }
}
