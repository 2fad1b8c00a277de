//! Parts that several views and panels are made of.

mod controls;
mod drawing;
mod field;
mod highlight;
mod player;
mod proof_pane;
mod syntax;
mod viewport;

pub use controls::{Menu, Tabs, awaited, problem, select, sentence_case, stop_or_retry};
pub use drawing::{Action, Drawing};
pub use field::Field;
pub use highlight::{Highlight, Look, Looks};
pub use player::Player;
pub use proof_pane::ProofPane;
