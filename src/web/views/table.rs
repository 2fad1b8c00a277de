//! The classification table, entry by entry, beside the proof of one entry.

use yew::prelude::*;

use super::normal_form::{head, other_calculus};
use crate::answer::Answer;
use crate::document::Tab;
use crate::engine::Query;
use crate::layout::{Sketch, Spotlight};
use crate::numerals::counted;
use crate::teach::table::{Entry, Row, Table};
use crate::web::dom;
use crate::web::exhibits::Content;
use crate::web::identity::ByIdentity;
use crate::web::replies::use_job;
use crate::web::state::{use_exhibit, use_store};
use crate::web::widgets::{Player, ProofPane, Seek, SharedSketch, awaited, legend};
use crate::web::worker::jobs;

#[component]
pub fn TableView() -> Html {
    let store = use_store();
    let query = Query { bound: String::new(), ..store.document.query.clone() };
    let reply = use_job(Some(jobs::Complete(query)));
    awaited(&reply, |table| html! { <Board table={ByIdentity(table.clone())} /> })
}

#[derive(PartialEq, Properties)]
struct BoardProps {
    table: ByIdentity<Table>,
}

#[component]
fn Board(BoardProps { table }: &BoardProps) -> Html {
    let store = use_store();
    let position = store.document.position.table_step.min(table.additions.len());
    let entry_with = |vertex| table.rows.iter().flat_map(|row| &row.entries).find(|entry| entry.vertex == vertex);
    let clicked = store.document.position.table_entry.and_then(entry_with).filter(|entry| entry.since <= position);
    let newest = position.checked_sub(1).and_then(|index| entry_with(table.additions[index]));
    let current = clicked.or(newest).map(|entry| entry.vertex);
    let proof = use_memo((table.clone(), current), |(table, current)| {
        current.map(|sink| ByIdentity::from(Answer { vertices: table.proof_of(sink), ..Answer::default() }))
    });
    let sketch = use_memo((*proof).clone(), |proof| proof.as_ref().map(|proof| Sketch::of(&proof.vertices).into()));
    let sketch: &Option<SharedSketch> = &sketch;
    use_exhibit("entry-proof", (*proof).clone().map(Content::Proof));
    let board = use_node_ref();
    dom::use_scroll_to(&board, "[aria-pressed=true]", position);
    // A presentation has the names that are spoken of in view, under the caption.
    let narration = table.narrate(current);
    let mut spoken_of = table.legend.clone();
    spoken_of.retain(|fresh| fresh.occurs_in(&narration));

    let on_click = store.on(|state, vertex| state.document.position.table_entry = Some(vertex));
    let entry = |entry: &Entry| {
        let vertex = entry.vertex;
        html! {
            <button
                class={classes!("entry-of-table", (entry.since > position).then_some("later"))}
                aria-pressed={(current == Some(vertex)).to_string()}
                onclick={on_click.reform(move |_| vertex)}
            >{&entry.right_side}</button>
        }
    };
    let row = |Row { name, entries }: &Row| {
        let cell = |is_existential| {
            let own = entries.iter().filter(|entry| entry.is_existential == is_existential);
            html! { <td>{for own.map(entry)}</td> }
        };
        html! { <tr><th scope="row">{name}</th>{cell(false)}{cell(true)}</tr> }
    };
    let goal = clicked.or(newest).map(|entry| entry.goal.clone());
    let make_goal = store.on(move |state, _| {
        state.pick_goal(goal.clone().unwrap_or_default());
        state.document.tab = Tab::Proof;
    });
    let on_move = store.on(|state, seek: Seek| {
        let position = &mut state.document.position;
        position.table_step = seek.target(position.table_step);
        position.table_entry = None;
    });
    html! {
        <>
            <div class="pair classifying">
                <div class="card board" tabindex="0" ref={board}>
                    <table data-testid="table">
                        {head(&["Name", "Subsumers", "Successors"])}
                        <tbody class="formula">{for table.rows.iter().map(row)}</tbody>
                    </table>
                    {other_calculus(&store, table.deriver)}
                    if !table.caveats.is_empty() {
                        <p class="note" title={table.caveats.join("\n")}>{"That calculus leaves out some axioms, so entries may be missing."}</p>
                    }
                    if table.more_rows > 0 {
                        <p class="note">{format!("The theory has {} more. Those that the goal leads to come first.", counted(table.more_rows, "name"))}</p>
                    }
                    if !store.is_presenting {
                        {legend(&table.legend)}
                    }
                </div>
                if let Some(sketch) = sketch {
                    <ProofPane id="entry-proof" title="The entry’s proof" sketch={sketch.clone()} spotlight={Spotlight::Step(sketch.sink())} />
                }
            </div>
            <p class="caption" aria-live="polite" tabindex="0" data-testid="narration"><span>{&narration}</span></p>
            if store.is_presenting && !table.legend.is_empty() {
                <div class="spoken-of">{legend(&spoken_of)}</div>
            }
            <div class="actions playing">
                <Player {position} last={table.additions.len()} {on_move} />
                <button disabled={current.is_none()} onclick={make_goal}>{"Make it the goal"}</button>
            </div>
        </>
    }
}
