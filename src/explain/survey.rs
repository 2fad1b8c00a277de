//! One goal in several calculi, with an optimal proof for each measure in each.

use super::compare::{objectives, optimum};
use crate::answer::{DeriverName, Survey, SurveyRow, VERSION};
use crate::calculus::{Reading, described};
use crate::engine::{Engine, Query, Question};
use crate::read::Diagnostic;

/// In the query's calculus, or for `auto` in all. `report` gets the rows so far, after each.
pub fn survey(engine: &mut Engine, query: &Query, report: &mut dyn FnMut(&Survey)) -> Result<Survey, Diagnostic> {
    if engine.is_structure() {
        return Err(Diagnostic::new("a derivation structure has steps of its own, and no calculi to compare"));
    }
    // What is wrong here is wrong for all calculi.
    let mut question = engine.question(&Query { deriver: DeriverName::Auto, ..query.clone() })?;
    objectives(&mut question, query)?;
    let measures = query.compared_measures();
    let mut survey = Survey { version: VERSION, goal: question.show(&question.goal), measures, calculi: Vec::new() };
    for deriver in calculi(query.deriver, &question) {
        let mut row = SurveyRow { deriver, proofs: Vec::new(), refusal: None, omitted: 0 };
        if let Err(error) = add_proofs(engine, &Query { deriver, ..query.clone() }, &mut row) {
            row.refusal = Some(error.message);
        }
        survey.calculi.push(row);
        report(&survey);
    }
    Ok(survey)
}

/// An exponential calculus comes last, and on an ontology only if the goal needs it: its searches could take all their time.
fn calculi(wanted: DeriverName, in_auto: &Question) -> Vec<DeriverName> {
    if wanted != DeriverName::Auto {
        return vec![wanted];
    }
    let of_kind = |is_exponential: bool| {
        let is_of_kind = move |deriver: &DeriverName| {
            described(deriver.name()).is_some_and(|own| own.is_exponential == is_exponential)
        };
        DeriverName::ALL.iter().copied().filter(is_of_kind)
    };
    let is_worth_it =
        |own: &DeriverName| in_auto.setting.reading == Reading::Strict || own.name() == in_auto.description().name;
    of_kind(false).chain(of_kind(true).filter(is_worth_it)).collect()
}

fn add_proofs(engine: &mut Engine, query: &Query, row: &mut SurveyRow) -> Result<(), Diagnostic> {
    let mut question = engine.question(query)?;
    if !question.setting.caveats.is_empty() {
        row.omitted = question.module().iter().filter(|axiom| !question.reads_in_full(axiom)).count();
    }
    let objectives = objectives(&mut question, query)?;
    for objective in &objectives {
        row.proofs.push(optimum(&mut question, objective, &objectives)?);
    }
    Ok(())
}
