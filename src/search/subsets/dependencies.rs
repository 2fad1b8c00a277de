//! A derivation structure, reduced to how its goal depends on its axioms.

use rustc_hash::FxHashSet;

use super::Set;
use super::hitting_sets::Prover;
use crate::hypergraph::{Exhausted, Label, Structure, VertexId};
use crate::logic::IndexSet;

/// An axiom is a step without premises that has the axiom's number.
pub(super) struct Inference {
    pub conclusion: u32,
    pub premises: Vec<u32>,
    pub axiom: Option<u32>,
}

/// What a proof has by using an inference.
type Feature = fn(&Inference) -> Option<u32>;
const AXIOM: Feature = |inference| inference.axiom;
const VERTEX: Feature = |inference| Some(inference.conclusion);

/// It has only vertices that need some axiom, and lead to the goal. They are numbered without gaps.
pub(crate) struct Dependencies {
    pub(super) goal: u32,
    pub(super) inferences: Vec<Inference>,
    /// By vertex, the positions of the inferences that have it for a premise.
    uses: Vec<Vec<u32>>,
    /// And of those that conclude it.
    into: Vec<Vec<u32>>,
}

impl Dependencies {
    /// The number of an axiom is the index of its vertex.
    pub fn new<L: Label, R>(structure: &Structure<L, R>, goal: VertexId) -> Self {
        let number = |vertex: VertexId| vertex.index() as u32;
        let mut inferences = Vec::new();
        for vertex in structure.vertices().filter(|&vertex| structure.is_axiom(vertex)) {
            inferences.push(Inference {
                conclusion: number(vertex),
                premises: Vec::new(),
                axiom: Some(number(vertex)),
            });
        }
        for edge in structure.edges().map(|edge| structure.edge(edge)) {
            let premises = edge.premises.iter().copied().map(number).collect();
            inferences.push(Inference { conclusion: number(edge.conclusion), premises, axiom: None });
        }
        Self::of(number(goal), inferences, structure.vertices().len()).given(|_| false)
    }

    fn of(goal: u32, inferences: Vec<Inference>, vertex_count: usize) -> Self {
        let mut uses = vec![Vec::new(); vertex_count];
        let mut into = vec![Vec::new(); vertex_count];
        for (position, inference) in inferences.iter().enumerate() {
            into[inference.conclusion as usize].push(position as u32);
            for &premise in &inference.premises {
                uses[premise as usize].push(position as u32);
            }
        }
        Self { goal, inferences, uses, into }
    }

    pub(super) fn vertex_count(&self) -> usize {
        self.uses.len()
    }

    /// What is left to do once these inferences are taken for granted.
    fn given(&self, is_granted: impl Fn(&Inference) -> bool) -> Self {
        let is_free = self.derive(|inference| inference.axiom.is_none() || is_granted(inference), None);
        self.leading_to(self.goal, |vertex| is_free[vertex as usize].is_some())
    }

    fn leading_to(&self, goal: u32, is_free: impl Fn(u32) -> bool) -> Self {
        if is_free(goal) {
            return Self::of(0, vec![Inference { conclusion: 0, premises: Vec::new(), axiom: None }], 1);
        }
        let mut kept = Vec::new();
        let mut vertices = IndexSet::from_iter([goal]);
        let mut next = 0;
        while let Some(&vertex) = vertices.get_index(next) {
            for inference in self.into[vertex as usize].iter().map(|&position| &self.inferences[position as usize]) {
                if inference.premises.iter().any(|&premise| premise == vertex || premise == goal) {
                    continue;
                }
                let needed = inference.premises.iter().filter(|&&own| !is_free(own));
                let mut premises: Vec<u32> = needed.map(|&own| vertices.insert_full(own).0 as u32).collect();
                premises.sort_unstable();
                kept.push(Inference { conclusion: next as u32, premises, axiom: inference.axiom });
            }
            next += 1;
        }
        Self::of(0, kept, vertices.len())
    }

    /// For each vertex that the allowed inferences derive, the position of the first inference that does. It stops at `end`.
    fn derive(&self, is_allowed: impl Fn(&Inference) -> bool, end: Option<u32>) -> Vec<Option<u32>> {
        let mut derived_by = vec![None; self.vertex_count()];
        let mut missing: Vec<usize> = self.inferences.iter().map(|inference| inference.premises.len()).collect();
        let is_ready = |&position: &u32| missing[position as usize] == 0;
        let mut ready: Vec<u32> = (0..self.inferences.len() as u32).filter(is_ready).collect();
        let mut next = 0;
        while let Some(&position) = ready.get(next) {
            next += 1;
            let inference = &self.inferences[position as usize];
            let conclusion = inference.conclusion;
            if derived_by[conclusion as usize].is_some() || !is_allowed(inference) {
                continue;
            }
            derived_by[conclusion as usize] = Some(position);
            if Some(conclusion) == end {
                break;
            }
            for &user in &self.uses[conclusion as usize] {
                missing[user as usize] -= 1;
                if missing[user as usize] == 0 {
                    ready.push(user);
                }
            }
        }
        derived_by
    }

    /// The inferences of some proof that uses only those that are allowed, with the goal's first.
    fn proof(&self, is_allowed: impl Fn(&Inference) -> bool) -> Option<Vec<&Inference>> {
        let mut derived_by = self.derive(is_allowed, Some(self.goal));
        derived_by[self.goal as usize]?;
        let mut proof = Vec::new();
        let mut pending = vec![self.goal];
        while let Some(vertex) = pending.pop() {
            if let Some(position) = derived_by[vertex as usize].take() {
                let inference = &self.inferences[position as usize];
                pending.extend(&inference.premises);
                proof.push(inference);
            }
        }
        Some(proof)
    }

    /// The axioms, or the vertices, of some proof that has only those that are allowed.
    fn features_of_a_proof(&self, feature: Feature, is_allowed: impl Fn(u32) -> bool) -> Option<Set> {
        let proof = self.proof(|inference| feature(inference).is_none_or(&is_allowed))?;
        let mut features: Set = proof.into_iter().filter_map(feature).collect();
        features.sort_unstable();
        Some(features)
    }

    pub fn axioms(&self) -> impl Iterator<Item = u32> {
        self.inferences.iter().filter_map(|inference| inference.axiom)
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
    pub fn split(&self) -> (Set, Self) {
        let essential = self.essential(AXIOM);
        let rest = self.given(|inference| inference.axiom.is_some_and(|axiom| essential.binary_search(&axiom).is_ok()));
        (essential, rest)
    }

    /// For each vertex that every proof has, how it follows from the earlier ones. The goal has a proof exactly if each
    /// stage has, and a row of n choices has 2ⁿ justifications, while each of its stages has two.
    pub fn stages(&self) -> Vec<Self> {
        let essential = self.essential(VERTEX);
        let mut is_reached = vec![false; self.vertex_count()];
        let mut stages = Vec::new();
        // Vertices are numbered from the goal backwards.
        for &vertex in essential.iter().rev() {
            stages.push(self.leading_to(vertex, |own| is_reached[own as usize]));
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
        let factor = |group: &FxHashSet<u32>| self.given(|own| own.axiom.is_some_and(|axiom| !group.contains(&axiom)));
        groups.iter().map(factor).collect()
    }
}

impl Prover for Dependencies {
    fn prove_from(&mut self, is_allowed: &dyn Fn(u32) -> bool) -> Result<Option<Set>, Exhausted> {
        Ok(self.features_of_a_proof(AXIOM, is_allowed))
    }
}
