//! Jobs about an exercise sheet. Each has the sheet’s text, and none uses the workspace.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::read::Diagnostic;
use crate::teach::practice::{Attempt, Exercise};
use crate::teach::sheet::{self, Marks, Outline, Sheet, Submission};
use crate::web::worker::job::Job;
use crate::web::worker::session::Session;

#[derive(Serialize, Deserialize)]
pub struct ReadSheet(pub Rc<str>);

impl Job for ReadSheet {
    type Reply = Outline;

    fn run(self, _: &mut Session) -> Result<Self::Reply, Diagnostic> {
        let (_, outline) = sheet::outline(&self.0)?;
        Ok(outline)
    }
}

#[derive(Serialize, Deserialize)]
pub struct SolveTask {
    pub sheet: Rc<str>,
    pub task: usize,
    pub attempt: Attempt,
}

impl Job for SolveTask {
    type Reply = Exercise;

    fn run(self, _: &mut Session) -> Result<Self::Reply, Diagnostic> {
        Sheet::read(&self.sheet)?.exercise(self.task, &self.attempt)
    }
}

#[derive(Serialize, Deserialize)]
pub struct Mark {
    pub sheet: Rc<str>,
    pub submissions: Vec<Submission>,
}

impl Job for Mark {
    type Reply = Marks;

    fn run(self, _: &mut Session) -> Result<Self::Reply, Diagnostic> {
        sheet::mark(&Sheet::read(&self.sheet)?, &self.submissions)
    }
}

#[derive(Serialize, Deserialize)]
pub struct Typeset {
    pub sheet: Rc<str>,
    pub has_solutions: bool,
}

impl Job for Typeset {
    type Reply = String;

    fn run(self, _: &mut Session) -> Result<Self::Reply, Diagnostic> {
        sheet::latex(&Sheet::read(&self.sheet)?, self.has_solutions)
    }
}
