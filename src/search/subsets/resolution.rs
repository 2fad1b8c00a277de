//! The justifications, smallest first (Kazakov and Skočovský, *Enumerating Justifications using Resolution*, IJCAR 2018).
//!
//! **Idea.** A *clause* says that a vertex follows from some others and some axioms. Each selects one of its vertices. A
//! clause that selects its conclusion is resolved with those that select that vertex as a premise. Clauses for the goal
//! without premises are then sets of axioms that entail it.
//!
//! **Invariant.** Clauses are taken up by rising number of axioms, and resolving never loses one. So a set for the goal
//! is minimal unless an earlier one lies within it.
//!
//! **Cost.** Exponential, as the number of justifications can be.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::rows::Rows;
use super::{Dependencies, Set, SetTrie};
use crate::hypergraph::Exhausted;
use crate::search::Budget;

/// A premise with at most this many inferences is resolved at once. The paper found that best.
const THRESHOLD: usize = 2;
/// No one threshold suits all goals, so a search that drags on starts again with a much higher one.
const SECOND_THRESHOLD: usize = 12;
const CLAUSES_BEFORE_RESTART: usize = 200_000;
/// Cyclic chains give a few axioms very many inferences. With so few axioms, trying sets of them is quicker then.
const FEW_AXIOMS: usize = 20;
const CLAUSES_FOR_FEW_AXIOMS: usize = 20_000;
/// Reading the clock takes as long as trying a clause.
const CLAUSES_BETWEEN_CHECKS: usize = 64;

/// A resolvent is built only when its turn comes, which for most is never.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Waiting {
    axiom_count: u32,
    premise_count: u32,
    /// Positions of clauses: the one that gives the selected vertex, if any, and the one that needs it.
    provider: Option<u32>,
    consumer: u32,
}

/// The clauses that concern one vertex.
#[derive(Default)]
struct Index {
    providers: Vec<u32>,
    consumers: Vec<u32>,
    /// What the clauses for this vertex need.
    needs: Option<SetTrie>,
}

/// What a clause *needs* is one sorted set: its premises, and then its axioms by numbers above those of all vertices.
pub(super) struct Resolution<'a> {
    dependencies: &'a Dependencies,
    /// Sorted. The first has the number that follows the last vertex's, and so on.
    axioms: Vec<u32>,
    threshold: usize,
    tried: usize,
    /// By clause.
    conclusions: Vec<u32>,
    needs: Rows,
    vertices: Vec<Index>,
    queue: BinaryHeap<Reverse<Waiting>>,
    found: SetTrie,
    /// What the clause that is being tried needs.
    current: Set,
    /// By vertex or axiom, the value of `tried` when a clause last needed it.
    last_needed: Vec<usize>,
}

impl<'a> Resolution<'a> {
    pub fn new(dependencies: &'a Dependencies) -> Self {
        let vertex_count = dependencies.vertex_count();
        let mut axioms: Vec<u32> = dependencies.axioms().collect();
        axioms.sort_unstable();
        axioms.dedup();
        let mut run = Self {
            dependencies,
            last_needed: vec![0; vertex_count + axioms.len()],
            axioms,
            threshold: THRESHOLD,
            tried: 0,
            conclusions: Vec::new(),
            needs: Rows::default(),
            vertices: (0..vertex_count).map(|_| Index::default()).collect(),
            queue: BinaryHeap::new(),
            found: SetTrie::default(),
            current: Set::new(),
        };
        for (position, inference) in (0..).zip(&dependencies.inferences) {
            let premises = dependencies.premises.row(position);
            run.current.clear();
            run.current.extend(premises);
            if let Some(axiom) = inference.axiom {
                run.current.push((vertex_count + run.axioms.partition_point(|&other| other < axiom)) as u32);
            }
            run.conclusions.push(inference.conclusion);
            run.needs.push(&run.current);
            run.queue.push(Reverse(Waiting {
                axiom_count: inference.axiom.is_some().into(),
                premise_count: premises.len() as u32,
                provider: None,
                consumer: position,
            }));
        }
        run
    }

    /// They come by rising size. It gives up with [`Exhausted::Steps`] where another search is better.
    pub fn next_justification(&mut self, budget: &Budget) -> Result<Option<Set>, Exhausted> {
        while let Some(Reverse(Waiting { provider, consumer, premise_count, .. })) = self.queue.pop() {
            if self.tried.is_multiple_of(CLAUSES_BETWEEN_CHECKS) {
                budget.check(self.weight())?;
            }
            self.tried += 1;
            if self.tried == CLAUSES_FOR_FEW_AXIOMS && self.axioms.len() <= FEW_AXIOMS {
                return Err(Exhausted::Steps);
            }
            if self.tried == CLAUSES_BEFORE_RESTART && self.threshold == THRESHOLD {
                // What was found makes its copies redundant, so nothing is listed twice.
                let found = std::mem::take(&mut self.found);
                *self = Self { found, threshold: SECOND_THRESHOLD, ..Self::new(self.dependencies) };
                continue;
            }
            let conclusion = self.conclusions[consumer as usize];
            self.resolve(provider, consumer);
            if self.is_redundant(conclusion) {
                continue;
            }
            if conclusion == self.dependencies.goal && premise_count == 0 {
                self.found.insert(&self.current);
                let axiom = |&number: &u32| self.axioms[number as usize - self.vertices.len()];
                return Ok(Some(self.current.iter().map(axiom).collect()));
            }
            self.take_up(conclusion, premise_count as usize);
        }
        Ok(None)
    }

    /// Roughly the words of memory that the clauses, their tries and the queue take.
    fn weight(&self) -> usize {
        2 * self.conclusions.len() + 2 * self.needs.item_count() + 2 * self.queue.len()
    }

    /// Makes the resolvent the current clause.
    fn resolve(&mut self, provider: Option<u32>, consumer: u32) {
        let resolved = provider.map(|position| self.conclusions[position as usize]);
        let provided = provider.map_or(&[][..], |position| self.needs.row(position));
        self.current.clear();
        for_each_of_union(self.needs.row(consumer), provided, |need| {
            if Some(need) != resolved {
                self.current.push(need);
                self.last_needed[need as usize] = self.tried;
            }
        });
    }

    /// Whether the current clause needs its own conclusion, or all that an earlier one needs.
    fn is_redundant(&self, conclusion: u32) -> bool {
        let is_needed = |number: u32| self.last_needed[number as usize] == self.tried;
        let earlier = &self.vertices[conclusion as usize].needs;
        is_needed(conclusion)
            || self.found.has_set_within(is_needed)
            || earlier.as_ref().is_some_and(|earlier| earlier.has_set_within(is_needed))
    }

    /// `None` for the conclusion.
    fn selected_premise(&self, conclusion: u32, premises: &[u32]) -> Option<u32> {
        let count = |&premise: &u32| self.dependencies.into.row(premise).len();
        let simplest = premises.iter().copied().min_by_key(count)?;
        (conclusion == self.dependencies.goal || count(&simplest) <= self.threshold).then_some(simplest)
    }

    /// Keeps the current clause, and queues its resolvents with the earlier ones.
    fn take_up(&mut self, conclusion: u32, premise_count: usize) {
        let own = self.conclusions.len() as u32;
        self.conclusions.push(conclusion);
        self.needs.push(&self.current);
        self.vertices[conclusion as usize].needs.get_or_insert_default().insert(&self.current);

        if let Some(premise) = self.selected_premise(conclusion, &self.current[..premise_count]) {
            self.vertices[premise as usize].consumers.push(own);
            for &provider in &self.vertices[premise as usize].providers {
                self.queue.push(Reverse(self.waiting(provider, own)));
            }
        } else {
            self.vertices[conclusion as usize].providers.push(own);
            for &consumer in &self.vertices[conclusion as usize].consumers {
                self.queue.push(Reverse(self.waiting(own, consumer)));
            }
        }
    }

    fn waiting(&self, provider: u32, consumer: u32) -> Waiting {
        let mut premise_count = 0;
        let mut axiom_count = 0;
        for_each_of_union(self.needs.row(provider), self.needs.row(consumer), |need| {
            if (need as usize) < self.vertices.len() {
                premise_count += 1;
            } else {
                axiom_count += 1;
            }
        });
        // The selected vertex is no premise of the resolvent.
        Waiting { axiom_count, premise_count: premise_count - 1, provider: Some(provider), consumer }
    }
}

/// Visits each element of two sorted sets once, in order.
fn for_each_of_union(mut first: &[u32], mut second: &[u32], mut visit: impl FnMut(u32)) {
    while let (Some(&left), Some(&right)) = (first.first(), second.first()) {
        visit(left.min(right));
        first = &first[usize::from(left <= right)..];
        second = &second[usize::from(right <= left)..];
    }
    for &element in first.iter().chain(second) {
        visit(element);
    }
}
