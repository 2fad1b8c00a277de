//! The `elucidate` command.

mod arguments;
mod choices;
mod console;

use std::path::Path;
use std::process::ExitCode;

use annotate_snippets::Level;
use clap::Parser;
use rustc_hash::FxHashSet;

use self::arguments::{
    Arguments, Command, Generate, HierarchyFormat, ProofFormat, StructureFormat, TableFormat, TheoryArguments,
};
use self::console::{json_line, name_of, note, open, open_if_there, print, read_text, report};
use crate::answer::{Answer, MeasureName, Status, StructureView, VERSION};
use crate::construct::{self, Construction, MACHINES};
use crate::engine::{Engine, Query, TextFiles};
use crate::explain::WholeStructure;
use crate::read::notation::{Lexer, Token};
use crate::read::{Diagnostic, Input, foreign};
use crate::write::export::{Export, Format};
use crate::{explain, teach, write};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Exit {
    Yes,
    No,
    BadInput,
    NoAnswer,
}

impl From<Status> for Exit {
    fn from(status: Status) -> Self {
        match status {
            Status::Proved => Self::Yes,
            Status::NotEntailed | Status::OverBound => Self::No,
            Status::Unknown => Self::NoAnswer,
        }
    }
}

/// Runs the command that the process was given.
pub fn main() -> ExitCode {
    let mut run = Run::default();
    let exit = run.command(Arguments::parse().command).unwrap_or_else(|error| {
        report(Level::ERROR, &error, &run.texts);
        Exit::BadInput
    });
    ExitCode::from(exit as u8)
}

#[derive(Default)]
struct Run {
    texts: TextFiles,
    /// Each answer repeats the caveats of the theory, which are told once.
    told: FxHashSet<String>,
}

type Ended = Result<Exit, Diagnostic>;

impl Run {
    fn command(&mut self, command: Command) -> Ended {
        match command {
            Command::Prove { theory, question, goals, bound, format, view, layout, snippet } => {
                let query = Query {
                    bound: bound.unwrap_or_default(),
                    in_evee_syntax: format == ProofFormat::Evee,
                    ..question.into()
                };
                if goals.is_some() && !matches!(format, ProofFormat::Text | ProofFormat::Json) {
                    return Err(Diagnostic::new("--goals prints JSON alone").hint("use --goal for another format"));
                }
                if !query.weights.is_empty() && query.measure != MeasureName::Custom {
                    return Err(Diagnostic::new("--weight is for the custom measure").hint("leave out --measure"));
                }
                let engine = self.load(&theory)?;
                match goals {
                    Some(list) => self.prove_each(engine, &query, &list),
                    None => {
                        let export =
                            |format| Export { format, view, is_snippet: snippet, layout, pane: None, fold_runs: false };
                        self.prove(engine, &query, format, export)
                    }
                }
            }
            Command::Compare { theory, question, format } => {
                let comparison = self.load(&theory)?.compare(&question.into())?;
                for answer in comparison.proofs.iter().take(1) {
                    self.warn(answer);
                }
                print(&match format {
                    TableFormat::Text => write::text::comparison(&comparison),
                    TableFormat::Json => json_line(&comparison),
                    TableFormat::Csv => write::csv::comparison(&comparison),
                })?;
                Ok(comparison.proofs.iter().map(|answer| answer.status.into()).min().unwrap_or(Exit::NoAnswer))
            }
            Command::Structure { theory, question, whole, format } => {
                let query = Query { in_evee_syntax: format == StructureFormat::Evee, ..question.into() };
                structure(self.load_with_caveats(&theory)?, &query, whole, format)
            }
            Command::Classify { theory, format } => classify(self.load(&theory)?, format),
            Command::Generate(what) => print(&self.generate(what)?.text).map(|()| Exit::Yes),
            Command::Check { theory, proof } => {
                let saved = foreign::saved_proof(&name_of(&proof), &read_text(&proof)?)?;
                let fault = explain::fault_in(self.load_with_caveats(&theory)?, &saved)?;
                for vertex in saved.vertices.iter().filter(|vertex| vertex.assumed) {
                    note(&format!("the proof assumes {}", vertex.sentence));
                }
                print(
                    &fault
                        .as_ref()
                        .map_or("The proof holds.\n".into(), |fault| format!("The proof does not hold: {fault}\n")),
                )?;
                Ok(if fault.is_some() { Exit::No } else { Exit::Yes })
            }
        }
    }

    fn generate(&mut self, what: Generate) -> Result<Construction, Diagnostic> {
        match what {
            Generate::Counter { bits } => construct::counter(bits),
            Generate::Qbf { formula, force } => construct::qbf(&formula, force),
            Generate::Turing { machine, word, cells, force } => {
                let shipped = MACHINES.iter().find(|(name, _)| *name == machine).map(|(_, text)| Ok(text.to_string()));
                let text = shipped
                    .unwrap_or_else(|| read_text(Path::new(&machine)))
                    .map_err(|error| error.hint("the built-in machines are even and palindrome"))?;
                construct::turing(&text, &word, cells, force)
            }
            Generate::Padding { theory, goal, deriver } => {
                let engine = self.load(&theory)?;
                let query = Query { deriver, ..Query::new(goal.unwrap_or_default()) };
                if let Some(warning) = engine.question(&query)?.inconsistency() {
                    report(Level::WARNING, &warning, &self.texts);
                }
                teach::padding(engine, &query)
            }
        }
    }

    /// The engine lives until the process ends: freeing a large theory takes as long as many proofs.
    fn load(&mut self, theory: &TheoryArguments) -> Result<&'static mut Engine, Diagnostic> {
        let files: Vec<_> =
            [&theory.file].into_iter().chain(&theory.with).map(|path| open(path)).collect::<Result<_, _>>()?;
        let (engine, text) = Engine::open(files, &mut open_if_there)?;
        let engine = Box::leak(Box::new(engine));
        self.texts = engine.text_files();
        for warning in engine.file_warnings() {
            report(Level::WARNING, warning, &self.texts);
        }
        engine.set_name_style(theory.names);
        engine.edit(&text, &[])?;
        Ok(engine)
    }

    /// For commands whose result has no caveats of its own.
    fn load_with_caveats(&mut self, theory: &TheoryArguments) -> Result<&'static mut Engine, Diagnostic> {
        let engine = self.load(theory)?;
        let summary = engine.summary();
        for caveat in &summary.caveats {
            note(&caveat.to_string());
        }
        if summary.is_structure {
            note(foreign::ON_TRUST);
        }
        Ok(engine)
    }

    fn warn(&mut self, answer: &Answer) {
        for caveat in answer.caveats.iter().filter(|&caveat| self.told.insert(caveat.clone())) {
            note(caveat);
        }
        for warning in &answer.warnings {
            report(Level::WARNING, warning, &self.texts);
        }
    }

    fn prove(
        &mut self,
        engine: &mut Engine,
        query: &Query,
        format: ProofFormat,
        export_as: impl Fn(Format) -> Export,
    ) -> Ended {
        let answer = engine.prove(query)?;
        self.warn(&answer);
        let shows_verdict = matches!(format, ProofFormat::Text | ProofFormat::Json);
        if !shows_verdict && (answer.status != Status::Proved || !answer.optimal) {
            note(&write::text::verdict(&answer));
        }
        let export = |format| write::export::proof(&answer.vertices, export_as(format));
        let written = match format {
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
            Err(refusal) => return Ok(no_answer(&refusal)),
        }
        Ok(answer.status.into())
    }

    /// A goal that cannot be read gets a line too, so that answers stay in step with goals.
    fn prove_each(&mut self, engine: &mut Engine, query: &Query, list: &Path) -> Ended {
        let mut exit = Exit::Yes;
        for (number, goal) in (1..).zip(read_text(list)?.lines()) {
            if Lexer::new(goal).all(|(token, _)| token == Token::Comment) {
                continue;
            }
            let place_in_list = |mut diagnostic: Diagnostic| {
                if let Some(place) = diagnostic.place.as_mut().filter(|place| place.input == Input::Goal) {
                    (place.input, place.line) = (Input::Named(name_of(list)), number);
                }
                diagnostic
            };
            let answer = match engine.prove(&Query { goal: goal.into(), ..query.clone() }) {
                Ok(answer) => {
                    Answer { warnings: answer.warnings.iter().cloned().map(place_in_list).collect(), ..answer }
                }
                Err(error) if error.place.as_ref().is_some_and(|place| place.input == Input::Goal) => {
                    let error = place_in_list(error);
                    report(Level::ERROR, &error, &self.texts);
                    exit = Exit::BadInput;
                    Answer {
                        version: VERSION,
                        goal: goal.into(),
                        measure: query.measure,
                        reason: Some(error.to_string()),
                        ..Answer::default()
                    }
                }
                Err(error) => return Err(error),
            };
            self.warn(&answer);
            if answer.status == Status::Unknown && exit == Exit::Yes {
                exit = Exit::NoAnswer;
            }
            print(&json_line(&answer))?;
        }
        Ok(exit)
    }
}

fn structure(engine: &mut Engine, query: &Query, whole: bool, format: StructureFormat) -> Ended {
    let WholeStructure { view, status, is_certain, inconsistency } = match explain::structure(engine, query, whole)? {
        Ok(structure) => structure,
        Err(cause) => return Ok(no_answer(&cause)),
    };
    if let Some(warning) = inconsistency {
        report(Level::WARNING, &warning, &TextFiles::default());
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

fn classify(engine: &mut Engine, format: HierarchyFormat) -> Ended {
    let hierarchy = match explain::classify::classify(&mut engine.subsumptions()?) {
        Ok(hierarchy) => hierarchy,
        Err(cause) => return Ok(no_answer(&cause)),
    };
    for caveat in &hierarchy.caveats {
        note(caveat);
    }
    print(&match format {
        HierarchyFormat::Json => json_line(&hierarchy),
        HierarchyFormat::Text => hierarchy.classes.iter().map(ToString::to_string).collect(),
    })?;
    Ok(Exit::Yes)
}

fn no_answer(cause: &dyn std::error::Error) -> Exit {
    report(Level::ERROR, &Diagnostic::new(cause.to_string()), &TextFiles::default());
    Exit::NoAnswer
}
