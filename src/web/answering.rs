//! The one question that all views are about, and its latest answer.
//!
//! The views see the page as it was when that answer was given. So while the text is unfinished, or the next answer
//! is on its way, each of them goes on showing what it showed, and still works.

use yew::prelude::*;

use super::identity::ByIdentity;
use super::jobs::{Reply, use_job};
use super::state::{State, Store};
use super::worker::{Job, Progress};
use crate::answer::Answer;

pub type Shown = ByIdentity<Answer>;

pub struct Answering {
    pub reply: Reply<Answer>,
    /// The latest answer, and the store with the question that it answers.
    pub answer: Option<Shown>,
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
    let reply: Reply<Answer> = use_job((!is_waiting).then(|| Job::Prove(store.document.query.clone())));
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
        answer: last.as_ref().map(|last| last.answer.clone()),
        asked: last.as_ref().map_or_else(|| store.clone(), |last| store.with_question_of(&last.state)),
        reply,
    }
}
