//! The gallery, by the lecture of a course in which each example has its place. Each example teaches one point, which its first comment states.

use crate::answer::DeriverName;
use crate::answer::MeasureName::{self, Depth, TreeSize};

#[derive(PartialEq)]
pub struct Example {
    pub id: &'static str,
    pub title: &'static str,
    /// One of [`LECTURES`].
    pub lecture: &'static str,
    pub measure: MeasureName,
    pub deriver: DeriverName,
    pub text: &'static str,
}

macro_rules! gallery {
    ($($lecture:literal { $($id:literal $title:literal $measure:ident $(in $deriver:ident)?;)* })*) => {
        pub const LECTURES: [&str; [$($lecture),*].len()] = [$($lecture),*];
        pub const EXAMPLES: &[Example] = &[$($(Example {
            id: $id,
            title: $title,
            lecture: $lecture,
            measure: $measure,
            deriver: gallery!(@deriver $($deriver)?),
            text: include_str!(concat!($id, ".dl")),
        },)*)*];
    };
    (@deriver) => { DeriverName::Auto };
    (@deriver $deriver:ident) => { DeriverName::$deriver };
}

gallery! {
    "1. Proofs in EL" {
        "first" "The paper’s running example" TreeSize;
        "cycle" "A cyclic axiom" TreeSize;
        "equivalence" "An equivalence" TreeSize;
        "not-entailed" "A goal that does not follow" TreeSize;
    }
    "2. Modelling" {
        "family" "Family: definitions" TreeSize;
        "anatomy" "Anatomy: a role chain" TreeSize;
        "lecture" "Medicine: a lecture’s nine axioms" TreeSize;
        "campus" "Campus: two ways to the library" TreeSize;
        "unsatisfiable" "An unsatisfiable class" TreeSize;
        "individuals" "Individuals and ranges" TreeSize;
    }
    "3. Measuring proofs" {
        "sharing" "A shared lemma" TreeSize;
        "depth-or-tree-size" "Depth against tree size" Depth;
        "exponential" "A small graph, an exponential tree" TreeSize;
        "three-optima" "Three measures, three optima" TreeSize;
    }
    "4. Normal form and completion" {
        "textbook" "The textbook’s rules, with a normal form" TreeSize in Textbook;
    }
    "5. Beyond EL" {
        "eli" "ELI: there and back again" TreeSize;
        "helpers" "ELI: helper names" TreeSize;
        "closure" "DL: a closure axiom" TreeSize;
        "counting" "DL: counting" TreeSize;
        "only" "Only does not imply some" TreeSize;
    }
}

/// An exercise sheet with a task of each kind.
pub const SHEET: &str = include_str!("orchard.sheet");
