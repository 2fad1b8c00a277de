//! Makes sure that each task of a sheet can be solved, and sums it up.

use serde::{Deserialize, Serialize};

use super::points::Points;
use super::tasks::{Sheet, SheetTask};
use crate::answer::{Answer, MeasureName, Status};
use crate::engine::Engine;
use crate::explain::countermodel;
use crate::logic::Kind;
use crate::numerals::counted;
use crate::read::{Diagnostic, Input};
use crate::teach::practice::{Element, TaskKind};
use crate::write::text::verdict;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Outline {
    pub title: String,
    pub text: String,
    pub tasks: Vec<TaskOutline>,
    pub points: Points,
    /// For the tutor.
    pub warnings: Vec<Diagnostic>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TaskOutline {
    pub key: String,
    pub kind: TaskKind,
    pub instruction: String,
    pub goal: String,
    pub points: Points,
    pub text: String,
    /// For the tutor.
    pub answer: String,
}

impl Outline {
    pub fn keys(&self) -> Vec<&str> {
        self.tasks.iter().map(|task| task.key.as_str()).collect()
    }
}

/// The sheet with its outline, if all is well with it.
pub fn outline(text: &str) -> Result<(Sheet, Outline), Diagnostic> {
    let sheet = Sheet::read(text)?;
    let mut outline =
        Outline { title: sheet.title.clone(), text: sheet.text.clone(), points: sheet.points(), ..Outline::default() };
    outline.warnings = sheet.warnings.clone();
    for own in &sheet.tasks {
        let at_task = |diagnostic: Diagnostic| diagnostic.at(&Input::Axioms, text, own.heading.clone());
        let mut engine = own.engine()?;
        let answer = engine.prove(&own.task.query)?;
        check_that_it_can_be_solved(own, &answer).map_err(at_task)?;
        let mut warnings = answer.warnings.clone();
        if answer.status == Status::NotEntailed {
            warnings.extend(check_countermodel(&mut engine, own).map_err(at_task)?);
        }
        if matches!(&answer.vertices[..], [only] if only.rule.is_none()) {
            warnings.push(Diagnostic::new("the goal of this task is an axiom, so it needs no step"));
        }
        for warning in warnings {
            let placed = if warning.place.is_some() { warning } else { at_task(warning) };
            if !outline.warnings.contains(&placed) {
                outline.warnings.push(placed);
            }
        }
        outline.tasks.push(TaskOutline {
            key: own.key.clone(),
            kind: own.task.kind,
            instruction: own.task.instruction(),
            goal: answer.goal.clone(),
            points: own.points,
            text: own.text.clone(),
            answer: summary(&answer),
        });
    }
    Ok((sheet, outline))
}

fn check_that_it_can_be_solved(own: &SheetTask, answer: &Answer) -> Result<(), Diagnostic> {
    let kind = own.task.kind;
    match answer.status {
        Status::Proved if kind == TaskKind::Optimal && !answer.optimal => {
            let error = Diagnostic::new("the optimum for this task is not known");
            Err(error.hint(format!("use task: prove with bound: {}", answer.value(answer.measure))))
        }
        Status::Proved => Ok(()),
        Status::NotEntailed if kind == TaskKind::Decide => Ok(()),
        Status::NotEntailed if answer.certain == Some(true) => {
            let hint = answer.warnings.first().map_or("correct it, or use task: decide".into(), Diagnostic::headline);
            Err(Diagnostic::new("the goal of this task does not follow").hint(hint))
        }
        _ => Err(Diagnostic::new(format!("this task may have no solution. {}", verdict(answer)))),
    }
}

/// A warning, if no countermodel is known that a student could enter.
fn check_countermodel(engine: &mut Engine, own: &SheetTask) -> Result<Option<Diagnostic>, Diagnostic> {
    let names = &engine.theory().terms.names;
    if names.declared().any(|name| names.kind(name) == Kind::DataProperty) {
        return Ok(Some(Diagnostic::new(
            "a student’s countermodel cannot have data values, and this task may need them",
        )));
    }
    let most = Element::MOST;
    let found = match countermodel(engine, &own.task.query)? {
        Some(model) if model.size <= most => return Ok(None),
        Some(model) => format!("the countermodel that was found has {}", counted(model.size, "element")),
        None => "no countermodel was found".into(),
    };
    Ok(Some(
        Diagnostic::new(format!("{found}, and a student’s can have {most}")).hint("make sure that there is such a one"),
    ))
}

fn summary(answer: &Answer) -> String {
    if answer.vertices.is_empty() {
        return format!("{}.", verdict(answer));
    }
    let mut measures = vec![MeasureName::Depth, MeasureName::TreeSize, MeasureName::Size];
    if !measures.contains(&answer.measure) {
        measures.push(answer.measure);
    }
    let value = |&measure: &MeasureName| format!("{} {}", measure.in_words(), answer.value(measure));
    let values: Vec<String> = measures.iter().map(value).collect();
    format!("{}. The proof has {}.", verdict(answer), values.join(", "))
}
