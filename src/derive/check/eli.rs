//! The ELI rules as tests on a step as it is displayed, with each helper name replaced by its concept.

use std::collections::BTreeSet;

use crate::derive::Rule;
use crate::logic::Sentence::{self, Inclusion};
use crate::logic::{Concept, ConceptId, Terms};

/// `None` if the rule is not one of ELI's own.
pub fn is_instance_of(terms: &Terms, rule: Rule, premises: &[&Sentence], conclusion: &Sentence) -> Option<bool> {
    let sides = |sentence: &Sentence| match *sentence {
        Inclusion(sub, sup) => Some((sub, sup)),
        _ => None,
    };
    let test: fn(&Terms, &[Sides], Sides) -> bool = match rule {
        Rule::Cr1 => |terms, premises, (set, name)| {
            premises.is_empty() && name != ConceptId::TOP && parts(terms, name).is_subset(&parts(terms, set))
        },
        Rule::Cr2 => is_cr2,
        Rule::Cr3 => is_cr3,
        Rule::Cr4 => is_cr4,
        Rule::Normalise | Rule::Denormalise => {
            |terms, premises, (sub, sup)| matches!(*premises, [(left, right)] if implies(terms, sub, left) && implies(terms, left, sub) && implies(terms, right, sup))
        }
        Rule::Define => |terms, premises, (sub, sup)| {
            premises.is_empty() && (implies(terms, sub, sup) || is_way_back(terms, sub, sup))
        },
        Rule::Turn => |terms, premises, (sub, sup)| {
            matches!((premises, &terms[sup]), (&[(left, right)], &Concept::ForAll(role, filler))
                if right == filler && terms[left] == Concept::Exists(role.inverse(), sub))
        },
        _ => return None,
    };
    let premises: Option<Vec<Sides>> = premises.iter().map(|premise| sides(premise)).collect();
    Some(premises.zip(sides(conclusion)).is_some_and(|(premises, conclusion)| test(terms, &premises, conclusion)))
}

type Sides = (ConceptId, ConceptId);

/// The conjuncts of a concept, through any nesting. A helper for a conjunction is displayed as one.
fn parts(terms: &Terms, concept: ConceptId) -> BTreeSet<ConceptId> {
    match &terms[concept] {
        Concept::Top => BTreeSet::new(),
        Concept::And(conjuncts) => conjuncts.iter().flat_map(|&conjunct| parts(terms, conjunct)).collect(),
        _ => [concept].into(),
    }
}

/// Whether each part of `sought` stands in `given`, at every level.
fn implies(terms: &Terms, given: ConceptId, sought: ConceptId) -> bool {
    let given = parts(terms, given);
    parts(terms, sought).into_iter().all(|part| {
        given.contains(&part)
            || given.iter().any(|&own| match (&terms[own], &terms[part]) {
                (&Concept::Exists(r, c), &Concept::Exists(s, d)) | (&Concept::ForAll(r, c), &Concept::ForAll(s, d)) => {
                    r == s && implies(terms, c, d)
                }
                _ => false,
            })
    })
}

/// `C ⊑ ∀r⁻.∃r.C`
fn is_way_back(terms: &Terms, sub: ConceptId, sup: ConceptId) -> bool {
    let Concept::ForAll(role, inner) = terms[sup] else { return false };
    matches!(terms[inner], Concept::Exists(back, filler) if back == role.inverse() && implies(terms, sub, filler))
}

fn is_cr2(terms: &Terms, premises: &[Sides], (set, sup): Sides) -> bool {
    premises.iter().filter(|(_, right)| *right == sup).any(|&(wider, _)| {
        let needed = parts(terms, wider);
        // As displayed, the main premise can coincide with one of the others.
        let is_side = |&&(left, right): &&Sides| left == set && parts(terms, right).is_subset(&needed);
        let supplied: BTreeSet<_> =
            premises.iter().filter(is_side).flat_map(|&(_, right)| parts(terms, right)).collect();
        supplied == needed && premises.iter().all(|premise| *premise == (wider, sup) || is_side(&premise))
    })
}

/// Whether the premises, in one order or the other, pass the test.
fn in_either_order(premises: &[Sides], test: impl Fn(Sides, Sides) -> bool) -> bool {
    matches!(*premises, [first, second] if test(first, second) || test(second, first))
}

fn is_cr3(terms: &Terms, premises: &[Sides], (set, name): Sides) -> bool {
    in_either_order(premises, |(left, existential), (successor, universal)| {
        matches!(terms[existential], Concept::Exists(role, filler)
            if left == set && filler == successor && terms[universal] == Concept::ForAll(role.inverse(), name))
    })
}

fn is_cr4(terms: &Terms, premises: &[Sides], (set, sup): Sides) -> bool {
    in_either_order(premises, |(left, existential), (other, universal)| {
        matches!((&terms[existential], &terms[universal], &terms[sup]), (&Concept::Exists(r, m), &Concept::ForAll(s, a), &Concept::Exists(t, both))
            if [left, other] == [set; 2] && [r, s] == [t; 2] && parts(terms, both) == &parts(terms, m) | &parts(terms, a))
    })
}
