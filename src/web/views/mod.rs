//! The tabs, and the presentation.

mod bounded;
mod compare;
mod complexity;
mod constructions;
mod current;
mod growth;
mod inspector;
mod justifications;
mod losses;
mod navigation;
mod normal_form;
mod plot;
mod practice;
mod present;
mod proof;
mod read;
mod refutation;
mod search;
mod structure;
mod table;

pub use current::{CurrentView, CurrentViewProps, needs_proof};
pub use inspector::Inspector;
pub use navigation::Navigation;
pub use practice::ExerciseView;
pub use present::Presentation;
pub use proof::ProofView;
