//! The one list of the calculi. To add one, give it a folder, a place here, and a name in `DeriverName`.

use super::{Calculus, Description, Schema};
use crate::logic::Theory;

/// Makes two lists of one, since the page needs the descriptions and must not be linked with the derivers.
macro_rules! calculi {
    ($($folder:ident),*) => {
        pub const CALCULI: &[&Description] = &[$(&super::$folder::rules::DESCRIPTION),*];

        /// Each of [`CALCULI`], ready for goals about this theory.
        pub fn load_all(theory: &mut Theory) -> Vec<Box<dyn Calculus>> {
            vec![$(Box::new(super::$folder::load(theory))),*]
        }
    };
}

// `auto` starts with the first.
calculi!(el, eli, textbook, envelope, dl);

pub type Load = fn(&mut Theory) -> Vec<Box<dyn Calculus>>;

/// For a program that has to be small, and can leave other goals to a larger one.
pub fn load_first(theory: &mut Theory) -> Vec<Box<dyn Calculus>> {
    vec![Box::new(super::el::load_for_proofs(theory))]
}

/// `None` for steps that were read from a file.
pub fn described(calculus: &str) -> Option<&'static Description> {
    CALCULI.iter().copied().find(|description| description.name == calculus)
}

/// The schema of a rule, by the names that an answer has for the two.
pub fn schema(calculus: &str, rule: &str) -> Option<&'static Schema> {
    described(calculus)?.schemas.iter().find(|schema| schema.name == rule)
}

/// The names of all rules, each once.
pub fn rule_names() -> Vec<&'static str> {
    let mut names = Vec::new();
    for schema in CALCULI.iter().flat_map(|description| description.schemas) {
        if !names.contains(&schema.name) {
            names.push(schema.name);
        }
    }
    names
}
