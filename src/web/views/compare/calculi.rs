//! One goal in all calculi: a row for each, a column for each measure, and two of the proofs side by side.

use std::rc::Rc;

use yew::prelude::*;

use super::side::{Side, key};
use crate::answer::{Answer, DeriverName, MeasureName, Survey, SurveyRow};
use crate::engine::Query;
use crate::numerals::{compare_values, grouped};
use crate::web::dom;
use crate::web::identity::ByIdentity;
use crate::web::replies::{Reply, use_job};
use crate::web::state::use_store;
use crate::web::widgets::{awaited, sentence_case};
use crate::web::worker::{Progress, jobs};
use crate::write::{csv, survey};

const SIDES: [&str; 2] = ["left", "right"];

#[derive(PartialEq, Properties)]
pub struct CalculiProps {
    pub query: Query,
}

#[component]
pub fn Calculi(CalculiProps { query }: &CalculiProps) -> Html {
    let reply = use_job(Some(jobs::CompareCalculi(Query { deriver: DeriverName::Auto, ..query.clone() })));
    // An exponential calculus can take long, so the rows before it are shown meanwhile.
    let so_far = match &reply.progress {
        Some(Progress::Calculi(rows)) => Reply { result: Some(Ok(rows.clone())), ..reply.clone() },
        _ => reply.clone(),
    };
    awaited(&so_far, |survey| html! { <Surveyed survey={ByIdentity(survey.clone())} /> })
}

#[derive(PartialEq, Properties)]
struct SurveyedProps {
    survey: ByIdentity<Survey>,
}

/// A cell that has a proof.
struct Cell {
    deriver: DeriverName,
    proof: Rc<Answer>,
}

fn cells(survey: &Survey) -> Vec<Cell> {
    let mut cells = Vec::new();
    for row in &survey.calculi {
        for proof in survey.measures.iter().filter_map(|&measure| row.proof_for(measure)) {
            cells.push(Cell { deriver: row.deriver, proof: Rc::new(proof.clone()) });
        }
    }
    cells
}

/// The smallest tree of the first calculus, and that of the next.
fn opening_pair(cells: &[Cell]) -> [usize; 2] {
    let mut trees = (0..cells.len()).filter(|&index| cells[index].proof.measure == MeasureName::TreeSize);
    [trees.next().unwrap_or(0), trees.next().unwrap_or(0)]
}

#[component]
fn Surveyed(SurveyedProps { survey }: &SurveyedProps) -> Html {
    let store = use_store();
    let cells = use_memo(survey.clone(), |survey| cells(survey));
    let next_side = use_state(|| 1);
    let chosen = store.document.position.compared.filter(|pair| pair.iter().all(|&index| index < cells.len()));
    let chosen = chosen.unwrap_or_else(|| opening_pair(&cells));
    let choose = {
        let store = store.clone();
        let next_side = next_side.clone();
        Callback::from(move |index: usize| {
            let mut compared = chosen;
            compared[*next_side] = index;
            next_side.set(1 - *next_side);
            store.update(move |state| state.document.position.compared = Some(compared));
        })
    };
    let side = |side: usize| {
        let Cell { deriver, proof } = &cells[chosen[side]];
        let name = format!("{}, by {},", deriver.title(), proof.measure.in_words());
        let other = ByIdentity(cells[chosen[1 - side]].proof.clone());
        html! { <Side id={SIDES[side]} {name} proof={ByIdentity(proof.clone())} {other} /> }
    };
    let export = {
        let survey = survey.clone();
        move |_| dom::download_csv("calculi.csv", &csv::survey(&survey, true))
    };
    let headings = ["Calculus"].into_iter().chain(survey.measures.iter().map(|measure| measure.title()));
    let row = |row: &SurveyRow| {
        html! {
            <tr>
                <th scope="row">{row.deriver.title()}{for survey::omissions(row).map(|note| html! { <small>{" "}{note}</small> })}</th>
                if survey.measures.iter().any(|&measure| row.proof_for(measure).is_some()) {
                    {for survey.measures.iter().map(|&measure| cell(&cells, row.deriver, measure, chosen, &choose))}
                } else {
                    <td class="note" colspan={survey.measures.len().to_string()}>{survey::note(row).as_deref().map(sentence_case)}</td>
                }
            </tr>
        }
    };
    html! {
        <div class="compare calculi">
            <div class="table-frame" tabindex="0">
                <table data-testid="calculi">
                    <thead><tr>{for headings.map(|heading| html! { <th scope="col">{heading}</th> })}</tr></thead>
                    <tbody>{for survey.calculi.iter().map(row)}</tbody>
                </table>
                if !store.is_presenting {
                    <p class="actions">
                        <span class="note">{format!("Least values; ★ marks the best. Pick one to show its proof on the {}.", SIDES[*next_side])}</span>
                        <button onclick={export}>{"Export CSV"}</button>
                    </p>
                }
            </div>
            if !cells.is_empty() {
                <div class="pair">{side(0)}{side(1)}</div>
                <div class="actions key">{key()}</div>
            }
        </div>
    }
}

fn cell(
    cells: &[Cell],
    deriver: DeriverName,
    measure: MeasureName,
    chosen: [usize; 2],
    choose: &Callback<usize>,
) -> Html {
    let Some(index) = cells.iter().position(|cell| cell.deriver == deriver && cell.proof.measure == measure) else {
        return html! { <td title="No proof was found within the time limit">{"–"}</td> };
    };
    let proof = &cells[index].proof;
    let value = proof.value(measure);
    let mut column = cells.iter().filter(|cell| cell.proof.measure == measure);
    let is_best = column.all(|other| compare_values(value, other.proof.value(measure)).is_le());
    let side = chosen.iter().position(|&own| own == index).map(|side| SIDES[side]);
    html! {
        <td class={classes!(is_best.then_some("best"))}>
            <button
                class={classes!("figure", side)}
                aria-pressed={side.is_some().to_string()}
                title={if proof.optimal { value.to_owned() } else { format!("{value}, not known to be optimal") }}
                onclick={choose.reform(move |_| index)}
            >
                {format!("{}{}{}", if is_best { "★ " } else { "" }, if proof.optimal { "" } else { "≤ " }, grouped(value))}
            </button>
        </td>
    }
}
