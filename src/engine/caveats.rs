//! What the theory lacks of its files.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::files::Files;
use super::language::Language;
use crate::calculus::{Calculus, Omission};
use crate::logic::spelling::short_name;
use crate::logic::{Form, IndexMap, Kind, Names, Theory};
use crate::numerals::counted;
use crate::read::Diagnostic;
use crate::read::owl::{Tally, abbreviate};

/// In characters.
const LONGEST_EXAMPLE: usize = 160;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Caveat {
    pub summary: String,
    pub examples: Vec<String>,
    pub kind: CaveatKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum CaveatKind {
    /// Its examples are all of them.
    MissingImports,
    /// Axioms that were left out, or read in part.
    Omitted,
}

impl fmt::Display for Caveat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.examples[..] {
            [first, ..] if self.kind != CaveatKind::MissingImports => write!(f, "{}, such as {first}", self.summary),
            all => write!(f, "{}: {}", self.summary, all.join(", ")),
        }
    }
}

/// The opened files at a glance.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    /// Each with the name of its syntax.
    pub files: Vec<(String, String)>,
    pub is_structure: bool,
    pub axioms: usize,
    pub classes: usize,
    /// How many axioms were left out or have an opaque part.
    pub outside: usize,
    pub caveats: Vec<Caveat>,
    pub warnings: Vec<Diagnostic>,
}

impl Summary {
    pub(super) fn new(theory: &Theory, files: &Files, calculus: &dyn Calculus, caveats: &[Caveat]) -> Self {
        let names = &theory.terms.names;
        let left_out: usize = files.remainder.left_out.values().map(|tally| tally.count).sum();
        let switched_on = files.axioms.keys().filter(|axiom| theory.contains(axiom));
        let read_in_part = switched_on.filter(|axiom| !calculus.omissions(&theory.terms, axiom).is_empty()).count();
        Self {
            files: files.names.iter().map(|(name, syntax)| (name.clone(), syntax.to_string())).collect(),
            is_structure: files.is_structure(),
            axioms: match &files.language {
                Language::Notation => files.axioms.len() + left_out,
                Language::OfStructure(foreign) => foreign.structure.edges().len(),
            },
            classes: names.declared().filter(|&name| names.kind(name) == Kind::Class).count(),
            outside: left_out + read_in_part,
            caveats: caveats.to_vec(),
            warnings: files.warnings.clone(),
        }
    }
}

/// Missing imports come first, then what was left out, and then what was read in part.
pub(super) fn find(theory: &Theory, files: &Files, calculus: &dyn Calculus) -> Vec<Caveat> {
    let terms = &theory.terms;
    let mut tallies: IndexMap<Omission, Tally> = IndexMap::default();
    for (kind, tally) in &files.remainder.left_out {
        tallies.insert(Omission { is_left_out: true, wording: format!("left out ({kind})") }, tally.clone());
    }
    for axiom in theory.axioms.keys() {
        for omission in calculus.omissions(terms, axiom) {
            tallies.entry(omission).or_default().add(|| terms.show(axiom));
        }
    }
    tallies.sort_by_key(|omission, _| !omission.is_left_out);

    let mut caveats = Vec::new();
    let missing = files.missing_imports();
    if !missing.is_empty() {
        let summary = counted(missing.len(), "import") + " not loaded";
        caveats.push(Caveat { summary, examples: missing, kind: CaveatKind::MissingImports });
    }
    for (omission, tally) in tallies {
        caveats.push(Caveat {
            summary: format!("{} {}", counted(tally.count, "axiom"), omission.wording),
            examples: tally.examples.iter().map(|example| shortened(&terms.names, example)).collect(),
            kind: CaveatKind::Omitted,
        });
    }
    caveats
}

fn shortened(names: &Names, example: &str) -> String {
    let spell = |iri: &str| {
        let kinds = [Kind::Class, Kind::Role, Kind::Individual];
        match kinds.into_iter().find_map(|kind| names.find(kind, Form::Iri, iri)) {
            Some(name) => names.spell(name),
            None => short_name(iri).into(),
        }
    };
    let example = abbreviate(example, spell);
    match example.char_indices().nth(LONGEST_EXAMPLE) {
        Some((end, _)) => format!("{}…", &example[..end]),
        None => example,
    }
}
