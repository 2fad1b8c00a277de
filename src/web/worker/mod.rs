//! The engine in a worker: what the two sides say, the worker's side, and the page's.

mod bridge;
mod hook;
mod process;
mod protocol;
mod serve;

pub use bridge::{Bridge, Event, Ticket};
pub use hook::{Reply, use_job};
pub use protocol::{Files, Job, Opened, Progress, Request, Workspace};
pub use serve::{serve, serve_with_readers};
