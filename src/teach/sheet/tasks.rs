//! A sheet and its tasks.

use std::ops::Range;

use super::comments::students_text;
use super::points::Points;
use crate::engine::Engine;
use crate::read::Diagnostic;
use crate::teach::practice::{Attempt, Examiner, Exercise, Task, TaskKind};

/// The title of a new sheet. Many sheets keep it, so it does not tell one from another.
pub const DEFAULT_TITLE: &str = "Exercise sheet 1";

#[derive(Clone, Debug, Default)]
pub struct Sheet {
    pub title: String,
    pub text: String,
    pub fingerprints: Fingerprints,
    pub tasks: Vec<SheetTask>,
    pub warnings: Vec<Diagnostic>,
}

#[derive(Clone, Debug, Default)]
pub struct SheetTask {
    pub task: Task,
    pub points: Points,
    pub text: String,
    /// Its axioms and its `goal:` line, each on the line that it has in the sheet, so that errors have their place.
    pub(super) theory: String,
    /// The bytes of the sheet that say `task: …`.
    pub heading: Range<usize>,
    /// As it is printed, so that its spelling does not count.
    pub(super) goal: Option<String>,
    /// By this, work on it is found again in another version of the sheet. `key.rs` has its parts.
    pub key: String,
}

impl SheetTask {
    pub fn engine(&self) -> Result<Engine, Diagnostic> {
        Engine::from_text(&self.theory)
    }
}

/// `None` unless the text begins as a sheet does.
pub fn title_of(text: &str) -> Option<&str> {
    let first = text.lines().map(str::trim).find(|line| !is_blank(line))?;
    let (key, title) = first.split_once(':')?;
    key.eq_ignore_ascii_case("sheet").then_some(title.trim())
}

/// A theory can begin like a sheet too, with an assertion about an individual called `sheet`.
pub fn is_sheet(file_name: &str, text: &str) -> bool {
    let begins_task = |line: &str| {
        let line = line.replace(' ', "").to_ascii_lowercase();
        line.strip_prefix("task:").is_some_and(|rest| TaskKind::ALL.iter().any(|kind| rest.starts_with(kind.name())))
    };
    title_of(text).is_some() && (file_name.ends_with(".sheet") || text.lines().any(begins_task))
}

/// Whether a line holds words, and no notation.
pub fn is_prose(line: &str) -> bool {
    let line = line.trim_start_matches([' ', '\t']);
    line.starts_with("sheet:") || line.starts_with("text:")
}

fn is_blank(line: &str) -> bool {
    line.is_empty() || line.starts_with('#') || line.starts_with("//")
}

/// Tells one version of a sheet from another, whatever their line ends. Hand-ins have it, so it is FNV-1a and not a hash
/// that a library may change.
pub fn fingerprint(text: &str) -> String {
    let mut hash: u64 = 0xcbf2_9ce4_8422_2325;
    for byte in text.split_whitespace().flat_map(str::bytes) {
        hash = (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    }
    format!("{hash:016x}")
}

/// Those of a sheet's text as it is, and as students get it.
#[derive(Clone, Debug, Default)]
pub struct Fingerprints([String; 2]);

impl Fingerprints {
    pub fn of(text: &str) -> Self {
        Self([fingerprint(text), fingerprint(&students_text(text))])
    }

    pub fn contains(&self, fingerprint: &str) -> bool {
        self.0.iter().any(|own| own == fingerprint)
    }
}

impl Sheet {
    /// `task` is a position.
    pub fn exercise(&self, task: usize, attempt: &Attempt) -> Result<Exercise, Diagnostic> {
        let own = self.tasks.get(task).ok_or_else(|| Diagnostic::new("the sheet has no such task"))?;
        Examiner::new(&mut own.engine()?, &own.task)?.exercise(attempt)
    }

    pub fn points(&self) -> Points {
        self.tasks.iter().map(|task| task.points).sum()
    }
}
