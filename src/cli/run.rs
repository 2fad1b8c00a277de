//! What all commands share: loading the theory, telling its caveats, and the exit status.

use annotate_snippets::Level;
use rustc_hash::FxHashSet;

use super::arguments::TheoryArguments;
use super::console::{self, note, open, open_if_there};
use crate::answer::{Answer, DeriverName, Status};
use crate::engine::{Engine, TextFiles};
use crate::read::{Diagnostic, foreign};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    Yes,
    No,
    BadInput,
    NoAnswer,
}

pub type Ended = Result<Exit, Diagnostic>;

impl From<Status> for Exit {
    fn from(status: Status) -> Self {
        match status {
            Status::Proved => Self::Yes,
            Status::NotEntailed | Status::OverBound => Self::No,
            Status::Unknown => Self::NoAnswer,
        }
    }
}

impl Exit {
    /// For several answers to one goal, of which one suffices.
    pub fn of_best<'a>(answers: impl IntoIterator<Item = &'a Answer>) -> Self {
        answers.into_iter().map(|answer| answer.status.into()).min().unwrap_or(Self::NoAnswer)
    }
}

#[derive(Default)]
pub struct Run {
    texts: TextFiles,
    /// Each answer repeats the caveats of the theory, which are told once.
    told: FxHashSet<String>,
}

impl Run {
    /// The engine lives until the process ends: freeing a large theory takes as long as many proofs.
    pub fn load(&mut self, theory: &TheoryArguments) -> Result<&'static mut Engine, Diagnostic> {
        let mut files = vec![open(&theory.file)?];
        for path in &theory.with {
            files.push(open(path)?);
        }
        let (engine, text) = Engine::open(files, &mut open_if_there)?;
        let engine = Box::leak(Box::new(engine));
        self.texts = engine.text_files();
        for warning in engine.file_warnings() {
            self.report(Level::WARNING, warning);
        }
        engine.set_name_style(theory.names);
        engine.edit(&text, &[])?;
        Ok(engine)
    }

    /// For commands whose result has no caveats of its own.
    pub fn load_with_caveats(
        &mut self,
        theory: &TheoryArguments,
        deriver: DeriverName,
    ) -> Result<&'static mut Engine, Diagnostic> {
        let engine = self.load(theory)?;
        engine.set_deriver(deriver);
        let summary = engine.summary();
        for caveat in &summary.caveats {
            note(&caveat.to_string());
        }
        if summary.is_structure {
            note(foreign::ON_TRUST);
        }
        Ok(engine)
    }

    /// Says which file the next lines of typed text are from.
    pub fn add_text_file(&mut self, name: &str, text: &str) {
        self.texts.add(name, text);
    }

    pub fn report(&self, level: Level<'_>, diagnostic: &Diagnostic) {
        console::report(level, diagnostic, &self.texts);
    }

    pub fn note_once(&mut self, text: &str) {
        if self.told.insert(text.into()) {
            note(text);
        }
    }

    pub fn warn(&mut self, caveats: &[String], warnings: &[Diagnostic]) {
        for caveat in caveats {
            self.note_once(caveat);
        }
        for warning in warnings {
            self.report(Level::WARNING, warning);
        }
    }

    pub fn give_up(&self, cause: &dyn std::error::Error) -> Exit {
        self.report(Level::ERROR, &Diagnostic::new(cause.to_string()));
        Exit::NoAnswer
    }
}
