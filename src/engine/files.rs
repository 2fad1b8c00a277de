//! The part of a theory that comes from files.

use std::rc::Rc;

use super::language::{Language, structure_of};
use crate::logic::{IndexMap, Mark, Origin, Sentence, Theory};
use crate::read::foreign::{self, Content};
use crate::read::owl::{self, Job, Remainder};
use crate::read::{Diagnostic, Syntax, decode};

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

pub(super) struct Opened {
    pub theory: Theory,
    pub files: Files,
    /// What the files hold in the notation.
    pub text: String,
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

    pub fn open(
        sources: impl IntoIterator<Item = (String, Vec<u8>)>,
        progress: &mut dyn FnMut(&str, f64),
    ) -> Result<Opened, Diagnostic> {
        let mut theory = Theory::default();
        let mut files = Self::none(&theory);
        let mut texts = Vec::new();
        for (name, bytes) in sources {
            if let Some(text) = files.read(&mut theory, &name, bytes, progress)? {
                files.texts.0.push(TextFile { name, lines: text.split('\n').count() });
                texts.push(text);
            }
        }
        if files.is_structure() && files.names.len() + texts.len() > 1 {
            let error = Diagnostic::new("a derivation structure cannot be combined with other files");
            return Err(error.hint("open it alone"));
        }
        theory.terms.names.index_aliases();
        files.axioms = theory.axioms.clone();
        files.mark = theory.terms.mark();
        Ok(Opened { theory, files, text: texts.join("\n") })
    }

    /// Gives back the text of a file in the notation, unread.
    fn read(
        &mut self,
        theory: &mut Theory,
        name: &str,
        bytes: Vec<u8>,
        progress: &mut dyn FnMut(&str, f64),
    ) -> Result<Option<String>, Diagnostic> {
        let (text, warning) = decode(name, bytes)?;
        self.warnings.extend(warning);
        if text.trim().is_empty() {
            self.warnings.push(Diagnostic::about(name, "is empty"));
        }
        match Syntax::of(name, &text)? {
            Syntax::Notation => return Ok(Some(text)),
            Syntax::Json => match foreign::read(name, &text)? {
                Content::Task(text) => return Ok(Some(text)),
                Content::Structure(file) => {
                    self.language = Language::OfStructure(Rc::new(structure_of(&mut theory.terms, &file)));
                    self.names.push((name.into(), "derivation structure"));
                }
            },
            syntax => {
                let progress = &mut |fraction| progress(name, fraction);
                owl::read(Job { name, text: &text, syntax, theory, remainder: &mut self.remainder, progress })?;
                self.names.push((name.into(), syntax.name()));
            }
        }
        Ok(None)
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

    pub fn missing_imports(&self) -> Vec<String> {
        let remainder = &self.remainder;
        let stem = |iri: &str| iri.trim_end_matches(".owl").trim_end_matches(".obo").to_owned();
        let is_missing = |import: &&String| !remainder.identities.iter().any(|identity| stem(identity) == stem(import));
        remainder.imports.iter().filter(is_missing).cloned().collect()
    }

    /// Whether an import is missing, or a reader left out an axiom.
    pub fn has_unread_axioms(&self) -> bool {
        !self.remainder.left_out.is_empty() || !self.missing_imports().is_empty()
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
