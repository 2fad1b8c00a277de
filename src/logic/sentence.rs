use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{ConceptId, Operands, Role};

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
    Domain(Role, ConceptId),
    Range(Role, ConceptId),
    /// `a : C`
    Instance(ConceptId, ConceptId),
    /// `(a, b) : r`
    Related(ConceptId, ConceptId, Role),
    Same(Operands<ConceptId>),
    Different(Operands<ConceptId>),
    /// A sentence of another deriver, known only by its text.
    Foreign(Arc<str>),
}

impl Sentence {
    pub fn subrole(sub: Role, sup: Role) -> Self {
        Self::RoleInclusion([sub].into(), sup)
    }

    /// An inclusion with other sides. Any other sentence stays as it is.
    pub fn map_sides(&self, mut map: impl FnMut(ConceptId) -> ConceptId) -> Self {
        match *self {
            Self::Inclusion(sub, sup) => Self::Inclusion(map(sub), map(sup)),
            _ => self.clone(),
        }
    }

    /// The concepts and individuals that stand directly in the sentence.
    pub fn concepts(&self) -> impl Iterator<Item = ConceptId> {
        let (first, second, rest): (_, _, &[ConceptId]) = match self {
            Self::Inclusion(a, b) | Self::Instance(a, b) | Self::Related(a, b, _) => (Some(*a), Some(*b), &[]),
            Self::Equivalence(all) | Self::Disjoint(all) | Self::Same(all) | Self::Different(all) => (None, None, all),
            Self::DisjointUnion(whole, parts) => (Some(*whole), None, parts),
            Self::Domain(_, concept) | Self::Range(_, concept) => (Some(*concept), None, &[]),
            _ => (None, None, &[]),
        };
        first.into_iter().chain(second).chain(rest.iter().copied())
    }

    /// The roles that stand directly in the sentence.
    pub fn roles(&self) -> impl Iterator<Item = Role> {
        let (rest, last): (&[Role], _) = match self {
            Self::RoleInclusion(chain, role) => (chain, Some(*role)),
            Self::RoleEquivalence(all) => (all, None),
            Self::Transitive(role)
            | Self::Reflexive(role)
            | Self::Domain(role, _)
            | Self::Range(role, _)
            | Self::Related(.., role) => (&[], Some(*role)),
            _ => (&[], None),
        };
        rest.iter().copied().chain(last)
    }
}
