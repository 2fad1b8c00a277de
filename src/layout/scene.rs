//! What a layout yields: boxes, and the curves between them.

use super::geometry::{Bounds, Point, Size};
use super::node::Node;

/// The space around a drawing.
pub(super) const MARGIN: f64 = 14.0;
/// The radius of a lane's corners.
const CORNER: f64 = 6.0;

/// A line from one node to another, or with `from == to` the arrow in which a step's premises have joined.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    pub from: usize,
    pub to: usize,
    pub points: Vec<Point>,
    /// Whether it runs straight between its points. Otherwise it leaves and meets each of them vertically.
    pub is_angular: bool,
    pub has_arrow: bool,
}

/// A piece of a curve, from where the one before it ends.
#[derive(Clone, Copy)]
pub enum Segment {
    Line { end: Point },
    Cubic { controls: [Point; 2], end: Point },
}

impl Curve {
    /// The pieces that follow the first point.
    pub fn segments(&self) -> Vec<Segment> {
        let mut segments = Vec::new();
        for (index, pair) in self.points.windows(2).enumerate() {
            let start = pair[0];
            let end = pair[1];
            match self.points.get(index + 2) {
                Some(&next) if self.is_angular => {
                    let radius = CORNER.min(start.distance_to(end) / 2.0).min(end.distance_to(next) / 2.0);
                    segments.push(Segment::Line { end: end.towards(start, radius) });
                    let controls = [end.towards(start, radius / 2.0), end.towards(next, radius / 2.0)];
                    segments.push(Segment::Cubic { controls, end: end.towards(next, radius) });
                }
                _ if self.is_angular || start.x == end.x => segments.push(Segment::Line { end }),
                _ => {
                    let at_share = |share: f64| start.y + share * (end.y - start.y);
                    let controls = [Point { y: at_share(0.75), ..start }, Point { y: at_share(0.25), ..end }];
                    segments.push(Segment::Cubic { controls, end });
                }
            }
        }
        segments
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub size: Size,
    /// The pixels for each of its units at which it opens on the page.
    pub scale: f64,
    /// The conclusion, or the root, comes first.
    pub nodes: Vec<Node>,
    pub curves: Vec<Curve>,
    /// The nodes that must be in view: a conclusion, and then its premises.
    pub spotlit: Vec<usize>,
}

impl Default for Scene {
    fn default() -> Self {
        Self::new(Size::default(), Vec::new(), Vec::new())
    }
}

impl Scene {
    pub(super) fn new(size: Size, nodes: Vec<Node>, curves: Vec<Curve>) -> Self {
        Self { size, scale: 1.0, nodes, curves, spotlit: Vec::new() }
    }

    /// The least rectangle around some nodes and what is written beside them.
    pub fn bounds_of(&self, nodes: &[usize]) -> Option<Bounds> {
        nodes.iter().map(|&node| self.nodes[node].extent()).reduce(Bounds::union)
    }

    /// The next node to the left or right in the same row, or the nearest one in the next row up or down.
    pub fn neighbour(&self, node: usize, direction: Point) -> Option<usize> {
        let from = self.nodes[node].top;
        let mut ahead = Vec::new();
        for (index, other) in self.nodes.iter().enumerate() {
            let across = other.top.x - from.x;
            let down = other.top.y - from.y;
            let is_ahead = if direction.y == 0.0 {
                down.abs() < 1.0 && across * direction.x > 0.0
            } else {
                down * direction.y > 1.0
            };
            if is_ahead {
                ahead.push((down.abs() as u64, across.abs() as u64, index));
            }
        }
        ahead.into_iter().min().map(|(_, _, index)| index)
    }
}
