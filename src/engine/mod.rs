//! Request to answer: the one door for the worker, the command line and library users.

mod browse;
mod caveats;
mod class_tree;
mod classify;
mod files;
mod foreign;
mod known;
mod lookup;
mod objective;
mod pose;
mod prove;
mod query;
mod question;
mod recheck;
mod recognise;
mod refute;
mod slips;
mod structure;
mod suggest;
mod taxonomy;
mod theories;
mod typed;

pub(crate) use browse::{AxiomPage, Entailment, FileAxiom, Listing, TypedAxiom};
pub(crate) use caveats::{Caveat, CaveatKind, Summary};
pub(crate) use class_tree::{Branch, Lineage, Path, Topic, TreeRow};
pub(crate) use files::TextFiles;
pub(crate) use lookup::Found;
pub(crate) use objective::{Objective, rational};
pub(crate) use prove::millis_since;
pub use query::{Query, Weight, WeightTarget};
pub(crate) use question::Question;
pub(crate) use taxonomy::Source;
pub(crate) use theories::{Growth, Recipe};

use self::files::Files;
use self::typed::Typed;
use crate::calculus::el::Reasoner;
use crate::logic::{Dialect, Mark, NameStyle, Theory};
use crate::read::Diagnostic;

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
    theory: Theory,
    files: Files,
    typed: Typed,
    /// The index of `theory`, and the terms that it needs. Each goal starts from these.
    indexed: (Reasoner, Mark),
    /// An index for the latest goal that has concepts of its own.
    widened: Option<Reasoner>,
}

impl Default for Engine {
    fn default() -> Self {
        Self::over(Theory::default(), Files::default())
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
        let (mut engine, text) = Self::open(files, &mut |_, _| {})?;
        engine.edit(&text, &[])?;
        Ok(engine)
    }

    pub(crate) fn set_name_style(&mut self, style: NameStyle) {
        self.theory.terms.names.style = style;
    }

    pub(crate) fn set_dialect(&mut self, dialect: Dialect) {
        // Caveats quote axioms.
        if std::mem::replace(&mut self.theory.terms.dialect, dialect) != dialect {
            self.typed.caveats.take();
        }
    }

    /// Forgets the terms of earlier goals.
    fn reset(&mut self) {
        self.theory.terms.roll_back(self.indexed.1);
    }
}
