use super::node::Shape;
use crate::answer::AnswerVertex;
use crate::numerals::Magnitude;
use crate::read::notation::{Lexer, Token};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SketchVertex {
    pub text: String,
    pub helpers: Vec<(usize, usize)>,
    pub shape: Shape,
    pub rule: Option<String>,
    pub premises: Vec<usize>,
    /// As in [`Node`](super::Node).
    pub note: Option<String>,
    pub starts_folded: bool,
}

/// A proof as it is to be drawn. Its vertices have the same indices as the answer's.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sketch {
    pub vertices: Vec<SketchVertex>,
    /// For a vertex that is used more than once, which of those it is, counting from the conclusion.
    pub marks: Vec<Option<usize>>,
    pub(super) depths: Vec<usize>,
    pub(super) tree_sizes: Vec<Magnitude>,
}

impl From<&AnswerVertex> for SketchVertex {
    fn from(vertex: &AnswerVertex) -> Self {
        let shape = match (&vertex.rule, vertex.assumed) {
            (Some(_), _) => Shape::Derived,
            (None, true) => Shape::Assumed,
            (None, false) => Shape::Axiom,
        };
        let AnswerVertex { sentence: text, helpers, rule, premises, .. } = vertex.clone();
        Self { text, helpers, shape, rule, premises, ..Self::default() }
    }
}

impl Sketch {
    /// Premises must come before their conclusion, and the goal last.
    pub fn new(vertices: Vec<SketchVertex>) -> Self {
        let (mut depths, mut tree_sizes): (Vec<usize>, Vec<Magnitude>) = (Vec::new(), Vec::new());
        for vertex in &vertices {
            let below = vertex.premises.iter().map(|&premise| depths[premise]).max().unwrap_or(0);
            depths.push(below + usize::from(vertex.rule.is_some()));
            tree_sizes
                .push(vertex.premises.iter().fold(Magnitude::ONE, |size, &premise| size.plus(tree_sizes[premise])));
        }
        let mut sketch = Self { vertices, marks: Vec::new(), depths, tree_sizes };
        let mut count = 0..;
        sketch.marks = sketch.uses().into_iter().rev().map(|uses| if uses > 1 { count.next() } else { None }).collect();
        sketch.marks.reverse();
        sketch
    }

    pub fn of(vertices: &[AnswerVertex]) -> Self {
        Self::new(vertices.iter().map(SketchVertex::from).collect())
    }

    pub fn sink(&self) -> usize {
        self.vertices.len().saturating_sub(1)
    }

    pub fn without_marks(self) -> Self {
        Self { marks: vec![None; self.vertices.len()], ..self }
    }

    /// With each vertex's number beside it, counted from 1.
    pub fn numbered(mut self) -> Self {
        for (number, vertex) in (1u32..).zip(&mut self.vertices) {
            vertex.note = Some(number.to_string());
        }
        self
    }

    /// With the number of each vertex's image beside it.
    pub fn mapped(mut self, image: impl Fn(usize) -> Option<usize>) -> Self {
        for (index, vertex) in self.vertices.iter_mut().enumerate() {
            vertex.note = image(index).map(|image| format!("→ {}", image + 1));
        }
        self
    }

    /// If not, the proof is its own unraveling.
    pub fn shares_a_vertex(&self) -> bool {
        self.marks.iter().any(Option::is_some)
    }

    /// How many drawn steps have each vertex as a premise.
    fn uses(&self) -> Vec<usize> {
        let mut uses = vec![0; self.vertices.len()];
        for (index, vertex) in self.vertices.iter().enumerate().rev() {
            if index == self.sink() || uses[index] > 0 {
                for &premise in &vertex.premises {
                    uses[premise] += 1;
                }
            }
        }
        uses
    }

    /// Which vertices the subproof at `sink` has.
    pub fn subproof(&self, sink: usize) -> Vec<bool> {
        Self::reaching(self.vertices.len(), sink, |vertex| &self.vertices[vertex].premises)
    }

    /// Which of `count` vertices have a path to `sink`.
    pub fn reaching<'a>(count: usize, sink: usize, premises: impl Fn(usize) -> &'a [usize]) -> Vec<bool> {
        let mut is_in: Vec<bool> = (0..count).map(|index| index == sink).collect();
        for index in (0..count.min(sink + 1)).rev() {
            if is_in[index] {
                for &premise in premises(index) {
                    is_in[premise] = true;
                }
            }
        }
        is_in
    }

    /// The premise of a vertex through which a longest path runs.
    pub fn deepest_premise(&self, vertex: usize) -> Option<usize> {
        self.vertices[vertex].premises.iter().rev().copied().max_by_key(|&premise| self.depths[premise])
    }

    /// Draws each run of R⊑ as one step, with its axioms in one box: `B ⊑ C ⊑ D`.
    pub fn with_runs_folded(&self) -> Self {
        let uses = self.uses();
        let mut vertices = self.vertices.clone();
        let is_told = |vertex: &SketchVertex| vertex.rule.as_deref() == Some("R⊑") && vertex.premises.len() == 2;
        let is_own_axiom = |index: usize| self.vertices[index].shape == Shape::Axiom && uses[index] == 1;
        let mut lengths = vec![1; vertices.len()];
        for (index, vertex) in self.vertices.iter().enumerate().filter(|(_, vertex)| is_told(vertex)) {
            let earlier = vertex.premises[0];
            let link = vertex.premises[1];
            if !is_told(&self.vertices[earlier]) || uses[earlier] > 1 {
                continue;
            }
            let mut premises = std::mem::take(&mut vertices[earlier].premises);
            let text = &self.vertices[link].text;
            match (premises.last(), Lexer::new(text).find(|(token, _)| *token == Token::Included)) {
                (Some(&last), Some((_, relation))) if is_own_axiom(last) && is_own_axiom(link) => {
                    vertices[last].text.extend([" ", &text[relation.start..]]);
                }
                _ => premises.push(link),
            }
            lengths[index] = lengths[earlier] + 1;
            vertices[index].premises = premises;
            vertices[index].rule = vertex.rule.as_ref().map(|rule| format!("{rule} ×{}", lengths[index]));
        }
        Self::new(vertices)
    }
}
