//! A stable sort that is compiled once. The standard one adds some kilobytes to the page for each use.

use std::cmp::Ordering;

pub fn sort_by<T: Clone>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    let unsorted = items.to_vec();
    let order = sorted_positions(items.len(), &|first, second| compare(&unsorted[first], &unsorted[second]));
    for (item, position) in items.iter_mut().zip(order) {
        item.clone_from(&unsorted[position]);
    }
}

pub fn sort_by_key<T: Clone, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    sort_by(items, |first, second| key(first).cmp(&key(second)));
}

#[inline(never)]
fn sorted_positions(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut positions: Vec<usize> = (0..count).collect();
    positions.sort_by(|&first, &second| compare(first, second));
    positions
}
