//! EL as a [`Calculus`].

use rustc_hash::FxHashSet;

use super::steps::ElDeriver;
use super::{Asked, Reasoner, for_each_gap, has_gap};
use crate::calculus::model::{Evaluator, Model};
use crate::calculus::{Calculus, Context, Rule, Steps};
use crate::hypergraph::{Deriver, Exhausted};
use crate::logic::{Concept, ConceptId, Role, Sentence, Terms};

const BASIC_RULES: &[Rule] = &[
    Rule::Identity,
    Rule::Top,
    Rule::Told,
    Rule::AndElim,
    Rule::AndIntro,
    Rule::Exists,
    Rule::EquivElim,
    Rule::EquivIntro,
];

pub struct El<'a> {
    /// It must [cover](Reasoner::covers) what is asked.
    pub reasoner: &'a mut Reasoner,
    pub asked: Asked,
    /// Whether what EL lacks was read as opaque or left out, rather than refused.
    pub is_lenient: bool,
}

impl El<'_> {
    fn deriver<'a>(&'a mut self, context: Context<'a>) -> ElDeriver<'a> {
        ElDeriver::new(context.theory, self.reasoner, &self.asked, context.budget)
    }
}

impl Calculus for El<'_> {
    fn name(&self) -> &'static str {
        "el"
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
        self.deriver(context).inclusions()
    }

    /// Two for `reflexive(r)`, three for `A ⊑ B`.
    fn shortest_sentence(&self) -> u8 {
        if self.reasoner.has_role_properties() { 2 } else { 3 }
    }

    fn is_inconsistent(&mut self, context: Context) -> bool {
        self.reasoner.is_inconsistent(&context.theory.terms, &context.budget) == Ok(true)
    }

    fn is_complete_for(&self, terms: &Terms, axioms: &[&Sentence]) -> bool {
        self.reasoner.is_complete_for(terms, axioms, &self.asked)
    }

    fn reads_in_full(&self, terms: &Terms, axiom: &Sentence) -> bool {
        !(self.is_lenient && has_gap(terms, axiom, false))
    }

    fn candidate_models(&mut self, context: Context) -> Result<Vec<Model>, Exhausted> {
        self.reasoner.candidate_models(context.theory, &self.asked, &context.budget)
    }

    fn refutes_as_read(&self, terms: &Terms, model: &Model, goal: &Sentence, axioms: &[&Sentence]) -> bool {
        let mut opaque: FxHashSet<ConceptId> = FxHashSet::default();
        if self.is_lenient {
            for &axiom in axioms {
                for_each_gap(terms, axiom, false, &mut |_, concept| opaque.extend(concept));
                if let Sentence::DisjointUnion(_, parts) = axiom {
                    opaque.extend(terms.find(&Concept::Or(parts.clone())));
                }
            }
        }
        let read = axioms.iter().copied().filter(|axiom| !axiom.roles().any(Role::is_inverse));
        Evaluator::new(terms, model, &|concept| opaque.contains(&concept)).refutes(goal, read)
    }
}
