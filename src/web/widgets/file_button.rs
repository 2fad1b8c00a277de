//! A button that asks for files.

use yew::prelude::*;

use crate::web::dom;
use crate::web::handed::Intent;
use crate::web::opening::FileChange;
use crate::web::state::use_store;

#[derive(PartialEq, Properties)]
pub struct FileButtonProps {
    pub label: &'static str,
    pub test_id: &'static str,
    #[prop_or_default]
    pub picks_folder: bool,
    #[prop_or_default]
    pub intent: Intent,
    pub on_open: Callback<FileChange>,
}

#[component]
pub fn FileButton(&FileButtonProps { label, test_id, picks_folder, intent, ref on_open }: &FileButtonProps) -> Html {
    let bridge = use_store().bridge.clone();
    let on_open = on_open.clone();
    let on_change = move |event: Event| {
        let input = dom::control(&event);
        if let Some(files) = input.files() {
            on_open.emit(FileChange::Open(files.into(), intent));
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
