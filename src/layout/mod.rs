//! From proofs and graphs to boxes and curves. Pure, so the page and the exports draw the same picture.
//!
//! There are two layouts. The paper's sets the premises of a step side by side, which suits short sentences. The
//! other gives each sentence a row: a hypergraph then has its steps as [`lanes`] in a gutter, and a tree is an
//! indented [`outline`]. [`fit`] chooses between them.

mod fit;
mod frame;
mod geometry;
mod graph;
mod lanes;
mod layered;
mod lemmas;
mod model;
mod model_rows;
mod node;
mod ordering;
mod outline;
mod paper;
mod placement;
mod rows;
mod scene;
mod sketch;
pub mod sorting;
pub mod text;
mod unfolding;

pub use fit::{Plan, Spotlight};
pub use frame::{Distance, Frame, Layout, SCROLL_BAR};
pub use geometry::{Bounds, Point, Size};
pub use graph::Graph;
pub use lemmas::lemmas;
pub use model::draw_model;
pub use node::{FONT_SIZE, Fold, Node, RULE_FONT_SIZE, SMALL_FONT_SIZE, Shape, Style};
pub use scene::{Curve, Scene, Segment};
pub use sketch::{Sketch, SketchVertex};
pub use unfolding::{Copies, Unfolding, VERTEX_LIMIT};

#[cfg(test)]
mod tests;
