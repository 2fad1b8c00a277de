//! Lower bounds on size, by Helmert and Domshlak's landmark cuts.
//!
//! A *landmark* is a set of vertices of which every proof has one. Disjoint landmarks add up to a lower bound,
//! and any one of them is a complete case distinction.

use std::collections::VecDeque;

use super::Budget;
use crate::hypergraph::{EdgeId, Exhausted, Structure, VertexId};

/// A structure in which each vertex is labeled by its place in a larger one, and each edge by its own.
/// Its vertex 0 is the goal.
pub type Part = Structure<VertexId, EdgeId>;

/// For each vertex, the most unpaid vertices on a path of its best proof by that count.
pub struct Heights {
    pub height: Vec<u32>,
    pub last_step: Vec<Option<EdgeId>>,
    /// For each edge whose premises all have proofs, its highest premise.
    highest: Vec<Option<VertexId>>,
}

/// Algorithm 1 for weights of 0 and 1, where a double-ended queue does for a heap.
pub fn heights(part: &Part, is_paid: &[bool]) -> Heights {
    let count = part.vertices().len();
    let mut found = Heights {
        height: vec![u32::MAX; count],
        last_step: vec![None; count],
        highest: vec![None; part.edges().len()],
    };
    let mut waiting: Vec<u32> = part.edges().map(|edge| part.edge(edge).premises.len() as u32).collect();
    let mut queue = VecDeque::new();
    let reach = |found: &mut Heights, queue: &mut VecDeque<_>, vertex: VertexId, below: u32, edge| {
        if found.height[vertex.index()] == u32::MAX {
            found.height[vertex.index()] = below + u32::from(!is_paid[vertex.index()]);
            found.last_step[vertex.index()] = edge;
            if is_paid[vertex.index()] { queue.push_front(vertex) } else { queue.push_back(vertex) }
        }
    };
    part.vertices()
        .filter(|&vertex| part.is_axiom(vertex))
        .for_each(|vertex| reach(&mut found, &mut queue, vertex, 0, None));
    while let Some(vertex) = queue.pop_front() {
        for &edge in part.outgoing(vertex) {
            waiting[edge.index()] -= 1;
            if waiting[edge.index()] == 0 {
                found.highest[edge.index()] = Some(vertex);
                let below = found.height[vertex.index()];
                reach(&mut found, &mut queue, part.edge(edge).conclusion, below, Some(edge));
            }
        }
    }
    found
}

/// Disjoint landmarks of unpaid vertices, up to one more than `limit`. Their vertices are then marked as paid.
/// With them come the heights that remain, which are 0 at the goal unless the limit was passed.
pub fn landmarks(
    part: &Part,
    is_paid: &mut [bool],
    limit: usize,
    budget: &Budget,
) -> Result<(Vec<Vec<VertexId>>, Heights), Exhausted> {
    let mut found: Vec<Vec<VertexId>> =
        forced(part).filter(|v| !is_paid[v.index()]).map(|vertex| vec![vertex]).collect();
    found.iter().flatten().for_each(|vertex| is_paid[vertex.index()] = true);
    loop {
        budget.check_time()?;
        let heights = heights(part, is_paid);
        if heights.height[0] == 0 || found.len() > limit {
            return Ok((found, heights));
        }
        let landmark = cut(part, is_paid, &heights);
        landmark.iter().for_each(|vertex| is_paid[vertex.index()] = true);
        found.push(landmark);
    }
}

/// The goal, and what is a premise of every step into a forced vertex. Finding these in one pass, rather than
/// by a cut each, keeps long proofs without choices linear.
fn forced(part: &Part) -> impl Iterator<Item = VertexId> {
    let mut is_forced = vec![false; part.vertices().len()];
    let mut pending: Vec<VertexId> = part.vertices().take(1).collect();
    while let Some(vertex) = pending.pop() {
        if !std::mem::replace(&mut is_forced[vertex.index()], true)
            && !part.is_axiom(vertex)
            && let Some((&first, others)) = part.incoming(vertex).split_first()
        {
            let is_common = |premise: &&VertexId| others.iter().all(|&edge| part.edge(edge).premises.contains(premise));
            pending.extend(part.edge(first).premises.iter().filter(is_common));
        }
    }
    part.vertices().filter(move |vertex| is_forced[vertex.index()])
}

/// Going from each step to its highest premise alone, the unpaid vertices at which the paths from the leaves
/// first enter the zone from which the goal is free.
fn cut(part: &Part, is_paid: &[bool], heights: &Heights) -> Vec<VertexId> {
    let mut in_zone = vec![false; is_paid.len()];
    let mut pending: Vec<VertexId> = part.vertices().take(1).collect();
    while let Some(vertex) = pending.pop() {
        if !std::mem::replace(&mut in_zone[vertex.index()], true) && is_paid[vertex.index()] {
            pending.extend(part.incoming(vertex).iter().filter_map(|edge| heights.highest[edge.index()]));
        }
    }
    let mut is_seen = vec![false; is_paid.len()];
    let mut landmark = Vec::new();
    pending.extend(part.vertices().filter(|&vertex| part.is_axiom(vertex)));
    while let Some(vertex) = pending.pop() {
        if std::mem::replace(&mut is_seen[vertex.index()], true) {
            continue;
        }
        if in_zone[vertex.index()] {
            landmark.push(vertex);
        } else {
            let onward = part.outgoing(vertex).iter().filter(|edge| heights.highest[edge.index()] == Some(vertex));
            pending.extend(onward.map(|&edge| part.edge(edge).conclusion));
        }
    }
    landmark
}
