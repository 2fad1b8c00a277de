//! What the theory lacks of its files.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::Engine;
use crate::calculus::el::{Gap, for_each_gap, has_gap};
use crate::logic::spelling::short_name;
use crate::logic::{Form, IndexMap, IndexSet, Kind, Role};
use crate::numerals::counted;
use crate::read::Diagnostic;
use crate::read::owl::{Tally, abbreviate};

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
    LeftOut,
    /// Expressions that EL reads as names.
    Opaque,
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

impl Engine {
    pub(crate) fn summary(&self) -> Summary {
        let (files, terms) = (&self.files, &self.theory.terms);
        let switched_on =
            files.axioms.iter().filter(|axiom| self.typed.switched_off.is_empty() || self.theory.contains(axiom));
        let left_out: usize = files.remainder.left_out.values().map(|tally| tally.count).sum();
        Summary {
            files: files.names.iter().map(|(name, syntax)| (name.clone(), syntax.to_string())).collect(),
            is_structure: files.foreign.is_some(),
            axioms: files
                .foreign
                .as_ref()
                .map_or(files.axioms.len() + left_out, |foreign| foreign.structure.edges().len()),
            classes: terms.names.declared().filter(|&name| terms.names.kind(name) == Kind::Class).count(),
            outside: left_out + switched_on.filter(|axiom| has_gap(terms, axiom, false)).count(),
            caveats: self.caveats().to_vec(),
            warnings: files.warnings.clone(),
        }
    }

    pub(super) fn caveats(&self) -> &[Caveat] {
        self.typed.caveats.get_or_init(|| if self.is_lenient() { self.find_caveats() } else { Vec::new() })
    }

    pub(super) fn missing_imports(&self) -> Vec<String> {
        let remainder = &self.files.remainder;
        let stem = |iri: &str| iri.trim_end_matches(".owl").trim_end_matches(".obo").to_owned();
        let is_missing = |import: &&String| !remainder.identities.iter().any(|identity| stem(identity) == stem(import));
        remainder.imports.iter().filter(is_missing).cloned().collect()
    }

    fn find_caveats(&self) -> Vec<Caveat> {
        let (terms, remainder) = (&self.theory.terms, &self.files.remainder);
        let spell = |iri: &str| {
            let known = [Kind::Class, Kind::Role, Kind::Individual]
                .into_iter()
                .find_map(|kind| terms.names.find(kind, Form::Iri, iri));
            known.map_or_else(|| short_name(iri).into(), |name| terms.names.spell(name))
        };
        let mut left_out = remainder.left_out.clone();
        let mut opaque: IndexMap<Gap, Tally> = IndexMap::default();
        for axiom in self.theory.axioms.keys() {
            let mut gaps = IndexSet::default();
            for_each_gap(terms, axiom, false, &mut |gap, _| _ = gaps.insert(gap));
            for gap in gaps {
                let is_left_out = axiom.roles().any(Role::is_inverse);
                let tally = if is_left_out {
                    left_out.entry("inverse roles").or_default()
                } else {
                    opaque.entry(gap).or_default()
                };
                tally.add(|| terms.show(axiom));
            }
        }
        let caveat = |kind, summary, examples: &[String]| {
            let shorten = |example: &String| {
                let example = abbreviate(example, spell);
                if example.chars().count() > 160 { example.chars().take(160).chain(['…']).collect() } else { example }
            };
            Caveat { summary, examples: examples.iter().map(shorten).collect(), kind }
        };
        let axioms = |tally: &Tally| counted(tally.count, "axiom");
        let missing = self.missing_imports();
        let imports = (!missing.is_empty()).then(|| Caveat {
            summary: counted(missing.len(), "import") + " not loaded",
            examples: missing,
            kind: CaveatKind::MissingImports,
        });
        let left_out = left_out.iter().map(|(kind, tally)| {
            caveat(CaveatKind::LeftOut, format!("{} left out ({kind})", axioms(tally)), &tally.examples)
        });
        let opaque = opaque.iter().map(|(gap, tally)| {
            caveat(CaveatKind::Opaque, format!("{} with {} read as opaque", axioms(tally), gap.name()), &tally.examples)
        });
        imports.into_iter().chain(left_out).chain(opaque).collect()
    }
}
