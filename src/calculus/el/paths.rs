//! Every way to follow a chain of roles from one concept to another.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::reasoner::Reasoner;
use crate::hypergraph::Exhausted;
use crate::logic::{ConceptId, Role, Terms};
use crate::search::Budget;

/// What the paths have in common.
pub struct Route<'a> {
    pub start: ConceptId,
    /// Two or more.
    pub roles: &'a [Role],
    pub end: ConceptId,
    pub may_stop_at: &'a dyn Fn(ConceptId) -> bool,
}

impl Reasoner {
    /// Each list `D₀, …, Dₙ` from the start to the end in which `Dᵢ₋₁ ⊑ ∃rᵢ.Dᵢ` holds. A long chain can have very many.
    pub fn paths(&mut self, terms: &Terms, route: Route, budget: &Budget) -> Result<Vec<Vec<ConceptId>>, Exhausted> {
        let Route { start, roles, end, may_stop_at } = route;
        // Concepts from which the end is out of reach, each with how many roles had led there.
        let mut dead_ends = FxHashSet::default();
        let mut paths = Vec::new();
        let mut trail = vec![Stop::new(start, self.fillers(terms, start, roles[0], budget)?, 0)];
        while let Some(stop) = trail.last_mut() {
            let Some(next) = stop.try_next() else {
                let Stop { concept, found_before, .. } = *stop;
                trail.pop();
                if paths.len() == found_before {
                    dead_ends.insert((trail.len(), concept));
                }
                continue;
            };
            if !may_stop_at(next) {
                continue;
            }
            let position = trail.len();
            let onward = self.fillers(terms, next, roles[position], budget)?;
            if position + 1 < roles.len() {
                if !dead_ends.contains(&(position, next)) {
                    trail.push(Stop::new(next, onward, paths.len()));
                }
            } else if onward.binary_search(&end).is_ok() {
                paths.push(trail.iter().map(|stop| stop.concept).chain([next, end]).collect());
                if paths.len().is_multiple_of(4096) {
                    budget.check(3 * paths.len() * (roles.len() + 1))?;
                }
            }
        }
        Ok(paths)
    }
}

/// A concept on a path, in a depth-first search for all paths.
struct Stop {
    concept: ConceptId,
    /// Where the next role leads from here.
    fillers: Rc<[ConceptId]>,
    tried: usize,
    /// How many paths had been found when the search got here.
    found_before: usize,
}

impl Stop {
    fn new(concept: ConceptId, fillers: Rc<[ConceptId]>, found_before: usize) -> Self {
        Self { concept, fillers, tried: 0, found_before }
    }

    fn try_next(&mut self) -> Option<ConceptId> {
        self.tried += 1;
        self.fillers.get(self.tried - 1).copied()
    }
}
