//! Interned concepts, roles, sentences and theories.

mod appendix;
mod concept;
mod data;
pub mod evee;
pub mod floats;
mod fresh;
mod functional;
mod locality;
mod manchester;
mod names;
mod numbers;
mod operands;
mod print;
mod sentence;
pub mod spelling;
mod symbols;
mod terms;
mod theory;
mod value;
pub mod vocabulary;

pub use appendix::Appendix;
pub use concept::{Bound, Concept, ConceptId, Role};
pub use data::{Data, Datatype, FACET_SIGNS, Facet};
pub use fresh::FreshNames;
pub use locality::Locality;
pub use names::{Form, Kind, NameId, NameStyle, Names};
pub use operands::Operands;
pub use sentence::{Characteristic, Sentence};
pub use symbols::Symbol;
pub use terms::{Dialect, Mark, Terms};
pub use theory::{FileLine, Origin, Theory};
pub use value::{Space, Value, quoted};

pub type IndexSet<T> = indexmap::IndexSet<T, rustc_hash::FxBuildHasher>;
pub type IndexMap<K, V> = indexmap::IndexMap<K, V, rustc_hash::FxBuildHasher>;
