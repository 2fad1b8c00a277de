//! What a student is offered for the next move: rules, sentences to choose premises from, and a hint.

use serde::{Deserialize, Serialize};

use super::completion::complete;
use super::draft::Draft;
use super::moves::Move;
use crate::calculus::Rule;
use crate::engine::Question;
use crate::logic::{IndexMap, IndexSet, Sentence};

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

/// `vertex` is where the sentence stands in the draft as a proof. The candidates are added to `shown`.
pub fn task(
    question: &mut Question,
    draft: &Draft,
    vertex: usize,
    sentence: &Sentence,
    shown: &mut Vec<Sentence>,
) -> Task {
    let (rule, needed) = best_step(question, draft, sentence).unzip();
    let needed = needed.unwrap_or_default();
    let hint = Move {
        at: draft.number_of(sentence).expect("an open sentence is in the draft"),
        rule: rule.map_or("", |rule| question.rule_name(rule)).into(),
        premises: needed.iter().map(|premise| question.show(premise)).collect(),
    };
    let mut considered = needed;
    for (_, premises) in question.steps(sentence).unwrap_or_default().iter() {
        considered.extend_from_slice(premises);
    }
    // The first few axioms of an ontology would have nothing to do with the goal.
    if !question.setting.has_ontology {
        considered.extend(question.theory().axioms.keys().take(MOST_CANDIDATES).cloned());
    }
    considered.truncate(hint.premises.len() + MOST_CONSIDERED);
    let mut candidates: IndexMap<String, Sentence> =
        considered.into_iter().map(|other| (question.show(&other), other)).collect();
    candidates.truncate(MOST_CANDIDATES.max(hint.premises.len()));
    // Sorted, so that the order gives nothing away.
    candidates.sort_unstable_keys();
    shown.extend(candidates.values().cloned());
    Task { vertex, candidates: candidates.into_keys().collect(), hint }
}

fn best_step(question: &mut Question, draft: &Draft, sentence: &Sentence) -> Option<(Rule, Vec<Sentence>)> {
    let proof = complete(question, draft, sentence).ok()??;
    let last = proof.vertices().last()?;
    Some((last.rule?, last.premises.iter().map(|&premise| proof.vertices()[premise].label.clone()).collect()))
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
