//! Which part of a scene a frame shows.

use crate::layout::{Bounds, Point, SCROLL_BAR, Scene, Size};

/// What is kept free around something that is brought into view, in pixels.
const CLEARANCE: f64 = 10.0;

/// A scene's point `p` is drawn at `offset + scale · p`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    pub offset: Point,
    pub scale: f64,
}

impl Viewport {
    /// The scene in the middle of the frame, or where it is too large for that, the part around its first node.
    pub fn opening(scene: &Scene, scale: f64, frame: Size) -> Self {
        let root = scene.nodes.first().map(|node| node.top).unwrap_or_default();
        let centre = |room: f64, extent: f64, root: f64| {
            let slack = room - scale * extent;
            if slack >= 0.0 { slack / 2.0 } else { (room / 2.0 - scale * root).clamp(slack, 0.0) }
        };
        let scrolls = overflows(scale * scene.size.height, frame.height);
        let width = if scrolls { frame.width - SCROLL_BAR } else { frame.width };
        let offset =
            Point { x: centre(width, scene.size.width, root.x), y: centre(frame.height, scene.size.height, root.y) };
        Self { offset, scale }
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

    /// Moves so that no room is left empty while a part of the scene is out of view.
    pub fn within(self, scene: &Scene, frame: Size) -> Self {
        let clamp = |offset: f64, slack: f64| offset.clamp(slack.min(0.0), slack.max(0.0));
        let x = clamp(self.offset.x, frame.width - self.scale * scene.size.width);
        let y = clamp(self.offset.y, frame.height - self.scale * scene.size.height);
        Self { offset: Point { x, y }, ..self }
    }

    /// Moves no further than it takes to have `bounds` in view.
    pub fn reveal(self, bounds: Bounds, frame: Size) -> Self {
        let start = self.project(Point { x: bounds.left, y: bounds.top });
        let end = self.project(Point { x: bounds.right, y: bounds.bottom });
        let shift = |start: f64, end: f64, room: f64| {
            let margin = ((room - (end - start)) / 2.0).min(4.0 * CLEARANCE);
            if start < margin { margin - start } else { (room - margin - end).min(0.0) }
        };
        let is_in_width = start.x >= 0.0 && end.x <= frame.width - SCROLL_BAR;
        self.pan(
            if is_in_width { 0.0 } else { shift(start.x, end.x, frame.width) },
            shift(start.y, end.y, frame.height),
        )
    }

    /// The scale of the scene, or a smaller one if `bounds` would not fit at that.
    pub fn scale_for(scene: &Scene, bounds: Bounds, frame: Size) -> f64 {
        let room = Size { width: frame.width - SCROLL_BAR, height: frame.height - 2.0 * CLEARANCE };
        scene.scale.min(bounds.size().scale_to_fit(room))
    }
}

pub fn overflows(extent: f64, room: f64) -> bool {
    extent > room + 1.0
}
