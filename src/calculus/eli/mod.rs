//! The ELI deriver: CR1 to CR4, between a normalisation of the axioms and one of the goal.
//!
//! A set of names is the concept that is their conjunction, and `⊤` if it is empty.

mod calculus;
pub(super) mod check;
mod facts;
mod lacks;
mod normalise;

pub use calculus::Eli;
pub use lacks::lack;

use self::facts::Facts;
use self::normalise::NormalForm;
use super::model::Model;
use super::{Rule, Steps};
use crate::hypergraph::{Deriver, Exhausted};
use crate::logic::Sentence::{self, Inclusion};
use crate::logic::{Concept, ConceptId, Terms, Theory};
use crate::search::Budget;

struct EliDeriver<'a> {
    theory: &'a mut Theory,
    normal_form: &'a NormalForm,
    facts: &'a mut Facts,
    budget: Budget,
}

fn members<'a>(terms: &'a Terms, set: &'a ConceptId) -> &'a [ConceptId] {
    match &terms[*set] {
        Concept::Top => &[],
        Concept::And(members) => members,
        _ => std::slice::from_ref(set),
    }
}

fn is_atom(concept: &Concept) -> bool {
    matches!(concept, Concept::Name(_) | Concept::Helper(_))
}

impl EliDeriver<'_> {
    /// Every sentence that the rules or the normalisation conclude.
    fn sentences(&mut self) -> Result<Vec<Sentence>, Exhausted> {
        self.facts.saturate(&mut self.theory.terms, self.normal_form, &self.budget)?;
        Ok(self.normal_form.steps.keys().cloned().chain(self.facts.all()).collect())
    }

    /// A model for each part of the goal that has no proof. For the facts near the goal.
    fn canonical_models(&mut self) -> Result<Vec<Model>, Exhausted> {
        self.facts.saturate(&mut self.theory.terms, self.normal_form, &self.budget)?;
        let failing = self.normal_form.targets.iter().filter(|&&(set, name)| !self.facts.has(set, name));
        Ok(failing.map(|&(set, _)| self.facts.canonical_model(set)).collect())
    }

    fn first_rule(&self, conclusion: &Sentence, steps: &mut Steps) {
        let terms = &self.theory.terms;
        if let Inclusion(set, name) = conclusion
            && members(terms, set).contains(name)
            && members(terms, set).iter().all(|&member| is_atom(&terms[member]))
        {
            steps.push(Rule::Cr1, []);
        }
    }

    fn later_rules(&self, set: ConceptId, sup: ConceptId, steps: &mut Steps) {
        let (terms, facts) = (&self.theory.terms, &*self.facts);
        let holding = |sub, concept: Concept| {
            terms.find(&concept).filter(|&sup| facts.has(sub, sup)).map(|sup| Inclusion(sub, sup))
        };

        // A step with its conclusion among its premises is left out, as in EL.
        for wider in facts
            .sources(terms, self.normal_form, set, sup)
            .filter(|wider| *wider != set && !members(terms, wider).contains(&sup))
        {
            steps.push(
                Rule::Cr2,
                members(terms, &wider).iter().map(|&name| Inclusion(set, name)).chain([Inclusion(wider, sup)]),
            );
        }
        match terms[sup] {
            Concept::Exists(role, filler) => {
                for &name in members(terms, &filler) {
                    let rest =
                        terms.find_conjunction(members(terms, &filler).iter().copied().filter(|&other| other != name));
                    let existential = rest.and_then(|rest| holding(set, Concept::Exists(role, rest)));
                    if let Some(premises) = existential.zip(holding(set, Concept::ForAll(role, name))) {
                        steps.push(Rule::Cr4, <[_; 2]>::from(premises));
                    }
                }
            }
            Concept::ForAll(..) => {}
            _ => {
                for &(existential, role, filler) in facts.existentials(set) {
                    if let Some(back) = holding(filler, Concept::ForAll(role.inverse(), sup)) {
                        steps.push(Rule::Cr3, [Inclusion(set, existential), back]);
                    }
                }
            }
        }
    }
}

impl Deriver<Sentence, Rule> for EliDeriver<'_> {
    fn is_axiom(&self, sentence: &Sentence) -> bool {
        self.theory.contains(sentence)
    }

    fn immediate_steps_into(&mut self, conclusion: &Sentence, steps: &mut Steps) {
        self.first_rule(conclusion, steps);
        for (rule, premises) in self.normal_form.steps.get(conclusion).into_iter().flatten() {
            if premises.iter().all(|premise| self.theory.contains(premise)) {
                steps.push(*rule, premises.iter().cloned());
            }
        }
    }

    fn steps_into(&mut self, conclusion: &Sentence, steps: &mut Steps) -> Result<(), Exhausted> {
        self.facts.saturate(&mut self.theory.terms, self.normal_form, &self.budget)?;
        self.first_rule(conclusion, steps);
        for (rule, premises) in self.normal_form.steps.get(conclusion).into_iter().flatten() {
            steps.push(*rule, premises.iter().cloned());
        }
        if let Inclusion(set, sup) = *conclusion
            && self.facts.has(set, sup)
        {
            self.later_rules(set, sup, steps);
        }
        Ok(())
    }
}
