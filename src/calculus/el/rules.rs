//! The rules of EL, and their wording. `docs/calculi.md` lists the same ones, and a test keeps the two in step.

use crate::calculus::description::{Description, rules};

pub const DESCRIPTION: Description = Description {
    name: "el",
    title: "EL",
    schemas: SCHEMAS,
    basic_rules: &[IDENTITY, TOP, TOLD, AND_ELIM, AND_INTRO, EXISTS, EQUIV_ELIM, EQUIV_INTRO],
    closing_rules: &[EQUIV_INTRO, BOTTOM, INCONSISTENT, NOT_INTRO, OR_ELIM, FOLD, EMPTY_ROLE],
    normalising_rule: None,
    keeps_to: "the concepts of the theory and the goal",
    is_exponential: false,
    lists_every_step: true,
    has_fresh_names: false,
};

rules! {
    IDENTITY "R0": [] => "C ⊑ C",
        "Every concept is included in itself.";
    TOP "R⊤": [] => "C ⊑ ⊤",
        "Every concept is included in ⊤, the concept of all things.";
    TOLD "R⊑": ["C ⊑ D", "D ⊑ E"] => "C ⊑ E",
        "Every C is a D, and the theory states that every D is an E, so every C is an E.",
        provided "Its second premise must be an axiom, or one direction of an equivalence.";
    AND_ELIM "R⊓⁻": ["C ⊑ D₁ ⊓ … ⊓ Dₙ"] => "C ⊑ Dᵢ",
        "What lies in a conjunction lies in each of its conjuncts.";
    AND_INTRO "R⊓⁺": ["C ⊑ D₁", "…", "C ⊑ Dₙ"] => "C ⊑ D₁ ⊓ … ⊓ Dₙ",
        "What lies in each conjunct lies in their conjunction.";
    EXISTS "R∃": ["C ⊑ ∃r.D", "D ⊑ E"] => "C ⊑ ∃r.E",
        "Every C has an r-successor in D, and every D is an E, so that successor is in E.";
    EQUIV_ELIM "R≡⁻": ["C ≡ D"] => "C ⊑ D",
        "An equivalence holds in each direction.";
    EQUIV_INTRO "R≡⁺": ["C ⊑ D", "D ⊑ C"] => "C ≡ D",
        "Inclusions in both directions make an equivalence.";

    // For the further constructs of OWL 2 EL.
    EXISTS_BOTTOM "R∃⊥": ["C ⊑ ∃r.D", "D ⊑ ⊥"] => "C ⊑ ⊥",
        "Every C needs a successor in D, but there is no D, so there is no C.";
    DISJOINT "Rdisj": ["C ⊑ D", "C ⊑ E", "disjoint(D, E, …)"] => "C ⊑ ⊥",
        "Every C would lie in two concepts that share nothing, so there is no C.";
    CLASH "R¬⁻": ["C ⊑ D", "C ⊑ ¬D"] => "C ⊑ ⊥",
        "Every C would be both a D and not a D, so there is no C.";
    OR_INTRO "R⊔⁺": ["C ⊑ Dᵢ"] => "C ⊑ D₁ ⊔ … ⊔ Dₙ",
        "What lies in one part of a union lies in the union.";
    SUBROLE "Rsub": ["C ⊑ ∃r.D", "role r ⊑ s"] => "C ⊑ ∃s.D",
        "An r-successor is also an s-successor.";
    CHAIN "R∘": ["C ⊑ ∃r₁.D₁", "…", "Dₙ₋₁ ⊑ ∃rₙ.Dₙ", "r₁ ∘ … ∘ rₙ ⊑ s"] => "C ⊑ ∃s.Dₙ",
        "From every C a path along the chain leads to the last concept, and such a path is an s-step.";
    TRANSITIVE "Rtrans": ["C ⊑ ∃r.D", "D ⊑ ∃r.E", "transitive(r)"] => "C ⊑ ∃r.E",
        "Two r-steps lead from every C to an E, and r is transitive, so one does.";
    REFLEXIVE "Rrefl": ["reflexive(r)"] => "C ⊑ ∃r.C",
        "Every C is its own r-successor.";
    LOOP "Rself": ["C ⊑ ∃r.Self"] => "C ⊑ ∃r.C",
        "Every C is its own r-successor, so it has one in C.";
    LOOP_INTRO "Rself⁺": ["reflexive(r)"] => "C ⊑ ∃r.Self",
        "Everything is its own r-successor, so every C is.";
    DOMAIN "Rdom": ["C ⊑ ∃r.D", "domain(r, E)"] => "C ⊑ E",
        "Every C has an r-successor, and whatever has one is an E.";
    RANGE "Rran": ["C ⊑ ∃r.D", "range(r, E₁)", "…", "range(r, Eₙ)"] => "C ⊑ ∃r.(D ⊓ E₁ ⊓ … ⊓ Eₙ)",
        "The r-successor that every C has also lies in the range of r.";
    RANGE_OF_SUBROLE "Rran⊑": ["role r ⊑ s", "range(s, E)"] => "range(r, E)",
        "A role inherits the range of a role that includes it.";
    RANGE_OF_LOOP "Rran°": ["reflexive(r)  or  C ⊑ ∃r.Self", "range(r, E)"] => "C ⊑ E",
        "Every C is its own r-successor, so it lies in the range of r.";
    RANGE_OF_INDIVIDUAL "Rran:": ["(a, b) : r", "range(r, E)"] => "{b} ⊑ E",
        "The individual b is an r-successor, so it lies in the range of r.";
    NOMINAL "R{}": ["C ⊑ {a}", "{a} ⊑ E"] => "C ⊑ E",
        "The only C that there can be is a, and a is an E.";
    UNFOLD "Rdef⁻": ["a : C"] => "{a} ⊑ C",
        "An assertion or a disjoint union is restated as an inclusion.";
    TOP_ROLE "R⊤r": [] => "role r ⊑ owl:topObjectProperty",
        "The top role relates everything: it includes every role, and is reflexive and transitive.";
    BOTTOM_ROLE "R⊥r": ["C ⊑ ∃owl:bottomObjectProperty.D"] => "C ⊑ ⊥",
        "Nothing has a successor along the bottom role, so there is no C.";
    ANYWHERE "R⊤{}": [] => "C ⊑ ∃owl:topObjectProperty.{a}",
        "The top role leads from everything to each individual.";

    // For data properties. D and E are ranges of values.
    VALUE "Rval": ["C ⊑ ∃p.D"] => "C ⊑ ∃p.E",
        "Every C has a p-value in D, and each value of D is one of E.",
        provided "Each value of the first range must lie in the second.";
    NO_VALUE "Rval⊥": ["C ⊑ ∃p.D", "range(p, E)"] => "C ⊑ ⊥",
        "Every C needs a p-value in D, but p can have no such value, so there is no C.",
        provided "The two ranges must share no value. If the first is empty, it needs no second.";
    TWO_VALUES "Rfun": ["C ⊑ ∃p.D", "C ⊑ ∃p.E", "functional(p)"] => "C ⊑ ⊥",
        "Every C would have two different p-values, but p allows only one, so there is no C.",
        provided "The two ranges must share no value.";

    // For the goal alone.
    BOTTOM "R⊥": ["C ⊑ ⊥"] => "C ⊑ D",
        "There is no C, so every C is anything at all.";
    INCONSISTENT "R{⊥}": ["{a} ⊑ ⊥"] => "the goal",
        "The individual a cannot exist, so the theory has no model and everything follows from it.";
    NOT_INTRO "R¬⁺": ["C ⊓ D ⊑ ⊥"] => "C ⊑ ¬D",
        "Nothing is both a C and a D, so every C is not a D.";
    OR_ELIM "R⊔⁻": ["C₁ ⊑ D", "…", "Cₙ ⊑ D"] => "C₁ ⊔ … ⊔ Cₙ ⊑ D",
        "Each part of the union lies in D, so the union does.";
    FOLD "Rdef⁺": ["{a} ⊑ C"] => "a : C",
        "The premises say what the goal means.";
    COMPOSE "R∘⁺": ["w₁ ⊑ r₁", "…", "wₙ ⊑ rₙ", "r₁ ∘ … ∘ rₙ ⊑ s"] => "w₁ ∘ … ∘ wₙ ⊑ s",
        "Each stretch of the path is a step of a stated chain, so the whole path is an s-step.";
    EMPTY_ROLE "R∅": ["∃r₁.….∃rₙ.⊤ ⊑ ⊥"] => "r₁ ∘ … ∘ rₙ ⊑ s",
        "There is no such path, so every one is an s-step.";
}
