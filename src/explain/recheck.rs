//! Checking a proof that was saved as JSON.

use crate::calculus::{Calculus, Checker, rule_names};
use crate::engine::{Engine, Query, standard_values};
use crate::hypergraph::{Proof, Vertex};
use crate::logic::Sentence;
use crate::read::foreign::SavedProof;
use crate::read::{Diagnostic, Input};

/// Its rules are still names, since a saved proof need not say which calculus they are from.
type NamedProof<'a> = Proof<Sentence, &'a str>;

/// What is wrong with a saved proof, if anything. A leaf that is marked as assumed must have a proof.
pub fn fault_in(engine: &mut Engine, saved: &SavedProof) -> Result<Option<String>, Diagnostic> {
    engine.check_text()?;
    if engine.is_structure() {
        return Err(Diagnostic::new("the steps of a derivation structure are taken on trust, and cannot be checked"));
    }
    for (index, vertex) in saved.vertices.iter().enumerate() {
        if vertex.assumed && engine.prove(&Query::new(&vertex.sentence))?.vertices.is_empty() {
            return Ok(Some(format!("vertex {index}: {} is assumed, but has no proof", vertex.sentence)));
        }
    }

    engine.expect_goal(saved.vertices.last().map_or("", |goal| &goal.sentence));
    let rules = rule_names();
    let mut vertices = Vec::new();
    for (index, vertex) in saved.vertices.iter().enumerate() {
        let label = engine.read_sentence(&Input::Named(format!("vertex {index}")), &vertex.sentence)?;
        let rule = vertex.rule.as_deref();
        if let Some(name) = rule
            && !rules.contains(&name)
        {
            return Ok(Some(format!("vertex {index}: there is no rule {name}")));
        }
        vertices.push(Vertex { label, rule, premises: vertex.premises.clone() });
    }
    let mut goal = None;
    if let Some(text) = &saved.goal {
        goal = Some(engine.read_sentence(&Input::Named("the goal".into()), text)?);
    }

    let proof = match Proof::new(vertices) {
        Ok(proof) => proof,
        Err(fault) => return Ok(Some(fault.to_string())),
    };
    if goal.is_some_and(|goal| goal != *proof.conclusion()) {
        return Ok(Some("the last vertex is not the goal".into()));
    }
    Ok(wrong_vertex(engine, saved, &proof).or_else(|| wrong_value(saved, &proof)))
}

/// A step holds if some calculus has a rule of its name, and it is an instance of that.
fn wrong_vertex(engine: &Engine, saved: &SavedProof, proof: &NamedProof) -> Option<String> {
    let theory = engine.theory();
    let checkers: Vec<(&dyn Calculus, Box<dyn Checker>)> =
        engine.calculi().map(|calculus| (calculus, calculus.checker(theory))).collect();
    for (index, vertex) in proof.vertices().iter().enumerate() {
        let written = &saved.vertices[index];
        let Some(name) = vertex.rule else {
            if !written.assumed && !theory.contains(&vertex.label) {
                return Some(format!("vertex {index}: {} is no axiom", written.sentence));
            }
            continue;
        };
        let premises: Vec<&Sentence> =
            vertex.premises.iter().map(|&premise| &proof.vertices()[premise].label).collect();
        let holds = checkers.iter().any(|(calculus, checker)| {
            calculus.rule_named(name).is_some_and(|rule| checker.is_instance(rule, &premises, &vertex.label))
        });
        if !holds {
            return Some(format!("vertex {index}: {name} does not derive {} from its premises", written.sentence));
        }
    }
    None
}

fn wrong_value(saved: &SavedProof, proof: &NamedProof) -> Option<String> {
    for (measure, value) in standard_values(proof) {
        if let Some(claimed) = saved.values.get(measure.name())
            && *claimed != value
        {
            return Some(format!("its {} is {value}, not {claimed}", measure.name()));
        }
    }
    None
}
