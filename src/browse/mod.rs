//! Looking through a theory: its names, its axioms, its class tree, and entailments to pick a goal from.

mod axioms;
mod beyond_classes;
mod class_tree;
mod entailments;
mod lookup;
mod taxonomy;

pub use axioms::{AxiomPage, FileAxiom, Positions, TypedAxiom, axiom_page, typed_axioms};
pub use beyond_classes::{individuals, roles};
pub use class_tree::{Branch, Lineage, Path, Topic, TreeRow, class_tree, lineage};
pub use entailments::{Entailment, Listing, entailments};
pub use lookup::{Found, Lookup, Matches};
pub use taxonomy::{Source, Taxonomies};
