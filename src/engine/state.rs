//! A theory, as it is opened and edited.

use std::cell::OnceCell;

use super::caveats::{self, Caveat, Summary};
use super::choice::{Candidate, Placed, position_of};
use super::files::{Files, TextFiles};
use super::formula::{ReadFormula, read_formula};
use super::imports::Disk;
use super::language::Language;
use super::opening::{Opened, Unrecognised, open};
use super::query::Query;
use super::subsumptions::Count;
use super::typed::{RoleName, Typed, roles_in};
use crate::answer::DeriverName;
use crate::calculus::{self, Calculus, Load, Position, Reading};
use crate::logic::{Dialect, Locality, Mark, NameId, NameStyle, Origin, Sentence, Theory};
use crate::read::notation;
use crate::read::{Diagnostic, Input, Source};

/// A theory, kept ready for any number of goals.
///
/// ```
/// use elucidate::{Engine, MeasureName, Query};
///
/// let mut engine = Engine::from_text("A ⊑ B \n B <= exists r.A")?;
/// let answer = engine.prove(&Query::new("A ⊑ B ⊓ ∃r.A"))?;
/// assert!(answer.optimal);
/// assert_eq!(answer.values[&MeasureName::TreeSize], "5");
/// # Ok::<(), elucidate::Diagnostic>(())
/// ```
pub struct Engine {
    /// The axioms of the files that are switched on, then the typed ones.
    pub(super) theory: Theory,
    pub(super) files: Files,
    pub(super) typed: Typed,
    /// The calculi, each loaded with `theory`.
    pub(super) candidates: Vec<Candidate>,
    pub(super) load: Load,
    pub(super) read_formula: Option<ReadFormula>,
    /// The terms of the theory and of its calculi.
    pub(super) loaded: Mark,
    /// The calculus that was asked for last, and the terms once it was prepared. Each goal for it starts from these.
    pub(super) prepared: (DeriverName, Mark),
    /// The theory's index for modules, which is built when it is first needed.
    pub(super) locality: OnceCell<Locality>,
    revision: u64,
    pub(super) attaches_typed_proofs: bool,
    pub(super) deriver: DeriverName,
    /// Is told how far a long piece of work has got.
    pub(crate) report: fn(Count),
}

impl Default for Engine {
    fn default() -> Self {
        Self { read_formula: Some(read_formula), ..Self::with_calculi(calculus::load_all) }
    }
}

impl Engine {
    /// Reads axioms in the notation. A `goal:` line is the goal of any query that has none.
    pub fn from_text(text: &str) -> Result<Self, Diagnostic> {
        let mut engine = Self::default();
        engine.edit(text, &[])?;
        Ok(engine)
    }

    /// Reads files, each a name and its bytes, as one theory. Their formats are recognised by content.
    pub fn from_files(files: impl IntoIterator<Item = (String, Vec<u8>)>) -> Result<Self, Diagnostic> {
        let sources = files.into_iter().map(|(name, bytes)| Source::in_memory(name, bytes));
        let (mut engine, text) = Self::open(sources.collect(), &mut |_| None)?;
        engine.edit(&text, &[])?;
        Ok(engine)
    }

    /// Reads ontologies and structures. Files in the notation come back as text, to be passed to `edit`.
    pub(crate) fn open<'a>(sources: Vec<Source<'a>>, disk: Disk<'_, 'a>) -> Result<(Self, String), Diagnostic> {
        let Opened { theory, files, text } = open(sources, disk, Unrecognised::ReadAsNotation)?;
        Ok((Self::in_full(theory, files), text))
    }

    /// The same, but it refuses a file that does not look like the notation either. That is for the page, where such a
    /// file would take the place of the user's work.
    pub(crate) fn open_recognised(sources: Vec<Source>) -> Result<(Self, String), Diagnostic> {
        let Opened { theory, files, text } = open(sources, &mut |_| None, Unrecognised::Refused)?;
        Ok((Self::in_full(theory, files), text))
    }

    /// An engine without axioms, and without formulas for measures.
    pub(crate) fn with_calculi(load: Load) -> Self {
        let theory = Theory::default();
        let files = Files::none(&theory);
        Self::over(theory, files, load)
    }

    fn in_full(theory: Theory, files: Files) -> Self {
        Self { read_formula: Some(read_formula), ..Self::over(theory, files, calculus::load_all) }
    }

    fn over(theory: Theory, files: Files, load: Load) -> Self {
        let mut engine = Self {
            load,
            read_formula: None,
            loaded: Mark::default(),
            prepared: Default::default(),
            theory,
            files,
            typed: Typed::default(),
            candidates: Vec::new(),
            locality: OnceCell::new(),
            revision: 0,
            attaches_typed_proofs: false,
            deriver: DeriverName::Auto,
            report: |_| {},
        };
        engine.load_calculi();
        engine
    }

    /// Makes the theory the files' axioms, less those at the positions `switched_off`, and those of `text`.
    pub(crate) fn edit(&mut self, text: &str, switched_off: &[usize]) -> Result<(), Diagnostic> {
        if self.typed.text != text || self.typed.switched_off != switched_off || self.typed.is_outdated {
            self.read_typed(text.into(), switched_off.into(), &[]);
        }
        self.check_text()
    }

    /// The error of the last edit, if it had one.
    pub(crate) fn check_text(&self) -> Result<(), Diagnostic> {
        match &self.typed.error {
            Some(error) => Err(error.clone()),
            None => Ok(()),
        }
    }

    /// `roles` are read as roles, wherever the text leaves that open.
    fn read_typed(&mut self, text: String, switched_off: Vec<usize>, roles: &[RoleName]) {
        // The calculi of a large theory should not be in memory twice.
        self.candidates.clear();
        self.theory.terms.roll_back(self.files.mark);
        self.theory.forget_typed_repeats();
        if self.typed.switched_off == switched_off {
            let from_files = self.theory.axioms.values().take_while(|origin| matches!(origin, Origin::File(_))).count();
            self.theory.axioms.truncate(from_files);
        } else {
            self.theory.axioms = self.files.axioms_without(&switched_off);
        }
        let (typed, statements) = Typed::read(&mut self.theory, text, switched_off, self.typed.unwanted.clone(), roles);
        self.typed = typed;
        self.load_calculi();
        for Candidate { calculus, fit, .. } in &mut self.candidates {
            for statement in &statements {
                let lacks = calculus.lacks(&self.theory.terms, &statement.sentence, Position::Axiom);
                fit.add(lacks, Position::Axiom, &Placed { statement, input: &Input::Axioms, text: &self.typed.text });
            }
        }
    }

    fn load_calculi(&mut self) {
        let calculi: Vec<Box<dyn Calculus>> = match &self.files.language {
            Language::Notation => (self.load)(&mut self.theory),
            Language::OfStructure(foreign) => vec![Box::new(foreign.clone())],
        };
        self.candidates = calculi.into_iter().map(Candidate::new).collect();
        self.loaded = self.theory.terms.mark();
        self.prepared = (DeriverName::Auto, self.loaded);
        self.locality.take();
        self.revision += 1;
    }

    /// Makes ready to read a goal. That forgets the terms of earlier goals, and reads the text again where the goal is
    /// all that shows `r ⊑ s` to be about roles, or that goal has gone.
    pub(crate) fn expect_goal(&mut self, goal: &str) {
        self.theory.terms.roll_back(self.prepared.1);
        let roles = if self.typed.text.is_empty() { Vec::new() } else { roles_in(goal) };
        if roles == self.typed.goal_roles {
            return;
        }
        if !self.typed.goal_roles.is_empty() {
            self.read_typed(self.typed.text.clone(), self.typed.switched_off.clone(), &[]);
        }
        let mut misread = roles.clone();
        misread.retain(|role| role.was_read_as_class(&self.theory.terms.names));
        if !misread.is_empty() {
            self.read_typed(self.typed.text.clone(), self.typed.switched_off.clone(), &misread);
            self.typed.goal_roles = roles;
        }
    }

    /// To be called before a goal is read. A calculus never sees the concepts of another, so that its answers do not
    /// depend on what was asked before.
    pub(super) fn prepare(&mut self, deriver: DeriverName) {
        if self.prepared.0 == deriver {
            return;
        }
        self.theory.terms.roll_back(self.loaded);
        if let Some(index) = position_of(&self.candidates, deriver.name()) {
            self.candidates[index].calculus.prepare(&mut self.theory);
        }
        self.prepared = (deriver, self.theory.terms.mark());
    }

    /// A sentence in the notation. Its new terms last until the next goal.
    pub(crate) fn read_sentence(&mut self, input: &Input, text: &str) -> Result<Sentence, Diagnostic> {
        let (statement, _) = notation::read_sentence(&mut self.theory.terms, input, text)?;
        Ok(statement.sentence)
    }

    /// Says which calculus the user has chosen, for what has no query: the class hierarchy and the summary.
    pub(crate) fn set_deriver(&mut self, deriver: DeriverName) {
        if std::mem::replace(&mut self.deriver, deriver) != deriver {
            self.revision += 1;
        }
    }

    pub(crate) fn deriver(&self) -> DeriverName {
        self.deriver
    }

    /// The axioms that are these in functional syntax.
    pub(crate) fn axioms_called(&mut self, functional: &[String]) -> Vec<Sentence> {
        let mut axioms: Vec<Sentence> = Vec::new();
        for owl in functional {
            axioms.extend(self.position_in_files(owl).map(|position| self.file_axiom(position).clone()));
        }
        let typed = self.theory.axioms.iter().filter(|(_, origin)| matches!(origin, Origin::Line(_)));
        axioms.extend(
            typed.map(|(axiom, _)| axiom).filter(|own| functional.contains(&self.theory.functional(own))).cloned(),
        );
        axioms
    }

    /// Leaves out the typed axioms that are these in functional syntax, from the next edit on.
    pub(crate) fn switch_off_typed(&mut self, functional: &[String]) {
        if self.typed.unwanted != functional {
            self.typed.unwanted = functional.into();
            self.typed.is_outdated = true;
        }
    }

    /// Lets `ask` see the theory with no axiom switched off.
    pub(crate) fn with_all_switched_on<T>(&mut self, ask: impl FnOnce(&mut Self) -> T) -> T {
        if self.typed.switched_off.is_empty() && self.typed.left_out.is_empty() {
            return ask(self);
        }
        let text = self.typed.text.clone();
        let switched_off = self.typed.switched_off.clone();
        let unwanted = std::mem::take(&mut self.typed.unwanted);
        self.read_typed(text.clone(), Vec::new(), &[]);
        let answer = ask(self);
        self.typed.unwanted = unwanted;
        self.read_typed(text, switched_off, &[]);
        answer
    }

    /// The typed axioms that are left out.
    pub(crate) fn typed_switched_off(&self) -> &[Sentence] {
        &self.typed.left_out
    }

    pub(super) fn reading(&self) -> Reading {
        if self.files.has_ontology() || self.typed.allows_opaque { Reading::Lenient } else { Reading::Strict }
    }

    /// What the theory lacks of its files, in the calculus with this index.
    pub(super) fn caveats(&self, index: usize) -> &[Caveat] {
        let candidate = &self.candidates[index];
        candidate.caveats.get_or_init(|| match self.reading() {
            Reading::Strict => Vec::new(),
            Reading::Lenient => caveats::find(&self.theory, &self.files, &*candidate.calculus),
        })
    }

    pub(crate) fn summary(&self) -> Summary {
        let index = position_of(&self.candidates, self.deriver.name()).unwrap_or(0);
        Summary::new(&self.theory, &self.files, &*self.candidates[index].calculus, self.caveats(index))
    }

    pub(crate) fn theory(&self) -> &Theory {
        &self.theory
    }

    pub(crate) fn calculi(&self) -> impl Iterator<Item = &dyn Calculus> {
        self.candidates.iter().map(|candidate| &*candidate.calculus)
    }

    /// By the calculus with this position in [`calculi`](Self::calculi).
    pub(crate) fn parts_of_goal(&mut self, calculus: usize, goal: &Sentence) -> Option<Vec<Sentence>> {
        self.candidates[calculus].calculus.parts_of_goal(&mut self.theory.terms, goal)
    }

    /// It changes with each change of the theory.
    pub(crate) fn revision(&self) -> u64 {
        self.revision
    }

    /// Whether the query has a goal, or else the theory.
    pub(crate) fn has_goal(&self, query: &Query) -> bool {
        !query.goal.trim().is_empty() || self.typed.goal.is_some() || self.is_structure()
    }

    /// Whether the file holds steps, and not axioms.
    pub(crate) fn is_structure(&self) -> bool {
        self.files.is_structure()
    }

    /// Switched on or not.
    pub(crate) fn file_axioms(&self) -> impl ExactSizeIterator<Item = &Sentence> {
        self.files.axioms.keys()
    }

    pub(crate) fn file_axiom(&self, position: usize) -> &Sentence {
        self.files.axioms.get_index(position).expect("the files have that many axioms").0
    }

    /// Where an axiom stands among those of the files, however it is written.
    pub(crate) fn position_in_files(&mut self, axiom: &str) -> Option<usize> {
        let mark = self.theory.terms.mark();
        let sentence = self.read_sentence(&Input::Goal, axiom);
        self.theory.terms.roll_back(mark);
        self.files.axioms.get_index_of(&sentence.ok()?)
    }

    pub(crate) fn is_from_files(&self, name: NameId) -> bool {
        self.files.mark.has_name(name)
    }

    pub(crate) fn file_warnings(&self) -> &[Diagnostic] {
        &self.files.warnings
    }

    pub(crate) fn text_files(&self) -> TextFiles {
        self.files.texts.clone()
    }

    pub(crate) fn set_name_style(&mut self, style: NameStyle) {
        self.theory.terms.names.style = style;
    }

    pub(crate) fn set_dialect(&mut self, dialect: Dialect) {
        if self.theory.terms.dialect == dialect {
            return;
        }
        self.theory.terms.dialect = dialect;
        // Caveats quote axioms.
        for candidate in &mut self.candidates {
            candidate.caveats.take();
        }
    }

    /// For a caller that will ask more about the proofs that it is given.
    pub(crate) fn attach_typed_proofs(&mut self) {
        self.attaches_typed_proofs = true;
    }
}
