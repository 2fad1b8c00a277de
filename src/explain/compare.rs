//! Other proofs of the same goal: by other measures, on the Pareto front, and with one step swapped.

use serde::{Deserialize, Serialize};
use web_time::Instant;

use crate::answer::{Answer, Comparison, MeasureName, VERSION};
use crate::calculus::{Proof, TypedProof};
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
        let mut question = self.question(query)?;
        let objectives = objectives(&mut question, query)?;
        let mut comparison = Comparison { version: VERSION, ..Comparison::default() };
        for objective in &objectives {
            comparison.proofs.push(optimum(&mut question, objective, &objectives)?);
        }
        if comparison.proofs.iter().all(|answer| answer.vertices.is_empty()) {
            return Ok(comparison);
        }
        if !question.description().lists_every_step {
            return Ok(Comparison { reason: Some(Exhausted::Steps.to_string()), ..comparison });
        }

        let goal = question.goal.clone();
        let budget = question.start_limited_clock();
        match search::pareto_front(&mut question, &goal, &budget) {
            Ok(front) => comparison.pareto = describe_front(&mut question, &objectives, &front)?,
            Err(cause) => comparison.reason = Some(cause.to_string()),
        }
        Ok(comparison)
    }
}

/// One for each measure that is compared.
pub(super) fn objectives(question: &mut Question, query: &Query) -> Result<Vec<Objective>, Diagnostic> {
    query.compared_measures().into_iter().map(|name| Objective::new(question, query, name)).collect()
}

/// The answer for one objective, with its values under all.
pub(super) fn optimum(question: &mut Question, objective: &Objective, all: &[Objective]) -> Result<Answer, Diagnostic> {
    let start = Instant::now();
    let found = question.search(objective, &mut ());
    let mut answer = Answer { millis: millis_since(start), ..question.answer(objective, &found, None)? };
    if let Outcome::Optimal(proof) | Outcome::Cut { best: Some(proof), .. } = &found {
        add_values(&mut answer, question, all, proof);
    }
    Ok(answer)
}

fn describe_front(
    question: &mut Question,
    objectives: &[Objective],
    front: &[Proof],
) -> Result<Vec<Answer>, Diagnostic> {
    let mut answers = Vec::new();
    for (position, proof) in front.iter().enumerate() {
        // The front starts at the least depth and ends at the least tree size. Between, it has neither.
        let measure = if position == 0 { MeasureName::Depth } else { MeasureName::TreeSize };
        let objective = objectives.iter().find(|own| own.name == measure).expect("these two are always compared");
        let mut answer = question.describe(objective, proof)?;
        let value_of = |point: &Proof| objective.value_of(question.terms(), point);
        answer.optimal = front.iter().map(value_of).min() == Some(value_of(proof));
        add_values(&mut answer, question, objectives, proof);
        answers.push(answer);
    }
    Ok(answers)
}

fn add_values(answer: &mut Answer, question: &Question, objectives: &[Objective], proof: &Proof) {
    for objective in objectives {
        answer.values.insert(objective.name, objective.show(&objective.value_of(question.terms(), proof)));
    }
}

/// The other steps that derive the vertex at `index` of a proof that was given for this query.
pub fn alternatives(
    engine: &mut Engine,
    query: &Query,
    proof: &TypedProof,
    index: usize,
) -> Result<Alternatives, Diagnostic> {
    let mut question = engine.question(query)?;
    let objective = Objective::new(&mut question, query, query.measure)?;
    let proof = question.restore(proof)?;
    if index >= proof.size() {
        return Err(Diagnostic::new("the proof has no such vertex"));
    }
    let budget = question.start_limited_clock();
    let found = question.with_measure(&objective, |deriver, measure| {
        search::alternatives(deriver, &proof, index, measure, OFFERED, &budget)
    });
    let found = found.map_err(Diagnostic::cut_short)?;
    let mut best = Vec::new();
    for swap in found.best {
        best.push((question.describe(&objective, &swap.proof)?, swap.index));
    }
    Ok(Alternatives { count: found.count, best })
}
