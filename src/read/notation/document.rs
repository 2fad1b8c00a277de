//! What a text has been read as.

use std::ops::Range;

use crate::logic::{ConceptId, NameId, Sentence};
use crate::read::Diagnostic;

/// A sentence, and where its parts stand in the text.
pub struct Statement {
    pub sentence: Sentence,
    pub line: u32,
    pub bytes: Range<usize>,
    /// The concepts that a calculus may lack: all but those of plain EL.
    pub(super) places: Vec<(ConceptId, Range<usize>)>,
}

impl Statement {
    /// Where a concept stands, or else the whole sentence.
    pub fn place_of(&self, concept: Option<ConceptId>) -> Range<usize> {
        let found = self.places.iter().find(|(own, _)| Some(*own) == concept);
        found.map_or(&self.bytes, |(_, bytes)| bytes).clone()
    }
}

#[derive(Default)]
pub struct Document {
    pub axioms: Vec<Statement>,
    pub goals: Vec<Statement>,
    /// The names that were not known before, where each first stands.
    pub new_names: Vec<(NameId, Range<usize>)>,
    pub warnings: Vec<Diagnostic>,
}
