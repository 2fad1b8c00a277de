//! Keeps the browser's history and its storage in step with the page, and the page with them.

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::utils::window;
use yew::prelude::*;

use super::address::AddressBar;
use super::dom;
use super::handed::Handed;
use super::state::{Notice, State, Store};
use super::storage::documents;
use crate::document::Document;
use crate::examples::EXAMPLES;
use crate::read::Diagnostic;

/// What the browser has come to.
enum Entry {
    /// What this page showed there before.
    Own(Box<Document>),
    Link(Box<Document>),
    HandIn(Handed),
    Broken(Diagnostic),
}

/// The current history entry: the document that this page put there, or else what its link holds.
fn entry() -> Option<Entry> {
    let state = window().history().and_then(|history| history.state()).ok();
    if let Some(own) = state.and_then(|state| Document::from_stored(&state.as_string()?)) {
        return Some(Entry::Own(own.into()));
    }
    let hash = window().location().hash().ok()?;
    let fragment = hash.strip_prefix('#').filter(|fragment| !fragment.is_empty())?;
    if let Some(handed) = Handed::from_link(fragment) {
        return Some(Entry::HandIn(handed));
    }
    Some(match Document::from_fragment(fragment) {
        Ok(document) => Entry::Link(document.into()),
        Err(error) => Entry::Broken(error),
    })
}

pub fn first_state() -> State {
    let is_embedded =
        window().location().search().is_ok_and(|search| search.split(['?', '&', '=']).any(|word| word == "embed"));
    let mut state = State { document: Document::from_example(&EXAMPLES[0]), is_embedded, ..State::default() };
    if !is_embedded {
        if dom::was_reloaded()
            && let Some(document) = documents::resume_tab()
        {
            return State { document, ..state };
        }
        state.document = documents::current().unwrap_or(state.document);
    }
    if let Some(entry) = entry() {
        arrive(&mut state, entry);
    }
    state
}

fn arrive(state: &mut State, entry: Entry) {
    match entry {
        Entry::Link(document) if document.has_attempt() => state.reopen(*document),
        Entry::Own(document) | Entry::Link(document) => state.reopen(with_latest_attempt(*document, &state.document)),
        Entry::HandIn(handed) => handed.show_with_known_sheet(state),
        Entry::Broken(error) => state.notice = Some(Notice::Refused(error)),
    }
}

/// A student who goes back to an exercise, or follows its link again, goes on where they were.
fn with_latest_attempt(mut document: Document, shown: &Document) -> Document {
    if shown.has_problem_of(&document) && shown.has_attempt() {
        document.set_attempt(shown.attempt());
    } else if let Some(attempt) = documents::attempt_on(&document) {
        document.set_attempt(attempt);
    }
    document
}

/// What the page showed when it was last recorded.
struct Recorded {
    document: Rc<Document>,
    visit: u32,
}

#[hook]
pub fn use_history(store: &Store) {
    let bar = use_memo((), |()| AddressBar::default());
    // `None` while the browser has just made or chosen the current entry.
    let recorded = use_mut_ref(|| None::<Recorded>);
    let has_warned = use_mut_ref(|| false);
    use_effect_with((), {
        let bar = bar.clone();
        let recorded = recorded.clone();
        let arrive = store.on(arrive);
        move |()| {
            let listener = EventListener::new(&window(), "popstate", move |_| {
                bar.forget();
                recorded.take();
                if let Some(entry) = entry() {
                    arrive.emit(entry);
                }
            });
            move || drop(listener)
        }
    });
    let store = store.clone();
    use_effect_with((Rc::new(store.document.clone()), store.visit), move |(document, visit)| {
        if store.is_embedded {
            return;
        }
        let survives_reload = documents::keep_in_tab(document);
        let before = recorded.replace(Some(Recorded { document: document.clone(), visit: *visit }));
        let is_new_entry = before.as_ref().is_some_and(|before| before.visit != *visit);
        let before = before.map(|before| before.document);
        let is_retyped = before
            .as_ref()
            .is_some_and(|before| before.text != document.text || before.query.goal != document.query.goal);
        bar.write(document.clone(), is_new_entry, is_retyped && !is_new_entry && survives_reload);

        // The exercise's link may be followed in another tab, which looks for the moves among the earlier work.
        let has_moved = |before: &Document| before.practice != document.practice || before.entries != document.entries;
        if document.has_attempt() && before.as_deref().is_some_and(has_moved) {
            documents::remember(document);
        }
        let is_edited = before.map_or(*visit > 0, |before| !before.has_work_of(document));
        if !documents::keep_current(document, is_edited) && !document.is_first_screen() && !has_warned.replace(true) {
            let remedy =
                if document.sheet.is_some() { "save your work as a file" } else { "to keep your work, use Share" };
            let warning = Diagnostic::new("the browser’s storage is full or switched off").hint(remedy);
            store.update(|state| _ = state.notice.get_or_insert(Notice::Warning(warning)));
        }
    });
}
