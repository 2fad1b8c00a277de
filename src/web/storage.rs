//! What the browser keeps between visits. It may be full or switched off, and the page works all the same.
//!
//! That is why this is not `gloo::storage`, which panics where storage is off, and would store each text as JSON.

use crate::document::Document;
use crate::teach::practice::Attempt;
use crate::teach::sheet::{HandIn, title_of};

const CURRENT: &str = "elucidate.current";
/// Stored documents, one a line, the latest first.
const EARLIER: &str = "elucidate.earlier";
/// Before the title of a sheet, for the work on it.
const PROGRESS: &str = "elucidate.sheet.";
const THEME: &str = "elucidate.theme";
const SPLIT: &str = "elucidate.split";
const MOST_EARLIER: usize = 40;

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
pub fn keep_current(stored: &str) -> bool {
    set(CURRENT, stored)
}

/// What this tab showed last, which its address and history entry may have lagged behind.
pub fn current_in_tab() -> Option<Document> {
    Document::from_stored(&tab_storage()?.get_item(CURRENT).ok()??)
}

/// Whether it could be stored. If not, no older document is left in its place.
pub fn keep_current_in_tab(stored: &str) -> bool {
    tab_storage().is_some_and(|tab| tab.remove_item(CURRENT).and_then(|()| tab.set_item(CURRENT, stored)).is_ok())
}

pub fn earlier() -> Vec<Document> {
    get(EARLIER).unwrap_or_default().lines().filter_map(Document::from_stored).collect()
}

/// The latest attempt in Practice at a document's problem.
pub fn attempt_on(document: &Document) -> Attempt {
    let kept = get(EARLIER).unwrap_or_default();
    // This runs at each key in the goal, so only what may have an attempt is parsed.
    let may_have_one = |line: &&str| line.contains(r#""practice":[{"#) || line.contains(r#""tab":"practice""#);
    let mut practised = kept.lines().filter(may_have_one).filter_map(Document::from_stored);
    let found = practised.find(|other| other.has_attempt() && other.has_problem_of(document));
    found.map(|other| other.attempt()).unwrap_or_default()
}

/// The work on the tasks of every sheet that has the title of this one, so that it outlasts a correction.
pub fn progress_on(sheet: &str) -> Option<HandIn> {
    HandIn::from_json(&get(&format!("{PROGRESS}{}", title_of(sheet)?))?).ok()
}

/// Whether it could be stored.
pub fn keep_progress(work: &HandIn) -> bool {
    set(&format!("{PROGRESS}{}", work.sheet), &work.to_json())
}

/// Where room is short, the oldest work makes way.
pub fn remember(document: &Document) {
    let others = earlier().into_iter().filter(|other| !document.supersedes(other)).map(|other| other.to_stored());
    let lines: Vec<String> = [document.to_stored()].into_iter().chain(others).take(MOST_EARLIER).collect();
    (1..=lines.len()).rev().any(|count| set(EARLIER, &lines[..count].join("\n")));
}

pub fn theme() -> Option<String> {
    get(THEME)
}

pub fn keep_theme(theme: &str) {
    set(THEME, theme);
}

/// The editor's share of the window, in per cent.
pub fn split() -> Option<u32> {
    get(SPLIT)?.parse().ok()
}

pub fn keep_split(share: u32) {
    set(SPLIT, &share.to_string());
}
