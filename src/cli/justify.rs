//! `elucidate justify`, `repair` and `diagnose`

use super::arguments::{DiagnoseArguments, ReportFormat, SetsArguments};
use super::console::{json_line, print, show_progress};
use super::goal_list::{exit_of_list, read_goals};
use super::run::{Ended, Exit, Run};
use crate::answer::{DeriverName, Status, VERSION};
use crate::engine::{Engine, Query};
use crate::explain::report::{self, Style};
use crate::explain::{self, Order, Proofs, SetKind, Sets};
use crate::read::Diagnostic;

impl ReportFormat {
    /// `None` for JSON.
    fn style(self) -> Option<Style> {
        match self {
            Self::Text => Some(Style::Text),
            Self::Markdown => Some(Style::Markdown),
            Self::Json => None,
        }
    }
}

pub fn list_sets(run: &mut Run, kind: SetKind, arguments: SetsArguments) -> Ended {
    let SetsArguments { theory, goal, goals, deriver, limit, time_limit, format } = arguments;
    let query = Query { deriver, time_limit, ..Query::new(goal.unwrap_or_default()) };
    let limit = limit.unwrap_or(usize::MAX);
    if goals.is_some() && format == ReportFormat::Markdown {
        return Err(Diagnostic::new("--goals prints JSON alone").hint("use --goal for another format"));
    }
    let engine = run.load(&theory)?;
    let Some(list) = goals else { return list_for_one(run, engine, &query, kind, limit, format) };

    let mut exits = Vec::new();
    for goal in read_goals(&list)? {
        let own = Query { goal: goal.text.clone(), ..query.clone() };
        let mut sets = match explain::minimal_sets(engine, &own, kind, limit, &mut |_, _| {}) {
            Ok(sets) => sets,
            Err(error) => {
                exits.push(Exit::BadInput);
                Sets {
                    version: VERSION,
                    goal: own.goal,
                    kind,
                    reason: Some(goal.excuse(run, error)?),
                    ..Sets::default()
                }
            }
        };
        goal.place(&mut sets.warnings);
        run.warn(&sets.caveats, &sets.warnings);
        exits.push(exit_of(&sets));
        print(&json_line(&sets))?;
    }
    Ok(exit_of_list(&exits))
}

/// Text is printed set by set, as they are found.
fn list_for_one(
    run: &mut Run,
    engine: &mut Engine,
    query: &Query,
    kind: SetKind,
    limit: usize,
    format: ReportFormat,
) -> Ended {
    let mut printed = None;
    let mut catch_up = |sets: &Sets| {
        run.warn(&sets.caveats, if printed.is_none() { &sets.warnings } else { &[] });
        let from = printed.replace(sets.sets.len());
        let Some(style) = format.style() else { return Ok(()) };
        let mut text = if from.is_none() { report::opening(sets, style) } else { String::new() };
        text.extend((from.unwrap_or(0)..sets.sets.len()).map(|position| report::set(sets, position, style)));
        print(&text)
    };
    // A failure to write comes back with the last line.
    let sets = explain::minimal_sets(engine, query, kind, limit, &mut |sets, order| {
        if order == Order::BySize {
            _ = catch_up(sets);
        }
    })?;
    catch_up(&sets)?;
    print(&format.style().map_or_else(|| json_line(&sets), |style| report::closing(&sets, style)))?;
    Ok(exit_of(&sets))
}

fn exit_of(sets: &Sets) -> Exit {
    let has_nothing = sets.status == Status::Proved && sets.sets.is_empty() && !sets.complete;
    if has_nothing { Exit::NoAnswer } else { sets.status.into() }
}

pub fn diagnose(run: &mut Run, DiagnoseArguments { theory, deriver, format }: DiagnoseArguments) -> Ended {
    let engine = run.load(&theory)?;
    engine.report = |count| show_progress(count.done, count.total, "classes");
    let diagnosis = explain::diagnose(engine, deriver, Proofs::Attached)?;
    if deriver != DeriverName::Auto && deriver.name() != diagnosis.deriver {
        run.warn(&[format!("{} does not classify, so {} is used", deriver.name(), diagnosis.deriver)], &[]);
    }
    run.warn(&diagnosis.caveats, &[]);
    print(&format.style().map_or_else(|| json_line(&diagnosis), |style| report::diagnosis(&diagnosis, style)))?;
    Ok(if diagnosis.has_errors() { Exit::No } else { Exit::Yes })
}
