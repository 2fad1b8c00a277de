//! Every step into a sentence. As in EL, steps that have their conclusion among their premises are left out.

use super::facts::Facts;
use super::normalise::NormalForm;
use super::rules;
use super::sets::{is_atom, members};
use crate::calculus::model::Model;
use crate::calculus::{Rule, Step, Steps};
use crate::hypergraph::{Deriver, Exhausted};
use crate::logic::Sentence::{self, Inclusion};
use crate::logic::{Concept, ConceptId, Theory};
use crate::search::Budget;

pub struct EliDeriver<'a> {
    pub theory: &'a mut Theory,
    pub normal_form: &'a NormalForm,
    pub facts: &'a mut Facts,
    pub budget: Budget,
}

impl EliDeriver<'_> {
    /// Every sentence that the rules or the normalisation conclude.
    pub fn sentences(&mut self) -> Result<Vec<Sentence>, Exhausted> {
        self.facts.saturate(&mut self.theory.terms, self.normal_form, &self.budget)?;
        Ok(self.normal_form.steps.keys().cloned().chain(self.facts.all()).collect())
    }

    /// A model for each part of the goal that has no proof. For the facts near the goal.
    pub fn canonical_models(&mut self) -> Result<Vec<Model>, Exhausted> {
        self.facts.saturate(&mut self.theory.terms, self.normal_form, &self.budget)?;
        let failing = self.normal_form.targets.iter().filter(|target| !self.facts.has(target.set, target.sup));
        Ok(failing.map(|target| self.facts.canonical_model(target.set)).collect())
    }

    fn first_rule(&self, conclusion: &Sentence, steps: &mut Steps) {
        let terms = &self.theory.terms;
        if let Inclusion(set, name) = conclusion
            && members(terms, set).contains(name)
            && members(terms, set).iter().all(|&member| is_atom(&terms[member]))
        {
            steps.push(rules::CR1, []);
        }
    }

    /// CR2 to CR4, for a sentence `set ⊑ sup` that has been derived.
    fn later_rules(&self, set: ConceptId, sup: ConceptId, steps: &mut Steps) {
        let terms = &self.theory.terms;
        for source in self.facts.sources(terms, self.normal_form, set, sup) {
            let names = members(terms, &source);
            if source != set && !names.contains(&sup) {
                let has_names = names.iter().map(|&name| Inclusion(set, name));
                steps.push(rules::CR2, has_names.chain([Inclusion(source, sup)]));
            }
        }
        match terms[sup] {
            Concept::Exists(role, filler) => {
                for &name in members(terms, &filler) {
                    let others = members(terms, &filler).iter().copied().filter(|&other| other != name);
                    if let Some(rest) = terms.find_conjunction(others)
                        && let Some(existential) = self.derived(set, &Concept::Exists(role, rest))
                        && let Some(universal) = self.derived(set, &Concept::ForAll(role, name))
                    {
                        steps.push(rules::CR4, [existential, universal]);
                    }
                }
            }
            Concept::ForAll(..) => {}
            _ => {
                for existential in self.facts.existentials(set) {
                    let back = Concept::ForAll(existential.role.inverse(), sup);
                    if let Some(universal) = self.derived(existential.filler, &back) {
                        steps.push(rules::CR3, [Inclusion(set, existential.concept), universal]);
                    }
                }
            }
        }
    }

    /// `set ⊑ sup`, if that has been derived.
    fn derived(&self, set: ConceptId, sup: &Concept) -> Option<Sentence> {
        let sup = self.theory.terms.find(sup)?;
        self.facts.has(set, sup).then_some(Inclusion(set, sup))
    }
}

impl Deriver<Sentence, Rule> for EliDeriver<'_> {
    fn is_axiom(&self, sentence: &Sentence) -> bool {
        self.theory.contains(sentence)
    }

    fn immediate_steps_into(&mut self, conclusion: &Sentence, steps: &mut Steps) {
        self.first_rule(conclusion, steps);
        for Step { rule, premises } in self.normal_form.steps_into(conclusion) {
            if premises.iter().all(|premise| self.theory.contains(premise)) {
                steps.push(*rule, premises.iter().cloned());
            }
        }
    }

    fn steps_into(&mut self, conclusion: &Sentence, steps: &mut Steps) -> Result<(), Exhausted> {
        self.facts.saturate(&mut self.theory.terms, self.normal_form, &self.budget)?;
        self.first_rule(conclusion, steps);
        for Step { rule, premises } in self.normal_form.steps_into(conclusion) {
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
