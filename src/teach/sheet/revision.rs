//! Tells from their texts alone whether two sheets are one, so that the page need not wait for a worker to know.

use super::comments::students_text;
use super::hand_in::{HandIn, Relation};
use super::read::KEYS;
use super::tasks::{DEFAULT_TITLE, Fingerprints, title_of};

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

/// Whether one is a correction of the other. The less their titles say for that, the more their lines must, as for
/// [`HandIn::relation_to`].
pub fn is_revision(first: &str, second: &str) -> bool {
    let goals = Overlap::of(&goals_of(first), &goals_of(second));
    let axioms = Overlap::of(&axioms_of(first), &axioms_of(second));
    if title_of(first) != title_of(second) {
        2 * goals.shared > goals.most && axioms.shared == axioms.most
    } else if title_of(first) == Some(DEFAULT_TITLE) {
        2 * goals.shared > goals.most && 2 * axioms.shared >= axioms.most
    } else {
        goals.shared > 0
    }
}

struct Overlap {
    shared: usize,
    /// The length of the longer list.
    most: usize,
}

impl Overlap {
    fn of(first: &[String], second: &[String]) -> Self {
        Self { shared: first.iter().filter(|own| second.contains(own)).count(), most: first.len().max(second.len()) }
    }
}

/// Without their spaces and comments.
fn lines_of(sheet: &str) -> Vec<String> {
    students_text(sheet).lines().map(|line| line.replace([' ', '\t'], "")).collect()
}

fn key_of(line: &str) -> Option<&'static str> {
    let (written, _) = line.split_once(':')?;
    KEYS.into_iter().find(|key| key.eq_ignore_ascii_case(written))
}

fn goals_of(sheet: &str) -> Vec<String> {
    lines_of(sheet).into_iter().filter(|line| key_of(line) == Some("goal")).collect()
}

fn axioms_of(sheet: &str) -> Vec<String> {
    let mut axioms = Vec::new();
    for line in lines_of(sheet).iter().filter(|line| key_of(line).is_none()) {
        axioms.extend(line.split(';').filter(|axiom| !axiom.is_empty()).map(String::from));
    }
    axioms
}

#[cfg(test)]
mod tests {
    use super::*;

    const SHEET: &str = "sheet: Week 1\nA ⊑ B\nB ⊑ C\ntask: prove\ngoal: A ⊑ C\ntask: decide\ngoal: C ⊑ A";

    #[test]
    fn a_correction_is_a_revision_and_the_next_sheet_is_not() {
        assert!(is_revision(SHEET, &SHEET.replace("goal: C ⊑ A", "points: 2\ngoal: B ⊑ A")));
        assert!(is_revision(SHEET, &SHEET.replace("Week 1", "Subsumption")));
        assert!(!is_revision(SHEET, &SHEET.replace("Week 1", "Week 2").replace("B ⊑ C", "B ≡ C")));
        assert!(!is_revision(SHEET, &SHEET.replace("goal: ", "goal: D ⊓ ")));
        assert!(!is_revision(SHEET, ""));
    }

    #[test]
    fn the_default_title_says_nothing() {
        let sheet = SHEET.replace("Week 1", DEFAULT_TITLE);
        assert!(is_revision(&sheet, &sheet.replace("B ⊑ C", "B ≡ C # stronger")));
        assert!(!is_revision(&sheet, &sheet.replace('B', "D")));
        assert!(!is_revision(&sheet, &sheet.replace("goal: C ⊑ A", "goal: B ⊑ A")));
    }
}
