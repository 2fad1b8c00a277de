//! Draws a countermodel.

use super::frame::Frame;
use super::graph::{Graph, Junction};
use super::node::Shape;
use super::scene::Scene;
use super::text::Text;
use crate::answer::Countermodel;

/// The element at which the goal fails is on top, with a star. Without a frame, the scene is for a file.
pub fn draw_model(model: &Countermodel, frame: Option<Frame>) -> Scene {
    let mut graph = Graph::default();
    for (name, classes) in &model.elements {
        graph.add_vertex(Shape::Element, Text::label(format!("{name}\n{classes}").trim_end()));
    }
    graph.vertices[0].note = Some("★".into());
    for (from, roles, to) in &model.arrows {
        graph.junctions.push(Junction { label: roles.clone(), sources: vec![*from], target: *to });
    }
    let scene = graph.draw_in_layers(true);
    match frame {
        Some(frame) => frame.fit(scene),
        None => scene,
    }
}
