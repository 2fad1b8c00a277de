//! Sentences that are marked as known, and so may stand as leaves.

use rustc_hash::FxHashSet;

use super::query::Query;
use super::question::Question;
use crate::logic::spelling::short_name;
use crate::logic::{NameId, Sentence, Terms, evee};
use crate::read::{Diagnostic, notation};

impl Question<'_> {
    pub(super) fn mark_known(&mut self, query: &Query) -> Result<(), Diagnostic> {
        if query.known.is_empty() && query.known_names.is_empty() {
            return Ok(());
        }
        let mut listed = FxHashSet::default();
        for text in &query.known {
            listed.insert(self.read("a known sentence", text)?);
        }
        let mut signature = Signature::default();
        for text in &query.known_names {
            signature.words.push(notation::name(text));
            signature.names.extend(self.names_called(text)?.unwrap_or_default());
        }

        // A deriver may list premises that have no proof, so only what survives in the structure is entailed.
        self.start_limited_clock();
        // Under weights of the user's own, an axiom may be cheaper to derive than to cite.
        let roots = [self.goal.clone()];
        let structure = self.structure(&roots, !query.has_own_measure());
        let structure =
            structure.map_err(|cause| Diagnostic::new(format!("known sentences cannot be used: {cause}")))?;
        for label in structure.vertices().map(|vertex| structure.label(vertex)) {
            if listed.contains(&self.as_displayed(label)) || signature.covers(self.terms(), label) {
                self.known.insert(label.clone());
            }
        }
        Ok(())
    }
}

#[derive(Default)]
struct Signature {
    names: FxHashSet<NameId>,
    /// The same as they were typed, for sentences that are only text.
    words: Vec<String>,
}

impl Signature {
    fn covers(&self, terms: &Terms, sentence: &Sentence) -> bool {
        if self.words.is_empty() {
            return false;
        }
        let Sentence::Foreign(text) = sentence else {
            return terms.names_in(sentence).iter().all(|name| self.names.contains(name));
        };
        let is_known = |name: &str| self.words.iter().any(|word| *word == name || *word == short_name(name));
        evee::names(text).next().is_some() && evee::names(text).all(|(_, name)| is_known(&name))
    }
}
