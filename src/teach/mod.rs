//! The searches step by step, and proofs that a student builds.

pub mod playback;
mod practice;
mod watch;

pub use practice::{Exercise, Move, Task, practise};
#[cfg(test)]
pub use watch::TraceEvent;
pub use watch::{Frame, Run, Trace, run_bounded, trace};
