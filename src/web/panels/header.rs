//! The strip at the top: what can be opened, and where the page can be taken.

use yew::prelude::*;

use super::gallery::{Gallery, HomeworkItems};
use super::help::Help;
use super::share::Share;
use crate::web::address::address;
use crate::web::opening::FileChange;
use crate::web::state::use_store;
use crate::web::storage;
use crate::web::widgets::{FileButton, Menu};

#[derive(PartialEq, Properties)]
pub struct HeaderProps {
    /// The Export menu.
    #[prop_or_default]
    pub export: Html,
    pub on_open: Callback<FileChange>,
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
    let present = html! { <button id="present" class="primary" onclick={store.on(|state, _| state.is_presenting = true)}>{"Present"}</button> };
    html! {
        <header>
            <h1><span aria-hidden="true">{"⊨"}</span>{"Elucidate"}</h1>
            if store.is_embedded {
                <span class="spacer" />
                <a href={format!("{}#{}", address(), store.document.to_fragment().unwrap_or_default())} target="_blank" rel="noopener">
                    {"Open in full"}
                </a>
            } else {
                <Menu label="Examples"><Gallery on_open={&props.on_open} /></Menu>
                <FileButton label="Open…" test_id="open-file" on_open={&props.on_open} />
                <Menu label="Homework"><HomeworkItems /></Menu>
                <p class="spacer tagline" data-testid="tagline">{"Optimal proofs for description logics, as you type"}</p>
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
