//! A task for a student: on the page's own problem, or from a sheet.
//!
//! What comes and goes in a form stands in a `slot` of its own. Yew loses its place among siblings if several of them
//! appear and disappear at once.

mod axioms;
mod entries;
mod exercise;
mod model;
mod moves;
mod proof;
mod rules;
mod step;

use yew::prelude::*;

pub use exercise::ExerciseView;

use crate::document::{Document, SheetView};
use crate::teach::practice::{Task, TaskKind};
use crate::web::replies::use_job;
use crate::web::state::use_store;
use crate::web::widgets::{awaited, select};
use crate::web::worker::jobs;

#[derive(PartialEq, Properties)]
pub struct PracticeProps {
    /// Whether the page has moved on to a question without an answer, to which no move can be added.
    pub is_stale: bool,
}

#[component]
pub fn PracticeView(&PracticeProps { is_stale }: &PracticeProps) -> Html {
    let store = use_store();
    let document = &store.document;
    let task = Task { kind: document.task, query: document.query.clone(), allows_hints: true, is_on_sheet: false };
    let reply = use_job(Some(jobs::Practise { task, attempt: document.attempt() }));

    let kinds = TaskKind::ALL.map(|kind| (kind, kind.name(), kind.title()));
    let on_change = store.on(|state, attempt| state.document.set_attempt(attempt));
    let make_sheet =
        store.on(|state, _| state.open(Document::from_sheet(&state.document.as_sheet(), SheetView::Write), None));
    html! {
        <div class="practice" inert={is_stale}>
            <div class="actions">
                {select(("Task", "task"), kinds, document.task, store.on(|state, kind| state.document.task = kind))}
                <span class="spacer" />
                if document.files.is_empty() && !store.is_embedded && !store.is_presenting {
                    <button class="link" onclick={make_sheet}>{"Set it as homework"}</button>
                }
            </div>
            {awaited(&reply, |exercise| html! {
                <ExerciseView key={exercise.kind.name()} exercise={exercise.clone()} attempt={document.attempt()} is_judged={!reply.is_working} {on_change} />
            })}
        </div>
    }
}
