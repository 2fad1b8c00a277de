//! A derivation structure, reduced to how its goal depends on its axioms.

use super::Set;
use super::hitting_sets::Prover;
use crate::hypergraph::{Exhausted, Label, Structure, VertexId};

/// An axiom is a step without premises that has the axiom's number.
#[derive(Clone)]
pub(super) struct Inference {
    pub conclusion: u32,
    pub premises: Vec<u32>,
    pub axiom: Option<u32>,
}

/// It has only vertices that need some axiom, and lead to the goal.
pub(crate) struct Dependencies {
    pub(super) goal: u32,
    pub(super) inferences: Vec<Inference>,
    /// By vertex, the positions of the inferences that have it for a premise.
    uses: Vec<Vec<u32>>,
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
        Self::of(number(goal), inferences, structure.vertices().len()).given(&[])
    }

    fn of(goal: u32, inferences: Vec<Inference>, vertex_count: usize) -> Self {
        let mut uses = vec![Vec::new(); vertex_count];
        for (position, inference) in inferences.iter().enumerate() {
            for &premise in &inference.premises {
                uses[premise as usize].push(position as u32);
            }
        }
        Self { goal, inferences, uses }
    }

    pub(super) fn vertex_count(&self) -> usize {
        self.uses.len()
    }

    /// What is left to do once these axioms are taken for granted.
    pub(super) fn given(&self, granted: &[u32]) -> Self {
        let is_free = self.derive(|axiom| granted.binary_search(&axiom).is_ok(), None);
        let is_free = |vertex: u32| is_free[vertex as usize].is_some();
        if is_free(self.goal) {
            let trivial = Inference { conclusion: self.goal, premises: Vec::new(), axiom: None };
            return Self::of(self.goal, vec![trivial], self.vertex_count());
        }
        let mut into: Vec<Vec<&Inference>> = vec![Vec::new(); self.vertex_count()];
        for inference in &self.inferences {
            if !inference.premises.iter().any(|&premise| premise == inference.conclusion || premise == self.goal) {
                into[inference.conclusion as usize].push(inference);
            }
        }
        let mut kept = Vec::new();
        let mut pending = vec![self.goal];
        while let Some(vertex) = pending.pop() {
            for inference in std::mem::take(&mut into[vertex as usize]) {
                let mut premises: Vec<u32> = inference.premises.iter().copied().filter(|&own| !is_free(own)).collect();
                premises.sort_unstable();
                pending.extend(&premises);
                kept.push(Inference { premises, ..*inference });
            }
        }
        Self::of(self.goal, kept, self.vertex_count())
    }

    /// For each vertex that the allowed axioms derive, the position of the first inference that does. It stops at `end`.
    fn derive(&self, is_allowed: impl Fn(u32) -> bool, end: Option<u32>) -> Vec<Option<u32>> {
        let mut derived_by = vec![None; self.vertex_count()];
        let mut missing: Vec<usize> = self.inferences.iter().map(|inference| inference.premises.len()).collect();
        let is_ready = |&position: &u32| {
            missing[position as usize] == 0 && self.inferences[position as usize].axiom.is_none_or(&is_allowed)
        };
        let mut ready: Vec<u32> = (0..self.inferences.len() as u32).filter(is_ready).collect();
        let mut next = 0;
        while let Some(&position) = ready.get(next) {
            next += 1;
            let conclusion = self.inferences[position as usize].conclusion;
            if derived_by[conclusion as usize].is_some() {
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

    /// The axioms of some proof that uses only those that are allowed.
    fn axioms_of_a_proof(&self, is_allowed: impl Fn(u32) -> bool) -> Option<Set> {
        let mut derived_by = self.derive(is_allowed, Some(self.goal));
        derived_by[self.goal as usize]?;
        let mut axioms = Vec::new();
        let mut pending = vec![self.goal];
        while let Some(vertex) = pending.pop() {
            if let Some(position) = derived_by[vertex as usize].take() {
                axioms.extend(self.inferences[position as usize].axiom);
                pending.extend(&self.inferences[position as usize].premises);
            }
        }
        axioms.sort_unstable();
        Some(axioms)
    }

    pub fn axioms(&self) -> impl Iterator<Item = u32> {
        self.inferences.iter().filter_map(|inference| inference.axiom)
    }

    /// The axioms that are in all justifications.
    fn essential_axioms(&self) -> Set {
        let mut candidates = self.axioms_of_a_proof(|_| true).unwrap_or_default();
        let mut essential = Vec::new();
        while let Some(candidate) = candidates.pop() {
            match self.axioms_of_a_proof(|axiom| axiom != candidate) {
                Some(other) => candidates.retain(|axiom| other.binary_search(axiom).is_ok()),
                None => essential.push(candidate),
            }
        }
        essential.reverse();
        essential
    }

    /// The essential axioms, and what is left once they are taken for granted, which is often very little.
    pub fn split(&self) -> (Set, Self) {
        let essential = self.essential_axioms();
        let rest = self.given(&essential);
        (essential, rest)
    }
}

impl Prover for &Dependencies {
    fn prove_from(&mut self, is_allowed: &dyn Fn(u32) -> bool) -> Result<Option<Set>, Exhausted> {
        Ok(self.axioms_of_a_proof(is_allowed))
    }
}
