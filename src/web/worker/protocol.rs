//! The page posts `[workspace, job's name, job, name, bytes, name, bytes, …]`, with files only if the worker lacks
//! them. The worker posts `[kind, content]`. Values cross in postcard's format, whose readers are a third the size of
//! JSON's.

use std::rc::Rc;

use js_sys::Uint8Array;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::{JsCast, JsValue};

use crate::answer::{Answer, DeriverName, Survey};
use crate::engine::{Count, Summary};
use crate::explain::Sets;
use crate::logic::{Dialect, NameStyle};
use crate::read::Diagnostic;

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

/// Where the files begin in a message from the page.
pub const FIRST_FILE: u32 = 3;

/// Opened files. The page keeps their bytes, so that a stopped worker can be replaced.
#[derive(Clone)]
pub struct Files(pub Rc<[(String, Uint8Array)]>);

impl Files {
    pub fn names(&self) -> Vec<String> {
        self.0.iter().map(|(name, _)| name.clone()).collect()
    }

    /// In bytes.
    pub fn size(&self) -> u64 {
        self.0.iter().map(|(_, bytes)| u64::from(bytes.length())).sum()
    }
}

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

/// The three workers. Each can do all that those before it can.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Tier {
    Basic,
    Study,
    Files,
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

pub fn to_bytes(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).expect("the protocol has no sequence of unknown length")
}

pub fn encode(value: &impl Serialize) -> Uint8Array {
    to_bytes(value)[..].into()
}

pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, Diagnostic> {
    postcard::from_bytes(bytes).map_err(|_| garbled())
}

pub fn garbled() -> Diagnostic {
    Diagnostic::new("a message between the page and the engine was garbled")
}

pub fn bytes_of(value: JsValue) -> Vec<u8> {
    value.dyn_into::<Uint8Array>().map(|array| array.to_vec()).unwrap_or_default()
}
