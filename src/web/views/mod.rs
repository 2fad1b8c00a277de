//! The tabs, and the presentation.

mod bounded;
mod compare;
mod complexity;
mod constructions;
mod growth;
mod inspector;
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
mod why;

pub use compare::{CalculiSwitch, CompareView};
pub use complexity::ComplexityView;
pub use inspector::Inspector;
pub use normal_form::NormalFormView;
pub use practice::{ExerciseView, PracticeView};
pub use present::Presentation;
pub use proof::ProofView;
pub use read::ReadView;
pub use search::SearchView;
pub use structure::StructureView;
pub use table::TableView;
pub use why::WhyView;

/// What a view shows while the goal has no proof.
pub fn needs_proof() -> yew::Html {
    yew::html! { <p class="verdict note late">{"This view needs a goal that has a proof."}</p> }
}
