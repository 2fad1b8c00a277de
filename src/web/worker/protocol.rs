//! The page posts `[workspace, job, name, bytes, name, bytes, …]`, with files only if the worker lacks them. The
//! worker posts `[kind, content]`. Values cross in postcard's format, whose readers are a third the size of JSON's.

use std::rc::Rc;

use js_sys::Uint8Array;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::{JsCast, JsValue};

use crate::answer::{Answer, AnswerVertex, DeriverName, Survey};
use crate::browse::{Branch, Source, Topic};
use crate::calculus::TypedProof;
use crate::engine::{Count, Query, Summary};
use crate::explain::{SetKind, Sets};
use crate::logic::{ConceptId, Dialect, Kind, NameStyle};
use crate::read::Diagnostic;
use crate::search::Procedure;
use crate::teach::Recipe;
use crate::teach::practice::{Attempt, Task};
use crate::teach::sheet::Submission;
use crate::write::export::Export;

/// Names this build. A page only works with a worker of the same one.
pub const BUILD: &str = env!("ELUCIDATE_BUILD");

/// With the worker's build, as a string.
pub const READY: &str = "ready";
/// With a [`Progress`].
pub const PROGRESS: &str = "progress";
/// With what the job returns.
pub const DONE: &str = "done";
/// With a [`Diagnostic`].
pub const REFUSED: &str = "refused";

/// Opened files. The page keeps their bytes, so that a stopped worker can be replaced.
#[derive(Clone)]
pub struct Files(pub Rc<[(String, Uint8Array)]>);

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
    /// Axioms in functional syntax.
    pub switched_off: Vec<String>,
    pub names: NameStyle,
    pub dialect: Dialect,
    /// For jobs that have no query.
    pub deriver: DeriverName,
}

#[derive(Clone, PartialEq)]
pub struct Request {
    pub workspace: Workspace,
    pub job: Job,
}

/// Each job is one function over the engine.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Job {
    /// It must come first, as it does among the jobs of the basic worker.
    Prove(Query),
    Open,
    Summary,
    Json(Rc<Answer>),
    Compare(Query),
    Survey(Query),
    NormalForm(Query),
    Table(Query),
    Alternatives {
        query: Query,
        proof: TypedProof,
        vertex: usize,
    },
    Structure {
        query: Query,
        proof: TypedProof,
        cap: usize,
    },
    Search {
        text: String,
        kind: Option<Kind>,
        limit: usize,
    },
    Axioms {
        filter: String,
        start: usize,
        count: usize,
    },
    SwitchedOff,
    TypedAxioms,
    ClassTree {
        source: Source,
        open: Vec<Branch>,
        chosen: Option<ConceptId>,
    },
    Lineage {
        source: Source,
        topic: Topic,
    },
    Entailments,
    Individuals,
    Roles,
    Diagnose,
    Sets {
        query: Query,
        kind: SetKind,
        limit: usize,
    },
    /// These two have axioms in functional syntax.
    ProveFrom(Query, Vec<String>),
    Losses(Query, Vec<String>),
    Countermodel(Query),
    Trace {
        query: Query,
        proof: TypedProof,
        cap: usize,
    },
    Bounded {
        query: Query,
        procedure: Procedure,
    },
    Practise {
        task: Task,
        attempt: Attempt,
    },
    /// These four have the text of a sheet, and do not use the workspace.
    Outline(Rc<str>),
    SheetTask {
        sheet: Rc<str>,
        task: usize,
        attempt: Attempt,
    },
    Mark {
        sheet: Rc<str>,
        submissions: Vec<Submission>,
    },
    Typeset {
        sheet: Rc<str>,
        has_solutions: bool,
    },
    English(Vec<AnswerVertex>),
    Export(Vec<AnswerVertex>, Export),
    ExportCountermodel(Query, Export),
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
    /// The first to try. The basic worker hands a goal on if that needs another calculus than EL.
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

/// How many bytes of a file have been read.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub name: String,
    pub read: u32,
    pub total: u32,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Progress {
    Reading(Reading),
    /// The best answer so far.
    Best(Rc<Answer>),
    Classes(Count),
    Sets(Rc<Sets>),
    /// The rows so far.
    Calculi(Rc<Survey>),
}

pub fn encode(value: &impl Serialize) -> Uint8Array {
    postcard::to_allocvec(value).expect("the protocol has no sequence of unknown length")[..].into()
}

pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, Diagnostic> {
    postcard::from_bytes(bytes).map_err(|_| Diagnostic::new("a message between the page and the engine was garbled"))
}

pub fn bytes_of(value: JsValue) -> Vec<u8> {
    value.dyn_into::<Uint8Array>().map(|array| array.to_vec()).unwrap_or_default()
}
