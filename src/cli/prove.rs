//! `elucidate prove`

use std::path::Path;

use super::arguments::{OutputArguments, ProofFormat, ProveArguments};
use super::console::{json_line, note, print};
use super::goal_list::{exit_of_list, read_goals};
use super::run::{Ended, Exit, Run};
use crate::answer::{Answer, MeasureName, Status, StructureView, VERSION};
use crate::engine::{Engine, Query};
use crate::read::Diagnostic;
use crate::write;
use crate::write::export::{Export, Format};

pub fn prove(run: &mut Run, ProveArguments { theory, question, goals, bound, output }: ProveArguments) -> Ended {
    let query = Query {
        bound: bound.unwrap_or_default(),
        in_evee_syntax: output.format == ProofFormat::Evee,
        ..question.into()
    };
    if goals.is_some() && !matches!(output.format, ProofFormat::Text | ProofFormat::Json) {
        return Err(Diagnostic::new("--goals prints JSON alone").hint("use --goal for another format"));
    }
    if !query.weights.is_empty() && query.measure != MeasureName::Custom {
        return Err(Diagnostic::new("--weight is for the custom measure").hint("leave out --measure"));
    }
    let engine = run.load(&theory)?;
    match goals {
        Some(list) => prove_each(run, engine, &query, &list),
        None => prove_one(run, engine, &query, &output),
    }
}

fn prove_one(run: &mut Run, engine: &mut Engine, query: &Query, output: &OutputArguments) -> Ended {
    let answer = engine.prove(query)?;
    run.warn(&answer.caveats, &answer.warnings);
    let shows_verdict = matches!(output.format, ProofFormat::Text | ProofFormat::Json);
    if !shows_verdict && (answer.status != Status::Proved || !answer.optimal) {
        note(&write::text::verdict(&answer));
    }
    let export = |format| {
        let &OutputArguments { view, layout, snippet: is_snippet, .. } = output;
        write::export::proof(
            &answer.vertices,
            Export { format, view, is_snippet, layout, pane: None, fold_runs: false },
        )
    };
    let written = match output.format {
        ProofFormat::Text => Ok(write::text::answer(&answer)),
        ProofFormat::Json => Ok(json_line(&answer)),
        _ if answer.vertices.is_empty() => Ok(String::new()),
        ProofFormat::Svg => export(Format::Svg),
        ProofFormat::Dot => export(Format::Dot),
        ProofFormat::Latex => export(Format::Bussproofs),
        ProofFormat::Tikz => export(Format::Tikz),
        ProofFormat::Evee => Ok(write::evee::structure(&StructureView::of_proof(&answer.vertices))),
    };
    match written {
        Ok(text) => print(&text)?,
        Err(refusal) => return Ok(run.give_up(&refusal)),
    }
    Ok(answer.status.into())
}

/// A goal that cannot be read gets a line too, so that answers stay in step with goals.
fn prove_each(run: &mut Run, engine: &mut Engine, query: &Query, list: &Path) -> Ended {
    let mut exits = Vec::new();
    for goal in read_goals(list)? {
        let mut answer = match engine.prove(&Query { goal: goal.text.clone(), ..query.clone() }) {
            Ok(answer) => answer,
            Err(error) => {
                exits.push(Exit::BadInput);
                let reason = Some(goal.excuse(run, error)?);
                Answer {
                    version: VERSION,
                    goal: goal.text.clone(),
                    measure: query.measure,
                    reason,
                    ..Answer::default()
                }
            }
        };
        goal.place(&mut answer.warnings);
        run.warn(&answer.caveats, &answer.warnings);
        exits.push(answer.status.into());
        print(&json_line(&answer))?;
    }
    Ok(exit_of_list(&exits))
}
