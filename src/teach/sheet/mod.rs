//! Exercise sheets, what students hand in for them, and their marks. `docs/homework.md` has the formats.

mod comments;
mod hand_in;
mod key;
mod latex;
mod marks;
mod matching;
mod outline;
mod points;
mod read;
mod revision;
mod submission;
mod tasks;

pub use comments::students_text;
pub use hand_in::HandIn;
#[cfg(test)]
pub use hand_in::Relation;
pub use latex::latex;
pub use marks::{Marks, Row, mark};
pub use outline::{Outline, outline};
pub use revision::is_revision;
pub use submission::{LARGEST_HAND_IN, Submission};
pub use tasks::{DEFAULT_TITLE, Sheet, fingerprint, is_prose, is_sheet, title_of};
