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
mod submission;
mod tasks;

pub use comments::students_text;
pub use hand_in::{HandIn, Relation};
pub use latex::latex;
pub use marks::{Marks, Row, mark};
pub use outline::{Outline, outline};
pub use submission::{LARGEST_HAND_IN, Submission};
pub use tasks::{DEFAULT_TITLE, Sheet, is_prose, is_sheet, title_of};
