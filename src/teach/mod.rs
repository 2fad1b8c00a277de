//! The searches step by step, the constructions on request, and proofs that a student builds.

pub mod playback;
mod practice;
mod recipes;
mod watch;

pub use practice::{Exercise, Move, Task, practise};
pub use recipes::{Growth, Recipe, padding};
#[cfg(test)]
pub use watch::TraceEvent;
pub use watch::{Frame, Run, Trace, run_bounded, trace};
