//! Showing a question with fresh names for its helpers.

use super::question::Question;
use crate::answer::FreshName;
use crate::logic::{ConceptId, FreshNames, Sentence};

impl Question<'_> {
    /// From now on, sentences are shown and read with names such as `X₁`, if the calculus has those.
    pub fn use_fresh_names(&mut self) {
        if let Some((normalisation, _)) = self.calculus.normalisation() {
            let helpers = normalisation.definitions.keys().copied().collect();
            self.theory.terms.fresh_names = FreshNames::new(self.terms(), helpers);
        }
    }

    /// The helpers of these sentences that have a fresh name, in the order of those.
    pub fn named_helpers<'s>(&self, sentences: impl IntoIterator<Item = &'s Sentence>) -> Vec<ConceptId> {
        let named = self.terms().fresh_names.helpers();
        let helpers = sentences.into_iter().flat_map(|sentence| self.terms().helpers_in(sentence));
        let mut numbers: Vec<usize> = helpers.filter_map(|helper| named.get_index_of(&helper)).collect();
        numbers.sort_unstable();
        numbers.dedup();
        numbers.into_iter().map(|number| named[number]).collect()
    }

    pub fn fresh_name(&self, helper: ConceptId) -> FreshName {
        let terms = self.terms();
        FreshName { name: terms.show_concept(helper), meaning: terms.show_concept(terms[helper].children()[0]) }
    }

    /// What the fresh names in these sentences stand for.
    pub fn legend<'s>(&self, sentences: impl IntoIterator<Item = &'s Sentence>) -> Vec<FreshName> {
        self.named_helpers(sentences).into_iter().map(|helper| self.fresh_name(helper)).collect()
    }
}
