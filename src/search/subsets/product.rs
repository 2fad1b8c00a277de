//! The justifications of a goal, from those of its independent factors.
//!
//! **Idea.** The factors share no axiom, so a justification is one choice from each. Resolution alone would go through
//! all partial choices before it gave the first whole one.
//!
//! **Invariant.** Each factor lists its own by rising size, so no choice is smaller than the one that it was reached from.
//!
//! **Cost.** For each justification, a step in each factor.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::resolution::Resolution;
use super::{Dependencies, Next, Set, repairs};
use crate::hypergraph::Exhausted;
use crate::search::Budget;

struct Factor<'a> {
    dependencies: &'a Dependencies,
    /// `None` once it has given up, and all have been found in another way.
    resolution: Option<Resolution<'a>>,
    found: Vec<Set>,
}

impl Factor<'_> {
    /// The size of its justification at this position, which is at most one past those that are found.
    fn size_at(&mut self, position: usize, budget: &Budget) -> Result<Option<usize>, Exhausted> {
        if position == self.found.len()
            && let Some(resolution) = &mut self.resolution
        {
            match resolution.next_justification(budget) {
                Err(Exhausted::Steps) => self.find_the_rest(budget)?,
                next => self.found.extend(next?),
            }
        }
        Ok(self.found.get(position).map(Vec::len))
    }

    /// The search for all repairs meets all justifications on its way.
    fn find_the_rest(&mut self, budget: &Budget) -> Result<(), Exhausted> {
        self.resolution = None;
        let mut rest = Vec::new();
        repairs(&mut [self.dependencies.without_granted(|_| false)], budget, &mut |_| Next::GoOn, &mut |set| {
            if !self.found.contains(set) {
                rest.push(set.clone());
            }
            Next::GoOn
        })?;
        rest.sort_by_key(Vec::len);
        self.found.extend(rest);
        Ok(())
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Choice {
    size: usize,
    /// By factor.
    positions: Vec<usize>,
    /// Earlier factors keep their positions from here on, so that each choice is reached once.
    first_open: usize,
}

/// Hands over each justification, by rising size.
pub(crate) fn justifications(
    dependencies: &Dependencies,
    budget: &Budget,
    take: &mut dyn FnMut(Set) -> Next,
) -> Result<(), Exhausted> {
    let parts = dependencies.factors();
    let mut factors = Vec::new();
    let mut size = 0;
    for part in &parts {
        let mut factor = Factor { dependencies: part, resolution: Some(Resolution::new(part)), found: Vec::new() };
        let Some(least) = factor.size_at(0, budget)? else { return Ok(()) };
        size += least;
        factors.push(factor);
    }
    let mut queue = BinaryHeap::from([Reverse(Choice { size, positions: vec![0; factors.len()], first_open: 0 })]);
    while let Some(Reverse(choice)) = queue.pop() {
        // A choice holds a position for each factor, and about three numbers besides.
        budget.check(queue.len() * (factors.len() + 3))?;
        let chosen = factors.iter().zip(&choice.positions).flat_map(|(factor, &position)| &factor.found[position]);
        if take(chosen.copied().collect()) == Next::Stop {
            break;
        }
        for (index, factor) in factors.iter_mut().enumerate().skip(choice.first_open) {
            let position = choice.positions[index];
            if let Some(next_size) = factor.size_at(position + 1, budget)? {
                let mut positions = choice.positions.clone();
                positions[index] += 1;
                let size = choice.size - factor.found[position].len() + next_size;
                queue.push(Reverse(Choice { size, positions, first_open: index }));
            }
        }
    }
    Ok(())
}
