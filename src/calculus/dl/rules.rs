//! The rules of DL, and their wording. `docs/dl.md` lists the same ones, and a test keeps the two in step.

use crate::calculus::description::{Description, rules};

pub const DESCRIPTION: Description = Description {
    name: "dl",
    title: "DL",
    schemas: SCHEMAS,
    basic_rules: &[
        IDENTITY,
        TOLD,
        DEFINITION,
        DISJOINT,
        AXIOM,
        AND_ELIM,
        AND_INTRO,
        OR_INTRO,
        EXCLUSION,
        CASES,
        CONTRAPOSITION,
        CONTRADICTION,
        CLASH,
        BOTTOM,
        EXISTS,
        FOR_ALL,
        NO_SUCCESSOR,
    ],
    closing_rules: &[],
    normalising_rule: None,
    keeps_to: "the steps of the proofs that it has found",
    is_exponential: true,
    lists_every_step: false,
    has_fresh_names: false,
};

rules! {
    // Using what is stated or already proved.
    IDENTITY "R0": [] => "K ⊓ C ⊑ C",
        "What is assumed holds.";
    TOLD "R⊑": ["K ⊑ C₁", "…", "K ⊑ Cₙ", "C₁ ⊓ … ⊓ Cₙ ⊑ D"] => "K ⊑ D",
        "Every K has all that it takes to be a D.";
    DEFINITION "R≡": ["K ⊑ C", "C ≡ D"] => "K ⊑ D",
        "Every K is a C, and to be a C is to be a D.";
    DISJOINT "Rdisj": ["K ⊑ C", "disjoint(C, D, …)"] => "K ⊑ ¬D",
        "Every K is a C, and nothing is both a C and a D. If it is a D too, there is no K.";
    AXIOM "Rax": ["K ⊑ C", "an axiom that says C ⊑ D"] => "K ⊑ D",
        "The axiom about a role or an individual applies to every K.";

    // And, or, not.
    AND_ELIM "R⊓⁻": ["K ⊑ C₁ ⊓ … ⊓ Cₙ"] => "K ⊑ Cᵢ",
        "What lies in a conjunction lies in each of its conjuncts.";
    AND_INTRO "R⊓⁺": ["K ⊑ C₁", "…", "K ⊑ Cₙ"] => "K ⊑ C₁ ⊓ … ⊓ Cₙ",
        "What lies in each conjunct lies in their conjunction. To be in no part of a union is to be outside it.";
    OR_INTRO "R⊔⁺": ["K ⊑ Cᵢ"] => "K ⊑ C₁ ⊔ … ⊔ Cₙ",
        "What lies in one part of a union lies in the union. To fail one conjunct is to fail the conjunction.";
    EXCLUSION "R⊔⁻": ["K ⊑ C₁ ⊔ … ⊔ Cₙ ⊔ D", "K ⊑ ¬C₁", "…", "K ⊑ ¬Cₙ"] => "K ⊑ D",
        "All cases but one are excluded, so that one holds.";
    CASES "Rcases": ["K ⊑ C₁ ⊔ … ⊔ Cₙ", "K ⊓ C₁ ⊑ D", "…", "K ⊓ Cₙ ⊑ D"] => "K ⊑ D",
        "By cases: every K is in one of them, and each gives D or is impossible.";
    EITHER_WAY "Reither": ["K ⊓ C ⊑ D", "K ⊓ ¬C ⊑ D"] => "K ⊑ D",
        "Every K is a C or is not, and either way it is a D.";
    CONTRAPOSITION "Rcontra": ["K ⊑ ¬D", "C ⊑ D"] => "K ⊑ ¬C",
        "If a K were a C, it would be a D, which it is not.";
    CONTRADICTION "R¬⁺": ["K ⊓ ¬C ⊑ ⊥"] => "K ⊑ C",
        "By contradiction: no K can fail to be a C.";
    CLASH "R¬⁻": ["K ⊑ C", "K ⊑ ¬C"] => "K ⊑ ⊥",
        "Every K would be both a C and not a C, so there is no K.";
    BOTTOM "R⊥": ["K ⊑ ⊥"] => "K ⊑ C",
        "There is no K, so every K is anything at all.";

    // Successors.
    EXISTS "R∃": ["K ⊑ ∃r.C", "K ⊑ ∀r.D", "C ⊓ D ⊑ E"] => "K ⊑ ∃r.E",
        "Every K has an r-successor in C. That one also has what all its r-successors have, so it is in E.";
    FOR_ALL "R∀": ["K ⊑ ∀r.C₁", "…", "K ⊑ ∀r.Cₙ", "C₁ ⊓ … ⊓ Cₙ ⊑ D"] => "K ⊑ ∀r.D",
        "All r-successors of a K have what it takes to be a D. So none of them is outside D.";
    NO_SUCCESSOR "R∃⊥": ["K ⊑ ∃r.C", "K ⊑ ∀r.D", "C ⊓ D ⊑ ⊥"] => "K ⊑ ⊥",
        "Every K needs an r-successor that cannot exist, so there is no K.";
    BACK "R⁻": ["K ⊑ ∃r.∀r⁻.C"] => "K ⊑ C",
        "Along r and back along its inverse, a K comes to itself.";
    CHAIN "R∘": ["K ⊑ ∃r₁.….∃rₙ.C", "r₁ ∘ … ∘ rₙ ⊑ s"] => "K ⊑ ∃s.C",
        "A path along the chain is an s-step. So what holds after each s-step holds at the end of each such path.";
    CHAIN_ON "R∘⁻": ["K ⊑ ∃s⁻.C", "s ∘ r ⊑ s"] => "K ⊑ ∀r.∃s⁻.C",
        "A C reaches every K along s, and by the chain it reaches its r-successors too.";
    LOOP "Rself": ["K ⊑ ∃r.Self", "K ⊑ ∀r.C"] => "K ⊑ C",
        "Every K is its own r-successor, so it has what those have.";
    LOOP_INTRO "Rself⁺": ["K ⊑ {a}", "K ⊑ ∃r.{a}"] => "K ⊑ ∃r.Self",
        "Every K is related by r to itself.";
    BOTTOM_ROLE "R⊥r": [] => "K ⊑ ∀owl:bottomObjectProperty.⊥",
        "Nothing has a successor along the bottom role.";

    // Counting.
    COUNT "R≥": ["K ⊑ ∃r.C₁", "…", "K ⊑ ∃r.Cₙ", "Cᵢ ⊓ Cⱼ ⊑ ⊥", "Cᵢ ⊑ D"] => "K ⊑ ≥n r.D",
        "No two of these successors can be the same, and all are in D, so they add up.";
    MERGE "R≤": ["K ⊑ ∃r.C₁", "K ⊑ ∃r.C₂", "K ⊑ ≤1 r.⊤"] => "K ⊑ ∃r.(C₁ ⊓ C₂)",
        "There is no room for all these successors to differ, so two of them are the same.";
    SPLIT "Rsplit": ["K ⊑ ≥n r.C"] => "K ⊑ ≥m r.(C ⊓ D) ⊔ ≥(n+1−m) r.(C ⊓ ¬D)",
        "Each successor is a D or is not, so there are enough of one kind.";

    // Individuals. U is the top role, so ∃U.C says that there is a C.
    INDIVIDUAL "R{}⁺": [] => "K ⊑ ∃U.{a}  or  K ⊑ ≤1 r.{a}",
        "Each individual exists, and there is only one of it.";
    EXISTENCE "R{∃}": ["{a} ⊑ ⊥"] => "K ⊑ ⊥",
        "The individual a exists, so what follows from that holds of every K.";
    TOP_ROLE "RU⁺": [] => "transitive(U)",
        "The top role U leads from anything to anything, so ∃U.C says that there is a C.";
    SOMEWHERE "RU": ["K ⊑ C", "transitive(U)"] => "K ⊑ ∃U.C",
        "If there is a K, there is a C.";
    NOMINAL "R{}": ["K ⊑ ∃U.({a} ⊓ C)", "K ⊑ {a}"] => "K ⊑ C",
        "The individual a is a C, and every K is that individual.";

    // For goals that are no inclusions of concepts.
    FOLD "Rdef⁺": ["C ⊑ D", "D ⊑ C"] => "C ≡ D",
        "The premises say what the goal means.";
    COMPOSE "R∘⁺": ["role axioms"] => "r₁ ∘ … ∘ rₙ ⊑ s",
        "The role axioms turn the path into an s-step.";
    EMPTY_ROLE "R∅": ["∃r₁.….∃rₙ.⊤ ⊑ ⊥"] => "r₁ ∘ … ∘ rₙ ⊑ s",
        "There is no such path, so every one is an s-step.";
    ONE_END "R∘{}": ["∃r.¬{a} ⊑ ⊥", "∃r.{a} ⊑ ∃s.{a}"] => "role r ⊑ s",
        "Each such path ends in a, and its start has an s-step to a.";
}
