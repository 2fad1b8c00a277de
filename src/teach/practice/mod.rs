//! A proof that a student builds backwards from the goal.
//!
//! **Idea.** The page keeps only the student's moves, and they are replayed each time, from a draft that is just the
//! goal. A move gives a rule and premises for an *open* sentence: one that has no step yet, and is no axiom. It is
//! right if the deriver has that step. The proof is finished when nothing is open.
//!
//! **Invariant.** The draft can be completed to a proof. A move is taken in only if each of its premises has a proof
//! that keeps to the draft's steps, the new one included. So no move leads into a circle or a dead end.
//!
//! **Cost.** One run of Algorithm 1 for each premise of each move, and one for each hint.

mod completion;
mod draft;
mod moves;
mod tasks;

use serde::{Deserialize, Serialize};

pub use moves::Move;
pub use tasks::Task;

use self::draft::Draft;
use self::moves::{Mistake, make_move};
use crate::answer::{Answer, AnswerVertex, FreshName};
use crate::engine::{Engine, Objective, Query, Question};
use crate::logic::Sentence;
use crate::read::Diagnostic;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Exercise {
    pub vertices: Vec<AnswerVertex>,
    pub tasks: Vec<Task>,
    /// The name of the calculus.
    pub deriver: String,
    /// The rules to choose from.
    pub rules: Vec<String>,
    /// How many of the moves were right, and what is wrong with the next.
    pub accepted: usize,
    pub mistake: Option<String>,
    pub finished: Option<Answer>,
    /// For the sentences of the draft and the candidates.
    pub legend: Vec<FreshName>,
}

pub fn practise(engine: &mut Engine, query: &Query, moves: &[Move]) -> Result<Exercise, Diagnostic> {
    let mut question = engine.question(query)?;
    question.use_fresh_names();
    question.start_limited_clock();
    let mut draft = Draft::new(question.goal.clone());
    let mut accepted = 0;
    let mut mistake = None;
    for step in moves {
        mistake = make_move(&mut question, &mut draft, step).err();
        if mistake.is_some() {
            break;
        }
        accepted += 1;
    }
    let exercise = exercise(&mut question, query, &draft)?;
    let mistake = mistake.map(|mistake| match mistake {
        Mistake::Explained(reason) => reason,
        Mistake::NotInStructure { premises } => why_not_in_structure(engine, query, &moves[accepted].rule, &premises),
    });
    Ok(Exercise { accepted, mistake, ..exercise })
}

fn exercise(question: &mut Question, query: &Query, draft: &Draft) -> Result<Exercise, Diagnostic> {
    let proof = draft.as_proof();
    let mut exercise = Exercise {
        vertices: question.vertices(&proof),
        deriver: question.description().name.into(),
        rules: tasks::rules(question, draft),
        ..Exercise::default()
    };
    let mut shown: Vec<Sentence> = draft.sentences().cloned().collect();
    for (index, vertex) in proof.vertices().iter().enumerate() {
        if vertex.rule.is_none() && !question.may_be_leaf(&vertex.label) {
            exercise.tasks.push(tasks::task(question, draft, index, &vertex.label, &mut shown));
        }
    }
    exercise.legend = question.legend(&shown);
    if exercise.tasks.is_empty() {
        let objective = Objective::new(question, query, query.measure)?;
        exercise.finished = Some(question.describe(&objective, &proof)?);
    }
    Ok(exercise)
}

/// The structure has only steps whose premises have proofs, and only some of those.
fn why_not_in_structure(engine: &mut Engine, query: &Query, rule: &str, premises: &[String]) -> String {
    for premise in premises {
        let answer = engine.prove(&query.about(premise));
        if answer.is_ok_and(|answer| answer.vertices.is_empty()) {
            return format!("That is an instance of {rule}, but a dead end: {premise} has no proof.");
        }
    }
    let Ok(description) = engine.question(query).map(|question| question.description()) else { return String::new() };
    if description.rule_named(rule).is_some_and(|rule| description.closing_rules.contains(&rule)) {
        return format!("That step is sound, but {rule} may conclude only the goal, or a part of it.");
    }
    format!("That step is sound, but the deriver does not have it: it only uses {}.", description.keeps_to)
}
