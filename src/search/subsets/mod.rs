//! Minimal sets of axioms: the *justifications* of a goal, which entail it, and its *repairs*, without which it has
//! no proof. Axioms are numbers here, and a set is a sorted list of them.

mod dependencies;
mod essentials;
mod hitting_sets;
mod product;
mod resolution;
mod rows;
mod trie;

pub(crate) use dependencies::{Dependencies, Inferences};
pub(crate) use hitting_sets::{Prover, repairs};
pub(crate) use product::justifications;
pub(crate) use trie::SetTrie;

pub(crate) type Set = Vec<u32>;

/// What a search does after it has handed over a set.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Next {
    GoOn,
    Stop,
}
