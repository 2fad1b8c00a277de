//! The completion rules as tests on a displayed step.

use super::rules;
use crate::calculus::Rule;
use crate::calculus::sequents::{Displayed, Stated};
use crate::logic::Sentence::{self, Inclusion};
use crate::logic::{Concept, ConceptId, Role};

pub fn is_instance(rule: Rule, step: &Displayed, stated: &Stated) -> bool {
    let Displayed { terms, sub, sup, .. } = *step;
    let mut axioms = step.last_left_sides().filter(|&left| stated.has_normal_axiom(terms, left, sup));
    match rule {
        rules::INIT => step.premises.is_empty() && (sup == sub || sup == ConceptId::TOP),
        rules::CR1 => axioms.any(|left| step.passes_through(left)),
        rules::CR2 => axioms.any(|left| step.joins_conjuncts_of(left)),
        rules::CR3 => matches!(terms[sup], Concept::Exists(..)) && axioms.any(|left| step.passes_through(left)),
        rules::CR4 => axioms.any(|left| step.finds_successor_for(left)),
        rules::CR5 => {
            let leads_nowhere = |(_, filler, link)| step.has_premises(&[link, Inclusion(filler, ConceptId::BOTTOM)]);
            sup == ConceptId::BOTTOM && step.links_from(sub).into_iter().any(leads_nowhere)
        }
        rules::CR10 => follows_chain(step, |length| length == 1),
        rules::CR11 => follows_chain(step, |length| length > 1),
        rules::BOTTOM => step.has_premises(&[Inclusion(sub, ConceptId::BOTTOM)]),
        _ => false,
    }
}

fn follows_chain(step: &Displayed, has_length: fn(usize) -> bool) -> bool {
    let Concept::Exists(role, end) = step.terms[step.sup] else { return false };
    step.premises.iter().any(|&axiom| match axiom {
        Sentence::RoleInclusion(chain, sup) if *sup == role && has_length(chain.len()) => {
            leads_to(step, step.sub, chain, end, &mut vec![axiom.clone()])
        }
        _ => false,
    })
}

/// Whether premises lead along the roles from `start` to `end`, and with those that are `used` make up all premises.
fn leads_to(step: &Displayed, start: ConceptId, roles: &[Role], end: ConceptId, used: &mut Vec<Sentence>) -> bool {
    let Some((&next, rest)) = roles.split_first() else { return start == end && step.has_premises(used) };
    for (role, filler, link) in step.links_from(start) {
        used.push(link);
        if role == next && leads_to(step, filler, rest, end, used) {
            return true;
        }
        used.pop();
    }
    false
}
