//! The Export menu.

use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement, Url};
use yew::prelude::*;

use crate::read::Diagnostic;
use crate::web::app::Shown;
use crate::web::dom;
use crate::web::state::{Notice, use_store};
use crate::web::widgets::{Menu, select};
use crate::web::worker::{Job, use_errands};
use crate::write::{Export, Format, View};

/// Each item's name, its format, and the ending of its file.
const ITEMS: [(&str, Format, &str); 5] = [
    ("SVG", Format::Svg, "svg"),
    ("PNG", Format::Svg, "png"),
    ("TikZ", Format::Tikz, "tex"),
    ("DOT", Format::Dot, "dot"),
    ("The tree as bussproofs", Format::Bussproofs, "tex"),
];
const LONGEST_SIDE: f64 = 8000.0;

#[derive(PartialEq, Properties)]
pub struct ExportProps {
    pub proof: Option<Shown>,
}

#[component]
pub fn ExportMenu(props: &ExportProps) -> Html {
    let (store, errands, choice) = (use_store(), use_errands(), use_state(|| (View::Hypergraph, false)));
    let Some(proof) = &props.proof else { return html! { <button disabled=true>{"Export"}</button> } };
    let (view, is_snippet) = *choice;
    let item = |(name, format, ending): (&'static str, Format, &'static str)| {
        let (errands, proof, store) = (errands.clone(), proof.clone(), store.clone());
        let export = move |_| {
            let file = format!(
                "{}.{ending}",
                if view == View::Tree || format == Format::Bussproofs { "tree" } else { "proof" }
            );
            let store = store.clone();
            errands.run(
                Job::Export(proof.vertices.clone(), Export { format, view, is_snippet }),
                move |text: String| {
                    if ending != "png" {
                        return dom::download(&file, "application/octet-stream", &text);
                    }
                    let (file, store) = (file.clone(), store.clone());
                    yew::platform::spawn_local(async move {
                        match png_url(&text).await {
                            Ok(url) => dom::download_url(&file, url),
                            Err(_) => store.update(|state| {
                                state.notice = Some(Notice::Warning(
                                    Diagnostic::new("the browser could not make the PNG").hint("export SVG instead"),
                                ))
                            }),
                        }
                    });
                },
            );
        };
        html! { <button class="item" onclick={export}>{name}</button> }
    };
    let (set_view, set_snippet, answer) = (choice.setter(), choice.setter(), proof.clone());
    let views = [(View::Hypergraph, "hypergraph", "the hypergraph"), (View::Tree, "tree", "the tree")];
    let items = ITEMS.map(item);
    html! {
        <Menu label="Export">
            <div class="form">
                {select(("Draw", "export-view"), views, view, Callback::from(move |view| set_view.set((view, is_snippet))))}
                <label class="check">
                    <input type="checkbox" checked={is_snippet} onchange={move |_| set_snippet.set((view, !is_snippet))} />
                    {"LaTeX as a snippet for Beamer"}
                </label>
            </div>
            {for items}
            <button class="item" onclick={move |_| errands.run(Job::Json(answer.0.clone()), |json: String| dom::download("proof.json", "application/json", &json))}>{"JSON"}</button>
        </Menu>
    }
}

async fn png_url(svg: &str) -> Result<String, JsValue> {
    let (image, source) = (HtmlImageElement::new()?, dom::blob_url(&svg.into(), "image/svg+xml")?);
    image.set_src(&source);
    JsFuture::from(image.decode()).await?;
    let (width, height) = (f64::from(image.natural_width()), f64::from(image.natural_height()));
    let scale = (LONGEST_SIDE / width.max(height)).min(3.0);
    let canvas: HtmlCanvasElement = gloo::utils::document().create_element("canvas")?.unchecked_into();
    canvas.set_width((width * scale) as u32);
    canvas.set_height((height * scale) as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width * scale, height * scale)?;
    Url::revoke_object_url(&source)?;
    canvas.to_data_url()
}
