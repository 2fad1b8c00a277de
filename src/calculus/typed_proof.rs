//! A proof that can leave the engine and come back, even to another engine with the same theory.
//!
//! Posing a goal always interns the same concepts under the same ids. Those that a deriver interns later depend on what
//! it has been asked, so the proof takes them along.

use serde::{Deserialize, Serialize};

use super::description::Rule;
use super::interface::Proof;
use crate::hypergraph::Vertex;
use crate::logic::{Appendix, Mark, Sentence, Terms};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TypedProof {
    appendix: Appendix,
    vertices: Vec<TypedVertex>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct TypedVertex {
    label: Sentence,
    rule: Option<Rule>,
    premises: Vec<usize>,
}

impl TypedProof {
    /// `posed` marks the terms that there were once the goal had been posed.
    pub fn new(terms: &Terms, posed: Mark, proof: &Proof) -> Self {
        let mut appendix = Appendix::after(posed);
        let mut vertices = Vec::new();
        for Vertex { label, rule, premises } in proof.vertices() {
            vertices.push(TypedVertex { label: appendix.take(terms, label), rule: *rule, premises: premises.clone() });
        }
        Self { appendix, vertices }
    }

    /// `None` if it was made for other terms.
    pub fn restore(&self, terms: &mut Terms, posed: Mark) -> Option<Proof> {
        if !self.appendix.follows(posed) {
            return None;
        }
        let mut vertices = Vec::new();
        for TypedVertex { label, rule, premises } in &self.vertices {
            vertices.push(Vertex {
                label: self.appendix.restore(terms, label),
                rule: *rule,
                premises: premises.clone(),
            });
        }
        Proof::new(vertices).ok()
    }
}
