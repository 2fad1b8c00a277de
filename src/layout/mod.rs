//! From proofs and graphs to boxes and curves. Pure, so the page and the exports draw the same picture.

mod graph;
mod layered;
mod lemmas;
mod placement;
mod proof;
mod sketch;
pub mod text;

pub use graph::{Junction, draw_graph};
pub use lemmas::lemmas;
pub use proof::{Unfolding, draw_proof};
pub use sketch::{Sketch, SketchVertex};

use self::text::Line;

/// The most vertices that one drawing has.
pub const VERTEX_LIMIT: usize = 1500;
pub const FONT_SIZE: f64 = 18.0;
pub const RULE_FONT_SIZE: f64 = 15.0;
pub const LINE_HEIGHT: f64 = 22.0;
/// The space around a drawing.
const MARGIN: f64 = 14.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    /// The control points of the curve from here to `end`.
    pub fn controls_to(self, end: Self) -> [Self; 2] {
        let part = |share: f64| self.y + share * (end.y - self.y);
        [Self { y: part(0.75), ..self }, Self { y: part(0.25), ..end }]
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Shape {
    #[default]
    Derived,
    Axiom,
    Assumed,
    /// Still to be proved.
    Open,
    /// Of a model.
    Element,
    /// A step of a derivation structure, or a role of a model.
    Junction,
    /// Stands for the premises of a step that has too many to draw.
    Ellipsis,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Fold {
    /// There is nothing to fold.
    #[default]
    Fixed,
    Open,
    /// With the number of vertices that it hides.
    Closed(String),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Node {
    /// Stays the same when other nodes are folded or unfolded.
    pub key: u64,
    /// The index of the vertex or junction that is drawn.
    pub item: usize,
    pub shape: Shape,
    /// The middle of the top side.
    pub top: Point,
    pub width: f64,
    pub height: f64,
    pub text: String,
    pub lines: Vec<Line>,
    /// Which of the shared vertices this is.
    pub mark: Option<usize>,
    pub fold: Fold,
    /// The name beside the arrow into this node.
    pub rule: Option<String>,
    /// A value at the upper right corner.
    pub note: Option<String>,
}

/// A curve that leaves each of its points and meets the next vertically.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    pub from: usize,
    pub to: usize,
    pub points: Vec<Point>,
    pub has_arrow: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub width: f64,
    pub height: f64,
    /// The conclusion, or the root, comes first.
    pub nodes: Vec<Node>,
    pub curves: Vec<Curve>,
}

impl Node {
    /// The length of the arrow from where the premises join.
    pub const STEM: f64 = 26.0;

    fn new(item: usize, shape: Shape, text: &str, helpers: &[(usize, usize)], is_narrow: bool) -> Self {
        let (size, padding) =
            if shape == Shape::Junction { (RULE_FONT_SIZE, (8.0, 1.0)) } else { (FONT_SIZE, (14.0, 6.0)) };
        let lines = text::wrap(text, helpers, size, is_narrow);
        let width = lines.iter().map(|line| line.width).fold(0.0, f64::max) + 2.0 * padding.0;
        let height = lines.len() as f64 * LINE_HEIGHT + 2.0 * padding.1;
        Self { item, shape, width, height, text: text.into(), lines, ..Self::default() }
    }

    /// `a` to `z`, then `a2` and on.
    pub fn mark_name(mark: usize) -> String {
        let letter = char::from(b'a' + (mark % 26) as u8);
        if mark < 26 { letter.into() } else { format!("{letter}{}", mark / 26 + 1) }
    }
}

impl Scene {
    /// The factor by which the scene just fits into a frame.
    pub fn scale_to_fit(&self, (width, height): (f64, f64)) -> f64 {
        (width / self.width).min(height / self.height)
    }

    /// The next node to the left or right in the same row, or the nearest one in the next row up or down.
    pub fn neighbour(&self, node: usize, (x, y): (f64, f64)) -> Option<usize> {
        let from = self.nodes[node].top;
        let offsets = self.nodes.iter().map(|node| (node.top.x - from.x, node.top.y - from.y)).enumerate();
        let ahead =
            offsets.filter(|(_, (dx, dy))| if y == 0.0 { dy.abs() < 1.0 && dx * x > 0.0 } else { dy * y > 1.0 });
        ahead.min_by_key(|(_, (dx, dy))| (dy.abs() as u64, dx.abs() as u64)).map(|(index, _)| index)
    }
}

#[cfg(test)]
mod tests;
