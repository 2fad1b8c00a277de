//! The searches step by step, normal forms and classification tables, the constructions on request, tasks for
//! students, and sheets of those.

mod bounded;
pub mod complexity;
pub mod handout;
pub mod normal_form;
pub mod playback;
pub mod practice;
mod recipes;
pub mod sheet;
pub mod table;
mod watch;

pub use bounded::{Frame, Run, STEP_BUDGET, run_bounded};
pub use recipes::{Growth, Recipe, padding};
#[cfg(test)]
pub use watch::TraceEvent;
pub use watch::{Trace, trace};
