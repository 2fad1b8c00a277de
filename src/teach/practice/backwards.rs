//! A move that gives a step into an open sentence.

use super::completion::complete;
use super::draft::Draft;
use super::offer::{Guidance, Mistake, Offer, circle, explained};
use crate::calculus::Steps;
use crate::engine::Question;
use crate::logic::Sentence;

/// `at` is the number of the sentence.
pub fn backwards(question: &mut Question, draft: &mut Draft, offer: &Offer, at: usize) -> Result<(), Mistake> {
    if draft.is_open(at, question) {
        return add_step(question, draft, offer, at);
    }
    // The student made the move at an open sentence, so the axioms have been edited since, and the numbers may have
    // changed. Rather than lose the work, the step goes to the first sentence without one that it fits.
    if at < draft.sentences().len() {
        let proof = draft.proof_of(0);
        let mut numbers: Vec<usize> = proof.vertices().iter().filter_map(|own| draft.number_of(&own.label)).collect();
        numbers.sort_unstable();
        for number in numbers {
            if draft.lacks_step(number) && add_step(question, draft, offer, number).is_ok() {
                return Ok(());
            }
        }
    }
    Err(explained("That sentence is not open."))
}

fn add_step(question: &mut Question, draft: &mut Draft, offer: &Offer, number: usize) -> Result<(), Mistake> {
    let conclusion = draft.sentence(number).clone();
    let mut steps = Steps::default();
    if offer.guidance == Guidance::Full {
        steps = question.steps(&conclusion).map_err(explained)?;
    }
    let mut meanings = offer.meanings(question, &steps);
    if meanings.is_empty() && offer.may_leave_structure(question) && offer.is_right_for(question, &conclusion) {
        // The deriver will be asked about each open premise, and can answer only for its own sentences.
        let derived = draft.derived(question);
        let are_proved = offer.given.iter().all(|premise| question.may_be_leaf(premise) || derived.contains(premise));
        if are_proved || offer.is_judged_by_checker(question) {
            meanings.push(offer.given.iter().cloned().collect());
        }
    }
    let mut first_mistake = None;
    for premises in meanings {
        let mut extended = draft.clone();
        extended.set_step(&conclusion, offer.rule, &premises);
        match check_premises(question, &extended, offer.guidance, number, &premises) {
            Ok(()) => {
                *draft = extended;
                return Ok(());
            }
            Err(mistake) => first_mistake = first_mistake.or(Some(mistake)),
        }
    }
    Err(first_mistake.unwrap_or_else(|| offer.mistake(question, &conclusion, &steps)))
}

/// `draft` has the new step, from `premises` into the sentence with the number `conclusion`. Each premise needs a
/// proof that keeps to the draft's steps.
fn check_premises(
    question: &mut Question,
    draft: &Draft,
    guidance: Guidance,
    conclusion: usize,
    premises: &[Sentence],
) -> Result<(), Mistake> {
    let dependants = draft.dependants(conclusion);
    for premise in premises {
        if dependants.contains(premise) {
            return Err(circle(question, premise));
        }
        if guidance == Guidance::Full && complete(question, draft, premise).map_err(explained)?.is_none() {
            let displayed = question.as_displayed(premise);
            return Err(Mistake::DeadEnd { premise: question.show(&displayed) });
        }
    }
    Ok(())
}
