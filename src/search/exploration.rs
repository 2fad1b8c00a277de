//! Listing a derivation structure bit by bit.

use std::collections::VecDeque;

use super::Budget;
use super::dijkstra::Standing;
use crate::hypergraph::{Deriver, Exhausted, Label, Steps, Structure, VertexId};
use crate::measure::Measure;

/// Whether a vertex can do without more steps, from its label, its being an axiom, and its immediate steps.
type Suffices<'a, L, R> = Box<dyn Fn(&L, bool, &Steps<L, R>) -> bool + 'a>;

/// The part of a derivation structure that has been asked for so far, breadth first from the goal.
pub(crate) struct Exploration<'a, L, R> {
    deriver: &'a mut dyn Deriver<L, R>,
    suffices: Suffices<'a, L, R>,
    structure: Structure<L, R>,
    standing: Vec<Standing>,
    open: VecDeque<VertexId>,
    steps: Steps<L, R>,
}

impl<'a, L: Label, R: Clone> Exploration<'a, L, R> {
    pub fn new(deriver: &'a mut dyn Deriver<L, R>, suffices: impl Fn(&L, bool, &Steps<L, R>) -> bool + 'a) -> Self {
        Self {
            deriver,
            suffices: Box::new(suffices),
            structure: Structure::default(),
            standing: Vec::new(),
            open: VecDeque::new(),
            steps: Steps::default(),
        }
    }

    pub fn add_root(&mut self, label: &L) -> VertexId {
        let root = self.structure.add_vertex(label.clone());
        self.look_at_new_vertices();
        root
    }

    pub fn structure(&self) -> &Structure<L, R> {
        &self.structure
    }

    pub fn is_complete(&self) -> bool {
        self.open.is_empty()
    }

    pub(super) fn standing(&self, vertex: VertexId) -> Standing {
        self.standing[vertex.index()]
    }

    /// Lists steps until the structure is `factor` times as large, or complete.
    pub fn grow(&mut self, factor: usize, budget: &Budget) -> Result<(), Exhausted> {
        let target = self.structure.weight().saturating_mul(factor);
        while self.structure.weight() < target
            && let Some(&vertex) = self.open.front()
        {
            budget.check(self.structure.weight())?;
            self.steps.clear();
            self.deriver.steps_into(self.structure.label(vertex), &mut self.steps)?;
            self.open.pop_front();
            self.add_steps(vertex);
            self.standing[vertex.index()] = Standing::Listed;
            self.look_at_new_vertices();
        }
        Ok(())
    }

    fn look_at_new_vertices(&mut self) {
        while let Some(vertex) = self.structure.vertex_at(self.standing.len()) {
            let is_axiom = self.deriver.is_axiom(self.structure.label(vertex));
            if is_axiom {
                self.structure.make_axiom(vertex);
            }
            let label = self.structure.label(vertex);
            self.steps.clear();
            self.deriver.immediate_steps_into(label, &mut self.steps);
            if (self.suffices)(label, is_axiom, &self.steps) {
                self.standing.push(Standing::Listed);
                self.add_steps(vertex);
            } else {
                self.standing.push(Standing::Open);
                self.open.push_back(vertex);
            }
        }
    }

    fn add_steps(&mut self, conclusion: VertexId) {
        for (rule, premises) in self.steps.iter() {
            self.structure.add_step_into(rule.clone(), premises.iter().cloned(), conclusion);
        }
    }
}

/// Whether the leaf or an immediate step reaches the measure's floor. If so no other step can be better, and
/// by monotonicity no proof gains from one. This is what keeps a chain of n axioms linear: the n² / 2 other
/// consequences of its links are never derived.
pub(super) fn reaches_floor<L, R>(
    measure: &impl Measure<L, R>,
    label: &L,
    is_axiom: bool,
    steps: &Steps<L, R>,
) -> bool {
    let floor = measure.floor(label);
    (is_axiom && measure.leaf(label) <= floor)
        || steps.iter().any(|(rule, premises)| {
            let leaves: Vec<_> = premises.iter().map(|premise| measure.leaf(premise)).collect();
            measure.edge(rule, label, premises.iter().zip(&leaves)) <= floor
        })
}
