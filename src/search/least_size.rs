//! A proof with the fewest vertices. Size is not recursive, so Algorithm 1 does not apply, and the problem is NP-hard.
//!
//! **Idea.** Ask whether there is a proof of k vertices, for k rising from a lower bound. A *landmark* is a set of
//! vertices of which every proof has one ([`landmarks`](super::landmarks)). Landmarks that share no vertex each cost
//! a vertex, so their number is a lower bound. If that leaves room for a proof of k, distinguish cases by a smallest
//! landmark: the proof has its first vertex; or it has the second and not the first; and so on.
//!
//! The structure is listed on demand. A vertex whose steps are not listed yet is *open*, and counts as a leaf, which
//! can only make proofs look smaller. More is listed only when a proof of k rests on an open vertex.
//!
//! **Invariant.** No proof has fewer vertices than `lower_bound`, and `best` is a proof. While k is being decided,
//! each proof of k vertices falls under one of the pending cases. The search ends when the two bounds meet.
//!
//! **Cost.** Exponential in k at worst. Each case takes a few passes over the structure for each of its landmarks.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::dijkstra::Standing;
use super::landmarks::{Heights, Part, landmarks};
use super::{Budget, Exploration, Outcome};
use crate::hypergraph::{Deriver, EdgeId, Exhausted, Label, Proof, Steps, VertexId};

/// A proof with the fewest vertices, given any admissible proof to start from. This is NP-hard.
///
/// `report` is told the best proof and the lower bound whenever either improves.
pub fn least_size<L: Label, R: Clone>(
    deriver: &mut dyn Deriver<L, R>,
    start: &Proof<L, R>,
    budget: &Budget,
    report: &mut dyn FnMut(&Proof<L, R>, usize),
) -> Outcome<L, R, usize> {
    // Nothing beats a proof of one vertex, so the other steps into such a sentence need not be listed.
    let has_proof_of_one_vertex =
        |_: &L, is_axiom: bool, steps: &Steps<L, R>| is_axiom || steps.iter().any(|(_, premises)| premises.is_empty());
    let mut explored = Exploration::new(deriver, has_proof_of_one_vertex);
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
    /// The k that is being decided.
    lower_bound: usize,
    budget: &'b Budget,
    report: &'b mut dyn FnMut(&Proof<L, R>, usize),
}

/// The proofs in `part` that have every vertex of `chosen` and none of `barred`. These two hold vertices of the
/// explored structure, which are the labels of `part`.
struct Case {
    part: Rc<Part>,
    chosen: Vec<VertexId>,
    barred: FxHashSet<VertexId>,
}

/// A case with what its landmarks say. The vertices of `landmarks` and `heights` are those of `part`.
struct Estimate {
    /// Without the barred vertices, and all that needs them.
    part: Part,
    chosen: Vec<VertexId>,
    landmarks: Vec<Vec<VertexId>>,
    /// For each vertex, how many a proof of it needs at least that are neither chosen nor in a landmark.
    heights: Heights,
}

/// Whether there is a proof of k vertices.
enum Verdict {
    Found,
    RestsOnOpenVertex,
    /// There is none, nor any below this size.
    AtLeast(usize),
}

impl<L: Label, R: Clone> Search<'_, '_, L, R> {
    fn run(&mut self) -> Result<(), Exhausted> {
        let mut part = self.known_part();
        while self.lower_bound < self.best.size() {
            match self.decide(&part)? {
                // It is `best` now, so the bounds have met.
                Verdict::Found => {}
                Verdict::RestsOnOpenVertex => {
                    // Doubling what is listed keeps the number of restarts logarithmic.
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

    /// What has been listed, with a leaf for each vertex that is open or has a proof of one vertex.
    fn known_part(&self) -> Rc<Part> {
        let structure = self.explored.structure();
        let mut part = Part::default();
        part.add_vertex(self.goal);
        for vertex in structure.vertices() {
            if self.is_open(vertex) || structure.is_axiom(vertex) || self.step_without_premises(vertex).is_some() {
                part.add_axiom(vertex);
                continue;
            }
            for &edge in structure.incoming(vertex) {
                part.add_step(edge, structure.edge(edge).premises.iter().copied(), vertex);
            }
        }
        Rc::new(part)
    }

    fn is_open(&self, vertex: VertexId) -> bool {
        self.explored.standing(vertex) == Standing::Open
    }

    fn step_without_premises(&self, vertex: VertexId) -> Option<EdgeId> {
        let structure = self.explored.structure();
        structure.incoming(vertex).iter().copied().find(|&edge| structure.edge(edge).premises.is_empty())
    }

    fn decide(&mut self, whole: &Rc<Part>) -> Result<Verdict, Exhausted> {
        let k = self.lower_bound;
        let mut cases = vec![Case { part: whole.clone(), chosen: Vec::new(), barred: FxHashSet::default() }];
        while let Some(case) = cases.pop() {
            // The first case is about all proofs, so its bound is worth finding in full: it may let k jump.
            let is_first = case.chosen.is_empty();
            let most_landmarks = if is_first { self.best.size() } else { k.saturating_sub(case.chosen.len()) };
            let Some(estimate) = case.estimate(most_landmarks, self.budget)? else { continue };
            if estimate.bound() > k {
                if is_first {
                    return Ok(Verdict::AtLeast(estimate.bound()));
                }
                continue;
            }
            if let Some(verdict) = self.try_proof(&estimate) {
                return Ok(verdict);
            }
            cases.extend(estimate.split(k));
        }
        Ok(Verdict::AtLeast(k + 1))
    }

    /// The chosen vertices and those of the landmarks hold a proof, which is often a small one. `None` if it is larger
    /// than k.
    fn try_proof(&mut self, Estimate { part, heights, .. }: &Estimate) -> Option<Verdict> {
        let structure = self.explored.structure();
        let mut rests_on_open_vertex = false;
        let proof = Proof::from_sink(self.goal, |vertex| {
            rests_on_open_vertex |= self.is_open(vertex);
            let own_step = part.find(&vertex).and_then(|own| heights.last_step[own.index()]);
            let edge = match own_step {
                Some(step) => Some(*part.edge(step).rule),
                None if structure.is_axiom(vertex) => None,
                None => self.step_without_premises(vertex),
            };
            structure.step(vertex, edge)
        });
        let is_within_k = proof.size() <= self.lower_bound;
        if rests_on_open_vertex {
            return is_within_k.then_some(Verdict::RestsOnOpenVertex);
        }
        if proof.size() < self.best.size() {
            self.best = proof;
            (self.report)(&self.best, self.lower_bound);
        }
        is_within_k.then_some(Verdict::Found)
    }
}

impl Case {
    /// `None` if the case has no proof at all. The search for landmarks stops at one more than `most_landmarks`.
    fn estimate(self, most_landmarks: usize, budget: &Budget) -> Result<Option<Estimate>, Exhausted> {
        // The goal is the first vertex of every part.
        let goal = self.part.vertices().take(1);
        let part = self.part.without(goal, |vertex| self.barred.contains(self.part.label(vertex)));
        if part.vertices().len() == 0 {
            return Ok(None);
        }
        // A vertex is paid for if the bound counts it already.
        let mut is_paid = vec![false; part.vertices().len()];
        for vertex in &self.chosen {
            let Some(own) = part.find(vertex) else { return Ok(None) };
            is_paid[own.index()] = true;
        }
        let (landmarks, heights) = landmarks(&part, &mut is_paid, most_landmarks, budget)?;
        Ok(Some(Estimate { part, chosen: self.chosen, landmarks, heights }))
    }
}

impl Estimate {
    /// No proof of this case is smaller.
    fn bound(&self) -> usize {
        self.chosen.len() + self.landmarks.len()
    }

    /// Narrower cases, under which all proofs of at most `k` vertices fall.
    fn split(self, k: usize) -> Vec<Case> {
        // What a vertex needs beyond the landmarks comes on top of the bound.
        let spare = k - self.bound();
        let mut barred = FxHashSet::default();
        for vertex in self.part.vertices() {
            if self.heights.height[vertex.index()] as usize > spare {
                barred.insert(*self.part.label(vertex));
            }
        }
        // A landmark of one vertex leaves no choice.
        let mut chosen = self.chosen;
        for landmark in &self.landmarks {
            if let [only] = landmark[..] {
                chosen.push(*self.part.label(only));
            }
        }
        let choices = self.landmarks.into_iter().filter(|landmark| landmark.len() > 1);
        // There is one: if each landmark had a single vertex, `try_proof` would have found a proof within k.
        let smallest = choices.min_by_key(Vec::len).unwrap_or_default();

        let part = Rc::new(self.part);
        let mut cases = Vec::new();
        for own in smallest {
            let vertex = *part.label(own);
            cases.push(Case { part: part.clone(), chosen: [&chosen[..], &[vertex]].concat(), barred: barred.clone() });
            barred.insert(vertex);
        }
        cases
    }
}
