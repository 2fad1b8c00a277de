//! From text and files to a theory.

mod decode;
mod diagnostic;
pub mod foreign;
pub mod notation;
pub mod owl;
mod syntax;

pub use decode::decode;
pub(crate) use diagnostic::ErrorKind;
pub use diagnostic::{Diagnostic, Input, Place};
pub use syntax::Syntax;

/// The most bytes that a file may have, before or after unzipping.
pub const FILE_SIZE_LIMIT: usize = 256 << 20;
/// How deeply expressions may be nested. Code that walks a concept relies on this to recurse.
pub const NESTING_LIMIT: usize = 200;
