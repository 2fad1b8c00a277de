//! The constructs whose meaning the calculus captures only in part. Proofs stay sound, but may be missed.

use crate::calculus::{Lack, Omission, Position};
use crate::logic::{Characteristic, Concept, ConceptId, Role, Sentence, Terms, Value};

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
    KindOfAxiom,
}

impl Gap {
    pub fn name(self) -> &'static str {
        match self {
            Self::Universal => "a universal restriction (∀)",
            Self::InverseRole => "an inverse role",
            Self::Cardinality => "a number restriction",
            Self::Data => "a range of data values",
            Self::UnionOnRight => "a union (⊔) on the right",
            Self::ComplementOnLeft => "a complement (¬) on the left",
            Self::SelfOnLeft => "a Self restriction on the left",
            Self::TopRoleOnLeft => "the top role on the left",
            Self::KindOfAxiom => "a kind of axiom that no rule uses",
        }
    }
}

/// The kind of an axiom, if no rule uses any part of it.
pub fn unused_kind(axiom: &Sentence) -> Option<String> {
    Some(match *axiom {
        _ if axiom.roles().any(Role::is_inverse) => "inverse roles".into(),
        Sentence::Characteristic(Characteristic::Functional, role) if role.is_data() => return None,
        Sentence::Characteristic(characteristic, _) => format!("{} roles", characteristic.adjective()),
        Sentence::RoleDisjoint(_) => "disjoint roles".into(),
        Sentence::Key(..) => "keys".into(),
        Sentence::Datatype(..) => "datatype definitions".into(),
        Sentence::RoleInclusion(_, Role::TOP_DATA) => return None,
        _ if axiom.roles().any(|role| role == Role::TOP_DATA) => "axioms about the top data property".into(),
        _ => return None,
    })
}

pub fn is_used(axiom: &Sentence) -> bool {
    unused_kind(axiom).is_none()
}

/// Visits each gap of a sentence, with the concept at fault if there is one. The sides of a goal trade places:
/// its left side is assumed, as the right side of an axiom is.
pub fn for_each_gap(
    terms: &Terms,
    sentence: &Sentence,
    position: Position,
    visit: &mut dyn FnMut(Gap, Option<ConceptId>),
) {
    if sentence.roles().any(Role::is_inverse) {
        return visit(Gap::InverseRole, None);
    }
    if unused_kind(sentence).is_some() {
        return visit(Gap::KindOfAxiom, None);
    }
    let (left, right): (&[ConceptId], &[ConceptId]) = match sentence {
        Sentence::Inclusion(sub, sup) => (&[*sub], &[*sup]),
        Sentence::Equivalence(all) => (all, all),
        Sentence::Disjoint(all) => (all, &[]),
        Sentence::DisjointUnion(_, parts) => {
            visit(Gap::UnionOnRight, None);
            (parts, &[])
        }
        Sentence::Range(role, _) if role.is_data() => return,
        Sentence::Domain(_, concept) | Sentence::Range(_, concept) | Sentence::Instance(_, concept) => {
            (&[], &[*concept])
        }
        Sentence::RoleInclusion(path, sup) if path.contains(&Role::TOP) && *sup != Role::TOP => {
            return visit(Gap::TopRoleOnLeft, None);
        }
        Sentence::RoleEquivalence(all) if all.contains(Role::TOP) => return visit(Gap::TopRoleOnLeft, None),
        _ => return,
    };
    let is_goal = position == Position::Goal;
    for &concept in left {
        walk(terms, concept, is_goal, visit);
    }
    for &concept in right {
        walk(terms, concept, !is_goal, visit);
    }
}

fn walk(terms: &Terms, id: ConceptId, is_assumed: bool, visit: &mut dyn FnMut(Gap, Option<ConceptId>)) {
    let concept = &terms[id];
    let gap = match *concept {
        Concept::ForAll(..) => Gap::Universal,
        Concept::Count(..) => Gap::Cardinality,
        _ if is_opaque(concept) => Gap::InverseRole,
        Concept::Exists(role, range) if role.is_data() => {
            let is_simple = range == ConceptId::TOP || terms.value(range).is_some_and(Value::is_understood);
            if is_simple && role != Role::TOP_DATA {
                return;
            }
            Gap::Data
        }
        Concept::Or(_) if is_assumed => Gap::UnionOnRight,
        Concept::Not(_) if !is_assumed => Gap::ComplementOnLeft,
        Concept::Loop(_) if !is_assumed => Gap::SelfOnLeft,
        Concept::Exists(Role::TOP, _) if !is_assumed => Gap::TopRoleOnLeft,
        Concept::Not(negated) => return walk(terms, negated, false, visit),
        _ => {
            for &child in concept.children() {
                walk(terms, child, is_assumed, visit);
            }
            return;
        }
    };
    visit(gap, Some(id));
}

pub fn has_gap(terms: &Terms, sentence: &Sentence, position: Position) -> bool {
    let mut found = false;
    for_each_gap(terms, sentence, position, &mut |_, _| found = true);
    found
}

/// Whether the calculus treats a concept as a name, without looking inside.
pub fn is_opaque(concept: &Concept) -> bool {
    matches!(concept, Concept::ForAll(..) | Concept::Count(..)) || concept.role().is_some_and(Role::is_inverse)
}

/// The gaps that typed text may not have. The others only keep a goal without a proof from being refuted.
pub fn lacks(terms: &Terms, sentence: &Sentence, position: Position) -> Vec<Lack> {
    const HAS: &str = "EL has ⊓, ∃, ⊤ and ⊥";
    let mut lacks = Vec::new();
    for_each_gap(terms, sentence, position, &mut |gap, concept| {
        let outside = |hint| Lack {
            message: format!("{} is not part of EL", gap.name()),
            hint,
            concept,
            found_in: Some("dl"),
            occurs_in_steps: false,
        };
        match gap {
            Gap::Universal | Gap::InverseRole => lacks.push(Lack { found_in: Some("eli"), ..outside(HAS) }),
            Gap::KindOfAxiom => lacks.push(Lack {
                message: format!("{} are not part of EL", unused_kind(sentence).unwrap_or_default()),
                ..outside("EL has role inclusions and chains, transitive and reflexive roles, domains and ranges")
            }),
            Gap::Cardinality => lacks.push(outside(HAS)),
            Gap::Data | Gap::SelfOnLeft | Gap::TopRoleOnLeft => {}
            _ if position == Position::Goal => {}
            Gap::UnionOnRight if matches!(sentence, Sentence::DisjointUnion(..)) => {}
            Gap::UnionOnRight | Gap::ComplementOnLeft => lacks.push(outside(
                "in EL, ⊔ may stand on the left of ⊑ and ¬ on the right, and an equivalence has both sides in both places",
            )),
        }
    });
    lacks
}

/// One for each kind of gap.
pub fn omissions(terms: &Terms, axiom: &Sentence) -> Vec<Omission> {
    if let Some(kind) = unused_kind(axiom) {
        return vec![Omission { is_left_out: true, wording: format!("left out ({kind})") }];
    }
    let mut omissions = Vec::new();
    for_each_gap(terms, axiom, Position::Axiom, &mut |gap, _| {
        let omission = Omission { is_left_out: false, wording: format!("with {} read as opaque", gap.name()) };
        if !omissions.contains(&omission) {
            omissions.push(omission);
        }
    });
    omissions
}
