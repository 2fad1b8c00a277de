use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::sync::Arc;

/// Operands whose order does not count, but which are shown in the order in which they were written.
#[derive(Clone, Debug)]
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

    /// Each operand with the next, and the last with the first.
    pub fn ring(&self) -> impl Iterator<Item = (T, T)> {
        self.iter().copied().zip(self.iter().copied().cycle().skip(1))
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
