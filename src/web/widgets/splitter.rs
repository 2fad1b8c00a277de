//! The handle between the theory and the result, which sets how wide the first is.

use web_sys::Element;
use yew::prelude::*;

use crate::web::{dom, storage};

/// In per cent of the window.
const USUAL: u32 = 33;
const LEAST: u32 = 15;
const MOST: u32 = 65;
const KEY_STEP: u32 = 2;

#[component]
pub fn Splitter() -> Html {
    let share = use_state_eq(|| storage::split().unwrap_or(USUAL).clamp(LEAST, MOST));
    use_effect_with(*share, |share| dom::set_style(&gloo::utils::document_element(), "--split", &format!("{share}vw")));
    let resize = {
        let share = share.clone();
        Callback::from(move |wanted: u32| {
            share.set(wanted.clamp(LEAST, MOST));
            storage::keep_split(wanted);
        })
    };
    let on_press = |event: PointerEvent| {
        event.prevent_default();
        let _ = event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id());
    };
    let on_move = resize.filter_reform(|event: PointerEvent| {
        let handle: Element = event.target_unchecked_into();
        if !handle.has_pointer_capture(event.pointer_id()) {
            return None;
        }
        let left = handle.previous_element_sibling()?.get_bounding_client_rect().left();
        let width = f64::from(event.client_x() - handle.client_width() / 2) - left;
        Some((100.0 * width / f64::from(gloo::utils::document_element().client_width())).round() as u32)
    });
    let now = *share;
    let on_key = resize.filter_reform(move |event: KeyboardEvent| match event.key().as_str() {
        "ArrowLeft" => Some(now - KEY_STEP),
        "ArrowRight" => Some(now + KEY_STEP),
        "Enter" => Some(USUAL),
        _ => None,
    });
    html! {
        <div
            class="splitter"
            role="separator"
            tabindex="0"
            data-testid="splitter"
            title="Drag to resize the editor"
            aria-label="Width of the editor"
            aria-orientation="vertical"
            aria-valuemin={LEAST.to_string()}
            aria-valuemax={MOST.to_string()}
            aria-valuenow={now.to_string()}
            onpointerdown={on_press}
            onpointermove={move |event| _ = on_move.emit(event)}
            onkeydown={move |event| _ = on_key.emit(event)}
            ondblclick={resize.reform(|_| USUAL)}
        />
    }
}
