//! What the two layouts with a sentence a row share: stacking the rows, and closing the gaps within a step.

use super::geometry::Size;
use super::node::{Node, Shape};
use super::scene::{Curve, Scene};
use super::sorting::sort_by_key;
use super::text::Text;
use super::unfolding::{Step, Unplaced};
use crate::numerals::counted;

/// The space around the rows, and the least between two of them.
pub(super) const MARGIN: f64 = 8.0;
pub(super) const LEADING: f64 = 5.0;
/// The least that a row takes.
pub(super) const PITCH: f64 = 32.0;

/// Nodes in an order from top to bottom. A junction has no row, but follows its step's conclusion.
#[derive(Clone)]
pub(super) struct Rows {
    pub nodes: Vec<Node>,
    pub steps: Vec<Step>,
    pub order: Vec<usize>,
    pub leading: f64,
    /// As in [`Scene`].
    pub spotlit: Vec<usize>,
    /// Whether the spotlight is on one step, which is worth leaving out rows without a word.
    pub is_step: bool,
}

/// Draws rows within a width.
pub(super) type DrawRows = fn(Rows, f64) -> Scene;

/// What becomes of a run of rows that is left out.
#[derive(Clone, Copy, PartialEq)]
enum Omission {
    Counted,
    Silent,
}

impl Rows {
    pub fn new(Unplaced { nodes, steps }: Unplaced, order: Vec<usize>) -> Self {
        Self { nodes, steps, order, leading: LEADING, spotlit: Vec::new(), is_step: true }
    }

    /// For each node, whether it is derived and has the left side of the derived row before it.
    pub fn repeated_subjects(&self) -> Vec<bool> {
        let mut is_repeated = vec![false; self.nodes.len()];
        let mut before: Option<&Text> = None;
        for &row in &self.order {
            let node = &self.nodes[row];
            if node.shape == Shape::Derived {
                is_repeated[row] = before.is_some_and(|before| node.text.has_subject_of(before));
                before = Some(&node.text);
            }
        }
        is_repeated
    }

    /// The scene, once the nodes are placed.
    pub fn into_scene(self, curves: Vec<Curve>) -> Scene {
        let mut size = Size::default();
        for node in &self.nodes {
            size.width = size.width.max(node.extent().right + MARGIN);
            size.height = size.height.max(node.extent().bottom + MARGIN);
        }
        Scene { spotlit: self.spotlit, ..Scene::new(size, self.nodes, curves) }
    }

    /// Draws the rows so that those in the spotlight fit the room, if leaving out others can do that. The longest
    /// runs between them go first.
    pub fn draw_within(self, room: Size, draw: DrawRows) -> Scene {
        let fits =
            |scene: &Scene| scene.bounds_of(&scene.spotlit).is_none_or(|bounds| bounds.size().height <= room.height);
        let mut runs = self.runs_between_spotlit();
        sort_by_key(&mut runs, |run| std::cmp::Reverse(run.len()));
        // A run of one row is about as high as the line that would count it.
        let worth_counting = runs.iter().filter(|run| run.len() > 1).count();
        // What lies between many places is beside the point, even where there is room for it.
        let mut count = if self.is_step { 0 } else { runs.iter().filter(|run| run.len() > 2).count() };
        let mut scene = draw(self.without(&runs[..count], Omission::Counted), room.width);
        while !fits(&scene) && count < worth_counting {
            count = worth_counting.min(count + 1 + count / 4);
            scene = draw(self.without(&runs[..count], Omission::Counted), room.width);
        }
        if !fits(&scene) && self.is_step {
            return draw(self.without(&runs, Omission::Silent), room.width);
        }
        // Of many places, those nearest to the root are shown.
        while !fits(&scene) && scene.spotlit.len() > 1 {
            scene.spotlit.pop();
        }
        scene
    }

    fn runs_between_spotlit(&self) -> Vec<Vec<usize>> {
        let mut runs = Vec::new();
        let mut open: Option<Vec<usize>> = None;
        for &row in &self.order {
            if self.spotlit.contains(&row) {
                runs.extend(open.replace(Vec::new()).filter(|run| !run.is_empty()));
            } else if let Some(run) = &mut open {
                run.push(row);
            }
        }
        runs
    }

    /// Leaves out some runs of rows, with the steps into them.
    fn without(&self, runs: &[Vec<usize>], omission: Omission) -> Self {
        let mut is_kept = vec![true; self.nodes.len()];
        for &row in runs.iter().flatten() {
            is_kept[row] = false;
        }
        for step in &self.steps {
            if let Some(junction) = step.junction {
                is_kept[junction] = is_kept[step.conclusion];
            }
        }

        // Where each node went: to its own new index, or to that of the gap that stands for it.
        let mut moved: Vec<Option<usize>> = vec![None; self.nodes.len()];
        let mut nodes = Vec::new();
        for (index, node) in self.nodes.iter().enumerate().filter(|(index, _)| is_kept[*index]) {
            moved[index] = Some(nodes.len());
            nodes.push(node.clone());
        }
        if omission == Omission::Counted {
            for run in runs {
                for &row in run {
                    moved[row] = Some(nodes.len());
                }
                let first = &self.nodes[run[0]];
                let text = Text::label(&format!("… {}", counted(run.len(), "sentence")));
                nodes.push(Node { key: !first.key, ..Node::new(first.item, Shape::Gap, text) });
            }
        }
        let renumbered = |old: &[usize]| {
            let mut new: Vec<usize> = old.iter().filter_map(|&node| moved[node]).collect();
            new.dedup();
            new
        };
        let mut steps = Vec::new();
        for step in self.steps.iter().filter(|step| is_kept[step.conclusion]) {
            steps.push(Step {
                premises: renumbered(&step.premises),
                conclusion: moved[step.conclusion].expect("it is kept"),
                junction: step.junction.and_then(|junction| moved[junction]),
            });
        }
        Self { nodes, steps, order: renumbered(&self.order), spotlit: renumbered(&self.spotlit), ..*self }
    }
}
