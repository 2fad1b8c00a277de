//! Small theories with large proofs.

use super::{Construction, Draft};
use crate::answer::{DeriverName, MeasureName};
use crate::measure::Natural;
use crate::read::Diagnostic;

pub(super) const MOST_BITS: u64 = 128;

/// An ELI theory of O(n²) axioms, all of whose proofs are deeper than 2ⁿ.
pub fn counter(bits: u64) -> Result<Construction, Diagnostic> {
    if !(1..=MOST_BITS).contains(&bits) {
        return Err(Diagnostic::new(format!("a counter has from 1 to {MOST_BITS} bits")));
    }
    let threshold = Natural::from(1u8) << bits;
    let mut draft = Draft::default();
    draft.comment(format!("Threshold: depth {threshold}. Every proof of the goal is deeper than 2^{bits}."));
    draft.comment("Each r-successor counts one up, from all Zero to all One. B holds there, and only comes back one successor at a time, in two steps each.");
    write_counter(&mut draft, bits, "", "A", "B");
    Ok(draft.finish("A ⊑ B", DeriverName::Eli, MeasureName::Depth, threshold))
}

/// The bits of a counter whose proofs exceed `threshold`, in depth and so in tree size.
pub(super) fn bits_to_exceed(threshold: &Natural) -> u64 {
    // n bits take 2(2ⁿ − 1) steps.
    ((threshold >> 1u8) + 1u8).bits()
}

/// Axioms by which `start` is included in `end`, in the counter's time. `tag` makes the names fresh.
pub(super) fn write_counter(draft: &mut Draft, bits: u64, tag: &str, start: &str, end: &str) {
    let zero = |bit| format!("Zero{tag}{bit}");
    let one = |bit| format!("One{tag}{bit}");
    let next = |name: String| format!("∀r{tag}.{name}");
    for bit in 0..bits {
        draft.axiom(&[start], zero(bit));
    }
    for bit in 0..bits {
        draft.axiom(&[zero(bit)], format!("∃r{tag}.⊤"));
        let carry: Vec<String> = (0..bit).map(one).chain([zero(bit)]).collect();
        draft.axiom(&carry, next(one(bit)));
        for lower in 0..bit {
            draft.axiom(&carry, next(zero(lower)));
            draft.axiom(&[zero(lower), zero(bit)], next(zero(bit)));
            draft.axiom(&[zero(lower), one(bit)], next(one(bit)));
        }
    }
    draft.axiom(&(0..bits).map(one).collect::<Vec<_>>(), end);
    draft.axiom(&[end], format!("∀r{tag}⁻.{end}"));
}

/// Makes `start ⊑ end` entailed, but not within `threshold`.
pub(super) fn write_detour(
    draft: &mut Draft,
    threshold: &Natural,
    tag: &str,
    start: &str,
    end: &str,
) -> Result<(), Diagnostic> {
    let bits = bits_to_exceed(threshold);
    let done = format!("Done{tag}");
    if bits > MOST_BITS {
        return Err(Diagnostic::new(format!("this threshold needs a counter of more than {MOST_BITS} bits")));
    }
    draft.comment(format!(
        "A counter of {bits} bits entails the goal in any case, but only in 2(2^{bits} - 1) steps or more."
    ));
    write_counter(draft, bits, tag, start, &done);
    draft.axiom(&[done], end);
    Ok(())
}

/// An EL theory of 3n axioms whose proofs have O(n) vertices, and trees of more than 2ⁿ.
pub fn doubling(levels: u64) -> Construction {
    let mut draft = Draft::default();
    draft.comment("Each level uses the one before it twice.");
    for level in 0..levels {
        let [this, left, right] = ["A", "B", "C"].map(|letter| format!("{letter}{level}"));
        draft.axiom(&[&this], &left);
        draft.axiom(&[&this], &right);
        draft.axiom(&[left, right], format!("A{}", level + 1));
    }
    draft.finish(&format!("A0 ⊑ A{levels}"), DeriverName::El, MeasureName::TreeSize, "")
}
