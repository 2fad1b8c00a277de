use web_sys::FileList;
use yew::prelude::*;

use crate::examples::EXAMPLES;
use crate::web::dom;
use crate::web::state::{Document, use_store};
use crate::web::widgets::Menu;

#[derive(PartialEq, Properties)]
pub struct HeaderProps {
    pub on_open: Callback<(FileList, bool)>,
}

/// A button that picks files, which `joins` those that are open or replace them.
pub fn file_button(label: &'static str, test_id: &'static str, joins: bool, on_open: &Callback<(FileList, bool)>) -> Html {
    let on_open = on_open.clone();
    let on_change = move |event: Event| {
        let input = dom::control(&event);
        input.files().into_iter().for_each(|files| on_open.emit((files, joins)));
        // Otherwise the same file could not be picked again after it has changed.
        input.set_value("");
    };
    html! { <label class="button">{label}<input class="unseen" type="file" multiple=true data-testid={test_id} onchange={on_change} /></label> }
}

#[component]
pub fn Header(props: &HeaderProps) -> Html {
    let store = use_store();
    html! {
        <header>
            <h1><span aria-hidden="true">{"⊨"}</span>{"Elucidate"}</h1>
            <Menu label="Examples">
                for example in EXAMPLES {
                    <button class="item" data-example={example.id} onclick={store.on(|state, _| state.open(Document::from_example(example), None))}>
                        {example.title}
                    </button>
                }
            </Menu>
            {file_button("Open…", "open-file", false, &props.on_open)}
            <span class="spacer" />
        </header>
    }
}
