//! The tabs.

mod compare;
mod inspector;
mod plot;
mod proof;
mod structure;

pub use compare::CompareView;
pub use proof::ProofView;
pub use structure::StructureView;
