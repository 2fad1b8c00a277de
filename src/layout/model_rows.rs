//! A model with an arrow a row, for one that is too deep to be drawn in layers.
//!
//! Each arrow stands indented under the element that it leaves, with its role and then its target. An element is shown
//! in full where it is nearest to the first one, and by its name alone wherever else an arrow leads to it.

use std::collections::VecDeque;

use super::geometry::{Point, Size};
use super::node::{Node, Shape};
use super::rows::MARGIN;
use super::scene::{Curve, Scene};
use super::text::Text;
use crate::answer::Countermodel;

const INDENT: f64 = 24.0;
/// How far from the left end of a row the lines to the rows under it start.
const LINE_INSET: f64 = 10.0;
const ARROW_LENGTH: f64 = 20.0;
const LEADING: f64 = 3.0;

struct Row {
    element: usize,
    /// `None` for an element that nothing before it leads to.
    reached_by: Option<Reach>,
    left: f64,
}

#[derive(Clone, Copy)]
struct Reach {
    arrow: usize,
    /// The node at the start of the row that the arrow leaves.
    from_node: usize,
}

pub(super) fn draw(model: &Countermodel, width: f64) -> Scene {
    let introductions = introductions(model);
    let mut pending = Vec::new();
    for element in (0..model.elements.len()).rev().filter(|&element| introductions[element].is_none()) {
        pending.push(Row { element, reached_by: None, left: MARGIN });
    }

    let mut scene = Scene::default();
    let mut top = MARGIN;
    while let Some(row) = pending.pop() {
        let is_in_full = introductions[row.element] == row.reached_by.map(|reach| reach.arrow);
        let first_node = scene.nodes.len();
        top = add_row(&mut scene, model, &row, is_in_full, Point { x: width, y: top }) + LEADING;
        for (arrow, &(from, _, to)) in model.arrows.iter().enumerate().rev() {
            if is_in_full && from == row.element {
                let left = (row.left + INDENT).min(width / 2.0);
                pending.push(Row { element: to, reached_by: Some(Reach { arrow, from_node: first_node }), left });
            }
        }
    }
    let right = scene.nodes.iter().map(|node| node.extent().right).fold(0.0, f64::max);
    Scene { size: Size { width: right + MARGIN, height: top + MARGIN }, ..scene }
}

/// For each element, the arrow by which a search breadth first comes to it. It starts anew wherever it has not been.
fn introductions(model: &Countermodel) -> Vec<Option<usize>> {
    let mut introductions = vec![None; model.elements.len()];
    let mut is_seen = vec![false; model.elements.len()];
    for start in 0..model.elements.len() {
        if std::mem::replace(&mut is_seen[start], true) {
            continue;
        }
        let mut queue = VecDeque::from([start]);
        while let Some(element) = queue.pop_front() {
            for (arrow, &(from, _, to)) in model.arrows.iter().enumerate() {
                if from == element && !std::mem::replace(&mut is_seen[to], true) {
                    introductions[to] = Some(arrow);
                    queue.push_back(to);
                }
            }
        }
    }
    introductions
}

/// `corner` is the top right one of the room for the row. Returns the row's bottom.
fn add_row(scene: &mut Scene, model: &Countermodel, row: &Row, is_in_full: bool, corner: Point) -> f64 {
    let mut left = row.left;
    let (name, classes) = &model.elements[row.element];
    let mut target = match is_in_full {
        true if classes.is_empty() => Node::new(row.element, Shape::Element, Text::label(name)),
        true => Node::new(row.element, Shape::Element, Text::label(&format!("{name}: {classes}"))),
        false => Node::new(row.element, Shape::Ellipsis, Text::label(name)),
    };
    if row.element == 0 && is_in_full && model.has_witness() {
        target.note = Some("★".into());
    }

    if let Some(Reach { arrow, from_node }) = row.reached_by {
        let (_, roles, _) = &model.arrows[arrow];
        let mut role = Node::new(arrow, Shape::Junction, Text::label(roles));
        role.set_in_row((corner.x - left) / 2.0, false);
        role.move_corner_to(left, corner.y + 1.5);
        let middle = corner.y + 1.5 + role.height / 2.0;
        let above = scene.nodes[from_node].bounds();
        let start = Point { x: above.left + LINE_INSET, y: above.bottom };
        let to_role = vec![start, Point { y: middle, ..start }, Point { x: left, y: middle }];
        left += role.width;
        let to_target = vec![Point { x: left, y: middle }, Point { x: left + ARROW_LENGTH, y: middle }];
        left += ARROW_LENGTH;

        let own = scene.nodes.len();
        scene.curves.push(Curve { from: from_node, to: own, points: to_role, is_angular: true, has_arrow: false });
        scene.curves.push(Curve { from: own, to: own + 1, points: to_target, is_angular: true, has_arrow: true });
        scene.nodes.push(Node { key: own as u64, ..role });
    }
    target.set_in_row(corner.x - left - MARGIN, false);
    target.move_corner_to(left, corner.y);
    let bottom = scene.nodes.last().map_or(0.0, |before| before.bounds().bottom).max(corner.y + target.height);
    scene.nodes.push(Node { key: scene.nodes.len() as u64, ..target });
    bottom
}
