//! The words by which flags name the choices of other modules, which know nothing of the command line.

use clap::ValueEnum;
use clap::builder::PossibleValue;

use crate::layout::Layout;
use crate::logic::NameStyle;
use crate::measure::Combine;
use crate::search::Procedure;
use crate::write::export::View;

/// Gives each variant its word and its line of help.
macro_rules! words {
    ($choice:ident { $($variant:ident = $word:literal: $help:literal,)* }) => {
        impl ValueEnum for $choice {
            fn value_variants<'a>() -> &'a [Self] {
                &[$(Self::$variant),*]
            }

            fn to_possible_value(&self) -> Option<PossibleValue> {
                Some(match self {
                    $(Self::$variant => PossibleValue::new($word).help($help),)*
                })
            }
        }
    };
}

words!(Combine {
    Sum = "sum": "Their sum, as in tree size",
    Max = "max": "The largest, as in depth",
});

words!(NameStyle {
    Label = "label": "Its label, if it has one",
    Short = "short": "The end of its IRI",
    Iri = "iri": "Its whole IRI",
});

words!(Layout {
    Auto = "auto": "The paper's where it fits a pane of the page, and otherwise rows",
    Paper = "paper": "Premises side by side above their conclusion",
    Rows = "rows": "A sentence a row",
});

words!(View {
    Hypergraph = "hypergraph": "Each sentence once",
    Tree = "tree": "The tree unraveling",
});

words!(Procedure {
    Branch = "depth": "The procedure that holds one branch",
    Pairs = "tree-size": "The procedure that holds a set of pairs",
});
