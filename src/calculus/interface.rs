//! What the engine may ask of a calculus.

use std::panic::UnwindSafe;

use rustc_hash::FxHashMap;

use super::description::{Description, Rule};
use super::model::Model;
use crate::hypergraph::{self, Exhausted};
use crate::logic::{ConceptId, IndexMap, Sentence, Terms, Theory};
use crate::measure::Natural;
use crate::search::Budget;
use crate::search::subsets::Dependencies;

pub type Proof = hypergraph::Proof<Sentence, Rule>;
pub type Structure = hypergraph::Structure<Sentence, Rule>;
pub type Steps = hypergraph::Steps<Sentence, Rule>;

/// A step, apart from its conclusion.
#[derive(Clone, PartialEq)]
pub struct Step {
    pub rule: Rule,
    pub premises: Vec<Sentence>,
}

/// A calculus that has been loaded with one theory. Once it has a goal too, its steps are the paper's derivation
/// structure 𝔇(𝒯, η).
///
/// The defaults claim nothing, so a calculus that keeps them never has a goal called not entailed. It is
/// [`UnwindSafe`] because the public `Engine` is.
pub trait Calculus: UnwindSafe {
    // Its rules.

    fn description(&self) -> &'static Description;

    fn rule_name(&self, rule: Rule) -> &str {
        self.description().schemas[rule.position()].name
    }

    fn rule_named(&self, name: &str) -> Option<Rule> {
        self.description().rule_named(name)
    }

    fn checker<'a>(&'a self, theory: &'a Theory) -> Box<dyn Checker + 'a>;

    /// The sentences that its [closing rules](Description::closing_rules) may conclude. `None` if their shape is all
    /// that is checked.
    fn parts_of_goal(&self, _terms: &mut Terms, _goal: &Sentence) -> Option<Vec<Sentence>> {
        None
    }

    // The sentences that it can use.

    /// Why it refuses a sentence that is read [strictly](Reading::Strict), if it does.
    fn lacks(&self, _terms: &Terms, _sentence: &Sentence, _position: Position) -> Vec<Lack> {
        Vec::new()
    }

    /// What it passes over in an axiom that is read [leniently](Reading::Lenient).
    fn omissions(&self, _terms: &Terms, _axiom: &Sentence) -> Vec<Omission> {
        Vec::new()
    }

    /// Whether, under a lenient reading, it accepts a goal that has a construct which it lacks.
    fn takes_any_goal(&self) -> bool {
        false
    }

    fn is_axiom(&self, theory: &Theory, sentence: &Sentence) -> bool {
        theory.contains(sentence)
    }

    // Its steps.

    /// Interns the concepts that all its goals share. The engine keeps those until another calculus is asked.
    fn prepare(&mut self, _theory: &mut Theory) {}

    /// All that follows is about this goal.
    fn set_goal(&mut self, theory: &mut Theory, goal: &Sentence, reading: Reading);

    /// Every step into a sentence.
    fn steps_into(&mut self, context: Context, conclusion: &Sentence, steps: &mut Steps) -> Result<(), Exhausted>;

    /// Those that take no reasoning to find.
    fn immediate_steps_into(&mut self, context: Context, conclusion: &Sentence, steps: &mut Steps);

    /// The steps into a sentence one at a time, for a calculus in which [`steps_into`](Self::steps_into) takes
    /// exponential space.
    fn cursor(&mut self, _terms: &mut Terms, _conclusion: &Sentence) -> Option<Box<dyn StepCursor>> {
        None
    }

    /// For such a calculus, a number of sentences that suffices for a proof of the goal, if it has one. This takes no
    /// reasoning.
    fn sentences_for_a_proof(&self, _terms: &Terms) -> Option<Natural> {
        None
    }

    /// Every sentence that a step concludes.
    fn conclusions(&mut self, context: Context) -> Result<Vec<Sentence>, Exhausted>;

    /// Each `D` for which `left ⊑ D` may be derived: a row of the classification table, in a calculus with fresh names.
    fn right_sides(&mut self, _context: Context, _left: ConceptId) -> Result<Vec<ConceptId>, Exhausted> {
        Ok(Vec::new())
    }

    /// How the goal depends on the axioms, if the calculus can tell without listing every step. Each set of axioms that
    /// has a proof must have a derivation there. Axioms are numbered by their positions in the theory.
    fn dependencies(&mut self, _context: Context, _goal: &Sentence) -> Result<Option<Dependencies>, Exhausted> {
        Ok(None)
    }

    /// Whether some of the axioms of a goal's structure may have a proof on their own that the structure lacks.
    fn may_hide_subsets(&self, _terms: &Terms, _structure: &Structure) -> bool {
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

    /// In a calculus with fresh names: what became of the axioms, and the sentences that the goal comes down to.
    fn normalisation(&self) -> Option<(&Normalisation, &[Sentence])> {
        None
    }

    // What it means that a goal has no proof.

    /// Whether ⊤ ⊑ ⊥ is known to have a proof.
    fn is_inconsistent(&mut self, _context: Context) -> bool {
        false
    }

    /// Whether a completeness theorem covers the goal and these axioms, as the calculus reads them.
    fn is_complete_for(&self, _terms: &Terms, _axioms: &[&Sentence]) -> bool {
        false
    }

    /// Whether it may fail to draw a consequence of an axiom that it uses.
    fn could_miss(&self, _terms: &Terms, _axiom: &Sentence) -> bool {
        false
    }

    /// Whether a refutation is certain only on both grounds: completeness for the module, and a countermodel.
    fn needs_theorem_and_model(&self) -> bool {
        false
    }

    /// The calculus that `auto` goes on to where this one has neither a proof nor a certain refutation.
    fn fallback(&self) -> Option<&'static str> {
        None
    }

    /// Interpretations in which the goal may fail. They count for nothing until the model checker has passed them.
    fn candidate_models(&mut self, _context: Context) -> Result<Vec<Model>, Exhausted> {
        Ok(Vec::new())
    }

    /// Whether `model` satisfies the axioms as the calculus reads them, and not the goal.
    fn refutes_as_read(&self, _terms: &Terms, _model: &Model, _goal: &Sentence, _axioms: &[&Sentence]) -> bool {
        false
    }

    /// The reason to give where neither a theorem nor a model decides the goal.
    fn why_undecided(&self) -> &'static str {
        "the goal has no proof, but the calculus may be incomplete here, and no countermodel was found"
    }

    /// Its way to find all subsumers of a class at once, if it has one. That needs no goal.
    fn classifier(&mut self) -> Option<&mut dyn Classifier> {
        None
    }
}

pub trait StepCursor {
    /// Gives up the steps before it: their concepts may be taken out of `terms`, with all that came later.
    fn next(&mut self, terms: &mut Terms, budget: &Budget) -> Result<Option<Listed>, Exhausted>;
}

/// A step from a [`StepCursor`].
pub struct Listed {
    pub rule: Rule,
    pub premises: Vec<Sentence>,
    /// Whether the structure may lack it though its premises have proofs. It is sound in any case.
    pub is_doubtful: bool,
}

/// A normal form, as a lecture would present it.
#[derive(Clone, Default)]
pub struct Normalisation {
    /// What takes the place of each axiom that is not in normal form.
    pub rewritten: FxHashMap<Sentence, Vec<Sentence>>,
    /// The sentences that define each helper, in the order in which the helpers were needed.
    pub definitions: IndexMap<ConceptId, Vec<Sentence>>,
}

/// Judges steps as they are displayed.
pub trait Checker {
    fn is_instance(&self, rule: Rule, premises: &[&Sentence], conclusion: &Sentence) -> bool;
}

pub trait Classifier {
    /// The concepts that have a proof of including `concept`, in no particular order. If it is empty, or the theory is
    /// inconsistent, ⊥ is among them.
    fn subsumers(&mut self, theory: &Theory, concept: ConceptId, budget: &Budget) -> Result<Vec<ConceptId>, Exhausted>;

    /// What could give the concepts that have been asked about more subsumers than that, omissions aside.
    fn doubt(&mut self, theory: &Theory, reading: Reading, budget: &Budget) -> Result<Option<&'static str>, Exhausted>;
}

/// What becomes of a construct that a calculus lacks.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Reading {
    /// It is an error, as suits typed text.
    #[default]
    Strict,
    /// It is passed over and reported, as suits an ontology.
    Lenient,
}

/// Where a sentence stands in a question.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Position {
    Axiom,
    Goal,
}

/// A construct that a calculus refuses.
pub struct Lack {
    pub message: String,
    pub hint: &'static str,
    /// The concept at fault, if it is not the sentence as a whole.
    pub concept: Option<ConceptId>,
    /// The name of a calculus that has the construct. `auto` goes on to that.
    pub found_in: Option<&'static str>,
    /// Whether the calculus's own steps can be displayed with the construct all the same.
    pub occurs_in_steps: bool,
}

/// A way in which a calculus does not use all that an axiom says.
#[derive(PartialEq, Eq, Hash)]
pub struct Omission {
    /// True if no part of the axiom is used. False if the axiom is used, with some part of it taken for a name.
    pub is_left_out: bool,
    /// The end of a caveat, as in “3 axioms *left out (keys)*”.
    pub wording: String,
}

/// How much of an [exponential](Description::is_exponential) structure is searched.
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
