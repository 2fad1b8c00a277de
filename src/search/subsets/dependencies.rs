//! A derivation structure, reduced to how its goal depends on its axioms.

use super::rows::Rows;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::hypergraph::{Exhausted, Label, Steps, Structure, VertexId};
use crate::search::Budget;

/// About how many numbers would fit in the memory that a label takes.
const LABEL_WEIGHT: usize = 8;

/// The inferences into one conclusion. In place of a rule, each has the number of the axiom that it cites, if any.
pub(crate) type Inferences<L> = Steps<L, Option<u32>>;

#[derive(Clone, Copy)]
pub(super) struct Inference {
    pub conclusion: u32,
    pub axiom: Option<u32>,
}

/// Vertices are numbered without gaps, and inferences are known by their positions.
pub(crate) struct Dependencies {
    pub(super) goal: u32,
    pub(super) inferences: Vec<Inference>,
    /// By inference, sorted.
    pub(super) premises: Rows,
    /// By vertex, the inferences that have it for a premise.
    uses: Rows,
    /// And those that conclude it.
    pub(super) into: Rows,
}

/// What a part of the dependencies makes of a vertex.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Premise {
    Needed,
    /// It holds anyway, and needs no mention.
    Free,
    /// It cannot be derived, so no inference from it counts.
    Barred,
}

#[derive(Default)]
struct Builder {
    inferences: Vec<Inference>,
    premises: Rows,
    /// The premises of the inference that is added next.
    pending: Vec<u32>,
}

impl Builder {
    fn add(&mut self, conclusion: u32, axiom: Option<u32>) {
        self.pending.sort_unstable();
        self.pending.dedup();
        self.premises.push(&self.pending);
        self.pending.clear();
        self.inferences.push(Inference { conclusion, axiom });
    }

    fn finish(self, goal: u32, vertex_count: usize) -> Dependencies {
        let Self { inferences, premises, .. } = self;
        let positions = 0..inferences.len() as u32;
        let into = positions.clone().map(|position| (inferences[position as usize].conclusion, position));
        let uses = positions.flat_map(|position| premises.row(position).iter().map(move |&own| (own, position)));
        let into = Rows::grouped(vertex_count, into);
        let uses = Rows::grouped(vertex_count, uses);
        Dependencies { goal, inferences, premises, uses, into }
    }
}

impl Dependencies {
    /// The number of an axiom is the index of its vertex.
    pub fn of_structure<L: Label, R>(structure: &Structure<L, R>, goal: VertexId) -> Self {
        let number = |vertex: VertexId| vertex.index() as u32;
        let mut builder = Builder::default();
        for vertex in structure.vertices().filter(|&vertex| structure.is_axiom(vertex)) {
            builder.add(number(vertex), Some(number(vertex)));
        }
        for edge in structure.edges().map(|edge| structure.edge(edge)) {
            builder.pending.extend(edge.premises.iter().copied().map(number));
            builder.add(number(edge.conclusion), None);
        }
        builder.finish(number(goal), structure.vertices().len())
    }

    /// All that leads to the goal, breadth first. `list` may give inferences whose premises cannot be derived.
    pub fn explore<L: Label>(
        goal: L,
        budget: &Budget,
        mut list: impl FnMut(&L, &mut Inferences<L>) -> Result<(), Exhausted>,
    ) -> Result<Self, Exhausted> {
        let mut builder = Builder::default();
        let mut labels = IndexSet::<_, FxBuildHasher>::from_iter([goal]);
        let mut inferences = Inferences::default();
        let mut next = 0;
        while let Some(label) = labels.get_index(next) {
            budget.check(LABEL_WEIGHT * labels.len() + builder.inferences.len() + builder.premises.item_count())?;
            inferences.clear();
            list(label, &mut inferences)?;
            for (&axiom, premises) in inferences.iter() {
                builder.pending.extend(premises.iter().map(|premise| labels.insert_full(premise.clone()).0 as u32));
                builder.add(next as u32, axiom);
            }
            next += 1;
        }
        Ok(builder.finish(0, labels.len()))
    }

    pub(super) fn vertex_count(&self) -> usize {
        self.into.row_count()
    }

    /// Some may come more than once.
    pub fn axioms(&self) -> impl Iterator<Item = u32> {
        self.inferences.iter().filter_map(|inference| inference.axiom)
    }

    /// What is left to do once these axioms are taken for granted.
    pub(super) fn without_granted(&self, is_granted: impl Fn(u32) -> bool) -> Self {
        let derived_by = self.derive(|inference| inference.axiom.is_none_or(&is_granted), None);
        let premise = |vertex: u32| if derived_by[vertex as usize].is_some() { Premise::Free } else { Premise::Needed };
        self.leading_to(self.goal, premise, is_granted)
    }

    /// Without what no axioms derive, and what needs none. `None` if the goal has no proof.
    pub(super) fn trimmed(&self) -> Option<Self> {
        let with_all = self.derive(|_| true, None);
        with_all[self.goal as usize]?;
        let with_none = self.derive(|inference| inference.axiom.is_none(), None);
        let premise = |vertex: u32| match (with_none[vertex as usize], with_all[vertex as usize]) {
            (Some(_), _) => Premise::Free,
            (None, Some(_)) => Premise::Needed,
            (None, None) => Premise::Barred,
        };
        Some(self.leading_to(self.goal, premise, |_| false))
    }

    /// The part that leads to `goal`, in which granted axioms need no mention. Its vertices are numbered from the goal
    /// backwards.
    pub(super) fn leading_to(
        &self,
        goal: u32,
        premise: impl Fn(u32) -> Premise,
        is_granted: impl Fn(u32) -> bool,
    ) -> Self {
        let mut builder = Builder::default();
        if premise(goal) == Premise::Free {
            builder.add(0, None);
            return builder.finish(0, 1);
        }
        let mut vertices = IndexSet::<_, FxBuildHasher>::from_iter([goal]);
        let mut next = 0;
        while let Some(&vertex) = vertices.get_index(next) {
            for &position in self.into.row(vertex) {
                let premises = self.premises.row(position);
                // No proof needs to go round in a circle.
                if premises.iter().any(|&own| own == vertex || own == goal || premise(own) == Premise::Barred) {
                    continue;
                }
                for &needed in premises.iter().filter(|&&own| premise(own) == Premise::Needed) {
                    builder.pending.push(vertices.insert_full(needed).0 as u32);
                }
                builder.add(next as u32, self.inferences[position as usize].axiom.filter(|&own| !is_granted(own)));
            }
            next += 1;
        }
        builder.finish(0, vertices.len())
    }

    /// For each vertex that the allowed inferences derive, the first inference that does. It stops at `end`.
    fn derive(&self, is_allowed: impl Fn(Inference) -> bool, end: Option<u32>) -> Vec<Option<u32>> {
        let mut derived_by = vec![None; self.vertex_count()];
        let mut missing = Vec::with_capacity(self.inferences.len());
        let mut ready = Vec::with_capacity(self.inferences.len());
        for position in 0..self.inferences.len() as u32 {
            let count = self.premises.row(position).len() as u32;
            missing.push(count);
            if count == 0 {
                ready.push(position);
            }
        }
        let mut next = 0;
        while let Some(&position) = ready.get(next) {
            next += 1;
            let inference = self.inferences[position as usize];
            let conclusion = inference.conclusion;
            if derived_by[conclusion as usize].is_some() || !is_allowed(inference) {
                continue;
            }
            derived_by[conclusion as usize] = Some(position);
            if Some(conclusion) == end {
                break;
            }
            for &user in self.uses.row(conclusion) {
                missing[user as usize] -= 1;
                if missing[user as usize] == 0 {
                    ready.push(user);
                }
            }
        }
        derived_by
    }

    /// The inferences of some proof that uses only those that are allowed.
    pub(super) fn proof(&self, is_allowed: impl Fn(Inference) -> bool) -> Option<Vec<Inference>> {
        let mut derived_by = self.derive(is_allowed, Some(self.goal));
        derived_by[self.goal as usize]?;
        let mut proof = Vec::new();
        let mut pending = vec![self.goal];
        while let Some(vertex) = pending.pop() {
            if let Some(position) = derived_by[vertex as usize].take() {
                pending.extend(self.premises.row(position));
                proof.push(self.inferences[position as usize]);
            }
        }
        Some(proof)
    }
}
