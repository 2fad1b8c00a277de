//! What a repair costs: the subsumptions between names that go with its axioms.

use serde::{Deserialize, Serialize};

use crate::engine::{Engine, Query};
use crate::logic::{Concept, ConceptId, Sentence, Theory};
use crate::read::Diagnostic;

const MOST_LISTED: usize = 200;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Losses {
    /// The first of them. For a class that is satisfiable again, that is `A ⊑ ⊥` and the removed superclasses.
    pub listed: Vec<String>,
    pub count: usize,
    /// Whether the calculus can vouch for both hierarchies.
    pub is_certain: bool,
}

/// By the query's calculus, and without its goal. The axioms are given in functional syntax.
pub fn losses(engine: &mut Engine, query: &Query, removed: &[String]) -> Result<Losses, Diagnostic> {
    let goal = engine.question(query)?.goal.clone();
    let removed = engine.axioms_called(removed);
    let mut before = engine.subsumptions_by(query.deriver)?;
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
            for sup in earlier.unwrap_or_else(|| worth_naming(after.theory, class, &removed)) {
                if sup != class && left.binary_search(&sup).is_err() && Sentence::Inclusion(class, sup) != goal {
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

/// An unsatisfiable class lies below all others, and nobody will miss most of those.
fn worth_naming(theory: &Theory, class: ConceptId, removed: &[Sentence]) -> Vec<ConceptId> {
    let mut supers = vec![ConceptId::BOTTOM];
    for axiom in removed {
        if let Sentence::Inclusion(sub, sup) = *axiom
            && sub == class
            && matches!(theory.terms[sup], Concept::Name(_))
        {
            supers.push(sup);
        }
    }
    supers
}
