//! The page's frame.

use gloo::file::FileList;
use yew::prelude::*;

use super::answering::{Answering, Shown, use_answering};
use super::history::{self, use_history};
use super::homework::Homework;
use super::identity::ByIdentity;
use super::opening::{Opening, use_opening};
use super::panels::{ExportMenu, Header, Inputs, Notices, Readouts, Settings, StatusLine, ViewMenu};
use super::state::{Store, use_store};
use super::views::{
    CalculiSwitch, CompareView, ComplexityView, Inspector, NormalFormView, PracticeView, Presentation, ProofView,
    ReadView, SearchView, StructureView, TableView, WhyView, needs_proof,
};
use super::widgets::{Highlight, Splitter, Tabs};
use crate::document::{SheetView, Tab};

const TABS: &[(Tab, &str)] = &[
    (Tab::Proof, "Proof"),
    (Tab::Read, "Read"),
    (Tab::Why, "Why"),
    (Tab::Compare, "Compare"),
    (Tab::Structure, "Structure"),
    (Tab::Search, "Search"),
    (Tab::Practice, "Practice"),
    (Tab::Complexity, "Complexity"),
    (Tab::NormalForm, "Normal form"),
    (Tab::Table, "Table"),
];
/// The others are for a calculus that has a normal form.
const COMMON_TABS: usize = 8;

#[component]
pub fn App() -> Html {
    let store = Store::from(use_reducer(history::first_state));
    html! { <ContextProvider<Store> context={store}><Page /></ContextProvider<Store>> }
}

#[component]
fn Page() -> Html {
    let store = use_store();
    use_history(&store);
    let opening = use_opening(&store);
    let Some(view) = store.document.sheet else { return html! { <Explorer {opening} /> } };
    html! {
        <div class="page" ondrop={on_drop(&opening.open, view == SheetView::Mark && !store.document.text.is_empty())} ondragover={on_drag}>
            <Header on_open={&opening.open} />
            <Notices reading={opening.progress.clone()} on_stop={&opening.stop} />
            <Homework {view} on_open={&opening.open} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ExplorerProps {
    opening: Opening,
}

#[component]
fn Explorer(ExplorerProps { opening }: &ExplorerProps) -> Html {
    let store = use_store();
    let highlight = use_state_eq(Highlight::default);
    let on_highlight = use_callback(highlight.setter(), |next, set| set.set(next));
    let Answering { reply, answer, asked, is_stale } = use_answering(&store);
    let as_asked =
        |content: Html| html! { <ContextProvider<Store> context={asked.clone()}>{content}</ContextProvider<Store>> };

    let shown = store.picked.clone().map(ByIdentity).or_else(|| answer.clone());
    let has_proof = |shown: &Shown| !shown.vertices.is_empty();
    let proof = shown.clone().filter(has_proof);
    if store.is_presenting {
        return as_asked(html! { <Presentation {shown} /> });
    }
    let view = match store.document.tab {
        Tab::Proof => html! { <ProofView shown={shown.clone()} highlight={*highlight} on_highlight={&on_highlight} /> },
        Tab::Read => html! { <ReadView shown={proof.clone()} /> },
        Tab::Compare => html! { <CompareView is_answered={shown.is_some()} /> },
        Tab::Structure => html! { <StructureView shown={proof.clone()} /> },
        Tab::Search => html! { <SearchView shown={proof.clone()} /> },
        Tab::Practice => html! { <PracticeView is_answered={answer.is_some()} {is_stale} /> },
        Tab::Why if shown.is_some() => html! { <WhyView /> },
        Tab::Why => needs_proof(),
        Tab::NormalForm => html! { <NormalFormView /> },
        Tab::Table => html! { <TableView /> },
        Tab::Complexity => {
            html! { <ComplexityView deriver={shown.as_ref().map(|shown| shown.deriver.clone())} /> }
        }
    };
    // These two need no answer, and not even a goal.
    let needs_no_answer = matches!(store.document.tab, Tab::NormalForm | Tab::Table);
    let view = if needs_no_answer { view } else { as_asked(view) };
    let tabs = if store.has_normal_form() { TABS } else { &TABS[..COMMON_TABS] };
    let inspector = match (&proof, store.selected) {
        (Some(shown), Some(vertex)) if vertex < shown.vertices.len() && store.document.tab == Tab::Proof => {
            as_asked(html! { <Inspector shown={shown.clone()} {vertex} /> })
        }
        _ => Html::default(),
    };
    let on_tab = store.on(|state, tab| {
        state.document.tab = tab;
        state.visit += 1;
    });
    let bridge = store.bridge.clone();
    let on_drag_enter = move |event: DragEvent| {
        if carries_files(&event) {
            bridge.expect_files();
        }
    };
    let is_dimmed = is_stale && shown.is_some() && !needs_no_answer;
    html! {
        <div class={classes!("page", store.is_embedded.then_some("embedded"))} ondrop={on_drop(&opening.open, false)} ondragover={on_drag} ondragenter={on_drag_enter}>
            <Header on_open={&opening.open} export={as_asked(html! { <ExportMenu shown={shown.clone()} /> })} />
            <Notices reading={opening.progress.clone()} on_stop={&opening.stop} />
            <main>
                <Inputs
                    error={if reply.is_stopped { None } else { reply.error().cloned() }}
                    warnings={reply.value().map(|answer| answer.warnings.clone()).unwrap_or_default()}
                    proof={if store.document.tab == Tab::Practice { None } else { proof }}
                    is_proof_of_this_text={asked.document.text == store.document.text}
                    highlight={highlight.or_selected(store.selected)}
                    on_highlight={&on_highlight}
                    on_open={&opening.open}
                    {inspector}
                />
                <Splitter />
                <section class="result" aria-label="Result">
                    <div class="summary">
                        <div class="question">
                            <Settings />
                            <StatusLine reply={reply.clone()} is_opening={opening.progress.is_some()} />
                        </div>
                        if store.document.tab != Tab::Practice {
                            <Readouts {shown} {is_stale} {on_highlight} />
                        }
                    </div>
                    <div class="tab-row">
                        <Tabs<Tab> label="Views" {tabs} current={store.document.tab} on_choose={on_tab} />
                        <CalculiSwitch />
                        <ViewMenu />
                    </div>
                    <div class={classes!("view", is_dimmed.then_some("stale"))} role="tabpanel" aria-label="View">
                        {view}
                    </div>
                </section>
            </main>
        </div>
    }
}

fn on_drop(open: &Callback<(FileList, bool)>, joins: bool) -> Callback<DragEvent> {
    let open = open.clone();
    Callback::from(move |event: DragEvent| {
        if let Some(files) = event.data_transfer().and_then(|data| data.files()).filter(|files| files.length() > 0) {
            event.prevent_default();
            open.emit((files.into(), joins));
        }
    })
}

fn on_drag(event: DragEvent) {
    if carries_files(&event) {
        event.prevent_default();
    }
}

fn carries_files(event: &DragEvent) -> bool {
    event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0))
}
