//! A sheet for paper, with or without its solutions.

use std::fmt::Write;

use super::tasks::{Sheet, SheetTask};
use crate::answer::{Answer, MeasureName};
use crate::engine::Engine;
use crate::explain::{self, SetKind};
use crate::layout::Layout;
use crate::read::Diagnostic;
use crate::teach::practice::{Examiner, TaskKind};
use crate::write::export::{self, Export, Format, View};
use crate::write::latex::{frame, text};
use crate::write::text::{justification, with_brackets};

const PICTURE: Export = Export {
    format: Format::Tikz,
    view: View::Hypergraph,
    is_snippet: true,
    layout: Layout::Auto,
    pane: None,
    fold_runs: false,
};

pub fn latex(sheet: &Sheet, has_solutions: bool) -> Result<String, Diagnostic> {
    let mut body = String::from("\\setlength{\\parindent}{0pt}\\setlength{\\parskip}{4pt}\\raggedright\n");
    let ending = if has_solutions { ": solutions" } else { "" };
    let _ = writeln!(body, "\\section*{{{}{ending}}}\n{}\n", text(&sheet.title), text(&sheet.text));

    let mut theories: Vec<Vec<String>> = Vec::new();
    for (number, own) in (1..).zip(&sheet.tasks) {
        let mut engine = own.engine()?;
        let mut examiner = Examiner::new(&mut engine, &own.task)?;
        let axioms = examiner.axioms()?;
        let calculus = examiner.deriver().title();
        let answer = examiner.answer().clone();

        let _ = writeln!(body, "\\subsection*{{Task {number} ({})}}\n{}\n", own.points.with_unit(), text(&own.text));
        match theories.iter().position(|earlier| *earlier == axioms) {
            _ if axioms.is_empty() => body += "There are no axioms.\n\n",
            Some(earlier) => _ = writeln!(body, "The axioms are those of task {}.\n", earlier + 1),
            None => _ = writeln!(body, "The axioms are:\n{}", list("itemize", axioms.iter().map(|own| text(own)))),
        }
        theories.push(axioms);
        body += &text(&own.task.instruction());
        if matches!(own.task.kind, TaskKind::Prove | TaskKind::Optimal) {
            let _ = write!(body, " Use the rules of the {calculus} calculus.");
        }
        let _ = writeln!(body, "\n\\begin{{quote}}\\raggedright {}\\end{{quote}}", text(&answer.goal));
        if own.task.kind == TaskKind::Measure {
            body += &export::proof(&answer.vertices, PICTURE)?;
        }
        if has_solutions {
            let _ = writeln!(body, "\\textbf{{Solution.}} {}", solution(&mut engine, own, &answer)?);
        }
    }
    Ok(frame(&body, "tikz", false))
}

fn solution(engine: &mut Engine, own: &SheetTask, answer: &Answer) -> Result<String, Diagnostic> {
    let query = &own.task.query;
    Ok(match own.task.kind {
        TaskKind::Measure => {
            let depth = answer.value(MeasureName::Depth);
            format!("The depth is {depth}, and the tree size is {}.\n", answer.value(MeasureName::TreeSize))
        }
        TaskKind::Justify => {
            let found = explain::minimal_sets(engine, query, SetKind::Justifications, 1, &mut |_, _| {})?;
            let Some(set) = found.sets.first() else { return Ok("No justification was found in time.\n".into()) };
            let axioms = list("itemize", set.iter().map(|&axiom| text(&found.axioms[axiom].sentence)));
            let opening = if found.complete { "The only justification" } else { "One justification" };
            format!("{opening} {}\n{axioms}", if set.is_empty() { "is empty." } else { "is:" })
        }
        TaskKind::Decide if answer.vertices.is_empty() => match explain::countermodel(engine, query)? {
            Some(model) => {
                let part = if model.is_whole { "a countermodel" } else { "a part of a countermodel" };
                format!("It does not follow. This is {part}:\n{}", export::countermodel(&model, PICTURE)?)
            }
            None => "No proof was found, and no countermodel.\n".into(),
        },
        TaskKind::Decide => format!("It follows. {}", proof(answer)),
        TaskKind::Prove | TaskKind::Optimal => proof(answer),
    })
}

/// As a numbered list, which unlike a tree fits a page whatever the names.
fn proof(answer: &Answer) -> String {
    let measure = answer.measure.in_words();
    let optimal = if answer.optimal { ", which is optimal" } else { "" };
    let mut steps = Vec::new();
    for vertex in &answer.vertices {
        let reason = if vertex.rule.is_some() { justification(vertex) } else { "axiom".into() };
        steps.push(format!("{}\\quad\\hspace*{{\\fill}}\\mbox{{{}}}", text(&with_brackets(vertex)), text(&reason)));
    }
    format!(
        "This proof has {measure} {}{optimal}.\n{}",
        answer.value(answer.measure),
        list("enumerate", steps.into_iter())
    )
}

fn list(environment: &str, items: impl ExactSizeIterator<Item = String>) -> String {
    // LaTeX refuses a list without items.
    if items.len() == 0 {
        return String::new();
    }
    let mut latex = format!("\\begin{{{environment}}}\\setlength{{\\itemsep}}{{0pt}}\\setlength{{\\parskip}}{{1pt}}\n");
    for item in items {
        let _ = writeln!(latex, "\\item {item}");
    }
    latex + &format!("\\end{{{environment}}}\n")
}
