//! The `elucidate` command.

mod arguments;
mod choices;
mod compare;
mod console;
mod decide;
mod generate;
mod goal_list;
mod homework;
mod justify;
mod prove;
mod run;
mod theory;

use std::process::ExitCode;

use annotate_snippets::Level;
use clap::Parser;

use self::arguments::{Arguments, Command};
use self::run::{Ended, Exit, Run};
use crate::explain::SetKind;

/// Runs the command that the process was given.
pub fn main() -> ExitCode {
    let mut run = Run::default();
    let exit = execute(&mut run, Arguments::parse().command).unwrap_or_else(|error| {
        run.report(Level::ERROR, &error);
        Exit::BadInput
    });
    ExitCode::from(exit as u8)
}

fn execute(run: &mut Run, command: Command) -> Ended {
    match command {
        Command::Prove(arguments) => prove::prove(run, arguments),
        Command::Compare(arguments) => compare::compare(run, arguments),
        Command::Decide(arguments) => decide::decide(run, arguments),
        Command::Justify(arguments) => justify::list_sets(run, SetKind::Justifications, arguments),
        Command::Repair(arguments) => justify::list_sets(run, SetKind::Repairs, arguments),
        Command::Diagnose(arguments) => justify::diagnose(run, arguments),
        Command::Structure(arguments) => theory::structure(run, arguments),
        Command::Classify(arguments) => theory::classify(run, arguments),
        Command::Check(arguments) => theory::check(run, arguments),
        Command::Sheet(arguments) => homework::typeset(run, arguments),
        Command::Mark(arguments) => homework::mark(run, arguments),
        Command::Generate(what) => generate::generate(run, what),
    }
}
