//! What the space-bounded procedures hold at each step of their successful run.

use super::Procedure;
use crate::hypergraph::{Label, Proof};

/// Vertices of the run's proof, each with its parent's position in this list. Those without one hang from the
/// root ε. The last is the one that the step deals with.
pub(crate) type Memory = Vec<(usize, Option<usize>)>;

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

pub(crate) fn replay<L: Label, R>(run: &Proof<(L, u64), R>, procedure: Procedure) -> impl Iterator<Item = Memory> {
    let (vertices, width) = (run.vertices(), widest_step(run));
    // For the branch, each vertex comes with its distance from the goal.
    let mut pending = vec![(run.size() - 1, 0)];
    let mut branch = Vec::new();
    std::iter::from_fn(move || {
        let (current, distance) = pending.pop()?;
        let memory = if procedure == Procedure::Branch {
            branch.truncate(distance);
            branch.push((current, distance.checked_sub(1)));
            branch.clone()
        } else {
            let set: Vec<usize> = pending.iter().map(|&(vertex, _)| vertex).chain([current]).collect();
            let bounds: Vec<u64> = set.iter().map(|&vertex| vertices[vertex].label.1).collect();
            set.into_iter().zip(arrange(&bounds, width)).collect()
        };
        pending.extend(vertices[current].premises.iter().rev().map(|&premise| (premise, distance + 1)));
        if procedure == Procedure::Pairs {
            // The new pairs are smaller than all others, so they cannot be in the set already.
            let old = pending.len() - vertices[current].premises.len();
            pending[old..].sort_by_key(|&(vertex, _)| std::cmp::Reverse(vertices[vertex].label.1));
        }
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
