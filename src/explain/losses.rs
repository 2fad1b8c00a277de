//! What a repair costs: the subsumptions between names that go with its axioms.

use serde::{Deserialize, Serialize};

use crate::engine::{Engine, Query};
use crate::logic::{Concept, ConceptId, IndexMap, IndexSet, Sentence, Theory};
use crate::read::Diagnostic;

const MOST_LISTED: usize = 200;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Losses {
    /// The first of them.
    pub listed: Vec<String>,
    /// How many there are in all.
    pub count: usize,
    /// Whether the calculus can vouch for both hierarchies.
    pub is_certain: bool,
}

/// The superclasses of each class, or `None` if it is unsatisfiable.
type Hierarchy = IndexMap<ConceptId, Option<Vec<ConceptId>>>;

/// What the whole theory loses without the axioms `removed`, whichever are switched off at present. They are given in
/// functional syntax. It goes by the query's calculus, and the query's goal is no loss.
pub fn losses(engine: &mut Engine, query: &Query, removed: &[String]) -> Result<Losses, Diagnostic> {
    engine.with_all_switched_on(|engine| losses_of_present_theory(engine, query, removed))
}

fn losses_of_present_theory(engine: &mut Engine, query: &Query, removed: &[String]) -> Result<Losses, Diagnostic> {
    // The axioms stay switched off while the goal is edited, so there may be none.
    let goal = engine.pose(&query.about(&query.goal)).ok().map(|question| question.goal);
    let removed = engine.axioms_called(removed);
    let mut before = engine.subsumptions_by(query.deriver)?;
    let mut hierarchy = Hierarchy::default();
    for class in before.theory.terms.classes() {
        hierarchy.insert(class, before.superclasses(class).map_err(Diagnostic::cut_short)?);
    }
    let stated = stated_of_unsatisfiable(before.theory, &hierarchy);
    let is_certain = before.caveats.is_empty() && before.doubt().map_err(Diagnostic::cut_short)?.is_none();
    let deriver = before.deriver;

    let kept: Vec<Sentence> = engine.theory().axioms.keys().filter(|axiom| !removed.contains(axiom)).cloned().collect();
    engine.with_only(kept, |engine| {
        let mut after = engine.subsumptions_by(deriver)?;
        let mut losses = Losses { is_certain, ..Losses::default() };
        for &class in hierarchy.keys() {
            let Some(left) = after.superclasses(class).map_err(Diagnostic::cut_short)? else { continue };
            for sup in intended_superclasses(class, &hierarchy, &stated) {
                let subsumption = Sentence::Inclusion(class, sup);
                if sup != class && left.binary_search(&sup).is_err() && Some(&subsumption) != goal.as_ref() {
                    losses.count += 1;
                    if losses.count <= MOST_LISTED {
                        losses.listed.push(after.theory.terms.show(&subsumption));
                    }
                }
            }
        }
        Ok(losses)
    })
}

/// For each unsatisfiable class, the classes that an axiom puts it under, alone or as a conjunct.
fn stated_of_unsatisfiable(theory: &Theory, hierarchy: &Hierarchy) -> IndexMap<ConceptId, Vec<ConceptId>> {
    let mut stated: IndexMap<ConceptId, Vec<ConceptId>> = IndexMap::default();
    let mut add = |sub: ConceptId, sup: ConceptId| {
        if hierarchy.get(&sub).is_some_and(Option::is_none) {
            let parts = if let Concept::And(parts) = &theory.terms[sup] { &parts[..] } else { &[sup] };
            stated.entry(sub).or_default().extend(parts.iter().filter(|part| hierarchy.contains_key(*part)));
        }
    };
    for axiom in theory.axioms.keys() {
        match axiom {
            &Sentence::Inclusion(sub, sup) => add(sub, sup),
            Sentence::Equivalence(all) => {
                for (sub, sup) in all.directions() {
                    add(sub, sup);
                }
            }
            _ => {}
        }
    }
    stated
}

/// An unsatisfiable class lies below all others, and nobody will miss that. So it counts as lying below its stated
/// superclasses only, and below theirs.
fn intended_superclasses(
    class: ConceptId,
    hierarchy: &Hierarchy,
    stated: &IndexMap<ConceptId, Vec<ConceptId>>,
) -> Vec<ConceptId> {
    if let Some(supers) = &hierarchy[&class] {
        return supers.clone();
    }
    let mut supers = IndexSet::from_iter([class]);
    let mut next = 0;
    while let Some(&own) = supers.get_index(next) {
        let entailed = hierarchy.get(&own).and_then(Option::as_ref);
        supers.extend(entailed.or(stated.get(&own)).into_iter().flatten().copied());
        next += 1;
    }
    supers.into_iter().collect()
}
