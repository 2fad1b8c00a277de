//! What the engine may ask of a calculus.

use super::model::Model;
use super::{Rule, Steps};
use crate::hypergraph::Exhausted;
use crate::logic::{Sentence, Terms, Theory};
use crate::search::Budget;

/// How much of an [exponential](Calculus::is_exponential) structure is searched.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    /// Only what the goal reaches. That is enough to decide the goal and to find a proof, though not the best one.
    Goal,
    Whole,
}

/// What a calculus derives with.
pub struct Context<'a> {
    /// Mutable, since a calculus interns the concepts that it derives.
    pub theory: &'a mut Theory,
    pub scope: Scope,
    pub budget: Budget,
}

/// A calculus that has been given one theory and one goal. Its steps are the paper's derivation structure 𝔇(𝒯, η).
///
/// The defaults claim nothing, so a calculus that keeps them never has a goal called not entailed.
pub trait Calculus {
    /// As answers have it.
    fn name(&self) -> &'static str;

    /// The rules that a student is always offered.
    fn basic_rules(&self) -> &'static [Rule];

    fn is_axiom(&self, theory: &Theory, sentence: &Sentence) -> bool {
        theory.contains(sentence)
    }

    /// Every step into a sentence.
    fn steps_into(&mut self, context: Context, conclusion: &Sentence, steps: &mut Steps) -> Result<(), Exhausted>;

    /// Those that take no reasoning to find.
    fn immediate_steps_into(&mut self, context: Context, conclusion: &Sentence, steps: &mut Steps);

    /// Every sentence that a step concludes.
    fn conclusions(&mut self, context: Context) -> Result<Vec<Sentence>, Exhausted>;

    /// Whether the structure can be exponential in the theory. Then each search has a time limit, and looks for a
    /// first proof within [`Scope::Goal`].
    fn is_exponential(&self) -> bool {
        false
    }

    /// A number of symbols that every sentence has, for the lower bounds of measures that count symbols.
    fn shortest_sentence(&self) -> u8 {
        0
    }

    /// The sentence without any names that the calculus has made up.
    fn as_displayed(&self, _terms: &mut Terms, sentence: &Sentence) -> Sentence {
        sentence.clone()
    }

    /// Whether ⊤ ⊑ ⊥ is known to have a proof.
    fn is_inconsistent(&mut self, _context: Context) -> bool {
        false
    }

    /// Whether a completeness theorem covers the goal and these axioms, as the calculus reads them.
    fn is_complete_for(&self, _terms: &Terms, _axioms: &[&Sentence]) -> bool {
        false
    }

    /// Whether the calculus neither leaves the axiom out, nor takes a part of it for a name.
    fn reads_in_full(&self, _terms: &Terms, _axiom: &Sentence) -> bool {
        false
    }

    /// Interpretations in which the goal may fail. They count for nothing until the model checker has passed them.
    fn candidate_models(&mut self, _context: Context) -> Result<Vec<Model>, Exhausted> {
        Ok(Vec::new())
    }

    /// Whether `model` satisfies the axioms as the calculus reads them, and not the goal.
    fn refutes_as_read(&self, _terms: &Terms, _model: &Model, _goal: &Sentence, _axioms: &[&Sentence]) -> bool {
        false
    }
}
