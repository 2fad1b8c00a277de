//! Where each slot of an ordered row stands from left to right.

const GAP: f64 = 16.0;

/// A box or a lane.
#[derive(Default)]
pub struct Slot {
    pub row: usize,
    pub width: f64,
    pub is_lane: bool,
    /// The neighbours in the rows above and below, each with whether the arc is a spine.
    pub above: Vec<(usize, bool)>,
    pub below: Vec<(usize, bool)>,
}

/// The middle of each slot.
pub fn place(slots: &[Slot], rows: &[Vec<usize>]) -> Vec<f64> {
    if rows[0].len() == 1 && slots.iter().all(|slot| slot.below.len() <= 1) {
        tidy_tree(slots, rows)
    } else {
        relax(slots, rows)
    }
}

/// The point under a slot's upper neighbours: their spine, or else the middle of the outer two.
fn anchor(above: &[(usize, bool)], x: impl Fn(usize) -> f64) -> Option<f64> {
    let (least, most) =
        above.iter().map(|&(upper, _)| x(upper)).fold((f64::MAX, f64::MIN), |(l, m), x| (l.min(x), m.max(x)));
    above
        .iter()
        .find(|(_, is_spine)| *is_spine)
        .map(|&(spine, _)| x(spine))
        .or((least <= most).then_some((least + most) / 2.0))
}

/// Reingold and Tilford: subtrees are pushed together until their outlines touch.
fn tidy_tree(slots: &[Slot], rows: &[Vec<usize>]) -> Vec<f64> {
    let mut offsets = vec![0.0; slots.len()];
    // The left and right end of each row of a subtree, relative to its root.
    let mut outlines: Vec<Vec<(f64, f64)>> = vec![Vec::new(); slots.len()];
    for &slot in rows.iter().rev().flatten() {
        let mut joint: Vec<(f64, f64)> = Vec::new();
        for &(upper, _) in &slots[slot].above {
            let outline = std::mem::take(&mut outlines[upper]);
            let shift = joint.iter().zip(&outline).map(|(placed, new)| placed.1 + GAP - new.0).fold(0.0, f64::max);
            offsets[upper] = shift;
            for (row, (left, right)) in outline.into_iter().enumerate() {
                match joint.get_mut(row) {
                    Some(placed) => placed.1 = right + shift,
                    None => joint.push((left + shift, right + shift)),
                }
            }
        }
        let middle = anchor(&slots[slot].above, |upper| offsets[upper]).unwrap_or(0.0);
        slots[slot].above.iter().for_each(|&(upper, _)| offsets[upper] -= middle);
        let own = (-slots[slot].width / 2.0, slots[slot].width / 2.0);
        outlines[slot] =
            [own].into_iter().chain(joint.into_iter().map(|(left, right)| (left - middle, right - middle))).collect();
    }
    for &slot in rows.iter().flatten() {
        slots[slot].above.iter().for_each(|&(upper, _)| offsets[upper] += offsets[slot]);
    }
    offsets
}

/// Pulls each row towards its neighbours, over and over, and last sets each conclusion under its premises.
fn relax(slots: &[Slot], rows: &[Vec<usize>]) -> Vec<f64> {
    let mut xs = vec![0.0; slots.len()];
    let pull = |slot: &Slot, xs: &[f64]| {
        let weight = |&(other, is_spine): &(usize, bool)| {
            if is_spine && (slot.is_lane || slots[other].is_lane) {
                6.0
            } else if is_spine {
                4.0
            } else {
                1.0
            }
        };
        let neighbours = || slot.above.iter().chain(&slot.below);
        let total = neighbours().map(weight).sum::<f64>().max(0.01);
        (neighbours().map(|neighbour| weight(neighbour) * xs[neighbour.0]).sum::<f64>() / total, total)
    };
    for sweep in 0..40 {
        for step in 0..rows.len() {
            let row = &rows[if sweep % 2 == 0 { step } else { rows.len() - 1 - step }];
            let wishes: Vec<_> = row.iter().map(|&slot| pull(&slots[slot], &xs)).collect();
            pack(slots, row, &wishes, &mut xs);
        }
    }
    for row in rows.iter().rev() {
        let wish = |&slot: &usize| match anchor(&slots[slot].above, |upper| xs[upper]) {
            Some(x) if !slots[slot].is_lane => (x, 4.0),
            Some(x) if slots[slots[slot].above[0].0].is_lane => (x, 2.0),
            _ => (xs[slot], 1.0),
        };
        pack(slots, row, &row.iter().map(wish).collect::<Vec<_>>(), &mut xs);
    }
    xs
}

/// Places a row, in order and without overlap, as near to the weighted `wishes` as can be: the least-squares
/// fit that pooling adjacent violators gives.
fn pack(slots: &[Slot], row: &[usize], wishes: &[(f64, f64)], xs: &mut [f64]) {
    let mut edge = 0.0;
    let offsets = row.iter().map(|&slot| {
        edge += slots[slot].width + GAP;
        edge - slots[slot].width / 2.0
    });
    let offsets: Vec<f64> = offsets.collect();
    // Runs of slots that touch: their common shift, weight and number.
    let mut pools: Vec<(f64, f64, usize)> = Vec::new();
    for (&(wish, weight), offset) in wishes.iter().zip(&offsets) {
        let mut pool = (wish - offset, weight, 1);
        while let Some((shift, weight, count)) = pools.pop_if(|previous| previous.0 > pool.0) {
            pool = ((shift * weight + pool.0 * pool.1) / (weight + pool.1), weight + pool.1, count + pool.2);
        }
        pools.push(pool);
    }
    let shifts = pools.into_iter().flat_map(|(shift, _, count)| std::iter::repeat_n(shift, count));
    row.iter().zip(offsets).zip(shifts).for_each(|((&slot, offset), shift)| xs[slot] = offset + shift);
}
