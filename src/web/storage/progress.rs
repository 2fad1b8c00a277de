//! The work on each sheet.
//!
//! Each version of a sheet has a slot of its own, so the work on one sheet never overwrites that on another. A
//! corrected sheet starts from a copy of the work on the version before it, and an older one catches up with it.

use super::slots;
use crate::teach::practice::Scratch;
use crate::teach::sheet::HandIn;
use crate::web::dom::json_string;

/// Before a sheet's title. Version 1 kept the work on all sheets of one title in that slot, which is now only read.
const BY_TITLE: &str = "elucidate.sheet.";

/// A tutor's solutions are kept apart, so that they do not show behind the students' link.
#[derive(Clone, Copy, PartialEq)]
pub enum Solver {
    Student,
    Tutor,
}

impl Solver {
    fn index(self) -> &'static str {
        match self {
            Self::Student => "elucidate.solved",
            Self::Tutor => "elucidate.tried",
        }
    }

    fn key(self, work: &HandIn) -> String {
        format!("{}.{}", self.index(), work.fingerprint)
    }

    /// The work that is stored for just the version of a sheet that `work` is on.
    pub fn work_like(self, work: &HandIn) -> Option<HandIn> {
        read(&self.key(work))
    }

    /// The work on a sheet whose tasks have these keys.
    pub fn work_on(self, sheet: &str, keys: &[&str]) -> HandIn {
        let mut work = HandIn::new(sheet, String::new());
        let own_key = self.key(&work);
        let mut slots = slots::listed(self.index());
        slots.push(format!("{BY_TITLE}{}", work.sheet));
        let later = slots.iter().take_while(|key| **key != own_key).filter_map(|key| read(key));
        let mut versions = later.filter(|other| other.is_about(sheet, keys));
        if let Some(own) = read(&own_key) {
            work = own;
            for version in versions {
                work.catch_up_with(&version, keys);
            }
        } else if let Some(version) = versions.next() {
            work.student = version.student;
            work.tasks = version.tasks;
            work.attempts = version.attempts;
        }
        work
    }

    pub fn keep(self, work: &HandIn) {
        let scratches: Vec<Scratch> = work.attempts.iter().map(|attempt| attempt.scratch.clone()).collect();
        let key = self.key(work);
        slots::set(&key, &[work.to_json(), json_string(&scratches)].join("\n"));
        let mut keys = slots::listed(self.index());
        keys.retain(|other| *other != key);
        keys.insert(0, key);
        slots::set(self.index(), &keys.join("\n"));
    }
}

/// A slot has a hand-in on its first line, and the scratch of each attempt on its second.
fn read(key: &str) -> Option<HandIn> {
    let stored = slots::get(key)?;
    let (work, scratches) = stored.split_once('\n').unwrap_or((&stored, "[]"));
    let mut work = HandIn::from_json(work).ok()?;
    let scratches: Vec<Scratch> = serde_json::from_str(scratches).unwrap_or_default();
    for (attempt, scratch) in work.attempts.iter_mut().zip(scratches) {
        attempt.scratch = scratch;
    }
    Some(work)
}
