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

use super::{Dependencies, Set, SetTrie};
use crate::hypergraph::Exhausted;
use crate::search::Budget;

/// A premise with at most this many inferences is resolved at once. The paper found that best.
const THRESHOLD: usize = 2;
/// A search that drags on starts again with another. This one did best on the hardest goals of the benchmark.
const SECOND_THRESHOLD: usize = 12;
const CLAUSES_BEFORE_RESTART: usize = 200_000;

struct Clause {
    conclusion: u32,
    premises: Set,
    axioms: Set,
}

/// A resolvent is built only when its turn comes, which for most is never.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Waiting {
    axiom_count: usize,
    premise_count: usize,
    /// Positions of clauses: the one that gives the selected vertex, if any, and the one that needs it.
    provider: Option<usize>,
    consumer: usize,
}

/// The clauses that concern one vertex.
#[derive(Default)]
struct Index {
    inference_count: usize,
    providers: Vec<usize>,
    consumers: Vec<usize>,
    /// What the clauses for this vertex need: premises, and then axioms by numbers above those of all vertices.
    needs: Option<SetTrie>,
}

pub(super) struct Resolution<'a> {
    dependencies: &'a Dependencies,
    threshold: usize,
    tried: usize,
    goal: u32,
    clauses: Vec<Clause>,
    vertices: Vec<Index>,
    queue: BinaryHeap<Reverse<Waiting>>,
    found: SetTrie,
    /// Roughly the words of memory that the clauses and their tries take.
    weight: usize,
}

impl<'a> Resolution<'a> {
    /// They come by rising size.
    pub fn next_justification(&mut self, budget: &Budget) -> Result<Option<Set>, Exhausted> {
        while let Some(Reverse(Waiting { provider, consumer, .. })) = self.queue.pop() {
            budget.check(self.weight + 3 * self.queue.len())?;
            self.tried += 1;
            if self.tried == CLAUSES_BEFORE_RESTART && self.threshold == THRESHOLD {
                // What was found makes its copies redundant, so nothing is listed twice.
                let found = std::mem::take(&mut self.found);
                *self = Self { found, threshold: SECOND_THRESHOLD, ..Self::new(self.dependencies) };
                continue;
            }
            let clause = self.resolvent(provider, consumer);
            if self.is_redundant(&clause) {
                continue;
            }
            if clause.conclusion == self.goal && clause.premises.is_empty() {
                self.found.insert(&clause.axioms);
                return Ok(Some(clause.axioms));
            }
            self.take_up(clause);
        }
        Ok(None)
    }

    pub fn new(dependencies: &'a Dependencies) -> Self {
        let mut run = Self {
            dependencies,
            threshold: THRESHOLD,
            tried: 0,
            goal: dependencies.goal,
            clauses: Vec::new(),
            vertices: (0..dependencies.vertex_count()).map(|_| Index::default()).collect(),
            queue: BinaryHeap::new(),
            found: SetTrie::default(),
            weight: 0,
        };
        for (position, inference) in dependencies.inferences.iter().enumerate() {
            let axioms = Vec::from_iter(inference.axiom);
            let axiom_count = axioms.len();
            let premises = dependencies.premises.row(position as u32).to_vec();
            let premise_count = premises.len();
            run.queue.push(Reverse(Waiting { axiom_count, premise_count, provider: None, consumer: position }));
            run.clauses.push(Clause { conclusion: inference.conclusion, premises, axioms });
            run.vertices[inference.conclusion as usize].inference_count += 1;
        }
        run
    }

    fn resolvent(&self, provider: Option<usize>, consumer: usize) -> Clause {
        let Clause { conclusion, premises, axioms } = &self.clauses[consumer];
        let Some(provider) = provider.map(|position| &self.clauses[position]) else {
            return Clause { conclusion: *conclusion, premises: premises.clone(), axioms: axioms.clone() };
        };
        let mut premises = union(premises, &provider.premises);
        premises.retain(|&premise| premise != provider.conclusion);
        Clause { conclusion: *conclusion, premises, axioms: union(axioms, &provider.axioms) }
    }

    fn needs(&self, clause: &Clause) -> Set {
        let above_vertices = clause.axioms.iter().map(|axiom| axiom + self.vertices.len() as u32);
        clause.premises.iter().copied().chain(above_vertices).collect()
    }

    fn is_redundant(&self, clause: &Clause) -> bool {
        let earlier = &self.vertices[clause.conclusion as usize].needs;
        clause.premises.contains(&clause.conclusion)
            || self.found.has_subset_of(&clause.axioms)
            || earlier.as_ref().is_some_and(|earlier| earlier.has_subset_of(&self.needs(clause)))
    }

    /// `None` for the conclusion.
    fn selected_premise(&self, clause: &Clause) -> Option<u32> {
        let count = |&premise: &u32| self.vertices[premise as usize].inference_count;
        let simplest = clause.premises.iter().copied().min_by_key(count)?;
        (clause.conclusion == self.goal || count(&simplest) <= self.threshold).then_some(simplest)
    }

    fn take_up(&mut self, clause: Clause) {
        let needs = self.needs(&clause);
        self.weight += 8 + 3 * needs.len();
        let own = self.clauses.len();
        let selected = self.selected_premise(&clause);
        let conclusion = clause.conclusion as usize;
        self.vertices[conclusion].needs.get_or_insert_default().insert(&needs);
        self.clauses.push(clause);

        let index = &mut self.vertices[selected.map_or(conclusion, |premise| premise as usize)];
        let pairs: Vec<(usize, usize)> = if selected.is_some() {
            index.consumers.push(own);
            index.providers.iter().map(|&provider| (provider, own)).collect()
        } else {
            index.providers.push(own);
            index.consumers.iter().map(|&consumer| (own, consumer)).collect()
        };
        for (provider, consumer) in pairs {
            let first = &self.clauses[provider];
            let second = &self.clauses[consumer];
            self.queue.push(Reverse(Waiting {
                axiom_count: size_of_union(&first.axioms, &second.axioms),
                premise_count: size_of_union(&first.premises, &second.premises) - 1,
                provider: Some(provider),
                consumer,
            }));
        }
    }
}

fn union(first: &[u32], second: &[u32]) -> Set {
    let mut all = [first, second].concat();
    all.sort_unstable();
    all.dedup();
    all
}

fn size_of_union(first: &[u32], second: &[u32]) -> usize {
    first.len() + second.iter().filter(|element| first.binary_search(element).is_err()).count()
}
