use yew::prelude::*;

use crate::answer::{Answer, Status};
use crate::document::{Document, Tab};
use crate::engine::Query;
use crate::numerals::counted;
use crate::read::{Diagnostic, ErrorKind, Input};
use crate::web::jobs::Reply;
use crate::web::state::{Notice, use_store};
use crate::web::widgets::{problem, stop_or_retry};
use crate::web::worker::Progress;
use crate::write::text::verdict;

#[derive(PartialEq, Properties)]
pub struct StatusProps {
    pub reply: Reply<Answer>,
    pub is_opening: bool,
}

#[component]
pub fn StatusLine(StatusProps { reply, is_opening }: &StatusProps) -> Html {
    let store = use_store();
    let is_practising = store.document.tab == Tab::Practice;
    let told = |answer: &Answer| {
        Html::from(if is_practising { "While you practise, the verdict is hidden.".into() } else { verdict(answer) })
    };
    let (status, text) = match (&store.notice, &reply.progress, &reply.result) {
        (Some(Notice::Refused(error)), ..) => ("error", problem(error)),
        _ if store.awaits_files() => {
            let mut text = format!("Open {} again to go on.", store.document.files.join(" and "));
            if !store.document.switched_off.is_empty() {
                text += &format!(" {} will stay switched off.", counted(store.document.switched_off.len(), "axiom"));
            }
            (Status::Unknown.name(), text.into())
        }
        (_, Some(Progress::Best(best)), _) => (best.status.name(), told(best)),
        _ if reply.is_stopped => (Status::Unknown.name(), html! { "Stopped without an answer." }),
        (_, _, Some(Ok(answer))) => (answer.status.name(), told(answer)),
        (_, _, Some(Err(error))) => ("error", problem(error)),
        _ if reply.is_working => ("working", Html::default()),
        _ => (Status::Unknown.name(), html! { "Type a goal, or pick a class and one of its superclasses." }),
    };
    let has_failed = reply.is_stopped || reply.error().is_some_and(|error| error.kind == ErrorKind::WorkerFailed);
    let is_in_a_field = |error: &Diagnostic| error.is_in(&Input::Axioms) || error.is_in(&Input::Goal);
    let Query { known, known_names, .. } = &store.document.query;
    let may_be_marks = known.len() + known_names.len() > 0 && reply.error().is_some_and(|error| !is_in_a_field(error));
    let unmark = store.on(|state, _| (state.document.query.known, state.document.query.known_names) = (vec![], vec![]));
    let status = if reply.is_working || *is_opening { "working" } else { status };
    let is_inconsistent = !is_practising && reply.value().is_some_and(|answer| answer.inconsistent);
    html! {
        <>
        if is_inconsistent {
            <p class="fault warning inconsistent" role="alert" data-testid="inconsistent">
                {"The theory is inconsistent, so every goal follows from it. "}
                <button class="link" onclick={store.on(|state, _| {
                    state.pick_goal("⊤ ⊑ ⊥".into());
                    state.document.tab = Tab::Proof;
                })}>{"Show why"}</button>
            </p>
        }
        <div class="status-line">
            <p class={classes!("status", (is_practising && status != "error").then_some("neutral"))} role="status" data-testid="status" data-status={status}>
                if store.picked.is_some() {
                    {"This is a proof that you picked"}
                } else {
                    {text}
                }
            </p>
            if store.picked.is_some() {
                <button onclick={store.on(|state, _| (state.picked, state.selected) = (None, None))}>{"Back to the optimum"}</button>
            } else if reply.is_working || has_failed {
                <span class={classes!(reply.is_working.then_some("late"))}>{stop_or_retry(&store, reply.is_working)}</span>
            } else if store.awaits_files() {
                <button onclick={store.on(|state, _| state.open(Document { files: Vec::new(), switched_off: Vec::new(), ..state.document.clone() }, None))}>{"Go on without"}</button>
            } else if may_be_marks {
                <button onclick={unmark}>{"Unmark what is known"}</button>
            }
        </div>
        </>
    }
}
