use super::dijkstra::Standing;
use super::exploration::reaches_floor;
use super::{Budget, Exploration};
use crate::hypergraph::{Deriver, EdgeId, Exhausted, Label, Proof, Structure, VertexId};
use crate::measure::{Depth, Natural, TreeSize};

/// One proof for each pair of depth and tree size that no admissible proof beats in both, by rising depth.
/// There are none if `goal` has no proof. A sentence may label two vertices of such a proof.
///
/// Round d finds each vertex's least tree size within depth d, looking only at edges from what round d − 1
/// improved. The structure is asked for as in [`optimal_proof_on_demand`](super::optimal_proof_on_demand).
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
    is_guess: bool,
    edge: Option<EdgeId>,
    premises: Vec<usize>,
}

fn improvements<L: Label, R>(
    structure: &Structure<L, R>,
    is_open: impl Fn(VertexId) -> bool,
    budget: &Budget,
) -> Result<Vec<Point>, Exhausted> {
    let given = |vertex, size: u8, is_guess| Point {
        vertex,
        tree_size: size.into(),
        is_guess,
        edge: None,
        premises: Vec::new(),
    };
    let mut points: Vec<Point> = Vec::new();
    let mut latest: Vec<Option<usize>> = vec![None; structure.vertices().len()];
    let mut round: Vec<Point> =
        structure.vertices().filter(|&v| structure.is_axiom(v)).map(|v| given(v, 1, false)).collect();
    for depth in 1.. {
        budget.check(8 * points.len())?;
        round.sort_by(|a, b| (a.vertex, &a.tree_size, a.is_guess).cmp(&(b.vertex, &b.tree_size, b.is_guess)));
        round.dedup_by_key(|point| point.vertex);
        let mut edges: Vec<EdgeId> = round.iter().flat_map(|point| structure.outgoing(point.vertex)).copied().collect();
        for point in round.drain(..) {
            latest[point.vertex.index()] = Some(points.len());
            points.push(point);
        }
        if depth == 1 {
            edges.extend(structure.edges().filter(|&edge| structure.edge(edge).premises.is_empty()));
            round.extend(
                structure.vertices().filter(|&v| is_open(v) && !structure.is_axiom(v)).map(|v| given(v, 2, true)),
            );
        }
        edges.sort_unstable();
        edges.dedup();
        for id in edges {
            let edge = structure.edge(id);
            let Some(premises) = edge.premises.iter().map(|p| latest[p.index()]).collect::<Option<Vec<_>>>() else {
                continue;
            };
            let tree_size = premises.iter().map(|&premise| &points[premise].tree_size).sum::<Natural>() + 1u8;
            if latest[edge.conclusion.index()].is_none_or(|best| tree_size < points[best].tree_size) {
                let is_guess = premises.iter().any(|&premise| points[premise].is_guess);
                round.push(Point { vertex: edge.conclusion, tree_size, is_guess, edge: Some(id), premises });
            }
        }
        if round.is_empty() {
            break;
        }
    }
    Ok(points)
}
