//! Which vertices of a proof are drawn, and how often. Only what is unfolded is ever built.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::node::{Fold, Node, Shape};
use super::sketch::Sketch;
use super::text::Text;
use crate::numerals::grouped;

/// The most vertices that one drawing has.
pub const VERTEX_LIMIT: usize = 1500;
/// The most premises that the page draws for one step.
const MOST_PREMISES: usize = 40;

/// Which vertices get a copy for each use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Copies {
    /// The hypergraph.
    #[default]
    None,
    /// A stage on the way from the hypergraph to the tree: those from this index on.
    From(usize),
    /// The tree unraveling.
    All,
}

impl Copies {
    fn includes(self, vertex: usize) -> bool {
        match self {
            Self::None => false,
            Self::From(first) => vertex >= first,
            Self::All => true,
        }
    }
}

/// How much of a proof is drawn.
#[derive(Clone, Debug, PartialEq)]
pub struct Unfolding {
    /// The vertex whose proof is drawn.
    pub root: usize,
    pub copies: Copies,
    /// Nodes this many steps from the root are folded, and so are those that the sketch has folded.
    /// With `None`, nothing is.
    pub depth: Option<usize>,
    /// The keys of nodes for which the opposite holds.
    pub toggled: FxHashSet<u64>,
    pub most_premises: usize,
}

/// Premises and their conclusion, as indices of nodes.
#[derive(Clone, Debug)]
pub(super) struct Step {
    pub premises: Vec<usize>,
    pub conclusion: usize,
    /// The node that names the step, if its conclusion does not.
    pub junction: Option<usize>,
}

/// Nodes that have yet to be set and placed, the root first, and the steps between them.
#[derive(Clone, Debug, Default)]
pub(super) struct Unplaced {
    pub nodes: Vec<Node>,
    pub steps: Vec<Step>,
}

impl Unfolding {
    /// Unfolds all, as far as the limit on vertices allows.
    pub fn whole(sketch: &Sketch, copies: Copies) -> Self {
        Self { root: sketch.sink(), copies, depth: None, toggled: FxHashSet::default(), most_premises: MOST_PREMISES }
    }

    /// The same down to the least depth that shows `wanted` nodes, unless all of it has at most `most`.
    pub(super) fn folded_to(self, sketch: &Sketch, wanted: usize, most: usize) -> Self {
        let unlimited = Self { depth: Some(usize::MAX), ..self };
        let walk = Walk::run(sketch, &unlimited, most + unlimited.most_premises + 1);
        if walk.visits.len() <= most {
            return unlimited;
        }
        Self { depth: Some(walk.visits[wanted].distance), ..unlimited }
    }

    pub fn toggle(&mut self, key: u64) {
        if !self.toggled.remove(&key) {
            self.toggled.insert(key);
        }
    }

    pub(super) fn unfold(&self, sketch: &Sketch) -> Unplaced {
        let walk = Walk::run(sketch, self, VERTEX_LIMIT);
        let mut texts: FxHashMap<usize, Text> = FxHashMap::default();
        let mut nodes = Vec::new();
        for visit in walk.visits {
            let vertex = &sketch.vertices[visit.vertex];
            if visit.standing == Standing::FurtherPremises {
                let text = format!("and {} more", grouped(&(vertex.premises.len() - self.most_premises).to_string()));
                nodes.push(Node { key: visit.key, ..Node::new(visit.vertex, Shape::Ellipsis, Text::label(&text)) });
                continue;
            }
            let text = texts.entry(visit.vertex).or_insert_with(|| Text::sentence(&vertex.text, &vertex.helpers));
            let mut node = Node::new(visit.vertex, vertex.shape, text.clone());
            node.key = visit.key;
            node.mark = sketch.marks[visit.vertex];
            node.note = vertex.note.clone();
            if visit.standing == Standing::Folded {
                node.fold = Fold::Closed(self.count_hidden(sketch, visit.vertex));
            } else {
                node.fold = if vertex.premises.is_empty() { Fold::Fixed } else { Fold::Open };
                node.rule = vertex.rule.clone();
            }
            nodes.push(node);
        }
        Unplaced { nodes, steps: walk.steps }
    }

    fn count_hidden(&self, sketch: &Sketch, vertex: usize) -> String {
        if self.copies == Copies::All {
            return sketch.tree_sizes[vertex].show_less_one();
        }
        let size = sketch.subproof(vertex).into_iter().filter(|&is_in| is_in).count();
        grouped(&(size - 1).to_string())
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Standing {
    Shown,
    Folded,
    /// It is not the vertex itself, but those of its premises that are not drawn.
    FurtherPremises,
}

/// One node, without its text.
#[derive(Clone, Copy)]
struct Visit {
    vertex: usize,
    key: u64,
    distance: usize,
    standing: Standing,
}

/// Goes breadth first from the root, so that a limit cuts off what is furthest from it.
struct Walk {
    visits: Vec<Visit>,
    steps: Vec<Step>,
    by_key: FxHashMap<u64, usize>,
}

impl Walk {
    fn run(sketch: &Sketch, unfolding: &Unfolding, limit: usize) -> Self {
        let root = Visit { vertex: unfolding.root, key: 0, distance: 0, standing: Standing::Shown };
        let mut walk = Self { visits: vec![root], steps: Vec::new(), by_key: FxHashMap::default() };
        let mut next = 0;
        while next < walk.visits.len() {
            walk.open(sketch, unfolding, next, limit);
            next += 1;
        }
        walk
    }

    /// Adds the step into a node with its premises, or folds it.
    fn open(&mut self, sketch: &Sketch, unfolding: &Unfolding, node: usize, limit: usize) {
        let visit = self.visits[node];
        let vertex = &sketch.vertices[visit.vertex];
        if vertex.rule.is_none() || visit.standing == Standing::FurtherPremises {
            return;
        }
        let distance = visit.distance + 1;
        let mut above = Vec::new();
        for &premise in vertex.premises.iter().take(unfolding.most_premises) {
            // Copies are told apart by the path to them.
            let path = if unfolding.copies.includes(premise) { visit.key } else { 1 };
            let key = FxBuildHasher.hash_one((path, premise, "node"));
            above.push(Visit { vertex: premise, key, distance, standing: Standing::Shown });
        }
        if above.len() < vertex.premises.len() {
            above.push(Visit { key: !visit.key, distance, standing: Standing::FurtherPremises, ..visit });
        }

        let new = above.iter().filter(|premise| !self.by_key.contains_key(&premise.key)).count();
        let starts_folded = unfolding.depth.is_some_and(|depth| visit.distance >= depth || vertex.starts_folded);
        let is_folded = starts_folded != unfolding.toggled.contains(&visit.key) || self.visits.len() + new > limit;
        if is_folded && !above.is_empty() {
            self.visits[node].standing = Standing::Folded;
            return;
        }
        let mut premises = Vec::new();
        for premise in above {
            let index = *self.by_key.entry(premise.key).or_insert(self.visits.len());
            if index == self.visits.len() {
                self.visits.push(premise);
            }
            premises.push(index);
        }
        self.steps.push(Step { premises, conclusion: node, junction: None });
    }
}
