//! One task, ready to judge any number of attempts.

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use super::board::{Board, board};
use super::bridge::advice;
use super::feedback::Judgement;
use super::hints::method_for;
use super::interpretation::{Vocabulary, judge_model, vocabulary};
use super::justification::{axioms_on_offer, judge_justification};
use super::mistakes::explain;
use super::moves::{Replay, replay};
use super::offer::Guidance;
use super::task::{Attempt, Claim, Entries, Task, TaskKind};
use crate::answer::{Answer, AnswerVertex, DeriverName, MeasureName};
use crate::engine::{Engine, Objective, Query, Question, rational};
use crate::numerals::{compare_values, counted};
use crate::read::Diagnostic;

/// All that the page shows of a task and an attempt.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Exercise {
    pub kind: TaskKind,
    pub instruction: String,
    pub goal: String,
    /// The name of the calculus.
    pub deriver: String,
    pub axioms: Vec<String>,
    /// While the answer is a proof.
    pub board: Option<Board>,
    /// While it is a countermodel.
    pub vocabulary: Option<Vocabulary>,
    /// The proof that is to be measured, or else the best one, once the student has a proof that solves the task.
    pub proof: Vec<AnswerVertex>,
    pub is_proof_optimal: bool,
    /// A hint that says how such a task is done.
    pub method: Option<String>,
    pub judgement: Judgement,
}

pub struct Examiner<'e> {
    engine: &'e mut Engine,
    task: &'e Task,
    /// The task's query in the calculus of `answer`, without the bound.
    query: Query,
    answer: Answer,
}

impl<'e> Examiner<'e> {
    pub fn new(engine: &'e mut Engine, task: &'e Task) -> Result<Self, Diagnostic> {
        let mut query = Query { bound: String::new(), ..task.query.clone() };
        if task.kind == TaskKind::Decide && task.is_on_sheet {
            query.deriver = engine.calculus_for_either_verdict(&query)?;
        }
        let answer = engine.prove(&query)?;
        query.deriver = DeriverName::named(&answer.deriver).unwrap_or_default();
        if answer.vertices.is_empty() && task.kind != TaskKind::Decide {
            return Err(Diagnostic::new("this task needs a goal that has a proof"));
        }
        if engine.is_structure() && matches!(task.kind, TaskKind::Decide | TaskKind::Justify) {
            return Err(Diagnostic::new("this task needs axioms, and a derivation structure has only steps"));
        }
        if let Some(bound) = task.bound() {
            rational(bound, "the bound")?;
        }
        Ok(Self { engine, task, query, answer })
    }

    /// The engine's own. It is for the tutor.
    pub fn answer(&self) -> &Answer {
        &self.answer
    }

    /// The calculus whose rules the student is to use.
    pub fn deriver(&self) -> DeriverName {
        self.query.deriver
    }

    /// As the student sees them.
    pub fn axioms(&mut self) -> Result<Vec<String>, Diagnostic> {
        Ok(axioms_on_offer(&mut pose(self.engine, &self.query)?))
    }

    pub fn judge(&mut self, attempt: &Attempt) -> Result<Judgement, Diagnostic> {
        if attempt.is_proof_for(self.task.kind) {
            let mut question = pose(self.engine, &self.query)?;
            let replay = replay(&mut question, &attempt.moves, guidance(self.task));
            return judge_proof(&mut question, self.task, &self.answer, &replay);
        }
        let entries = &attempt.entries;
        match (self.task.kind, entries.claim) {
            (TaskKind::Justify, _) => judge_justification(self.engine, &self.query, &entries.justification),
            (TaskKind::Measure, _) => Ok(judge_values(&self.answer, entries)),
            (_, Some(Claim::DoesNotFollow)) => Ok(judge_model(&self.engine.pose(&self.query)?, &entries.model)),
            _ => Ok(Judgement::unsolved("It is not said whether the goal follows.")),
        }
    }

    pub fn exercise(&mut self, attempt: &Attempt) -> Result<Exercise, Diagnostic> {
        let task = self.task;
        let mut exercise = Exercise {
            kind: task.kind,
            instruction: task.instruction(),
            goal: self.answer.goal.clone(),
            deriver: self.answer.deriver.clone(),
            ..Exercise::default()
        };
        let mut question = pose(self.engine, &self.query)?;
        exercise.axioms = axioms_on_offer(&mut question);

        if attempt.is_proof_for(task.kind) {
            let replay = replay(&mut question, &attempt.moves, guidance(task));
            exercise.judgement = judge_proof(&mut question, task, &self.answer, &replay)?;
            let mut board = board(&mut question, task, &replay)?;
            if let Some(mistake) = replay.mistake {
                let mut further_step = None;
                if mistake.may_lack_a_step() {
                    let refused = &attempt.moves[replay.accepted];
                    further_step = advice(&mut question, &replay.draft, refused, guidance(task), task.allows_hints);
                }
                let mut feedback = explain(self.engine, &self.query, mistake, guidance(task));
                if let Some(further_step) = further_step {
                    feedback.text += &format!(" {further_step}");
                }
                board.mistake = Some(feedback);
            }
            exercise.board = Some(board);
        } else {
            if task.kind == TaskKind::Decide && attempt.entries.claim.is_some() {
                exercise.vocabulary = Some(vocabulary(&question));
            }
            exercise.judgement = self.judge(attempt)?;
        }

        if task.allows_hints {
            exercise.method = method_for(task.kind);
        }
        if task.kind == TaskKind::Measure || exercise.board.is_some() && exercise.judgement.is_solved {
            exercise.proof = self.answer.vertices.clone();
            exercise.is_proof_optimal = self.answer.optimal;
        }
        Ok(exercise)
    }
}

fn pose<'q>(engine: &'q mut Engine, query: &Query) -> Result<Question<'q>, Diagnostic> {
    let mut question = engine.pose(query)?;
    question.use_fresh_names();
    question.start_limited_clock();
    Ok(question)
}

fn guidance(task: &Task) -> Guidance {
    if task.kind == TaskKind::Decide { Guidance::RulesOnly } else { Guidance::Full }
}

/// `best` is the engine's answer.
fn judge_proof(question: &mut Question, task: &Task, best: &Answer, replay: &Replay) -> Result<Judgement, Diagnostic> {
    let draft = &replay.draft;
    let proof = draft.proof_of(0);
    let numbers = proof.vertices().iter().filter_map(|vertex| draft.number_of(&vertex.label));
    let open = numbers.filter(|&number| draft.is_open(number, question)).count();
    if open > 0 {
        let mut text = format!("The proof is unfinished, with {} open.", counted(open, "sentence"));
        if let Err(cause) = question.budget.check(0) {
            text = format!("The proof could not be checked to its end: {cause}.");
        } else if let Some(mistake) = &replay.mistake {
            text += &format!(" Move {} is wrong. {}", replay.accepted + 1, mistake.reason());
        }
        return Ok(Judgement::unsolved(text));
    }

    let measure = task.query.measure;
    let objective = Objective::new(question, &task.query, measure)?;
    // This has the checker pass each step.
    let own = question.describe(&objective, &proof)?;
    let value = own.value(measure);
    let proved = format!("Proved, with {} {value}", measure.in_words());
    if let Some(bound) = task.bound() {
        let exact = objective.value_of(question.terms(), &proof);
        if objective.is_within(&exact, &rational(bound, "the bound")?) != Some(true) {
            return Ok(Judgement::unsolved(format!("{proved}, but that is over the bound of {bound}.")));
        }
    }
    if task.kind == TaskKind::Decide {
        return Ok(Judgement::solved(format!("{proved}. So it follows.")));
    }
    let least = best.value(measure);
    Ok(match compare_values(value, least) {
        Ordering::Greater if task.kind == TaskKind::Optimal => {
            Judgement::unsolved(format!("{proved}, but there is a better proof."))
        }
        _ if !best.optimal => Judgement::solved(format!("{proved}. The best that the search found is {least}.")),
        Ordering::Greater => Judgement::solved(format!("{proved}. The optimum is {least}.")),
        Ordering::Equal => Judgement::solved(format!("{proved}. That is optimal.")),
        Ordering::Less => {
            let keeps_to = question.description().keeps_to;
            Judgement::solved(format!("{proved}. With only {keeps_to}, the optimum is {least}."))
        }
    })
}

fn judge_values(proof: &Answer, entries: &Entries) -> Judgement {
    let is_right = |entered: &str, measure: MeasureName| is_number(entered, proof.value(measure));
    match (is_right(&entries.depth, MeasureName::Depth), is_right(&entries.tree_size, MeasureName::TreeSize)) {
        (true, true) => Judgement::solved("The depth and the tree size are right."),
        (true, false) => Judgement::unsolved("The depth is right, but the tree size is not."),
        (false, true) => Judgement::unsolved("The tree size is right, but the depth is not."),
        (false, false) => Judgement::unsolved("Neither the depth nor the tree size is right."),
    }
}

/// Whether what a student entered is the whole number with these digits, as `3.0`, `3,0`, `+3` and `6/2` are 3.
fn is_number(entered: &str, digits: &str) -> bool {
    let entered = entered.trim().trim_start_matches('+');
    // A hand-in must not hold up the others with a million digits.
    if entered.len() > 2 * digits.len() + 40 {
        return false;
    }
    // Large numbers are written in groups. Any other comma is a decimal point.
    let groups: Vec<&str> = entered.split([' ', ',', '\u{a0}', '\u{202f}']).collect();
    let is_grouped = !groups[0].is_empty() && groups[1..].iter().all(|group| group.len() == 3);
    let plain = if is_grouped { groups.concat() } else { entered.replace(',', ".") };
    rational(&plain, "the value").is_ok_and(|value| value.to_string() == digits)
}
