//! Entailment as a question about depth.

use num_traits::ToPrimitive;

use super::counter::write_detour;
use super::{Construction, Draft};
use crate::answer::{DeriverName, MeasureName};
use crate::measure::Natural;
use crate::read::Diagnostic;

const LONGEST_CHAIN: usize = 1 << 20;

/// A theory and its goal `sub ⊑ sup`, in the notation.
pub struct Unpadded {
    /// Axioms and comments.
    pub lines: Vec<String>,
    pub sub: String,
    pub sup: String,
}

impl Unpadded {
    /// An ending that makes a name fresh.
    fn fresh_tag(&self) -> String {
        let is_taken = |tag: &String| self.lines.iter().chain([&self.sub, &self.sup]).any(|text| text.contains(tag));
        (1..).map(|length| format!("_{}", "p".repeat(length))).find(|tag| !is_taken(tag)).unwrap_or_default()
    }

    /// For a left side that everything may lie in, where a counter would start again at each successor.
    pub fn start_from_new_name(&mut self) {
        let start = format!("Start{}", self.fresh_tag());
        let sub = std::mem::replace(&mut self.sub, start.clone());
        self.lines.push(format!(
            "# Everything may be in {sub}, so the goal starts from a new name. That changes no entailment."
        ));
        self.lines.push(format!("{start} ⊑ {sub}"));
    }

    pub fn goal(&self) -> String {
        format!("{} ⊑ {}", self.sub, self.sup)
    }
}

/// If the goal has a proof, it must have one that derives no more than this many `sentences`. The padding is a counter
/// for ELI, and a chain for EL.
pub fn padding(theory: &Unpadded, deriver: DeriverName, sentences: &Natural) -> Result<Construction, Diagnostic> {
    let Unpadded { lines, sub, sup } = theory;
    let logarithm = (sentences - 1u8).bits();
    let threshold = Natural::from(1u8) << logarithm;
    let tag = theory.fresh_tag();

    let mut draft = Draft::default();
    draft.comment(format!("Threshold: depth {threshold}, or log-depth {logarithm}."));
    draft.comment(format!(
        "The goal has a proof within it exactly if it was entailed before the padding: there were at most {sentences} sentences to derive, and no path of a proof needs one twice."
    ));
    for line in lines {
        draft.0.extend([line, "\n"]);
    }
    if deriver == DeriverName::Eli {
        write_detour(&mut draft, &threshold, &tag, sub, sup)?;
    } else {
        write_chain(&mut draft, &threshold, &tag, sub, sup)?;
    }
    Ok(draft.finish(&theory.goal(), deriver, MeasureName::Depth, threshold))
}

fn write_chain(draft: &mut Draft, threshold: &Natural, tag: &str, start: &str, end: &str) -> Result<(), Diagnostic> {
    let Some(length) = threshold.to_usize().filter(|&length| length <= LONGEST_CHAIN) else {
        let error = Diagnostic::new("the padding chain would have more than a million axioms");
        return Err(error.hint("pad a smaller theory"));
    };
    draft.comment(format!(
        "A chain entails the goal in any case, but only in {} steps, since R⊑ takes one link at a time.",
        length + 1
    ));
    let links = (0..=length).map(|link| format!("Link{tag}{link}"));
    let stops: Vec<String> = [start.to_owned()].into_iter().chain(links).chain([end.to_owned()]).collect();
    for link in stops.windows(2) {
        draft.axiom(&link[..1], &link[1]);
    }
    Ok(())
}
