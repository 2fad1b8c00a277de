//! The document that a new visit opens, and the earlier work.
//!
//! All tabs write to one slot for the current document, so each signs what it writes. A tab that finds another's
//! work there first moves it to the earlier work, where it replaces the last copy with that signature.

use std::cell::Cell;

use super::slots;
use crate::document::Document;
use crate::teach::practice::Attempt;
use crate::web::dom::random_number;

const CURRENT: &str = "elucidate.current";
/// Stored documents, one a line, the latest first.
const EARLIER: &str = "elucidate.earlier";
const MOST_EARLIER: usize = 100;
/// The last field of a stored document. Inside a string of JSON, its quotes would be escaped.
const SIGNATURE_FIELD: &str = r#","signature":"#;

thread_local! {
    /// Stands for one piece of work in one tab, through all its edits.
    static SIGNATURE: Cell<u32> = Cell::new(random_number());
}

fn signed(document: &Document) -> String {
    let stored = document.to_stored();
    format!("{}{SIGNATURE_FIELD}{}}}", &stored[..stored.len() - 1], SIGNATURE.get())
}

fn signature_of(stored: &str) -> Option<u32> {
    let (_, end) = stored.rsplit_once(SIGNATURE_FIELD)?;
    end.trim_end_matches('}').parse().ok()
}

fn tab_storage() -> Option<web_sys::Storage> {
    gloo::utils::window().session_storage().ok()?
}

pub fn current() -> Option<Document> {
    Document::from_stored(&slots::get(CURRENT)?)
}

/// Whether it could be stored. A tab in which only the view has changed leaves another's work where it is.
pub fn keep_current(document: &Document, is_edited: bool) -> bool {
    if let Some(held) = slots::get(CURRENT)
        && signature_of(&held) != Some(SIGNATURE.get())
        && let Some(other) = Document::from_stored(&held).filter(Document::is_work)
    {
        if !is_edited && !other.has_work_of(document) {
            return true;
        }
        if !is_edited {
            // The view is newer, but the work still belongs to the tab that made it.
            let signature = held.rfind(SIGNATURE_FIELD).map_or("}", |start| &held[start..]);
            let stored = document.to_stored();
            return slots::set(CURRENT, &[&stored[..stored.len() - 1], signature].concat());
        }
        put_first(&other, held);
    }
    slots::set(CURRENT, &signed(document))
}

/// What this tab showed before it was reloaded, which its address and history entry may have lagged behind.
pub fn resume_tab() -> Option<Document> {
    let stored = tab_storage()?.get_item(CURRENT).ok()??;
    SIGNATURE.set(signature_of(&stored).unwrap_or_else(random_number));
    Document::from_stored(&stored)
}

/// Whether it could be stored. If not, no older document is left in its place.
pub fn keep_in_tab(document: &Document) -> bool {
    let Some(tab) = tab_storage() else { return false };
    tab.remove_item(CURRENT).is_ok() && tab.set_item(CURRENT, &signed(document)).is_ok()
}

pub fn earlier() -> Vec<Document> {
    slots::get(EARLIER).unwrap_or_default().lines().filter_map(Document::from_stored).collect()
}

/// The latest attempt in Practice at a document's problem.
pub fn attempt_on(document: &Document) -> Option<Attempt> {
    let kept = slots::get(EARLIER)?;
    // This runs at each key in the goal, so only what may have an attempt is parsed.
    let may_have_one = |line: &&str| line.contains(r#"[{"at":"#) || line.contains(r#""tab":"practice""#);
    let mut practised = kept.lines().filter(may_have_one).filter_map(Document::from_stored);
    let found = practised.find(|other| other.has_attempt() && other.has_problem_of(document))?;
    Some(found.attempt())
}

/// Keeps a copy, which later edits in this tab will not replace.
pub fn remember(document: &Document) {
    put_first(document, document.to_stored());
}

/// Keeps the last state of this tab's work. What the tab shows next is another piece of work.
pub fn put_aside(document: &Document) {
    put_first(document, signed(document));
    SIGNATURE.set(random_number());
}

/// Where room is short, the oldest work makes way.
fn put_first(document: &Document, stored: String) {
    let signature = signature_of(&stored);
    let before = slots::get(EARLIER).unwrap_or_default();
    let mut lines = vec![stored.as_str()];
    for line in before.lines() {
        let is_older_copy = signature.is_some() && signature_of(line) == signature;
        let is_superseded = Document::from_stored(line).is_some_and(|other| document.supersedes(&other));
        if !is_older_copy && !is_superseded && lines.len() < MOST_EARLIER {
            lines.push(line);
        }
    }
    for count in (1..=lines.len()).rev() {
        if slots::set(EARLIER, &lines[..count].join("\n")) {
            return;
        }
    }
    slots::set(EARLIER, &lines.join("\n"));
}
