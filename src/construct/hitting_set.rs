//! The hitting-set problem, which is NP-complete, as a question about size.

use super::{Construction, Draft};
use crate::answer::{DeriverName, MeasureName};
use crate::logic::IndexSet;
use crate::logic::spelling::quoted_if_needed;
use crate::numerals::counted;
use crate::read::Diagnostic;

/// An EL theory with a size bound that is met exactly if `most` elements suffice to have one of each set.
///
/// `sets` has commas between the sets, and spaces between their elements.
pub fn hitting_set(sets: &str, most: u32) -> Result<Construction, Diagnostic> {
    let sets: Vec<IndexSet<&str>> = sets.split([',', ';']).map(|set| set.split_whitespace().collect()).collect();
    if let Some(empty) = sets.iter().position(IndexSet::is_empty) {
        return Err(Diagnostic::new(format!("set {} is empty", empty + 1)).hint("write the sets as in: a b, b c, c d"));
    }
    let name_of = |element: &str| quoted_if_needed(&format!("Pick_{element}")).into_owned();
    let set_names: Vec<String> = (1..=sets.len()).map(|number| format!("Set{number}")).collect();
    // With one set, its sentence is the goal.
    let threshold = u64::from(most) + 2 * sets.len() as u64 + u64::from(sets.len() > 1);

    let mut draft = Draft::default();
    draft.comment(format!(
        "Threshold: size {threshold}. The goal has a proof within it exactly if the sets can be hit with {}.",
        counted(most as usize, "element")
    ));
    draft.comment("Each set takes an axiom and a step, whichever element hits it. An element takes one more vertex, however often it is used.");
    for element in sets.iter().flatten().collect::<IndexSet<_>>() {
        draft.axiom(&["A"], name_of(element));
    }
    for (set, set_name) in sets.iter().zip(&set_names) {
        for element in set {
            draft.axiom(&[name_of(element)], set_name);
        }
    }
    Ok(draft.finish(&format!("A ⊑ {}", set_names.join(" ⊓ ")), DeriverName::El, MeasureName::Size, threshold))
}
