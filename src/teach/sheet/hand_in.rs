//! A student's work on one sheet. The browser keeps it, and it is handed in as a file or a link.

use serde::{Deserialize, Serialize};

use super::tasks::{fingerprint, title_of};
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

    /// For each of a sheet's keys, the position of the attempt at that task: at just that one if there is such an attempt,
    /// and otherwise at one with its kind and goal.
    pub fn positions(&self, keys: &[&str]) -> Vec<Option<usize>> {
        let own_keys = &self.tasks[..self.tasks.len().min(self.attempts.len())];
        let mut positions: Vec<Option<usize>> =
            keys.iter().map(|key| own_keys.iter().position(|own| own == key)).collect();
        for (task, key) in keys.iter().enumerate() {
            let is_free_and_alike = |&position: &usize| {
                kind_and_goal(&own_keys[position]) == kind_and_goal(key) && !positions.contains(&Some(position))
            };
            positions[task] = positions[task].or_else(|| (0..own_keys.len()).find(is_free_and_alike));
        }
        positions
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

fn kind_and_goal(key: &str) -> &str {
    key.rsplit_once(" #").map_or(key, |(first, _)| first)
}
