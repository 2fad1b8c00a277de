//! How hard it is to decide whether there is a proof within a bound, with an example for each case.

use yew::prelude::*;

use super::constructions::{Constructions, FORMULA, open_construction};
use super::growth::GrowthCharts;
use crate::answer::DeriverName;
use crate::answer::MeasureName::{self, Custom, Depth, LogDepth, Size, TreeSize, WeightedDepth, WeightedTreeSize};
use crate::construct::MACHINES;
use crate::document::Document;
use crate::examples::EXAMPLES;
use crate::teach::Recipe;
use crate::web::jobs::use_errands;
use crate::web::state::use_store;

#[derive(Clone, Copy)]
enum Witness {
    Example(&'static str),
    Counter,
    Padding,
    Qbf,
    Turing,
}

use Witness::{Counter, Example, Padding, Qbf, Turing};

type Row = (&'static str, &'static [MeasureName], [(&'static str, Witness); 4]);

/// The columns are a polynomial deriver and then an exponential one, each with a unary bound and then a binary one.
const ROWS: [Row; 5] = [
    (
        "Size",
        &[Size],
        [
            ("NP", Example("three-optima")),
            ("NP", Example("three-optima")),
            ("NP", Example("eli")),
            ("NExpTime", Counter),
        ],
    ),
    (
        "Any monotone recursive measure",
        &[WeightedTreeSize, WeightedDepth, Custom],
        [
            ("in P", Example("sharing")),
            ("in P", Example("exponential")),
            ("in ExpTime", Example("eli")),
            ("in ExpTime", Counter),
        ],
    ),
    (
        "Tree size",
        &[TreeSize],
        [("P", Example("sharing")), ("P", Example("exponential")), ("NP", Example("eli")), ("PSpace", Turing)],
    ),
    ("Depth", &[Depth], [("P", Padding), ("P", Padding), ("PSpace", Qbf), ("ExpTime", Counter)]),
    ("Log-depth", &[LogDepth], [("P", Padding), ("P", Padding), ("ExpTime", Counter), ("ExpTime", Counter)]),
];

#[derive(PartialEq, Properties)]
pub struct ComplexityProps {
    pub is_exponential: bool,
}

#[component]
pub fn ComplexityView(props: &ComplexityProps) -> Html {
    let store = use_store();
    let errands = use_errands();
    let current = store.document.query.measure;
    let show = {
        let store = store.clone();
        Callback::from(move |(witness, measure): (Witness, MeasureName)| {
            let recipe = match witness {
                Example(id) => {
                    let example = EXAMPLES.iter().find(|example| example.id == id).unwrap_or(&EXAMPLES[0]);
                    let mut document = Document::from_example(example);
                    document.query.measure = measure;
                    return store.update(|state| state.open_problem(document, None));
                }
                Counter => Recipe::Counter(2),
                Padding => Recipe::Padding { text: "B ⊑ A".into(), goal: "A ⊑ B".into(), deriver: DeriverName::El },
                Qbf => Recipe::Qbf { formula: FORMULA.into(), force: false },
                Turing => Recipe::Turing { machine: MACHINES[0].1.into(), word: "0".into(), force: false },
            };
            open_construction(&store, &errands, recipe, Some(measure));
        })
    };
    let row = |(name, measures, cells): Row| {
        let cell = |(column, (class, witness)): (usize, (&'static str, Witness))| {
            // A bound that is typed in digits is as short as a binary one.
            let is_current = measures.contains(&current) && column == if props.is_exponential { 3 } else { 1 };
            html! {
                <td aria-current={is_current.to_string()}>
                    {if is_current { "▸ " } else { "" }}
                    <button class="link" title="Open an example" onclick={show.reform(move |_| (witness, measures[0]))}>{class}</button>
                </td>
            }
        };
        html! { <tr><th scope="row">{name}</th>{for cells.into_iter().enumerate().map(cell)}</tr> }
    };
    html! {
        <div class="complexity">
            <section class="card">
                <h2>{"Is there a proof within the bound q?"}</h2>
                <div class="scroller" tabindex="0">
                    <table data-testid="complexity">
                        <thead>
                            <tr><th scope="col" rowspan="2">{"Measure"}</th><th scope="colgroup" colspan="2">{"Polynomial deriver (EL)"}</th><th scope="colgroup" colspan="2">{"Exponential deriver (ELI)"}</th></tr>
                            <tr>{for ["q unary", "q binary", "q unary", "q binary"].map(|coding| html! { <th scope="col">{coding}</th> })}</tr>
                        </thead>
                        <tbody>{for ROWS.map(row)}</tbody>
                    </table>
                </div>
                <p class="note">{"The problem is complete for each class, except where a cell says “in”. ▸ marks your deriver and measure, and each cell opens an example."}</p>
            </section>
            <Constructions />
            <GrowthCharts />
        </div>
    }
}
