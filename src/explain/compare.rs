//! Other proofs of the same goal: by other measures, on the Pareto front, and with one step swapped.

use serde::{Deserialize, Serialize};
use web_time::Instant;

use crate::answer::{Answer, AnswerVertex, Comparison, MeasureName, VERSION};
use crate::calculus::Proof;
use crate::engine::{Engine, Objective, Query, Question, millis_since};
use crate::hypergraph::Exhausted;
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
        match if has_proof { pareto_front(&question) } else { Ok(Vec::new()) } {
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
}

/// The other steps that derive the vertex at `index` of a proof that was given for this query.
pub fn alternatives(
    engine: &mut Engine,
    query: &Query,
    vertices: &[AnswerVertex],
    index: usize,
) -> Result<Alternatives, Diagnostic> {
    let question = engine.question(query)?;
    let objective = Objective::new(&question, query, query.measure)?;
    let budget = question.start_clock(MeasureName::Size);
    let proof = question.recognise(vertices).filter(|proof| index < proof.size());
    let proof = proof.ok_or_else(|| Diagnostic::new("this proof is not one of the current theory and goal"))?;
    let found = search::alternatives(&mut &question, (&proof, index), &objective, OFFERED, &budget);
    let (count, swaps) = found.map_err(Diagnostic::cut_short)?;
    let best = swaps.iter().map(|(proof, index)| Ok((question.describe(query, &objective, proof)?, *index)));
    Ok(Alternatives { count, best: best.collect::<Result<_, Diagnostic>>()? })
}

fn pareto_front(question: &Question) -> Result<Vec<Proof>, Exhausted> {
    search::pareto_front(&mut &*question, &question.goal, &question.start_clock(MeasureName::Size))
}
