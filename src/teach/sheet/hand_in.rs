//! A student's work on one sheet. The browser keeps it, and it is handed in as a file or a link.

use serde::{Deserialize, Serialize};

use super::key::Key;
use super::matching::{Work, positions};
use super::tasks::{DEFAULT_TITLE, Fingerprints, fingerprint, title_of};
use crate::link::LinkFormat;
use crate::read::Diagnostic;
use crate::teach::practice::Attempt;

pub const FORMAT: &str = "elucidate-hand-in";
pub const LINK: LinkFormat = LinkFormat { letter: 'h', version: 1 };

/// It has no points and no verdicts, and nothing of the sheet but its name.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct HandIn {
    format: String,
    version: u32,
    pub student: String,
    /// The title of the sheet.
    pub sheet: String,
    pub fingerprint: String,
    /// The key of the task that each attempt is for.
    pub tasks: Vec<String>,
    pub attempts: Vec<Attempt>,
}

/// What the sheet that some work was done on is to another.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Relation {
    Same,
    /// An earlier or a later one.
    OtherVersion,
    OtherSheet,
}

/// What every version begins with.
#[derive(Deserialize)]
struct Header {
    format: String,
    version: u32,
}

impl HandIn {
    pub fn new(sheet: &str, student: String) -> Self {
        Self {
            format: FORMAT.into(),
            version: LINK.version,
            student,
            sheet: title_of(sheet).unwrap_or_default().into(),
            fingerprint: fingerprint(sheet),
            ..Self::default()
        }
    }

    /// For each of a sheet's keys, the position of the attempt at that task. There is none where it is not known which
    /// of several tasks an attempt was for.
    pub fn positions(&self, keys: &[&str]) -> Vec<Option<usize>> {
        let tasks: Vec<Key> = keys.iter().map(|key| Key::read(key)).collect();
        let work = |(key, attempt)| Work { key: Key::read(key), attempt };
        let works: Vec<Work> = self.tasks.iter().map(String::as_str).zip(&self.attempts).map(work).collect();
        positions(&tasks, &works)
    }

    /// `sheet` is the text of a sheet, and `keys` are those of its tasks.
    pub fn relation_to(&self, sheet: &str, keys: &[&str]) -> Relation {
        self.relation(title_of(sheet).unwrap_or_default(), &Fingerprints::of(sheet), keys)
    }

    pub(super) fn relation(&self, title: &str, fingerprints: &Fingerprints, keys: &[&str]) -> Relation {
        if fingerprints.contains(&self.fingerprint) {
            return Relation::Same;
        }
        let has_title = self.sheet == title;
        let mut shared = 0;
        for own in self.tasks.iter().map(|key| Key::read(key)) {
            // Under another title, a goal such as A ⊑ B is too little to know a task by.
            let is_it = |task: Key| task.kind_and_goal == own.kind_and_goal && (has_title || task.has_axioms_of(&own));
            shared += usize::from(keys.iter().any(|key| is_it(Key::read(key))));
        }
        let is_version = if !has_title {
            2 * shared > self.tasks.len().max(keys.len())
        } else if title == DEFAULT_TITLE {
            2 * shared > self.tasks.len()
        } else {
            shared > 0
        };
        // Without keys, the title is all that there is to go by.
        if is_version || has_title && self.tasks.is_empty() { Relation::OtherVersion } else { Relation::OtherSheet }
    }

    /// `position` is that of the attempt that it replaces, if any.
    pub fn set_attempt(&mut self, position: Option<usize>, key: &str, attempt: Attempt) {
        self.attempts.resize(self.tasks.len(), Attempt::default());
        match position {
            Some(position) => {
                self.tasks[position] = key.into();
                self.attempts[position] = attempt;
            }
            None => {
                self.tasks.push(key.into());
                self.attempts.push(attempt);
            }
        }
    }

    /// Takes over each attempt that has been taken further in the work on another version of the sheet.
    pub fn catch_up_with(&mut self, other: &Self, keys: &[&str]) {
        for (task, position) in other.positions(keys).into_iter().enumerate() {
            let Some(further) = position.map(|position| &other.attempts[position]) else { continue };
            let own = self.positions(keys)[task];
            if own.is_none_or(|own| further.continues(&self.attempts[own])) {
                self.set_attempt(own, keys[task], further.clone());
            }
        }
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a hand-in is valid JSON")
    }

    /// Without its `#`. `None` if it is too large for a link.
    pub fn to_fragment(&self) -> Option<String> {
        LINK.pack(&self.to_json())
    }

    pub fn from_json(json: &str) -> Result<Self, Diagnostic> {
        let damaged = |error: serde_json::Error| Diagnostic::new(format!("it is damaged: {error}"));
        let header = match serde_json::from_str::<Header>(json) {
            Ok(header) if header.format == FORMAT => header,
            Err(error) if json.contains(FORMAT) => return Err(damaged(error)),
            _ => return Err(Diagnostic::new("it is no hand-in")),
        };
        if header.version > LINK.version {
            return Err(Diagnostic::new("it was made by a newer version of Elucidate"));
        }
        serde_json::from_str(json).map_err(damaged)
    }
}
