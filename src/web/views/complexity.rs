//! How hard it is to decide whether there is a proof within a bound, with the reason for each case.

use yew::prelude::*;

use super::constructions::{Constructions, open_construction};
use super::growth::GrowthCharts;
use crate::answer::MeasureName;
use crate::calculus::described;
use crate::document::{Algorithm, Document, Tab};
use crate::examples::EXAMPLES;
use crate::search::Procedure;
use crate::teach::complexity::{COLUMNS, Cell, Place, ROWS, Reason, Row};
use crate::web::dom;
use crate::web::replies::{Errands, use_errands};
use crate::web::state::{Store, use_store};

#[derive(PartialEq, Properties)]
pub struct ComplexityProps {
    /// The calculus of the proof that is shown.
    pub deriver: Option<String>,
}

#[component]
pub fn ComplexityView(props: &ComplexityProps) -> Html {
    let calculus = props.deriver.as_deref().and_then(described);
    let is_in_table = calculus.is_none_or(|own| own.lists_every_step);
    let store = use_store();
    let errands = use_errands();
    let table = use_node_ref();
    // The cell that was last led to, and why.
    let lead = use_state(|| None::<(Place, &'static str)>);
    let follow = {
        let store = store.clone();
        let table = table.clone();
        let set_lead = lead.setter();
        Callback::from(move |place: Place| {
            let row = &ROWS[place.row];
            let Reason::FollowsFrom(source, why) = row.cells[place.column].reason else {
                return open(&store, &errands, &row.cells[place.column].reason, row.measures[0]);
            };
            set_lead.set(Some((source, why)));
            if let Some(table) = table.cast()
                && let Some(button) = dom::elements(&table, "button").nth(COLUMNS * source.row + source.column)
            {
                dom::focus(&button);
            }
        })
    };
    let row = |(row, Row { name, measures, cells }): (usize, &Row)| {
        let cell = |(column, Cell { class, label, .. }): (usize, &Cell)| {
            let place = Place { row, column };
            // A bound that is typed in digits is as short as a binary one.
            let own_column = if calculus.is_some_and(|own| own.is_exponential) { 3 } else { 1 };
            let is_current = is_in_table && measures.contains(&store.document.query.measure) && column == own_column;
            let is_led_to = lead.is_some_and(|(source, _)| source == place);
            html! {
                <td class={classes!(is_led_to.then_some("led-to"))} aria-current={is_current.to_string()}>
                    {if is_current { "▸ " } else { "" }}
                    <button class="link" onclick={follow.reform(move |_| place)}>{*class}</button>
                    <small>{*label}</small>
                </td>
            }
        };
        html! { <tr><th scope="row">{*name}</th>{for cells.iter().enumerate().map(cell)}</tr> }
    };
    html! {
        <div class="complexity">
            <section class="card">
                <h2>{"Is there a proof within the bound q?"}</h2>
                <div class="scroller" tabindex="0">
                    <table data-testid="complexity" ref={table}>
                        <thead>
                            <tr><th scope="col" rowspan="2">{"Measure"}</th><th scope="colgroup" colspan="2">{"Polynomial deriver (EL)"}</th><th scope="colgroup" colspan="2">{"Exponential deriver (ELI)"}</th></tr>
                            <tr>{for ["q unary", "q binary", "q unary", "q binary"].map(|coding| html! { <th scope="col">{coding}</th> })}</tr>
                        </thead>
                        <tbody>{for ROWS.iter().enumerate().map(row)}</tbody>
                    </table>
                </div>
                <p aria-live="polite" data-testid="follows">{lead.map(|(_, why)| format!("The cell that you chose follows from the outlined one. {why}"))}</p>
                <p class="note">{"The problem is complete for each class, except where a cell says “in”. ▸ marks your deriver and measure. Each cell opens the construction or the algorithm behind it, or leads to the cell that it follows from."}</p>
            </section>
            <Constructions />
            <GrowthCharts />
        </div>
    }
}

fn open(store: &Store, errands: &Errands, reason: &Reason, measure: MeasureName) {
    let (id, algorithm) = match *reason {
        Reason::Construction(recipe) => return open_construction(store, errands, recipe(), Some(measure)),
        Reason::Algorithm1 { example } => (example, Algorithm::Dijkstra),
        Reason::Procedure { example, procedure: Procedure::Branch } => (example, Algorithm::Branch),
        Reason::Procedure { example, procedure: Procedure::Pairs } => (example, Algorithm::Pairs),
        Reason::FollowsFrom(..) => return,
    };
    let example = EXAMPLES.iter().find(|example| example.id == id).unwrap_or(&EXAMPLES[0]);
    let mut document = Document { tab: Tab::Search, algorithm, ..Document::from_example(example) };
    document.query.measure = measure;
    store.update(|state| state.open_problem(document, None));
}
