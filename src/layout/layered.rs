//! Sugiyama's method: boxes in rows, with a lane through each row that a longer arc has to pass.
//!
//! Arcs only bend between rows, so none can run through a box. The arcs that leave one box share their lanes,
//! which draws a much-used lemma as one trunk with branches.

use petgraph::algo::toposort;
use petgraph::graph::DiGraph;

use super::geometry::{Point, Size};
use super::node::{Fold, Node};
use super::ordering;
use super::placement::{self, Neighbour, Slot};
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

/// Where a row lies.
#[derive(Clone, Copy, Default)]
struct Band {
    top: f64,
    bottom: f64,
}

/// Places the nodes, each of which takes up at least its entry of `widths`. The arcs must have no cycle.
pub fn arrange(nodes: &mut [Node], widths: &[f64], arcs: &[Arc], spacing: &Spacing) -> Arrangement {
    let mut slots: Vec<Slot> = rows_of(nodes.len(), arcs)
        .into_iter()
        .zip(widths)
        .map(|(row, &width)| Slot { row, width, ..Slot::default() })
        .collect();
    let trunks = add_lanes(&mut slots, arcs);
    let rows = ordering::order(&slots);
    let xs = placement::place(&slots, &rows);

    let left = slots.iter().zip(&xs).map(|(slot, x)| x - slot.width / 2.0).fold(f64::INFINITY, f64::min) - MARGIN;
    let right = slots.iter().zip(&xs).map(|(slot, x)| x + slot.width / 2.0).fold(f64::NEG_INFINITY, f64::max) + MARGIN;
    let has_stem = |row: &Vec<usize>| {
        row.iter().any(|&slot| nodes.get(slot).is_some_and(|node| node.rule.is_some() || node.fold != Fold::Fixed))
    };
    let mut bands = vec![Band::default(); rows.len()];
    let mut y = MARGIN + if rows.last().is_some_and(has_stem) { spacing.stem } else { 0.0 };
    for (index, row) in rows.iter().enumerate().rev() {
        let height = row.iter().filter_map(|&slot| nodes.get(slot)).map(|node| node.height).fold(0.0, f64::max);
        bands[index] = Band { top: y, bottom: y + height };
        // Arcs that have far to go sideways get more room, or they would lie on top of each other.
        let mut reach: f64 = 0.0;
        for &slot in row {
            for lower in &slots[slot].below {
                reach = reach.max((xs[slot] - xs[lower.slot]).abs());
            }
        }
        y += height + (reach / 10.0).clamp(spacing.bend, 2.5 * spacing.bend) + spacing.stem;
    }
    for (index, node) in nodes.iter_mut().enumerate() {
        node.top = Point { x: xs[index] - left, y: bands[slots[index].row].top };
    }

    let route = |arc: &Arc| {
        let upper = &nodes[arc.upper];
        let lower = &nodes[arc.lower];
        let mut points = vec![Point { y: upper.top.y + upper.height, ..upper.top }];
        for &slot in trunks[arc.upper].iter().take_while(|&&slot| slots[slot].row > slots[arc.lower].row) {
            let x = xs[slot] - left;
            let band = bands[slots[slot].row];
            if slots[slot].is_lane {
                points.push(Point { x, y: band.top - spacing.stem });
            }
            points.push(Point { x, y: band.bottom });
        }
        points.push(Point { y: lower.top.y - spacing.stem, ..lower.top });
        points.dedup();
        points
    };
    Arrangement {
        size: Size { width: right - left, height: bands[0].bottom + MARGIN },
        routes: arcs.iter().map(route).collect(),
    }
}

/// Each node stands as low as it can, in the row above the highest of those that it leads to.
fn rows_of(count: usize, arcs: &[Arc]) -> Vec<usize> {
    let mut graph = DiGraph::<(), ()>::with_capacity(count, arcs.len());
    for _ in 0..count {
        graph.add_node(());
    }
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
        slots[upper].below.push(Neighbour { slot: lower, is_spine });
        slots[lower].above.push(Neighbour { slot: upper, is_spine });
    };
    let mut trunks: Vec<Vec<usize>> = (0..slots.len()).map(|node| vec![node]).collect();
    for arc in arcs {
        let trunk = &mut trunks[arc.upper];
        let length = slots[arc.upper].row - slots[arc.lower].row;
        while trunk.len() < length {
            let end = trunk[trunk.len() - 1];
            let lane = slots.len();
            slots.push(Slot { row: slots[end].row - 1, is_lane: true, ..Slot::default() });
            link(slots, end, lane, true);
            trunk.push(lane);
        }
        link(slots, trunk[length - 1], arc.lower, arc.is_spine);
    }
    trunks
}
