use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::dijkstra::Standing;
use super::landmarks::{Heights, Part, landmarks};
use super::{Budget, Exploration, Outcome};
use crate::hypergraph::{Deriver, EdgeId, Exhausted, Label, Proof, VertexId};

/// A proof with the fewest vertices, given any admissible proof to start from. This is NP-hard.
///
/// It asks whether there is a proof of size k, for k rising from a lower bound, by branching on landmarks.
/// Vertices whose steps are not yet listed count as leaves, and more of the structure is asked for only when a
/// proof within k rests on one. `report` is told the best proof and the lower bound whenever either improves.
pub fn least_size<L: Label, R: Clone>(
    deriver: &mut dyn Deriver<L, R>,
    start: &Proof<L, R>,
    budget: &Budget,
    report: &mut dyn FnMut(&Proof<L, R>, usize),
) -> Outcome<L, R, usize> {
    let mut explored =
        Exploration::new(deriver, |_, is_axiom, steps| is_axiom || steps.iter().any(|(_, p)| p.is_empty()));
    let goal = explored.add_root(start.conclusion());
    let mut search = Search { explored, goal, best: start.collapse(), lower_bound: 1, budget, report };
    match search.run() {
        Ok(()) => Outcome::Optimal(search.best),
        Err(cause) => Outcome::Cut { best: Some(search.best), lower_bound: search.lower_bound, cause },
    }
}

struct Search<'a, 'b, L, R> {
    explored: Exploration<'a, L, R>,
    goal: VertexId,
    best: Proof<L, R>,
    lower_bound: usize,
    budget: &'b Budget,
    report: &'b mut dyn FnMut(&Proof<L, R>, usize),
}

/// The proofs in `part` that have every vertex of `chosen` and none of `barred`.
struct Case {
    part: Rc<Part>,
    chosen: Vec<VertexId>,
    barred: FxHashSet<VertexId>,
}

enum Verdict {
    Found,
    RestsOnOpenVertex,
    /// There is none within the bound, nor any below this size.
    AtLeast(usize),
}

impl<L: Label, R: Clone> Search<'_, '_, L, R> {
    fn run(&mut self) -> Result<(), Exhausted> {
        let mut part = self.known_part();
        while self.lower_bound < self.best.size() {
            match self.decide(&part)? {
                Verdict::Found => {}
                Verdict::RestsOnOpenVertex => {
                    self.explored.grow(2, self.budget)?;
                    part = self.known_part();
                }
                Verdict::AtLeast(size) => {
                    self.lower_bound = size.min(self.best.size());
                    (self.report)(&self.best, self.lower_bound);
                }
            }
        }
        Ok(())
    }

    fn known_part(&self) -> Rc<Part> {
        let structure = self.explored.structure();
        let mut part = Part::default();
        part.add_vertex(self.goal);
        for vertex in structure.vertices() {
            if self.explored.standing(vertex) == Standing::Open
                || structure.is_axiom(vertex)
                || self.tautology(vertex).is_some()
            {
                part.add_axiom(vertex);
                continue;
            }
            for &edge in structure.incoming(vertex) {
                part.add_step(edge, structure.edge(edge).premises.iter().copied(), vertex);
            }
        }
        Rc::new(part)
    }

    fn tautology(&self, vertex: VertexId) -> Option<EdgeId> {
        let structure = self.explored.structure();
        structure.incoming(vertex).iter().copied().find(|&edge| structure.edge(edge).premises.is_empty())
    }

    /// Looks for a proof whose size is the lower bound.
    fn decide(&mut self, whole: &Rc<Part>) -> Result<Verdict, Exhausted> {
        let target = self.lower_bound;
        let mut cases = vec![Case { part: whole.clone(), chosen: Vec::new(), barred: FxHashSet::default() }];
        let mut is_root = true;
        while let Some(Case { part, mut chosen, barred }) = cases.pop() {
            let part = part.without(part.vertices().take(1), |vertex| barred.contains(part.label(vertex)));
            let Some(found) = chosen.iter().map(|vertex| part.find(vertex)).collect::<Option<Vec<_>>>() else {
                continue;
            };
            let mut is_paid = vec![false; part.vertices().len()];
            if is_paid.is_empty() {
                continue;
            }
            found.iter().for_each(|vertex| is_paid[vertex.index()] = true);
            let limit = if is_root { self.best.size() } else { target.saturating_sub(chosen.len()) };
            let (mut landmarks, heights) = landmarks(&part, &mut is_paid, limit, self.budget)?;
            let bound = chosen.len() + landmarks.len();
            if std::mem::take(&mut is_root) && bound > target {
                return Ok(Verdict::AtLeast(bound));
            }
            if bound > target {
                continue;
            }
            if let Some(verdict) = self.try_proof(&part, &heights) {
                return Ok(verdict);
            }

            // The vertices that are still unpaid lie in no landmark, so each comes on top of the bound.
            let is_too_high = |vertex: &VertexId| heights.height[vertex.index()] as usize > target - bound;
            let mut barred: FxHashSet<VertexId> = part.vertices().filter(is_too_high).map(|v| *part.label(v)).collect();
            chosen
                .extend(landmarks.extract_if(.., |landmark| landmark.len() == 1).map(|single| *part.label(single[0])));
            let smallest = landmarks.into_iter().min_by_key(Vec::len).unwrap_or_default();
            let part = Rc::new(part);
            for &vertex in smallest.iter().map(|&vertex| part.label(vertex)) {
                cases.push(Case {
                    part: part.clone(),
                    chosen: [&chosen[..], &[vertex]].concat(),
                    barred: barred.clone(),
                });
                barred.insert(vertex);
            }
        }
        Ok(Verdict::AtLeast(target + 1))
    }

    /// The paid vertices hold a proof, which is often a small one.
    fn try_proof(&mut self, part: &Part, heights: &Heights) -> Option<Verdict> {
        let structure = self.explored.structure();
        let mut is_guess = false;
        let proof = Proof::from_sink(self.goal, |vertex| {
            is_guess |= self.explored.standing(vertex) == Standing::Open;
            let edge =
                part.find(&vertex).and_then(|own| heights.last_step[own.index()]).map(|edge| *part.edge(edge).rule);
            structure.step(vertex, edge.or_else(|| self.tautology(vertex).filter(|_| !structure.is_axiom(vertex))))
        });
        let is_within = proof.size() <= self.lower_bound;
        if is_guess {
            return is_within.then_some(Verdict::RestsOnOpenVertex);
        }
        if proof.size() < self.best.size() {
            self.best = proof;
            (self.report)(&self.best, self.lower_bound);
        }
        is_within.then_some(Verdict::Found)
    }
}
