//! The axioms that a student can choose from, and the judging of a choice that is to be a justification.

use super::feedback::{Feedback, Judgement};
use crate::answer::{DeriverName, Status};
use crate::calculus::Lettering;
use crate::engine::{Engine, Query, Question};
use crate::explain::countermodel;
use crate::logic::{IndexSet, Sentence};
use crate::read::Diagnostic;

/// Others can be typed.
const MOST_ON_OFFER: usize = 2000;

/// All that were typed. Of an ontology, only the goal's module can matter, and that does not tell how.
pub fn relevant_axioms(question: &Question) -> Vec<Sentence> {
    if question.setting.has_ontology { question.module() } else { question.theory().axioms.keys().cloned().collect() }
}

pub fn axioms_on_offer(question: &mut Question) -> Vec<String> {
    let mut axioms = relevant_axioms(question);
    // A structure from a file has its axioms among its sentences.
    if question.description().schemas.is_empty() {
        axioms = question.all_sentences().unwrap_or_default();
        axioms.retain(|sentence| question.may_be_leaf(sentence));
    }
    axioms.iter().take(MOST_ON_OFFER).map(|axiom| question.show(axiom)).collect()
}

/// Letters for the schemas that are no names of the axioms on offer, nor of the goal.
pub fn lettering(question: &mut Question) -> Lettering {
    let mut sentences = axioms_on_offer(question);
    sentences.push(question.show(&question.goal));
    Lettering::avoiding(sentences.iter().map(String::as_str))
}

pub fn judge_justification(engine: &mut Engine, query: &Query, chosen: &[String]) -> Result<Judgement, Diagnostic> {
    let query = Query { time_limit: query.time_limit, ..query.about(&query.goal) };
    let mut question = engine.pose(&query)?;
    let mut axioms = IndexSet::default();
    for text in chosen {
        match question.read("the axiom", text) {
            Ok(axiom) if question.is_stated(&axiom) => _ = axioms.insert(axiom),
            _ => return Ok(Judgement::unsolved(format!("{text} is no axiom."))),
        }
    }
    let axioms = Vec::from_iter(axioms);

    let undecided = "It could not be decided whether these axioms are a justification.";
    match status_from(engine, &query, &axioms)? {
        Status::Proved => {}
        Status::NotEntailed => {
            let countermodel = engine.with_only(axioms, |engine| countermodel(engine, &query))?;
            let text = match countermodel {
                Some(_) => "The goal does not follow from these axioms: they hold in this model, and it fails.",
                None => "No proof was found from just these axioms.",
            };
            return Ok(Judgement { is_solved: false, feedback: Feedback { text: text.into(), countermodel } });
        }
        _ => return Ok(Judgement::unsolved(undecided)),
    }
    for position in 0..axioms.len() {
        let mut others = axioms.clone();
        others.remove(position);
        match status_from(engine, &query, &others)? {
            Status::Proved => {
                return Ok(Judgement::unsolved("The goal follows from these axioms, but from fewer of them too."));
            }
            Status::NotEntailed => {}
            _ => return Ok(Judgement::unsolved(undecided)),
        }
    }
    Ok(Judgement::solved("That is a justification: the goal follows from these axioms, and each is needed."))
}

/// The task's calculus has one proof, but another set of axioms may need a stronger one.
fn status_from(engine: &mut Engine, query: &Query, axioms: &[Sentence]) -> Result<Status, Diagnostic> {
    engine.with_only(axioms.iter().cloned(), |engine| {
        let answer = engine.prove(query)?;
        if answer.status == Status::Proved || answer.certain == Some(true) {
            return Ok(answer.status);
        }
        Ok(engine.prove(&Query { deriver: DeriverName::Dl, ..query.clone() })?.status)
    })
}
