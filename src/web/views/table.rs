//! The classification table, entry by entry, beside the proof of one entry.

use std::rc::Rc;

use yew::prelude::*;

use super::normal_form::head;
use crate::document::Tab;
use crate::engine::Query;
use crate::layout::Sketch;
use crate::numerals::counted;
use crate::teach::table::{Entry, Row, Table};
use crate::web::dom;
use crate::web::identity::ByIdentity;
use crate::web::jobs::{Reply, use_job};
use crate::web::state::use_store;
use crate::web::widgets::{Player, ProofPane, Seek, awaited, legend};
use crate::web::worker::Job;

#[component]
pub fn TableView() -> Html {
    let store = use_store();
    let query = Query { bound: String::new(), ..store.document.query.clone() };
    let reply: Reply<Table> = use_job(Some(Job::Table(query)));
    awaited(&reply, |table| html! { <Board table={ByIdentity(table.clone())} /> })
}

#[derive(PartialEq, Properties)]
struct BoardProps {
    table: ByIdentity<Table>,
}

/// An entry that was clicked. It holds until the table moves on.
#[derive(Clone)]
struct Pick {
    table: ByIdentity<Table>,
    position: usize,
    vertex: usize,
}

#[component]
fn Board(BoardProps { table }: &BoardProps) -> Html {
    let store = use_store();
    let position = store.table_position.min(table.additions.len());
    let pick = use_state(|| None::<Pick>);
    let picked = pick.as_ref().filter(|pick| pick.table == *table && pick.position == position);
    let newest = position.checked_sub(1).map(|index| table.additions[index]);
    let current = picked.map(|pick| pick.vertex).or(newest);
    let sketch = use_memo((table.clone(), current), |(table, current)| {
        current.map(|sink| ByIdentity(Rc::new(Sketch::of(&table.proof_of(sink)))))
    });
    let board = use_node_ref();
    use_effect_with(newest, {
        let board = board.clone();
        move |_| _ = dom::scroll_to(&board, "[aria-pressed=true]")
    });

    let entry = |entry: &Entry| {
        let own = Pick { table: table.clone(), position, vertex: entry.vertex };
        let set_pick = pick.setter();
        html! {
            <button
                class={classes!("entry-of-table", (entry.since > position).then_some("later"))}
                aria-pressed={(current == Some(entry.vertex)).to_string()}
                onclick={move |_| set_pick.set(Some(own.clone()))}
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
    let mut entries = table.rows.iter().flat_map(|row| &row.entries);
    let goal = entries.find(|entry| Some(entry.vertex) == current).map(|entry| entry.goal.clone());
    let make_goal = store.on(move |state, _| {
        state.pick_goal(goal.clone().unwrap_or_default());
        state.document.tab = Tab::Proof;
    });
    let on_move = store.on(|state, seek: Seek| state.table_position = seek.target(state.table_position));
    html! {
        <>
            <div class="pair classifying">
                <div class="card board" tabindex="0" ref={board}>
                    <table data-testid="table">
                        {head(&["Name", "Subsumers", "Successors"])}
                        <tbody class="formula">{for table.rows.iter().map(row)}</tbody>
                    </table>
                    if table.more_rows > 0 {
                        <p class="note">{format!("The theory has {} more. Those that the goal leads to come first.", counted(table.more_rows, "name"))}</p>
                    }
                    {legend(&table.legend)}
                </div>
                if let Some(sketch) = &*sketch {
                    <ProofPane id="entry-proof" title="The entry’s proof" sketch={sketch.clone()} />
                }
            </div>
            <p class="caption" aria-live="polite" tabindex="0" data-testid="narration"><span>{table.narrate(current)}</span></p>
            <div class="actions playing">
                <Player {position} last={table.additions.len()} {on_move} />
                <button disabled={current.is_none()} onclick={make_goal}>{"Make it the goal"}</button>
            </div>
        </>
    }
}
