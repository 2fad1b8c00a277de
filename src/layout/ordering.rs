//! The order of the slots in each row, with few crossings.
//!
//! It starts depth first, so that premises stay in their order. Then it sweeps down and up, sorts each row by the mean
//! position of each slot's neighbours in the row before, and keeps the best order that it has seen.

use super::placement::{Neighbour, Slot};
use super::sorting::sort_by;

const SWEEPS: usize = 12;

/// The slots of each row, from left to right.
pub fn order(slots: &[Slot]) -> Vec<Vec<usize>> {
    let mut order = Order::depth_first(slots);
    let mut best = order.rows.clone();
    let mut fewest = order.crossings();
    for sweep in 0..SWEEPS {
        if fewest == 0 {
            break;
        }
        let is_downward = sweep % 2 == 0;
        let swaps_ties = sweep % 4 >= 2;
        for step in 0..order.rows.len() {
            let row = if is_downward { order.rows.len() - 1 - step } else { step };
            order.sort_row(row, is_downward, swaps_ties);
        }
        let crossings = order.crossings();
        if crossings < fewest {
            fewest = crossings;
            best.clone_from(&order.rows);
        }
    }
    best
}

struct Order<'a> {
    slots: &'a [Slot],
    rows: Vec<Vec<usize>>,
    /// Of each slot in its row.
    positions: Vec<usize>,
}

impl<'a> Order<'a> {
    fn depth_first(slots: &'a [Slot]) -> Self {
        let mut rows = vec![Vec::new(); slots.iter().map(|slot| slot.row + 1).max().unwrap_or(0)];
        let mut positions = vec![None; slots.len()];
        let mut pending: Vec<usize> = (0..slots.len()).rev().filter(|&slot| slots[slot].below.is_empty()).collect();
        while let Some(slot) = pending.pop() {
            if positions[slot].is_none() {
                let row = &mut rows[slots[slot].row];
                positions[slot] = Some(row.len());
                row.push(slot);
                pending.extend(slots[slot].above.iter().rev().map(|upper| upper.slot));
            }
        }
        Self { slots, rows, positions: positions.into_iter().map(Option::unwrap_or_default).collect() }
    }

    /// Slots without neighbours on the side that is looked at keep their places.
    fn sort_row(&mut self, row: usize, by_upper: bool, swaps_ties: bool) {
        let slots = self.slots;
        let neighbours = |slot: usize| if by_upper { &slots[slot].above } else { &slots[slot].below };
        let mut movable = self.rows[row].clone();
        movable.retain(|&slot| !neighbours(slot).is_empty());
        let places: Vec<usize> = movable.iter().map(|&slot| self.positions[slot]).collect();
        let mut by_centre: Vec<(f64, usize)> =
            movable.into_iter().map(|slot| (self.centre(neighbours(slot)), slot)).collect();
        if swaps_ties {
            by_centre.reverse();
        }
        sort_by(&mut by_centre, |(first, _), (second, _)| first.total_cmp(second));
        for (place, (_, slot)) in places.into_iter().zip(by_centre) {
            self.rows[row][place] = slot;
            self.positions[slot] = place;
        }
    }

    fn centre(&self, neighbours: &[Neighbour]) -> f64 {
        let sum: usize = neighbours.iter().map(|neighbour| self.positions[neighbour.slot]).sum();
        sum as f64 / neighbours.len() as f64
    }

    /// An arc crosses each that starts further left in its row, and ends further right in the one above.
    fn crossings(&self) -> usize {
        let mut count = 0;
        for row in &self.rows {
            let mut sorted_ends: Vec<usize> = Vec::new();
            for &slot in row {
                let ends = || self.slots[slot].above.iter().map(|upper| self.positions[upper.slot]);
                for end in ends() {
                    count += sorted_ends.len() - sorted_ends.partition_point(|&earlier| earlier <= end);
                }
                for end in ends() {
                    sorted_ends.insert(sorted_ends.partition_point(|&earlier| earlier <= end), end);
                }
            }
        }
        count
    }
}
