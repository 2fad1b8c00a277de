//! The paper's hypergraphs, generic in the label `L` of a vertex and the rule `R` that names an edge.
//!
//! A [`Structure`] holds every step that a [`Deriver`] allows; a [`Proof`] is one way through it.

mod deriver;
mod proof;
mod structure;

pub use deriver::{Deriver, Exhausted, Steps};
pub use proof::{NotAProof, Proof, Vertex};
pub use structure::{Edge, EdgeId, Structure, VertexId};

use std::hash::Hash;

/// What a vertex can be labeled with.
pub trait Label: Clone + Eq + Hash {}

impl<T: Clone + Eq + Hash> Label for T {}
