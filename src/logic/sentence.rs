use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{ConceptId, Names, Operands, Role};

/// What can be said of a role alone, besides that it is transitive or reflexive.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Characteristic {
    Functional,
    InverseFunctional,
    Symmetric,
    Asymmetric,
    Irreflexive,
}

impl Characteristic {
    pub const ALL: [Self; 5] =
        [Self::Functional, Self::InverseFunctional, Self::Symmetric, Self::Asymmetric, Self::Irreflexive];

    /// As OWL has it.
    pub fn word(self) -> &'static str {
        match self {
            Self::Functional => "Functional",
            Self::InverseFunctional => "InverseFunctional",
            Self::Symmetric => "Symmetric",
            Self::Asymmetric => "Asymmetric",
            Self::Irreflexive => "Irreflexive",
        }
    }

    pub fn adjective(self) -> String {
        self.word().replace("Inverse", "inverse-").to_ascii_lowercase()
    }
}

/// An axiom, a goal, or anything derived on the way. Individuals are given by their nominals.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Sentence {
    /// `C ⊑ D`
    Inclusion(ConceptId, ConceptId),
    /// `C ≡ D ≡ …`
    Equivalence(Operands<ConceptId>),
    Disjoint(Operands<ConceptId>),
    /// The first concept is the union of the others, which are disjoint.
    DisjointUnion(ConceptId, Operands<ConceptId>),
    /// `r ⊑ s`, or `r₁ ∘ … ∘ rₙ ⊑ s`
    RoleInclusion(Arc<[Role]>, Role),
    RoleEquivalence(Operands<Role>),
    Transitive(Role),
    Reflexive(Role),
    Characteristic(Characteristic, Role),
    RoleDisjoint(Operands<Role>),
    Domain(Role, ConceptId),
    Range(Role, ConceptId),
    /// `a : C`
    Instance(ConceptId, ConceptId),
    /// `(a, b) : r`
    Related(ConceptId, ConceptId, Role),
    Same(Operands<ConceptId>),
    Different(Operands<ConceptId>),
    /// Named individuals in the concept are the same if they share a successor along each of the roles.
    Key(ConceptId, Operands<Role>),
    /// A datatype, and the data range that it stands for.
    Datatype(ConceptId, ConceptId),
    /// A sentence of another deriver, known only by its text.
    Foreign(Arc<str>),
}

impl Sentence {
    pub fn subrole(sub: Role, sup: Role) -> Self {
        Self::RoleInclusion([sub].into(), sup)
    }

    /// The order of the two does not count, so their names decide which is written as an inverse.
    pub fn inverses(first: Role, second: Role, names: &Names) -> Self {
        if names.text(first.name()) > names.text(second.name()) {
            return Self::inverses(second, first, names);
        }
        Self::RoleEquivalence(Operands::new([first, second.inverse()]))
    }

    /// An inclusion or a concept assertion with other sides. Any other sentence stays as it is.
    pub fn map_sides(&self, mut map: impl FnMut(ConceptId) -> ConceptId) -> Self {
        match *self {
            Self::Inclusion(sub, sup) => Self::Inclusion(map(sub), map(sup)),
            Self::Instance(individual, concept) => Self::Instance(map(individual), map(concept)),
            _ => self.clone(),
        }
    }

    /// The concepts and individuals that stand directly in the sentence.
    pub fn concepts(&self) -> impl Iterator<Item = ConceptId> {
        let (first, second, rest): (_, _, &[ConceptId]) = match self {
            Self::Inclusion(a, b) | Self::Instance(a, b) | Self::Related(a, b, _) | Self::Datatype(a, b) => {
                (Some(*a), Some(*b), &[])
            }
            Self::Equivalence(all) | Self::Disjoint(all) | Self::Same(all) | Self::Different(all) => (None, None, all),
            Self::DisjointUnion(whole, parts) => (Some(*whole), None, parts),
            Self::Domain(_, concept) | Self::Range(_, concept) | Self::Key(concept, _) => (Some(*concept), None, &[]),
            _ => (None, None, &[]),
        };
        first.into_iter().chain(second).chain(rest.iter().copied())
    }

    /// The roles that stand directly in the sentence.
    pub fn roles(&self) -> impl Iterator<Item = Role> {
        let (rest, last): (&[Role], _) = match self {
            Self::RoleInclusion(chain, role) => (chain, Some(*role)),
            Self::RoleEquivalence(all) | Self::RoleDisjoint(all) | Self::Key(_, all) => (all, None),
            Self::Transitive(role)
            | Self::Reflexive(role)
            | Self::Characteristic(_, role)
            | Self::Domain(role, _)
            | Self::Range(role, _)
            | Self::Related(.., role) => (&[], Some(*role)),
            _ => (&[], None),
        };
        rest.iter().copied().chain(last)
    }
}
