//! `elucidate structure`, `classify` and `check`

use annotate_snippets::Level;

use super::arguments::{CheckArguments, ClassifyArguments, PlainFormat, StructureArguments, StructureFormat};
use super::console::{json_line, name_of, note, print, read_text, show_progress};
use super::run::{Ended, Exit, Run};
use crate::answer::{DeriverName, Status};
use crate::engine::Query;
use crate::explain::{self, WholeStructure};
use crate::read::foreign;
use crate::write;

pub fn structure(run: &mut Run, StructureArguments { theory, question, whole, format }: StructureArguments) -> Ended {
    let query = Query { in_evee_syntax: format == StructureFormat::Evee, ..question.into() };
    let engine = run.load_with_caveats(&theory, query.deriver)?;
    let WholeStructure { view, status, is_certain, inconsistency } = match explain::structure(engine, &query, whole)? {
        Ok(structure) => structure,
        Err(cause) => return Ok(run.give_up(&cause)),
    };
    if let Some(warning) = inconsistency {
        run.report(Level::WARNING, &warning);
    }
    print(&match format {
        StructureFormat::Json => json_line(&view),
        StructureFormat::Dot => write::dot::structure(&view),
        StructureFormat::Evee => write::evee::structure(&view),
    })?;
    let status = status.unwrap_or(Status::Proved);
    match status {
        Status::Proved | Status::OverBound => {}
        _ if is_certain => note("the structure holds no proof of the goal"),
        _ => note("the structure holds no proof of the goal, which may be entailed all the same"),
    }
    Ok(status.into())
}

pub fn classify(run: &mut Run, ClassifyArguments { theory, deriver, format }: ClassifyArguments) -> Ended {
    let engine = run.load(&theory)?;
    engine.set_deriver(deriver);
    engine.report = |count| show_progress(count.done, count.total, "classes");
    let hierarchy = match explain::classify::classify(&mut engine.subsumptions()?) {
        Ok(hierarchy) => hierarchy,
        Err(cause) => return Ok(run.give_up(&cause)),
    };
    run.warn(&hierarchy.caveats, &[]);
    print(&match format {
        PlainFormat::Json => json_line(&hierarchy),
        PlainFormat::Text => hierarchy.to_string(),
    })?;
    Ok(Exit::Yes)
}

pub fn check(run: &mut Run, CheckArguments { theory, proof }: CheckArguments) -> Ended {
    let saved = foreign::saved_proof(&name_of(&proof), &read_text(&proof)?)?;
    let deriver = saved.deriver.as_deref().and_then(DeriverName::named).unwrap_or_default();
    let fault = explain::fault_in(run.load_with_caveats(&theory, deriver)?, &saved)?;
    for vertex in saved.vertices.iter().filter(|vertex| vertex.assumed) {
        note(&format!("the proof assumes {}", vertex.sentence));
    }
    match fault {
        Some(fault) => print(&format!("The proof does not hold: {fault}\n")).map(|()| Exit::No),
        None => print("The proof holds.\n").map(|()| Exit::Yes),
    }
}
