//! Checking a proof that was saved as JSON.

use crate::answer::MeasureName;
use crate::calculus::rule_names;
use crate::engine::{Engine, Query, standard_values};
use crate::hypergraph::{Proof, Vertex};
use crate::logic::Sentence;
use crate::measure::{Cutwidth, Measure};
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

/// A proof that does not name its calculus holds if it does in any. If in none, its fault is the one where a calculus
/// gets furthest.
fn wrong_vertex(engine: &mut Engine, saved: &SavedProof, proof: &NamedProof) -> Option<String> {
    let named = engine.calculi().position(|own| Some(own.description().name) == saved.deriver.as_deref());
    let mut furthest = 0;
    for calculus in named.map_or(0..engine.calculi().count(), |own| own..own + 1) {
        furthest = furthest.max(first_wrong_vertex(engine, calculus, saved, proof)?);
    }
    let sentence = &saved.vertices[furthest].sentence;
    Some(match proof.vertices()[furthest].rule {
        Some(name) => format!("vertex {furthest}: {name} does not derive {sentence} from its premises"),
        None => format!("vertex {furthest}: {sentence} is no axiom"),
    })
}

fn first_wrong_vertex(engine: &mut Engine, calculus: usize, saved: &SavedProof, proof: &NamedProof) -> Option<usize> {
    let parts_of_goal = engine.parts_of_goal(calculus, proof.conclusion());
    let calculus = engine.calculi().nth(calculus).expect("the engine has that many calculi");
    let checker = calculus.checker(engine.theory());
    let holds = |vertex: &Vertex<Sentence, &str>, is_assumed: bool| {
        let Some(name) = vertex.rule else { return is_assumed || engine.theory().contains(&vertex.label) };
        let Some(rule) = calculus.rule_named(name) else { return false };
        let is_out_of_place = calculus.description().closing_rules.contains(&rule)
            && parts_of_goal.as_ref().is_some_and(|parts| !parts.contains(&vertex.label));
        let premises: Vec<&Sentence> =
            vertex.premises.iter().map(|&premise| &proof.vertices()[premise].label).collect();
        !is_out_of_place && checker.is_instance(rule, &premises, &vertex.label)
    };
    proof.vertices().iter().zip(&saved.vertices).position(|(vertex, written)| !holds(vertex, written.assumed))
}

fn wrong_value(saved: &SavedProof, proof: &NamedProof) -> Option<String> {
    let cutwidth = (MeasureName::Cutwidth, Cutwidth.of(proof).to_string());
    for (measure, value) in standard_values(proof).into_iter().chain([cutwidth]) {
        if let Some(claimed) = saved.values.get(measure.name())
            && *claimed != value
        {
            return Some(format!("its {} is {value}, not {claimed}", measure.name()));
        }
    }
    None
}
