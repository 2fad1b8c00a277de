//! The gallery. Each example teaches one point, which its first comment states.

use crate::answer::DeriverName;
use crate::answer::MeasureName::{self, Depth, TreeSize};

#[derive(PartialEq)]
pub struct Example {
    pub id: &'static str,
    pub title: &'static str,
    pub measure: MeasureName,
    pub deriver: DeriverName,
    pub text: &'static str,
}

macro_rules! gallery {
    ($($id:literal $title:literal $measure:ident $(in $deriver:ident)?;)*) => {
        pub const EXAMPLES: &[Example] = &[$(Example {
            id: $id,
            title: $title,
            measure: $measure,
            deriver: gallery!(@deriver $($deriver)?),
            text: include_str!(concat!($id, ".dl")),
        }),*];
    };
    (@deriver) => { DeriverName::Auto };
    (@deriver $deriver:ident) => { DeriverName::$deriver };
}

gallery! {
    "first" "The paper’s running example" TreeSize;
    "sharing" "A shared lemma" TreeSize;
    "depth-or-tree-size" "Depth against tree size" Depth;
    "exponential" "A small graph, an exponential tree" TreeSize;
    "three-optima" "Three measures, three optima" TreeSize;
    "cycle" "A cyclic axiom" TreeSize;
    "equivalence" "An equivalence" TreeSize;
    "anatomy" "Anatomy: a role chain" TreeSize;
    "family" "Family: definitions" TreeSize;
    "lecture" "Medicine: a lecture’s nine axioms" TreeSize;
    "campus" "Campus: two ways to the library" TreeSize;
    "textbook" "The textbook’s rules, with a normal form" TreeSize in Textbook;
    "unsatisfiable" "An unsatisfiable class" TreeSize;
    "individuals" "Individuals and ranges" TreeSize;
    "eli" "ELI: there and back again" TreeSize;
    "helpers" "ELI: helper names" TreeSize;
    "closure" "DL: a closure axiom" TreeSize;
    "counting" "DL: counting" TreeSize;
    "only" "Only does not imply some" TreeSize;
    "not-entailed" "A goal that does not follow" TreeSize;
}

/// An exercise sheet with a task of each kind.
pub const SHEET: &str = include_str!("orchard.sheet");
