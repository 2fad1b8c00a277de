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
        let mut ways = FxHashMap::from_iter([(goal, 0)]);
        for edge in chosen.iter().map(|&edge| structure.edge(edge)) {
            *ways.entry(edge.conclusion).or_default() += 1;
            edge.premises.iter().for_each(|&premise| _ = ways.entry(premise).or_default());
        }
        let others =
            ways.iter().flat_map(|(&vertex, &count)| structure.incoming(vertex).iter().zip(std::iter::repeat(count)));
        let additions = others.filter(|(edge, _)| !chosen.contains(*edge)).filter_map(|(&edge, count)| {
            let added = with_proofs(structure, &best, edge, |vertex| ways.contains_key(&vertex), cap - chosen.len())?;
            Some(((added.len() + 2 * count, edge.index()), added))
        });
        let Some((_, added)) = additions.min_by_key(|(cost, _)| *cost) else { return chosen };
        chosen.extend(added);
    }
}

/// `edge` and the best proofs of its premises, down to what is there already. `None` if that exceeds `room`.
fn with_proofs<L: Label, R>(
    structure: &Structure<L, R>,
    best: &BestProofs<Natural>,
    edge: EdgeId,
    is_there: impl Fn(VertexId) -> bool,
    room: usize,
) -> Option<Edges> {
    let (mut added, mut next) = (Edges::from_iter([edge]), 0);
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
