//! What the repairs that are being tried cost, all together.

use std::rc::Rc;

use yew::prelude::*;

use crate::answer::DeriverName;
use crate::engine::Query;
use crate::explain::Losses;
use crate::numerals::{counted, grouped};
use crate::web::replies::{use_job, use_second_worker};
use crate::web::state::{Store, use_store};
use crate::web::widgets::awaited;
use crate::web::worker::jobs;

#[derive(Clone, PartialEq, Properties)]
pub struct TrialProps {
    pub deriver: DeriverName,
}

/// Counting takes two classifications, so it has a worker of its own.
#[component]
pub fn Trial(props: &TrialProps) -> Html {
    let store = use_store().with_bridge(use_second_worker());
    html! { <ContextProvider<Store> context={store}><Counted ..props.clone() /></ContextProvider<Store>> }
}

#[component]
fn Counted(&TrialProps { deriver }: &TrialProps) -> Html {
    let store = use_store();
    let mut reply = use_job(Some(jobs::CountLosses(Query { deriver, ..store.document.query.clone() })));
    if reply.is_working {
        // The figures for fewer axioms would be taken for those of all.
        reply.result = None;
    }
    let switch_on = store.on(|state, _| {
        state.document.switched_off.clear();
        state.document.repaired_in = None;
    });
    html! {
        <div class="trial" role="status" tabindex="0" data-testid="trial">
            <p class="actions">
                {format!("Switched off: {}. ", counted(store.document.switched_off.len(), "axiom"))}
                if reply.is_working {
                    {"Counting what is lost…"}
                }
                <button onclick={switch_on}>{"Switch back on"}</button>
            </p>
            {awaited(&reply, list)}
        </div>
    }
}

fn list(losses: &Rc<Losses>) -> Html {
    let doubt = if losses.is_certain { "" } else { ", as far as the calculus can tell" };
    let unlisted = losses.count - losses.listed.len();
    html! {
        <>
            <p>{format!("Lost in all: {} between names{doubt}.", counted(losses.count, "other subsumption"))}</p>
            {for losses.listed.iter().map(|sentence| html! { <p class="formula">{sentence}</p> })}
            if unlisted > 0 {
                <p class="note">{format!("and {} more", grouped(&unlisted.to_string()))}</p>
            }
        </>
    }
}
