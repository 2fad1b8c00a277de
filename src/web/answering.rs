//! The one question that all views are about, and its latest answer.
//!
//! The views see the page as it was when that answer was given. So while the text is unfinished, or the next answer
//! is on its way, each of them goes on showing what it showed, and still works.

use yew::prelude::*;

use super::identity::ByIdentity;
use super::replies::{Reply, use_job};
use super::state::{Notice, State, Store};
use super::worker::{Progress, jobs};
use crate::answer::Answer;

pub type Shown = ByIdentity<Answer>;

pub struct Answering {
    pub reply: Reply<Answer>,
    /// The latest answer or the proof that was picked in its place, and the store with the question that it answers.
    pub shown: Option<Shown>,
    pub asked: Store,
    /// Whether the question on the page has failed to get an answer.
    pub is_stale: bool,
}

struct Answered {
    answer: Shown,
    state: State,
}

#[hook]
pub fn use_answering(store: &Store) -> Answering {
    let awaits_goal = store.document.query.goal.trim().is_empty()
        && store.ontology.as_ref().is_some_and(|open| !open.summary.is_structure);
    let is_waiting = awaits_goal || store.awaits_files();
    let reply = use_job((!is_waiting).then(|| jobs::Prove(store.document.query.clone())));
    let picked = use_picked(store, is_waiting);
    let last = use_mut_ref(|| None::<Answered>);
    let mut last = last.borrow_mut();

    let latest = match &reply.progress {
        Some(Progress::Best(best)) => Some(best),
        _ => reply.finished_value(),
    };
    if let Some(answer) = latest {
        *last = Some(Answered { answer: ByIdentity(answer.clone()), state: State::clone(store) });
    } else if is_waiting || last.as_ref().is_some_and(|last| last.state.ontology != store.ontology) {
        *last = None;
    }
    Answering {
        is_stale: latest.is_none() && reply.value().is_none(),
        shown: picked.or_else(|| last.as_ref().map(|last| last.answer.clone())),
        asked: last.as_ref().map_or_else(|| store.clone(), |last| store.with_question_of(&last.state)),
        reply,
    }
}

/// The proof that the document's detour leads to. After a link or a reload, the worker has to find it again.
#[hook]
fn use_picked(store: &Store, is_waiting: bool) -> Option<Shown> {
    let detour = store.document.position.detour.as_ref();
    let at_hand = store.picked.as_ref().filter(|picked| Some(&picked.detour) == detour);
    let to_retrace = detour.filter(|_| at_hand.is_none() && !is_waiting);
    let query = &store.document.query;
    let reply = use_job(to_retrace.map(|detour| jobs::Retrace { query: query.clone(), detour: detour.clone() }));
    use_effect_with(reply.error().filter(|_| !reply.is_working).cloned(), {
        let give_up = store.on(|state, error| {
            state.document.position.detour = None;
            state.notice = Some(Notice::Warning(error));
        });
        move |error| {
            if let Some(error) = error {
                give_up.emit(error.clone());
            }
        }
    });
    at_hand.map(|picked| &picked.proof).or(reply.finished_value()).cloned().map(ByIdentity)
}
