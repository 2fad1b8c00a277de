//! A tree with a sentence a row: the conclusion first, and under each sentence its premises, indented.
//!
//! A step's largest premise comes last. Once the indentation has used up its share of the width, a last premise
//! stays in line with its conclusion. Any other has at most half of the vertices, so however deep the tree is, only
//! logarithmically many further levels are indented.

use super::geometry::Point;
use super::rows::{MARGIN, Rows};
use super::scene::{Curve, Scene};
use super::sorting::sort_by_key;
use super::unfolding::Unplaced;

const INDENT: f64 = 26.0;
const LEAST_INDENT: f64 = 19.0;
const INDENT_SHARE: f64 = 0.15;
/// How far from the left end of a box the arrow meets it.
const ARROW_INSET: f64 = 9.0;
/// Above a premise that is in line with its conclusion, so that the arrow between them can be seen.
const ARROW_ROOM: f64 = 6.0;

pub(super) fn rows(mut tree: Unplaced) -> Rows {
    // A step comes before the steps into its premises.
    let mut sizes = vec![1usize; tree.nodes.len()];
    for step in tree.steps.iter().rev() {
        sizes[step.conclusion] += step.premises.iter().map(|&premise| sizes[premise]).sum::<usize>();
    }
    let mut premises_of = vec![Vec::new(); tree.nodes.len()];
    for step in &mut tree.steps {
        sort_by_key(&mut step.premises, |&premise| sizes[premise]);
        premises_of[step.conclusion].clone_from(&step.premises);
    }
    let mut order = Vec::new();
    let mut pending = vec![0];
    while let Some(node) = pending.pop() {
        order.push(node);
        pending.extend(premises_of[node].iter().rev());
    }
    Rows::new(tree, order)
}

pub(super) fn draw(mut rows: Rows, width: f64) -> Scene {
    let lefts = indent(&rows, width);
    let is_repeated = rows.repeated_subjects();
    let mut is_in_line = vec![false; rows.nodes.len()];
    for step in &rows.steps {
        if let [only] = step.premises[..] {
            is_in_line[only] = lefts[only] == lefts[step.conclusion];
        }
    }
    let mut top = MARGIN;
    for &row in &rows.order {
        if is_in_line[row] {
            top += ARROW_ROOM;
        }
        let node = &mut rows.nodes[row];
        node.set_in_row((width - lefts[row] - MARGIN).max(width / 2.0), is_repeated[row]);
        node.move_corner_to(lefts[row], top);
        top += node.height + rows.leading;
    }

    let mut curves = Vec::new();
    for step in &rows.steps {
        let conclusion = rows.nodes[step.conclusion].bounds();
        let end = Point { x: conclusion.left + ARROW_INSET, y: conclusion.bottom };
        for &from in &step.premises {
            let premise = rows.nodes[from].bounds();
            let middle = (premise.top + premise.bottom) / 2.0;
            let points = if lefts[from] > lefts[step.conclusion] {
                vec![Point { x: premise.left, y: middle }, Point { y: middle, ..end }, end]
            } else {
                vec![Point { y: premise.top, ..end }, end]
            };
            curves.push(Curve { from, to: step.conclusion, points, is_angular: true, has_arrow: true });
        }
    }
    rows.into_scene(curves)
}

/// The left end of each node.
fn indent(rows: &Rows, width: f64) -> Vec<f64> {
    let mut depths = vec![0u32; rows.nodes.len()];
    for step in &rows.steps {
        for &premise in &step.premises {
            depths[premise] = depths[step.conclusion] + 1;
        }
    }
    let deepest = depths.into_iter().max().unwrap_or(0).max(1);
    let share = INDENT_SHARE * width;
    let indent = (share / f64::from(deepest)).clamp(LEAST_INDENT, INDENT);

    let mut lefts = vec![MARGIN; rows.nodes.len()];
    for step in &rows.steps {
        let own = lefts[step.conclusion];
        for &premise in &step.premises {
            let stays_in_line = own > share && step.premises.last() == Some(&premise);
            lefts[premise] = if stays_in_line { own } else { own + indent };
        }
    }
    lefts
}
