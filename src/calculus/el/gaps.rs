//! The constructs whose meaning the calculus captures only in part. Proofs stay sound, but may be missed.

use super::is_opaque;
use crate::logic::{Concept, ConceptId, Form, Role, Sentence, Terms};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Gap {
    Universal,
    InverseRole,
    Cardinality,
    Data,
    UnionOnRight,
    ComplementOnLeft,
    SelfOnLeft,
    TopRoleOnLeft,
}

impl Gap {
    pub fn name(self) -> &'static str {
        match self {
            Self::Universal => "a universal restriction (∀)",
            Self::InverseRole => "an inverse role",
            Self::Cardinality => "a number restriction",
            Self::Data => "a data restriction",
            Self::UnionOnRight => "a union (⊔) on the right",
            Self::ComplementOnLeft => "a complement (¬) on the left",
            Self::SelfOnLeft => "a Self restriction on the left",
            Self::TopRoleOnLeft => "the top role on the left",
        }
    }
}

/// Visits each gap of a sentence, with the concept at fault if there is one. The sides of a goal trade places:
/// its left side is assumed, as the right side of an axiom is.
pub fn for_each_gap(terms: &Terms, sentence: &Sentence, is_goal: bool, visit: &mut dyn FnMut(Gap, Option<ConceptId>)) {
    if sentence.roles().any(Role::is_inverse) {
        return visit(Gap::InverseRole, None);
    }
    let (left, right): (&[ConceptId], &[ConceptId]) = match sentence {
        Sentence::Inclusion(sub, sup) => (&[*sub], &[*sup]),
        Sentence::Equivalence(all) => (all, all),
        Sentence::Disjoint(all) => (all, &[]),
        Sentence::DisjointUnion(_, parts) => {
            visit(Gap::UnionOnRight, None);
            (parts, &[])
        }
        Sentence::Domain(_, concept) | Sentence::Range(_, concept) | Sentence::Instance(_, concept) => {
            (&[], &[*concept])
        }
        Sentence::RoleInclusion(path, sup) if path.contains(&Role::TOP) && *sup != Role::TOP => {
            return visit(Gap::TopRoleOnLeft, None);
        }
        Sentence::RoleEquivalence(all) if all.contains(Role::TOP) => return visit(Gap::TopRoleOnLeft, None),
        _ => return,
    };
    left.iter().for_each(|&concept| walk(terms, concept, is_goal, visit));
    right.iter().for_each(|&concept| walk(terms, concept, !is_goal, visit));
}

fn walk(terms: &Terms, id: ConceptId, is_assumed: bool, visit: &mut dyn FnMut(Gap, Option<ConceptId>)) {
    let concept = &terms[id];
    let gap = match *concept {
        Concept::ForAll(..) => Gap::Universal,
        Concept::Count(..) => Gap::Cardinality,
        _ if is_opaque(concept) => Gap::InverseRole,
        Concept::Name(name) if terms.names.form(name) == Form::Opaque => Gap::Data,
        Concept::Or(_) if is_assumed => Gap::UnionOnRight,
        Concept::Not(_) if !is_assumed => Gap::ComplementOnLeft,
        Concept::Loop(_) if !is_assumed => Gap::SelfOnLeft,
        Concept::Exists(Role::TOP, _) if !is_assumed => Gap::TopRoleOnLeft,
        Concept::Not(negated) => return walk(terms, negated, false, visit),
        _ => return concept.children().iter().for_each(|&child| walk(terms, child, is_assumed, visit)),
    };
    visit(gap, Some(id));
}

pub fn has_gap(terms: &Terms, sentence: &Sentence, is_goal: bool) -> bool {
    let mut found = false;
    for_each_gap(terms, sentence, is_goal, &mut |_, _| found = true);
    found
}
