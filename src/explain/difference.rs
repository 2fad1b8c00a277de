//! How two proofs of one goal differ: in their sentences, and in what they cost.

use std::cmp::Ordering;

use rustc_hash::FxHashSet;

use crate::answer::{Answer, AnswerVertex, MeasureName};
use crate::numerals::{compare_values, counted, grouped, listed};

/// How a vertex of one proof stands to the other proof.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Standing {
    /// The other has its whole subproof.
    Same,
    /// The other has its step, but something above differs.
    SameStep,
    /// The other has its sentence, by another step.
    OtherStep,
    /// The other lacks its sentence.
    Own,
}

/// A step by its sentences, whatever the order of its premises. A leaf is a step without a rule.
#[derive(PartialEq, Eq, Hash)]
pub struct StepKey<'a> {
    conclusion: &'a str,
    rule: Option<&'a str>,
    premises: Vec<&'a str>,
}

impl<'a> StepKey<'a> {
    pub fn new(conclusion: &'a str, rule: Option<&'a str>, premises: impl Iterator<Item = &'a str>) -> Self {
        let mut premises: Vec<&str> = premises.collect();
        premises.sort_unstable();
        Self { conclusion, rule, premises }
    }

    fn of(proof: &'a Answer, vertex: &'a AnswerVertex) -> Self {
        let premises = vertex.premises.iter().map(|&premise| &*proof.vertices[premise].sentence);
        Self::new(&vertex.sentence, vertex.rule.as_deref(), premises)
    }
}

pub fn steps(proof: &Answer) -> FxHashSet<StepKey<'_>> {
    proof.vertices.iter().map(|vertex| StepKey::of(proof, vertex)).collect()
}

pub fn sentences(proof: &Answer) -> FxHashSet<&str> {
    proof.vertices.iter().map(|vertex| &*vertex.sentence).collect()
}

/// One for each vertex of `proof`.
pub fn standings(proof: &Answer, other: &Answer) -> Vec<Standing> {
    let other_sentences = sentences(other);
    let other_steps = steps(other);
    let mut standings = Vec::new();
    for vertex in &proof.vertices {
        let standing = if !other_sentences.contains(&*vertex.sentence) {
            Standing::Own
        } else if !other_steps.contains(&StepKey::of(proof, vertex)) {
            Standing::OtherStep
        } else if vertex.premises.iter().all(|&premise| standings[premise] == Standing::Same) {
            Standing::Same
        } else {
            Standing::SameStep
        };
        standings.push(standing);
    }
    standings
}

/// `9 sentences in common, 4 of its own`
pub fn overlap(proof: &Answer, other: &Answer) -> String {
    let own = sentences(proof);
    let common = own.intersection(&sentences(other)).count();
    format!("{} in common, {} of its own", counted(common, "sentence"), own.len() - common)
}

/// `wins on depth (2 vs 4), and pays in size (10 vs 9)`
pub fn trade(proof: &Answer, other: &Answer) -> String {
    let mut wins = Vec::new();
    let mut pays = Vec::new();
    // Log-depth would only say again what depth says.
    for (&measure, own) in proof.values.iter().filter(|(measure, _)| **measure != MeasureName::LogDepth) {
        let Some(others) = other.values.get(&measure) else { continue };
        let figure = format!("{} ({} vs {})", measure.in_words(), grouped(own), grouped(others));
        match compare_values(own, others) {
            Ordering::Less => wins.push((measure, figure)),
            Ordering::Greater => pays.push((measure, figure)),
            Ordering::Equal => {}
        }
    }
    match (in_brief(wins), in_brief(pays)) {
        (Some(wins), Some(pays)) => format!("wins on {wins}, and pays in {pays}"),
        (Some(wins), None) => format!("wins on {wins}, and pays nothing"),
        (None, Some(pays)) => format!("pays in {pays}, and wins nothing"),
        (None, None) => "ties in every measure".into(),
    }
}

/// Whether each is better than the other in some measure.
pub fn is_trade(first: &Answer, second: &Answer) -> bool {
    let wins = |proof: &Answer, other: &Answer| {
        proof.values.iter().any(|(&measure, own)| compare_values(own, other.value(measure)).is_lt())
    };
    wins(first, second) && wins(second, first)
}

/// A weighted measure is left out where its plain form is listed too, which keeps the sentence short.
fn in_brief(figures: Vec<(MeasureName, String)>) -> Option<String> {
    let has = |wanted: MeasureName| figures.iter().any(|(measure, _)| *measure == wanted);
    let is_told = |measure: MeasureName| match measure {
        MeasureName::WeightedDepth => !has(MeasureName::Depth),
        MeasureName::WeightedTreeSize => !has(MeasureName::TreeSize),
        _ => true,
    };
    let told = figures.iter().filter(|(measure, _)| is_told(*measure)).map(|(_, figure)| figure.clone());
    (!figures.is_empty()).then(|| listed(told, "and"))
}
