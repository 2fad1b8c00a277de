//! More about a goal or a theory than one proof tells.

pub mod classify;
mod compare;
mod countermodel;
pub mod difference;
mod excerpt;
mod recheck;
mod structure;
mod survey;

pub use compare::{Alternatives, alternatives};
pub use countermodel::countermodel;
pub use excerpt::axioms_used;
pub use recheck::fault_in;
pub use structure::{Around, Embedding, WholeStructure, structure, structure_around};
pub use survey::survey;
