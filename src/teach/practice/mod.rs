//! Tasks for a student, and the judging of their answers.
//!
//! Only the student's [`Attempt`] is kept, and it is judged afresh each time. The page and the marking of hand-ins go
//! through the same [`Examiner`], so they cannot disagree.
//!
//! A proof's [`moves`] are replayed into a [`draft`]. Each is read as an [`offer`] of a step, and goes [`backwards`] or
//! [`forwards`]. For a wrong one, [`misfit`] compares it with the rule's schema, and [`mistakes`] adds a countermodel.
//! If one more step would make it right, [`bridge`] names that.

mod backwards;
mod board;
mod bridge;
mod completion;
mod draft;
mod editing;
mod examiner;
mod feedback;
mod forwards;
mod hints;
mod interpretation;
mod justification;
mod misfit;
mod mistakes;
mod moves;
mod offer;
mod pattern;
mod readings;
mod task;

pub use board::{Board, Open};
pub use examiner::{Examiner, Exercise};
pub use feedback::{Feedback, Judgement};
pub use interpretation::Vocabulary;
pub use task::{Arrow, Attempt, Claim, Element, Entries, Move, MoveForm, Scratch, Task, TaskKind};
