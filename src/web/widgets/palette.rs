//! Keys for the symbols that a keyboard lacks.

use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::web::dom;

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
pub struct PaletteProps {
    /// The ids of its fields. It types into the one that had the focus last, or else the first.
    pub fields: &'static [&'static str],
    /// In a form, where its keys would stand between one field and the next. Each symbol can be typed too.
    #[prop_or_default]
    pub is_skipped_by_tab: bool,
}

#[component]
pub fn Palette(&PaletteProps { fields, is_skipped_by_tab }: &PaletteProps) -> Html {
    let last_field = use_mut_ref(|| fields[0].to_owned());
    use_effect_with((), {
        let last_field = last_field.clone();
        move |()| {
            let listener = EventListener::new(&gloo::utils::document(), "focusin", move |event| {
                let id = event.target().and_then(|target| Some(target.dyn_ref::<Element>()?.id())).unwrap_or_default();
                if fields.contains(&id.as_str()) {
                    last_field.replace(id);
                }
            });
            move || drop(listener)
        }
    });
    let insert = Callback::from(move |text: &str| {
        let field = gloo::utils::document().get_element_by_id(&last_field.borrow());
        if let Some(field) = field {
            dom::focus(&field);
            dom::type_text(text);
        }
    });
    html! {
        <div class="palette" role="group" aria-label="Symbols">
            for &(face, text, name) in PALETTE {
                <button type="button" title={name} tabindex={is_skipped_by_tab.then_some("-1")} onclick={insert.reform(move |_| text)}>{face}<span class="unseen">{" "}{name}</span></button>
            }
        </div>
    }
}
