//! The page's frame, and the one question that all its views are about.

use std::rc::Rc;

use yew::prelude::*;

use super::opening::use_opening;
use super::panels::{Header, Inputs, Notices, Readouts, Settings, StatusLine};
use super::state::{State, Store, Tab, use_store};
use super::views::{CompareView, ProofView, StructureView};
use super::widgets::{Highlight, Tabs};
use super::worker::{Job, Progress, Reply, use_job};
use crate::answer::Answer;

const TABS: &[(Tab, &str)] = &[(Tab::Proof, "Proof"), (Tab::Compare, "Compare"), (Tab::Structure, "Structure")];

/// An answer that is compared by identity, since it may have a hundred thousand vertices.
#[derive(Clone)]
pub struct Shown(pub Rc<Answer>);

impl PartialEq for Shown {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl std::ops::Deref for Shown {
    type Target = Answer;

    fn deref(&self) -> &Answer {
        &self.0
    }
}

#[component]
pub fn App() -> Html {
    let store = Store(use_reducer(State::default));
    html! { <ContextProvider<Store> context={store}><Page /></ContextProvider<Store>> }
}

#[component]
fn Page() -> Html {
    let store = use_store();
    let opening = use_opening(&store);
    let highlight = use_state_eq(Highlight::default);
    let awaits_goal = store.document.query.goal.trim().is_empty() && store.ontology.as_ref().is_some_and(|open| !open.summary.is_structure);
    let reply: Reply<Answer> = use_job((!awaits_goal).then(|| Job::Prove(store.document.query.clone())));

    // While the text is unfinished, the last answer stays.
    let last = use_mut_ref(|| None);
    let latest = match &reply.progress {
        Some(Progress::Best(best)) => Some(best),
        _ => reply.value(),
    };
    if latest.is_some() || awaits_goal {
        last.replace(latest.cloned().map(Shown));
    }
    let shown: Option<Shown> = store.picked.clone().map(Shown).or_else(|| last.borrow().clone());
    let is_stale = latest.is_none();
    let is_current = !is_stale && !reply.is_working;

    let on_highlight = use_callback(highlight.setter(), |next, set| set.set(next));
    let lit_lines = use_memo((shown.clone(), *highlight, store.selected), |(shown, highlight, selected)| {
        shown.as_ref().map(|shown| highlight.or_selected(*selected).lines(shown)).unwrap_or_default()
    });
    let open = opening.open.clone();
    let on_drop = move |event: DragEvent| {
        if let Some(files) = event.data_transfer().and_then(|data| data.files()).filter(|files| files.length() > 0) {
            event.prevent_default();
            open.emit((files, false));
        }
    };
    let on_drag = |event: DragEvent| {
        if event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0)) {
            event.prevent_default();
        }
    };
    let view = match store.document.tab {
        Tab::Proof => html! { <ProofView shown={shown.clone()} {is_current} highlight={*highlight} on_highlight={&on_highlight} /> },
        Tab::Compare => html! { <CompareView /> },
        Tab::Structure => html! { <StructureView shown={shown.clone().filter(|_| is_current)} /> },
    };
    html! {
        <div class="page" ondrop={on_drop} ondragover={on_drag}>
            <Header on_open={&opening.open} />
            <Notices reading={opening.progress.clone()} />
            <main>
                <Inputs
                    error={reply.error().filter(|_| !reply.is_stopped).cloned()}
                    warnings={reply.value().map(|answer| answer.warnings.clone()).unwrap_or_default()}
                    {lit_lines}
                    on_open={&opening.open}
                />
                <section class="result" aria-label="Result">
                    <div class="summary">
                        <Settings />
                        <Readouts shown={shown.clone()} {is_stale} {on_highlight} />
                    </div>
                    <StatusLine reply={reply.clone()} is_opening={opening.progress.is_some()} />
                    <Tabs<Tab> label="Views" tabs={TABS} current={store.document.tab} on_choose={store.on(|state, tab| state.document.tab = tab)} />
                    <div class={classes!("view", is_stale.then_some("stale"))} role="tabpanel" aria-label="View">{view}</div>
                </section>
            </main>
        </div>
    }
}
