//! ELI as a [`Calculus`].

use std::rc::Rc;

use super::check::EliChecker;
use super::facts::Facts;
use super::lacks::{Missing, first_missing};
use super::normalise::NormalForm;
use super::oracle::{Cursor, Oracle};
use super::rules;
use super::size::most_facts_near_goal;
use super::steps::EliDeriver;
use crate::calculus::model::Model;
use crate::calculus::{
    Calculus, Checker, Context, Description, Lack, Omission, Position, Reading, Scope, StepCursor, Steps,
};
use crate::hypergraph::{Deriver, Exhausted};
use crate::logic::{Concept, Sentence, Terms, Theory};
use crate::measure::Natural;

/// A theory and goal in normal form, with what has been derived from them.
pub struct Eli {
    normal_form: Rc<NormalForm>,
    /// Made when it is first asked.
    oracle: Option<Rc<Oracle>>,
    /// The sets of names that the goal reaches, with fillers that are as large as they can get.
    near_goal: Facts,
    /// Every set that appears.
    whole: Facts,
}

/// Which sets appear depends on the goal, so nothing is done before there is one.
pub fn load(_theory: &mut Theory) -> Eli {
    Eli::over(NormalForm::default())
}

impl Eli {
    fn over(normal_form: NormalForm) -> Self {
        Self {
            normal_form: normal_form.into(),
            oracle: None,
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
    fn description(&self) -> &'static Description {
        &rules::DESCRIPTION
    }

    fn checker<'a>(&'a self, theory: &'a Theory) -> Box<dyn Checker + 'a> {
        Box::new(EliChecker { theory })
    }

    fn lacks(&self, terms: &Terms, sentence: &Sentence, position: Position) -> Vec<Lack> {
        let Some(Missing { construct, concept }) = first_missing(terms, sentence, position) else { return Vec::new() };
        vec![Lack {
            message: format!("ELI has no {construct}"),
            hint: "ELI has ⊓, ∃, ⊤, inverse roles, and ∀ on the right of ⊑",
            concept,
            found_in: Some("dl"),
            occurs_in_steps: concept.is_some_and(|concept| matches!(terms[concept], Concept::ForAll(..))),
        }]
    }

    fn omissions(&self, terms: &Terms, axiom: &Sentence) -> Vec<Omission> {
        let Some(missing) = first_missing(terms, axiom, Position::Axiom) else { return Vec::new() };
        vec![Omission { is_left_out: true, wording: format!("left out, since ELI has no {}", missing.construct) }]
    }

    fn set_goal(&mut self, theory: &mut Theory, goal: &Sentence, _reading: Reading) {
        *self = Self::over(NormalForm::new(theory, goal));
    }

    fn steps_into(&mut self, context: Context, conclusion: &Sentence, steps: &mut Steps) -> Result<(), Exhausted> {
        self.deriver(context).steps_into(conclusion, steps)
    }

    fn immediate_steps_into(&mut self, context: Context, conclusion: &Sentence, steps: &mut Steps) {
        self.deriver(context).immediate_steps_into(conclusion, steps);
    }

    fn cursor(&mut self, terms: &mut Terms, conclusion: &Sentence) -> Option<Box<dyn StepCursor>> {
        let oracle = self.oracle.get_or_insert_with(|| Oracle::new(terms, self.normal_form.clone()).into());
        Some(Box::new(Cursor::new(oracle.clone(), terms, conclusion)))
    }

    fn sentences_for_a_proof(&self, terms: &Terms) -> Option<Natural> {
        Some(most_facts_near_goal(terms, &self.normal_form) + self.normal_form.steps.len())
    }

    fn conclusions(&mut self, context: Context) -> Result<Vec<Sentence>, Exhausted> {
        self.deriver(context).sentences()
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

    fn candidate_models(&mut self, context: Context) -> Result<Vec<Model>, Exhausted> {
        self.deriver(Context { scope: Scope::Goal, ..context }).canonical_models()
    }
}
