//! The key of a task, which work is stored with so that it finds the task again in another version of the sheet.
//!
//! It is the kind and the goal, then ` #` and the other parts of a [`Key`] with spaces between them. Keys of the first
//! release end after the fingerprint, so the parts after it may be empty.

use super::comments::students_text;
use super::tasks::{SheetTask, fingerprint};
use crate::answer::MeasureName;
use crate::engine::Query;
use crate::logic::IndexSet;

pub struct Key<'a> {
    pub kind_and_goal: &'a str,
    /// Of the axioms with their comments, and the settings. A `+` follows for each earlier task that is the same.
    pub fingerprint: &'a str,
    /// A fingerprint of the axioms without their comments.
    pub axioms: &'a str,
    /// `2/3` for the second of three tasks with this kind and goal.
    pub place: &'a str,
    /// The calculus, the measure and any bound.
    pub settings: &'a str,
}

impl<'a> Key<'a> {
    pub fn read(key: &'a str) -> Self {
        let (kind_and_goal, rest) = key.rsplit_once(" #").unwrap_or((key, ""));
        let mut parts = rest.splitn(4, ' ');
        let mut part = || parts.next().unwrap_or_default();
        Self { kind_and_goal, fingerprint: part(), axioms: part(), place: part(), settings: part() }
    }

    pub fn calculus(&self) -> &str {
        self.settings.split(' ').next().unwrap_or_default()
    }

    pub fn is_only_one_with_its_goal(&self) -> bool {
        self.place == "1/1"
    }

    pub fn has_axioms_of(&self, other: &Self) -> bool {
        self.fingerprint == other.fingerprint || self.axioms == other.axioms
    }
}

pub fn give_keys(tasks: &mut [SheetTask]) {
    let kind_and_goal =
        |own: &SheetTask| format!("{} {}", own.task.kind.name(), own.goal.as_deref().unwrap_or_default());
    let goals: Vec<String> = tasks.iter().map(kind_and_goal).collect();
    let mut taken = IndexSet::default();
    for (position, own) in tasks.iter_mut().enumerate() {
        let Query { deriver, measure, formula, bound, .. } = &own.task.query;
        let measure = if *measure == MeasureName::Formula { formula } else { measure.name() };
        let settings = [deriver.name(), measure, bound].join(" ");
        let goal = &goals[position];
        let mut start = format!("{goal} #{}", fingerprint(&format!("{}{settings}", own.theory)));
        while !taken.insert(start.clone()) {
            start.push('+');
        }
        let axioms = fingerprint(&students_text(&own.theory));
        let count_in = |goals: &[String]| goals.iter().filter(|other| *other == goal).count();
        let place = format!("{}/{}", count_in(&goals[..=position]), count_in(&goals));
        own.key = format!("{start} {axioms} {place} {}", settings.trim_end());
    }
}
