//! What the browser keeps between visits. It may be full or switched off, and the page works all the same.

use super::dom::whole_address;
use crate::document::Document;

const CURRENT: &str = "elucidate.current";
/// Stored documents, one a line, the latest first.
const EARLIER: &str = "elucidate.earlier";
/// An address, and on the next line a stored document.
const UNRECORDED: &str = "elucidate.unrecorded";
const THEME: &str = "elucidate.theme";
const MOST_EARLIER: usize = 12;

fn storage() -> Option<web_sys::Storage> {
    gloo::utils::window().local_storage().ok()?
}

fn tab_storage() -> Option<web_sys::Storage> {
    gloo::utils::window().session_storage().ok()?
}

fn get(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

fn set(key: &str, value: &str) -> bool {
    storage().is_some_and(|storage| storage.set_item(key, value).is_ok())
}

pub fn current() -> Option<Document> {
    Document::from_stored(&get(CURRENT)?)
}

/// Whether it could be stored.
pub fn keep_current(document: &Document) -> bool {
    set(CURRENT, &document.to_stored())
}

/// What this tab held when it was reloaded, if its address and history entry had yet to catch up.
pub fn unrecorded() -> Option<Document> {
    let kept = tab_storage()?.get_item(UNRECORDED).ok()??;
    let (address, stored) = kept.split_once('\n')?;
    Document::from_stored(stored).filter(|_| address == whole_address())
}

/// Whether it could be stored.
pub fn keep_unrecorded(document: &Document) -> bool {
    let kept = [whole_address(), document.to_stored()].join("\n");
    tab_storage().is_some_and(|storage| storage.set_item(UNRECORDED, &kept).is_ok())
}

pub fn forget_unrecorded() {
    let _ = tab_storage().map(|storage| storage.remove_item(UNRECORDED));
}

pub fn earlier() -> Vec<Document> {
    get(EARLIER).unwrap_or_default().lines().filter_map(Document::from_stored).collect()
}

/// Where room is short, the oldest work makes way.
pub fn remember(document: &Document) {
    let others = earlier().into_iter().filter(|other| other.text != document.text).map(|other| other.to_stored());
    let lines: Vec<String> = [document.to_stored()].into_iter().chain(others).take(MOST_EARLIER).collect();
    (1..=lines.len()).rev().any(|count| set(EARLIER, &lines[..count].join("\n")));
}

pub fn theme() -> Option<String> {
    get(THEME)
}

pub fn keep_theme(theme: &str) {
    set(THEME, theme);
}
