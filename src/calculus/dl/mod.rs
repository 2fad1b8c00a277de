//! The calculus for `¬`, `⊔`, `∀`, inverse roles, individuals and counting.
//!
//! Deciding and explaining are separate jobs. The [`tableau`] decides a goal, and tells which few clauses it needed.
//! [`explain`] proves the goal again from those, by the natural [`rules`]. The [`prover`] does that for several sets of
//! axioms, and the steps of all those proofs make the derivation structure. So the structure has only some of the
//! steps that the rules allow, and its best proof is seldom known to be optimal.

mod axioms;
mod calculus;
mod check;
mod classify;
mod clauses;
mod explain;
mod formula;
mod prover;
mod role_goals;
mod roles;
pub mod rules;
mod tableau;

pub use calculus::load;
