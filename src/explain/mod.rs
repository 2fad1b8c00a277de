//! More about a goal than one proof tells: other proofs, how two differ, and why there is none.

mod compare;
mod countermodel;
pub mod difference;

pub use compare::{Alternatives, alternatives};
pub use countermodel::countermodel;
