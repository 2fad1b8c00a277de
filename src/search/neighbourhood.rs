//! The part of a structure around one proof that is worth drawing.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::dijkstra::{BestProofs, Standing, settle};
use crate::hypergraph::{EdgeId, Label, Structure, VertexId};
use crate::measure::{Natural, TreeSize};

type Edges = IndexSet<EdgeId, FxBuildHasher>;

/// At most `cap` edges: those of `start`, then the other ways to derive their conclusions and premises.
///
/// A step comes with proofs of its premises, so that none hangs in the air. The way that adds the fewest edges
/// goes first, and a vertex that has several ways already waits for the others.
pub(crate) fn neighbourhood<L: Label, R>(
    structure: &Structure<L, R>,
    start: impl IntoIterator<Item = EdgeId>,
    goal: VertexId,
    cap: usize,
) -> Edges {
    let best = settle(structure, &TreeSize, None, |_| Standing::Listed);
    let mut chosen: Edges = start.into_iter().take(cap).collect();
    loop {
        // For each vertex that is there, how many steps lead into it.
        let mut ways = FxHashMap::from_iter([(goal, 0)]);
        for edge in chosen.iter().map(|&edge| structure.edge(edge)) {
            *ways.entry(edge.conclusion).or_default() += 1;
            for &premise in edge.premises {
                ways.entry(premise).or_default();
            }
        }
        let mut additions = Vec::new();
        for (&vertex, &way_count) in &ways {
            for &edge in structure.incoming(vertex).iter().filter(|&edge| !chosen.contains(edge)) {
                let is_there = |vertex| ways.contains_key(&vertex);
                if let Some(edges) = with_proofs(structure, &best, edge, is_there, cap - chosen.len()) {
                    additions.push(Addition { cost: edges.len() + 2 * way_count, first: edge, edges });
                }
            }
        }
        match additions.into_iter().min_by_key(|addition| (addition.cost, addition.first)) {
            Some(cheapest) => chosen.extend(cheapest.edges),
            None => return chosen,
        }
    }
}

struct Addition {
    cost: usize,
    first: EdgeId,
    edges: Edges,
}

/// `edge` and the best proofs of its premises, down to what is there already. `None` if that exceeds `room`.
fn with_proofs<L: Label, R>(
    structure: &Structure<L, R>,
    best: &BestProofs<Natural>,
    edge: EdgeId,
    is_there: impl Fn(VertexId) -> bool,
    room: usize,
) -> Option<Edges> {
    let mut added = Edges::from_iter([edge]);
    let mut next = 0;
    while let Some(&edge) = added.get_index(next) {
        if added.len() > room {
            return None;
        }
        for &premise in structure.edge(edge).premises.iter().filter(|&&premise| !is_there(premise)) {
            best.rank(premise)?;
            added.extend(best.last_step(premise));
        }
        next += 1;
    }
    Some(added)
}
