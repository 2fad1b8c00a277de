//! Typed names that look like a slip of the keyboard for another name.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Document;
use crate::logic::{Form, NameId, Names, Sentence, Terms};
use crate::read::{Diagnostic, ErrorKind, Input};

/// Names as short as `A` and `B` are always one slip apart.
const LEAST_LETTERS: usize = 3;
/// Shorter words often differ in their first letter alone: `Cat` and `Rat`, `Mouse` and `House`.
const LEAST_FOR_FIRST_LETTER: usize = 7;
/// An even number, since many come in pairs.
const MOST_WARNINGS: usize = 6;
/// This runs at each keystroke, so in a large theory only the first lone names are looked at.
const MOST_COMPARISONS: usize = 1_000_000;

/// A name that the axioms have once, and another that is one slip away. If that is lone too, each has its own.
pub struct Slip {
    name: NameId,
    bytes: Range<usize>,
    meant: NameId,
}

struct Uses<'a> {
    count: usize,
    first_axiom: &'a Sentence,
}

/// In the order of the text.
pub fn find_slips(terms: &Terms, document: &Document) -> Vec<Slip> {
    let names = &terms.names;
    let is_word = |name: NameId| {
        let letters = names.text(name).chars().filter(|c| c.is_alphabetic());
        names.form(name) == Form::Plain && letters.count() >= LEAST_LETTERS
    };
    let mut suspects: Vec<_> = document.new_names.iter().filter(|(name, _)| is_word(*name)).collect();
    if suspects.is_empty() {
        return Vec::new();
    }
    let mut uses: FxHashMap<NameId, Uses> = FxHashMap::default();
    for axiom in &document.axioms {
        for name in terms.names_in(&axiom.sentence) {
            uses.entry(name).or_insert(Uses { count: 0, first_axiom: &axiom.sentence }).count += 1;
        }
    }
    suspects.retain(|(name, _)| uses.get(name).is_some_and(|uses| uses.count == 1));
    suspects.sort_unstable_by_key(|(_, bytes)| bytes.start);
    suspects.truncate((MOST_COMPARISONS / names.all().count()).max(MOST_WARNINGS));

    let mut slips = Vec::new();
    for (name, bytes) in suspects {
        // Whoever writes two names in one axiom knows that they are two.
        let beside = terms.names_in(uses[name].first_axiom);
        let is_in_theory = |other: NameId| names.form(other) != Form::Plain || uses.contains_key(&other);
        if let Some(meant) = neighbours(names, *name).find(|&other| is_in_theory(other) && !beside.contains(&other)) {
            slips.push(Slip { name: *name, bytes: bytes.clone(), meant });
        }
    }
    slips
}

/// A name that the goal has is no longer alone. Of two lone names either may be the slip, so both are marked.
pub fn slip_warnings(terms: &Terms, slips: &[Slip], goal: &Sentence, text: &str) -> Vec<Diagnostic> {
    let names = &terms.names;
    let in_goal = terms.names_in(goal);
    let lone: Vec<&Slip> = slips.iter().filter(|slip| !in_goal.contains(&slip.name)).collect();
    let mut warnings = Vec::new();
    for slip in &lone {
        let message = format!("“{}” occurs only once", names.text(slip.name));
        let warning = match lone.iter().find(|other| other.name == slip.meant) {
            Some(other) => {
                let line = text[..other.bytes.start].matches('\n').count() + 1;
                let message = format!("{message}, and so does “{}” on line {line}", names.text(other.name));
                Diagnostic::new(message).hint("if they are one name, spell them alike")
            }
            None => Diagnostic::new(message).hint(format!("did you mean {}?", names.spell(slip.meant))),
        };
        warnings.push(warning.of_kind(ErrorKind::Guess).at(&Input::Axioms, text, slip.bytes.clone()));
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
        // A small letter before a capital is a prefix, as in `mRNA`.
        (0, 1) | (1, 0) => same_start > 0 || !typed[own.len()..].starts_with(char::is_uppercase),
        (1, 1) => same_start > 0 || typed.chars().count() >= LEAST_FOR_FIRST_LETTER,
        (2, 2) => own.chars().rev().eq(others.chars()),
        _ => false,
    };
    is_one_edit && !is_index(own) && !is_index(others) && other.chars().count() >= LEAST_LETTERS
}

/// In bytes.
fn common_length(first: impl Iterator<Item = char>, second: impl Iterator<Item = char>) -> usize {
    first.zip(second).take_while(|(a, b)| a == b).map(|(c, _)| c.len_utf8()).sum()
}
