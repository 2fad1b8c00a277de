//! Asking about a part of the theory.

use std::mem::replace;

use super::choice::Candidate;
use super::state::Engine;
use crate::answer::DeriverName;
use crate::logic::{IndexMap, Origin, Sentence};

impl Engine {
    /// Lets `ask` see a theory of just these of its axioms. The terms that there are now stay, and it may add its own.
    pub(crate) fn with_only<T>(
        &mut self,
        axioms: impl IntoIterator<Item = Sentence>,
        ask: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let with_origin = |axiom: Sentence| self.theory.axioms.get(&axiom).map(|&origin| (axiom, origin));
        let part = axioms.into_iter().filter_map(with_origin).collect();
        self.with_theory(part, ask)
    }

    /// The same for any sentences that are made of the present terms.
    pub(crate) fn with_axioms<T>(&mut self, axioms: Vec<Sentence>, ask: impl FnOnce(&mut Self) -> T) -> T {
        let numbered = axioms.into_iter().zip((1..).map(Origin::Line));
        self.with_theory(numbered.collect(), ask)
    }

    fn with_theory<T>(&mut self, part: IndexMap<Sentence, Origin>, ask: impl FnOnce(&mut Self) -> T) -> T {
        let before = self.theory.terms.mark();

        let all = replace(&mut self.theory.axioms, part);
        let calculi = (self.load)(&mut self.theory);
        let mut for_part: Vec<Candidate> = calculi.into_iter().map(Candidate::new).collect();
        // So that `auto` passes over the calculi that refuse the typed text, as it does for the whole.
        for (new, old) in for_part.iter_mut().zip(&self.candidates) {
            new.fit = old.fit.clone();
        }
        let candidates = replace(&mut self.candidates, for_part);
        let locality = std::mem::take(&mut self.locality);
        let loaded = replace(&mut self.loaded, self.theory.terms.mark());
        let prepared = replace(&mut self.prepared, (DeriverName::Auto, self.loaded));

        let answer = ask(self);

        self.theory.axioms = all;
        self.candidates = candidates;
        self.locality = locality;
        self.loaded = loaded;
        self.prepared = prepared;
        self.theory.terms.roll_back(before);
        answer
    }
}
