//! The EL deriver, extended to all that ELK covers.
//!
//! It works in two layers. [`saturation`] decides which inclusions are entailed, skipping every step that
//! yields nothing new. [`steps`] then lists *all* steps into a sentence, asking the saturation only whether
//! their premises hold. So the shortcuts of a fast reasoner never cost a better proof.
//!
//! Justifications and repairs need far fewer steps than that, and [`trace`] lists those.

mod calculus;
mod canonical;
mod check;
mod data;
mod gaps;
mod goal;
mod index;
mod lists;
mod paths;
mod ranges;
mod reasoner;
mod refutation;
mod role_steps;
mod roles;
pub mod rules;
mod saturation;
mod stated;
mod steps;
mod trace;

pub use calculus::{load, load_for_proofs};
// The calculi over sequents decide with the same reasoner.
pub(super) use {gaps::omissions, goal::Asked, paths::Route, reasoner::Reasoner};
