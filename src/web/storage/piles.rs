//! The hand-ins that a tutor has collected, in one pile for each sheet.

use serde::{Deserialize, Serialize};

use super::slots;
use crate::teach::sheet::{Submission, fingerprint, is_revision};
use crate::web::dom::json_string;

const INDEX: &str = "elucidate.hand-ins";
/// Piles are large, and a tutor still has their files, so those of older sheets make way.
const MOST_PILES: usize = 8;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Pile {
    /// The text of the sheet that it was begun for. It is empty for hand-ins that wait for their sheet.
    sheet: String,
    pub submissions: Vec<Submission>,
    /// Further hand-ins, as the tutor has pasted their links.
    pub pasted: String,
}

impl Pile {
    /// The pile of this sheet, or else of another version of it, or else a new one.
    pub fn of(sheet: &str) -> Self {
        let new = Self { sheet: sheet.into(), ..Self::default() };
        let mut keys = slots::listed(INDEX);
        keys.insert(0, new.key());
        let mut piles = keys.iter().filter_map(|key| serde_json::from_str::<Self>(&slots::get(key)?).ok());
        piles.find(|pile| pile.key() == new.key() || is_revision(sheet, &pile.sheet)).unwrap_or(new)
    }

    /// The hand-ins that came without a sheet.
    pub fn waiting() -> Self {
        Self::of("")
    }

    fn key(&self) -> String {
        format!("{INDEX}.{}", fingerprint(&self.sheet))
    }

    /// Those from files, and then those that were pasted.
    pub fn all(&self) -> Vec<Submission> {
        let mut all = self.submissions.clone();
        if !self.pasted.trim().is_empty() {
            all.extend(Submission::pasted("pasted", &self.pasted));
        }
        all
    }

    /// The same file, dropped twice, counts once.
    pub fn add(&mut self, mut submission: Submission) {
        // Of a file that is no hand-in, only the reason is worth its room.
        if let Err(error) = submission.read() {
            submission.content = Err(error.message);
        }
        if !self.submissions.contains(&submission) {
            self.submissions.push(submission);
        }
    }

    /// `position` is one among [`Self::all`].
    pub fn remove(&mut self, position: usize) {
        self.submissions = self.all();
        self.pasted.clear();
        if position < self.submissions.len() {
            self.submissions.remove(position);
        }
    }

    pub fn clear(&mut self) {
        self.submissions.clear();
        self.pasted.clear();
    }

    pub fn keep(&self) {
        let mut keys = slots::listed(INDEX);
        keys.retain(|key| *key != self.key());
        if self.submissions.is_empty() && self.pasted.is_empty() {
            slots::remove(&self.key());
        } else {
            keys.insert(0, self.key());
            slots::set(&self.key(), &json_string(self));
        }
        for key in keys.drain(keys.len().min(MOST_PILES)..) {
            slots::remove(&key);
        }
        slots::set(INDEX, &keys.join("\n"));
    }
}
