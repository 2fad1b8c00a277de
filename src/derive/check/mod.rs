//! Judges a finished proof. It knows the rules' names, and nothing else about the derivers.

mod el;

use std::cell::OnceCell;

use super::Proof;
use crate::logic::{Sentence, Theory};

/// The first vertex of a proof that does not hold up.
#[derive(Debug, PartialEq, Eq)]
pub enum Fault {
    NotAnAxiom(usize),
    NotAnInstance(usize),
}

/// Checks that each leaf is an axiom or `is_assumed`, and that each step is an instance of its rule.
pub fn check(theory: &Theory, proof: &Proof, is_assumed: impl Fn(&Sentence) -> bool) -> Result<(), Fault> {
    let vertices = proof.vertices();
    let definitions = OnceCell::new();
    for (index, vertex) in vertices.iter().enumerate() {
        let Some(rule) = vertex.rule else {
            if theory.contains(&vertex.label) || is_assumed(&vertex.label) {
                continue;
            }
            return Err(Fault::NotAnAxiom(index));
        };
        let premises = vertex.premises.iter().map(|&premise| &vertices[premise].label).collect();
        if !(el::Step { theory, definitions: &definitions, premises, conclusion: &vertex.label }).is_instance_of(rule) {
            return Err(Fault::NotAnInstance(index));
        }
    }
    Ok(())
}
