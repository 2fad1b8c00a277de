//! The calculus of Baader, Horrocks, Lutz and Sattler, *An Introduction to Description Logic*, chapter 6.

mod check;
pub mod rules;
mod steps;

use super::sequents::{Fragment, NormalisingRules, Sequents, Variant};
use crate::logic::Theory;

static VARIANT: Variant = Variant {
    description: &rules::DESCRIPTION,
    fragment: Fragment::Textbook,
    normalising: NormalisingRules {
        axiom: rules::NORMALISE,
        definition: rules::DEFINE,
        goal: rules::DENORMALISE,
        equiv_elim: rules::EQUIV_ELIM,
        equiv_intro: rules::EQUIV_INTRO,
    },
    from_bottom: None,
    tautologies: steps::tautologies,
    completions: steps::completions,
    successors: steps::successors,
    is_instance: check::is_instance,
};

/// The theory is normalised only once a goal is put to this calculus.
pub fn load(_theory: &mut Theory) -> Sequents {
    Sequents::new(&VARIANT)
}
