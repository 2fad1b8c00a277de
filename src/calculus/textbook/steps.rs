//! Every step of CR1 to CR5 into a sequent, but those that have their conclusion among their premises.
//!
//! Any premise may be derived, so there is a step for each side between the two of the conclusion. That makes the
//! structure cubic, and is why it is only ever listed one conclusion at a time.

use super::rules;
use crate::calculus::Steps;
use crate::calculus::sequents::{Consequences, Shape};
use crate::hypergraph::Exhausted;
use crate::logic::ConceptId;
use crate::logic::Sentence::Inclusion;

pub fn tautologies(facts: &Consequences, sub: ConceptId, sup: ConceptId, steps: &mut Steps) {
    if sub == sup && facts.is_atom(sub) {
        steps.push(rules::CR1, []);
    }
    if sup == ConceptId::TOP && facts.is_side(sub) {
        steps.push(rules::CR2, []);
    }
}

pub fn completions(
    facts: &mut Consequences,
    sub: ConceptId,
    sup: ConceptId,
    steps: &mut Steps,
) -> Result<(), Exhausted> {
    if !facts.is_side(sub) || !facts.is_side(sup) || !may_derive(facts, sub, sup)? {
        return Ok(());
    }
    for middle in facts.sides_above(sub)? {
        if middle == sub || middle == sup || !may_derive(facts, middle, sup)? {
            continue;
        }
        let last = Inclusion(middle, sup);
        if may_derive(facts, sub, middle)? {
            steps.push(rules::CR3, [Inclusion(sub, middle), last.clone()]);
        }
        match facts.shape(middle) {
            Shape::And(&[first, second]) if first != sup && second != sup => {
                steps.push(rules::CR4, [Inclusion(sub, first), Inclusion(sub, second), last]);
            }
            Shape::Exists(role, wider) if facts.is_atom(sub) => {
                for filler in facts.successors(sub, role)? {
                    let link = facts.terms.exists(role, filler);
                    if (filler, wider) != (sub, sup)
                        && may_derive(facts, sub, link)?
                        && facts.may_hold(filler, wider)?
                    {
                        steps.push(rules::CR5, [Inclusion(sub, link), Inclusion(filler, wider), last.clone()]);
                    }
                }
            }
            _ => {}
        }
    }
    Ok(())
}

pub fn successors(facts: &mut Consequences, atom: ConceptId) -> Result<Vec<ConceptId>, Exhausted> {
    let mut existentials = Vec::new();
    for side in facts.sides_above(atom)? {
        if !facts.is_atom(side) && may_derive(facts, atom, side)? {
            existentials.push(side);
        }
    }
    Ok(existentials)
}

/// Whether `left ⊑ right` is a sequent that may have a proof. `left` must be a side.
fn may_derive(facts: &mut Consequences, left: ConceptId, right: ConceptId) -> Result<bool, Exhausted> {
    match facts.shape(right) {
        Shape::Atom => facts.may_hold(left, right),
        Shape::And(_) => Ok(false),
        // Only CR3 gives an existential, so it goes back to an axiom.
        Shape::Exists(..) => Ok(facts.is_atom(left) && !facts.axioms_between(left, right)?.is_empty()),
    }
}
