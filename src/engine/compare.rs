//! Other proofs of the same goal: by other measures, on the Pareto front, and with one step swapped.

use serde::{Deserialize, Serialize};
use web_time::Instant;

use super::objective::Objective;
use super::prove::millis_since;
use super::question::Question;
use super::{Engine, Query};
use crate::answer::{Answer, AnswerVertex, Comparison, MeasureName, VERSION};
use crate::derive::Proof;
use crate::hypergraph::{Exhausted, Vertex};
use crate::logic::{IndexSet, Sentence};
use crate::read::Diagnostic;
use crate::search::{self, Outcome};

/// The most alternatives that are offered for one vertex.
const OFFERED: usize = 12;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Alternatives {
    pub count: usize,
    /// The best of them, each as the whole proof and the index of the swapped vertex in it.
    pub best: Vec<(Answer, usize)>,
}

impl Engine {
    /// An optimal proof for each measure, and the Pareto front. The time limit holds for each on its own.
    pub fn compare(&mut self, query: &Query) -> Result<Comparison, Diagnostic> {
        let question = self.question(query)?;
        let names = MeasureName::ALL.iter().filter(|&&name| query.has_own_weights() || name != MeasureName::Custom);
        let objectives: Vec<Objective> =
            names.map(|&name| Objective::new(&question, query, name)).collect::<Result<_, _>>()?;
        let in_all_measures = |answer: Answer, proof: &Proof| Answer {
            values: objectives
                .iter()
                .map(|objective| (objective.name, objective.show(&objective.value_of(proof))))
                .collect(),
            ..answer
        };

        let mut comparison = Comparison { version: VERSION, ..Comparison::default() };
        for objective in &objectives {
            let start = Instant::now();
            let found = question.search(objective, &|_| false, &mut |_, _| {});
            let answer = Answer { millis: millis_since(start), ..question.answer(query, objective, &found, None)? };
            comparison.proofs.push(match &found {
                Outcome::Optimal(proof) | Outcome::Cut { best: Some(proof), .. } => in_all_measures(answer, proof),
                _ => answer,
            });
        }
        let has_proof = comparison.proofs.iter().any(|answer| !answer.vertices.is_empty());
        match if has_proof { question.pareto_front() } else { Ok(Vec::new()) } {
            Ok(front) => {
                for (position, proof) in front.iter().enumerate() {
                    // The front starts at the least depth and ends at the least tree size. Between, it has neither.
                    let objective = &objectives[usize::from(position > 0)];
                    let least = front.iter().map(|point| objective.value_of(point)).min();
                    let optimal = Some(objective.value_of(proof)) == least;
                    comparison.pareto.push(in_all_measures(
                        Answer { optimal, ..question.describe(query, objective, proof)? },
                        proof,
                    ));
                }
            }
            Err(cause) => comparison.reason = Some(cause.to_string()),
        }
        Ok(comparison)
    }

    /// The other steps that derive the vertex at `index` of a proof that was given for this query.
    pub(crate) fn alternatives(
        &mut self,
        query: &Query,
        vertices: &[AnswerVertex],
        index: usize,
    ) -> Result<Alternatives, Diagnostic> {
        let question = self.question(query)?;
        let objective = Objective::new(&question, query, query.measure)?;
        let budget = question.start_clock(MeasureName::Size);
        let proof = question.recognise(vertices).filter(|proof| index < proof.size());
        let proof = proof.ok_or_else(|| Diagnostic::new("this proof is not one of the current theory and goal"))?;
        let found = search::alternatives(&mut &question, (&proof, index), &objective, OFFERED, &budget);
        let (count, swaps) = found.map_err(Diagnostic::cut_short)?;
        let best = swaps.iter().map(|(proof, index)| Ok((question.describe(query, &objective, proof)?, *index)));
        Ok(Alternatives { count, best: best.collect::<Result<_, Diagnostic>>()? })
    }
}

impl Question<'_> {
    fn pareto_front(&self) -> Result<Vec<Proof>, Exhausted> {
        search::pareto_front(&mut &*self, &self.goal, &self.start_clock(MeasureName::Size))
    }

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
            labels.into_iter().zip(&vertex.premises).for_each(|(label, &premise)| found[premise] = leaf(label.clone()));
            found[index] = Some(Vertex { label, rule: Some(rule), premises: vertex.premises.clone() });
        }
        Proof::new(found.into_iter().collect::<Option<_>>()?).ok()
    }

    fn is_shown_as(&self, label: &Sentence, vertex: &AnswerVertex) -> bool {
        self.theory().terms.show_with_helpers(label) == (vertex.sentence.clone(), vertex.helpers.clone())
    }
}
