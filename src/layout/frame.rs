//! The room that a drawing has on the page, and how small its letters may get there.

use serde::{Deserialize, Serialize};

use super::geometry::Size;
use super::node::FONT_SIZE;
use super::rows::PITCH;
use super::scene::Scene;

/// What a vertical scroll bar may take of the width, in pixels.
const SCROLL_BAR: f64 = 10.0;
/// What is kept free above and below the nodes in the spotlight, in pixels.
const CLEARANCE: f64 = 12.0;

/// The layout that the user asks for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(not(target_family = "wasm"), derive(clap::ValueEnum))]
pub enum Layout {
    /// The paper's where it can be read without scrolling, and otherwise rows
    #[default]
    Auto,
    /// Premises side by side above their conclusion
    Paper,
    /// A sentence a row
    Rows,
}

/// From how far away a drawing is to be read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Distance {
    #[default]
    Desk,
    /// A projector shows the page as it is.
    Room,
    /// A presentation.
    Hall,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    /// In pixels.
    pub size: Size,
    pub distance: Distance,
    pub layout: Layout,
}

impl Frame {
    /// The scale of the smallest letters that can be read. They grow with a frame that is larger than usual.
    pub(super) fn least_scale(&self) -> f64 {
        let is_phone = self.size.width < 420.0;
        let (pixels, usual) = match self.distance {
            Distance::Desk => (13.4, Size { width: 480.0, height: 660.0 }),
            Distance::Room | Distance::Hall if is_phone => (14.0, self.size),
            Distance::Room => (16.2, Size { width: 560.0, height: 560.0 }),
            Distance::Hall => (20.4, Size { width: 640.0, height: 500.0 }),
        };
        pixels / FONT_SIZE * usual.scale_to_fit(self.size).clamp(1.0, 1.6)
    }

    /// Small drawings are not blown up beyond this.
    fn largest_scale(&self) -> f64 {
        1.5 * (self.size.width.min(self.size.height) / 500.0).max(1.0)
    }

    pub(super) fn holds(&self, scene: &Scene) -> bool {
        scene.size.scale_to_fit(self.size) >= self.least_scale()
    }

    /// Scales a scene to fill the frame. One that would be too small to read then is scrolled instead.
    pub(super) fn fit(&self, scene: Scene) -> Scene {
        let scale = scene.size.scale_to_fit(self.size).min(self.largest_scale()).max(self.least_scale());
        Scene { scale, ..scene }
    }

    /// The room for rows at a scale, in the units of a scene.
    pub(super) fn room_for_rows(&self, scale: f64) -> Size {
        Size { width: (self.size.width - SCROLL_BAR) / scale, height: (self.size.height - 2.0 * CLEARANCE) / scale }
    }

    /// The largest scale at which all `count` rows are in view and no sentence is broken, or else the least one.
    /// `draw` takes a width.
    pub(super) fn scale_for_rows(&self, count: usize, draw: impl Fn(f64) -> Scene) -> f64 {
        let least = self.least_scale();
        for scale in [1.5, 1.3, 1.15, 1.07].map(|factor| factor * least) {
            let room = self.room_for_rows(scale);
            if count as f64 * PITCH > room.height {
                continue;
            }
            let scene = draw(room.width);
            if scene.size.height <= room.height && scene.nodes.iter().all(|node| node.lines.len() == 1) {
                return scale;
            }
        }
        least
    }
}
