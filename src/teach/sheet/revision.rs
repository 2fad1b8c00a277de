//! Tells from their texts alone whether two sheets are one, so that the page need not wait for a worker to know.

use super::hand_in::{HandIn, Relation};
use super::tasks::{Fingerprints, title_of};

/// How well a hand-in fits the text of a sheet.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Likeness {
    None,
    Title,
    Whole,
}

impl HandIn {
    pub fn likeness(&self, sheet: &str) -> Likeness {
        if Fingerprints::of(sheet).contains(&self.fingerprint) {
            Likeness::Whole
        } else if title_of(sheet) == Some(&self.sheet) {
            Likeness::Title
        } else {
            Likeness::None
        }
    }

    /// Whether it was made for some version of the sheet whose tasks have these keys.
    pub fn is_about(&self, sheet: &str, keys: &[&str]) -> bool {
        self.relation_to(sheet, keys) != Relation::OtherSheet
    }
}

/// Whether one is a correction of the other: they have one title, and at least half of their goals and lines.
pub fn is_revision(first: &str, second: &str) -> bool {
    let share_half = |start: &str| {
        let first = lines_that_begin(first, start);
        let second = lines_that_begin(second, start);
        let shared = first.iter().filter(|line| second.contains(line)).count();
        2 * shared >= first.len().max(second.len())
    };
    title_of(first) == title_of(second) && share_half("goal:") && share_half("")
}

fn lines_that_begin<'a>(sheet: &'a str, start: &str) -> Vec<&'a str> {
    sheet.lines().map(str::trim).filter(|line| !line.is_empty() && line.starts_with(start)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    const SHEET: &str = "sheet: Week 1\nA ⊑ B\nB ⊑ C\ntask: prove\ngoal: A ⊑ C\ntask: decide\ngoal: C ⊑ A";

    #[test]
    fn a_correction_is_a_revision_and_the_next_sheet_is_not() {
        assert!(is_revision(SHEET, &SHEET.replace("goal: C ⊑ A", "points: 2\ngoal: B ⊑ A")));
        assert!(!is_revision(SHEET, &SHEET.replace("Week 1", "Week 2")));
        assert!(!is_revision(SHEET, &SHEET.replace("goal: ", "goal: D ⊓ ")));
        assert!(!is_revision(SHEET, ""));
    }
}
