//! More about a goal or a theory than one proof tells.

pub mod classify;
mod compare;
mod countermodel;
mod detour;
mod diagnose;
pub mod difference;
mod excerpt;
mod justify;
mod losses;
pub mod realise;
mod recheck;
pub mod report;
mod roots;
mod structure;
mod subsets;
mod survey;

pub use compare::{Alternatives, alternatives};
pub use countermodel::{countermodel, countermodel_of};
pub use detour::{Detour, Swap, query_to_compare, retrace};
pub use diagnose::{Diagnosis, Proofs, diagnose};
pub use excerpt::axioms_used;
pub use justify::{Order, Sets, minimal_sets, prove_from};
pub use losses::{Losses, losses};
pub use recheck::fault_in;
pub use structure::{Around, Embedding, WholeStructure, structure, structure_around};
pub use subsets::SetKind;
pub use survey::survey;
