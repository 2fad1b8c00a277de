//! A derivation structure that was read from a file, as a [`Calculus`]. Nothing is known of what its sentences mean.

use rustc_hash::FxHashSet;

use super::{Calculus, Context, Rule, Steps, Structure};
use crate::hypergraph::{Deriver, Exhausted};
use crate::logic::{IndexSet, Sentence, Theory};

/// Steps that are taken on trust.
pub struct Foreign {
    pub structure: Structure,
    pub goal: Sentence,
    pub rule_names: IndexSet<String>,
    pub assumed: FxHashSet<Sentence>,
}

impl Calculus for &Foreign {
    fn name(&self) -> &'static str {
        "file"
    }

    fn basic_rules(&self) -> &'static [Rule] {
        &[]
    }

    fn is_axiom(&self, _theory: &Theory, sentence: &Sentence) -> bool {
        Deriver::is_axiom(&&self.structure, sentence)
    }

    fn steps_into(&mut self, _context: Context, conclusion: &Sentence, steps: &mut Steps) -> Result<(), Exhausted> {
        (&self.structure).steps_into(conclusion, steps)
    }

    fn immediate_steps_into(&mut self, _context: Context, conclusion: &Sentence, steps: &mut Steps) {
        (&self.structure).immediate_steps_into(conclusion, steps);
    }

    fn conclusions(&mut self, _context: Context) -> Result<Vec<Sentence>, Exhausted> {
        let structure = &self.structure;
        Ok(structure.vertices().map(|vertex| structure.label(vertex).clone()).collect())
    }
}
