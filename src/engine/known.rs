//! Sentences that are marked as known, and so may stand as leaves.

use rustc_hash::FxHashSet;

use super::question::Question;
use super::{Engine, Query};
use crate::answer::MeasureName;
use crate::logic::spelling::short_name;
use crate::logic::{NameId, Sentence, Symbol, evee};
use crate::read::{Diagnostic, ErrorKind, notation};

impl Engine {
    pub(super) fn check_known(&mut self, query: &Query) -> Result<(), Diagnostic> {
        for sentence in &query.known {
            match self.prove(&Query { deriver: query.deriver, ..Query::new(sentence) }) {
                Ok(answer) if answer.vertices.is_empty() => {
                    return Err(Diagnostic::new(format!("{sentence} is marked as known, but has no proof")));
                }
                // A step of ELI may have ∀ on the left, which no goal may. If it has no proof, it is never marked.
                Err(error) if error.kind != ErrorKind::MisplacedUniversal => {
                    return Err(error.within("a known sentence"));
                }
                _ => {}
            }
        }
        Ok(())
    }
}

impl Question<'_> {
    pub fn mark_known(&mut self, query: &Query) -> Result<(), Diagnostic> {
        if query.known.is_empty() && query.known_names.is_empty() {
            return Ok(());
        }
        let listed: FxHashSet<Sentence> =
            query.known.iter().map(|text| self.read("a known sentence", text)).collect::<Result<_, _>>()?;
        let names = query.known_names.iter().filter(|_| !self.is_foreign()).map(|text| self.names_called(text));
        let names: FxHashSet<NameId> = names.collect::<Result<Vec<_>, _>>()?.into_iter().flatten().collect();
        let words: Vec<String> = query.known_names.iter().map(|text| notation::name(text)).collect();
        let is_over_names = |sentence: &Sentence| {
            let mut is_over = !words.is_empty();
            if let Sentence::Foreign(text) = sentence {
                let mut names = evee::names(text).peekable();
                is_over &= names.peek().is_some()
                    && names.all(|(_, name)| words.iter().any(|word| *word == name || *word == short_name(&name)));
            }
            self.theory().terms.for_each_symbol(sentence, &mut |symbol| {
                is_over &= !matches!(symbol, Symbol::Name(name) if !names.contains(&name));
            });
            is_over
        };
        // A deriver may list premises that have no proof, so only what survives in the structure is entailed.
        self.start_clock(MeasureName::Size);
        // Under weights of the user's own, an axiom may be cheaper to derive than to cite.
        let structure = self.structure(std::slice::from_ref(&self.goal), !query.has_own_weights());
        let structure =
            structure.map_err(|cause| Diagnostic::new(format!("known sentences cannot be used: {cause}")))?;
        let labels = structure.vertices().map(|vertex| structure.label(vertex));
        let marked = labels.filter(|label| listed.contains(&self.as_displayed(label)) || is_over_names(label));
        self.known = marked.chain(&self.known).cloned().collect();
        Ok(())
    }
}
