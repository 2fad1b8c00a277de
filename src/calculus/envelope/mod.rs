//! The calculus of Baader, Brandt and Lutz, *Pushing the EL Envelope*, without its nominals and concrete domains.

mod check;
pub mod rules;
mod steps;

use super::sequents::{Fragment, NormalisingRules, Sequents, Variant};
use crate::logic::Theory;

static VARIANT: Variant = Variant {
    description: &rules::DESCRIPTION,
    fragment: Fragment::Envelope,
    normalising: NormalisingRules {
        axiom: rules::NORMALISE,
        definition: rules::DEFINE,
        goal: rules::DENORMALISE,
        equiv_elim: rules::EQUIV_ELIM,
        equiv_intro: rules::EQUIV_INTRO,
    },
    from_bottom: Some(rules::BOTTOM),
    tautologies: steps::tautologies,
    completions: steps::completions,
    successors: steps::successors,
    is_instance: check::is_instance,
};

/// The theory is normalised only once a goal is put to this calculus.
pub fn load(_theory: &mut Theory) -> Sequents {
    Sequents::new(&VARIANT)
}
