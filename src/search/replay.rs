//! What the space-bounded procedures hold at each step of their successful run.

use std::cmp::Reverse;

use super::Procedure;
use crate::hypergraph::Proof;

/// A vertex of the run's proof that is in memory.
#[derive(Clone, Copy)]
pub(crate) struct Held {
    pub vertex: usize,
    /// A position in the same memory. Without one, it hangs from the root ε.
    pub parent: Option<usize>,
}

/// The last is the one that the step deals with.
pub(crate) type Memory = Vec<Held>;

/// The most premises of a step: the paper's p.
pub(crate) fn widest_step<L, R>(run: &Proof<L, R>) -> usize {
    run.vertices().iter().map(|vertex| vertex.premises.len()).max().unwrap_or(0).max(1)
}

/// How many sentences the procedure may have to hold.
pub(crate) fn capacity<L, R>(run: &Proof<(L, u64), R>, procedure: Procedure) -> u64 {
    let bound = run.conclusion().1;
    match procedure {
        Procedure::Branch => bound.saturating_add(1),
        Procedure::Pairs => ((widest_step(run) as f64 * (bound as f64).log2()) as u64).max(1),
    }
}

/// The memory at each step.
pub(crate) fn replay<L, R>(run: &Proof<(L, u64), R>, procedure: Procedure) -> Box<dyn Iterator<Item = Memory> + '_> {
    match procedure {
        Procedure::Branch => Box::new(branches(run)),
        Procedure::Pairs => Box::new(sets_of_pairs(run)),
    }
}

/// The path from the goal to each vertex, depth first.
fn branches<L, R>(run: &Proof<L, R>) -> impl Iterator<Item = Memory> {
    let mut pending = vec![Held { vertex: run.size() - 1, parent: None }];
    let mut branch = Memory::new();
    std::iter::from_fn(move || {
        let current = pending.pop()?;
        let position = current.parent.map_or(0, |parent| parent + 1);
        branch.truncate(position);
        branch.push(current);
        for &premise in run.vertices()[current.vertex].premises.iter().rev() {
            pending.push(Held { vertex: premise, parent: Some(position) });
        }
        Some(branch.clone())
    })
}

/// The set of pairs by falling bound. Each step replaces the last by its premises.
fn sets_of_pairs<L, R>(run: &Proof<(L, u64), R>) -> impl Iterator<Item = Memory> {
    let bound_of = |vertex: usize| run.vertices()[vertex].label.1;
    let width = widest_step(run);
    let mut set = vec![run.size() - 1];
    std::iter::from_fn(move || {
        let bounds: Vec<u64> = set.iter().map(|&vertex| bound_of(vertex)).collect();
        let memory = set.iter().zip(arrange(&bounds, width)).map(|(&vertex, parent)| Held { vertex, parent }).collect();
        let mut premises = run.vertices()[set.pop()?].premises.clone();
        premises.reverse();
        premises.sort_by_key(|&premise| Reverse(bound_of(premise)));
        // The new pairs are smaller than all others, so they cannot be in the set already.
        set.extend(premises);
        Some(memory)
    })
}

/// The parent of each of the falling `bounds` in a tree with S1 to S6, built afresh.
///
/// The bounds are cut into blocks of 2 to `width`, each of which hangs from the last of the block before and
/// sums to less than it. That gives S3, S4 and S6, and S5 follows, since the least of two or more is under half
/// their sum. Such cuts exist: the pairs left over from one step are at most `width` − 1, and each exceeds all
/// later pairs together, so from the end a lone pair can always join the group before it.
fn arrange(bounds: &[u64], width: usize) -> Vec<Option<usize>> {
    let count = bounds.len();
    // Where the block that starts at each position ends, if the rest can be cut from there.
    let mut ends: Vec<Option<usize>> = vec![None; count + 1];
    ends[count] = Some(count);
    for start in (0..count).rev() {
        let fits =
            |end: usize| start == 0 || end - start >= 2 && bounds[start..end].iter().sum::<u64>() < bounds[start - 1];
        ends[start] = (start + 1..=count.min(start + width)).rev().find(|&end| ends[end].is_some() && fits(end));
    }
    let mut parents = Vec::new();
    while parents.len() < count {
        let start = parents.len();
        parents.resize(ends[start].expect("a run's pairs can be arranged"), start.checked_sub(1));
    }
    parents
}
