use gloo::file::FileList;
use yew::prelude::*;

use super::help::Help;
use super::share::Share;
use crate::document::{Document, SheetView};
use crate::examples::{EXAMPLES, SHEET};
use crate::numerals::counted;
use crate::teach::sheet;
use crate::web::address::address;
use crate::web::state::use_store;
use crate::web::widgets::Menu;
use crate::web::{dom, storage};

#[derive(PartialEq, Properties)]
pub struct HeaderProps {
    /// The Export menu.
    #[prop_or_default]
    pub export: Html,
    pub on_open: Callback<(FileList, bool)>,
}

#[derive(PartialEq, Properties)]
pub struct FileButtonProps {
    pub label: &'static str,
    pub test_id: &'static str,
    #[prop_or_default]
    pub picks_folder: bool,
    /// Whether the files join those that are open, and do not replace them.
    #[prop_or_default]
    pub joins: bool,
    pub on_open: Callback<(FileList, bool)>,
}

#[component]
pub fn FileButton(&FileButtonProps { label, test_id, picks_folder, joins, ref on_open }: &FileButtonProps) -> Html {
    let bridge = use_store().bridge.clone();
    let on_open = on_open.clone();
    let on_change = move |event: Event| {
        let input = dom::control(&event);
        if let Some(files) = input.files() {
            on_open.emit((files.into(), joins));
        }
        // Otherwise the same file could not be picked again after it has changed.
        input.set_value("");
    };
    html! {
        <label class="button">
            {label}
            <input class="unseen" type="file" multiple=true webkitdirectory={picks_folder} data-testid={test_id}
                onclick={move |_| bridge.expect_files()} onchange={on_change} />
        </label>
    }
}

pub fn set_theme(theme: &str) {
    let _ = gloo::utils::document_element().set_attribute("data-theme", theme);
}

fn switch_theme(_: MouseEvent) {
    let prefers_dark = || {
        gloo::utils::window()
            .match_media("(prefers-color-scheme: dark)")
            .ok()
            .flatten()
            .is_some_and(|query| query.matches())
    };
    let is_dark =
        gloo::utils::document_element().get_attribute("data-theme").map_or_else(prefers_dark, |theme| theme == "dark");
    let theme = if is_dark { "light" } else { "dark" };
    set_theme(theme);
    storage::keep_theme(theme);
}

#[component]
pub fn Header(props: &HeaderProps) -> Html {
    let store = use_store();
    let has_proofs = store.document.sheet.is_none();
    let present = html! { <button class="primary" onclick={store.on(|state, _| state.is_presenting = true)}>{"Present"}</button> };
    html! {
        <header>
            <h1><span aria-hidden="true">{"⊨"}</span>{"Elucidate"}</h1>
            if store.is_embedded {
                <span class="spacer" />
                <a href={format!("{}#{}", address(), store.document.to_fragment().unwrap_or_default())} target="_blank" rel="noopener">
                    {"Open in full"}
                </a>
            } else {
                <Menu label="Examples">
                    <Gallery />
                    <h2 class="heading">{"An ontology with its imports"}</h2>
                    <FileButton label="Open a folder…" test_id="open-folder" picks_folder=true on_open={&props.on_open} />
                </Menu>
                <FileButton label="Open…" test_id="open-file" on_open={&props.on_open} />
                <span class="spacer" />
                <button class="theme" aria-label="Switch between light and dark" title="Switch between light and dark" onclick={switch_theme} />
                <Menu label="Help"><Help /></Menu>
                if has_proofs {
                    <Menu label="Share"><Share /></Menu>
                    {props.export.clone()}
                }
            }
            if has_proofs {
                {present}
            }
        </header>
    }
}

#[component]
fn Gallery() -> Html {
    let store = use_store();
    let item = |id: Option<&'static str>, title: String, document: Document| {
        let open = store.on(move |state, _| {
            if id.is_some() {
                state.open_problem(Document { tab: state.document.tab, ..document.clone() }, None);
            } else {
                state.open(document.clone(), None);
            }
        });
        html! { <button class="item" data-example={id} onclick={open}>{title}</button> }
    };
    let earlier = storage::earlier();
    let document = &store.document;
    let sheet_to_write = match document.sheet {
        None if document.files.is_empty() => document.as_sheet(),
        _ => SHEET.into(),
    };
    let sheet_to_mark = if document.sheet.is_some_and(|view| view != SheetView::Solve) { &*document.text } else { "" };
    html! {
        <>
            {for EXAMPLES.iter().map(|example| item(Some(example.id), example.title.into(), Document::from_example(example)))}
            <h2 class="heading">{"Homework"}</h2>
            {item(None, "A sheet of six tasks".into(), Document::from_sheet(SHEET, SheetView::Solve))}
            {item(None, "Write a sheet".into(), Document::from_sheet(&sheet_to_write, SheetView::Write))}
            {item(None, "Mark hand-ins".into(), Document::from_sheet(sheet_to_mark, SheetView::Mark))}
            if !earlier.is_empty() {
                <h2 class="heading">{"Your earlier work"}</h2>
                {for earlier.iter().map(|document| item(None, title_of(document), document.clone()))}
            }
        </>
    }
}

fn title_of(work: &Document) -> String {
    if let Some(view) = work.sheet {
        let kind = if view == SheetView::Solve { "Sheet" } else { "Your sheet" };
        return format!("{kind}: {}", sheet::title_of(&work.text).unwrap_or_default());
    }
    let theory = match work.files.first() {
        Some(file) => file,
        None => work.text.lines().next().unwrap_or_default(),
    };
    let mut title = format!("{}  ⊨  {}", theory.chars().take(24).collect::<String>(), work.query.goal);
    if !work.practice.is_empty() {
        title = format!("Practice, {}: {title}", counted(work.practice.len(), "move"));
    }
    title
}
