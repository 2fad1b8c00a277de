//! The optimal proofs of all measures: a table, the Pareto front, and any two side by side.

mod overview;
mod rows;
mod side;

use std::rc::Rc;

use yew::prelude::*;

use self::overview::{front, table};
use self::rows::{Row, opening_pair, rows};
use self::side::Side;
use crate::answer::{Answer, Comparison, DeriverName, MeasureName};
use crate::calculus::{CALCULI, described};
use crate::document::Tab;
use crate::engine::Query;
use crate::web::dom;
use crate::web::identity::ByIdentity;
use crate::web::jobs::{Reply, use_job};
use crate::web::state::use_store;
use crate::web::widgets::{awaited, select};
use crate::web::worker::Job;
use crate::write::{csv, text::verdict};

#[derive(PartialEq, Properties)]
pub struct CompareProps {
    /// Whether the page has a question with an answer.
    pub is_answered: bool,
}

#[component]
pub fn CompareView(props: &CompareProps) -> Html {
    let store = use_store();
    let query = &store.document.query;
    let measure = if query.measure == MeasureName::Custom { query.measure } else { MeasureName::default() };
    let query = Query { measure, bound: String::new(), ..query.clone() };
    let reply: Reply<Comparison> = use_job(props.is_answered.then(|| Job::Compare(query.clone())));
    let other_job = match reply.finished_value() {
        Some(comparison) if store.document.both_calculi => {
            other_calculus(comparison).map(|deriver| Job::Compare(Query { deriver, ..query }))
        }
        _ => None,
    };
    let other: Reply<Comparison> = use_job(other_job);
    if !props.is_answered {
        return super::needs_proof();
    }
    awaited(&reply, |comparison| match &comparison.proofs[..] {
        [first, ..] if comparison.proofs.iter().all(|proof| proof.vertices.is_empty()) => {
            html! { <p class="note">{format!("{}. There are no proofs to compare.", verdict(first))}</p> }
        }
        _ => html! { <Compared comparison={comparison.clone()} other={other.clone()} /> },
    })
}

/// The first calculus that the proofs are not in. Steps from a file have no counterpart.
fn other_calculus(comparison: &Comparison) -> Option<DeriverName> {
    let own = described(&comparison.proofs.first()?.deriver)?;
    DeriverName::named(CALCULI.iter().find(|other| other.name != own.name)?.name)
}

#[derive(PartialEq, Properties)]
struct ComparedProps {
    comparison: Rc<Comparison>,
    /// The same in the other calculus, if that is asked for.
    other: Reply<Comparison>,
}

#[component]
fn Compared(ComparedProps { comparison, other }: &ComparedProps) -> Html {
    let store = use_store();
    let rows = use_memo((comparison.clone(), other.finished_value().cloned()), |(comparison, other)| {
        rows(&[comparison].into_iter().chain(other).map(|comparison| &**comparison).collect::<Vec<_>>())
    });
    let chosen = store.compared.unwrap_or_else(|| opening_pair(&rows)).map(|row| row.min(rows.len() - 1));
    let choose = store.on(move |state, (side, row): (usize, usize)| {
        let mut compared = chosen;
        compared[side] = row;
        state.compared = Some(compared);
    });
    let side = |side: usize| {
        let proof = |side: usize| ByIdentity(rows[chosen[side]].proof.clone());
        html! { <Side id={["left", "right"][side]} number={chosen[side] + 1} proof={proof(side)} other={proof(1 - side)} /> }
    };
    let export = {
        let comparison = comparison.clone();
        move |_| dom::download("comparison.csv", "text/csv", &format!("\u{feff}{}", csv::comparison(&comparison)))
    };
    let own_deriver = comparison.proofs[0].deriver.clone();
    let dispatcher = store.clone();
    let open = Callback::from(move |proof: Rc<Answer>| {
        // A change of calculus is a new question, which would forget the pick.
        if proof.deriver != own_deriver
            && let Some(deriver) = DeriverName::named(&proof.deriver)
        {
            dispatcher.update(move |state| state.document.query.deriver = deriver);
        }
        dispatcher.update(|state| {
            state.picked = Some(proof);
            state.selected = None;
            state.document.tab = Tab::Proof;
        });
    });
    let calculi = DeriverName::named(&comparison.proofs[0].deriver)
        .zip(other_calculus(comparison))
        .map(|(own, other)| format!("{} and {}", own.min(other).title(), own.max(other).title()));
    let other_error = if other.is_working || other.is_stopped { None } else { other.error() };
    let overview = html! {
            <div class="overview">
                <div class="table-frame" tabindex="0">
                    {table(comparison, &rows, chosen, &choose, &open)}
                    <p class="actions">
                        <span class="note">{"★ marks the best of each column."}</span>
                        if let Some(calculi) = calculi {
                            <label class="check">
                                <input type="checkbox" data-testid="both-calculi" checked={store.document.both_calculi} onchange={store.on(|state, _| state.document.both_calculi ^= true)} />
                                {calculi}
                            </label>
                        }
                        <button onclick={export}>{"Export CSV"}</button>
                    </p>
                    if let Some(error) = other_error {
                        <p class="note">{format!("The other calculus has no answer: {}.", error.message)}</p>
                    } else {
                        {awaited(other, |_| Html::default())}
                    }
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
                    <span class="own">{"only in this proof"}</span>
                    <span class="rederived">{"in both, by another step"}</span>
                    <span><span class="count">{"+3"}</span>{" the same in both, folded"}</span>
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
        "Every search found this proof, but a limit ended some of them early."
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
