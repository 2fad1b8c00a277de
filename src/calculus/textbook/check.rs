//! CR1 to CR5 as tests on a displayed step.

use super::rules;
use crate::calculus::Rule;
use crate::calculus::sequents::{Displayed, Stated};
use crate::logic::ConceptId;

pub fn is_instance(rule: Rule, step: &Displayed, _stated: &Stated) -> bool {
    match rule {
        rules::CR1 => step.premises.is_empty() && step.sub == step.sup,
        rules::CR2 => step.premises.is_empty() && step.sup == ConceptId::TOP,
        rules::CR3 => step.last_left_sides().any(|left| step.passes_through(left)),
        rules::CR4 => step.last_left_sides().any(|left| step.joins_conjuncts_of(left)),
        rules::CR5 => step.last_left_sides().any(|left| step.finds_successor_for(left)),
        _ => false,
    }
}
