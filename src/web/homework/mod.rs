//! The page while it holds an exercise sheet. None of the views that show a verdict or a proof is on it.

mod marking;
mod progress;
mod returning;
mod solving;
mod writing;

use std::rc::Rc;

use gloo::events::EventListener;
use yew::prelude::*;

use self::marking::Marking;
use self::returning::AwaitingSheet;
use self::solving::Solving;
use self::writing::Writing;
use super::opening::FileChange;
use super::replies::use_job;
use super::state::use_store;
use super::storage::progress::Solver;
use super::widgets::FileButton;
use super::widgets::{Tabs, awaited, problem};
use super::worker::jobs;
use crate::document::SheetView;
use crate::teach::sheet::Outline;

const TUTOR_TABS: [(SheetView, &str); 3] =
    [(SheetView::Write, "Write"), (SheetView::Try, "Try"), (SheetView::Mark, "Mark")];

#[derive(Clone, PartialEq, Properties)]
pub struct HomeworkProps {
    pub view: SheetView,
    pub on_open: Callback<FileChange>,
}

#[component]
pub fn Homework(&HomeworkProps { view, ref on_open }: &HomeworkProps) -> Html {
    let store = use_store();
    let text = &store.document.text;
    let reply = use_job(Some(jobs::ReadSheet(text.clone())));
    // The sheet may be open in another tab too, whose work the next change here must not overwrite.
    use_effect_with((), {
        let on_change = store.on(|state, ()| state.homework_changes += 1);
        move |()| {
            let listener = EventListener::new(&gloo::utils::window(), "storage", move |_| on_change.emit(()));
            move || drop(listener)
        }
    });
    let with_outline = |outline: &Rc<Outline>| match view {
        _ if reply.is_working => Html::default(),
        SheetView::Mark => html! { <Marking outline={outline.clone()} {on_open} /> },
        SheetView::Solve => html! { <Solving key={&**text} outline={outline.clone()} solver={Solver::Student} /> },
        _ => html! { <Solving key={&**text} outline={outline.clone()} solver={Solver::Tutor} /> },
    };
    let content = match reply.error() {
        _ if view == SheetView::Write => html! { <Writing reply={reply.clone()} {on_open} /> },
        _ if text.trim().is_empty() && view == SheetView::Solve => html! { <AwaitingSheet {on_open} /> },
        _ if text.trim().is_empty() => html! {
            <p class="verdict">
                {"This needs your own sheet. Open it, or drop it here."}
                <FileButton label="Open a sheet…" test_id="open-sheet" {on_open} />
            </p>
        },
        Some(error) if !reply.is_stopped => {
            html! { <p class="fault error" role="alert">{"This sheet cannot be used. "}{problem(error)}</p> }
        }
        _ => awaited(&reply, with_outline),
    };
    let on_choose = store.on(|state, view| {
        state.document.sheet = Some(view);
        state.visit += 1;
    });
    html! {
        <main class="homework" data-testid="homework">
            if view != SheetView::Solve {
                <Tabs<SheetView> label="The sheet" tabs={TUTOR_TABS.to_vec()} current={view} {on_choose} />
            }
            {content}
        </main>
    }
}

/// A name for a file, from a text of the user's.
fn file_stem(text: &str, otherwise: &str) -> String {
    let words: Vec<&str> = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).take(8).collect();
    if words.is_empty() { otherwise.into() } else { words.join("-") }
}
