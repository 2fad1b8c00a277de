//! What a student is offered for the next move: rules, sentences to choose premises from, and a hint.

use serde::{Deserialize, Serialize};

use super::completion::complete;
use super::draft::Draft;
use super::moves::Move;
use crate::calculus::Rule;
use crate::engine::Question;
use crate::logic::{IndexSet, Sentence};

const MOST_CANDIDATES: usize = 14;
/// Many steps share premises, so this many are looked at to find the candidates.
const MOST_CONSIDERED: usize = 200;

/// An open sentence.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Task {
    pub vertex: usize,
    /// Sentences to choose premises from. Not all of them help.
    pub candidates: Vec<String>,
    /// The step that a smallest tree would take.
    pub hint: Move,
}

/// `vertex` is where the sentence stands in the draft as a proof.
pub fn task(question: &mut Question, draft: &Draft, vertex: usize, sentence: &Sentence) -> Task {
    let hint = hint(question, draft, sentence);
    let mut others: Vec<Sentence> = Vec::new();
    for (_, premises) in question.steps(sentence).unwrap_or_default().iter() {
        others.extend_from_slice(premises);
    }
    // The first few axioms of an ontology would have nothing to do with the goal.
    if !question.setting.has_ontology {
        others.extend(question.theory().axioms.keys().take(MOST_CANDIDATES).cloned());
    }
    let mut candidates: IndexSet<String> = hint.premises.iter().cloned().collect();
    candidates.extend(others.iter().take(MOST_CONSIDERED).map(|other| question.show(other)));
    candidates.truncate(MOST_CANDIDATES.max(hint.premises.len()));
    // Sorted, so that the order gives nothing away.
    candidates.sort_unstable();
    Task { vertex, candidates: candidates.into_iter().collect(), hint }
}

fn hint(question: &mut Question, draft: &Draft, sentence: &Sentence) -> Move {
    let at = draft.number_of(sentence).expect("an open sentence is in the draft");
    let Ok(Some(proof)) = complete(question, draft, sentence) else {
        return Move { at, ..Move::default() };
    };
    let vertices = proof.vertices();
    let last = &vertices[vertices.len() - 1];
    Move {
        at,
        rule: last.rule.map_or("", |rule| question.rule_name(rule)).into(),
        premises: last.premises.iter().map(|&premise| question.show(&vertices[premise].label)).collect(),
    }
}

/// The calculus's basic rules, and any other that leads to a sentence of the draft.
pub fn rules(question: &mut Question, draft: &Draft) -> Vec<String> {
    let mut rules: IndexSet<Rule> = question.description().basic_rules.iter().copied().collect();
    for sentence in draft.sentences() {
        for (rule, _) in question.steps(sentence).unwrap_or_default().iter() {
            rules.insert(*rule);
        }
    }
    rules.into_iter().map(|rule| question.rule_name(rule).into()).collect()
}
