//! Lists of a theory's axioms, and of entailed sentences to pick a goal from.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::Engine;
use crate::logic::{ConceptId, NameId, Origin, Sentence};
use crate::read::Diagnostic;
use crate::search::Budget;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entailment {
    pub sentence: String,
    /// The right side alone.
    pub superclass: String,
    /// Whether one axiom says so, alone or as a conjunct.
    pub is_stated: bool,
}

impl Entailment {
    /// The most that a list has.
    pub const MOST: usize = 500;
}

/// The entailments of some kind that have a proof.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub found: Vec<Entailment>,
    /// What further ones could follow from, unless it is certain that there are none.
    pub doubt: Option<String>,
}

/// An axiom of the files.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FileAxiom {
    /// In functional syntax, which names it whatever its place in the file, and however names are shown.
    pub owl: String,
    pub sentence: String,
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

impl Engine {
    /// The axioms of the files that have a name matching `filter`, from the `start`th on.
    pub(crate) fn axiom_page(&self, filter: &str, start: usize, count: usize) -> AxiomPage {
        let mut listed: Vec<&Sentence> = self.files.axioms.iter().collect();
        if !filter.trim().is_empty() {
            let names: FxHashSet<NameId> = self.matching_names(filter).collect();
            listed.retain(|axiom| self.theory.terms.names_in(axiom).iter().any(|name| names.contains(name)));
        }
        let axioms = listed.iter().skip(start).take(count).map(|axiom| self.file_axiom(axiom)).collect();
        AxiomPage { total: listed.len(), axioms }
    }

    fn file_axiom(&self, axiom: &Sentence) -> FileAxiom {
        FileAxiom { owl: self.theory.functional(axiom), sentence: self.theory.terms.show(axiom) }
    }

    /// The positions of those of these axioms, in functional syntax, that the files have.
    pub(crate) fn positions_of(&self, axioms: &[String]) -> Vec<usize> {
        if axioms.is_empty() {
            return Vec::new();
        }
        let positions = self
            .files
            .positions
            .get_or_init(|| self.files.axioms.iter().map(|axiom| self.theory.functional(axiom)).zip(0..).collect());
        axioms.iter().filter_map(|owl| positions.get(owl).copied()).collect()
    }

    pub(crate) fn switched_off(&self) -> Vec<FileAxiom> {
        self.typed.switched_off.iter().map(|&position| self.file_axiom(&self.files.axioms[position])).collect()
    }

    pub(crate) fn typed_axioms(&self) -> Result<Vec<TypedAxiom>, Diagnostic> {
        self.edit_error()?;
        let mut axioms = Vec::new();
        for (axiom, origin) in &self.theory.axioms {
            if let Origin::Line(line) = *origin {
                axioms.push(TypedAxiom { line, sentence: self.theory.terms.show(axiom) });
            }
        }
        Ok(axioms)
    }

    /// The entailed inclusions between named classes. Those that are not stated come first.
    pub(crate) fn entailments(&mut self) -> Result<Listing, Diagnostic> {
        self.prepare_to_browse()?;
        let mut found = Vec::new();
        for class in self.classes() {
            let supers = self.superclasses_of(class, &Budget::default()).map_err(Diagnostic::cut_short)?;
            for sup in supers.unwrap_or(vec![ConceptId::BOTTOM]).into_iter().filter(|&sup| sup != class) {
                found.push(self.entailment(class, sup));
            }
            if found.len() > 4 * Entailment::MOST {
                break;
            }
        }
        found.sort_by_key(|entailment| entailment.is_stated);
        found.truncate(Entailment::MOST);
        self.listing(found)
    }

    pub(crate) fn unsatisfiable(&mut self) -> Result<Listing, Diagnostic> {
        self.prepare_to_browse()?;
        let mut found = Vec::new();
        for class in self.classes() {
            if self.superclasses_of(class, &Budget::default()).map_err(Diagnostic::cut_short)?.is_none() {
                found.push(self.entailment(class, ConceptId::BOTTOM));
            }
            if found.len() == Entailment::MOST {
                break;
            }
        }
        self.listing(found)
    }

    pub(super) fn listing(&mut self, found: Vec<Entailment>) -> Result<Listing, Diagnostic> {
        let doubt = if self.caveats().is_empty() {
            self.doubt_about_subsumers(&Budget::default()).map_err(Diagnostic::cut_short)?
        } else {
            Some("what was left out or read only in part")
        };
        Ok(Listing { found, doubt: doubt.map(String::from) })
    }

    pub(super) fn entailment(&self, sub: ConceptId, sup: ConceptId) -> Entailment {
        let terms = &self.theory.terms;
        Entailment {
            sentence: terms.show(&Sentence::Inclusion(sub, sup)),
            superclass: terms.show_concept(sup),
            is_stated: self.is_asserted(sub, sup),
        }
    }
}
