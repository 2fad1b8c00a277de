//! The room that a drawing has on the page, and how small its letters may get there.

use serde::{Deserialize, Serialize};

use super::geometry::Size;
use super::node::{FONT_SIZE, Node};
use super::rows::{DrawRows, LEADING, PITCH, Rows};
use super::scene::Scene;
use super::unfolding::Step;

/// What a vertical scroll bar may take of the width, in pixels.
pub const SCROLL_BAR: f64 = 10.0;
/// What is kept free above and below the nodes in the spotlight, in pixels.
const CLEARANCE: f64 = 12.0;
const MOST_EXTRA_LEADING: f64 = 9.0;
const MOST_FILLED: f64 = 0.33;
const TIGHT_LEADING: f64 = 2.5;
const CROWDED_PITCH: f64 = 1.3 * PITCH;

/// The layout that the user asks for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Layout {
    /// The paper's where it can be read without scrolling, and otherwise rows.
    #[default]
    Auto,
    /// Premises side by side above their conclusion.
    Paper,
    /// A sentence a row.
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
    fn least_scale(&self) -> f64 {
        let is_phone = self.size.width < 420.0;
        let (pixels, usual) = match self.distance {
            Distance::Desk => (13.2, Size { width: 480.0, height: 660.0 }),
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

    /// Saves laying out what cannot fit: arrows and gaps take most of a drawing in layers.
    pub(super) fn may_hold_side_by_side(&self, nodes: &[Node]) -> bool {
        let boxes: f64 = nodes.iter().map(|node| (node.text.ems() + 1.5) * FONT_SIZE * PITCH).sum();
        boxes * self.least_scale().powi(2) < MOST_FILLED * self.size.width * self.size.height
    }

    pub(super) fn holds(&self, scene: &Scene) -> bool {
        scene.size.scale_to_fit(self.size) >= self.least_scale()
    }

    pub(super) fn holds_spotlight(&self, scene: &Scene) -> bool {
        let room = self.room_for_rows(scene.scale);
        scene.bounds_of(&scene.spotlit).is_none_or(|bounds| bounds.size().scale_to_fit(room) >= 1.0)
    }

    /// Whether scrolling is enough. A presentation must have each step on the screen at once.
    pub(super) fn can_follow(&self, scene: &Scene, steps: &[Step]) -> bool {
        let room = self.room_for_rows(self.least_scale());
        let fits = |step: &Step| {
            let bounds = scene.bounds_of(&[&[step.conclusion], &step.premises[..]].concat());
            bounds.is_none_or(|bounds| bounds.size().scale_to_fit(room) >= 1.0)
        };
        self.distance != Distance::Hall || steps.iter().all(fits)
    }

    /// Scales a scene to fill the frame. One that would be too small to read then is scrolled instead.
    pub(super) fn fit(&self, scene: Scene) -> Scene {
        let scale = scene.size.scale_to_fit(self.size).min(self.largest_scale()).max(self.least_scale());
        Scene { scale, ..scene }
    }

    /// At the smallest letters that can be read.
    pub(super) fn width_for_rows(&self) -> f64 {
        self.room_for_rows(self.least_scale()).width
    }

    /// The room for a scene of rows at a scale, in the scene's units.
    fn room_for_rows(&self, scale: f64) -> Size {
        Size { width: (self.size.width - SCROLL_BAR) / scale, height: (self.size.height - 2.0 * CLEARANCE) / scale }
    }

    /// The largest letters at which all rows are in view and few are broken, or else the smallest. Height that is
    /// left over goes between the rows.
    pub(super) fn setting_for(&self, rows: &Rows, draw: DrawRows) -> Setting {
        let count = rows.order.len();
        let least = self.least_scale();
        for scale in [1.5, 1.3, 1.15, 1.07, 1.0].map(|factor| factor * least) {
            let room = self.room_for_rows(scale);
            if count as f64 * PITCH > room.height {
                continue;
            }
            let scene = draw(rows.clone(), room.width);
            let breaks: usize = scene.nodes.iter().map(|node| node.lines.len() - 1).sum();
            let slack = room.height - scene.size.height;
            if slack >= 0.0 && (5 * breaks <= count || scale == least) {
                return Setting { scale, leading: LEADING + (slack / count as f64).min(MOST_EXTRA_LEADING) };
            }
        }
        // Where many sentences are broken, the rows close up to keep a proof's worth of them in view.
        let room = self.room_for_rows(least);
        let pitch = draw(rows.clone(), room.width).size.height / count as f64;
        Setting { scale: least, leading: if pitch > CROWDED_PITCH { TIGHT_LEADING } else { LEADING } }
    }

    pub(super) fn draw_rows(&self, rows: Rows, Setting { scale, leading }: Setting, draw: DrawRows) -> Scene {
        let room = self.room_for_rows(scale);
        Scene { scale, ..Rows { leading, ..rows }.draw_within(room, draw) }
    }
}

/// How large rows are drawn, and how far apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Setting {
    scale: f64,
    leading: f64,
}
