//! Optimal proofs for description logic entailments, after Alrabbaa, Baader, Borgwardt, Koopmann and Kovtunova,
//! *Finding Good Proofs for Description Logic Entailments Using Recursive Quality Measures* (CADE 2021).
//!
//! [`Engine`] reads a theory and answers a [`Query`]. Beneath it, [`hypergraph`], [`measure`] and [`search`] are
//! the paper's framework, for any kind of sentence and any deriver.

// Some code serves only the page, and some only the command line. The native build with `web` has both, and
// is the one that can tell what is dead.
#![cfg_attr(any(not(feature = "web"), target_family = "wasm"), allow(dead_code, unused_imports))]

// Imports point up this list.
pub mod hypergraph;

pub mod measure;

pub mod search;

mod unicode;

mod numerals;

mod logic;

mod calculus;

mod read;

mod link;

mod answer;

mod construct;

mod layout;

mod write;

mod engine;

mod explain;

mod browse;

mod teach;

mod examples;

mod document;

#[cfg(feature = "web")]
#[doc(hidden)]
pub mod web;

#[cfg(all(feature = "js", target_family = "wasm"))]
mod js;

#[cfg(not(target_family = "wasm"))]
#[doc(hidden)]
pub mod cli;

pub use answer::{Answer, AnswerVertex, AxiomSource, Comparison, DeriverName, MeasureName, Status};
pub use engine::{Engine, Query, Weight, WeightTarget};
pub use read::{Diagnostic, Input, Place};

#[cfg(test)]
mod tests;
