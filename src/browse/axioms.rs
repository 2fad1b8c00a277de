//! Lists of a theory's axioms.

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use super::lookup::Lookup;
use crate::engine::Engine;
use crate::logic::{NameId, Origin, Sentence, Theory};
use crate::read::Diagnostic;

/// An axiom of the files.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FileAxiom {
    /// In functional syntax, which names it whatever its place in the file, and however names are shown.
    pub owl: String,
    pub sentence: String,
}

impl FileAxiom {
    fn new(theory: &Theory, axiom: &Sentence) -> Self {
        Self { owl: theory.functional(axiom), sentence: theory.terms.show(axiom) }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TypedAxiom {
    pub line: u32,
    pub sentence: String,
}

/// Some of the files' axioms.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct AxiomPage {
    pub total: usize,
    pub axioms: Vec<FileAxiom>,
}

/// The axioms of the files that have a name matching `filter`, from the `start`th on.
pub fn axiom_page(engine: &Engine, lookup: &Lookup, filter: &str, start: usize, count: usize) -> AxiomPage {
    let theory = engine.theory();
    let mut listed: Vec<&Sentence> = engine.file_axioms().collect();
    if !filter.trim().is_empty() {
        let names: FxHashSet<NameId> = lookup.matching_names(engine, filter).collect();
        listed.retain(|axiom| theory.terms.names_in(axiom).iter().any(|name| names.contains(name)));
    }
    let axioms = listed.iter().skip(start).take(count).map(|axiom| FileAxiom::new(theory, axiom)).collect();
    AxiomPage { total: listed.len(), axioms }
}

pub fn typed_axioms(engine: &Engine) -> Result<Vec<TypedAxiom>, Diagnostic> {
    engine.check_text()?;
    let theory = engine.theory();
    let mut axioms = Vec::new();
    for (axiom, origin) in &theory.axioms {
        if let Origin::Line(line) = *origin {
            axioms.push(TypedAxiom { line, sentence: theory.terms.show(axiom) });
        }
    }
    Ok(axioms)
}

/// Where axioms stand in one engine's files, by their functional syntax. It is filled when first needed.
#[derive(Default)]
pub struct Positions(FxHashMap<String, usize>);

impl Positions {
    /// The positions of those of these axioms that the files have.
    pub fn of(&mut self, engine: &mut Engine, axioms: &[String]) -> Vec<usize> {
        if self.0.is_empty() && !axioms.is_empty() {
            self.0 = engine.file_axioms().map(|axiom| engine.theory().functional(axiom)).zip(0..).collect();
        }
        for owl in axioms {
            // A stored link may have its operands in another order, or a value in another spelling.
            if !self.0.contains_key(owl)
                && let Some(position) = engine.position_in_files(owl)
            {
                self.0.insert(owl.clone(), position);
            }
        }
        axioms.iter().filter_map(|owl| self.0.get(owl).copied()).collect()
    }

    /// Those of these axioms that [`of`](Self::of) has found, and the typed ones.
    pub fn found(&self, engine: &Engine, axioms: &[String]) -> Vec<FileAxiom> {
        let mut found = Vec::new();
        for owl in axioms {
            if let Some(&position) = self.0.get(owl) {
                found.push(FileAxiom {
                    owl: owl.clone(),
                    sentence: engine.theory().terms.show(engine.file_axiom(position)),
                });
            }
        }
        found.extend(engine.typed_switched_off().iter().map(|axiom| FileAxiom::new(engine.theory(), axiom)));
        found
    }
}
