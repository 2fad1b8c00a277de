//! What the [textbook](super::textbook) and the [envelope](super::envelope) calculus have in common.
//!
//! Both work on *sequents*: `A ⊑ B`, `A₁ ⊓ A₂ ⊑ B`, `A ⊑ ∃r.B` and `∃r.A ⊑ B`, where each letter is an *atom*: a name,
//! a helper or `⊤`. [`normalise`] makes those of a theory and its goal. The reasoner of EL then decides what follows from
//! them ([`normalised`]), and each calculus lists its own steps into a sequent that does.

mod calculus;
mod check;
mod fragment;
mod normalise;
mod normalised;

pub use calculus::{Sequents, Variant};
pub use check::{Displayed, Stated};
pub use fragment::{Fragment, Shape};
pub use normalise::NormalisingRules;
pub use normalised::Consequences;
