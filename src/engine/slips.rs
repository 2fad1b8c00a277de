//! Typed names that look like a slip of the keyboard for another name.

use rustc_hash::FxHashMap;

use crate::logic::{Form, NameId, Names, Symbol, Terms};
use crate::read::notation::Document;
use crate::read::{Diagnostic, Input};

/// Names as short as `A` and `B` are always one slip apart.
const LEAST_LETTERS: usize = 3;
const MOST_WARNINGS: usize = 5;
/// This runs at each keystroke, so in a large theory only the first lone names are looked at.
const MOST_COMPARISONS: usize = 1_000_000;

/// A warning for each new name of the axioms that occurs once, and is one slip away from another of its kind.
pub fn lone_names(terms: &Terms, document: &Document, text: &str) -> Vec<Diagnostic> {
    let names = &terms.names;
    let is_word = |name: NameId| {
        names.form(name) == Form::Plain
            && names.text(name).chars().filter(|c| c.is_alphabetic()).count() >= LEAST_LETTERS
    };
    let mut suspects: Vec<_> = document.new_names.iter().filter(|(name, _)| is_word(*name)).collect();
    if suspects.is_empty() {
        return Vec::new();
    }
    let mut uses: FxHashMap<NameId, usize> = FxHashMap::default();
    for axiom in &document.axioms {
        terms.for_each_symbol(&axiom.sentence, &mut |symbol| {
            if let Symbol::Name(name) = symbol {
                *uses.entry(name).or_default() += 1;
            }
        });
    }
    suspects.retain(|(name, _)| uses.get(name) == Some(&1));
    suspects.sort_by_key(|(_, bytes)| bytes.start);
    suspects.truncate((MOST_COMPARISONS / names.all().count()).max(MOST_WARNINGS));

    let mut warnings = Vec::new();
    for (position, (name, bytes)) in suspects.iter().enumerate() {
        // Of two lone names, the later is taken for the slip. A name that only a goal has gets a warning of its own.
        let is_later_suspect = |other: NameId| suspects[position..].iter().any(|(suspect, _)| *suspect == other);
        let is_in_theory = |other: NameId| names.form(other) != Form::Plain || uses.contains_key(&other);
        let meant = neighbours(names, *name).find(|&other| is_in_theory(other) && !is_later_suspect(other));
        if let Some(meant) = meant {
            let warning = Diagnostic::new(format!("“{}” occurs only once", names.text(*name)));
            warnings.push(
                warning.at(&Input::Axioms, text, bytes.clone()).hint(format!("did you mean {}?", names.spell(meant))),
            );
        }
        if warnings.len() == MOST_WARNINGS {
            break;
        }
    }
    warnings
}

fn neighbours(names: &Names, name: NameId) -> impl Iterator<Item = NameId> {
    names.declared().filter(move |&other| {
        names.kind(other) == names.kind(name)
            && names.spellings(other).any(|spelling| is_slip(names.text(name), &spelling))
    })
}

/// Whether two names differ in case alone, or by one character that is added, changed, or swapped with the next.
/// Differences that people make on purpose do not count: `Stage1` and `Stage2`, `PartA` and `PartB`, `Cat` and `Rat`.
fn is_slip(typed: &str, other: &str) -> bool {
    if typed.len().abs_diff(other.len()) > char::MAX_LEN_UTF8 || typed == other {
        return false;
    }
    if typed.eq_ignore_ascii_case(other) {
        return true;
    }
    let same_start = common_length(typed.chars(), other.chars());
    let same_end = common_length(typed[same_start..].chars().rev(), other[same_start..].chars().rev());
    let own = &typed[same_start..typed.len() - same_end];
    let others = &other[same_start..other.len() - same_end];
    let is_index = |part: &str| {
        let is_suffix =
            same_end == 0 && (typed[..same_start].ends_with(['_', '-', ' ']) || part.contains(char::is_uppercase));
        is_suffix || part.contains(char::is_numeric)
    };
    let is_one_edit = match (own.chars().take(3).count(), others.chars().take(3).count()) {
        (0, 1) | (1, 0) => true,
        (1, 1) => same_start > 0,
        (2, 2) => own.chars().rev().eq(others.chars()),
        _ => false,
    };
    is_one_edit && !is_index(own) && !is_index(others) && other.chars().count() >= LEAST_LETTERS
}

/// In bytes.
fn common_length(first: impl Iterator<Item = char>, second: impl Iterator<Item = char>) -> usize {
    first.zip(second).take_while(|(a, b)| a == b).map(|(c, _)| c.len_utf8()).sum()
}
