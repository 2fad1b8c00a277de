//! Other letters for the schemas, where a theory has their own as names. Beside a theory about `C` and `D`, the schema
//! `C ⊑ D` would seem to be about those.

use serde::{Deserialize, Serialize};

const CAPITALS: &str = "PQRSTVWFGHJNZΓΔΘΛΞΠΣ";
const SMALL: &str = "uvtqxyzghfαβγδλμ";

/// The letters of the schemas, with those to take in their place. Letters that belong together change together.
const FAMILIES: [(&str, &str); 8] = [
    ("CDE", CAPITALS),
    ("A", CAPITALS),
    ("K", CAPITALS),
    ("LM", CAPITALS),
    ("rs", SMALL),
    ("ab", SMALL),
    ("p", SMALL),
    ("w", SMALL),
];

/// The letters that take “an”.
const AFTER_AN: &str = "FHNRSfhxα";

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
struct Change {
    from: char,
    to: char,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Lettering(Vec<Change>);

impl Lettering {
    /// For schemas that are shown beside these sentences.
    pub fn avoiding<'a>(sentences: impl IntoIterator<Item = &'a str>) -> Self {
        let mut taken = String::new();
        for sentence in sentences {
            for (at, letter) in sentence.char_indices() {
                if stands_alone(sentence, at, letter) && !taken.contains(letter) {
                    taken.push(letter);
                }
            }
        }
        let mut changes = Vec::new();
        for (family, spares) in FAMILIES {
            if !family.chars().any(|letter| taken.contains(letter)) {
                continue;
            }
            for from in family.chars() {
                if let Some(to) = spares.chars().find(|&spare| !taken.contains(spare)) {
                    taken.push(to);
                    changes.push(Change { from, to });
                }
            }
        }
        Self(changes)
    }

    /// For any text of a schema: a premise, its conclusion, its wording or its side condition.
    pub fn apply(&self, text: &str) -> String {
        let mut changed = String::new();
        for (at, letter) in text.char_indices() {
            match self.0.iter().find(|change| change.from == letter) {
                Some(change) if stands_alone(text, at, letter) && !is_article(&text[at..]) => {
                    mend_article(&mut changed, change.to);
                    changed.push(change.to);
                }
                _ => changed.push(letter),
            }
        }
        changed
    }
}

/// Whether the character at this byte is no part of a word. It may have an index or a prime.
fn stands_alone(text: &str, at: usize, letter: char) -> bool {
    let is_letter = |c: char| c.is_ascii_alphabetic();
    !text[..at].ends_with(is_letter) && !text[at + letter.len_utf8()..].starts_with(is_letter)
}

/// In “a is a C”, the first is an individual and the second an article.
fn is_article(text: &str) -> bool {
    let Some(next) = text.strip_prefix("a ").or(text.strip_prefix("A ")) else { return false };
    let is_verb = ["is ", "exists", "cannot "].iter().any(|verb| next.starts_with(verb));
    next.starts_with(|c: char| c.is_ascii_alphabetic()) && !is_verb
}

/// Makes an article at the end of `text` fit the letter that is to follow.
fn mend_article(text: &mut String, letter: char) {
    let Some(before) = text.strip_suffix(' ') else { return };
    let word = before.rsplit(' ').next().unwrap_or_default();
    if ["a", "an", "A", "An"].contains(&word) {
        text.truncate(before.len() - word.len() + 1);
        *text += if AFTER_AN.contains(letter) { "n " } else { " " };
    }
}
