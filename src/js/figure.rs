//! What `<elucidate-proof>` shows: a drawing that fits its room, and the order in which its parts are revealed.

use serde::Serialize;

use super::options::Options;
use crate::answer::{Answer, MeasureName, Status};
use crate::engine::Engine;
use crate::explain::countermodel;
use crate::layout::{Copies, Distance, Frame, Plan, Scene, Size, Sketch, draw_model};
use crate::numerals::{grouped, listed};
use crate::read::Diagnostic;
use crate::write::export::View;
use crate::write::svg;
use crate::write::text::verdict;

#[derive(Default, Serialize)]
pub struct Figure {
    status: Status,
    goal: String,
    summary: String,
    /// The content of an `<svg>`, which has this size in its own units, and is to be drawn at this scale.
    elements: String,
    width: f64,
    height: f64,
    scale: f64,
    /// A sentence for each step.
    captions: Vec<String>,
    /// For each of the elements, how many steps are taken when it appears.
    appearances: Vec<usize>,
}

pub fn figure(engine: &mut Engine, options: &Options, width: f64, height: f64) -> Result<Figure, Diagnostic> {
    let query = &options.query;
    let answer = engine.prove(query)?;
    let frame = Frame { size: Size { width, height }, distance: Distance::Room, layout: options.layout };
    let mut figure =
        Figure { status: answer.status, goal: answer.goal.clone(), summary: summary(&answer), ..Figure::default() };
    let mut scene = Scene::default();
    if !answer.vertices.is_empty() {
        let sketch = Sketch::of(&answer.vertices);
        let copies = if options.view == View::Tree { Copies::All } else { Copies::None };
        let plan = Plan::new(&sketch, copies, frame);
        scene = plan.draw(&sketch, &plan.unfolding, None);
        figure.add_steps(&sketch, &scene);
        if sketch.shares_a_vertex() {
            figure.summary += " A letter marks a sentence that is used more than once.";
        }
    } else if answer.certain == Some(true)
        && let Some(model) = countermodel(engine, query)?
    {
        figure.summary +=
            if model.is_whole { " This is a countermodel." } else { " This is a part of a countermodel." };
        if model.sides.is_some() {
            figure.summary += " The goal fails at ★.";
        }
        scene = draw_model(&model, Some(frame));
    }
    if let Some(warning) = answer.warnings.first() {
        figure.summary += &format!(" Note: {warning}");
    }
    let Size { width, height } = scene.size;
    Ok(Figure { elements: svg::elements(&scene, false), width, height, scale: scene.scale, ..figure })
}

fn summary(answer: &Answer) -> String {
    let mut summary = format!("{}.", verdict(answer));
    if !answer.vertices.is_empty() {
        let depth = grouped(answer.value(MeasureName::Depth));
        summary += &format!(" Depth {depth}, tree size {}.", grouped(answer.value(MeasureName::TreeSize)));
    }
    summary
}

impl Figure {
    /// From the axioms, as a lecturer would. A vertex that is folded away gets no step.
    fn add_steps(&mut self, sketch: &Sketch, scene: &Scene) {
        let mut is_drawn = vec![false; sketch.vertices.len()];
        for node in &scene.nodes {
            is_drawn[node.item] = true;
        }
        let mut step_of = vec![0; sketch.vertices.len()];
        for (index, vertex) in sketch.vertices.iter().enumerate() {
            let Some(rule) = &vertex.rule else { continue };
            if !is_drawn[index] {
                continue;
            }
            let premises = listed(vertex.premises.iter().map(|&premise| sketch.vertices[premise].text.clone()), "and");
            let from = if premises.is_empty() { premises } else { format!("From {premises}, ") };
            self.captions.push(format!("{from}{rule} gives {}.", vertex.text));
            step_of[index] = self.captions.len();
        }
        let of_node = |node: usize| step_of[scene.nodes[node].item];
        // In the order of `svg::elements`.
        self.appearances.extend(scene.curves.iter().map(|curve| of_node(curve.from).max(of_node(curve.to))));
        self.appearances.extend((0..scene.nodes.len()).map(of_node));
    }
}
