//! Checking a proof that was saved as JSON.

use super::prove::standard_values;
use super::{Engine, Query};
use crate::calculus::check::{Fault, check};
use crate::calculus::{Proof, Rule};
use crate::hypergraph::Vertex;
use crate::read::foreign::SavedProof;
use crate::read::{Diagnostic, Input, notation};

impl Engine {
    /// What is wrong with a saved proof, if anything. A leaf that is marked as assumed must have a proof.
    pub(crate) fn fault_in(&mut self, saved: &SavedProof) -> Result<Option<String>, Diagnostic> {
        self.edit_error()?;
        if self.files.foreign.is_some() {
            return Err(Diagnostic::new(
                "the steps of a derivation structure are taken on trust, and cannot be checked",
            ));
        }
        for (index, vertex) in saved.vertices.iter().enumerate().filter(|(_, vertex)| vertex.assumed) {
            if self.prove(&Query::new(&vertex.sentence))?.vertices.is_empty() {
                return Ok(Some(format!("vertex {index}: {} is assumed, but has no proof", vertex.sentence)));
            }
        }
        self.take_roles_from(saved.vertices.last().map_or("", |goal| &goal.sentence));
        self.reset();
        let mut read = |place: String, text: &str| {
            notation::read_sentence(&mut self.theory.terms, &Input::Named(place), text)
                .map(|(statement, _)| statement.sentence)
        };
        let mut vertices = Vec::new();
        for (index, vertex) in saved.vertices.iter().enumerate() {
            let label = read(format!("vertex {index}"), &vertex.sentence)?;
            let rule = match vertex.rule.as_deref().map(|name| Rule::named(name).ok_or(name)).transpose() {
                Ok(rule) => rule,
                Err(name) => return Ok(Some(format!("vertex {index}: there is no rule {name}"))),
            };
            vertices.push(Vertex { label, rule, premises: vertex.premises.clone() });
        }
        let goal = saved.goal.as_deref().map(|goal| read("the goal".into(), goal)).transpose()?;
        let proof = match Proof::new(vertices) {
            Ok(proof) if goal.is_some_and(|goal| goal != *proof.conclusion()) => {
                return Ok(Some("the last vertex is not the goal".into()));
            }
            Ok(proof) => proof,
            Err(fault) => return Ok(Some(fault.to_string())),
        };
        let fault = check(&self.theory, &proof, |index| saved.vertices[index].assumed).err().map(|fault| match fault {
            Fault::NotAnAxiom(index) => format!("vertex {index}: {} is no axiom", saved.vertices[index].sentence),
            Fault::NotAnInstance(index) => {
                let vertex = &saved.vertices[index];
                let rule = vertex.rule.as_deref().unwrap_or_default();
                format!("vertex {index}: {rule} does not derive {} from its premises", vertex.sentence)
            }
        });
        Ok(fault.or_else(|| wrong_value(saved, &proof)))
    }
}

fn wrong_value(saved: &SavedProof, proof: &Proof) -> Option<String> {
    standard_values(proof).into_iter().find_map(|(measure, value)| {
        let claimed = saved.values.get(measure.name()).filter(|claimed| **claimed != value)?;
        Some(format!("its {} is {value}, not {claimed}", measure.name()))
    })
}
