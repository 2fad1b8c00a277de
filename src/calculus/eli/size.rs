//! How many sentences a goal can take, told from the normal form alone.

use super::lookahead::along;
use super::normalise::NormalForm;
use super::sets::members;
use crate::logic::{Concept, ConceptId, IndexSet, Terms};
use crate::measure::Natural;

/// A bound on the [facts](super::facts) near the goal, which suffice to prove it.
///
/// With u universals along r, an existential along r has 2ᵘ fillers, each of which may be a left side. One left side
/// has only u + 1 of them on its right, since CR4 grows a filler one name at a time.
pub fn most_facts_near_goal(terms: &Terms, form: &NormalForm) -> Natural {
    let stated: IndexSet<ConceptId> = form.right_sides().copied().collect();
    let mut left_sides = Natural::from(form.targets.len());
    let mut widened = 0;
    let mut right_sides = stated.clone();
    for target in &form.targets {
        right_sides.extend(members(terms, &target.set));
    }
    for &side in &stated {
        match &terms[side] {
            Concept::ForAll(_, name) => _ = right_sides.insert(*name),
            Concept::Exists(role, filler) => {
                let universals = along(terms, *role, &stated).len();
                left_sides += Natural::from(1u8) << universals;
                widened += universals;
                right_sides.extend(members(terms, filler));
            }
            _ => {}
        }
    }
    left_sides * (right_sides.len() + widened)
}
