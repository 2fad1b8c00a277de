//! Judges a finished proof. It knows the rules' names, and nothing else about the derivers.

use std::cell::OnceCell;

use super::el::check as el;
use super::eli::check as eli;
use super::{Proof, Rule};
use crate::logic::{Sentence, Theory};

/// The first vertex of a proof that does not hold up.
#[derive(Debug, PartialEq, Eq)]
pub enum Fault {
    NotAnAxiom(usize),
    NotAnInstance(usize),
}

/// Checks that each leaf is an axiom or `is_assumed`, by its index, and each step an instance of its rule.
/// Sentences must be as they are displayed, without helper names.
pub fn check(theory: &Theory, proof: &Proof, is_assumed: impl Fn(usize) -> bool) -> Result<(), Fault> {
    let (vertices, checker) = (proof.vertices(), Checker::new(theory));
    for (index, vertex) in vertices.iter().enumerate() {
        let premises = vertex.premises.iter().map(|&premise| &vertices[premise].label);
        match vertex.rule {
            None if !theory.contains(&vertex.label) && !is_assumed(index) => return Err(Fault::NotAnAxiom(index)),
            Some(rule) if !checker.is_instance(rule, premises, &vertex.label) => {
                return Err(Fault::NotAnInstance(index));
            }
            _ => {}
        }
    }
    Ok(())
}

pub struct Checker<'a> {
    theory: &'a Theory,
    definitions: OnceCell<Vec<&'a Sentence>>,
}

impl<'a> Checker<'a> {
    pub fn new(theory: &'a Theory) -> Self {
        Self { theory, definitions: OnceCell::new() }
    }

    pub fn is_instance(
        &self,
        rule: Rule,
        premises: impl Iterator<Item = &'a Sentence>,
        conclusion: &'a Sentence,
    ) -> bool {
        let step =
            el::Step { theory: self.theory, definitions: &self.definitions, premises: premises.collect(), conclusion };
        let premises: Vec<&Sentence> = step.premises.iter().copied().collect();
        eli::is_instance_of(&self.theory.terms, rule, &premises, conclusion)
            .unwrap_or_else(|| step.is_instance_of(rule))
    }
}
