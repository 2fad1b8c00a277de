//! Algorithm 1 of the paper.
//!
//! **Idea.** As in Dijkstra's algorithm, take the vertex with the best proof so far out of a queue, and *settle* it.
//! Once all premises of a step are settled, the step offers its conclusion a proof.
//!
//! **Invariant.** The proof of a settled vertex is optimal. A step weighs at least as much as each of its premises, so
//! nothing that is still in the queue can lead to a better one.
//!
//! **Cost.** O(n log n) operations on values, for a structure of size n.

use super::queue::Queue;
use crate::hypergraph::{EdgeId, Label, Proof, Structure, VertexId};
use crate::measure::Measure;

/// An optimal proof of `goal` in `structure`, or `None` if it has no proof there.
///
/// This is Algorithm 1 with a heap for its queue, back-pointers in place of copied proofs, and a stop at the
/// goal. Among optimal proofs it prefers, as a heuristic, the smaller tree, and then the one it meets first.
pub fn optimal_proof<L: Label, R: Clone, M: Measure<L, R>>(
    structure: &Structure<L, R>,
    goal: &L,
    measure: &M,
) -> Option<Proof<L, R>> {
    let goal = structure.find(goal)?;
    settle(structure, measure, Some(goal), |_| Standing::Listed).proof(structure, goal)
}

/// What a run may assume about a vertex.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Standing {
    /// The structure holds every step into it that matters.
    Listed,
    /// Its steps are not listed yet, so it is guessed to have the best value that it could have.
    Open,
    /// No proof may use it.
    Barred,
}

/// How good a proof is. The fields compare in this order.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Rank<V> {
    pub value: V,
    /// Only breaks ties, so it may saturate.
    tree_size: u64,
    /// Whether the proof rests on an open vertex.
    pub is_guess: bool,
}

#[derive(Clone)]
struct Best<V> {
    rank: Rank<V>,
    /// `None` for a leaf.
    last_step: Option<EdgeId>,
}

/// The paper's 𝒫(v), for each vertex that has a proof so far.
pub(crate) struct BestProofs<V>(Vec<Option<Best<V>>>);

impl<V> BestProofs<V> {
    pub fn rank(&self, vertex: VertexId) -> Option<&Rank<V>> {
        self.0[vertex.index()].as_ref().map(|best| &best.rank)
    }

    pub fn last_step(&self, vertex: VertexId) -> Option<EdgeId> {
        self.0[vertex.index()].as_ref()?.last_step
    }

    pub fn proof<L: Label, R: Clone>(&self, structure: &Structure<L, R>, sink: VertexId) -> Option<Proof<L, R>> {
        self.rank(sink)?;
        Some(Proof::from_sink(sink, |vertex| structure.step(vertex, self.last_step(vertex))))
    }
}

/// Runs Algorithm 1 until `goal` leaves the queue, or to the end if there is none.
pub(crate) fn settle<L: Label, R, M: Measure<L, R>>(
    structure: &Structure<L, R>,
    measure: &M,
    goal: Option<VertexId>,
    standing: impl Fn(VertexId) -> Standing,
) -> BestProofs<M::Value> {
    settle_observed(structure, measure, goal, standing, &mut ())
}

pub(crate) fn settle_observed<L: Label, R, M: Measure<L, R>, O: Observer<M::Value>>(
    structure: &Structure<L, R>,
    measure: &M,
    goal: Option<VertexId>,
    standing: impl Fn(VertexId) -> Standing,
    observer: &mut O,
) -> BestProofs<M::Value> {
    let count = structure.vertices().len();
    let mut run = Run { best: BestProofs(vec![None; count]), queue: Queue::with_capacity(count), observer };
    let mut is_settled: Vec<bool> = structure.vertices().map(|vertex| standing(vertex) == Standing::Barred).collect();
    // Leaves come before guesses. For most measures that is a rising order, which is the cheapest for the queue.
    for vertex in structure.vertices().filter(|&vertex| structure.is_axiom(vertex) && !is_settled[vertex.index()]) {
        let value = measure.leaf(structure.label(vertex));
        run.offer(vertex, Rank { value, tree_size: 1, is_guess: false }, None);
    }
    for vertex in structure.vertices().filter(|&vertex| standing(vertex) == Standing::Open) {
        let value = measure.floor(structure.label(vertex));
        run.offer(vertex, Rank { value, tree_size: 2, is_guess: true }, None);
    }
    // The paper's counter k(e) counts up to the number of premises; this one counts down from it.
    let mut waiting: Vec<u32> = structure.edges().map(|edge| structure.edge(edge).premises.len() as u32).collect();
    for edge in structure.edges().filter(|edge| waiting[edge.index()] == 0) {
        if !is_settled[structure.edge(edge).conclusion.index()] {
            run.try_edge(structure, measure, edge);
        }
    }

    while let Some((_, vertex)) = run.queue.pop() {
        if std::mem::replace(&mut is_settled[vertex.index()], true) {
            continue;
        }
        run.observer.settled(vertex);
        if goal == Some(vertex) {
            break;
        }
        for &edge in structure.outgoing(vertex) {
            waiting[edge.index()] -= 1;
            run.observer.counted(edge);
            if waiting[edge.index()] > 0 {
                continue;
            }
            // A step cannot improve on a settled vertex, which also stands in for the paper's test for cycles.
            if is_settled[structure.edge(edge).conclusion.index()] {
                run.observer.passed_over(edge);
            } else {
                run.try_edge(structure, measure, edge);
            }
        }
    }
    run.best
}

/// Is told each event of a run. `()` ignores them all, and is compiled away.
pub(crate) trait Observer<V> {
    /// A proof of `vertex` that ends in `step`, or is a leaf, was compared with its best so far.
    fn offered(&mut self, _vertex: VertexId, _step: Option<EdgeId>, _value: &V, _is_better: bool) {}
    fn settled(&mut self, _vertex: VertexId) {}
    /// One more premise of `edge` is settled.
    fn counted(&mut self, _edge: EdgeId) {}
    /// All premises of `edge` are settled, but so is its conclusion.
    fn passed_over(&mut self, _edge: EdgeId) {}
}

impl<V> Observer<V> for () {}

struct Run<'a, V, O> {
    observer: &'a mut O,
    best: BestProofs<V>,
    queue: Queue<(Rank<V>, VertexId)>,
}

impl<V: Clone + Ord, O: Observer<V>> Run<'_, V, O> {
    fn try_edge<L: Label, R>(
        &mut self,
        structure: &Structure<L, R>,
        measure: &impl Measure<L, R, Value = V>,
        id: EdgeId,
    ) {
        let edge = structure.edge(id);
        let ranks = || edge.premises.iter().map(|&premise| self.best.rank(premise).expect("premises are settled"));
        let premises = edge.premises.iter().map(|&premise| structure.label(premise)).zip(ranks().map(|r| &r.value));
        let rank = Rank {
            value: measure.edge(edge.rule, structure.label(edge.conclusion), premises),
            tree_size: ranks().fold(1, |size, rank| rank.tree_size.saturating_add(size)),
            is_guess: ranks().any(|rank| rank.is_guess),
        };
        self.offer(edge.conclusion, rank, Some(id));
    }

    fn offer(&mut self, vertex: VertexId, rank: Rank<V>, last_step: Option<EdgeId>) {
        let is_better = self.best.rank(vertex).is_none_or(|best| rank < *best);
        self.observer.offered(vertex, last_step, &rank.value, is_better);
        if is_better {
            self.queue.push((rank.clone(), vertex));
            self.best.0[vertex.index()] = Some(Best { rank, last_step });
        }
    }
}
