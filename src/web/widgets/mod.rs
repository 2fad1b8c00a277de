//! Parts that several views and panels are made of.

mod canvas;
mod controls;
mod drawing;
mod field;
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

pub use controls::{Menu, Tabs, awaited, checkbox, copyable, problem, radios, select, sentence_case, stop_or_retry};
pub use field::{Fault, Field, messages};
pub use formula::{legend, sentence};
pub use highlight::{Highlight, Look};
pub use keys::use_keys;
pub use palette::Palette;
pub use panes::{GraphPane, ModelPane, ProofPane, SharedSketch};
pub use player::{Player, Playhead, Seek};
pub use splitter::Splitter;
