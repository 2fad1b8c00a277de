//! The page's frame.

use yew::prelude::*;

use super::answering::{Answering, use_answering};
use super::dom;
use super::handed::Intent;
use super::history::{self, use_history};
use super::homework::HomeworkProps;
use super::opening::{FileChange, Opening, use_opening};
use super::panels::{ExportMenu, Header, Inputs, Notices, Readouts, Settings, StatusLine};
use super::rest::{Deferred, Part, use_loading_when_idle};
use super::state::{Store, use_store};
use super::views::{CurrentViewProps, Inspector, Navigation, Presentation, ProofView, needs_proof};
use super::widgets::{Highlight, Splitter};
use crate::document::{SheetView, Tab};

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
    let intent = if view == SheetView::Mark && !store.document.text.is_empty() { Intent::Add } else { Intent::Replace };
    html! {
        <div class="page" ondrop={on_drop(&opening.change, intent)} ondragover={on_drag}>
            <Header on_open={&opening.change} />
            <Notices reading={opening.progress.clone()} on_stop={&opening.stop} />
            <Deferred part={Part::Homework(HomeworkProps { view, on_open: opening.change.clone() })} />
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
    let tab = store.document.tab;
    let highlight = use_state_eq(Highlight::default);
    let on_highlight = use_callback(highlight.setter(), |next, set| set.set(next));
    let Answering { reply, shown, asked, is_stale } = use_answering(&store);
    use_loading_when_idle(shown.is_some());
    use_focus_after_presenting(store.is_presenting);
    let as_asked =
        |content: Html| html! { <ContextProvider<Store> context={asked.clone()}>{content}</ContextProvider<Store>> };
    // There is a provider under every tab, so that a change of tab does not mount a presentation anew.
    let as_tab_needs = |content: Html| {
        let context = if tab.is_about_the_answer() { asked.clone() } else { store.clone() };
        html! { <ContextProvider<Store> {context}>{content}</ContextProvider<Store>> }
    };
    let error = if reply.is_stopped { None } else { reply.error().cloned() };
    let view = match shown.clone() {
        Some(shown) if tab == Tab::Proof => {
            html! { <ProofView {shown} highlight={*highlight} on_highlight={&on_highlight} /> }
        }
        None if tab == Tab::Proof => needs_proof(),
        shown => html! { <Deferred part={Part::View(CurrentViewProps { shown, is_stale })} /> },
    };
    if store.is_presenting {
        return as_tab_needs(html! { <Presentation {shown} {error}>{view}</Presentation> });
    }

    let proof = shown.clone().filter(|shown| !shown.vertices.is_empty());
    let selected = store.document.position.selected;
    let inspector = match (&proof, selected) {
        (Some(shown), Some(vertex)) if vertex < shown.vertices.len() && tab == Tab::Proof => {
            as_asked(html! { <Inspector shown={shown.clone()} {vertex} /> })
        }
        _ => Html::default(),
    };
    let bridge = store.bridge.clone();
    let on_drag_enter = move |event: DragEvent| {
        if carries_files(&event) {
            bridge.expect_files();
        }
    };
    let is_dimmed = is_stale && shown.is_some() && tab.is_about_the_answer();
    html! {
        <div class={classes!("page", store.is_embedded.then_some("embedded"))} ondrop={on_drop(&opening.change, Intent::Replace)} ondragover={on_drag} ondragenter={on_drag_enter}>
            <Header on_open={&opening.change} export={as_tab_needs(html! { <ExportMenu shown={shown.clone()} /> })} />
            <Notices reading={opening.progress.clone()} on_stop={&opening.stop} />
            <main>
                <Inputs
                    {error}
                    warnings={reply.value().map(|answer| answer.warnings.clone()).unwrap_or_default()}
                    proof={if tab == Tab::Practice { None } else { proof }}
                    is_proof_of_this_text={asked.document.text == store.document.text}
                    highlight={highlight.or_selected(selected)}
                    on_highlight={&on_highlight}
                    on_open={&opening.change}
                    {inspector}
                />
                <Splitter />
                <section class="result" aria-label="Result">
                    <div class="summary">
                        <div class="question">
                            <Settings />
                            <StatusLine reply={reply.clone()} is_opening={opening.progress.is_some()} />
                        </div>
                        if tab != Tab::Practice {
                            <Readouts {shown} {is_stale} {on_highlight} />
                        }
                    </div>
                    <Navigation />
                    <div class={classes!("view", is_dimmed.then_some("stale"))} role="tabpanel" aria-label="View">
                        {as_tab_needs(view)}
                    </div>
                </section>
            </main>
        </div>
    }
}

/// A presentation takes the place of the page, and with it of the button that had the focus.
#[hook]
fn use_focus_after_presenting(is_presenting: bool) {
    let was_presenting = use_mut_ref(|| false);
    use_effect_with(is_presenting, move |&is_presenting| {
        if was_presenting.replace(is_presenting)
            && let Some(button) = dom::find("#present")
        {
            dom::focus(&button);
        }
    });
}

fn on_drop(change: &Callback<FileChange>, intent: Intent) -> Callback<DragEvent> {
    let change = change.clone();
    Callback::from(move |event: DragEvent| {
        if let Some(files) = event.data_transfer().and_then(|data| data.files()).filter(|files| files.length() > 0) {
            event.prevent_default();
            change.emit(FileChange::Open(files.into(), intent));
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
