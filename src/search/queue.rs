//! A priority queue for items of which many come in rising order.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

/// An item that is no less than the last in line joins the line, in constant time. Only the others go into the heap.
pub(super) struct Queue<T> {
    /// Sorted.
    line: VecDeque<T>,
    heap: BinaryHeap<Reverse<T>>,
}

impl<T: Ord> Queue<T> {
    pub fn with_capacity(capacity: usize) -> Self {
        Self { line: VecDeque::with_capacity(capacity), heap: BinaryHeap::new() }
    }

    pub fn push(&mut self, item: T) {
        match self.line.back() {
            Some(last) if item < *last => self.heap.push(Reverse(item)),
            _ => self.line.push_back(item),
        }
    }

    /// Takes out the least item.
    pub fn pop(&mut self) -> Option<T> {
        match (self.line.front(), self.heap.peek()) {
            (Some(first), Some(Reverse(least))) if first < least => self.line.pop_front(),
            (_, Some(_)) => self.heap.pop().map(|Reverse(least)| least),
            (_, None) => self.line.pop_front(),
        }
    }
}
