//! Draws a proof, its tree unraveling, or any stage between them. Only what is unfolded is ever built.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::layered::{Arc, Spacing, arrange};
use super::{Curve, Fold, Node, Point, RULE_FONT_SIZE, Scene, Shape, Sketch, VERTEX_LIMIT, text};
use crate::numerals::grouped;

/// The least scale at which a drawing counts as readable.
const READABLE: f64 = 0.58;

/// How much of a proof is drawn.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Unfolding {
    /// Vertices from this index on get a copy for each use. It is 0 for the tree.
    pub split_from: usize,
    /// Nodes this many steps from the conclusion are folded.
    pub depth: usize,
    /// The keys of nodes for which the opposite holds.
    pub toggled: FxHashSet<u64>,
    /// The most premises that are drawn for one step.
    pub most_premises: usize,
    /// Whether sentences are broken early, which suits a frame that is higher than the proof.
    pub is_narrow: bool,
}

impl Unfolding {
    /// Unfolds all, as far as the limit on vertices allows.
    pub fn whole(split_from: usize) -> Self {
        Self { split_from, depth: usize::MAX, toggled: FxHashSet::default(), most_premises: 40, is_narrow: false }
    }

    /// Unfolds as much as can be read in a frame of this size.
    pub fn to_fit(sketch: &Sketch, split_from: usize, frame: (f64, f64)) -> Self {
        let scale = |unfolding: &Self| {
            let (nodes, arcs) = unfold(sketch, unfolding, 200);
            let count = nodes.len();
            (if count < 150 { draw(nodes, &arcs).scale_to_fit(frame) } else { 0.0 }, count)
        };
        // Broken sentences are harder to read, so they must gain something.
        let best_at = |depth| {
            let [wide, narrow] = [false, true].map(|is_narrow| Self { depth, is_narrow, ..Self::whole(split_from) });
            match scale(&wide) {
                (of_wide, _)
                    if of_wide < 0.95
                        && let of_narrow = scale(&narrow)
                        && of_narrow.0 > 1.15 * of_wide =>
                {
                    (narrow, of_narrow)
                }
                of_wide => (wide, of_wide),
            }
        };
        match best_at(usize::MAX) {
            (whole, (scale, count)) if scale >= READABLE || count <= 12 => whole,
            _ => {
                (2..40)
                    .map(best_at)
                    .take_while(|(_, (scale, _))| *scale >= READABLE)
                    .last()
                    .unwrap_or_else(|| best_at(1))
                    .0
            }
        }
    }
}

pub fn draw_proof(sketch: &Sketch, unfolding: &Unfolding) -> Scene {
    let (mut nodes, arcs) = unfold(sketch, unfolding, VERTEX_LIMIT);
    for node in &mut nodes {
        if let Fold::Closed(hidden) = &mut node.fold {
            *hidden = match unfolding.split_from {
                0 => sketch.tree_sizes[node.item].show_less_one(),
                _ => grouped(&(sketch.subproof(node.item).into_iter().filter(|&is_in| is_in).count() - 1).to_string()),
            };
        }
    }
    draw(nodes, &arcs)
}

/// Breadth first from the conclusion, so that a limit cuts off what is furthest from it.
fn unfold(sketch: &Sketch, unfolding: &Unfolding, limit: usize) -> (Vec<Node>, Vec<Arc>) {
    let node_of = |item: usize, key| {
        let vertex = &sketch.vertices[item];
        Node {
            key,
            mark: sketch.marks[item],
            ..Node::new(item, vertex.shape, &vertex.text, &vertex.helpers, unfolding.is_narrow)
        }
    };
    let (mut nodes, mut arcs) = (vec![node_of(sketch.sink(), 0)], Vec::new());
    let mut distances = vec![0];
    let mut by_key = FxHashMap::default();
    let mut lower = 0;
    while let Some(&Node { key, item, shape, .. }) = nodes.get(lower) {
        let vertex = &sketch.vertices[item];
        let shown = vertex.premises.len().min(unfolding.most_premises);
        let key_of = |premise: usize| {
            FxBuildHasher.hash_one((if premise >= unfolding.split_from { key } else { 1 }, premise, "node"))
        };
        let new = vertex.premises[..shown].iter().filter(|&&premise| !by_key.contains_key(&key_of(premise))).count();
        let has_room = nodes.len() + new + usize::from(shown < vertex.premises.len()) <= limit;
        let is_open = has_room && (distances[lower] < unfolding.depth) != unfolding.toggled.contains(&key);
        if shape == Shape::Ellipsis || shown == 0 {
            nodes[lower].rule = vertex.rule.clone().filter(|_| shape != Shape::Ellipsis);
        } else if !is_open {
            nodes[lower].fold = Fold::Closed(String::new());
        } else {
            (nodes[lower].fold, nodes[lower].rule) = (Fold::Open, vertex.rule.clone());
            let spine = spine(sketch, item);
            for &premise in &vertex.premises[..shown] {
                let key = key_of(premise);
                let upper = *by_key.entry(key).or_insert_with(|| {
                    nodes.push(node_of(premise, key));
                    nodes.len() - 1
                });
                arcs.push(Arc { upper, lower, is_spine: spine == Some(premise) });
            }
            if shown < vertex.premises.len() {
                arcs.push(Arc { upper: nodes.len(), lower, is_spine: false });
                let text = format!("and {} more", grouped(&(vertex.premises.len() - shown).to_string()));
                nodes.push(Node { key: !key, ..Node::new(item, Shape::Ellipsis, &text, &[], false) });
            }
            distances.resize(nodes.len(), distances[lower] + 1);
        }
        lower += 1;
    }
    (nodes, arcs)
}

/// The premise that carries a deep proof on, if one does. Centred steps would make a chain drift sideways.
fn spine(sketch: &Sketch, vertex: usize) -> Option<usize> {
    let deepest = sketch.deepest_premise(vertex)?;
    let mut others = sketch.vertices[vertex].premises.iter().filter(|&&premise| premise != deepest);
    others.all(|&other| sketch.depths[other] + 2 <= sketch.depths[deepest]).then_some(deepest)
}

fn draw(mut nodes: Vec<Node>, arcs: &[Arc]) -> Scene {
    // The rule's name stands to the right of the arrow, and must not reach a neighbour's.
    let width = |node: &Node| {
        node.width.max(node.rule.as_ref().map_or(0.0, |rule| 2.0 * (text::width(rule, RULE_FONT_SIZE) + 8.0)))
    };
    let widths: Vec<f64> = nodes.iter().map(width).collect();
    let arranged = arrange(&mut nodes, &widths, arcs, &Spacing { bend: 22.0, stem: Node::STEM });
    let joins = arcs.iter().zip(arranged.routes).map(|(arc, points)| Curve {
        from: arc.upper,
        to: arc.lower,
        points,
        has_arrow: false,
    });
    let stems = nodes.iter().enumerate().filter(|(_, node)| node.rule.is_some()).map(|(index, node)| {
        let length = if node.fold == Fold::Open { Node::STEM } else { Node::STEM - 6.0 };
        Curve {
            from: index,
            to: index,
            points: vec![Point { y: node.top.y - length, ..node.top }, node.top],
            has_arrow: true,
        }
    });
    let curves = joins.chain(stems).collect();
    Scene { width: arranged.width, height: arranged.height, nodes, curves }
}
