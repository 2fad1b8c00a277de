//! The Pareto front of depth against tree size.
//!
//! **Idea.** Go through the depths in rounds. Round d finds the least tree size of each vertex within depth d, and only
//! a step with a premise that round d − 1 improved can improve anything. Each improvement of the goal is on the front.
//!
//! **Invariant.** After round d, the latest point of each vertex is a smallest tree among its proofs of depth at most d.
//!
//! **Cost.** A round is linear in the structure, apart from sorting, and there are at most as many as vertices.

use super::dijkstra::Standing;
use super::exploration::reaches_floor;
use super::{Budget, Exploration};
use crate::hypergraph::{Deriver, EdgeId, Exhausted, Label, Proof, Structure, VertexId};
use crate::measure::{Depth, Natural, TreeSize};

/// One proof for each pair of depth and tree size that no admissible proof beats in both, by rising depth.
/// There are none if `goal` has no proof. A sentence may label two vertices of such a proof.
///
/// The structure is asked for as in [`optimal_proof_on_demand`](super::optimal_proof_on_demand).
pub fn pareto_front<L: Label, R: Clone>(
    deriver: &mut dyn Deriver<L, R>,
    goal: &L,
    budget: &Budget,
) -> Result<Vec<Proof<L, R>>, Exhausted> {
    let mut explored = Exploration::new(deriver, |label, is_axiom, steps| {
        reaches_floor(&Depth, label, is_axiom, steps) && reaches_floor(&TreeSize, label, is_axiom, steps)
    });
    let goal = explored.add_root(goal);
    loop {
        explored.grow(2, budget)?;
        let structure = explored.structure();
        let points = improvements(structure, |vertex| explored.standing(vertex) == Standing::Open, budget)?;
        let front = || (0..points.len()).filter(|&point| points[point].vertex == goal);
        if front().all(|point| !points[point].is_guess) {
            let step = |point: usize| {
                let (label, rule, _) = structure.step(points[point].vertex, points[point].edge);
                (label, rule, points[point].premises.clone())
            };
            return Ok(front().map(|point| Proof::from_sink(point, step)).collect());
        }
    }
}

/// A proof that has a smaller tree than any shallower one of the same vertex.
struct Point {
    vertex: VertexId,
    tree_size: Natural,
    /// Whether it rests on a vertex whose steps are not listed yet.
    is_guess: bool,
    edge: Option<EdgeId>,
    /// Indices of earlier points.
    premises: Vec<usize>,
}

impl Point {
    fn leaf(vertex: VertexId) -> Self {
        Self { vertex, tree_size: 1u8.into(), is_guess: false, edge: None, premises: Vec::new() }
    }

    /// The best that a step with a premise could be.
    fn guess(vertex: VertexId) -> Self {
        Self { tree_size: 2u8.into(), is_guess: true, ..Self::leaf(vertex) }
    }
}

/// The points of all vertices, by rising depth.
fn improvements<L: Label, R>(
    structure: &Structure<L, R>,
    is_open: impl Fn(VertexId) -> bool,
    budget: &Budget,
) -> Result<Vec<Point>, Exhausted> {
    let mut rounds = Rounds { structure, points: Vec::new(), latest: vec![None; structure.vertices().len()] };
    let (axioms, others): (Vec<_>, Vec<_>) = structure.vertices().partition(|&vertex| structure.is_axiom(vertex));
    let mut edges = rounds.accept(axioms.into_iter().map(Point::leaf).collect());

    // Guesses and steps without premises have depth 1, as steps from the axioms do.
    let mut candidates: Vec<Point> = others.into_iter().filter(|&vertex| is_open(vertex)).map(Point::guess).collect();
    edges.extend(structure.edges().filter(|&edge| structure.edge(edge).premises.is_empty()));
    loop {
        budget.check(8 * rounds.points.len())?;
        edges.sort_unstable();
        edges.dedup();
        candidates.extend(edges.iter().filter_map(|&edge| rounds.improvement_by(edge)));
        if candidates.is_empty() {
            return Ok(rounds.points);
        }
        edges = rounds.accept(std::mem::take(&mut candidates));
    }
}

struct Rounds<'a, L, R> {
    structure: &'a Structure<L, R>,
    points: Vec<Point>,
    /// For each vertex, the index of its latest point.
    latest: Vec<Option<usize>>,
}

impl<L: Label, R> Rounds<'_, L, R> {
    /// Keeps the best candidate of each vertex, and gives the edges that have one of those among their premises.
    fn accept(&mut self, mut candidates: Vec<Point>) -> Vec<EdgeId> {
        candidates.sort_by(|a, b| (a.vertex, &a.tree_size, a.is_guess).cmp(&(b.vertex, &b.tree_size, b.is_guess)));
        candidates.dedup_by_key(|point| point.vertex);
        let mut edges = Vec::new();
        for point in candidates {
            edges.extend(self.structure.outgoing(point.vertex));
            self.latest[point.vertex.index()] = Some(self.points.len());
            self.points.push(point);
        }
        edges
    }

    fn improvement_by(&self, id: EdgeId) -> Option<Point> {
        let edge = self.structure.edge(id);
        let mut point = Point { edge: Some(id), ..Point::leaf(edge.conclusion) };
        for premise in edge.premises {
            let latest = self.latest[premise.index()]?;
            point.tree_size += &self.points[latest].tree_size;
            point.is_guess |= self.points[latest].is_guess;
            point.premises.push(latest);
        }
        let best = self.latest[edge.conclusion.index()];
        best.is_none_or(|best| point.tree_size < self.points[best].tree_size).then_some(point)
    }
}
