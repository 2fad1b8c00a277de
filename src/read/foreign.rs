//! Derivation structures and proofs that come as JSON: Evee's, and our own saved proofs.

use std::collections::BTreeMap;

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize};

use super::{Diagnostic, Input};
use crate::logic::Terms;

/// Evee's format, in which an axiom is a step without premises by the rule `asserted`.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct EveeFile {
    #[serde(deserialize_with = "one_conclusion")]
    pub final_conclusion: String,
    pub inferences: Vec<Inference>,
}

/// Nemo writes a list of all that it has traced. The first is the goal, and any other can be asked for.
fn one_conclusion<'de, D: Deserializer<'de>>(json: D) -> Result<String, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged, expecting = "finalConclusion is a sentence, or a list of sentences")]
    enum Conclusions {
        One(String),
        Several(Vec<String>),
    }
    match Conclusions::deserialize(json)? {
        Conclusions::One(conclusion) => Ok(conclusion),
        Conclusions::Several(all) => all.into_iter().next().ok_or_else(|| D::Error::custom("finalConclusion is empty")),
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Inference {
    pub conclusion: String,
    #[serde(alias = "rule")]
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

    pub fn is_assumed(&self) -> bool {
        self.premises.is_empty() && self.rule_name == Self::ASSUMED
    }

    pub fn is_asserted(&self) -> bool {
        self.premises.is_empty() && self.rule_name.trim().to_ascii_lowercase().starts_with(Self::ASSERTED)
    }
}

/// What a proof needs of the JSON that `prove` prints.
#[derive(Deserialize)]
pub struct SavedProof {
    #[serde(default)]
    pub version: u32,
    pub goal: Option<String>,
    pub deriver: Option<String>,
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
    Structure(EveeFile),
}

pub fn read(name: &str, text: &str) -> Result<Content, Diagnostic> {
    let file = if text.contains("\"inferences\"") {
        parse(name, text)?
    } else if text.contains("\"vertices\"") {
        saved_proof(name, text)?.into_inferences()?
    } else {
        let error = Diagnostic::about(name, "is JSON, but not JSON-LD, an OBO graph, Evee's format or a saved proof");
        return Err(error.hint("for an ontology, use one of the OWL syntaxes or OBO"));
    };
    Ok(match &file.inferences[..] {
        [task] if task.conclusion == file.final_conclusion && !task.premises.is_empty() => Content::Task(as_text(task)),
        _ => Content::Structure(file),
    })
}

pub fn saved_proof(name: &str, text: &str) -> Result<SavedProof, Diagnostic> {
    let proof: SavedProof = parse(name, text)?;
    if proof.version > 1 {
        return Err(
            Diagnostic::about(name, &format!("has format version {}", proof.version)).hint("use a newer Elucidate")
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
    for text in task.premises.iter().chain([&task.conclusion]) {
        terms.add_evee_names(text);
    }
    terms.names.index_aliases();
    let axioms: String = task.premises.iter().map(|axiom| terms.evee_to_notation(axiom) + "\n").collect();
    format!("{axioms}goal: {}\n", terms.evee_to_notation(&task.conclusion))
}
