//! `elucidate generate`

use std::path::Path;

use annotate_snippets::Level;

use super::arguments::Generate;
use super::console::{print, read_text};
use super::run::{Ended, Exit, Run};
use crate::construct::{self, MACHINES};
use crate::engine::Query;
use crate::read::Diagnostic;
use crate::teach;

pub fn generate(run: &mut Run, what: Generate) -> Ended {
    let built = match what {
        Generate::Counter { bits } => construct::counter(bits)?,
        Generate::HittingSet { sets, most } => construct::hitting_set(&sets, most)?,
        Generate::Qbf { formula, force } => construct::qbf(&formula, force)?,
        Generate::Turing { machine, word, cells, force } => {
            construct::turing(&machine_text(&machine)?, &word, cells, force)?
        }
        Generate::Padding { theory, goal, deriver } => {
            let engine = run.load(&theory)?;
            let query = Query { deriver, ..Query::new(goal.unwrap_or_default()) };
            if let Some(warning) = engine.question(&query)?.inconsistency() {
                run.report(Level::WARNING, &warning);
            }
            teach::padding(engine, &query)?
        }
    };
    print(&built.text)?;
    Ok(Exit::Yes)
}

fn machine_text(name_or_path: &str) -> Result<String, Diagnostic> {
    if let Some((_, text)) = MACHINES.iter().find(|(name, _)| *name == name_or_path) {
        return Ok(text.to_string());
    }
    read_text(Path::new(name_or_path)).map_err(|error| error.hint("the built-in machines are even and palindrome"))
}
