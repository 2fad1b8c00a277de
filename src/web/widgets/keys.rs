//! Keys that work wherever the focus is, as a clicker needs them to.

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::web::dom;

/// `handle` hears a key before any element does, and says whether it has dealt with it. It hears nothing that is
/// typed into a field or meant for an open menu, and no shortcut of the browser's.
#[hook]
pub fn use_keys<F: Fn(&KeyboardEvent) -> bool + 'static>(handle: F) {
    use_effect(move || {
        let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
        let listener = EventListener::new_with_options(&gloo::utils::document(), "keydown", options, move |event| {
            let key: &KeyboardEvent = event.unchecked_ref();
            let is_taken = dom::closest(event, "input:not([type]), .menu:has(.popup)").is_some();
            let is_shortcut = key.alt_key() || key.ctrl_key() || key.meta_key();
            if !is_taken && !is_shortcut && handle(key) {
                event.prevent_default();
                event.stop_propagation();
            }
        });
        move || drop(listener)
    });
}
