//! The hypergraph beside its tree unraveling.

use yew::prelude::*;

use super::refutation::Refutation;
use crate::layout::{Copies, Sketch};
use crate::web::answering::Shown;
use crate::web::identity::ByIdentity;
use crate::web::state::use_store;
use crate::web::widgets::{Highlight, ProofPane, SharedSketch};
use crate::write::text::justification;

/// The most steps that the outline for screen readers lists.
const OUTLINED: usize = 200;

#[derive(Clone, PartialEq, Properties)]
pub struct ProofViewProps {
    pub shown: Shown,
    pub highlight: Highlight,
    pub on_highlight: Callback<Highlight>,
}

#[hook]
pub fn use_sketch(shown: &Shown) -> SharedSketch {
    let store = use_store();
    ByIdentity(use_memo((shown.clone(), store.document.fold_runs), |(shown, fold_runs)| {
        let sketch = Sketch::of(&shown.vertices);
        if *fold_runs { sketch.with_runs_folded() } else { sketch }
    }))
}

#[component]
pub fn ProofView(props: &ProofViewProps) -> Html {
    if props.shown.vertices.is_empty() {
        html! { <Refutation shown={props.shown.clone()} /> }
    } else {
        html! { <Drawings ..props.clone() /> }
    }
}

#[component]
fn Drawings(ProofViewProps { shown, highlight, on_highlight }: &ProofViewProps) -> Html {
    let store = use_store();
    let sketch = use_sketch(shown);
    let on_select = use_memo((), |()| store.on(|state, vertex| state.document.position.selected = vertex));
    let on_select = &*on_select;
    let highlight = highlight.or_selected(store.document.position.selected);
    let tree_title = if sketch.shares_a_vertex() { "Tree unraveling" } else { "The proof is its own unraveling" };
    let shares_a_vertex = sketch.shares_a_vertex();
    let shows_map = store.document.shows_homomorphisms;
    let sketches = use_memo((sketch, shows_map), |(sketch, shows_map)| match shows_map {
        // A copy in the tree is drawn from its original's vertex, so it gets that one's number.
        true => [Sketch::clone(sketch).numbered().into(), Sketch::clone(sketch).mapped(Some).into()],
        false => [sketch.clone(), sketch.clone()],
    });
    let [original, sketch] = (*sketches).clone();
    html! {
        <>
            <div class="pair">
                <ProofPane id="hypergraph" title="Proof hypergraph" sketch={original} {highlight} {on_highlight} {on_select} />
                <ProofPane id="tree" title={tree_title} copies={Copies::All} {sketch} {highlight} {on_highlight} {on_select} />
            </div>
            if shows_map {
                {homomorphism_note("tree", "hypergraph")}
            } else if shares_a_vertex {
                <p class="note badges" data-testid="badge-legend">
                    <span class="badge shared-0" aria-hidden="true">{"a"}</span>
                    {"A lettered badge marks a sentence that is used more than once. The tree has a copy of it for each use."}
                </p>
            }
            <Outline shown={shown.clone()} />
        </>
    }
}

pub fn homomorphism_note(source: &str, target: &str) -> Html {
    let text = format!(
        "The homomorphism takes a vertex “→ n” of the {source} to vertex n of the {target}. It keeps each sentence, and takes steps to steps. Point at a vertex to see its image."
    );
    html! { <p class="note" data-testid="homomorphism">{text}</p> }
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
