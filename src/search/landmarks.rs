//! Lower bounds on size, by Helmert and Domshlak's landmark cuts.
//!
//! **Idea.** A *landmark* is a set of vertices of which every proof has one. Disjoint landmarks add up to a lower bound,
//! and any one of them is a complete case distinction. A vertex is *paid* once it has been counted, and then costs
//! nothing more. Each round finds a landmark of unpaid vertices and pays them all, until the goal has a proof for free.
//!
//! **Invariant.** A landmark has no vertex that was paid before it, so the landmarks are disjoint.
//!
//! **Cost.** Linear in the structure for each landmark.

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

const UNREACHED: u32 = u32::MAX;

/// Algorithm 1 for weights of 0 and 1, where a double-ended queue does for a heap.
pub fn heights(part: &Part, is_paid: &[bool]) -> Heights {
    let heights = Heights {
        height: vec![UNREACHED; part.vertices().len()],
        last_step: vec![None; part.vertices().len()],
        highest: vec![None; part.edges().len()],
    };
    let mut run = Run { heights, queue: VecDeque::new(), is_paid };
    let mut waiting: Vec<u32> = part.edges().map(|edge| part.edge(edge).premises.len() as u32).collect();
    for vertex in part.vertices().filter(|&vertex| part.is_axiom(vertex)) {
        run.reach(vertex, 0, None);
    }
    while let Some(vertex) = run.queue.pop_front() {
        for &edge in part.outgoing(vertex) {
            waiting[edge.index()] -= 1;
            if waiting[edge.index()] == 0 {
                run.heights.highest[edge.index()] = Some(vertex);
                run.reach(part.edge(edge).conclusion, run.heights.height[vertex.index()], Some(edge));
            }
        }
    }
    run.heights
}

struct Run<'a> {
    heights: Heights,
    queue: VecDeque<VertexId>,
    is_paid: &'a [bool],
}

impl Run<'_> {
    /// Vertices leave the queue by rising height, so the first way to one is the best.
    fn reach(&mut self, vertex: VertexId, height_of_premises: u32, step: Option<EdgeId>) {
        if self.heights.height[vertex.index()] != UNREACHED {
            return;
        }
        self.heights.last_step[vertex.index()] = step;
        if self.is_paid[vertex.index()] {
            self.heights.height[vertex.index()] = height_of_premises;
            self.queue.push_front(vertex);
        } else {
            self.heights.height[vertex.index()] = height_of_premises + 1;
            self.queue.push_back(vertex);
        }
    }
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
    for vertex in found.iter().flatten() {
        is_paid[vertex.index()] = true;
    }
    loop {
        budget.check_time()?;
        let heights = heights(part, is_paid);
        if heights.height[0] == 0 || found.len() > limit {
            return Ok((found, heights));
        }
        let landmark = cut(part, is_paid, &heights);
        for vertex in &landmark {
            is_paid[vertex.index()] = true;
        }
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

/// One landmark. Think of each step as an arrow from its highest premise alone. The *zone* has the vertices from which
/// arrows lead to the goal through paid vertices only. The landmark is where the paths from the leaves first enter it.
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
