//! The catalogue of rules. `docs/calculi.md` lists the same ones, and a test keeps the two in step.

/// What the page and the docs say about a rule.
pub struct Description {
    pub name: &'static str,
    pub premises: &'static [&'static str],
    pub conclusion: &'static str,
    pub wording: &'static str,
}

macro_rules! catalogue {
    ($($variant:ident $name:literal: [$($premise:literal),*] => $conclusion:literal, $wording:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Rule {
            $($variant,)*
            /// A rule of another deriver, by its position in that deriver's list of names.
            Foreign(u32),
        }

        impl Rule {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub fn description(self) -> Option<&'static Description> {
                match self {
                    $(Self::$variant => Some(&Description {
                        name: $name,
                        premises: &[$($premise),*],
                        conclusion: $conclusion,
                        wording: $wording,
                    }),)*
                    Self::Foreign(_) => None,
                }
            }
        }
    };
}

impl Rule {
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|rule| rule.description().is_some_and(|description| description.name == name))
    }
}

catalogue! {
    Identity "R0": [] => "C ⊑ C",
        "Every concept is included in itself.";
    Top "R⊤": [] => "C ⊑ ⊤",
        "Every concept is included in ⊤, the concept of all things.";
    Told "R⊑": ["C ⊑ D", "D ⊑ E"] => "C ⊑ E",
        "Every C is a D, and the theory states that every D is an E, so every C is an E.";
    AndElim "R⊓⁻": ["C ⊑ D₁ ⊓ … ⊓ Dₙ"] => "C ⊑ Dᵢ",
        "What lies in a conjunction lies in each of its conjuncts.";
    AndIntro "R⊓⁺": ["C ⊑ D₁", "…", "C ⊑ Dₙ"] => "C ⊑ D₁ ⊓ … ⊓ Dₙ",
        "What lies in each conjunct lies in their conjunction.";
    Exists "R∃": ["C ⊑ ∃r.D", "D ⊑ E"] => "C ⊑ ∃r.E",
        "Every C has an r-successor in D, and every D is an E, so that successor is in E.";
    EquivElim "R≡⁻": ["C ≡ D"] => "C ⊑ D",
        "An equivalence holds in each direction.";
    EquivIntro "R≡⁺": ["C ⊑ D", "D ⊑ C"] => "C ≡ D",
        "Inclusions in both directions make an equivalence.";

    ExistsBottom "R∃⊥": ["C ⊑ ∃r.D", "D ⊑ ⊥"] => "C ⊑ ⊥",
        "Every C needs a successor in D, but there is no D, so there is no C.";
    Disjoint "Rdisj": ["C ⊑ D", "C ⊑ E", "disjoint(D, E, …)"] => "C ⊑ ⊥",
        "Every C would lie in two concepts that share nothing, so there is no C.";
    Clash "R¬⁻": ["C ⊑ D", "C ⊑ ¬D"] => "C ⊑ ⊥",
        "Every C would be both a D and not a D, so there is no C.";
    OrIntro "R⊔⁺": ["C ⊑ Dᵢ"] => "C ⊑ D₁ ⊔ … ⊔ Dₙ",
        "What lies in one part of a union lies in the union.";
    Subrole "Rsub": ["C ⊑ ∃r.D", "role r ⊑ s"] => "C ⊑ ∃s.D",
        "An r-successor is also an s-successor.";
    Chain "R∘": ["C ⊑ ∃r₁.D₁", "…", "Dₙ₋₁ ⊑ ∃rₙ.Dₙ", "r₁ ∘ … ∘ rₙ ⊑ s"] => "C ⊑ ∃s.Dₙ",
        "From every C a path along the chain leads to the last concept, and such a path is an s-step.";
    Transitive "Rtrans": ["C ⊑ ∃r.D", "D ⊑ ∃r.E", "transitive(r)"] => "C ⊑ ∃r.E",
        "Two r-steps lead from every C to an E, and r is transitive, so one does.";
    Reflexive "Rrefl": ["reflexive(r)"] => "C ⊑ ∃r.C",
        "Every C is its own r-successor.";
    Loop "Rself": ["C ⊑ ∃r.Self"] => "C ⊑ ∃r.C",
        "Every C is its own r-successor, so it has one in C.";
    LoopIntro "Rself⁺": ["reflexive(r)"] => "C ⊑ ∃r.Self",
        "Everything is its own r-successor, so every C is.";
    Domain "Rdom": ["C ⊑ ∃r.D", "domain(r, E)"] => "C ⊑ E",
        "Every C has an r-successor, and whatever has one is an E.";
    Range "Rran": ["C ⊑ ∃r.D", "range(r, E₁)", "…", "range(r, Eₙ)"] => "C ⊑ ∃r.(D ⊓ E₁ ⊓ … ⊓ Eₙ)",
        "The r-successor that every C has also lies in the range of r.";
    RangeOfSubrole "Rran⊑": ["role r ⊑ s", "range(s, E)"] => "range(r, E)",
        "A role inherits the range of a role that includes it.";
    RangeOfLoop "Rran°": ["reflexive(r)  or  C ⊑ ∃r.Self", "range(r, E)"] => "C ⊑ E",
        "Every C is its own r-successor, so it lies in the range of r.";
    RangeOfIndividual "Rran:": ["(a, b) : r", "range(r, E)"] => "{b} ⊑ E",
        "The individual b is an r-successor, so it lies in the range of r.";
    Nominal "R{}": ["C ⊑ {a}", "{a} ⊑ E"] => "C ⊑ E",
        "The only C that there can be is a, and a is an E.";
    Unfold "Rdef⁻": ["a : C"] => "{a} ⊑ C",
        "An assertion or a disjoint union is restated as an inclusion.";
    TopRole "R⊤r": [] => "role r ⊑ owl:topObjectProperty",
        "The top role relates everything: it includes every role, and is reflexive and transitive.";
    BottomRole "R⊥r": ["C ⊑ ∃owl:bottomObjectProperty.D"] => "C ⊑ ⊥",
        "Nothing has a successor along the bottom role, so there is no C.";

    Bottom "R⊥": ["C ⊑ ⊥"] => "C ⊑ D",
        "There is no C, so every C is anything at all.";
    Inconsistent "R{⊥}": ["{a} ⊑ ⊥"] => "the goal",
        "The individual a cannot exist, so the theory has no model and everything follows from it.";
    NotIntro "R¬⁺": ["C ⊓ D ⊑ ⊥"] => "C ⊑ ¬D",
        "Nothing is both a C and a D, so every C is not a D.";
    OrElim "R⊔⁻": ["C₁ ⊑ D", "…", "Cₙ ⊑ D"] => "C₁ ⊔ … ⊔ Cₙ ⊑ D",
        "Each part of the union lies in D, so the union does.";
    Fold "Rdef⁺": ["{a} ⊑ C"] => "a : C",
        "The premises say what the goal means.";
    Compose "R∘⁺": ["w₁ ⊑ r₁", "…", "wₙ ⊑ rₙ", "r₁ ∘ … ∘ rₙ ⊑ s"] => "w₁ ∘ … ∘ wₙ ⊑ s",
        "Each stretch of the path is a step of a stated chain, so the whole path is an s-step.";
    EmptyRole "R∅": ["∃r₁.….∃rₙ.⊤ ⊑ ⊥"] => "r₁ ∘ … ∘ rₙ ⊑ s",
        "There is no such path, so every one is an s-step.";

    Cr1 "CR1": [] => "A₁ ⊓ … ⊓ Aₙ ⊑ Aᵢ",
        "A conjunction of names is included in each of them.";
    Cr2 "CR2": ["M ⊑ A₁", "…", "M ⊑ Aₙ", "A₁ ⊓ … ⊓ Aₙ ⊑ C"] => "M ⊑ C",
        "Every M has all the names of a conjunction that is included in C, so it is a C.";
    Cr3 "CR3": ["M ⊑ ∃r.L", "L ⊑ ∀r⁻.A"] => "M ⊑ A",
        "Every M has an r-successor in L, and whatever leads to an L along r is an A.";
    Cr4 "CR4": ["L ⊑ ∃r.M", "L ⊑ ∀r.A"] => "L ⊑ ∃r.(M ⊓ A)",
        "All r-successors of an L are in A, so the one in M is too.";
    Normalise "Nax": ["C ⊑ D₁ ⊓ … ⊓ Dₙ"] => "C ⊑ Dᵢ",
        "One part of an axiom is put into normal form, with helper names for what is complex.";
    Define "Ndef": [] => "C ⊑ ∀r⁻.∃r.C  or  D₁ ⊓ … ⊓ Dₙ ⊑ Dᵢ",
        "A helper name means the concept that it stands for.";
    Denormalise "Ngoal": ["C ⊑ D"] => "C ⊑ D",
        "The goal is read off its normal form.";
    Turn "N∀": ["∃r⁻.C ⊑ D"] => "C ⊑ ∀r.D",
        "Whatever a C leads to along r is a D, so all r-successors of a C are in D.";
}
