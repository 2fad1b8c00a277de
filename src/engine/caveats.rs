//! What the theory lacks of its files.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::files::Files;
use super::language::Language;
use crate::calculus::{Calculus, Omission};
use crate::logic::{IndexMap, Kind, Origin, Theory};
use crate::numerals::counted;
use crate::read::Diagnostic;
use crate::read::owl::{Example, Tally};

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
    /// Text with two readings, of which one was chosen. A proof may rest on that.
    Guessed,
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

/// Missing imports come first, then guesses, then what was left out, and then what was read in part.
pub(super) fn find(theory: &Theory, files: &Files, calculus: &dyn Calculus) -> Vec<Caveat> {
    let terms = &theory.terms;
    let mut tallies: IndexMap<Omission, Tally> = IndexMap::default();
    for (kind, tally) in &files.remainder.left_out {
        tallies.insert(Omission { is_left_out: true, wording: format!("left out ({kind})") }, tally.clone());
    }
    for (axiom, origin) in &theory.axioms {
        let at = if let Origin::File(at) = *origin { Some(at) } else { None };
        for omission in calculus.omissions(terms, axiom) {
            tallies.entry(omission).or_default().add(at, || terms.show(axiom));
        }
    }
    let (left_out, read_in_part): (Vec<_>, Vec<_>) = tallies.iter().partition(|(omission, _)| omission.is_left_out);

    let mut caveats = Vec::new();
    let missing: Vec<String> = files.remainder.missing_imports().map(|(iri, _)| iri.into()).collect();
    if !missing.is_empty() {
        let summary = counted(missing.len(), "import") + " not loaded";
        caveats.push(Caveat { summary, examples: missing, kind: CaveatKind::MissingImports });
    }
    for (kind, tally) in &files.remainder.guessed {
        caveats.push(Caveat {
            summary: format!("{} read by a guess ({kind})", counted(tally.count, "place")),
            examples: tally.examples.iter().map(|example| with_place(theory, example)).collect(),
            kind: CaveatKind::Guessed,
        });
    }
    for (omission, tally) in left_out.into_iter().chain(read_in_part) {
        caveats.push(Caveat {
            summary: format!("{} {}", counted(tally.count, "axiom"), omission.wording),
            examples: tally.examples.iter().map(|example| with_place(theory, example)).collect(),
            kind: CaveatKind::Omitted,
        });
    }
    caveats
}

fn with_place(theory: &Theory, Example { text, at }: &Example) -> String {
    let shortened = match text.char_indices().nth(LONGEST_EXAMPLE) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.clone(),
    };
    match *at {
        Some(at) => format!("{shortened} ({}, line {})", theory.file_name(at), at.line),
        None => shortened,
    }
}
