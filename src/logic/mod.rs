//! Interned concepts, roles, sentences and theories.

mod appendix;
mod concept;
pub mod evee;
mod functional;
mod locality;
mod manchester;
mod names;
mod operands;
mod print;
mod sentence;
pub mod spelling;
mod symbols;
mod terms;
mod theory;

pub use appendix::Appendix;
pub use concept::{Bound, Concept, ConceptId, Role};
pub use locality::Locality;
pub use names::{Form, Kind, NameId, NameStyle, Names};
pub use operands::Operands;
pub use sentence::Sentence;
pub use symbols::Symbol;
pub use terms::{Dialect, Mark, Terms};
pub use theory::{Origin, Theory};

pub type IndexSet<T> = indexmap::IndexSet<T, rustc_hash::FxBuildHasher>;
pub type IndexMap<K, V> = indexmap::IndexMap<K, V, rustc_hash::FxBuildHasher>;
