//! What the browser keeps between visits.

pub mod documents;
pub mod piles;
pub mod progress;
mod slots;

pub use slots::has_unsaved;

const THEME: &str = "elucidate.theme";
const SPLIT: &str = "elucidate.split";

pub fn theme() -> Option<String> {
    slots::get(THEME)
}

pub fn keep_theme(theme: &str) {
    slots::set(THEME, theme);
}

/// The editor's share of the window, in per cent.
pub fn split() -> Option<u32> {
    slots::get(SPLIT)?.parse().ok()
}

pub fn keep_split(share: u32) {
    slots::set(SPLIT, &share.to_string());
}
