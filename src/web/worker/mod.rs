//! The engine in a worker: what the two sides say, the worker's side, and the page's.

mod bridge;
mod hook;
mod process;
mod protocol;
mod serve;

pub use bridge::{Bridge, Event, Ticket};
pub use hook::{Errands, Reply, use_errands, use_job};
pub use protocol::{Files, Job, Opened, Progress, Request, Workspace};
pub use serve::{serve_basic, serve_files, serve_study};
