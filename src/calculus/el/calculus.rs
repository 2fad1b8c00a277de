//! EL as a [`Calculus`].

use rustc_hash::FxHashSet;

use super::check::ElChecker;
use super::gaps::{self, Gap, for_each_gap};
use super::goal::Asked;
use super::reasoner::Reasoner;
use super::steps::ElDeriver;
use super::{ranges, rules, trace};
use crate::calculus::model::{Evaluator, Model};
use crate::calculus::{
    Calculus, Checker, Classifier, Context, Description, Lack, Omission, Position, Reading, Steps, Structure,
};
use crate::hypergraph::{Deriver, Exhausted};
use crate::logic::{Concept, ConceptId, Sentence, Terms, Theory};
use crate::search::Budget;
use crate::search::subsets::Dependencies;

pub struct El {
    /// Over the concepts of the theory. What it has derived serves later goals too.
    of_theory: Reasoner,
    /// Over those of the goal as well, if that has some of its own.
    of_goal: Option<Reasoner>,
    asked: Asked,
    reading: Reading,
    /// It is a field so that the linker can leave it out.
    trace: Option<Trace>,
}

type Trace = fn(ElDeriver, ConceptId, ConceptId) -> Result<Dependencies, Exhausted>;

pub fn load(theory: &mut Theory) -> El {
    El { trace: Some(trace::dependencies), ..load_for_proofs(theory) }
}

/// For a program that has to be small, and lists no justifications.
pub fn load_for_proofs(theory: &mut Theory) -> El {
    let asked = Asked::default();
    El { of_theory: Reasoner::new(theory, &asked), of_goal: None, asked, reading: Reading::default(), trace: None }
}

impl El {
    fn reasoner(&self) -> &Reasoner {
        self.of_goal.as_ref().unwrap_or(&self.of_theory)
    }

    fn deriver<'a>(&'a mut self, context: Context<'a>) -> ElDeriver<'a> {
        let reasoner = self.of_goal.as_mut().unwrap_or(&mut self.of_theory);
        ElDeriver { theory: context.theory, reasoner, asked: &self.asked, budget: context.budget }
    }
}

impl Calculus for El {
    fn description(&self) -> &'static Description {
        &rules::DESCRIPTION
    }

    fn checker<'a>(&'a self, theory: &'a Theory) -> Box<dyn Checker + 'a> {
        Box::new(ElChecker::new(theory))
    }

    fn parts_of_goal(&self, terms: &mut Terms, goal: &Sentence) -> Option<Vec<Sentence>> {
        Some(Asked::new(terms, goal).sentences().cloned().collect())
    }

    fn lacks(&self, terms: &Terms, sentence: &Sentence, position: Position) -> Vec<Lack> {
        gaps::lacks(terms, sentence, position)
    }

    fn omissions(&self, terms: &Terms, axiom: &Sentence) -> Vec<Omission> {
        gaps::omissions(terms, axiom)
    }

    /// What it lacks, it takes for a name.
    fn takes_any_goal(&self) -> bool {
        true
    }

    fn set_goal(&mut self, theory: &mut Theory, goal: &Sentence, reading: Reading) {
        self.asked = Asked::new(&mut theory.terms, goal);
        self.reading = reading;
        self.of_goal = None;
        if !self.of_theory.covers(&self.asked) {
            self.of_goal = Some(Reasoner::new(theory, &self.asked));
        }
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

    /// Only for an inclusion that no closing rule breaks down.
    fn dependencies(&mut self, context: Context, goal: &Sentence) -> Result<Option<Dependencies>, Exhausted> {
        match (self.trace, goal) {
            (Some(trace), &Sentence::Inclusion(sub, sup)) if self.asked.closing_step(goal).is_none() => {
                trace(self.deriver(context), sub, sup).map(Some)
            }
            _ => Ok(None),
        }
    }

    fn may_hide_subsets(&self, terms: &Terms, structure: &Structure) -> bool {
        ranges::are_combined(terms, structure)
    }

    /// Two for `reflexive(r)`, three for `A ⊑ B`.
    fn shortest_sentence(&self) -> u8 {
        if self.reasoner().has_role_properties() { 2 } else { 3 }
    }

    fn is_inconsistent(&mut self, context: Context) -> bool {
        let ElDeriver { theory, reasoner, budget, .. } = self.deriver(context);
        reasoner.is_inconsistent(&theory.terms, &budget) == Ok(true)
    }

    fn is_complete_for(&self, terms: &Terms, axioms: &[&Sentence]) -> bool {
        self.reasoner().is_complete_for(terms, axioms, &self.asked)
    }

    fn fallback(&self) -> Option<&'static str> {
        Some("dl")
    }

    fn candidate_models(&mut self, context: Context) -> Result<Vec<Model>, Exhausted> {
        self.reasoner().candidate_models(context.theory, &self.asked, &context.budget)
    }

    fn refutes_as_read(&self, terms: &Terms, model: &Model, goal: &Sentence, axioms: &[&Sentence]) -> bool {
        let mut opaque: FxHashSet<ConceptId> = FxHashSet::default();
        if self.reading == Reading::Lenient {
            for &axiom in axioms {
                for_each_gap(terms, axiom, Position::Axiom, &mut |_, concept| opaque.extend(concept));
                if let Sentence::DisjointUnion(_, parts) = axiom {
                    opaque.extend(terms.find(&Concept::Or(parts.clone())));
                }
            }
        }
        let read = axioms.iter().copied().filter(|axiom| gaps::is_used(axiom));
        Evaluator::new(terms, model, &|concept| opaque.contains(&concept)).refutes(goal, read)
    }

    fn classifier(&mut self) -> Option<&mut dyn Classifier> {
        Some(&mut self.of_theory)
    }
}

impl Classifier for Reasoner {
    fn subsumers(&mut self, theory: &Theory, concept: ConceptId, budget: &Budget) -> Result<Vec<ConceptId>, Exhausted> {
        let terms = &theory.terms;
        let mut subsumers: Vec<ConceptId> = self.subsumers_of(terms, concept, budget)?.iter().copied().collect();
        if !self.impossible_individuals(terms, budget)?.is_empty() {
            subsumers.push(ConceptId::BOTTOM);
        }
        Ok(subsumers)
    }

    fn doubt(&mut self, theory: &Theory, reading: Reading, budget: &Budget) -> Result<Option<&'static str>, Exhausted> {
        // A strict reading has refused most gaps, and reports none of the others as an omission.
        if reading == Reading::Strict {
            let mut found: Option<Gap> = None;
            for axiom in theory.axioms.keys() {
                for_each_gap(&theory.terms, axiom, Position::Axiom, &mut |gap, _| found = Some(gap));
            }
            if let Some(gap) = found {
                return Ok(Some(gap.name()));
            }
        }
        if self.lacks_subsumers(&theory.terms, budget)? {
            return Ok(Some("a nominal, or a range that a role chain does not keep"));
        }
        Ok(None)
    }
}
