//! “Did you mean”, for names of the goal that the theory lacks.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::{Document, Lexer, Statement};
use crate::logic::{Form, Kind, NameId, Names, Theory};
use crate::read::{Diagnostic, Input};
use crate::unicode::lowercase;

const MOST_WARNINGS: usize = 5;

/// A warning for each name of the goal that no axiom or declaration has. `document` is the goal's own.
pub fn unknown_names(
    theory: &Theory,
    goal: &Statement,
    document: &Document,
    input: &Input,
    text: &str,
) -> Vec<Diagnostic> {
    if theory.axioms.is_empty() {
        return Vec::new();
    }
    let terms = &theory.terms;
    let names = &terms.names;
    let mut unknown = document.new_names.clone();
    if *input == Input::Axioms {
        // The names of a `goal:` line were read along with the axioms, so only their use tells them apart.
        let mut used: FxHashSet<NameId> = theory.axioms.keys().flat_map(|axiom| terms.names_in(axiom)).collect();
        for name in terms.names_in(&goal.sentence) {
            if names.form(name) == Form::Plain && used.insert(name) {
                unknown.push((name, place_in(goal, text, names.text(name))));
            }
        }
    }
    let mut warnings = Vec::new();
    for (name, bytes) in unknown.iter().take(MOST_WARNINGS) {
        let mut warning = Diagnostic::new(complaint(names, *name)).at(input, text, bytes.clone());
        if let Some(similar) = most_similar(names, *name, |other| unknown.iter().all(|(new, _)| *new != other)) {
            warning = warning.hint(format!("did you mean {}?", names.spell(similar)));
        }
        warnings.push(warning);
    }
    warnings
}

fn place_in(goal: &Statement, text: &str, name: &str) -> Range<usize> {
    for (_, bytes) in Lexer::new(text) {
        if goal.bytes.contains(&bytes.start) && super::name(&text[bytes.clone()]) == name {
            return bytes;
        }
    }
    goal.bytes.clone()
}

fn complaint(names: &Names, name: NameId) -> String {
    for kind in Kind::ALL {
        if kind != names.kind(name) && !names.meanings(kind, names.text(name)).is_empty() {
            return format!("{} occurs elsewhere only as {}", names.spell(name), kind.with_article());
        }
    }
    format!("{} does not occur in the theory", names.spell(name))
}

fn most_similar(names: &Names, name: NameId, is_eligible: impl Fn(NameId) -> bool) -> Option<NameId> {
    let typed = lowercase(&names.spellings(name).next()?);
    let reach = typed.chars().count().div_ceil(3).min(4);
    let distance = |other: NameId| {
        let near = names.spellings(other).filter(|spelling| spelling.len().abs_diff(typed.len()) <= reach);
        near.map(|spelling| strsim::osa_distance(&typed, &lowercase(&spelling))).min()
    };
    let candidates = names.declared().filter(|&other| names.kind(other) == names.kind(name) && is_eligible(other));
    let (distance, similar) = candidates.filter_map(|other| Some((distance(other)?, other))).min()?;
    (distance <= reach && distance < typed.chars().count()).then_some(similar)
}
