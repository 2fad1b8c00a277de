//! A hypergraph with a sentence a row. Each step is a bracket in the gutter, which leaves its premises, runs along a
//! lane, and ends in one arrow at its conclusion.
//!
//! A vertex that several steps use has one lane of its own, from which a branch joins each of their arrows. Short
//! lanes lie inside, so the brackets of a tree nest and never cross.

use super::geometry::Point;
use super::node::{Node, Shape};
use super::rows::{LEADING, MARGIN, Rows};
use super::scene::{Curve, Scene};
use super::unfolding::Unplaced;
use crate::logic::IndexMap;

/// From the boxes to the innermost lane, with room for an arrowhead and a corner.
const FIRST_LANE: f64 = 17.0;
const LANE_WIDTH: f64 = 10.0;
const LEAST_LANE_WIDTH: f64 = 2.5;
/// The share of the width that the gutter may take before its lanes are squeezed.
const GUTTER_SHARE: f64 = 0.18;
/// An arrow meets a box this far above its middle, and a line leaves it this far below.
const PORT_OFFSET: f64 = 5.5;
const BEFORE_JUNCTION: f64 = 5.0;

/// Premises before their conclusion, as far as cycles allow, and the root last.
pub(super) fn rows(unplaced: Unplaced) -> Rows {
    let mut premises_of = vec![Vec::new(); unplaced.nodes.len()];
    for step in &unplaced.steps {
        premises_of[step.conclusion].extend(&step.premises);
    }
    let mut order = Vec::new();
    let mut is_met = vec![false; unplaced.nodes.len()];
    for (root, node) in unplaced.nodes.iter().enumerate() {
        if is_met[root] || node.shape == Shape::Junction {
            continue;
        }
        is_met[root] = true;
        let mut path = vec![(root, premises_of[root].iter())];
        while let Some((node, premises)) = path.last_mut() {
            if let Some(&premise) = premises.find(|premise: &&usize| !is_met[**premise]) {
                is_met[premise] = true;
                path.push((premise, premises_of[premise].iter()));
            } else {
                order.push(*node);
                path.pop();
            }
        }
    }
    Rows::new(unplaced, order)
}

pub(super) fn draw(mut rows: Rows, width: f64) -> Scene {
    let lanes = Lanes::assign(&rows);
    let outer_lanes = lanes.count.saturating_sub(1) as f64;
    let lane_width = (GUTTER_SHARE * width / outer_lanes.max(1.0)).clamp(LEAST_LANE_WIDTH, LANE_WIDTH);
    let left = MARGIN + FIRST_LANE + outer_lanes * lane_width;
    stack(&mut rows, left, (width - left - MARGIN).max(width / 2.0));

    let port = |node: usize, offset: f64| {
        let Node { top, height, .. } = rows.nodes[node];
        Point { x: left, y: top.y + height / 2.0 + offset }
    };
    let mut curves = Vec::new();
    for (index, step) in rows.steps.iter().enumerate() {
        let to = step.junction.unwrap_or(step.conclusion);
        let end = port(step.conclusion, -PORT_OFFSET);
        for &from in &step.premises {
            let x = left - FIRST_LANE - lanes.between(from, index) as f64 * lane_width;
            let start = port(from, PORT_OFFSET);
            let points = vec![start, Point { x, ..start }, Point { x, ..end }, end];
            curves.push(Curve { from, to, points, is_angular: true, has_arrow: true });
        }
        if step.premises.is_empty() {
            let points = vec![Point { x: left - FIRST_LANE + 3.0, ..end }, end];
            curves.push(Curve { from: to, to, points, is_angular: true, has_arrow: true });
        }
    }
    rows.into_scene(curves)
}

/// What a stretch of a lane belongs to.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Owner {
    Step(usize),
    SharedVertex(usize),
}

/// The first and last port along a stretch. Each row has two, so the way into a sentence and a way out of it can
/// share a lane.
#[derive(Clone, Copy)]
struct Stretch {
    first: usize,
    last: usize,
}

struct Lanes {
    count: usize,
    /// For each node, how many steps use it.
    uses: Vec<usize>,
    of: IndexMap<Owner, usize>,
}

impl Lanes {
    /// Gives each stretch the innermost lane that no shorter one takes along its way.
    fn assign(rows: &Rows) -> Self {
        let mut lanes = Self { count: 0, uses: vec![0; rows.nodes.len()], of: IndexMap::default() };
        for &premise in rows.steps.iter().flat_map(|step| &step.premises) {
            lanes.uses[premise] += 1;
        }
        let mut stretches = lanes.stretches(rows);
        stretches.sort_by_cached_key(|_, stretch| stretch.last - stretch.first);

        let mut is_taken: Vec<Vec<bool>> = Vec::new();
        for (owner, Stretch { first, last }) in stretches {
            let free = is_taken.iter().position(|ports| !ports[first..=last].contains(&true));
            let lane = free.unwrap_or(is_taken.len());
            if free.is_none() {
                is_taken.push(vec![false; 2 * rows.order.len()]);
            }
            is_taken[lane][first..=last].fill(true);
            lanes.of.insert(owner, lane);
        }
        Self { count: is_taken.len(), ..lanes }
    }

    fn stretches(&self, rows: &Rows) -> IndexMap<Owner, Stretch> {
        let mut position = vec![0; rows.nodes.len()];
        for (index, &node) in rows.order.iter().enumerate() {
            position[node] = index;
        }
        let mut stretches = IndexMap::default();
        for (index, step) in rows.steps.iter().enumerate() {
            let way_in = 2 * position[step.conclusion];
            for &premise in &step.premises {
                let way_out = 2 * position[premise] + 1;
                let stretch =
                    stretches.entry(self.owner(premise, index)).or_insert(Stretch { first: way_in, last: way_in });
                stretch.first = stretch.first.min(way_in).min(way_out);
                stretch.last = stretch.last.max(way_in).max(way_out);
            }
        }
        stretches
    }

    fn owner(&self, premise: usize, step: usize) -> Owner {
        if self.uses[premise] > 1 { Owner::SharedVertex(premise) } else { Owner::Step(step) }
    }

    /// The lane that leads from a premise to a step.
    fn between(&self, premise: usize, step: usize) -> usize {
        self.of[&self.owner(premise, step)]
    }
}

/// Sets each row within `room` from `left`, and then the junctions of the steps into it, on as many lines as needed.
fn stack(rows: &mut Rows, left: f64, room: f64) {
    let mut junctions_of = vec![Vec::new(); rows.nodes.len()];
    for step in &rows.steps {
        if let Some(junction) = step.junction {
            rows.nodes[junction].set_in_row(room, false);
            junctions_of[step.conclusion].push(junction);
        }
    }
    let is_repeated = rows.repeated_subjects();
    let mut top = MARGIN;
    for &row in &rows.order {
        let for_junction = junctions_of[row].first().map_or(0.0, |&first| BEFORE_JUNCTION + rows.nodes[first].width);
        let node = &mut rows.nodes[row];
        node.set_in_row(room - for_junction, is_repeated[row]);
        node.move_corner_to(left, top);

        let mut x = node.extent().right;
        let mut middle = top + node.height / 2.0;
        let mut bottom = top + node.height;
        for &junction in &junctions_of[row] {
            let junction = &mut rows.nodes[junction];
            if x + BEFORE_JUNCTION + junction.width > left + room {
                x = left + room / 8.0;
                middle = bottom + LEADING / 2.0 + junction.height / 2.0;
                bottom = middle + junction.height / 2.0;
            }
            junction.move_corner_to(x + BEFORE_JUNCTION, middle - junction.height / 2.0);
            x = junction.bounds().right;
        }
        top = bottom + rows.leading;
    }
}
