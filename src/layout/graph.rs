//! Draws a hypergraph that may have cycles: a derivation structure, or a model.

use petgraph::graph::DiGraph;
use petgraph::visit::{DfsEvent, depth_first_search};
use rustc_hash::FxHashSet;

use super::layered::{Arc, Spacing, arrange};
use super::{Curve, Node, Scene, Shape};

/// A labeled edge from some vertices to one.
pub struct Junction<'a> {
    pub label: &'a str,
    pub sources: &'a [usize],
    pub target: usize,
}

/// Edges run downwards where they can. The first vertex is at the top if `root_on_top`, else at the bottom.
/// The scene's nodes are the vertices, then the junctions.
pub fn draw_graph(vertices: &[(&str, Shape)], junctions: &[Junction], root_on_top: bool) -> Scene {
    // A crowd of sentences is far wider than high unless they are broken early.
    let is_narrow = vertices.len() > 12;
    let vertex_nodes =
        vertices.iter().enumerate().map(|(item, &(text, shape))| Node::new(item, shape, text, &[], is_narrow));
    let junction_nodes = junctions
        .iter()
        .enumerate()
        .map(|(item, junction)| Node::new(item, Shape::Junction, junction.label, &[], false));
    let mut nodes: Vec<Node> =
        (0..).zip(vertex_nodes.chain(junction_nodes)).map(|(key, node)| Node { key, ..node }).collect();
    let links = (vertices.len()..).zip(junctions).flat_map(|(node, junction)| {
        junction.sources.iter().map(move |&source| (source, node)).chain([(node, junction.target)])
    });
    let links: Vec<(usize, usize)> = links.collect();

    // Searching away from the root finds the links that close a cycle. Those are drawn upwards.
    let outward = |&(from, to): &(usize, usize)| if root_on_top { (from, to) } else { (to, from) };
    let mut graph = DiGraph::<(), ()>::new();
    nodes.iter().for_each(|_| _ = graph.add_node(()));
    graph.extend_with_edges(links.iter().rev().map(outward).map(|(near, far)| (near as u32, far as u32)));
    let mut closing = FxHashSet::default();
    depth_first_search(&graph, graph.node_indices(), |event| {
        if let DfsEvent::BackEdge(near, far) = event {
            closing.insert((near.index(), far.index()));
        }
    });
    let arc = |link| match outward(link) {
        (near, far) if closing.contains(&(near, far)) => Arc { upper: near, lower: far, is_spine: false },
        (near, far) => Arc { upper: far, lower: near, is_spine: false },
    };
    let arcs: Vec<Arc> = links.iter().map(arc).collect();

    let widths: Vec<f64> = nodes.iter().map(|node| node.width).collect();
    let arranged = arrange(&mut nodes, &widths, &arcs, &Spacing { bend: 20.0, stem: 8.0 });
    let curves = links.iter().zip(&arcs).zip(arranged.routes).map(|((&(from, to), arc), mut points)| {
        points.push(nodes[arc.lower].top);
        // A link against the flow meets its boxes off centre, apart from the links that go with it.
        if closing.contains(&outward(&(from, to))) {
            let count = points.len();
            let shift = |node: usize| (nodes[node].width / 4.0).min(22.0);
            let start = points[0].x;
            points
                .iter_mut()
                .take(count - 2)
                .take(2)
                .take_while(|point| point.x == start)
                .for_each(|point| point.x += shift(arc.upper));
            points[count - 2..].iter_mut().for_each(|point| point.x += shift(arc.lower));
        }
        if arc.upper != from {
            points.reverse();
        }
        Curve { from, to, points, has_arrow: to < vertices.len() }
    });
    let mut scene = Scene { width: arranged.width, height: arranged.height, curves: curves.collect(), nodes };
    if root_on_top {
        scene.nodes.iter_mut().for_each(|node| node.top.y = scene.height - node.top.y - node.height);
        scene.curves.iter_mut().flat_map(|curve| &mut curve.points).for_each(|point| point.y = scene.height - point.y);
    }
    scene
}
