//! The sentence syntax of Evee's JSON files, such as `<A> <= (<B> n E<r>.<C>)`.

mod read;
mod tokens;
mod write;

pub use tokens::names;
pub(super) use tokens::symbol_count;

/// What a typed name cannot have between angle brackets, with the code that stands for it there.
const ESCAPES: [(&str, &str); 4] = [("%", "%25"), ("<", "%3C"), (">", "%3E"), ("=", "%3D")];
