//! The engine in a worker: what the two sides say, the worker's side, and the page's.

mod bridge;
mod job;
pub mod jobs;
mod process;
mod protocol;
mod request;
mod serve;
mod session;

pub use bridge::{Bridge, Event, Ticket};
pub(crate) use job::Job;
pub use protocol::{Files, Opened, Progress, Reading, Workspace, decode};
pub use request::Request;
pub use serve::{serve_basic, serve_files, serve_study};
