//! The part of a theory that comes from files.

use super::language::Language;
use crate::logic::{IndexMap, Mark, Origin, Sentence, Theory};
use crate::read::Diagnostic;
use crate::read::owl::Remainder;

pub(super) struct Files {
    /// The ontologies and structures, each with the name of its syntax.
    pub names: Vec<(String, &'static str)>,
    /// All their axioms, switched on or not.
    pub axioms: IndexMap<Sentence, Origin>,
    /// The terms that are theirs.
    pub mark: Mark,
    pub remainder: Remainder,
    pub texts: TextFiles,
    pub language: Language,
    pub warnings: Vec<Diagnostic>,
}

impl Files {
    pub fn none(theory: &Theory) -> Self {
        Self {
            names: Vec::new(),
            axioms: IndexMap::default(),
            mark: theory.terms.mark(),
            remainder: Remainder::default(),
            texts: TextFiles::default(),
            language: Language::Notation,
            warnings: Vec::new(),
        }
    }

    pub fn is_structure(&self) -> bool {
        matches!(self.language, Language::OfStructure(_))
    }

    pub fn has_ontology(&self) -> bool {
        !self.names.is_empty() && !self.is_structure()
    }

    pub fn axioms_without(&self, positions: &[usize]) -> IndexMap<Sentence, Origin> {
        let mut kept = IndexMap::default();
        for (position, (axiom, origin)) in self.axioms.iter().enumerate() {
            if !positions.contains(&position) {
                kept.insert(axiom.clone(), *origin);
            }
        }
        kept
    }

    /// Whether an import is missing, or a reader left out an axiom.
    pub fn has_unread_axioms(&self) -> bool {
        self.remainder.leaves_doubt()
    }
}

#[derive(Clone)]
struct TextFile {
    name: String,
    lines: usize,
}

/// The files that were joined into the typed text.
#[derive(Clone, Default)]
pub struct TextFiles(Vec<TextFile>);

impl TextFiles {
    pub fn add(&mut self, name: &str, text: &str) {
        self.0.push(TextFile { name: name.into(), lines: text.split('\n').count() });
    }

    /// The file and the line in it of a line of the typed text.
    pub fn locate(&self, mut line: usize) -> Option<(&str, usize)> {
        for file in &self.0 {
            if line <= file.lines {
                return Some((&file.name, line));
            }
            line -= file.lines;
        }
        None
    }
}
