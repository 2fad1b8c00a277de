//! Keys that work wherever the focus is, as a clicker needs them to.

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::web::dom;
use crate::web::state::use_store;

/// `handle` hears a key before any element does, and says whether it has dealt with it. It hears nothing that is
/// typed into a field or meant for an open menu, and no shortcut of the browser's.
#[hook]
pub fn use_keys<F: Fn(&KeyboardEvent) -> bool + 'static>(handle: F) {
    use_effect(move || {
        let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
        let listener = EventListener::new_with_options(&gloo::utils::document(), "keydown", options, move |event| {
            let key: &KeyboardEvent = event.unchecked_ref();
            let is_taken =
                dom::closest(event, "input:not([type]), [type=search], textarea, .menu:has(.popup)").is_some();
            let is_shortcut = key.alt_key() || key.ctrl_key() || key.meta_key();
            if !is_taken && !is_shortcut && handle(key) {
                event.prevent_default();
                event.stop_propagation();
            }
        });
        move || drop(listener)
    });
}

/// In a presentation, a clicker's keys turn the pages of an element that scrolls.
#[hook]
pub fn use_paging(scroller: &NodeRef) {
    let store = use_store();
    let follows_keys = store.is_presenting && !store.shows_axioms;
    let scroller = scroller.clone();
    use_keys(move |event| {
        let Some(scroller) = scroller.cast::<Element>().filter(|_| follows_keys) else { return false };
        // A fifth of the old page stays in view, so that no line is only ever seen in part.
        let page = scroller.client_height() * 4 / 5;
        let distance = match event.key().as_str() {
            "ArrowRight" | "PageDown" => page,
            "ArrowLeft" | "PageUp" => -page,
            "Home" => -scroller.scroll_height(),
            "End" => scroller.scroll_height(),
            _ => return false,
        };
        scroller.set_scroll_top(scroller.scroll_top() + distance);
        true
    });
}
