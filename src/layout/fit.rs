//! Chooses how a proof is drawn in a frame: in which layout, how large, and how much of it.

use std::rc::Rc;

use super::frame::{Frame, Layout, Setting};
use super::geometry::Size;
use super::node::Shape;
use super::rows::{DrawRows, Rows};
use super::scene::Scene;
use super::sketch::Sketch;
use super::text::Breaks;
use super::unfolding::{Copies, Unfolding, Unplaced};
use super::{lanes, outline, paper};

/// A hypergraph of up to this many nodes opens whole, and so does a tree of up to the second.
const WHOLE_HYPERGRAPH: usize = 400;
const WHOLE_TREE: usize = 150;
/// A larger one is folded to about this many.
const FOLDED: usize = 70;
/// No frame has room for more copies of one vertex than this.
const MOST_COPIES: usize = 16;
/// The width of exported rows. It makes a page of text at 11 points.
const EXPORT_WIDTH: f64 = 800.0;

/// What a drawing must keep in view.
#[derive(Clone, Debug, PartialEq)]
pub enum Spotlight {
    Vertex(usize),
    /// As many copies of this vertex as there is room for.
    Copies(usize),
    /// The step into this vertex, with its premises.
    Step(usize),
    /// The root, and as many as there is room for of the vertices for which this is true.
    Some(Rc<[bool]>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Arrangement {
    Paper(Breaks),
    Rows(Setting),
}

/// The choices for one proof and one frame. They stay while the user folds, or a presentation moves on.
#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    frame: Frame,
    arrangement: Arrangement,
    /// How much is drawn at first.
    pub unfolding: Unfolding,
}

impl Plan {
    pub fn new(sketch: &Sketch, copies: Copies, frame: Frame) -> Self {
        let unfolding = opening(sketch, Unfolding::whole(sketch, copies));
        let unplaced = unfolding.unfold(sketch);
        // The paper's layout would draw a proof without sharing as the same picture twice.
        let repeats_hypergraph = copies == Copies::All && !sketch.shares_a_vertex();
        let tries_paper = match frame.layout {
            Layout::Auto => frame.may_hold_side_by_side(&unplaced.nodes) && !repeats_hypergraph,
            Layout::Paper => true,
            Layout::Rows => false,
        };
        if tries_paper {
            let (breaks, scene) = best_in_paper(sketch, &unplaced, frame.size);
            if frame.holds(&scene) || frame.layout == Layout::Paper && frame.can_follow(&scene, &unplaced.steps) {
                return Self { frame, arrangement: Arrangement::Paper(breaks), unfolding };
            }
        }
        let setting = frame.setting_for(&rows_of(unplaced, copies), drawer_of(copies));
        Self { frame, arrangement: Arrangement::Rows(setting), unfolding }
    }

    /// Where the spotlight falls on what `unfolding` hides, only the proof of that vertex is drawn.
    pub fn draw(&self, sketch: &Sketch, unfolding: &Unfolding, spotlight: Option<&Spotlight>) -> Scene {
        let copies = unfolding.copies;
        let mut unplaced = unfolding.unfold(sketch);
        if let Some(spotlight @ &(Spotlight::Vertex(root) | Spotlight::Copies(root) | Spotlight::Step(root))) =
            spotlight
            && nodes_in(spotlight, &unplaced).is_empty()
        {
            unplaced = opening(sketch, Unfolding { root, ..Unfolding::whole(sketch, copies) }).unfold(sketch);
        }
        let spotlit = spotlight.map(|spotlight| nodes_in(spotlight, &unplaced)).unwrap_or_default();
        let is_step = !matches!(spotlight, Some(Spotlight::Some(_)));
        if let Some(Spotlight::Copies(_)) = spotlight {
            return self.draw_copies(sketch, unplaced, copies, spotlit);
        }
        self.arrange(sketch, unplaced, copies, spotlit, is_step)
    }

    /// Where the copies do not all fit the frame, the spotlight leaves those that are furthest from the root.
    fn draw_copies(&self, sketch: &Sketch, unplaced: Unplaced, copies: Copies, mut spotlit: Vec<usize>) -> Scene {
        spotlit.truncate(MOST_COPIES);
        loop {
            let scene = self.arrange(sketch, unplaced.clone(), copies, spotlit.clone(), true);
            if spotlit.len() <= 1 || self.frame.holds_spotlight(&scene) {
                return scene;
            }
            spotlit.pop();
        }
    }

    fn arrange(
        &self,
        sketch: &Sketch,
        unplaced: Unplaced,
        copies: Copies,
        mut spotlit: Vec<usize>,
        is_step: bool,
    ) -> Scene {
        match self.arrangement {
            Arrangement::Paper(breaks) => {
                if !is_step {
                    spotlit.clear();
                }
                self.frame.fit(Scene { spotlit, ..paper::draw(sketch, unplaced, breaks) })
            }
            Arrangement::Rows(setting) => {
                let rows = Rows { spotlit, is_step, ..rows_of(unplaced, copies) };
                self.frame.draw_rows(rows, setting, drawer_of(copies))
            }
        }
    }

    /// The whole proof in the same layout, for a file.
    pub fn draw_for_export(&self, sketch: &Sketch) -> Scene {
        let copies = self.unfolding.copies;
        let unplaced = Unfolding { most_premises: usize::MAX, ..Unfolding::whole(sketch, copies) }.unfold(sketch);
        match self.arrangement {
            Arrangement::Paper(_) => paper::draw(sketch, unplaced, Breaks::WIDE),
            Arrangement::Rows(_) => drawer_of(copies)(rows_of(unplaced, copies), EXPORT_WIDTH),
        }
    }
}

fn opening(sketch: &Sketch, whole: Unfolding) -> Unfolding {
    let most = if whole.copies == Copies::None { WHOLE_HYPERGRAPH } else { WHOLE_TREE };
    whole.folded_to(sketch, FOLDED, most)
}

/// Broken sentences are harder to read, so they must gain something.
fn best_in_paper(sketch: &Sketch, unplaced: &Unplaced, room: Size) -> (Breaks, Scene) {
    let wide = paper::draw(sketch, unplaced.clone(), Breaks::WIDE);
    let scale = wide.size.scale_to_fit(room);
    if scale < 0.95 {
        let narrow = paper::draw(sketch, unplaced.clone(), Breaks::NARROW);
        if narrow.size.scale_to_fit(room) > 1.15 * scale {
            return (Breaks::NARROW, narrow);
        }
    }
    (Breaks::WIDE, wide)
}

fn rows_of(unplaced: Unplaced, copies: Copies) -> Rows {
    if copies == Copies::All { outline::rows(unplaced) } else { lanes::rows(unplaced) }
}

fn drawer_of(copies: Copies) -> DrawRows {
    if copies == Copies::All { outline::draw } else { lanes::draw }
}

/// The nodes that a spotlight falls on. A vertex or a step is taken in its copy that is nearest to the root.
/// None if it is not unfolded.
fn nodes_in(spotlight: &Spotlight, Unplaced { nodes, steps }: &Unplaced) -> Vec<usize> {
    let is_copy = |node: usize, vertex: usize| nodes[node].item == vertex && nodes[node].shape != Shape::Ellipsis;
    match *spotlight {
        Spotlight::Some(ref is_lit) => (0..nodes.len()).filter(|&node| node == 0 || is_lit[nodes[node].item]).collect(),
        Spotlight::Vertex(vertex) => (0..nodes.len()).find(|&node| is_copy(node, vertex)).into_iter().collect(),
        Spotlight::Copies(vertex) => (0..nodes.len()).filter(|&node| is_copy(node, vertex)).collect(),
        Spotlight::Step(vertex) => {
            let Some(step) = steps.iter().find(|step| is_copy(step.conclusion, vertex)) else { return Vec::new() };
            [&[step.conclusion], &step.premises[..]].concat()
        }
    }
}
