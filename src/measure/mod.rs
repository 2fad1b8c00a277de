//! Monotone recursive measures: the quality of a proof, computed from its leaves down.

mod cutwidth;
mod depth;
pub(crate) mod formula;
mod tree_size;
mod weighted;

pub use cutwidth::Cutwidth;
pub use depth::Depth;
pub use tree_size::TreeSize;
pub use weighted::{Combine, Weighted};

/// A natural number of any size. Tree sizes pass 2^128 on a few hundred axioms.
pub use num_bigint::BigUint as Natural;

use crate::hypergraph::Proof;

/// A recursive measure, given by the paper's leaf and edge functions. Smaller is better.
///
/// The searches return an optimal proof only if both of these hold:
///
/// - **Monotone:** lowering a premise's value never raises [`edge`](Self::edge).
/// - **Superior:** `edge` is at least the value of each premise, and no value is below `Value::default()`.
///
/// # Example
///
/// Count how often a proof's tree uses the rule `"cut"`:
///
/// ```
/// use elucidate::{hypergraph::Structure, measure::Measure, search};
///
/// struct Cuts;
///
/// impl Measure<char, &str> for Cuts {
///     type Value = u64;
///
///     fn leaf(&self, _: &char) -> u64 {
///         0
///     }
///
///     fn edge<'a>(&self, rule: &&str, _: &char, premises: impl Iterator<Item = (&'a char, &'a u64)>) -> u64 {
///         u64::from(*rule == "cut") + premises.map(|(_, cuts)| cuts).sum::<u64>()
///     }
/// }
///
/// let mut structure = Structure::default();
/// structure.add_axiom('a');
/// structure.add_step("cut", ['a'], 'c');
/// structure.add_step("walk", ['a'], 'b');
/// structure.add_step("walk", ['b'], 'c');
///
/// let proof = search::optimal_proof(&structure, &'c', &Cuts).unwrap();
/// assert_eq!((Cuts.of(&proof), proof.size()), (0, 3));
/// ```
pub trait Measure<L, R> {
    /// What proofs are compared by.
    type Value: Clone + Ord + Default;

    /// The value of a proof that is a single leaf.
    fn leaf(&self, label: &L) -> Self::Value;

    /// The value of a proof that ends in a step, from the label and value of each premise.
    fn edge<'a>(
        &self,
        rule: &R,
        conclusion: &L,
        premises: impl Iterator<Item = (&'a L, &'a Self::Value)>,
    ) -> Self::Value
    where
        L: 'a,
        Self::Value: 'a;

    /// A value that no proof of `conclusion` undercuts if its last step has premises. The closer it is, the
    /// less of a derivation structure a search has to ask for.
    fn floor(&self, _conclusion: &L) -> Self::Value {
        Self::Value::default()
    }

    /// The value of the subproof at each vertex. Linear in the proof, however large its unraveling.
    fn of_each(&self, proof: &Proof<L, R>) -> Vec<Self::Value> {
        let vertices = proof.vertices();
        let mut values: Vec<Self::Value> = Vec::with_capacity(vertices.len());
        for vertex in vertices {
            let premises = vertex.premises.iter().map(|&premise| (&vertices[premise].label, &values[premise]));
            values.push(match &vertex.rule {
                Some(rule) => self.edge(rule, &vertex.label, premises),
                None => self.leaf(&vertex.label),
            });
        }
        values
    }

    /// The value of a proof.
    fn of(&self, proof: &Proof<L, R>) -> Self::Value {
        self.of_each(proof).pop().expect("a proof has a sink")
    }
}
