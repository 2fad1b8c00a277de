//! The Export menu. It offers what the current view shows.

use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::document::{Reading, Tab};
use crate::engine::Query;
use crate::layout::Size;
use crate::web::answering::Shown;
use crate::web::exhibits::{Content, Exhibit};
use crate::web::replies::{Errands, use_errands};
use crate::web::state::{Notice, Store, use_store};
use crate::web::widgets::{Menu, select};
use crate::web::worker::{Job, Request, jobs};
use crate::web::{dom, png};
use crate::write::export::{Export, Format, View};
use crate::write::tables::TableFormat;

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

/// What the user has set in the menu. It outlasts the menu's closing.
#[derive(Clone, Copy, Default, PartialEq)]
struct Choices {
    /// A position among the exhibits.
    exhibit: usize,
    view: View,
    is_snippet: bool,
}

#[component]
pub fn ExportMenu(props: &ExportProps) -> Html {
    let store = use_store();
    let errands = use_errands();
    let choices = use_state(Choices::default);
    let shown = props.shown.clone().filter(|shown| !shown.vertices.is_empty() || shown.certain == Some(true));
    if shown.is_none() && store.document.tab.is_about_the_answer() {
        return html! { <button disabled=true>{"Export"}</button> };
    }
    let saver = Saver { store, errands };
    html! { <Menu label="Export"><Items {shown} {saver} {choices} /></Menu> }
}

#[derive(PartialEq, Properties)]
struct ItemsProps {
    shown: Option<Shown>,
    saver: Saver,
    choices: UseStateHandle<Choices>,
}

#[component]
fn Items(ItemsProps { shown, saver, choices }: &ItemsProps) -> Html {
    let store = &saver.store;
    let tab = store.document.tab;
    let mut exhibits = store.exhibits.all();
    let shown = shown.as_ref().filter(|_| tab.is_about_the_answer());
    // A view that draws no proof of its own is about the page's. That has its own place beside all the steps.
    if let Some(shown) = shown.filter(|shown| !shown.vertices.is_empty())
        && (exhibits.is_empty() || tab == Tab::AllSteps)
    {
        exhibits.push(Exhibit { pane: "hypergraph", content: Content::Proof(shown.clone()) });
    }
    let now = Choices { exhibit: choices.exhibit.min(exhibits.len().saturating_sub(1)), ..**choices };
    let exhibit = exhibits.get(now.exhibit);
    let set = {
        let choices = choices.clone();
        Callback::from(move |next| choices.set(next))
    };

    let items = match exhibit {
        Some(exhibit) => exhibit_items(saver, exhibit, now),
        None if shown.is_some() => countermodel_items(saver, now),
        None => Html::default(),
    };
    let names = exhibits.iter().enumerate().map(|(position, exhibit)| (position, exhibit.pane, title_of(exhibit)));
    html! {
        <>
            <div class="form">
                if exhibits.len() > 1 {
                    {select(("Export", "export-subject"), names, now.exhibit, set.reform(move |exhibit| Choices { exhibit, ..now }))}
                } else if exhibit.is_none() && shown.is_some() {
                    <p>{"The countermodel, as"}</p>
                }
                if let Some(Exhibit { content: Content::Proof(_), .. }) = exhibit {
                    {select(("Draw", "export-view"), VIEWS, now.view, set.reform(move |view| Choices { view, ..now }))}
                }
                <label class="check">
                    <input type="checkbox" checked={now.is_snippet} onchange={set.reform(move |_| Choices { is_snippet: !now.is_snippet, ..now })} />
                    {"LaTeX as a snippet for Beamer"}
                </label>
            </div>
            {board_items(saver, now)}
            if tab == Tab::Completion && exhibit.is_some() {
                <h2 class="heading">{"The entry’s proof"}</h2>
            }
            {items}
        </>
    }
}

fn title_of(exhibit: &Exhibit) -> &'static str {
    match exhibit.pane {
        "left" => "the left proof",
        "right" => "the right proof",
        "structure" => "all the steps",
        _ => "the proof",
    }
}

fn exhibit_items(saver: &Saver, exhibit: &Exhibit, choices: Choices) -> Html {
    let pane = if exhibit.pane == "hypergraph" && choices.view == View::Tree { "tree" } else { exhibit.pane };
    let proof = match &exhibit.content {
        Content::Proof(proof) => proof,
        Content::Structure(structure) => {
            let item = |item: Item| {
                let job =
                    jobs::ExportStructure { structure: structure.0.clone(), export: saver.export(item, choices, pane) };
                saver.item(item.name, format!("steps.{}", item.ending), job)
            };
            return DRAWINGS.into_iter().map(item).collect();
        }
    };
    let item = |item: Item| {
        let stem = if choices.view == View::Tree || item.format == Format::Bussproofs { "tree" } else { "proof" };
        let job = jobs::ExportProof { proof: proof.0.clone(), export: saver.export(item, choices, pane) };
        saver.item(item.name, format!("{stem}.{}", item.ending), job)
    };
    let document = &saver.store.document;
    let as_text = jobs::ExportText { proof: proof.0.clone(), is_english: document.reading == Reading::English };
    html! {
        <>
            if document.tab == Tab::Read {
                {saver.item("The text", "proof.txt".into(), as_text)}
            }
            {for DRAWINGS.map(item)}
            {item(BUSSPROOFS)}
            // The proof of a table's entry answers no question, and JSON is the format of an answer.
            if !proof.goal.is_empty() {
                {saver.item("JSON", "proof.json".into(), jobs::ExportJson(proof.0.clone()))}
            }
        </>
    }
}

fn countermodel_items(saver: &Saver, choices: Choices) -> Html {
    let item = |item: Item| {
        let query = saver.store.document.query.clone();
        let job = jobs::ExportCountermodel { query, export: saver.export(item, choices, "countermodel") };
        saver.item(item.name, format!("countermodel.{}", item.ending), job)
    };
    DRAWINGS.into_iter().map(item).collect()
}

/// The normal form and the table are no drawings, and have formats of their own.
fn board_items(saver: &Saver, choices: Choices) -> Html {
    let document = &saver.store.document;
    let query = Query { bound: String::new(), ..document.query.clone() };
    let latex = TableFormat::Latex { is_snippet: choices.is_snippet };
    let normal_form = |label, ending, format| {
        saver.item(label, format!("normal-form.{ending}"), jobs::ExportNormalForm { query: query.clone(), format })
    };
    let table = |label, ending, format| {
        let job = jobs::ExportTable { query: query.clone(), step: document.position.table_step, format };
        saver.item(label, format!("table.{ending}"), job)
    };
    html! {
        if document.tab == Tab::NormalForm {
            {normal_form("The normal form as text", "txt", TableFormat::Text)}
            {normal_form("The normal form as LaTeX", "tex", latex)}
        } else if document.tab == Tab::Completion {
            {table("The table as text", "txt", TableFormat::Text)}
            {table("The table as LaTeX", "tex", latex)}
            {table("The table as CSV", "csv", TableFormat::Csv)}
        }
    }
}

/// Has the worker write a file, and saves it. It belongs to the menu's button, since the items go with the first click.
#[derive(Clone, PartialEq)]
struct Saver {
    store: Store,
    errands: Errands,
}

impl Saver {
    fn export(&self, item: Item, choices: Choices, pane: &str) -> Export {
        Export {
            format: item.format,
            view: choices.view,
            is_snippet: choices.is_snippet,
            layout: self.store.document.layout,
            pane: pane_size(pane),
            fold_runs: self.store.document.fold_runs,
        }
    }

    fn item(&self, label: &'static str, file: String, job: impl Job<Reply = String>) -> Html {
        self.button(label, file, Request::new(&job, self.store.workspace()))
    }

    fn button(&self, label: &'static str, file: String, request: Request) -> Html {
        let saver = self.clone();
        let onclick = move |_| {
            let store = saver.store.clone();
            let file = file.clone();
            saver.errands.send(request.clone(), Callback::from(move |text| save(&store, file.clone(), text)));
        };
        html! { <button class="item" {onclick}>{label}</button> }
    }
}

/// `None` unless that drawing is on the page.
fn pane_size(pane: &str) -> Option<Size> {
    let svg = dom::find(&format!("[data-testid='{pane}']"))?;
    dom::size_of(svg.parent_element()?.unchecked_ref())
}

fn save(store: &Store, file: String, text: String) {
    if file.ends_with(".csv") {
        return dom::download_csv(&file, &text);
    }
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
