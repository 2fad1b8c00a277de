//! The page posts `[workspace as JSON, job as JSON, name, bytes, name, bytes, …]`, with files only if the worker lacks them.
//! The worker posts `[kind, text]`.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::answer::{Answer, AnswerVertex};
use crate::engine::{Move, Query, Recipe, Summary};
use crate::logic::{Kind, NameStyle};
use crate::search::Procedure;
use crate::write::Export;

/// Names this build. A page only works with a worker of the same one.
pub const BUILD: &str = env!("ELUCIDATE_BUILD");

/// With the worker's build.
pub const READY: &str = "ready";
/// With a [`Progress`].
pub const PROGRESS: &str = "progress";
/// With a `Result` of what the job returns and a `Diagnostic`.
pub const DONE: &str = "done";

/// Opened files. The page keeps their bytes, so that a stopped worker can be replaced.
#[derive(Clone)]
pub struct Files(pub Rc<[(String, js_sys::Uint8Array)]>);

impl PartialEq for Files {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// The theory that a job is about.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Workspace {
    #[serde(skip)]
    pub files: Option<Files>,
    pub text: Rc<str>,
    pub switched_off: Vec<usize>,
    pub names: NameStyle,
}

#[derive(Clone, PartialEq)]
pub struct Request {
    pub workspace: Workspace,
    pub job: Job,
}

/// Each job is one method of the engine.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Job {
    Open,
    Prove(Query),
    Compare(Query),
    Alternatives { query: Query, proof: Vec<AnswerVertex>, vertex: usize },
    Structure { query: Query, proof: Vec<AnswerVertex>, cap: usize },
    Search { text: String, kind: Option<Kind>, limit: usize },
    Axioms { filter: String, start: usize, count: usize },
    AxiomPosition(String),
    Entailments(Option<String>),
    Unsatisfiable,
    Countermodel(Query),
    Trace { query: Query, proof: Vec<AnswerVertex>, cap: usize },
    Bounded { query: Query, procedure: Procedure, bound: String },
    Practise { query: Query, moves: Vec<Move> },
    English(Vec<AnswerVertex>),
    Export(Vec<AnswerVertex>, Export),
    Module(Query),
    Construct(Recipe),
    Growth(Recipe),
}

/// The three workers. Each can do all that those before it can.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Tier {
    Basic,
    Study,
    Files,
}

impl Request {
    pub fn tier(&self) -> Tier {
        match self.job {
            _ if self.workspace.files.is_some() => Tier::Files,
            Job::Prove(_) => Tier::Basic,
            _ => Tier::Study,
        }
    }
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Opened {
    pub summary: Summary,
    /// What the files hold in the notation.
    pub text: String,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Progress {
    Reading {
        name: String,
        fraction: f64,
    },
    /// The best answer so far.
    Best(Rc<Answer>),
}
