//! The paper's table of complexity results, with what gives each bound.

use super::recipes::Recipe;
use crate::answer::DeriverName;
use crate::answer::MeasureName::{
    self, Custom, Cutwidth, Depth, Formula, LogDepth, Size, TreeSize, WeightedDepth, WeightedTreeSize,
};
use crate::construct::MACHINES;
use crate::search::Procedure;

pub const FORMULA: &str = "forall x exists y. (x | y) & (!x | !y)";
pub const SETS: &str = "a b, b c, c d, a d";

/// A polynomial deriver and then an exponential one, each with a unary bound and then a binary one.
pub const COLUMNS: usize = 4;

pub struct Row {
    pub name: &'static str,
    /// The first is the one that its cells open with.
    pub measures: &'static [MeasureName],
    pub cells: [Cell; COLUMNS],
}

pub struct Cell {
    pub class: &'static str,
    /// The reason in a few words.
    pub label: &'static str,
    pub reason: Reason,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Place {
    pub row: usize,
    pub column: usize,
}

/// An algorithm is run on the gallery's `example`.
#[derive(Clone, Copy)]
pub enum Reason {
    Construction(fn() -> Recipe),
    Algorithm1 { example: &'static str },
    Procedure { example: &'static str, procedure: Procedure },
    FollowsFrom(Place, &'static str),
}

const fn built(class: &'static str, label: &'static str, recipe: fn() -> Recipe) -> Cell {
    Cell { class, label, reason: Reason::Construction(recipe) }
}

const fn by_algorithm_1(class: &'static str, example: &'static str) -> Cell {
    Cell { class, label: "Algorithm 1", reason: Reason::Algorithm1 { example } }
}

const fn follows(class: &'static str, label: &'static str, source: Place, why: &'static str) -> Cell {
    Cell { class, label, reason: Reason::FollowsFrom(source, why) }
}

fn padding_in_el() -> Recipe {
    Recipe::Padding { text: "B ⊑ A".into(), goal: "A ⊑ B".into(), deriver: DeriverName::El }
}

fn padding_in_eli() -> Recipe {
    Recipe::Padding { text: "B ⊑ A".into(), goal: "A ⊑ B".into(), deriver: DeriverName::Eli }
}

const AS_UNARY: &str = "as for unary";
const AS_BINARY: &str = "as for binary";
const UNARY_IS_NO_HARDER: &str = "A unary bound can be rewritten in binary, so the same algorithm decides it.";
const BINARY_IS_NO_EASIER: &str = "A unary bound can be rewritten in binary, so the problem stays as hard. \
    Algorithm 1 finds the optimum without looking at the bound, so it gets no harder.";

pub const ROWS: [Row; 5] = [
    Row {
        name: "Size",
        measures: &[Size],
        cells: [
            built("NP", "hitting set", || Recipe::HittingSet { sets: SETS.into(), most: "2".into() }),
            follows(
                "NP",
                AS_UNARY,
                Place { row: 0, column: 0 },
                "A smallest proof lies inside the structure, which is polynomial. So a bound that is too large to be \
                 written in unary is always met.",
            ),
            follows(
                "NP",
                "as for EL",
                Place { row: 0, column: 0 },
                "A polynomial deriver is an exponential one too, so the problem stays as hard. A proof of q vertices \
                 can still be guessed and checked.",
            ),
            built("NExpTime", "huge proofs", || Recipe::Counter(2)),
        ],
    },
    Row {
        name: "Any monotone recursive measure",
        measures: &[WeightedTreeSize, WeightedDepth, Cutwidth, Custom, Formula],
        cells: [
            follows("in P", AS_BINARY, Place { row: 1, column: 1 }, UNARY_IS_NO_HARDER),
            by_algorithm_1("in P", "three-optima"),
            follows("in ExpTime", AS_BINARY, Place { row: 1, column: 3 }, UNARY_IS_NO_HARDER),
            by_algorithm_1("in ExpTime", "eli"),
        ],
    },
    Row {
        name: "Tree size",
        measures: &[TreeSize],
        cells: [
            by_algorithm_1("P", "sharing"),
            by_algorithm_1("P", "exponential"),
            Cell {
                class: "NP",
                label: "guess a tree",
                reason: Reason::Procedure { example: "eli", procedure: Procedure::Pairs },
            },
            built("PSpace", "Turing machine", || Recipe::Turing {
                machine: MACHINES[0].1.into(),
                word: "0".into(),
                force: false,
            }),
        ],
    },
    Row {
        name: "Depth",
        measures: &[Depth],
        cells: [
            built("P", "padding", padding_in_el),
            follows("P", AS_UNARY, Place { row: 3, column: 0 }, BINARY_IS_NO_EASIER),
            built("PSpace", "QBF", || Recipe::Qbf { formula: FORMULA.into(), force: false }),
            built("ExpTime", "padding", padding_in_eli),
        ],
    },
    Row {
        name: "Log-depth",
        measures: &[LogDepth],
        cells: [
            built("P", "padding", padding_in_el),
            follows("P", AS_UNARY, Place { row: 4, column: 0 }, BINARY_IS_NO_EASIER),
            built("ExpTime", "padding", padding_in_eli),
            follows("ExpTime", AS_UNARY, Place { row: 4, column: 2 }, BINARY_IS_NO_EASIER),
        ],
    },
];
