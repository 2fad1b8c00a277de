//! How proofs are laid out and annotated, and in which syntax their sentences are.

use yew::prelude::*;

use crate::layout::Layout;
use crate::logic::Dialect;
use crate::web::dom;
use crate::web::state::use_store;
use crate::web::widgets::{Menu, checkbox, select};

const LAYOUTS: [(Layout, &str, &str); 3] = [
    (Layout::Auto, "auto", "whichever fits"),
    (Layout::Paper, "paper", "as in the paper"),
    (Layout::Rows, "rows", "a sentence a row"),
];

#[component]
pub fn ViewMenu() -> Html {
    html! { <Menu label="View"><Choices /></Menu> }
}

#[component]
fn Choices() -> Html {
    let store = use_store();
    let switch_dialect = store.on(|state, event: Event| {
        let is_on = dom::control(&event).checked();
        state.document.dialect = if is_on { Dialect::Manchester } else { Dialect::Symbols };
    });
    html! {
        <div class="form">
            {select(("Layout", "layout"), LAYOUTS, store.document.layout, store.on(|state, layout| state.document.layout = layout))}
            {checkbox(("Manchester syntax, as in Protégé", "manchester"), store.document.dialect == Dialect::Manchester, switch_dialect)}
            {checkbox(("Homomorphisms, in Proof and All steps", "homomorphisms"), store.document.shows_homomorphisms, store.on(|state, _| state.document.shows_homomorphisms ^= true))}
        </div>
    }
}
