//! Texts under keys in the browser's storage, which all tabs share.
//!
//! It may be full or switched off. A text that it refuses is held in memory, so the page works all the same until it
//! is closed. That is why this is not `gloo::storage`, which panics where storage is off.

use std::cell::RefCell;

struct Unsaved {
    key: String,
    text: String,
}

thread_local! {
    static UNSAVED: RefCell<Vec<Unsaved>> = const { RefCell::new(Vec::new()) };
}

fn storage() -> Option<web_sys::Storage> {
    gloo::utils::window().local_storage().ok()?
}

pub fn get(key: &str) -> Option<String> {
    let unsaved = UNSAVED.with_borrow(|all| all.iter().find(|own| own.key == key).map(|own| own.text.clone()));
    unsaved.or_else(|| storage()?.get_item(key).ok()?)
}

/// Whether the browser took it.
pub fn set(key: &str, text: &str) -> bool {
    let is_saved = storage().is_some_and(|storage| storage.set_item(key, text).is_ok());
    UNSAVED.with_borrow_mut(|all| {
        all.retain(|own| own.key != key);
        if !is_saved {
            all.push(Unsaved { key: key.into(), text: text.into() });
        }
    });
    is_saved
}

pub fn remove(key: &str) {
    UNSAVED.with_borrow_mut(|all| all.retain(|own| own.key != key));
    if let Some(storage) = storage() {
        let _ = storage.remove_item(key);
    }
}

/// Whether anything would be gone after a reload.
pub fn has_unsaved() -> bool {
    UNSAVED.with_borrow(|all| !all.is_empty())
}

/// The keys that are listed under `index`, the one that was last written first.
pub fn listed(index: &str) -> Vec<String> {
    get(index).unwrap_or_default().lines().map(String::from).collect()
}
