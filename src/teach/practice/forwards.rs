//! A move that derives a sentence from those at hand.
//!
//! A deriver can be asked only about sentences of its own structure, so it is asked about those that lead to the goal.
//! Any other step is left to the checker. Both are accepted alike, which keeps it secret what leads to the goal.

use rustc_hash::FxHashMap;

use super::draft::Draft;
use super::offer::{Mistake, Offer, circle, explained, read_sentence};
use crate::calculus::Steps;
use crate::engine::Question;
use crate::logic::{IndexSet, Sentence};
use crate::write::text::bracketed;

#[derive(Default)]
pub struct Forwards {
    /// The sentences of the goal's structure by how they are displayed, once they have been listed.
    leading_to_goal: Option<FxHashMap<Sentence, Vec<Sentence>>>,
}

/// One thing that a move can mean.
struct Inference {
    premises: Vec<Sentence>,
    conclusion: Sentence,
}

impl Forwards {
    /// Returns the number of the conclusion.
    pub fn derive(
        &mut self,
        question: &mut Question,
        draft: &mut Draft,
        offer: &Offer,
        conclusion: &str,
    ) -> Result<usize, Mistake> {
        let written = read_sentence(question, "conclusion", conclusion)?;
        let derived = draft.derived(question);
        let premises = premises_at_hand(question, offer, &derived)?;
        let mut conclusions = Vec::new();
        if !offer.is_judged_by_checker(question) {
            conclusions = self.displayed_like(question, &written)?;
        }

        let mut meanings = Vec::new();
        let mut steps = Steps::default();
        for conclusion in &conclusions {
            let own = question.steps(conclusion).map_err(explained)?;
            for premises in offer.meanings(question, &own) {
                meanings.push(Inference { premises, conclusion: conclusion.clone() });
            }
            for (&rule, premises) in own.iter() {
                steps.push(rule, premises.iter().cloned());
            }
        }
        let is_left_to_checker = conclusions.is_empty() || offer.may_leave_structure(question);
        if meanings.is_empty() && is_left_to_checker && offer.is_right_for(question, &written) {
            meanings.push(Inference { premises, conclusion: written.clone() });
        }
        if meanings.is_empty() {
            return Err(offer.mistake(question, &written, &steps));
        }
        let possible = those_possible(question, draft, &derived, meanings)?;
        take(draft, offer, &derived, &possible)
    }

    /// The sentences of the goal's structure that look like this one.
    pub fn displayed_like(&mut self, question: &mut Question, written: &Sentence) -> Result<Vec<Sentence>, Mistake> {
        let leading_to_goal = match &mut self.leading_to_goal {
            Some(listed) => listed,
            unlisted => {
                let roots = [question.goal.clone()];
                let structure = question.structure(&roots, false).map_err(explained)?;
                let listed = unlisted.insert(FxHashMap::default());
                for sentence in structure.vertices().map(|vertex| structure.label(vertex)) {
                    listed.entry(question.as_displayed(sentence)).or_default().push(sentence.clone());
                }
                listed
            }
        };
        Ok(leading_to_goal.get(&question.as_displayed(written)).cloned().unwrap_or_default())
    }
}

/// For each premise that is written, an axiom or a derived sentence that is displayed like it.
fn premises_at_hand(
    question: &mut Question,
    offer: &Offer,
    derived: &IndexSet<Sentence>,
) -> Result<Vec<Sentence>, Mistake> {
    let mut premises = Vec::new();
    for premise in &offer.given {
        let displayed = question.as_displayed(premise);
        if derived.contains(premise) {
            premises.push(premise.clone());
        } else if question.may_be_leaf(&displayed) {
            premises.push(displayed);
        } else if let Some(alike) = derived.iter().find(|own| question.as_displayed(own) == displayed) {
            premises.push(alike.clone());
        } else {
            let shown = question.show(premise);
            let reason =
                format!("{shown} is no axiom, and you have not derived it. Derive it first, or work backwards.");
            return Err(Mistake::Underived(reason));
        }
    }
    Ok(premises)
}

/// At least one, or else what is wrong with the first.
fn those_possible(
    question: &Question,
    draft: &Draft,
    derived: &IndexSet<Sentence>,
    meanings: Vec<Inference>,
) -> Result<Vec<Inference>, Mistake> {
    let mut possible = Vec::new();
    let mut first_mistake = None;
    for meaning in meanings {
        match check(question, draft, derived, &meaning) {
            Ok(()) => possible.push(meaning),
            Err(mistake) => first_mistake = first_mistake.or(Some(mistake)),
        }
    }
    match first_mistake {
        Some(mistake) if possible.is_empty() => Err(mistake),
        _ => Ok(possible),
    }
}

fn check(question: &Question, draft: &Draft, derived: &IndexSet<Sentence>, step: &Inference) -> Result<(), Mistake> {
    if question.may_be_leaf(&step.conclusion) {
        return Err(Mistake::Needless(format!("{} is an axiom, and needs no step.", question.show(&step.conclusion))));
    }
    let dependants = draft.number_of(&step.conclusion).map(|number| draft.dependants(number)).unwrap_or_default();
    for premise in &step.premises {
        if !derived.contains(premise) && !question.may_be_leaf(premise) {
            let (sentence, helpers) = question.show_with_helpers(premise);
            let normal = bracketed(&sentence, &helpers);
            let reason = format!("This step needs {normal}, which is in normal form. Derive that first.");
            return Err(Mistake::Underived(reason));
        }
        if dependants.contains(premise) {
            return Err(circle(question, premise));
        }
    }
    Ok(())
}

fn take(
    draft: &mut Draft,
    offer: &Offer,
    derived: &IndexSet<Sentence>,
    possible: &[Inference],
) -> Result<usize, Mistake> {
    // The student cannot tell apart sentences that are displayed alike, so each of them counts as derived.
    let mut new = IndexSet::default();
    let mut latest = None;
    for Inference { premises, conclusion } in possible {
        if !derived.contains(conclusion) && new.insert(conclusion) {
            latest = Some(draft.set_step(conclusion, offer.rule, premises));
        }
    }
    if let Some(number) = latest {
        return Ok(number);
    }

    // A student who looks for a better proof may give a sentence another step.
    let Inference { premises, conclusion } = &possible[0];
    let earlier = draft.step_into(conclusion).expect("a derived sentence has a step");
    if earlier.rule == offer.rule && IndexSet::from_iter(&earlier.premises) == IndexSet::from_iter(premises) {
        return Err(Mistake::Needless("You have taken that step already.".into()));
    }
    Ok(draft.set_step(conclusion, offer.rule, premises))
}
