//! What is lit up in a drawing.

use std::rc::Rc;

use crate::answer::Answer;
use crate::layout::{Node, Scene, Shape, Sketch};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Highlight {
    #[default]
    None,
    /// A vertex, its copies and its subproof.
    Vertex(usize),
    LongestPath,
}

impl Highlight {
    pub fn or_selected(self, selected: Option<usize>) -> Self {
        if self == Self::None { selected.map_or(self, Self::Vertex) } else { self }
    }

    /// The lines of the axioms that are lit.
    pub fn lines(self, answer: &Answer) -> Vec<u32> {
        let Self::Vertex(sink) = self else { return Vec::new() };
        let is_in = Sketch::reaching(answer.vertices.len(), sink, |vertex| &answer.vertices[vertex].premises);
        answer
            .vertices
            .iter()
            .zip(is_in)
            .filter(|(_, is_in)| *is_in)
            .filter_map(|(vertex, _)| vertex.line)
            .take(2000)
            .collect()
    }

    pub fn looks(self, sketch: &Sketch, scene: &Scene) -> Looks {
        match self {
            Self::Vertex(sink) if sink < sketch.vertices.len() => {
                let is_in = sketch.subproof(sink);
                Looks::by_vertex(scene, |vertex| {
                    if vertex == sink {
                        Look::Focus
                    } else if is_in[vertex] {
                        Look::Lit
                    } else {
                        Look::Dim
                    }
                })
            }
            Self::LongestPath => {
                let mut nodes = vec![Look::Dim; scene.nodes.len()];
                let mut curves = vec![Look::Dim; scene.curves.len()];
                let mut next = Some(0);
                while let Some(node) = next.take() {
                    nodes[node] = Look::Focus;
                    let deepest = sketch.deepest_premise(scene.nodes[node].item);
                    for (index, curve) in scene.curves.iter().enumerate().filter(|(_, curve)| curve.to == node) {
                        let is_onward = Some(scene.nodes[curve.from].item) == deepest;
                        if is_onward || curve.from == node {
                            curves[index] = Look::Lit;
                        }
                        next = next.or(is_onward.then_some(curve.from));
                    }
                }
                Looks { nodes: nodes.into(), curves: curves.into() }
            }
            _ => Looks::default(),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Look {
    #[default]
    Plain,
    Focus,
    Lit,
    Dim,
    /// A sentence that the proof beside this one lacks.
    Different,
    /// A sentence that it has, by another step.
    Rederived,
    Hidden,
    /// Shown without its step.
    Bare,
    Queued,
    /// What a search has not come to yet.
    Unreached,
}

impl Look {
    pub fn name(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::Focus => "focus",
            Self::Lit => "lit",
            Self::Dim => "dim",
            Self::Different => "different",
            Self::Rederived => "rederived",
            Self::Unreached => "unreached",
            Self::Hidden => "hidden",
            Self::Bare => "bare",
            Self::Queued => "queued",
        }
    }
}

/// A look for each node and curve of a scene. Those that have none are plain.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Looks {
    pub nodes: Rc<[Look]>,
    pub curves: Rc<[Look]>,
}

impl Looks {
    /// For a proof. A curve looks like the conclusion of its step.
    pub fn by_vertex(scene: &Scene, look: impl Fn(usize) -> Look) -> Self {
        let look_of = |node: &Node| if node.shape == Shape::Gap { Look::Plain } else { look(node.item) };
        Self::by_node(scene, scene.nodes.iter().map(look_of).collect())
    }

    /// Hides the copies that no step on show uses, when a proof is revealed from its conclusion.
    pub fn without_strays(self, scene: &Scene) -> Self {
        if !self.nodes.contains(&Look::Bare) {
            return self;
        }
        let mut nodes = vec![Look::Hidden; self.nodes.len()];
        let mut open = vec![0];
        while let Some(node) = open.pop() {
            if std::mem::replace(&mut nodes[node], self.nodes[node]) == Look::Hidden && nodes[node] != Look::Bare {
                open.extend(scene.curves.iter().filter(|c| c.to == node && c.from != node).map(|curve| curve.from));
            }
        }
        Self::by_node(scene, nodes.into())
    }

    fn by_node(scene: &Scene, nodes: Rc<[Look]>) -> Self {
        Self { curves: scene.curves.iter().map(|curve| nodes[curve.to]).collect(), nodes }
    }

    /// For a graph. A curve looks like its junction.
    pub fn by_item(scene: &Scene, vertex: impl Fn(usize) -> Look, junction: impl Fn(usize) -> Look) -> Self {
        let is_junction = |node: usize| scene.nodes[node].shape == Shape::Junction;
        let look_of = |node: &Node| match node.shape {
            Shape::Junction => junction(node.item),
            Shape::Gap => Look::Plain,
            _ => vertex(node.item),
        };
        let nodes: Rc<[Look]> = scene.nodes.iter().map(look_of).collect();
        let curves = scene.curves.iter().map(|curve| nodes[if is_junction(curve.to) { curve.to } else { curve.from }]);
        Self { curves: curves.collect(), nodes }
    }
}
