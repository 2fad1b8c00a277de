//! From text and files to a theory.

mod decode;
mod diagnostic;
pub mod foreign;
pub mod formula;
pub mod hidden;
pub mod notation;
pub mod owl;
mod source;
mod syntax;
mod text;

pub(crate) use diagnostic::ErrorKind;
pub use diagnostic::{Diagnostic, Input, Place};
pub use source::{FILE_SIZE_LIMIT, Source, too_large};
pub use syntax::Syntax;
pub use text::Text;

/// How deeply expressions may be nested. Code that walks a concept relies on this to recurse.
pub const NESTING_LIMIT: usize = 200;
