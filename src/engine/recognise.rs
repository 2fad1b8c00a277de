//! From the vertices of an answer back to the proof that they describe.

use super::question::Question;
use crate::answer::AnswerVertex;
use crate::calculus::Proof;
use crate::hypergraph::Vertex;
use crate::logic::{IndexSet, Sentence};

impl Question<'_> {
    /// The proof that was described as `vertices`, found by matching steps from the goal upwards.
    pub fn recognise(&self, vertices: &[AnswerVertex]) -> Option<Proof> {
        let mut found: Vec<Option<Vertex<_, _>>> = vec![None; vertices.len()];
        let leaf = |label| Some(Vertex { label, rule: None, premises: Vec::new() });
        *found.last_mut()? = leaf(self.goal.clone());
        for (index, vertex) in vertices.iter().enumerate().rev() {
            let Some(name) = &vertex.rule else { continue };
            let label = found[index].take()?.label;
            let steps = self.steps(&label).ok()?;
            let (rule, labels) =
                steps.iter().filter(|(rule, _)| self.rule_name(**rule) == name).find_map(|(rule, premises)| {
                    let labels: IndexSet<_> = premises.iter().collect();
                    let is_shown_as = |(label, &premise): (&&_, &usize)| {
                        premise < index && self.is_shown_as(label, &vertices[premise])
                    };
                    (labels.len() == vertex.premises.len() && labels.iter().zip(&vertex.premises).all(is_shown_as))
                        .then_some((*rule, labels))
                })?;
            for (label, &premise) in labels.into_iter().zip(&vertex.premises) {
                found[premise] = leaf(label.clone());
            }
            found[index] = Some(Vertex { label, rule: Some(rule), premises: vertex.premises.clone() });
        }
        Proof::new(found.into_iter().collect::<Option<_>>()?).ok()
    }

    fn is_shown_as(&self, label: &Sentence, vertex: &AnswerVertex) -> bool {
        self.theory().terms.show_with_helpers(label) == (vertex.sentence.clone(), vertex.helpers.clone())
    }
}
