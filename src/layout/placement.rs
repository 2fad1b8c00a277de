//! Where each slot of an ordered row stands from left to right.

const GAP: f64 = 16.0;
const SWEEPS: usize = 40;

/// A box or a lane.
#[derive(Default)]
pub struct Slot {
    pub row: usize,
    pub width: f64,
    pub is_lane: bool,
    pub above: Vec<Neighbour>,
    pub below: Vec<Neighbour>,
}

/// The slot at the other end of an arc.
#[derive(Clone, Copy)]
pub struct Neighbour {
    pub slot: usize,
    pub is_spine: bool,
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
fn anchor(above: &[Neighbour], xs: &[f64]) -> Option<f64> {
    if let Some(spine) = above.iter().find(|upper| upper.is_spine) {
        return Some(xs[spine.slot]);
    }
    let least = above.iter().map(|upper| xs[upper.slot]).reduce(f64::min)?;
    let most = above.iter().map(|upper| xs[upper.slot]).reduce(f64::max)?;
    Some((least + most) / 2.0)
}

/// What a subtree takes up in one row.
#[derive(Clone, Copy)]
struct Span {
    left: f64,
    right: f64,
}

impl Span {
    fn shifted(self, by: f64) -> Self {
        Self { left: self.left + by, right: self.right + by }
    }
}

/// Reingold and Tilford: subtrees are pushed together until their outlines touch.
fn tidy_tree(slots: &[Slot], rows: &[Vec<usize>]) -> Vec<f64> {
    // At first each is relative to the slot below it.
    let mut xs = vec![0.0; slots.len()];
    // For each subtree, its span in each row, relative to its root.
    let mut outlines: Vec<Vec<Span>> = vec![Vec::new(); slots.len()];
    for &index in rows.iter().rev().flatten() {
        let slot = &slots[index];
        let mut joint: Vec<Span> = Vec::new();
        for upper in &slot.above {
            let outline = std::mem::take(&mut outlines[upper.slot]);
            let overlaps = joint.iter().zip(&outline).map(|(placed, new)| placed.right + GAP - new.left);
            let shift = overlaps.fold(0.0, f64::max);
            xs[upper.slot] = shift;
            for (row, span) in outline.into_iter().enumerate() {
                match joint.get_mut(row) {
                    Some(placed) => placed.right = span.right + shift,
                    None => joint.push(span.shifted(shift)),
                }
            }
        }
        let middle = anchor(&slot.above, &xs).unwrap_or(0.0);
        for upper in &slot.above {
            xs[upper.slot] -= middle;
        }
        outlines[index].push(Span { left: -slot.width / 2.0, right: slot.width / 2.0 });
        outlines[index].extend(joint.into_iter().map(|span| span.shifted(-middle)));
    }
    for &index in rows.iter().flatten() {
        for upper in &slots[index].above {
            xs[upper.slot] += xs[index];
        }
    }
    xs
}

/// Where a slot would like to stand, and how much that counts.
#[derive(Clone, Copy)]
struct Wish {
    x: f64,
    weight: f64,
}

/// Pulls each row towards its neighbours, over and over, and last sets each conclusion under its premises.
fn relax(slots: &[Slot], rows: &[Vec<usize>]) -> Vec<f64> {
    let mut xs = vec![0.0; slots.len()];
    for sweep in 0..SWEEPS {
        for step in 0..rows.len() {
            let row = &rows[if sweep % 2 == 0 { step } else { rows.len() - 1 - step }];
            let wishes: Vec<Wish> = row.iter().map(|&slot| pull(slots, &slots[slot], &xs)).collect();
            pack(slots, row, &wishes, &mut xs);
        }
    }
    for row in rows.iter().rev() {
        let wish = |&slot: &usize| match anchor(&slots[slot].above, &xs) {
            Some(x) if !slots[slot].is_lane => Wish { x, weight: 4.0 },
            Some(x) if slots[slots[slot].above[0].slot].is_lane => Wish { x, weight: 2.0 },
            _ => Wish { x: xs[slot], weight: 1.0 },
        };
        let wishes: Vec<Wish> = row.iter().map(wish).collect();
        pack(slots, row, &wishes, &mut xs);
    }
    xs
}

/// Towards the mean of the neighbours. Spines and lanes count more, since a bend in them shows more.
fn pull(slots: &[Slot], slot: &Slot, xs: &[f64]) -> Wish {
    let mut sum = 0.0;
    let mut total_weight: f64 = 0.0;
    for neighbour in slot.above.iter().chain(&slot.below) {
        let weight = match (neighbour.is_spine, slot.is_lane || slots[neighbour.slot].is_lane) {
            (true, true) => 6.0,
            (true, false) => 4.0,
            (false, _) => 1.0,
        };
        sum += weight * xs[neighbour.slot];
        total_weight += weight;
    }
    let weight = total_weight.max(0.01);
    Wish { x: sum / weight, weight }
}

/// Slots that touch, and so move as one.
struct Pool {
    /// From where they would stand if the whole row were pushed together at 0.
    shift: f64,
    weight: f64,
    count: usize,
}

/// Places a row, in order and without overlap, as near to the weighted `wishes` as can be: the least-squares
/// fit that pooling adjacent violators gives.
fn pack(slots: &[Slot], row: &[usize], wishes: &[Wish], xs: &mut [f64]) {
    let mut pools: Vec<Pool> = Vec::new();
    let mut edge = 0.0;
    for (&slot, wish) in row.iter().zip(wishes) {
        edge += slots[slot].width + GAP;
        xs[slot] = edge - slots[slot].width / 2.0;
        let mut pool = Pool { shift: wish.x - xs[slot], weight: wish.weight, count: 1 };
        while let Some(previous) = pools.pop_if(|previous| previous.shift > pool.shift) {
            let weight = previous.weight + pool.weight;
            let shift = (previous.shift * previous.weight + pool.shift * pool.weight) / weight;
            pool = Pool { shift, weight, count: previous.count + pool.count };
        }
        pools.push(pool);
    }
    let shifts = pools.into_iter().flat_map(|pool| std::iter::repeat_n(pool.shift, pool.count));
    for (&slot, shift) in row.iter().zip(shifts) {
        xs[slot] += shift;
    }
}
