//! Exercise sheets, what students hand in for them, and their marks. `docs/homework.md` has the formats.

mod hand_in;
mod latex;
mod marks;
mod outline;
mod points;
mod read;
mod submission;
mod tasks;

pub use hand_in::HandIn;
pub use latex::latex;
pub use marks::{Marks, Row, mark};
pub use outline::{Outline, outline};
pub use submission::{LARGEST_HAND_IN, Submission};
pub use tasks::{Sheet, is_prose, is_sheet, title_of};
