//! Adds to the reason for a mistake what does and does not follow, with countermodels.

use super::feedback::Feedback;
use super::offer::{Guidance, Mistake};
use crate::answer::DeriverName;
use crate::engine::{Engine, Query};
use crate::explain::{countermodel, countermodel_of};
use crate::logic::Sentence;

/// The engine must have had no other question since the one in which the mistake was made.
pub fn explain(engine: &mut Engine, query: &Query, mistake: Mistake, guidance: Guidance) -> Feedback {
    match mistake {
        Mistake::Explained(reason) | Mistake::Needless(reason) | Mistake::Underived(reason) => Feedback::new(reason),
        // Without premises, a countermodel would seem to say that the conclusion is false.
        Mistake::NoInstance { misfit, premises, .. } if guidance == Guidance::RulesOnly || premises.is_empty() => {
            Feedback::new(misfit)
        }
        Mistake::NoInstance { misfit, premises, conclusion } => with_soundness(engine, misfit, premises, conclusion),
        Mistake::NotInStructure { reason, premises } => {
            let unproved = premises.iter().find_map(|premise| why_unproved(engine, query, premise));
            unproved.unwrap_or_else(|| Feedback::new(reason))
        }
        Mistake::DeadEnd { premise } => why_unproved(engine, query, &premise).unwrap_or_else(|| {
            Feedback::new(format!("That is a dead end: {premise} has no proof that does without this sentence."))
        }),
    }
}

/// Adds whether the conclusion follows from the premises alone, where that is certain.
fn with_soundness(engine: &mut Engine, misfit: String, premises: Vec<Sentence>, conclusion: Sentence) -> Feedback {
    engine.with_axioms(premises, |engine| {
        let mut question = engine.question_about(conclusion, DeriverName::Dl);
        question.start_limited_clock();
        if let Ok(Some(_)) = question.first_proof() {
            return Feedback::new(format!("{misfit} The step is sound, but no single rule takes it."));
        }
        let Ok(Some(model)) = countermodel_of(&mut question) else { return Feedback::new(misfit) };
        let text = format!(
            "{misfit} Nor does the conclusion follow from these premises: they hold in this model, and it fails."
        );
        Feedback { text, countermodel: Some(model) }
    })
}

/// `None` if the premise has a proof.
fn why_unproved(engine: &mut Engine, query: &Query, premise: &str) -> Option<Feedback> {
    let query = query.about(premise);
    let answer = engine.prove(&query).ok()?;
    if !answer.vertices.is_empty() {
        return None;
    }
    let dead_end = "The step fits its rule, but it is a dead end";
    if answer.certain != Some(true) {
        return Some(Feedback::new(format!("{dead_end}: no proof of {premise} was found.")));
    }
    let countermodel = countermodel(engine, &query).unwrap_or_default();
    let mut text = format!("{dead_end}: {premise} does not follow from the axioms.");
    if countermodel.is_some() {
        text += " They hold in this model, and it fails.";
    }
    Some(Feedback { text, countermodel })
}
