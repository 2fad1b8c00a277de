//! Help on request.

use super::completion::complete;
use super::draft::Draft;
use super::task::{Move, TaskKind};
use crate::calculus::{Proof, Rule};
use crate::engine::{Objective, Query, Question};
use crate::hypergraph::Vertex;
use crate::logic::Sentence;
use crate::read::Diagnostic;
use crate::search::Outcome;

/// A proof of the goal that keeps to the student's steps.
pub struct Guide(Proof);

impl Guide {
    /// An optimal one while the student has not left that, and otherwise a smallest tree.
    pub fn find(question: &mut Question, query: &Query, draft: &Draft) -> Result<Option<Self>, Diagnostic> {
        let objective = Objective::new(question, query, query.measure)?;
        let found = question.search(&objective, &mut ());
        question.start_limited_clock();
        if let Outcome::Optimal(best) | Outcome::Cut { best: Some(best), .. } = found
            && keeps_to(&best, draft)
        {
            return Ok(Some(Self(best)));
        }
        Ok(complete(question, draft, draft.sentence(0)).unwrap_or_default().map(Self))
    }

    /// The step into an open sentence, which has this number in the draft.
    pub fn backwards(&self, question: &Question, open: &Sentence, number: usize) -> Option<Move> {
        let vertex = self.0.vertices().iter().find(|vertex| vertex.label == *open)?;
        Some(Move { at: number, ..self.step_into(question, vertex)? })
    }

    /// The first step that the draft lacks. Premises come first in a proof, so all of its own are at hand.
    pub fn forwards(&self, question: &Question, draft: &Draft) -> Option<Move> {
        let is_lacking = |vertex: &&Vertex<_, _>| vertex.rule.is_some() && draft.step_into(&vertex.label).is_none();
        let vertex = self.0.vertices().iter().find(is_lacking)?;
        Some(Move { conclusion: Some(question.show(&vertex.label)), ..self.step_into(question, vertex)? })
    }

    fn step_into(&self, question: &Question, vertex: &Vertex<Sentence, Rule>) -> Option<Move> {
        let premises = vertex.premises.iter().map(|&premise| question.show(&self.0.vertices()[premise].label));
        Some(Move { rule: question.rule_name(vertex.rule?).into(), premises: premises.collect(), ..Move::default() })
    }
}

/// Whether the draft has no other step into a sentence of the proof.
fn keeps_to(proof: &Proof, draft: &Draft) -> bool {
    for vertex in proof.vertices() {
        let Some(step) = draft.step_into(&vertex.label) else { continue };
        let has_premise = |&premise: &usize| step.premises.contains(&proof.vertices()[premise].label);
        let is_same = vertex.premises.len() == step.premises.len() && vertex.premises.iter().all(has_premise);
        if vertex.rule != Some(step.rule) || !is_same {
            return false;
        }
    }
    true
}

/// A hint for an answer that is no proof. It depends on nothing but the kind of task, since anything more would be the answer.
pub fn method_for(kind: TaskKind) -> Option<String> {
    let method = match kind {
        TaskKind::Prove | TaskKind::Optimal => return None,
        TaskKind::Decide => {
            "Take an element of the goal’s left side, and add only what the axioms force. If it ends up in the right \
             side, your reasons are a proof. If not, you have a countermodel."
        }
        TaskKind::Justify => "Find any proof, and take its axioms. Then try to do without each of them in turn.",
        TaskKind::Measure => {
            "Work down from the axioms, which have depth 0 and tree size 1. A step adds 1 to the greatest depth of its \
             premises, and 1 to the sum of their tree sizes. So a shared sentence counts once for each use."
        }
    };
    Some(method.into())
}
