//! The engine in a worker: what the two sides say, the worker's side, and the page's.

mod bridge;
mod process;
mod protocol;
mod serve;

pub use bridge::{Bridge, Event, Ticket};
pub use protocol::{Files, Job, Opened, Progress, Reading, Request, Workspace, decode};
pub use serve::{serve_basic, serve_files, serve_study};
