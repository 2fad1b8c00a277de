//! What surrounds the views: the header, the inputs, the settings and the readouts.

mod browser;
mod export;
mod header;
mod inputs;
mod notices;
mod ontology;
mod readouts;
mod settings;
mod share;
mod status;
mod weights;

pub use header::{Header, set_theme};
pub use inputs::Inputs;
pub use notices::Notices;
pub use readouts::Readouts;
pub use settings::Settings;
pub use status::StatusLine;
