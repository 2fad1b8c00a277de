//! The ELI deriver: CR1 to CR4, between a normalisation of the axioms and one of the goal.
//!
//! As in EL there are two layers. [`facts`] decides which sentences are derivable, and [`steps`] lists all steps into
//! one of them. The space-bounded procedures use neither, but the [`oracle`].

mod calculus;
mod check;
mod facts;
mod lacks;
mod lookahead;
mod normalise;
mod oracle;
pub mod rules;
mod sets;
mod size;
mod steps;

pub use calculus::load;
