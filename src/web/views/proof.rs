//! The hypergraph beside its tree unraveling.

use std::rc::Rc;

use yew::prelude::*;

use super::inspector::Inspector;
use super::refutation::Refutation;
use crate::layout::Sketch;
use crate::web::app::Shown;
use crate::web::state::use_store;
use crate::web::widgets::{Highlight, ProofPane};
use crate::write::text::justification;

/// The most steps that the outline for screen readers lists.
const OUTLINED: usize = 200;

#[derive(PartialEq, Properties)]
pub struct ProofViewProps {
    pub shown: Option<Shown>,
    /// Whether `shown` answers the question that is on the page now.
    pub is_current: bool,
    pub highlight: Highlight,
    pub on_highlight: Callback<Highlight>,
}

#[hook]
pub fn use_sketch(shown: Option<Shown>) -> Option<Rc<Sketch>> {
    let store = use_store();
    let sketch = use_memo((shown, store.document.fold_runs), |(shown, fold_runs)| {
        let sketch = Sketch::of(&shown.as_ref().filter(|shown| !shown.vertices.is_empty())?.vertices);
        Some(Rc::new(if *fold_runs { sketch.with_runs_folded() } else { sketch }))
    });
    (*sketch).clone()
}

#[component]
pub fn ProofView(props: &ProofViewProps) -> Html {
    let store = use_store();
    let sketch = use_sketch(props.shown.clone());
    let on_select = use_memo((), |()| store.on(|state, vertex| state.selected = vertex));
    let Some(shown) = &props.shown else { return super::needs_proof() };
    let Some(sketch) = sketch else {
        return html! { <Refutation shown={shown.clone()} is_current={props.is_current} /> };
    };
    let selected = store.selected.filter(|&vertex| vertex < shown.vertices.len());
    let (highlight, on_highlight, on_select) =
        (props.highlight.or_selected(selected), &props.on_highlight, &*on_select);
    html! {
        <>
            <div class="pair">
                <ProofPane id="hypergraph" title="Proof hypergraph" sketch={&sketch} {highlight} {on_highlight} {on_select} />
                <ProofPane id="tree" title="Tree unraveling" split_from=0 {sketch} {highlight} {on_highlight} {on_select} />
            </div>
            if let Some(vertex) = selected {
                <Inspector shown={shown.clone()} {vertex} is_current={props.is_current} />
            }
            <Outline shown={shown.clone()} />
        </>
    }
}

#[derive(PartialEq, Properties)]
struct OutlineProps {
    shown: Shown,
}

#[component]
fn Outline(OutlineProps { shown }: &OutlineProps) -> Html {
    let skipped = shown.vertices.len().saturating_sub(OUTLINED);
    html! {
        <ol class="unseen" aria-label="The proof as a list" start={(skipped + 1).to_string()}>
            for vertex in &shown.vertices[skipped..] {
                <li>{format!("{}: {}", vertex.sentence, justification(vertex))}</li>
            }
        </ol>
    }
}
