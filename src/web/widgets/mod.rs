//! Parts that several views and panels are made of.

mod canvas;
mod controls;
mod drawing;
mod field;
mod file_button;
mod formula;
mod highlight;
mod keys;
mod palette;
mod panes;
mod player;
mod splitter;
mod syntax;
mod typing;
mod viewport;

pub use controls::{
    Menu, Tabs, awaited, checkbox, copyable, local_link_warning, problem, radios, select, sentence_case, stop_or_retry,
};
pub use field::{Fault, Field, messages};
pub use file_button::FileButton;
pub use formula::{legend, sentence};
pub use highlight::{Highlight, Look};
pub use keys::{use_keys, use_paging};
pub use palette::Palette;
pub use panes::{GraphPane, ModelPane, ProofPane, SharedSketch};
pub use player::{Player, Seek};
pub use splitter::Splitter;
