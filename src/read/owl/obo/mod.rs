//! The OBO format, after its mapping to OWL in OBO 1.4, and OBO Graphs JSON.
//!
//! [`document`] keeps the clauses that carry logic. They become axioms in [`axioms`], once it is known what each
//! relation is: a frame may be split over stanzas, and a relation is described after its uses, or in another file.

mod axioms;
mod clause;
mod document;
mod elements;
mod graphs;
mod identifiers;
mod tags;

pub use axioms::add_axioms;
pub use document::{Document, read};
pub use graphs::read as read_graphs;
