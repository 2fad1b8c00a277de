//! Entailment as a question about depth.

use super::counter::write_detour;
use super::{Construction, Draft};
use crate::answer::{DeriverName, MeasureName};
use crate::read::Diagnostic;

const LONGEST_CHAIN: usize = 1 << 20;

/// What padding needs to know about a theory and its goal `sub ⊑ sup`.
pub struct Padding {
    pub axioms: Vec<String>,
    pub sub: String,
    pub sup: String,
    pub deriver: DeriverName,
    /// Whether the calculus can count. If so the padding is a counter, and otherwise a chain.
    pub is_exponential: bool,
    /// If the goal has a proof, it has one among this many sentences.
    pub sentences: usize,
    /// Whether everything is a `sub`, so that a counter that starts there would restart at each successor.
    pub sub_is_universal: bool,
}

pub fn padding(padding: Padding) -> Result<Construction, Diagnostic> {
    let Padding { axioms, mut sub, sup, deriver, is_exponential, sentences, sub_is_universal } = padding;
    let threshold = sentences.next_power_of_two();
    let is_taken = |tag: &String| axioms.iter().chain([&sub, &sup]).any(|text| text.contains(tag));
    let tag = (1..).map(|length| format!("_{}", "p".repeat(length))).find(|tag| !is_taken(tag)).unwrap_or_default();

    let mut draft = Draft::default();
    draft.comment(format!("Threshold: depth {threshold}, or log-depth {}.", threshold.ilog2()));
    draft.comment(format!(
        "The goal has a proof within it exactly if it was entailed before the padding: there were {sentences} sentences to derive, and no path of a proof needs one twice."
    ));
    for axiom in &axioms {
        draft.0.extend([axiom, "\n"]);
    }
    if is_exponential {
        if sub_is_universal {
            draft.comment(format!(
                "Everything is in {sub}, so the goal starts from a new name instead. That changes no entailment."
            ));
            let start = format!("Start{tag}");
            draft.axiom(&[&start], &sub);
            sub = start;
        }
        write_detour(&mut draft, &threshold.into(), &tag, &sub, &sup)?;
    } else if threshold > LONGEST_CHAIN {
        return Err(
            Diagnostic::new("the padding chain would have more than a million axioms").hint("pad a smaller theory")
        );
    } else {
        draft.comment(format!(
            "A chain entails the goal in any case, but only in {} steps, since R⊑ takes one link at a time.",
            threshold + 1
        ));
        let links = (0..=threshold).map(|link| format!("Link{tag}{link}"));
        let stops: Vec<String> = [sub.clone()].into_iter().chain(links).chain([sup.clone()]).collect();
        for link in stops.windows(2) {
            draft.axiom(&link[..1], &link[1]);
        }
    }
    Ok(draft.finish(&format!("{sub} ⊑ {sup}"), deriver, MeasureName::Depth, threshold))
}
