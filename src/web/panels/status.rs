//! One line on what has been found out.

use yew::prelude::*;

use crate::answer::{Answer, DeriverName, Status};
use crate::document::{Document, Tab};
use crate::engine::{CaveatKind, Query};
use crate::numerals::counted;
use crate::read::{Diagnostic, ErrorKind, Input};
use crate::web::replies::Reply;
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
    let told = |answer: &Answer| match is_practising {
        true => html! { "While you practise, the verdict is hidden." },
        false => html! { <>{headline(answer, store.document.tab)}{chosen_calculus(answer, &store.document.query)}</> },
    };
    let is_picked = store.document.position.detour.is_some();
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
    let unpick = store.on(|state, _| {
        state.document.position.detour = None;
        state.document.position.selected = None;
    });
    let status = if reply.is_working || *is_opening { "working" } else { status };
    let is_inconsistent = !is_practising && reply.value().is_some_and(|answer| answer.inconsistent);
    let mut caveats = store.ontology.iter().flat_map(|ontology| &ontology.summary.caveats);
    let guess = caveats.find(|caveat| caveat.kind == CaveatKind::Guessed);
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
        if let Some(guess) = guess {
            <p class="fault warning" data-testid="guess">{format!("An answer may rest on {guess}.")}</p>
        }
        <div class="status-line">
            <p class={classes!("status", (is_practising && status != "error").then_some("neutral"))} role="status" data-testid="status" data-status={status}>
                if is_picked {
                    {"This is a proof that you picked"}
                } else {
                    {text}
                }
            </p>
            if is_picked {
                <button onclick={unpick}>{"Back to the optimum"}</button>
            } else if reply.is_working || has_failed {
                <span class={classes!(reply.is_working.then_some("late"))}>{stop_or_retry(&store, reply.is_working)}</span>
            } else if store.awaits_files() {
                <button onclick={store.on(|state, _| state.open(Document { files: Vec::new(), switched_off: Vec::new(), repaired_in: None, ..state.document.clone() }, None))}>{"Go on without"}</button>
            } else if may_be_marks {
                <button onclick={unmark}>{"Unmark what is known"}</button>
            }
        </div>
        </>
    }
}

/// The Proof tab says itself why it is in doubt, and once is enough.
fn headline(answer: &Answer, tab: Tab) -> String {
    let is_in_doubt = answer.status == Status::NotEntailed && answer.certain != Some(true);
    if is_in_doubt && tab == Tab::Proof { "No proof found".into() } else { verdict(answer) }
}

fn chosen_calculus(answer: &Answer, query: &Query) -> Html {
    let chosen = DeriverName::named(&answer.deriver).filter(|_| query.deriver == DeriverName::Auto);
    html! {
        if let Some(chosen) = chosen {
            <span class="chosen" data-testid="chosen-calculus">{format!(" · Auto chose {}", chosen.title())}</span>
        }
    }
}
