//! Derivation structures and proofs that come as JSON: Evee's, and our own saved proofs.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::{Diagnostic, Input};
use crate::calculus::file::Foreign;
use crate::calculus::{Rule, Structure};
use crate::logic::{IndexSet, Sentence, Terms};

/// Evee's format, in which an axiom is a step without premises by the rule `asserted`.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct EveeFile {
    pub final_conclusion: String,
    pub inferences: Vec<Inference>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Inference {
    pub conclusion: String,
    pub rule_name: String,
    #[serde(default)]
    pub premises: Vec<String>,
}

impl Inference {
    pub const ASSERTED: &str = "asserted";
    /// Our own mark for a leaf that is no axiom.
    pub const ASSUMED: &str = "assumed";

    pub fn leaf_rule(is_assumed: bool) -> String {
        if is_assumed { Self::ASSUMED } else { Self::ASSERTED }.into()
    }

    fn is_asserted(&self) -> bool {
        self.premises.is_empty() && self.rule_name.trim().to_ascii_lowercase().starts_with(Self::ASSERTED)
    }
}

/// What a proof needs of the JSON that `prove` prints.
#[derive(Deserialize)]
pub struct SavedProof {
    #[serde(default)]
    pub version: u32,
    pub goal: Option<String>,
    #[serde(default)]
    pub values: BTreeMap<String, String>,
    pub vertices: Vec<SavedVertex>,
}

#[derive(Deserialize)]
pub struct SavedVertex {
    pub sentence: String,
    pub rule: Option<String>,
    #[serde(default)]
    pub premises: Vec<usize>,
    #[serde(default)]
    pub assumed: bool,
}

pub const ON_TRUST: &str = "the steps come from a file, and are taken on trust";

pub enum Content {
    /// A task, as a text in the notation with a `goal:` line.
    Task(String),
    Structure(Box<Foreign>),
}

/// The names of a structure go into `terms`.
pub fn read(terms: &mut Terms, name: &str, text: &str) -> Result<Content, Diagnostic> {
    let file = if text.contains("\"inferences\"") {
        parse(name, text)?
    } else if text.contains("\"vertices\"") {
        saved_proof(name, text)?.into_inferences()?
    } else {
        let message = format!("{name} is JSON, but neither in Evee's format nor a saved proof");
        return Err(Diagnostic::new(message).hint("for an ontology, use one of the OWL syntaxes or OBO"));
    };
    Ok(match &file.inferences[..] {
        [task] if task.conclusion == file.final_conclusion && !task.premises.is_empty() => Content::Task(as_text(task)),
        _ => Content::Structure(Box::new(as_structure(terms, &file))),
    })
}

pub fn saved_proof(name: &str, text: &str) -> Result<SavedProof, Diagnostic> {
    let proof: SavedProof = parse(name, text)?;
    if proof.version > 1 {
        return Err(
            Diagnostic::new(format!("{name} has format version {}", proof.version)).hint("use a newer Elucidate")
        );
    }
    Ok(proof)
}

fn parse<T: for<'de> Deserialize<'de>>(name: &str, text: &str) -> Result<T, Diagnostic> {
    serde_json::from_str(text).map_err(|error| {
        let line_start: usize = text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
        let offset = (line_start + error.column().saturating_sub(1)).min(text.len());
        let cause = error.to_string();
        let cause = cause.rsplit_once(" at line ").map_or(&*cause, |(cause, _)| cause);
        Diagnostic::new(format!("not valid JSON for a proof: {cause}")).at(
            &Input::Named(name.into()),
            text,
            offset..offset,
        )
    })
}

impl SavedProof {
    fn into_inferences(self) -> Result<EveeFile, Diagnostic> {
        let broken = || Diagnostic::new("the saved proof has no vertices, or a premise that is none of them");
        let sentence = |index: usize| self.vertices.get(index).map(|vertex| vertex.sentence.clone()).ok_or_else(broken);
        let inferences = self.vertices.iter().map(|vertex| {
            Ok(Inference {
                conclusion: vertex.sentence.clone(),
                rule_name: vertex.rule.clone().unwrap_or_else(|| Inference::leaf_rule(vertex.assumed)),
                premises: vertex.premises.iter().map(|&premise| sentence(premise)).collect::<Result<_, _>>()?,
            })
        });
        let inferences = inferences.collect::<Result<_, Diagnostic>>()?;
        Ok(EveeFile { final_conclusion: sentence(self.vertices.len().wrapping_sub(1))?, inferences })
    }
}

fn as_text(task: &Inference) -> String {
    let mut terms = Terms::default();
    task.premises.iter().chain([&task.conclusion]).for_each(|text| terms.add_evee_names(text));
    terms.names.index_aliases();
    let axioms: String = task.premises.iter().map(|axiom| terms.evee_to_notation(axiom) + "\n").collect();
    format!("{axioms}goal: {}\n", terms.evee_to_notation(&task.conclusion))
}

fn as_structure(terms: &mut Terms, file: &EveeFile) -> Foreign {
    let mut sentence = |text: &String| {
        terms.add_evee_names(text);
        Sentence::Foreign(text.as_str().into())
    };
    let (mut structure, mut rule_names, mut assumed) =
        (Structure::default(), IndexSet::default(), FxHashSet::default());
    for inference in &file.inferences {
        let conclusion = sentence(&inference.conclusion);
        if inference.is_asserted() {
            structure.add_axiom(conclusion);
        } else if inference.premises.is_empty() && inference.rule_name == Inference::ASSUMED {
            assumed.insert(conclusion);
        } else {
            let rule = Rule::Foreign(rule_names.insert_full(inference.rule_name.clone()).0 as u32);
            structure.add_step(rule, inference.premises.iter().map(&mut sentence), conclusion);
        }
    }
    // A file that marks no axioms leaves them to be told by their having no step.
    if !file.inferences.iter().any(Inference::is_asserted) {
        for vertex in structure.vertices() {
            if structure.incoming(vertex).is_empty() && !assumed.contains(structure.label(vertex)) {
                structure.add_axiom(structure.label(vertex).clone());
            }
        }
    }
    Foreign { structure, goal: sentence(&file.final_conclusion), rule_names, assumed }
}
