//! Links, the code for an embedded page, and `.dl` files.

use yew::prelude::*;

use crate::document::{Document, Position};
use crate::engine::Query;
use crate::numerals::counted;
use crate::web::address::address;
use crate::web::dom;
use crate::web::replies::use_job;
use crate::web::state::use_store;
use crate::web::widgets::{awaited, copyable, local_link_warning};
use crate::web::worker::jobs;

fn links(fragment: &str) -> Html {
    let address = address();
    let frame = format!(
        "<iframe src=\"{address}?embed#{fragment}\" title=\"A proof\" width=\"960\" height=\"600\" allowfullscreen></iframe>"
    );
    html! { <>{copyable("A link to this problem and view", "link", format!("{address}#{fragment}"))}{copyable("For slides or a course page", "embed", frame)}{local_link_warning()}</> }
}

fn save(label: &'static str, document: Document) -> Html {
    html! { <button onclick={move |_| dom::download("theory.dl", "text/plain", &document.to_text())}>{label}</button> }
}

#[component]
pub fn Share() -> Html {
    let store = use_store();
    let wants_module = use_state(|| false);
    let document = &store.document;
    let module = use_job(wants_module.then(|| jobs::ExportModule(document.query.clone())));
    let share_module = |text: &std::rc::Rc<String>| {
        let read = Document::from_text(text);
        let module = Document {
            text: read.text,
            query: Query { goal: read.query.goal, ..document.query.clone() },
            files: Vec::new(),
            switched_off: Vec::new(),
            repaired_in: None,
            position: Position::default(),
            ..document.clone()
        };
        let axioms = counted(module.text.lines().filter(|line| !line.starts_with('#')).count(), "axiom");
        html! {
            <>
                <p class="note">{format!("The goal’s module has {axioms}. It has fewer concepts to build steps from, so its best proof can differ.")}</p>
                {module.to_fragment().map_or_else(|| html! { <p>{"Even that is too large for a link."}</p> }, |fragment| links(&fragment))}
                {save("Save the module as .dl", module)}
            </>
        }
    };
    if store.ontology.as_ref().is_some_and(|open| open.summary.is_structure) {
        return html! { <p class="form">{"A derivation structure does not go into a link. Pass on its file."}</p> };
    }
    let obstacle =
        if document.files.is_empty() { "This theory is too large for" } else { "An opened file does not go into" };
    html! {
        <div class="form">
            if let Some(fragment) = document.to_fragment() {
                {links(&fragment)}
            } else {
                <p>{obstacle}{" a link. Pass on the file, or share only the axioms that the goal needs."}</p>
                if *wants_module {
                    {awaited(&module, share_module)}
                } else {
                    <button onclick={move |_| wants_module.set(true)}>{"Share the goal’s module"}</button>
                }
            }
            {save(if store.ontology.is_some() { "Save the added axioms as .dl" } else { "Save as .dl" }, document.clone())}
        </div>
    }
}
