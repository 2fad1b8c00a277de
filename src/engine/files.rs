//! The part of a theory that comes from files.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

use super::Engine;
use super::lookup::SearchKey;
use super::typed::Typed;
use crate::calculus::el::{Asked, Reasoner};
use crate::calculus::file::Foreign;
use crate::logic::{Mark, Sentence, Theory};
use crate::read::foreign::{self, Content};
use crate::read::owl::{self, Job, Remainder};
use crate::read::{Diagnostic, Syntax, decode};

#[derive(Default)]
pub(super) struct Files {
    /// The ontologies and structures, each with the name of its syntax.
    pub names: Vec<(String, &'static str)>,
    /// All their axioms, switched on or not.
    pub axioms: Vec<Sentence>,
    /// The terms that are theirs.
    pub mark: Option<Mark>,
    pub remainder: Remainder,
    texts: TextFiles,
    pub foreign: Option<Box<Foreign>>,
    pub warnings: Vec<Diagnostic>,
    pub search_keys: OnceCell<Vec<SearchKey>>,
    /// Where each of `axioms` stands, by its functional syntax.
    pub positions: OnceCell<FxHashMap<String, usize>>,
}

impl Files {
    pub fn has_ontology(&self) -> bool {
        !self.names.is_empty() && self.foreign.is_none()
    }
}

/// The files that were joined into the typed text, each with its number of lines.
#[derive(Clone, Default)]
pub struct TextFiles(Vec<(String, usize)>);

impl TextFiles {
    /// The file and the line in it of a line of the typed text.
    pub fn locate(&self, mut line: usize) -> Option<(&str, usize)> {
        for (name, length) in &self.0 {
            if line <= *length {
                return Some((name, line));
            }
            line -= length;
        }
        None
    }
}

impl Engine {
    /// Reads ontologies and structures. Files in the notation come back as text, to be passed to `edit`.
    pub(crate) fn open(
        sources: impl IntoIterator<Item = (String, Vec<u8>)>,
        progress: &mut dyn FnMut(&str, f64),
    ) -> Result<(Self, String), Diagnostic> {
        let (mut theory, mut files, mut texts) = (Theory::default(), Files::default(), Vec::new());
        for (name, bytes) in sources {
            let (text, warning) = decode(&name, bytes)?;
            files.warnings.extend(warning);
            if text.trim().is_empty() {
                files.warnings.push(Diagnostic::new(format!("{name} is empty")));
            }
            match Syntax::of(&name, &text)? {
                Syntax::Notation => texts.push((name, text)),
                Syntax::Json => match foreign::read(&mut theory.terms, &name, &text)? {
                    Content::Task(text) => texts.push((name, text)),
                    Content::Structure(structure) => {
                        files.foreign = Some(structure);
                        files.names.push((name, "derivation structure"));
                    }
                },
                syntax => {
                    let progress = &mut |fraction| progress(&name, fraction);
                    owl::read(Job {
                        name: &name,
                        text: &text,
                        syntax,
                        theory: &mut theory,
                        remainder: &mut files.remainder,
                        progress,
                    })?;
                    files.names.push((name, syntax.name()));
                }
            }
        }
        if files.foreign.is_some() && files.names.len() + texts.len() > 1 {
            return Err(
                Diagnostic::new("a derivation structure cannot be combined with other files").hint("open it alone")
            );
        }
        theory.terms.names.index_aliases();
        files.texts = TextFiles(texts.iter().map(|(name, text)| (name.clone(), text.split('\n').count())).collect());
        let texts: Vec<String> = texts.into_iter().map(|(_, text)| text).collect();
        Ok((Self::over(theory, files), texts.join("\n")))
    }

    pub(crate) fn file_warnings(&self) -> &[Diagnostic] {
        &self.files.warnings
    }

    pub(crate) fn text_files(&self) -> TextFiles {
        self.files.texts.clone()
    }

    pub(super) fn over(mut theory: Theory, mut files: Files) -> Self {
        files.axioms = theory.axioms.keys().cloned().collect();
        files.mark = Some(theory.terms.mark());
        let indexed = (Reasoner::new(&mut theory, &Asked::default()), theory.terms.mark());
        Self { theory, files, typed: Typed::default(), indexed, widened: None }
    }
}
