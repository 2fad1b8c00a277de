use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::sync::Arc;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use serde::{Deserialize, Serialize};

/// Operands whose order does not count, but which are shown in the order in which they were written.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Operands<T>(
    /// As written, then sorted.
    Arc<[T]>,
);

impl<T: Copy + Ord> Operands<T> {
    pub fn new(written: impl IntoIterator<Item = T>) -> Self {
        let mut both: Vec<T> = written.into_iter().collect();
        let count = both.len();
        both.extend_from_within(..);
        both[count..].sort_unstable();
        Self(both.into())
    }

    pub fn contains(&self, operand: T) -> bool {
        self.sorted().binary_search(&operand).is_ok()
    }

    /// Whether `first` and `second` stand at two different positions.
    pub fn contains_pair(&self, first: T, second: T) -> bool {
        if first != second {
            return self.contains(first) && self.contains(second);
        }
        self.sorted().get(self.sorted().partition_point(|&operand| operand < first) + 1) == Some(&first)
    }

    /// The operands at every two positions, the earlier one first.
    pub fn pairs(&self) -> impl Iterator<Item = (T, T)> {
        self.iter().enumerate().flat_map(|(index, &first)| self[index + 1..].iter().map(move |&second| (first, second)))
    }

    /// Each of the [`pairs`](Self::pairs), and then the same the other way round.
    pub fn directions(&self) -> impl Iterator<Item = (T, T)> {
        self.pairs().flat_map(|(first, second)| [(first, second), (second, first)])
    }

    /// Each operand with the next, and the last with the first.
    pub fn ring(&self) -> impl Iterator<Item = (T, T)> {
        self.iter().copied().zip(self.iter().copied().cycle().skip(1))
    }

    /// Whether the arrows lead from each operand to all others, with no more arrows than operands.
    pub fn is_ring(&self, arrows: &[(T, T)]) -> bool {
        let position = |operand: T| self.iter().position(|&own| own == operand);
        let mut graph = DiGraph::<(), ()>::new();
        for _ in self.iter() {
            graph.add_node(());
        }
        for &(from, to) in arrows {
            let (Some(from), Some(to)) = (position(from), position(to)) else { return false };
            graph.add_edge(NodeIndex::new(from), NodeIndex::new(to), ());
        }
        let mut distinct = self.sorted().to_vec();
        distinct.dedup();
        (1..=self.len()).contains(&arrows.len())
            && kosaraju_scc(&graph).iter().any(|component| component.len() == distinct.len())
    }
}

impl<T> Operands<T> {
    fn sorted(&self) -> &[T] {
        &self.0[self.0.len() / 2..]
    }
}

impl<T> Deref for Operands<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0[..self.0.len() / 2]
    }
}

impl<T: PartialEq> PartialEq for Operands<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.sorted() == other.sorted()
    }
}

impl<T: Eq> Eq for Operands<T> {}

impl<T: Hash> Hash for Operands<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.sorted().hash(state);
    }
}
