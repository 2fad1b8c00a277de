//! The left column: the axioms, the goal, and ways to pick one.

use std::rc::Rc;

use web_sys::FileList;
use yew::prelude::*;

use super::browser::Entailments;
use super::ontology::OntologyPanel;
use crate::read::{Diagnostic, Input};
use crate::web::dom;
use crate::web::state::use_store;
use crate::web::widgets::{Field, problem};

/// Each key's face, the text that it types, and its name and keyboard spelling.
const PALETTE: &[(&str, &str, &str)] = &[
    ("⊑", " ⊑ ", "included in: <="),
    ("≡", " ≡ ", "equivalent to: =="),
    ("⊓", " ⊓ ", "and: &"),
    ("∃", "∃", "exists"),
    ("⊤", "⊤", "top"),
    ("⊥", "⊥", "bottom"),
    ("∀", "∀", "forall"),
    ("r⁻", "⁻", "inverse: ^-"),
    ("∘", " ∘ ", "role chain: o"),
    ("¬", "¬", "not"),
    ("⊔", " ⊔ ", "or"),
];

#[derive(PartialEq, Properties)]
pub struct InputsProps {
    pub error: Option<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
    pub lit_lines: Rc<Vec<u32>>,
    pub on_open: Callback<(FileList, bool)>,
}

#[component]
pub fn Inputs(props: &InputsProps) -> Html {
    let store = use_store();
    let last_field = use_mut_ref(|| "axioms".to_owned());
    let is_listing = use_state(|| false);
    let is_structure = store.ontology.as_ref().is_some_and(|ontology| ontology.summary.is_structure);

    let faults =
        || props.error.iter().map(|error| (error, true)).chain(props.warnings.iter().map(|warning| (warning, false)));
    let fault_in =
        |input: Input| faults().find(|(fault, _)| fault.place.as_ref().is_some_and(|place| place.input == input));
    let place = |input| fault_in(input).and_then(|(fault, is_error)| Some((*fault.place.clone()?, is_error)));
    let message = |input| {
        fault_in(input).map(|(fault, is_error)| html! { <p class={if is_error { "fault error" } else { "fault warning" }}>{problem(fault)}</p> })
    };
    let on_focus = {
        let last_field = last_field.clone();
        move |event: FocusEvent| {
            dom::closest(&event, "#axioms, #goal").into_iter().for_each(|field| _ = last_field.replace(field.id()))
        }
    };
    let insert = Callback::from(move |text: &str| {
        let field = gloo::utils::document().get_element_by_id(&last_field.borrow());
        field.iter().for_each(dom::focus);
        dom::type_text(text);
    });
    let toggle_listing = {
        let is_listing = is_listing.clone();
        move |_| is_listing.set(!*is_listing)
    };
    html! {
        <section class={classes!("inputs", store.ontology.is_some().then_some("with-files"))} aria-label="Theory and goal" onfocusin={on_focus}>
            if let Some(ontology) = &store.ontology {
                <OntologyPanel ontology={ontology.clone()} on_open={&props.on_open} />
            }
            if !is_structure {
                <label class="heading" for="axioms">{if store.ontology.is_some() { "Added axioms" } else { "Axioms" }}</label>
                <Field
                    id="axioms"
                    is_multiline=true
                    placeholder="A ⊑ ∃r.B, or A <= r some B"
                    value={store.document.text.clone()}
                    fault={place(Input::Axioms)}
                    lit_lines={&props.lit_lines}
                    on_input={store.on(|state, text| state.set_text(text))}
                />
                {message(Input::Axioms).unwrap_or_default()}
                <div class="palette" role="group" aria-label="Symbols">
                    for &(face, text, name) in PALETTE {
                        <button title={name} onclick={insert.reform(move |_| text)}>{face}<span class="unseen">{" "}{name}</span></button>
                    }
                </div>
            }
            <label class="heading" for="goal">{"Goal"}</label>
            <Field
                id="goal"
                placeholder={if is_structure { "The file’s own goal" } else { "A ⊑ B" }}
                value={store.document.query.goal.clone()}
                fault={place(Input::Goal)}
                on_input={store.on(|state, goal| state.document.query.goal = goal)}
            />
            {message(Input::Goal).unwrap_or_default()}
            if store.ontology.is_none() {
                <button class="disclosure" aria-expanded={is_listing.to_string()} onclick={toggle_listing}>{"Pick a goal from what is entailed"}</button>
                if *is_listing {
                    <Entailments />
                }
            }
        </section>
    }
}
