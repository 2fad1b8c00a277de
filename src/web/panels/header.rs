use gloo::file::FileList;
use yew::prelude::*;

use super::help::Help;
use super::share::Share;
use crate::document::Document;
use crate::examples::EXAMPLES;
use crate::numerals::counted;
use crate::web::address::address;
use crate::web::state::use_store;
use crate::web::widgets::Menu;
use crate::web::{dom, storage};

#[derive(PartialEq, Properties)]
pub struct HeaderProps {
    /// The Export menu.
    pub export: Html,
    pub on_open: Callback<(FileList, bool)>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Picks {
    Files,
    Folder,
}

/// A button that picks files, which join those that are open or replace them.
pub fn file_button(
    label: &'static str,
    test_id: &'static str,
    picks: Picks,
    joins: bool,
    on_open: &Callback<(FileList, bool)>,
) -> Html {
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
            <input class="unseen" type="file" multiple=true webkitdirectory={picks == Picks::Folder} data-testid={test_id} onchange={on_change} />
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
                    {file_button("Open a folder…", "open-folder", Picks::Folder, false, &props.on_open)}
                </Menu>
                {file_button("Open…", "open-file", Picks::Files, false, &props.on_open)}
                <span class="spacer" />
                <button class="theme" aria-label="Switch between light and dark" title="Switch between light and dark" onclick={switch_theme} />
                <Menu label="Help"><Help /></Menu>
                <Menu label="Share"><Share /></Menu>
                {props.export.clone()}
            }
            {present}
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
    html! {
        <>
            {for EXAMPLES.iter().map(|example| item(Some(example.id), example.title.into(), Document::from_example(example)))}
            if !earlier.is_empty() {
                <h2 class="heading">{"Your earlier work"}</h2>
                {for earlier.iter().map(|document| item(None, title_of(document), document.clone()))}
            }
        </>
    }
}

fn title_of(work: &Document) -> String {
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
