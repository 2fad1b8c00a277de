//! Judges one move: takes it into the draft, or says what is wrong with it.

use serde::{Deserialize, Serialize};

use super::completion::complete;
use super::draft::Draft;
use crate::calculus::check::Checker;
use crate::calculus::{Rule, Steps};
use crate::engine::Question;
use crate::logic::{IndexSet, Sentence};

/// A step into the open sentence with this number. The goal is 0, and premises are numbered as they appear.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Move {
    pub at: usize,
    pub rule: String,
    pub premises: Vec<String>,
}

pub enum Mistake {
    Explained(String),
    /// The step is an instance of its rule, but the deriver does not have it.
    NotInStructure,
}

fn explained(reason: impl ToString) -> Mistake {
    Mistake::Explained(reason.to_string())
}

pub fn make_move(question: &Question, draft: &mut Draft, step: &Move) -> Result<(), Mistake> {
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

fn add_step(question: &Question, draft: &mut Draft, number: usize, step: &Move) -> Result<(), Mistake> {
    let conclusion = draft.sentence(number);
    let rule = question.rule_named(&step.rule).map_err(explained)?;
    let mut given = IndexSet::default();
    for text in &step.premises {
        given.insert(question.read("the premise", text).map_err(explained)?);
    }
    let offer = Offer { question, rule, given, conclusion, steps: question.steps(conclusion).map_err(explained)? };
    let Some(premises) = offer.in_structure() else { return Err(offer.mistake(&step.rule)) };
    let mut extended = draft.clone();
    extended.add_step(number, rule, premises);
    check_that_all_can_be_proved(question, &extended, number, premises)?;
    *draft = extended;
    Ok(())
}

/// The step that a student offers, beside the `steps` that the deriver has into the same sentence.
struct Offer<'a, 'e> {
    question: &'a Question<'e>,
    rule: Rule,
    /// As they are displayed, since a student cannot type a helper name.
    given: IndexSet<Sentence>,
    conclusion: &'a Sentence,
    steps: Steps,
}

impl Offer<'_, '_> {
    fn has_premises(&self, premises: &[Sentence]) -> bool {
        let displayed: IndexSet<Sentence> =
            premises.iter().map(|premise| self.question.as_displayed(premise)).collect();
        displayed == self.given
    }

    /// The premises as the deriver has them, if it has this step.
    fn in_structure(&self) -> Option<&[Sentence]> {
        let (_, premises) =
            self.steps.iter().find(|(rule, premises)| **rule == self.rule && self.has_premises(premises))?;
        Some(premises)
    }

    /// For a step that the deriver does not have. The most helpful reason that applies is given.
    fn mistake(&self, rule_name: &str) -> Mistake {
        if self.given.contains(self.conclusion) {
            return explained("A sentence cannot be a premise of itself.");
        }
        if let Some((other, _)) = self.steps.iter().find(|(_, premises)| self.has_premises(premises)) {
            return explained(format!(
                "These premises do give the sentence, but by {}.",
                self.question.rule_name(*other)
            ));
        }
        let displayed = self.question.as_displayed(self.conclusion);
        if Checker::new(&self.question.theory()).is_instance(self.rule, self.given.iter(), &displayed) {
            return Mistake::NotInStructure;
        }
        let mut reason = if self.steps.iter().any(|(rule, _)| *rule == self.rule) {
            format!("{rule_name} can give this sentence, but not from these premises.")
        } else {
            format!("{rule_name} cannot give this sentence here.")
        };
        if let Some(schema) = self.rule.description() {
            reason += &match schema.premises {
                [] => format!(" It has no premises, and gives {}.", schema.conclusion),
                premises => format!(" It goes from {} to {}.", premises.join(" and "), schema.conclusion),
            };
        }
        if self.rule == Rule::Told {
            reason += " Its second premise must be an axiom, or one direction of an equivalence.";
        }
        explained(reason)
    }
}

/// `draft` has the new step, from `premises` into the sentence with the number `conclusion`.
fn check_that_all_can_be_proved(
    question: &Question,
    draft: &Draft,
    conclusion: usize,
    premises: &[Sentence],
) -> Result<(), Mistake> {
    let dependants = draft.dependants(conclusion);
    for premise in premises {
        let shown = question.theory().terms.show(premise);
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
