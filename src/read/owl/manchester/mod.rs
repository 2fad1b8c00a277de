//! Manchester syntax.
//!
//! It writes `p some D` alike for both sorts of property, so all is first read as if about object properties.
//! [`add_axioms`] puts that right, once every declaration is known.

mod ambiguous;
mod expressions;
mod frames;
mod sorts;

pub use frames::read;
pub use sorts::{Pending, add_axioms};
