//! What a repair costs: the subsumptions between names that go with its axioms.

use serde::{Deserialize, Serialize};

use crate::engine::Engine;
use crate::logic::{ConceptId, Sentence};
use crate::read::Diagnostic;

const MOST_LISTED: usize = 200;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Losses {
    /// The first of them. For a class that is satisfiable again, that is only `A ⊑ ⊥`.
    pub listed: Vec<String>,
    pub count: usize,
    /// Whether the calculus can vouch for both hierarchies.
    pub is_certain: bool,
}

/// The axioms are given in functional syntax.
pub fn losses(engine: &mut Engine, removed: &[String]) -> Result<Losses, Diagnostic> {
    let removed = engine.axioms_called(removed);
    let mut before = engine.subsumptions()?;
    let classes = before.theory.terms.classes();
    let supers: Result<Vec<_>, _> = classes.iter().map(|&class| before.superclasses(class)).collect();
    let supers = supers.map_err(Diagnostic::cut_short)?;
    let is_certain = before.caveats.is_empty() && before.doubt().map_err(Diagnostic::cut_short)?.is_none();
    let deriver = before.deriver;

    let kept: Vec<Sentence> = engine.theory().axioms.keys().filter(|axiom| !removed.contains(axiom)).cloned().collect();
    engine.with_only(kept, |engine| {
        let mut after = engine.subsumptions_by(deriver)?;
        let mut losses = Losses { is_certain, ..Losses::default() };
        for (class, earlier) in classes.into_iter().zip(supers) {
            let Some(left) = after.superclasses(class).map_err(Diagnostic::cut_short)? else { continue };
            for sup in earlier.unwrap_or(vec![ConceptId::BOTTOM]) {
                if sup != class && left.binary_search(&sup).is_err() {
                    losses.count += 1;
                    if losses.count <= MOST_LISTED {
                        losses.listed.push(after.theory.terms.show(&Sentence::Inclusion(class, sup)));
                    }
                }
            }
        }
        Ok(losses)
    })
}
