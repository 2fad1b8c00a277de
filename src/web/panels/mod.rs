//! What surrounds the views: the header, the inputs, the settings and the readouts.

mod browser;
mod class_tree;
mod classes;
mod export;
mod faults;
mod gallery;
mod header;
mod help;
mod inputs;
mod notices;
mod ontology;
mod readouts;
mod settings;
mod share;
mod status;
mod used;
mod view_menu;
mod weights;

pub use export::ExportMenu;
pub use header::{Header, set_theme};
pub use inputs::Inputs;
pub use notices::Notices;
pub use readouts::Readouts;
pub use settings::Settings;
pub use status::StatusLine;
pub use view_menu::ViewMenu;
