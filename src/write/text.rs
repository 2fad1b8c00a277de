//! Answers for a terminal.

use std::fmt::Write;

use crate::answer::{Answer, AnswerVertex, Comparison, MeasureName, Status};
use crate::calculus::described;

/// One line on what was found out.
pub fn verdict(answer: &Answer) -> String {
    let measure = answer.measure.in_words();
    let reason = answer.reason.as_ref().map(|reason| format!(": {reason}")).unwrap_or_default();
    let at_least =
        answer.lower_bound.as_ref().map(|bound| format!(" (the optimum is at least {bound})")).unwrap_or_default();
    match answer.status {
        Status::Proved if answer.optimal => format!("Proved, optimal for {measure}"),
        Status::Proved => format!("Proved, not known to be optimal for {measure}{at_least}{reason}"),
        Status::OverBound if answer.optimal => {
            format!("No proof is within the bound: the least {measure} is {}", answer.value(answer.measure))
        }
        Status::OverBound => format!("No proof is within the bound{at_least}"),
        Status::NotEntailed if answer.certain == Some(true) => "Not entailed".into(),
        Status::NotEntailed => "No proof found; the goal may follow from what was left out or used only in part".into(),
        Status::Unknown if !answer.vertices.is_empty() => {
            format!("Entailed, but it is unknown whether a proof is within the bound{reason}")
        }
        Status::Unknown => format!("Unknown{reason}"),
    }
}

/// `R⊑ from 1, 2`, or what kind of leaf the vertex is.
pub fn justification(vertex: &AnswerVertex) -> String {
    let premises: Vec<String> = vertex.premises.iter().map(|premise| (premise + 1).to_string()).collect();
    match (&vertex.rule, vertex.line) {
        (Some(rule), _) if premises.is_empty() => rule.clone(),
        (Some(rule), _) => format!("{rule} from {}", premises.join(", ")),
        (None, _) if vertex.assumed => "assumed".into(),
        (None, Some(line)) => format!("axiom, line {line}"),
        (None, None) => "axiom".into(),
    }
}

/// The sentence, with each helper in square brackets.
pub fn with_brackets(vertex: &AnswerVertex) -> String {
    bracketed(&vertex.sentence, &vertex.helpers)
}

pub fn bracketed(sentence: &str, helpers: &[(usize, usize)]) -> String {
    let mut characters: Vec<char> = sentence.chars().collect();
    for &(start, end) in helpers.iter().rev() {
        characters.insert(end, ']');
        characters.insert(start, '[');
    }
    characters.into_iter().collect()
}

pub fn answer(answer: &Answer) -> String {
    let mut text = format!("{}\n{}\n", answer.goal, verdict(answer));
    if !answer.vertices.is_empty() {
        let values: Vec<String> =
            answer.values.iter().map(|(name, value)| format!("{} {value}", name.in_words())).collect();
        let _ = writeln!(text, "{}\n", values.join(", "));
    }
    if !answer.could_matter.is_empty() {
        let _ = writeln!(text, "\nThese axioms could matter:\n  {}", answer.could_matter.join("\n  "));
    }
    if let Some(more) = answer.more_could_matter {
        let _ = writeln!(text, "  and {more} more");
    }
    text + &steps(answer)
}

/// The proof as a numbered list.
pub fn steps(answer: &Answer) -> String {
    let mut text = String::new();
    let digits = answer.vertices.len().to_string().len();
    // Without their brackets, many sentences of such a proof would look the same.
    let marks_helpers = described(&answer.deriver).is_some_and(|calculus| calculus.has_fresh_names);
    let sentence = |vertex: &AnswerVertex| if marks_helpers { with_brackets(vertex) } else { vertex.sentence.clone() };
    let width = answer.vertices.iter().map(|vertex| sentence(vertex).chars().count()).max().unwrap_or(0).min(72);
    for (number, vertex) in (1..).zip(&answer.vertices) {
        let _ = writeln!(text, "{number:>digits$}. {:width$}  {}", sentence(vertex), justification(vertex));
    }
    text
}

/// A header and a row for each proof: its name, its value in each measure, and its number of axioms.
pub fn comparison_table(comparison: &Comparison) -> Vec<Vec<String>> {
    let measures: Vec<MeasureName> = comparison.proofs.iter().map(|proof| proof.measure).collect();
    let header =
        ["proof", "optimal"].into_iter().chain(measures.iter().map(|measure| measure.name())).chain(["axioms"]);
    let row = |name: String, otherwise: &str, proof: &Answer| {
        let values = measures.iter().map(|&measure| proof.value(measure).to_owned());
        [name, if proof.optimal { "yes" } else { otherwise }.into()]
            .into_iter()
            .chain(values)
            .chain([proof.axiom_count().to_string()])
            .collect()
    };
    let proofs = comparison.proofs.iter().filter(|proof| !proof.vertices.is_empty());
    let proofs = proofs.map(|proof| row(proof.measure.name().into(), "unknown", proof));
    // An inner point of the front is the best in neither measure, but no proof beats it in both.
    let front = (1..).zip(&comparison.pareto).map(|(number, proof)| row(format!("pareto {number}"), "pareto", proof));
    [header.map(String::from).collect()].into_iter().chain(proofs).chain(front).collect()
}

pub fn comparison(comparison: &Comparison) -> String {
    let table = comparison_table(comparison);
    if let [first, ..] = &comparison.proofs[..]
        && table.len() == 1
    {
        return answer(first);
    }
    let missing = comparison.reason.iter().map(|reason| format!("No Pareto front: {reason}\n"));
    [aligned(&table, 2)].into_iter().chain(missing).collect()
}

/// The first `words` columns are flush left, and the others flush right.
pub fn aligned(table: &[Vec<String>], words: usize) -> String {
    let width = |column: usize| table.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let line = |row: &Vec<String>| {
        let cells = row.iter().enumerate().map(|(column, cell)| match width(column) {
            width if column < words => format!("{cell:width$}"),
            width => format!("{cell:>width$}"),
        });
        cells.collect::<Vec<_>>().join("  ") + "\n"
    };
    table.iter().map(line).collect()
}
