//! The ELI deriver: CR1 to CR4, between a normalisation of the axioms and one of the goal.
//!
//! As in EL there are two layers. [`facts`] decides which sentences are derivable, and [`steps`] lists all steps into
//! one of them.

mod calculus;
mod check;
mod facts;
mod lacks;
mod normalise;
pub mod rules;
mod sets;
mod steps;

pub use calculus::load;
