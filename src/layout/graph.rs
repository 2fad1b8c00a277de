//! Draws a hypergraph that may have cycles: a derivation structure, or a model.

use petgraph::graph::DiGraph;
use petgraph::visit::{DfsEvent, depth_first_search};
use rustc_hash::FxHashSet;

use super::frame::{Frame, Layout};
use super::geometry::Point;
use super::lanes;
use super::layered::{Arc, Spacing, arrange};
use super::node::{Node, Shape};
use super::rows::Rows;
use super::scene::{Curve, Scene};
use super::text::{Breaks, Text};
use super::unfolding::{Step, Unplaced};
use crate::answer::StructureView;

/// A labeled edge from some vertices to one.
#[derive(Clone, Debug, PartialEq)]
pub struct Junction {
    pub label: String,
    pub sources: Vec<usize>,
    pub target: usize,
}

/// The first vertex is the root. A scene has a node for each vertex, and then one for each junction.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Graph {
    pub vertices: Vec<Node>,
    pub junctions: Vec<Junction>,
    /// The vertices that must be in view.
    pub spotlit: Vec<usize>,
}

/// Two nodes, in the direction of the arrows.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Link {
    from: usize,
    to: usize,
}

impl Graph {
    pub fn of_structure(view: &StructureView) -> Self {
        let mut graph = Self::default();
        for vertex in &view.vertices {
            let shape = match (vertex.assumed, vertex.axiom) {
                (true, _) => Shape::Assumed,
                (_, true) => Shape::Axiom,
                _ => Shape::Derived,
            };
            graph.add_vertex(shape, Text::sentence(&vertex.sentence, &vertex.helpers));
        }
        for edge in &view.edges {
            graph.junctions.push(Junction {
                label: edge.rule.clone(),
                sources: edge.premises.clone(),
                target: edge.conclusion,
            });
        }
        graph
    }

    pub(super) fn add_vertex(&mut self, shape: Shape, text: Text) {
        self.vertices.push(Node::new(self.vertices.len(), shape, text));
    }

    /// With the root at the bottom, in layers where that can be read, and otherwise in rows.
    pub fn draw(&self, frame: Frame) -> Scene {
        let is_small = frame.may_hold_side_by_side(&self.vertices);
        if frame.layout == Layout::Paper || frame.layout == Layout::Auto && is_small {
            // A crowd of sentences is far wider than high unless they are broken early.
            let breaks = if self.vertices.len() > 12 { Breaks::NARROW } else { Breaks::WIDE };
            let scene = self.draw_in_layers(breaks, false);
            if frame.layout == Layout::Paper || frame.holds(&scene) {
                return frame.fit(scene);
            }
        }
        let rows = Rows { spotlit: self.spotlit.clone(), ..lanes::rows(self.unplaced()) };
        let setting = frame.setting_for(&rows, lanes::draw);
        frame.draw_rows(rows, setting, lanes::draw)
    }

    fn unplaced(&self) -> Unplaced {
        let mut nodes = self.vertices.clone();
        let mut steps = Vec::new();
        for (item, junction) in self.junctions.iter().enumerate() {
            steps.push(Step {
                premises: junction.sources.clone(),
                conclusion: junction.target,
                junction: Some(nodes.len()),
            });
            nodes.push(Node::new(item, Shape::Junction, Text::label(&junction.label)));
        }
        for (key, node) in (0..).zip(&mut nodes) {
            node.key = key;
        }
        Unplaced { nodes, steps }
    }

    /// Arrows run downwards where they can, so they lead away from a root that is on top.
    pub(super) fn draw_in_layers(&self, breaks: Breaks, root_on_top: bool) -> Scene {
        let mut nodes = self.unplaced().nodes;
        for node in &mut nodes {
            node.set_in_paper(breaks);
        }
        let links = self.links();
        let closing = closing_links(nodes.len(), &links, root_on_top);
        // The layers are built with the root at the bottom.
        let mut arcs = Vec::new();
        for link @ &Link { from, to } in &links {
            let runs_down = root_on_top == closing.contains(link);
            let (upper, lower) = if runs_down { (from, to) } else { (to, from) };
            arcs.push(Arc { upper, lower, is_spine: false });
        }
        let widths: Vec<f64> = nodes.iter().map(|node| node.width).collect();
        let arranged = arrange(&mut nodes, &widths, &arcs, &Spacing { bend: 20.0, stem: 8.0 });

        let mut curves = Vec::new();
        for ((link, arc), mut points) in links.iter().zip(&arcs).zip(arranged.routes) {
            points.push(nodes[arc.lower].top);
            if closing.contains(link) {
                move_off_centre(&mut points, &nodes[arc.upper], &nodes[arc.lower]);
            }
            if arc.upper != link.from {
                points.reverse();
            }
            let has_arrow = link.to < self.vertices.len();
            curves.push(Curve { from: link.from, to: link.to, points, is_angular: false, has_arrow });
        }
        let mut scene = Scene { spotlit: self.spotlit.clone(), ..Scene::new(arranged.size, nodes, curves) };
        if root_on_top {
            turn_upside_down(&mut scene);
        }
        scene
    }

    fn links(&self) -> Vec<Link> {
        let mut links = Vec::new();
        for (node, junction) in (self.vertices.len()..).zip(&self.junctions) {
            links.extend(junction.sources.iter().map(|&from| Link { from, to: node }));
            links.push(Link { from: node, to: junction.target });
        }
        links
    }
}

/// The links that close a cycle, found by a search away from the root: along the arrows, or against them.
fn closing_links(node_count: usize, links: &[Link], along_arrows: bool) -> FxHashSet<Link> {
    let mut graph = DiGraph::<(), ()>::new();
    let indices: Vec<_> = (0..node_count).map(|_| graph.add_node(())).collect();
    for link in links.iter().rev() {
        graph.add_edge(indices[link.from], indices[link.to], ());
    }
    if !along_arrows {
        graph.reverse();
    }
    let mut closing = FxHashSet::default();
    depth_first_search(&graph, indices, |event| {
        if let DfsEvent::BackEdge(near, far) = event {
            let (from, to) = if along_arrows { (near, far) } else { (far, near) };
            closing.insert(Link { from: from.index(), to: to.index() });
        }
    });
    closing
}

/// A link against the flow meets its boxes off centre, apart from the links that go with it.
fn move_off_centre(points: &mut [Point], upper: &Node, lower: &Node) {
    let shift = |node: &Node| (node.width / 4.0).min(22.0);
    let (way, end) = points.split_at_mut(points.len() - 2);
    for point in way.iter_mut().take(2).take_while(|point| point.x == upper.top.x) {
        point.x += shift(upper);
    }
    for point in end {
        point.x += shift(lower);
    }
}

fn turn_upside_down(scene: &mut Scene) {
    for node in &mut scene.nodes {
        node.top.y = scene.size.height - node.top.y - node.height;
    }
    for point in scene.curves.iter_mut().flat_map(|curve| &mut curve.points) {
        point.y = scene.size.height - point.y;
    }
}
