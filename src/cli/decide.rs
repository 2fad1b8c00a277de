//! `elucidate decide`

use serde::Serialize;

use super::arguments::{DecideArguments, PlainFormat};
use super::console::{json_line, print};
use super::run::{Ended, Exit, Run};
use crate::answer::{Answer, VERSION};
use crate::engine::Query;
use crate::numerals::counted;
use crate::{teach, write};

#[derive(Serialize)]
struct Decision {
    version: u32,
    /// `None` if the procedure cannot tell.
    within: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<String>,
    visited: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    held: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    proof: Option<Answer>,
}

pub fn decide(run: &mut Run, arguments: DecideArguments) -> Ended {
    let DecideArguments { theory, goal, bound, measure: procedure, deriver, time_limit, format } = arguments;
    let query = Query { bound, deriver, time_limit, ..Query::new(goal.unwrap_or_default()) };
    let engine = run.load(&theory)?;
    let setting = engine.question(&query)?.setting;
    run.warn(&setting.caveats, &setting.warnings);

    let found = teach::run_bounded(engine, &query, procedure, u64::MAX)?;
    let decision = Decision {
        version: VERSION,
        within: found.is_within,
        reason: found.reason,
        visited: found.visited,
        held: found.proof.is_some().then_some(found.most_held),
        proof: found.proof,
    };
    print(&match format {
        PlainFormat::Text => text(&decision),
        PlainFormat::Json => json_line(&decision),
    })?;
    Ok(match decision.within {
        Some(true) => Exit::Yes,
        Some(false) => Exit::No,
        None => Exit::NoAnswer,
    })
}

fn text(decision: &Decision) -> String {
    let visited = format!("after visiting {}", counted(decision.visited as usize, "sentence"));
    match decision {
        Decision { proof: Some(proof), held: Some(held), .. } => format!(
            "There is a proof within the bound, found {visited}. Its run holds at most {held} at once.\n\n{}",
            write::text::steps(proof)
        ),
        Decision { reason: Some(reason), .. } => format!("Unknown {visited}: {reason}\n"),
        _ => format!("There is no proof within the bound: every choice failed, {visited}.\n"),
    }
}
