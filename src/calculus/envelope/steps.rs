//! Every step of the completion rules into a sequent, but those that have their conclusion among their premises.
//!
//! `C ⊑ D` is that paper's `D ∈ S(C)`, and `C ⊑ ∃r.D` its `(C, D) ∈ R(r)`.

use super::rules;
use crate::calculus::Steps;
use crate::calculus::sequents::{Consequences, Shape};
use crate::hypergraph::Exhausted;
use crate::logic::Sentence::{self, Inclusion};
use crate::logic::{ConceptId, Role};

pub fn tautologies(facts: &Consequences, sub: ConceptId, sup: ConceptId, steps: &mut Steps) {
    if facts.is_atom(sub) && (sup == sub || sup == ConceptId::TOP) {
        steps.push(rules::INIT, []);
    }
}

pub fn completions(
    facts: &mut Consequences,
    sub: ConceptId,
    sup: ConceptId,
    steps: &mut Steps,
) -> Result<(), Exhausted> {
    if !facts.is_atom(sub) {
        return Ok(());
    }
    from_axioms(facts, sub, sup, steps)?;
    match facts.shape(sup) {
        Shape::Exists(role, filler) if facts.is_atom(filler) => from_roles(facts, sub, role, filler, steps),
        _ if sup == ConceptId::BOTTOM => from_empty_successors(facts, sub, steps),
        _ => Ok(()),
    }
}

pub fn successors(facts: &mut Consequences, atom: ConceptId) -> Result<Vec<ConceptId>, Exhausted> {
    let mut existentials = Vec::new();
    for role in facts.roles() {
        for filler in facts.successors(atom, role)? {
            existentials.push(facts.terms.exists(role, filler));
        }
    }
    Ok(existentials)
}

fn link(facts: &mut Consequences, from: ConceptId, role: Role, to: ConceptId) -> Sentence {
    Inclusion(from, facts.terms.exists(role, to))
}

/// CR1 to CR4, by the shape of their last premise.
fn from_axioms(facts: &mut Consequences, sub: ConceptId, sup: ConceptId, steps: &mut Steps) -> Result<(), Exhausted> {
    for left in facts.axioms_between(sub, sup)? {
        let axiom = Inclusion(left, sup);
        match facts.shape(left) {
            Shape::Atom if left != sub && left != sup => {
                let rule = if facts.is_atom(sup) { rules::CR1 } else { rules::CR3 };
                steps.push(rule, [Inclusion(sub, left), axiom]);
            }
            Shape::And(&[first, second]) if first != sup && second != sup => {
                steps.push(rules::CR2, [Inclusion(sub, first), Inclusion(sub, second), axiom]);
            }
            Shape::Exists(role, wider) => {
                for filler in facts.successors(sub, role)? {
                    if (filler, wider) != (sub, sup) && facts.may_hold(filler, wider)? {
                        steps.push(
                            rules::CR4,
                            [link(facts, sub, role, filler), Inclusion(filler, wider), axiom.clone()],
                        );
                    }
                }
            }
            _ => {}
        }
    }
    Ok(())
}

/// CR5.
fn from_empty_successors(facts: &mut Consequences, sub: ConceptId, steps: &mut Steps) -> Result<(), Exhausted> {
    if !facts.may_hold(sub, ConceptId::BOTTOM)? {
        return Ok(());
    }
    for role in facts.roles() {
        for filler in facts.successors(sub, role)? {
            if filler != sub && facts.may_hold(filler, ConceptId::BOTTOM)? {
                steps.push(rules::CR5, [link(facts, sub, role, filler), Inclusion(filler, ConceptId::BOTTOM)]);
            }
        }
    }
    Ok(())
}

/// CR10 and CR11.
fn from_roles(
    facts: &mut Consequences,
    sub: ConceptId,
    role: Role,
    filler: ConceptId,
    steps: &mut Steps,
) -> Result<(), Exhausted> {
    let conclusion = link(facts, sub, role, filler);
    for chain in facts.chains_into(role) {
        let axiom = Sentence::RoleInclusion(chain.clone(), role);
        if let [subrole] = *chain {
            if facts.successors(sub, subrole)?.contains(&filler) {
                steps.push(rules::CR10, [link(facts, sub, subrole, filler), axiom]);
            }
            continue;
        }
        for stops in facts.paths(sub, &chain, filler)? {
            let legs = stops.windows(2).zip(chain.iter());
            let links: Vec<Sentence> = legs.map(|(leg, &along)| link(facts, leg[0], along, leg[1])).collect();
            if !links.contains(&conclusion) {
                steps.push(rules::CR11, links.into_iter().chain([axiom.clone()]));
            }
        }
    }
    Ok(())
}
