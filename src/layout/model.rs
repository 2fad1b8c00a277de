//! Draws a countermodel.

use super::frame::{Frame, Layout};
use super::graph::{Graph, Junction};
use super::model_rows;
use super::node::Shape;
use super::scene::Scene;
use super::text::{Breaks, Text};
use crate::answer::Countermodel;

/// The element at which the goal fails is on top, with a star. Without a frame, the scene is for a file.
pub fn draw_model(model: &Countermodel, frame: Option<Frame>) -> Scene {
    let mut graph = Graph::default();
    for (name, classes) in &model.elements {
        graph.add_vertex(Shape::Element, Text::label(format!("{name}\n{classes}").trim_end()));
    }
    if model.has_witness() {
        graph.vertices[0].note = Some("★".into());
    }
    for (from, roles, to) in &model.arrows {
        graph.junctions.push(Junction { label: roles.clone(), sources: vec![*from], target: *to });
    }
    let wide = graph.draw_in_layers(Breaks::WIDE, true);
    let Some(frame) = frame else { return wide };
    let narrow = graph.draw_in_layers(Breaks::NARROW, true);
    let [wide_scale, narrow_scale] = [&wide, &narrow].map(|scene| scene.size.scale_to_fit(frame.size));
    let in_layers = if wide_scale < 1.2 && narrow_scale > wide_scale { narrow } else { wide };
    match frame.layout {
        Layout::Paper => frame.fit(in_layers),
        Layout::Auto if frame.holds(&in_layers) => frame.fit(in_layers),
        _ => frame.fit(model_rows::draw(model, frame.width_for_rows())),
    }
}
