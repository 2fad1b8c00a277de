//! From answers to text in every format.

pub mod csv;
pub mod dot;
pub mod evee;
pub mod svg;
pub mod text;

