//! The optimal proofs of all measures: a table, the Pareto front, and any two side by side. Or else the same
//! across [`calculi`].

mod calculi;
mod overview;
mod rows;
mod side;

use std::rc::Rc;

use yew::prelude::*;

use self::calculi::Calculi;
use self::overview::{front, table};
use self::rows::{Row, opening_pair, rows};
use self::side::{Side, key};
use crate::answer::Comparison;
use crate::document::Tab;
use crate::explain::{Detour, query_to_compare};
use crate::web::dom;
use crate::web::identity::ByIdentity;
use crate::web::replies::use_job;
use crate::web::state::use_store;
use crate::web::widgets::{awaited, checkbox, select};
use crate::web::worker::jobs;
use crate::write::{csv, text::verdict};

#[component]
pub fn CompareView() -> Html {
    let store = use_store();
    let query = query_to_compare(&store.document.query);
    let compares_calculi = store.document.compares_calculi;
    let reply = use_job((!compares_calculi).then(|| jobs::CompareMeasures(query.clone())));
    if compares_calculi {
        return html! { <Calculi {query} /> };
    }
    awaited(&reply, |comparison| match &comparison.proofs[..] {
        [first, ..] if comparison.proofs.iter().all(|proof| proof.vertices.is_empty()) => {
            html! { <p class="note">{format!("{}. There are no proofs to compare.", verdict(first))}</p> }
        }
        _ => html! { <Compared comparison={comparison.clone()} /> },
    })
}

/// It stands beside the tabs, where it takes no room from the proofs.
#[component]
pub fn CalculiSwitch() -> Html {
    let store = use_store();
    let toggle = store.on(|state, _| {
        state.document.compares_calculi ^= true;
        state.document.position.compared = None;
    });
    html! {
        if store.document.tab == Tab::Compare {
            {checkbox(("Across calculi", "both-calculi"), store.document.compares_calculi, toggle)}
        }
    }
}

#[derive(PartialEq, Properties)]
struct ComparedProps {
    comparison: Rc<Comparison>,
}

#[component]
fn Compared(ComparedProps { comparison }: &ComparedProps) -> Html {
    let store = use_store();
    let rows = use_memo(comparison.clone(), |comparison| rows(comparison));
    let chosen =
        store.document.position.compared.unwrap_or_else(|| opening_pair(&rows)).map(|row| row.min(rows.len() - 1));
    let choose = store.on(move |state, (side, row): (usize, usize)| {
        let mut compared = chosen;
        compared[side] = row;
        state.document.position.compared = Some(compared);
    });
    let side = |side: usize| {
        let proof = |side: usize| ByIdentity(rows[chosen[side]].proof.clone());
        html! { <Side id={["left", "right"][side]} name={format!("Proof {}", chosen[side] + 1)} proof={proof(side)} other={proof(1 - side)} /> }
    };
    let export = {
        let comparison = comparison.clone();
        move |_| dom::download_csv("comparison.csv", &csv::comparison(&comparison))
    };
    let open = store.on(|state, row: Row| {
        state.pick_proof(Detour { start: Some(row.start), swaps: Vec::new() }, row.proof);
        state.document.position.selected = None;
        state.document.tab = Tab::Proof;
        state.visit += 1;
    });
    let overview = html! {
        <div class="overview">
            <div class="table-frame" tabindex="0">
                {table(comparison, &rows, chosen, &choose, &open)}
                <p class="actions">
                    <span class="note">{"★ marks the best of each column."}</span>
                    <button onclick={export}>{"Export CSV"}</button>
                </p>
            </div>
            {front(comparison, &rows, chosen, &choose)}
        </div>
    };
    html! {
        <div class="compare">
            if rows.len() == 1 {
                <p class="trade" data-testid="sole-proof">{sole_proof(comparison)}</p>
                <div class="pair">{side(0)}</div>
            } else {
                <div class="pair">{side(0)}{side(1)}</div>
                <div class="actions key">
                    if store.is_presenting {
                        {chooser(&rows, chosen, &choose)}
                    }
                    {key()}
                </div>
            }
            if !store.is_presenting {
                {overview}
            }
        </div>
    }
}

fn sole_proof(comparison: &Comparison) -> &'static str {
    if comparison.proofs.iter().all(|proof| proof.optimal) {
        "One proof is optimal under every measure, so there is nothing to trade."
    } else {
        "Every search found this proof, but it is not known to be optimal under every measure."
    }
}

/// Takes the place of the table in a presentation.
fn chooser(rows: &[Row], chosen: [usize; 2], choose: &Callback<(usize, usize)>) -> Html {
    let options = || {
        rows.iter()
            .enumerate()
            .map(|(index, row)| (index, index.to_string(), format!("{}. {}", index + 1, row.names[0])))
    };
    html! {
        <>
            {select(("Left", "left-proof"), options(), chosen[0], choose.reform(|row| (0, row)))}
            {select(("Right", "right-proof"), options(), chosen[1], choose.reform(|row| (1, row)))}
        </>
    }
}
