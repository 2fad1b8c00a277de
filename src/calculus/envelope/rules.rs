//! The envelope's rules, and their wording. `docs/calculi.md` lists the same ones, and a test keeps the two in step.

use crate::calculus::description::{Description, rules};

pub const DESCRIPTION: Description = Description {
    name: "envelope",
    title: "Envelope",
    schemas: SCHEMAS,
    basic_rules: &[INIT, CR1, CR2, CR3, CR4],
    closing_rules: &[DENORMALISE, EQUIV_INTRO, BOTTOM],
    normalising_rule: Some(NORMALISE),
    keeps_to: "sequents over the normalised theory, and derives only those with a name or ⊤ on the left",
    is_exponential: false,
    lists_every_step: true,
    has_fresh_names: true,
};

rules! {
    INIT "Init": [] => "C ⊑ C  or  C ⊑ ⊤",
        "Every name is included in itself, and in ⊤.";
    CR1 "CR1": ["C ⊑ D", "D ⊑ E"] => "C ⊑ E",
        "Every C is a D, and the theory states that every D is an E, so every C is an E.",
        provided "Its last premise must be an axiom of the normalised theory, and E a name.";
    CR2 "CR2": ["C ⊑ D₁", "C ⊑ D₂", "D₁ ⊓ D₂ ⊑ E"] => "C ⊑ E",
        "Every C is both a D₁ and a D₂, and the theory states that whatever is both is an E.",
        provided "Its last premise must be an axiom of the normalised theory.";
    CR3 "CR3": ["C ⊑ D", "D ⊑ ∃r.E"] => "C ⊑ ∃r.E",
        "Every C is a D, and the theory states that every D has an r-successor in E, so every C has one.",
        provided "Its last premise must be an axiom of the normalised theory.";
    CR4 "CR4": ["C ⊑ ∃r.D", "D ⊑ D′", "∃r.D′ ⊑ E"] => "C ⊑ E",
        "Every C has an r-successor in D, and so in D′, and the theory states that whatever has one is an E.",
        provided "Its last premise must be an axiom of the normalised theory.";
    CR5 "CR5": ["C ⊑ ∃r.D", "D ⊑ ⊥"] => "C ⊑ ⊥",
        "Every C needs a successor in D, but there is no D, so there is no C.";
    CR10 "CR10": ["C ⊑ ∃r.D", "role r ⊑ s"] => "C ⊑ ∃s.D",
        "An r-successor is also an s-successor.";
    CR11 "CR11": ["C ⊑ ∃r₁.D₁", "…", "Dₙ₋₁ ⊑ ∃rₙ.Dₙ", "r₁ ∘ … ∘ rₙ ⊑ s"] => "C ⊑ ∃s.Dₙ",
        "From every C a path along the chain leads to the last concept, and such a path is an s-step.";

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
    BOTTOM "R⊥": ["C ⊑ ⊥"] => "C ⊑ D",
        "There is no C, so every C is anything at all.";
}
