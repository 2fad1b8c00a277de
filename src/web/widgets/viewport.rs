//! Which part of a scene a frame shows.

use crate::layout::{Node, Point, Scene};

/// The largest scale at which a scene is fitted into a frame that is 500 pixels high.
const LARGEST_FIT: f64 = 1.5;
/// A scene that fits only below this scale opens in part, at the legible one.
const SMALLEST_FIT: f64 = 0.33;
const LEGIBLE: f64 = 0.6;

/// A scene's point `p` is drawn at `offset + scale · p`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    pub offset: Point,
    pub scale: f64,
}

impl Viewport {
    pub fn opens_whole(scene: &Scene, frame: (f64, f64)) -> bool {
        scene.scale_to_fit(frame) >= SMALLEST_FIT
    }

    pub fn opening(scene: &Scene, frame: (f64, f64)) -> Self {
        Self::fit(scene, frame, if Self::opens_whole(scene, frame) { 0.0 } else { LEGIBLE })
    }

    pub fn whole(scene: &Scene, frame: (f64, f64)) -> Self {
        Self::fit(scene, frame, 0.0)
    }

    /// The whole scene, or if that would be smaller than `least`, the part around its first node.
    fn fit(scene: &Scene, (width, height): (f64, f64), least: f64) -> Self {
        let scale =
            scene.scale_to_fit((width, height)).min(LARGEST_FIT * (height.min(width) / 500.0).max(1.0)).max(least);
        let root = scene.nodes.first().map(|node| node.top).unwrap_or_default();
        let centre = |frame: f64, extent: f64, root: f64| match frame - scale * extent {
            slack if slack >= 0.0 => slack / 2.0,
            slack => (frame / 2.0 - scale * root).clamp(slack, 0.0),
        };
        Self { offset: Point { x: centre(width, scene.width, root.x), y: centre(height, scene.height, root.y) }, scale }
    }

    pub fn project(self, point: Point) -> Point {
        Point { x: self.offset.x + self.scale * point.x, y: self.offset.y + self.scale * point.y }
    }

    pub fn pan(self, x: f64, y: f64) -> Self {
        Self { offset: Point { x: self.offset.x + x, y: self.offset.y + y }, ..self }
    }

    /// Zooms, keeping the frame's point `around` still.
    pub fn zoom(self, factor: f64, around: Point) -> Self {
        let scale = (self.scale * factor).clamp(0.01, 6.0);
        let keep = |offset: f64, around: f64| around - (around - offset) * scale / self.scale;
        Self { offset: Point { x: keep(self.offset.x, around.x), y: keep(self.offset.y, around.y) }, scale }
    }

    /// Brings a node to the middle of the frame, along each axis on which it sticks out.
    pub fn reveal(self, node: &Node, (width, height): (f64, f64)) -> Self {
        let middle = self.project(Point { y: node.top.y + node.height / 2.0, ..node.top });
        let shift = |at: f64, extent: f64, size: f64| {
            let from_centre = size / 2.0 - at;
            if 2.0 * from_centre.abs() + self.scale * extent <= size { 0.0 } else { from_centre }
        };
        self.pan(shift(middle.x, node.width, width), shift(middle.y, node.height, height))
    }
}
