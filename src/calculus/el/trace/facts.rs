//! What the traced inferences conclude.

use crate::calculus::el::index::Index;
use crate::logic::{Concept, ConceptId, Role, Terms};

/// What a fact is about: an element that is known only to lie in `concept`, and in the ranges of `role`.
///
/// Ranges stay apart from the concept, so that each is cited only where it is needed.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Root {
    pub concept: ConceptId,
    /// The role that led here, if it has ranges.
    pub role: Option<Role>,
    /// The conjunction of the concept and all those ranges, which is what the saturation knows it by.
    pub narrowed: ConceptId,
}

impl Root {
    pub fn of(concept: ConceptId) -> Self {
        Self { concept, role: None, narrowed: concept }
    }

    /// The successor that `existential`, which is `∃role.filler`, asks for.
    pub fn successor(index: &Index, existential: ConceptId, role: Role, filler: ConceptId) -> Self {
        match index.narrowest.get(&existential) {
            Some(&narrowed) => Self { concept: filler, role: Some(role), narrowed },
            None => Self::of(filler),
        }
    }
}

/// Where a path of links must lead.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum End {
    In(ConceptId),
    At(Root),
}

impl End {
    /// A subsumer of whatever such a path leads to.
    pub fn concept(self) -> ConceptId {
        match self {
            Self::In(concept) => concept,
            Self::At(root) => root.narrowed,
        }
    }
}

/// What may have made a path count as one step along a role, inclusions between roles aside.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum LastStep {
    /// A link, a chain or transitivity.
    Any,
    /// A link or a chain, as for the first leg of a step by transitivity.
    NoTransitivity,
    /// A chain or transitivity, but no link.
    Chain,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Fact {
    /// It needs no axiom.
    Trivial,
    Goal(ConceptId, ConceptId),
    /// The root lies in the concept, for whatever reason.
    Subsumer(Root, ConceptId),
    /// It does so without the concept having been put together from its parts.
    Given(Root, ConceptId),
    /// One step along the role leads to the end.
    Reaches {
        from: Root,
        role: Role,
        end: End,
        last_step: LastStep,
    },
    /// The roles of a chain, from this position on, lead to the end.
    Follows {
        from: Root,
        chain: usize,
        position: usize,
        end: End,
    },
    /// The root is its own successor.
    Loop(Root, Role),
    Subrole(Role, Role),
    Range(Role, ConceptId),
}

impl Fact {
    /// The plainest fact that says that the root lies in the concept.
    pub fn subsumer(terms: &Terms, index: &Index, root: Root, concept: ConceptId) -> Self {
        if concept == root.concept || concept == ConceptId::TOP {
            return Self::Trivial;
        }
        match terms[concept] {
            Concept::Exists(role, filler) if leads_to_roots(role) => Self::reaches(root, role, End::In(filler)),
            Concept::And(_) | Concept::Or(_) | Concept::Bottom => Self::Subsumer(root, concept),
            _ if definition(terms, index, concept).is_some() => Self::Subsumer(root, concept),
            _ => Self::Given(root, concept),
        }
    }

    pub fn reaches(from: Root, role: Role, end: End) -> Self {
        Self::Reaches { from, role, end, last_step: LastStep::Any }
    }

    pub fn subrole(sub: Role, sup: Role) -> Self {
        if sub == sup { Self::Trivial } else { Self::Subrole(sub, sup) }
    }
}

/// An existential over any other role is like a name.
pub fn leads_to_roots(role: Role) -> bool {
    !role.is_inverse() && !role.is_data()
}

/// For a name, the first complex concept that is told to include it and to be included in it. Only one can count as
/// its definition: a name that was put together from one must still be taken apart into the others.
pub fn definition(terms: &Terms, index: &Index, name: ConceptId) -> Option<ConceptId> {
    if !terms.is_class(name) {
        return None;
    }
    let is_complex = |concept: ConceptId| matches!(terms[concept], Concept::And(_) | Concept::Exists(..));
    let told_subs = index.told_subs.of(name);
    index.told_supers.of(name).iter().copied().find(|&sup| is_complex(sup) && told_subs.binary_search(&sup).is_ok())
}
