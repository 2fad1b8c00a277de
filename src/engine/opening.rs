//! Reading files of any kind into one theory.

use std::rc::Rc;

use super::files::{Files, TextFiles};
use super::imports::{Disk, Found, Imports};
use super::language::{Language, structure_of};
use crate::logic::{FileLine, Theory};
use crate::read::foreign::{self, Content, EveeFile};
use crate::read::notation;
use crate::read::owl::Ontologies;
use crate::read::{Diagnostic, Source, Syntax, Text};

pub(super) struct Opened {
    pub theory: Theory,
    pub files: Files,
    /// What the files hold in the notation.
    pub text: String,
}

/// What becomes of a file that is in no syntax that can be recognised.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Unrecognised {
    /// Its first error is then reported with its line.
    #[default]
    ReadAsNotation,
    Refused,
}

pub(super) fn open<'a>(
    sources: Vec<Source<'a>>,
    disk: Disk<'_, 'a>,
    unrecognised: Unrecognised,
) -> Result<Opened, Diagnostic> {
    let mut opening = Opening { unrecognised, ..Opening::default() };
    for source in sources {
        opening.read(source)?;
    }
    opening.follow_imports(disk);
    opening.finish()
}

#[derive(Default)]
struct Opening {
    unrecognised: Unrecognised,
    ontologies: Ontologies,
    imports: Imports,
    /// Of the ontologies and structures, each with the name of its syntax.
    names: Vec<(String, &'static str)>,
    structure: Option<EveeFile>,
    texts: Vec<String>,
    text_files: TextFiles,
    warnings: Vec<Diagnostic>,
}

impl Opening {
    fn read(&mut self, source: Source) -> Result<(), Diagnostic> {
        let mut text = Text::open(source)?;
        let name = text.name.clone();
        match Syntax::of(&mut text)? {
            Syntax::Catalog => self.imports.add_catalog(&mut text)?,
            Syntax::Notation => {
                if self.unrecognised == Unrecognised::Refused {
                    let verdict = notation::check_file(&name, text.rest());
                    text.conclude(verdict)?;
                }
                self.add_text(&name, text.read_whole()?);
            }
            Syntax::Json => match foreign::read(&name, &text.read_whole()?)? {
                Content::Task(task) => self.add_text(&name, task),
                Content::Structure(file) => {
                    self.structure = Some(file);
                    self.names.push((name, "derivation structure"));
                }
            },
            syntax => self.add_ontology(&mut text, syntax)?,
        }
        self.warnings.extend(text.encoding_warning());
        Ok(())
    }

    fn add_ontology(&mut self, text: &mut Text, syntax: Syntax) -> Result<(), Diagnostic> {
        self.ontologies.read(text, syntax)?;
        self.names.push((text.name.clone(), syntax.name()));
        Ok(())
    }

    fn add_text(&mut self, name: &str, text: String) {
        if text.trim().is_empty() {
            self.warnings.push(Diagnostic::about(name, "is empty"));
        }
        self.text_files.add(name, &text);
        self.texts.push(text);
    }

    /// What goes wrong here is no fault of the files that were asked for, so it is a warning.
    fn follow_imports(&mut self, disk: Disk) {
        loop {
            let mut missing = self.ontologies.remainder().missing_imports();
            let Some((import, at)) = missing.find(|(import, _)| self.imports.is_new(import)) else { return };
            let import = import.to_owned();
            drop(missing);
            if let Err(error) = self.follow(&import, at, disk) {
                self.ontologies.remainder().leave_out("imports that could not be read", at, || import);
                self.warnings.push(error);
            }
        }
    }

    fn follow(&mut self, import: &str, at: FileLine, disk: Disk) -> Result<(), Diagnostic> {
        self.imports.add_catalog_beside(self.ontologies.file_name(at), disk)?;
        let files: Vec<&str> = self.names.iter().map(|(name, _)| name.as_str()).collect();
        match self.imports.find(import, self.ontologies.file_name(at), &files, disk) {
            Found::Nowhere => return Ok(()),
            Found::AmongTheFiles => {}
            Found::OnDisk(source) => {
                let mut text = Text::open(source)?;
                let syntax = Syntax::of(&mut text)?;
                self.add_ontology(&mut text, syntax)?;
                self.warnings.extend(text.encoding_warning());
            }
        }
        self.ontologies.remainder().mark_found(import);
        Ok(())
    }

    fn finish(self) -> Result<Opened, Diagnostic> {
        let Self { ontologies, names, structure, texts, text_files, mut warnings, .. } = self;
        if structure.is_some() && names.len() + texts.len() > 1 {
            let error = Diagnostic::new("a derivation structure cannot be combined with other files");
            return Err(error.hint("open it alone"));
        }
        if names.is_empty() && texts.is_empty() && self.imports.has_catalog() {
            let error = Diagnostic::new("a catalog only says where imports are");
            return Err(error.hint("open it together with the ontologies"));
        }
        let (mut theory, remainder) = ontologies.finish()?;
        let language = match structure {
            Some(file) => Language::OfStructure(Rc::new(structure_of(&mut theory.terms, &file))),
            None => Language::Notation,
        };
        theory.terms.names.index_aliases();
        warnings.extend(remainder.warnings(&theory.files));
        let axioms = theory.axioms.clone();
        let files =
            Files { names, axioms, mark: theory.terms.mark(), remainder, texts: text_files, language, warnings };
        Ok(Opened { theory, files, text: texts.join("\n") })
    }
}
