//! `elucidate compare`

use std::path::Path;

use super::arguments::{CompareArguments, TableFormat};
use super::console::{json_line, print, show_progress};
use super::goal_list::{exit_of_list, read_goals};
use super::run::{Ended, Exit, Run};
use crate::answer::{Answer, Survey, SurveyRow, VERSION};
use crate::engine::{Engine, Query};
use crate::{explain, write};

pub fn compare(
    run: &mut Run,
    CompareArguments { theory, question, calculi, goals, format }: CompareArguments,
) -> Ended {
    let engine = run.load(&theory)?;
    let query = question.into();
    if let Some(list) = goals {
        return survey_each(run, engine, &query, &list, format);
    }
    if calculi {
        let survey = explain::survey(engine, &query, &mut |_| {})?;
        return print_survey(run, &survey, format, 0);
    }

    let comparison = engine.compare(&query)?;
    if let Some(answer) = comparison.proofs.first() {
        run.warn(&answer.caveats, &answer.warnings);
    }
    print(&match format {
        TableFormat::Text => write::text::comparison(&comparison),
        TableFormat::Json => json_line(&comparison),
        TableFormat::Csv => write::csv::comparison(&comparison),
    })?;
    Ok(Exit::of_best(&comparison.proofs))
}

fn survey_each(run: &mut Run, engine: &mut Engine, query: &Query, list: &Path, format: TableFormat) -> Ended {
    let mut exits = Vec::new();
    let goals = read_goals(list)?;
    for (position, goal) in goals.iter().enumerate() {
        show_progress(position, goals.len(), "goals");
        let own = Query { goal: goal.text.clone(), ..query.clone() };
        let mut survey = match explain::survey(engine, &own, &mut |_| {}) {
            Ok(survey) => survey,
            Err(error) => {
                exits.push(Exit::BadInput);
                let refusal = Some(goal.excuse(run, error)?);
                let calculi = vec![SurveyRow { deriver: query.deriver, proofs: Vec::new(), refusal, omitted: 0 }];
                Survey { version: VERSION, goal: own.goal, measures: query.compared_measures(), calculi }
            }
        };
        for answer in survey.calculi.iter_mut().flat_map(|row| &mut row.proofs) {
            goal.place(&mut answer.warnings);
        }
        show_progress(goals.len(), goals.len(), "goals");
        exits.push(print_survey(run, &survey, format, position)?);
    }
    Ok(exit_of_list(&exits))
}

/// `position` is that of its goal in a list.
fn print_survey(run: &mut Run, survey: &Survey, format: TableFormat, position: usize) -> Ended {
    let is_first = position == 0;
    // What is left out differs from one calculus to the next.
    let firsts: Vec<&Answer> = survey.calculi.iter().filter_map(|row| row.proofs.first()).collect();
    for answer in &firsts {
        for caveat in &answer.caveats {
            run.note_once(&format!("{}: {caveat}", answer.deriver));
        }
    }
    let mut warnings = Vec::new();
    for warning in survey.calculi.iter().flat_map(|row| &row.proofs).flat_map(|answer| &answer.warnings) {
        if !warnings.contains(warning) {
            warnings.push(warning.clone());
        }
    }
    run.warn(&[], &warnings);
    print(&match format {
        TableFormat::Text if is_first => write::survey::text(survey),
        TableFormat::Text => format!("\n{}", write::survey::text(survey)),
        TableFormat::Json => json_line(survey),
        TableFormat::Csv => write::csv::survey(survey, is_first),
    })?;
    Ok(Exit::of_best(survey.calculi.iter().flat_map(|row| &row.proofs)))
}
