//! The calculi. Each has a folder with its rules, its deriver, and a checker that shares no rule code with that.
//! Code outside those folders knows them only through [`Calculus`] and [`list::CALCULI`].

mod description;
mod dl;
#[cfg(not(test))]
mod el;
// The naive reference names its rules.
#[cfg(test)]
pub mod el;
mod eli;
mod envelope;
pub mod file;
mod interface;
mod lettering;
mod list;
pub mod model;
mod sequents;
mod textbook;
mod typed_proof;

pub use description::{Description, Rule, Schema};
pub use interface::{
    Calculus, Checker, Classifier, Context, Lack, Listed, Normalisation, Omission, Position, Proof, Reading, Scope,
    Step, StepCursor, Steps, Structure,
};
pub use lettering::Lettering;
#[cfg(test)]
pub use list::CALCULI;
pub use list::{Load, described, load_all, load_first, rule_names, schema};
pub use typed_proof::TypedProof;
