//! The comparison of calculi, as a table.

use crate::answer::{MeasureName, Status, Survey, SurveyRow};
use crate::numerals::counted;

pub fn header(measures: &[MeasureName]) -> Vec<String> {
    let names = measures.iter().map(|measure| measure.name());
    ["goal", "calculus", "status"].into_iter().chain(names).chain(["not optimal", "note"]).map(String::from).collect()
}

/// A row for each calculus, with the least value that was found for each measure.
pub fn rows(survey: &Survey) -> Vec<Vec<String>> {
    let mut rows = Vec::new();
    for row in &survey.calculi {
        let mut cells = vec![survey.goal.clone(), row.deriver.name().into(), status(row).into()];
        let mut not_optimal = Vec::new();
        for &measure in &survey.measures {
            let proof = row.proof_for(measure);
            cells.push(proof.map_or("", |proof| proof.value(measure)).into());
            if proof.is_some_and(|proof| !proof.optimal) {
                not_optimal.push(measure.name());
            }
        }
        cells.extend([not_optimal.join(" "), note(row).unwrap_or_default()]);
        rows.push(cells);
    }
    rows
}

fn status(row: &SurveyRow) -> &'static str {
    match row.proofs.iter().min_by_key(|answer| answer.status) {
        None => "refused",
        Some(answer) if answer.certain == Some(false) => "no-proof-found",
        Some(answer) => answer.status.name(),
    }
}

/// Why a row lacks a value, or may owe one to having fewer axioms.
pub fn note(row: &SurveyRow) -> Option<String> {
    let without_proof = row.proofs.iter().find(|answer| answer.status != Status::Proved);
    row.refusal.clone().or_else(|| without_proof.map(super::text::verdict)).or_else(|| omissions(row))
}

pub fn omissions(row: &SurveyRow) -> Option<String> {
    (row.omitted > 0).then(|| format!("cannot use all of {} that could matter", counted(row.omitted, "axiom")))
}

/// For a terminal. The goal stands above the table, and a value that may not be the least has `≤` before it.
pub fn text(survey: &Survey) -> String {
    let mut table =
        vec![["calculus"].into_iter().chain(survey.measures.iter().map(|it| it.name())).map(String::from).collect()];
    let mut notes = String::new();
    for row in &survey.calculi {
        let mut cells = vec![row.deriver.name().to_owned()];
        for &measure in &survey.measures {
            cells.push(match row.proof_for(measure) {
                Some(proof) if proof.optimal => proof.value(measure).into(),
                Some(proof) => format!("≤{}", proof.value(measure)),
                None => "–".into(),
            });
        }
        table.push(cells);
        notes.extend(note(row).map(|note| format!("{}: {note}\n", row.deriver.name())));
    }
    format!("{}\n{}{notes}", survey.goal, super::text::aligned(&table, 1))
}
