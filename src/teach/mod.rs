//! The searches step by step, normal forms and classification tables, the constructions on request, and proofs that a
//! student builds.

mod bounded;
pub mod complexity;
pub mod normal_form;
pub mod playback;
mod practice;
mod recipes;
pub mod table;
mod watch;

pub use bounded::{Frame, Run, STEP_BUDGET, run_bounded};
pub use practice::{Exercise, Move, Task, practise};
pub use recipes::{Growth, Recipe, padding};
#[cfg(test)]
pub use watch::TraceEvent;
pub use watch::{Trace, trace};
