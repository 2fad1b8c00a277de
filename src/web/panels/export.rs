//! The Export menu, for a proof or a countermodel.

use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::layout::Size;
use crate::web::answering::Shown;
use crate::web::jobs::use_errands;
use crate::web::state::{Notice, Store, use_store};
use crate::web::widgets::{Menu, select};
use crate::web::worker::Job;
use crate::web::{dom, png};
use crate::write::export::{Export, Format, View};

#[derive(Clone, Copy)]
struct Item {
    name: &'static str,
    format: Format,
    ending: &'static str,
}

const DRAWINGS: [Item; 4] = [
    Item { name: "SVG", format: Format::Svg, ending: "svg" },
    Item { name: "PNG", format: Format::Svg, ending: "png" },
    Item { name: "TikZ", format: Format::Tikz, ending: "tex" },
    Item { name: "DOT", format: Format::Dot, ending: "dot" },
];
const BUSSPROOFS: Item = Item { name: "The tree as bussproofs", format: Format::Bussproofs, ending: "tex" };
const VIEWS: [(View, &str, &str); 2] =
    [(View::Hypergraph, "hypergraph", "the hypergraph"), (View::Tree, "tree", "the tree")];

#[derive(PartialEq, Properties)]
pub struct ExportProps {
    pub shown: Option<Shown>,
}

#[component]
pub fn ExportMenu(props: &ExportProps) -> Html {
    let store = use_store();
    let errands = use_errands();
    let view = use_state(View::default);
    let is_snippet = use_state(|| false);
    let can_export = |shown: &&Shown| !shown.vertices.is_empty() || shown.certain == Some(true);
    let Some(shown) = props.shown.as_ref().filter(can_export) else {
        return html! { <button disabled=true>{"Export"}</button> };
    };
    let is_proof = !shown.vertices.is_empty();

    let export = {
        let errands = errands.clone();
        let shown = shown.clone();
        let view = *view;
        let is_snippet = *is_snippet;
        Callback::from(move |Item { format, ending, .. }| {
            let document = &store.document;
            let export = Export {
                format,
                view,
                is_snippet,
                layout: document.layout,
                pane: pane_size(view),
                fold_runs: document.fold_runs,
            };
            let (stem, job) = if !is_proof {
                ("countermodel", Job::ExportCountermodel(document.query.clone(), export))
            } else if view == View::Tree || format == Format::Bussproofs {
                ("tree", Job::Export(shown.vertices.clone(), export))
            } else {
                ("proof", Job::Export(shown.vertices.clone(), export))
            };
            let store = store.clone();
            errands.run(job, move |text: String| save(&store, format!("{stem}.{ending}"), text));
        })
    };
    let item = |item: Item| html! { <button class="item" onclick={export.reform(move |_| item)}>{item.name}</button> };
    let answer = shown.0.clone();
    let export_json = move |_| {
        errands.run(Job::Json(answer.clone()), |json: String| dom::download("proof.json", "application/json", &json))
    };
    let set_view = view.setter();
    let was_snippet = *is_snippet;
    html! {
        <Menu label="Export">
            <div class="form">
                if is_proof {
                    {select(("Draw", "export-view"), VIEWS, *view, Callback::from(move |view| set_view.set(view)))}
                } else {
                    <p>{"The countermodel, as"}</p>
                }
                <label class="check">
                    <input type="checkbox" checked={was_snippet} onchange={move |_| is_snippet.set(!was_snippet)} />
                    {"LaTeX as a snippet for Beamer"}
                </label>
            </div>
            {for DRAWINGS.map(item)}
            if is_proof {
                {item(BUSSPROOFS)}
                <button class="item" onclick={export_json}>{"JSON"}</button>
            }
        </Menu>
    }
}

/// `None` unless that drawing is on the page.
fn pane_size(view: View) -> Option<Size> {
    let selector = if view == View::Tree { "[data-testid='tree']" } else { "[data-testid='hypergraph']" };
    let svg = gloo::utils::document().query_selector(selector).ok()??;
    dom::size_of(svg.parent_element()?.unchecked_ref())
}

fn save(store: &Store, file: String, text: String) {
    if !file.ends_with(".png") {
        return dom::download(&file, "application/octet-stream", &text);
    }
    let store = store.clone();
    yew::platform::spawn_local(async move {
        match png::from_svg(&text).await {
            Ok(url) => dom::download_url(&file, &url),
            Err(refusal) => store.update(|state| state.notice = Some(Notice::Warning(refusal))),
        }
    });
}
