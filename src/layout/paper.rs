//! A proof as the paper draws it: premises side by side above their conclusion, joining into one arrow.

use super::geometry::Point;
use super::layered::{Arc, Spacing, arrange};
use super::node::{Fold, Node, RULE_FONT_SIZE, Shape};
use super::scene::{Curve, Scene};
use super::sketch::Sketch;
use super::text::{self, Breaks};
use super::unfolding::Unplaced;

pub(super) fn draw(sketch: &Sketch, Unplaced { mut nodes, steps }: Unplaced, breaks: Breaks) -> Scene {
    let mut widths = Vec::new();
    for node in &mut nodes {
        node.set_in_paper(breaks);
        // The rule's name stands to the right of the arrow, and must not reach a neighbour's.
        let for_rule = node.rule.as_ref().map_or(0.0, |rule| 2.0 * (text::width(rule, RULE_FONT_SIZE) + 8.0));
        widths.push(node.width.max(for_rule).max(node.fold_width()));
    }
    let mut arcs = Vec::new();
    for step in &steps {
        let spine = spine(sketch, nodes[step.conclusion].item);
        for &upper in &step.premises {
            let is_spine = nodes[upper].shape != Shape::Ellipsis && spine == Some(nodes[upper].item);
            arcs.push(Arc { upper, lower: step.conclusion, is_spine });
        }
    }
    let arranged = arrange(&mut nodes, &widths, &arcs, &Spacing { bend: 22.0, stem: Node::STEM });

    let mut curves = Vec::new();
    for (arc, points) in arcs.iter().zip(arranged.routes) {
        curves.push(Curve { from: arc.upper, to: arc.lower, points, is_angular: false, has_arrow: false });
    }
    for step in &steps {
        let node = &nodes[step.conclusion];
        let length = if node.fold == Fold::Open { Node::STEM } else { Node::STEM - 6.0 };
        let points = vec![Point { y: node.top.y - length, ..node.top }, node.top];
        curves.push(Curve { from: step.conclusion, to: step.conclusion, points, is_angular: false, has_arrow: true });
    }
    Scene::new(arranged.size, nodes, curves)
}

/// The premise that carries a deep proof on, if one does. Centred steps would make a chain drift sideways.
fn spine(sketch: &Sketch, vertex: usize) -> Option<usize> {
    let deepest = sketch.deepest_premise(vertex)?;
    let mut others = sketch.vertices[vertex].premises.iter().filter(|&&premise| premise != deepest);
    others.all(|&other| sketch.depths[other] + 2 <= sketch.depths[deepest]).then_some(deepest)
}
