//! The rules of ELI, and their wording. `docs/calculi.md` lists the same ones, and a test keeps the two in step.

use crate::calculus::description::{Description, rules};

pub const DESCRIPTION: Description = Description {
    name: "eli",
    title: "ELI",
    schemas: SCHEMAS,
    basic_rules: &[CR1, CR2, CR3, CR4],
    closing_rules: &[DENORMALISE, TURN, EQUIV_INTRO],
    normalising_rule: Some(NORMALISE),
    keeps_to: "the concepts of the theory and the goal",
    is_exponential: true,
    lists_every_step: true,
    has_fresh_names: false,
};

rules! {
    CR1 "CR1": [] => "A₁ ⊓ … ⊓ Aₙ ⊑ Aᵢ",
        "A conjunction of names is included in each of them.";
    CR2 "CR2": ["M ⊑ A₁", "…", "M ⊑ Aₙ", "A₁ ⊓ … ⊓ Aₙ ⊑ C"] => "M ⊑ C",
        "Every M has all the names of a conjunction that is included in C, so it is a C.";
    CR3 "CR3": ["M ⊑ ∃r.L", "L ⊑ ∀r⁻.A"] => "M ⊑ A",
        "Every M has an r-successor in L, and whatever leads to an L along r is an A.";
    CR4 "CR4": ["L ⊑ ∃r.M", "L ⊑ ∀r.A"] => "L ⊑ ∃r.(M ⊓ A)",
        "All r-successors of an L are in A, so the one in M is too.";

    // From the axioms to their normal form, and from that of the goal to the goal.
    NORMALISE "Nax": ["C ⊑ D₁ ⊓ … ⊓ Dₙ"] => "C ⊑ Dᵢ",
        "One part of an axiom is put into normal form, with helper names for what is complex.";
    DEFINE "Ndef": [] => "C ⊑ ∀r⁻.∃r.C  or  D₁ ⊓ … ⊓ Dₙ ⊑ Dᵢ",
        "A helper name means the concept that it stands for.";
    DENORMALISE "Ngoal": ["C ⊑ D"] => "C ⊑ D",
        "The goal is read off its normal form.";
    TURN "N∀": ["∃r⁻.C ⊑ D"] => "C ⊑ ∀r.D",
        "Whatever a C leads to along r is a D, so all r-successors of a C are in D.";
    TOP "R⊤": [] => "C ⊑ ⊤",
        "Every concept is included in ⊤, the concept of all things.";
    AND_INTRO "R⊓⁺": ["C ⊑ D₁", "…", "C ⊑ Dₙ"] => "C ⊑ D₁ ⊓ … ⊓ Dₙ",
        "What lies in each conjunct lies in their conjunction.";
    EQUIV_ELIM "R≡⁻": ["C ≡ D"] => "C ⊑ D",
        "An equivalence holds in each direction.";
    EQUIV_INTRO "R≡⁺": ["C ⊑ D", "D ⊑ C"] => "C ≡ D",
        "Inclusions in both directions make an equivalence.";
}
