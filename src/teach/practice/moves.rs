//! Judges one move: takes it into the draft, or says what is wrong with it.

use serde::{Deserialize, Serialize};

use super::completion::complete;
use super::draft::Draft;
use crate::calculus::Rule;
use crate::engine::Question;
use crate::logic::{IndexSet, Sentence};
use crate::numerals::listed;

/// A step into the open sentence with this number. The goal is 0, and premises are numbered as they appear.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Move {
    pub at: usize,
    pub rule: String,
    pub premises: Vec<String>,
}

pub enum Mistake {
    Explained(String),
    /// The step is an instance of its rule, but the deriver does not have it. Its premises have no fresh names.
    NotInStructure {
        premises: Vec<String>,
    },
}

fn explained(reason: impl ToString) -> Mistake {
    Mistake::Explained(reason.to_string())
}

pub fn make_move(question: &mut Question, draft: &mut Draft, step: &Move) -> Result<(), Mistake> {
    if draft.lacks_step(step.at) && !question.may_be_leaf(draft.sentence(step.at)) {
        return add_step(question, draft, step.at, step);
    }
    // An edit since the move has made an axiom of its sentence, or has renumbered the sentences. It stays if it still
    // fits one.
    let count = draft.sentences().len();
    if step.at < count {
        for number in 0..count {
            if draft.lacks_step(number) && add_step(question, draft, number, step).is_ok() {
                return Ok(());
            }
        }
    }
    Err(explained("That sentence is not open."))
}

fn add_step(question: &mut Question, draft: &mut Draft, number: usize, step: &Move) -> Result<(), Mistake> {
    let Some(rule) = question.rule_named(&step.rule).map_err(explained)? else {
        return Err(explained(format!("{} is a rule of another calculus.", step.rule)));
    };
    let mut given = IndexSet::default();
    for text in &step.premises {
        given.insert(question.read("the premise", text).map_err(explained)?);
    }
    let displayed = given.iter().map(|premise| question.as_displayed(premise)).collect();
    let offer = Offer { rule, given, displayed, conclusion: draft.sentence(number) };
    let mut first_mistake = None;
    for premises in offer.find_in_structure(question)? {
        let mut extended = draft.clone();
        extended.add_step(number, rule, &premises);
        match check_that_all_can_be_proved(question, &extended, number, &premises) {
            Ok(()) => {
                *draft = extended;
                return Ok(());
            }
            Err(mistake) => first_mistake = first_mistake.or(Some(mistake)),
        }
    }
    Err(first_mistake.expect("there was a step to try"))
}

/// The step that a student offers.
struct Offer<'a> {
    rule: Rule,
    given: IndexSet<Sentence>,
    /// A student may write the concept that a helper stands for, so steps are compared as they are displayed.
    displayed: IndexSet<Sentence>,
    conclusion: &'a Sentence,
}

impl Offer<'_> {
    /// The premises of each step that it can mean. If the deriver has none, the most helpful reason that applies.
    fn find_in_structure(&self, question: &mut Question) -> Result<Vec<Vec<Sentence>>, Mistake> {
        let steps = question.steps(self.conclusion).map_err(explained)?;
        let mut meanings: Vec<Vec<Sentence>> = Vec::new();
        let mut other_rule = None;
        for (&rule, premises) in steps.iter() {
            let displayed: IndexSet<Sentence> = premises.iter().map(|premise| question.as_displayed(premise)).collect();
            if displayed == self.displayed && rule == self.rule {
                meanings.push(premises.to_vec());
            } else if displayed == self.displayed {
                other_rule.get_or_insert(rule);
            }
        }
        // Where helpers have names, a step that is just what was written goes first.
        if !question.terms().fresh_names.is_empty() {
            meanings.sort_by_key(|premises| !premises.iter().all(|premise| self.given.contains(premise)));
        }
        if !meanings.is_empty() {
            return Ok(meanings);
        }
        if self.given.contains(self.conclusion) {
            return Err(explained("A sentence cannot be a premise of itself."));
        }
        if !question.description().lists_every_step && self.is_instance(question) {
            return Ok(vec![self.given.iter().cloned().collect()]);
        }
        if let Some(other) = other_rule {
            let name = question.rule_name(other);
            return Err(explained(format!("These premises do give the sentence, but by {name}.")));
        }
        if self.is_instance(question) {
            return Err(Mistake::NotInStructure {
                premises: self.displayed.iter().map(|premise| question.show(premise)).collect(),
            });
        }
        let rule_applies = steps.iter().any(|(rule, _)| *rule == self.rule);
        Err(explained(self.why_no_instance(question, rule_applies)))
    }

    fn is_instance(&self, question: &mut Question) -> bool {
        let conclusion = question.as_displayed(self.conclusion);
        let premises: Vec<&Sentence> = self.displayed.iter().collect();
        question.calculus().checker(question.theory()).is_instance(self.rule, &premises, &conclusion)
    }

    fn why_no_instance(&self, question: &Question, rule_applies: bool) -> String {
        let name = question.rule_name(self.rule);
        let mut reason = if rule_applies {
            format!("{name} can give this sentence, but not from these premises.")
        } else {
            format!("{name} cannot give this sentence here.")
        };
        let Some(schema) = question.description().schema(self.rule) else { return reason };
        reason += &match schema.premises {
            [] => format!(" It has no premises, and gives {}.", schema.conclusion),
            premises => format!(
                " It goes from {} to {}.",
                listed(premises.iter().map(|&premise| premise.into()), "and"),
                schema.conclusion
            ),
        };
        if let Some(condition) = schema.side_condition {
            reason = format!("{reason} {condition}");
        }
        reason
    }
}

/// `draft` has the new step, from `premises` into the sentence with the number `conclusion`.
fn check_that_all_can_be_proved(
    question: &mut Question,
    draft: &Draft,
    conclusion: usize,
    premises: &[Sentence],
) -> Result<(), Mistake> {
    let dependants = draft.dependants(conclusion);
    for premise in premises {
        let shown = question.show(premise);
        if dependants.contains(premise) {
            return Err(explained(format!(
                "That goes round in a circle: the proof of {shown} rests on this sentence."
            )));
        }
        if complete(question, draft, premise).map_err(explained)?.is_none() {
            return Err(explained(format!(
                "That is a dead end: {shown} has no proof that does without this sentence."
            )));
        }
    }
    Ok(())
}
