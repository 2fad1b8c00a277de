//! The textbook's rules, and their wording. `docs/calculi.md` lists the same ones, and a test keeps the two in step.

use crate::calculus::description::{Description, rules};

pub const DESCRIPTION: Description = Description {
    name: "textbook",
    title: "Textbook",
    schemas: SCHEMAS,
    basic_rules: &[CR1, CR2, CR3, CR4, CR5],
    closing_rules: &[DENORMALISE, EQUIV_INTRO],
    normalising_rule: Some(NORMALISE),
    keeps_to: "sequents over the normalised theory",
    is_exponential: false,
    lists_every_step: true,
    has_fresh_names: true,
};

rules! {
    CR1 "CR1": [] => "A ⊑ A",
        "Every name is included in itself.";
    CR2 "CR2": [] => "C ⊑ ⊤",
        "Every concept is included in ⊤, the concept of all things.";
    CR3 "CR3": ["C ⊑ D", "D ⊑ E"] => "C ⊑ E",
        "Every C is a D, and every D is an E, so every C is an E.";
    CR4 "CR4": ["C ⊑ D₁", "C ⊑ D₂", "D₁ ⊓ D₂ ⊑ E"] => "C ⊑ E",
        "Every C is both a D₁ and a D₂, and whatever is both is an E.";
    CR5 "CR5": ["C ⊑ ∃r.D", "D ⊑ D′", "∃r.D′ ⊑ E"] => "C ⊑ E",
        "Every C has an r-successor in D, and so in D′, and whatever has such a successor is an E.";

    // From the axioms to their normal form, and from that of the goal to the goal.
    NORMALISE "Nax": ["C ⊑ D₁ ⊓ … ⊓ Dₙ"] => "C ⊑ Dᵢ",
        "One part of an axiom is put into normal form, with helper names for what is complex.";
    DEFINE "Ndef": [] => "C ⊑ C  or  D₁ ⊓ … ⊓ Dₙ ⊑ Dᵢ",
        "A helper name means the concept that it stands for.";
    DENORMALISE "Ngoal": ["C ⊑ D"] => "C ⊑ D",
        "The goal is read off its normal form.";
    EQUIV_ELIM "R≡⁻": ["C ≡ D"] => "C ⊑ D",
        "An equivalence holds in each direction.";
    EQUIV_INTRO "R≡⁺": ["C ⊑ D", "D ⊑ C"] => "C ≡ D",
        "Inclusions in both directions make an equivalence.";
}
