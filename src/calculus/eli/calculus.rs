//! ELI as a [`Calculus`].

use super::facts::Facts;
use super::normalise::NormalForm;
use super::{EliDeriver, lack};
use crate::calculus::model::Model;
use crate::calculus::{Calculus, Context, Rule, Scope, Steps};
use crate::hypergraph::{Deriver, Exhausted};
use crate::logic::{Sentence, Terms, Theory};

const BASIC_RULES: &[Rule] = &[Rule::Cr1, Rule::Cr2, Rule::Cr3, Rule::Cr4];

/// A theory and goal in normal form, with what has been derived from them.
pub struct Eli {
    normal_form: NormalForm,
    /// The sets of names that the goal reaches, with fillers that are as large as they can get.
    near_goal: Facts,
    /// Every set that appears.
    whole: Facts,
}

impl Eli {
    /// Axioms that ELI [lacks](lack) something for are passed over. The goal must have no such thing.
    pub fn new(theory: &mut Theory, goal: &Sentence) -> Self {
        Self {
            normal_form: NormalForm::new(theory, goal),
            near_goal: Facts::new(Scope::Goal),
            whole: Facts::new(Scope::Whole),
        }
    }

    /// The structure within the context's scope. It is saturated when it is first asked.
    fn deriver<'a>(&'a mut self, context: Context<'a>) -> EliDeriver<'a> {
        let facts = match context.scope {
            Scope::Goal => &mut self.near_goal,
            Scope::Whole => &mut self.whole,
        };
        EliDeriver { theory: context.theory, normal_form: &self.normal_form, facts, budget: context.budget }
    }
}

impl Calculus for Eli {
    fn name(&self) -> &'static str {
        "eli"
    }

    fn basic_rules(&self) -> &'static [Rule] {
        BASIC_RULES
    }

    fn steps_into(&mut self, context: Context, conclusion: &Sentence, steps: &mut Steps) -> Result<(), Exhausted> {
        self.deriver(context).steps_into(conclusion, steps)
    }

    fn immediate_steps_into(&mut self, context: Context, conclusion: &Sentence, steps: &mut Steps) {
        self.deriver(context).immediate_steps_into(conclusion, steps);
    }

    fn conclusions(&mut self, context: Context) -> Result<Vec<Sentence>, Exhausted> {
        self.deriver(context).sentences()
    }

    fn is_exponential(&self) -> bool {
        true
    }

    fn shortest_sentence(&self) -> u8 {
        3
    }

    fn as_displayed(&self, terms: &mut Terms, sentence: &Sentence) -> Sentence {
        terms.as_displayed(sentence)
    }

    /// CR1 to CR4 are complete for ELI, and whatever is outside it has been left out.
    fn is_complete_for(&self, _terms: &Terms, _axioms: &[&Sentence]) -> bool {
        true
    }

    fn reads_in_full(&self, terms: &Terms, axiom: &Sentence) -> bool {
        lack(terms, axiom, false).is_none() && !terms.has_opaque_name(axiom)
    }

    fn candidate_models(&mut self, context: Context) -> Result<Vec<Model>, Exhausted> {
        self.deriver(Context { scope: Scope::Goal, ..context }).canonical_models()
    }
}
