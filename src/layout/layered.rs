//! Sugiyama's method: boxes in rows, with a lane through each row that a longer arc has to pass.
//!
//! Arcs only bend between rows, so none can run through a box. The arcs that leave one box share their lanes,
//! which draws a much-used lemma as one trunk with branches.

use petgraph::algo::toposort;
use petgraph::graph::DiGraph;

use super::geometry::{Point, Size};
use super::node::{Fold, Node};
use super::placement::{self, Slot};
use super::scene::MARGIN;

pub struct Arc {
    pub upper: usize,
    pub lower: usize,
    /// Whether the lower box should stand right under the upper one, rather than between all its arcs.
    pub is_spine: bool,
}

/// How much room rows have.
pub struct Spacing {
    /// For arcs to bend in.
    pub bend: f64,
    /// Above each box, where arcs run straight.
    pub stem: f64,
}

pub struct Arrangement {
    pub size: Size,
    /// For each arc, from the bottom of its upper box to the top of the stem of its lower one.
    pub routes: Vec<Vec<Point>>,
}

/// Places the nodes, each of which takes up at least its entry of `widths`. The arcs must have no cycle.
pub fn arrange(nodes: &mut [Node], widths: &[f64], arcs: &[Arc], spacing: &Spacing) -> Arrangement {
    let mut slots: Vec<Slot> = rows_of(nodes.len(), arcs)
        .into_iter()
        .zip(widths)
        .map(|(row, &width)| Slot { row, width, ..Slot::default() })
        .collect();
    let trunks = add_lanes(&mut slots, arcs);
    let rows = untangle(&slots);
    let xs = placement::place(&slots, &rows);

    let left = slots.iter().zip(&xs).map(|(slot, x)| x - slot.width / 2.0).fold(f64::INFINITY, f64::min) - MARGIN;
    let right = slots.iter().zip(&xs).map(|(slot, x)| x + slot.width / 2.0).fold(f64::NEG_INFINITY, f64::max) + MARGIN;
    let has_stem = |row: &Vec<usize>| {
        row.iter().any(|&slot| nodes.get(slot).is_some_and(|node| node.rule.is_some() || node.fold != Fold::Fixed))
    };
    let mut bands = vec![(0.0, 0.0); rows.len()];
    let mut y = MARGIN + if rows.last().is_some_and(has_stem) { spacing.stem } else { 0.0 };
    for (index, row) in rows.iter().enumerate().rev() {
        let height = row.iter().filter_map(|&slot| nodes.get(slot)).map(|node| node.height).fold(0.0, f64::max);
        bands[index] = (y, y + height);
        // Arcs that have far to go sideways get more room, or they would lie on top of each other.
        let reach = row.iter().flat_map(|&slot| slots[slot].below.iter().map(move |&(lower, _)| (slot, lower)));
        let reach = reach.map(|(upper, lower)| (xs[upper] - xs[lower]).abs()).fold(0.0, f64::max);
        y += height + (reach / 10.0).clamp(spacing.bend, 2.5 * spacing.bend) + spacing.stem;
    }
    for (index, node) in nodes.iter_mut().enumerate() {
        node.top = Point { x: xs[index] - left, y: bands[slots[index].row].0 };
    }

    let route = |arc: &Arc| {
        let (upper, lower) = (&nodes[arc.upper], &nodes[arc.lower]);
        let mut points = vec![Point { y: upper.top.y + upper.height, ..upper.top }];
        for (step, &slot) in
            trunks[arc.upper].iter().take_while(|&&slot| slots[slot].row > slots[arc.lower].row).enumerate()
        {
            let (x, (top, bottom)) = (xs[slot] - left, bands[slots[slot].row]);
            points.extend((step > 0).then_some(Point { x, y: top - spacing.stem }));
            points.push(Point { x, y: bottom });
        }
        points.push(Point { y: lower.top.y - spacing.stem, ..lower.top });
        points.dedup();
        points
    };
    Arrangement {
        size: Size { width: right - left, height: bands[0].1 + MARGIN },
        routes: arcs.iter().map(route).collect(),
    }
}

/// Each node stands as low as it can, in the row above the highest of those that it leads to.
fn rows_of(count: usize, arcs: &[Arc]) -> Vec<usize> {
    let mut graph = DiGraph::<(), ()>::with_capacity(count, arcs.len());
    (0..count).for_each(|_| _ = graph.add_node(()));
    graph.extend_with_edges(arcs.iter().map(|arc| (arc.lower as u32, arc.upper as u32)));
    let mut rows = vec![0; count];
    for lower in toposort(&graph, None).expect("the arcs have no cycle") {
        for upper in graph.neighbors(lower) {
            rows[upper.index()] = rows[upper.index()].max(rows[lower.index()] + 1);
        }
    }
    rows
}

/// Links the slots, and returns for each node its own slot followed by its lanes.
fn add_lanes(slots: &mut Vec<Slot>, arcs: &[Arc]) -> Vec<Vec<usize>> {
    let link = |slots: &mut Vec<Slot>, upper: usize, lower: usize, is_spine| {
        slots[upper].below.push((lower, is_spine));
        slots[lower].above.push((upper, is_spine));
    };
    let mut trunks: Vec<Vec<usize>> = (0..slots.len()).map(|node| vec![node]).collect();
    for arc in arcs {
        let (trunk, length) = (&mut trunks[arc.upper], slots[arc.upper].row - slots[arc.lower].row);
        while trunk.len() < length {
            let (end, lane) = (trunk[trunk.len() - 1], slots.len());
            slots.push(Slot { row: slots[end].row - 1, is_lane: true, ..Slot::default() });
            link(slots, end, lane, true);
            trunk.push(lane);
        }
        link(slots, trunk[length - 1], arc.lower, arc.is_spine);
    }
    trunks
}

/// Orders each row: depth first, so that premises stay in their order, then by barycentres while that helps.
fn untangle(slots: &[Slot]) -> Vec<Vec<usize>> {
    let mut rows = vec![Vec::new(); slots.iter().map(|slot| slot.row + 1).max().unwrap_or(0)];
    let mut is_placed = vec![false; slots.len()];
    let mut pending: Vec<usize> = (0..slots.len()).rev().filter(|&slot| slots[slot].below.is_empty()).collect();
    while let Some(slot) = pending.pop() {
        if !std::mem::replace(&mut is_placed[slot], true) {
            rows[slots[slot].row].push(slot);
            pending.extend(slots[slot].above.iter().rev().map(|&(upper, _)| upper));
        }
    }
    let mut positions = vec![0; slots.len()];
    let number =
        |row: &[usize], positions: &mut [usize]| row.iter().enumerate().for_each(|(at, &slot)| positions[slot] = at);
    rows.iter().for_each(|row| number(row, &mut positions));

    let mut best = (crossings(slots, &rows, &positions), rows.clone());
    for sweep in 0..12 {
        if best.0 == 0 {
            break;
        }
        let is_downward = sweep % 2 == 0;
        for step in 0..rows.len() {
            let index = if is_downward { rows.len() - 1 - step } else { step };
            let centre = |slot: usize| {
                let fixed = if is_downward { &slots[slot].above } else { &slots[slot].below };
                (!fixed.is_empty())
                    .then(|| fixed.iter().map(|&(other, _)| positions[other] as f64).sum::<f64>() / fixed.len() as f64)
            };
            // Slots without neighbours on the fixed side keep their places.
            let mut movable: Vec<(f64, usize)> =
                rows[index].iter().filter_map(|&slot| Some((centre(slot)?, slot))).collect();
            if sweep % 4 >= 2 {
                movable.reverse();
            }
            movable.sort_by(|a, b| a.0.total_cmp(&b.0));
            let places = rows[index].iter_mut().filter(|slot| centre(**slot).is_some());
            places.zip(movable).for_each(|(place, (_, slot))| *place = slot);
            number(&rows[index], &mut positions);
        }
        let count = crossings(slots, &rows, &positions);
        if count < best.0 {
            best = (count, rows.clone());
        }
    }
    best.1
}

fn crossings(slots: &[Slot], rows: &[Vec<usize>], positions: &[usize]) -> usize {
    let in_row = |row: &Vec<usize>| {
        let (mut ends, mut count): (Vec<usize>, usize) = (Vec::new(), 0);
        for &slot in row {
            let own = || slots[slot].above.iter().map(|&(upper, _)| positions[upper]);
            count += own().map(|end| ends.len() - ends.partition_point(|&earlier| earlier <= end)).sum::<usize>();
            own().for_each(|end| ends.insert(ends.partition_point(|&earlier| earlier <= end), end));
        }
        count
    };
    rows.iter().map(in_row).sum()
}
