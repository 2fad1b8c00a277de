//! What a sentence or a name in a query can mean.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use crate::calculus::file::Foreign;
use crate::calculus::{Rule, Structure};
use crate::logic::{Form, IndexSet, Kind, NameId, Sentence, Terms};
use crate::read::foreign::{EveeFile, Inference};
use crate::read::{Diagnostic, Input, notation};

pub(super) enum Language {
    Notation,
    /// The sentences of a derivation structure that was read from a file, and no others.
    OfStructure(Rc<Foreign>),
}

impl Language {
    pub fn read(&self, terms: &mut Terms, input: &Input, text: &str) -> Result<Sentence, Diagnostic> {
        match self {
            Self::Notation => Ok(notation::read_sentence(terms, input, text)?.0.sentence),
            Self::OfStructure(foreign) => find(terms, foreign, text).ok_or_else(|| {
                Diagnostic::new(format!("the file has no sentence {text}")).hint("only its own can be asked about")
            }),
        }
    }

    /// The names of any kind that a word could mean. `None` if sentences are only text.
    pub fn names_called(&self, terms: &Terms, text: &str) -> Result<Option<Vec<NameId>>, Diagnostic> {
        if let Self::OfStructure(_) = self {
            return Ok(None);
        }
        let word = notation::name(text);
        let mut found = Vec::new();
        for kind in Kind::ALL {
            match terms.names.find(kind, Form::Iri, &word) {
                Some(name) => found.push(name),
                None => found.extend(terms.names.meanings(kind, &word)),
            }
        }
        if found.is_empty() {
            return Err(Diagnostic::new(format!("the theory has no name {text}")));
        }
        Ok(Some(found))
    }
}

/// A sentence of another logic is found by its text, and one of ours in any spelling.
fn find(terms: &Terms, foreign: &Foreign, text: &str) -> Option<Sentence> {
    let structure = &foreign.structure;
    let mut labels = vec![&foreign.goal];
    labels.extend(structure.vertices().map(|vertex| structure.label(vertex)));
    let text = text.trim();
    if let Some(&label) =
        labels.iter().find(|label| terms.show(label) == text || terms.evee(label).as_deref() == Ok(text))
    {
        return Some(label.clone());
    }
    let mut own_terms = Terms::default();
    let mut read = |text: &str| Language::Notation.read(&mut own_terms, &Input::Goal, text).ok();
    let wanted = read(text)?;
    labels.into_iter().find(|label| read(&terms.show(label)).as_ref() == Some(&wanted)).cloned()
}

/// The file's names go into `terms`.
pub(super) fn structure_of(terms: &mut Terms, file: &EveeFile) -> Foreign {
    let mut sentence = |text: &String| {
        terms.add_evee_names(text);
        Sentence::Foreign(text.as_str().into())
    };
    let mut structure = Structure::default();
    let mut rule_names = IndexSet::default();
    let mut assumed = FxHashSet::default();
    for inference in &file.inferences {
        let conclusion = sentence(&inference.conclusion);
        if inference.is_asserted() {
            structure.add_axiom(conclusion);
        } else if inference.is_assumed() {
            assumed.insert(conclusion);
        } else {
            let (position, _) = rule_names.insert_full(inference.rule_name.clone());
            structure.add_step(Rule::at(position), inference.premises.iter().map(&mut sentence), conclusion);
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
