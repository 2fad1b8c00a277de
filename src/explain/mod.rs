//! More about a goal or a theory than one proof tells.

pub mod classify;
mod compare;
mod countermodel;
pub mod difference;
mod excerpt;
mod recheck;
mod structure;

pub use compare::{Alternatives, alternatives};
pub use countermodel::countermodel;
pub use excerpt::axioms_used;
pub use recheck::fault_in;
pub use structure::{Around, WholeStructure, structure, structure_around};
