//! A proof under construction, as the page shows it.

use serde::{Deserialize, Serialize};

use super::draft::Draft;
use super::feedback::Feedback;
use super::hints::Guide;
use super::justification::lettering;
use super::moves::Replay;
use super::task::{Move, Task, TaskKind};
use crate::answer::{AnswerVertex, FreshName};
use crate::calculus::{Lettering, Rule, schema};
use crate::engine::Question;
use crate::logic::IndexSet;
use crate::read::Diagnostic;

/// A normal form with more fresh names than this is not listed in full.
const MOST_FRESH_NAMES: usize = 100;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Board {
    /// What the goal rests on so far.
    pub vertices: Vec<AnswerVertex>,
    pub open: Vec<Open>,
    /// The sentences whose proofs are finished, axioms aside.
    pub derived: Vec<String>,
    /// The proof of what was last derived forwards.
    pub latest: Vec<AnswerVertex>,
    pub hint_forwards: Option<Move>,
    /// All the rules of the calculus, so that the list gives nothing away.
    pub rules: Vec<String>,
    /// The position of the rule to open on: the first that takes premises, whatever the goal.
    pub first_rule: usize,
    /// The letters to show their schemas with. The feedback has the same.
    pub lettering: Lettering,
    pub legend: Vec<FreshName>,
    /// How many of the moves were right, and what is wrong with the next.
    pub accepted: usize,
    pub mistake: Option<Feedback>,
}

/// A sentence that the goal rests on, and that is no axiom and has no step yet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Open {
    /// A position in [`Board::vertices`].
    pub vertex: usize,
    /// What a move calls it.
    pub number: usize,
    pub hint: Option<Move>,
}

/// It has no mistake yet, since explaining one takes the whole engine.
pub fn board(question: &mut Question, task: &Task, replay: &Replay) -> Result<Board, Diagnostic> {
    let draft = &replay.draft;
    let proof = draft.proof_of(0);
    let mut board = Board {
        vertices: question.vertices(&proof),
        derived: draft.derived(question).iter().map(|sentence| question.show(sentence)).collect(),
        rules: rules(question)?,
        lettering: lettering(question),
        legend: legend(question, draft),
        accepted: replay.accepted,
        ..Board::default()
    };
    let calculus = question.description().name;
    let takes_premises = |rule: &String| schema(calculus, rule).is_some_and(|own| !own.premises.is_empty());
    board.first_rule = board.rules.iter().position(takes_premises).unwrap_or(0);
    if let Some(latest) = replay.latest_forwards {
        board.latest = question.vertices(&draft.proof_of(latest));
    }
    // That there is a next step would tell whether the goal follows.
    let mut guide = None;
    if task.allows_hints && task.kind != TaskKind::Decide {
        guide = Guide::find(question, &task.query, draft)?;
    }
    for (vertex, own) in proof.vertices().iter().enumerate() {
        let number = draft.number_of(&own.label).expect("the proof is a part of the draft");
        if draft.is_open(number, question) {
            let hint = guide.as_ref().and_then(|guide| guide.backwards(question, &own.label, number));
            board.open.push(Open { vertex, number, hint });
        }
    }
    board.hint_forwards = guide.and_then(|guide| guide.forwards(question, draft));
    Ok(board)
}

/// The basic ones first.
fn rules(question: &mut Question) -> Result<Vec<String>, Diagnostic> {
    let description = question.description();
    let mut rules: IndexSet<Rule> = description.basic_rules.iter().copied().collect();
    rules.extend((0..description.schemas.len()).map(Rule::at));
    // A structure from a file has no schemas.
    if rules.is_empty() {
        for sentence in question.all_sentences().map_err(Diagnostic::cut_short)? {
            let steps = question.steps(&sentence).map_err(Diagnostic::cut_short)?;
            rules.extend(steps.iter().map(|(&rule, _)| rule));
        }
    }
    Ok(rules.into_iter().map(|rule| question.rule_name(rule).into()).collect())
}

fn legend(question: &Question, draft: &Draft) -> Vec<FreshName> {
    let helpers = question.terms().fresh_names.helpers();
    if helpers.len() > MOST_FRESH_NAMES {
        return question.legend(draft.sentences());
    }
    helpers.iter().map(|&helper| question.fresh_name(helper)).collect()
}
