//! RDF, after *OWL 2: Mapping to RDF Graphs*, with its tables for OWL 1.
//!
//! The triples of all files go into one [`Graph`]. Then [`properties`] settles what each property is, and [`axioms`]
//! takes up each triple in turn, with [`expressions`] for the blank nodes that it leads to. A triple that neither has
//! used is reported.

mod axioms;
mod expressions;
mod graph;
mod header;
mod json_ld;
mod json_survey;
mod n_triples;
mod properties;
mod syntaxes;
mod vocabulary;
mod xml;

pub use axioms::add_axioms;
pub use graph::Graph;
pub use json_ld::read as read_json_ld;
pub use syntaxes::read_turtle;
pub use xml::read as read_xml;
