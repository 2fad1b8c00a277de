//! The page's frame, and the one question that all its views are about.

use std::rc::Rc;

use yew::prelude::*;

use super::history::{self, use_history};
use super::opening::use_opening;
use super::panels::{Header, Inputs, Notices, Readouts, Settings, StatusLine};
use super::state::{Store, use_store};
use super::views::{
    CompareView, ComplexityView, PracticeView, Presentation, ProofView, ReadView, SearchView, StructureView,
    needs_proof,
};
use super::widgets::{Highlight, Tabs};
use super::worker::{Job, Progress, Reply, use_job};
use crate::answer::Answer;
use crate::document::Tab;

const TABS: &[(Tab, &str)] = &[
    (Tab::Proof, "Proof"),
    (Tab::Read, "Read"),
    (Tab::Compare, "Compare"),
    (Tab::Structure, "Structure"),
    (Tab::Search, "Search"),
    (Tab::Practice, "Practice"),
    (Tab::Complexity, "Complexity"),
];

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
    let store = Store(use_reducer(history::first_state));
    html! { <ContextProvider<Store> context={store}><Page /></ContextProvider<Store>> }
}

#[component]
fn Page() -> Html {
    let store = use_store();
    use_history(&store);
    let opening = use_opening(&store);
    let highlight = use_state_eq(Highlight::default);
    let awaits_goal = store.document.query.goal.trim().is_empty()
        && store.ontology.as_ref().is_some_and(|open| !open.summary.is_structure);
    let is_waiting = awaits_goal || store.awaits_files();
    let reply: Reply<Answer> = use_job((!is_waiting).then(|| Job::Prove(store.document.query.clone())));

    // While the text is unfinished, the last answer stays.
    let last = use_mut_ref(|| None);
    let latest = match &reply.progress {
        Some(Progress::Best(best)) => Some(best),
        _ => reply.value(),
    };
    if latest.is_some() || is_waiting {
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
    let proof = shown.clone().filter(|shown| !shown.vertices.is_empty());
    let current = proof.clone().filter(|_| is_current);
    if let Some(shown) = proof.clone().filter(|_| store.is_presenting) {
        return html! { <Presentation {shown} /> };
    }
    let view = match store.document.tab {
        Tab::Proof => {
            html! { <ProofView shown={shown.clone()} {is_current} highlight={*highlight} on_highlight={&on_highlight} /> }
        }
        Tab::Compare if store.awaits_files() => needs_proof(),
        Tab::Compare => html! { <CompareView /> },
        Tab::Structure => html! { <StructureView shown={current} /> },
        Tab::Read => html! { <ReadView shown={proof.clone()} /> },
        Tab::Search => html! { <SearchView shown={current} /> },
        Tab::Practice => {
            html! { <PracticeView optimum={reply.value().filter(|answer| is_current && !answer.vertices.is_empty()).cloned().map(Shown)} /> }
        }
        Tab::Complexity => {
            html! { <ComplexityView is_exponential={shown.as_ref().is_some_and(|shown| shown.deriver == "eli")} /> }
        }
    };
    html! {
        <div class={classes!("page", store.is_embedded.then_some("embedded"))} ondrop={on_drop} ondragover={on_drag}>
            <Header {proof} on_open={&opening.open} />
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
                    <Tabs<Tab> label="Views" tabs={TABS} current={store.document.tab} on_choose={store.on(|state, tab| (state.document.tab, state.visit) = (tab, state.visit + 1))} />
                    <div class={classes!("view", is_stale.then_some("stale"))} role="tabpanel" aria-label="View">{view}</div>
                </section>
            </main>
        </div>
    }
}
