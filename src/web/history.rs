//! Keeps the browser's history and its storage in step with the page, and the page with them.

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::utils::window;
use yew::prelude::*;

use super::address::AddressBar;
use super::handed::Handed;
use super::state::{Notice, Ontology, State, Store};
use super::{dom, storage};
use crate::document::{Document, Tab};
use crate::examples::EXAMPLES;
use crate::read::Diagnostic;

/// What the browser has come to.
enum Entry {
    Document(Box<Document>),
    HandIn(Handed),
    Broken(Diagnostic),
}

/// The current history entry: the document that this page put there, or else what its link holds.
fn entry() -> Option<Entry> {
    let state = window().history().and_then(|history| history.state()).ok();
    if let Some(own) = state.and_then(|state| Document::from_stored(&state.as_string()?)) {
        return Some(Entry::Document(own.into()));
    }
    let hash = window().location().hash().ok()?;
    let fragment = hash.strip_prefix('#').filter(|fragment| !fragment.is_empty())?;
    if let Some(handed) = Handed::from_link(fragment) {
        return Some(Entry::HandIn(handed));
    }
    Some(match Document::from_fragment(fragment) {
        Ok(document) => Entry::Document(with_earlier_attempt(document).into()),
        Err(error) => Entry::Broken(error),
    })
}

/// A student who follows the link to an exercise again goes on where they were.
fn with_earlier_attempt(mut document: Document) -> Document {
    if document.tab == Tab::Practice && !document.has_attempt() {
        document.set_attempt(storage::attempt_on(&document));
    }
    document
}

pub fn first_state() -> State {
    let is_embedded =
        window().location().search().is_ok_and(|search| search.split(['?', '&', '=']).any(|word| word == "embed"));
    let mut state = State { document: Document::from_example(&EXAMPLES[0]), is_embedded, ..State::default() };
    let mut reloaded = None;
    if !is_embedded {
        state.document = storage::current().unwrap_or(state.document);
        if dom::was_reloaded() {
            reloaded = storage::current_in_tab();
        }
    }
    if let Some(entry) = reloaded.map(|document| Entry::Document(document.into())).or_else(entry) {
        arrive(&mut state, entry);
    }
    state
}

fn arrive(state: &mut State, entry: Entry) {
    let document = match entry {
        Entry::Document(document) => *document,
        Entry::HandIn(handed) => return handed.with_tutors_sheet(&state.document).show(state),
        Entry::Broken(error) => return state.notice = Some(Notice::Refused(error)),
    };
    let is_own = |open: &Ontology| open.files.0.iter().map(|(name, _)| name).eq(&document.files);
    if state.ontology.as_deref().is_some_and(is_own) {
        state.document = document;
        state.visit += 1;
    } else {
        state.open(document, None);
    }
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
        let stored = document.to_stored();
        let survives_reload = storage::keep_current_in_tab(&stored);
        let before = recorded.replace(Some(Recorded { document: document.clone(), visit: *visit }));
        let is_new_entry = before.as_ref().is_some_and(|before| before.visit != *visit);
        let before = before.map(|before| before.document);
        let is_retyped = before
            .as_ref()
            .is_some_and(|before| before.text != document.text || before.query.goal != document.query.goal);
        bar.write(document.clone(), is_new_entry, is_retyped && !is_new_entry && survives_reload);

        // Another tab may take over the current document, so each move is also kept with the earlier work.
        if document.has_attempt() && before.is_some_and(|before| before.attempt() != document.attempt()) {
            storage::remember(document);
        }
        if !storage::keep_current(&stored) && !document.is_first_screen() && !has_warned.replace(true) {
            let remedy =
                if document.sheet.is_some() { "save your work as a file" } else { "to keep your work, use Share" };
            let warning = Diagnostic::new("the browser’s storage is full or switched off").hint(remedy);
            store.update(|state| _ = state.notice.get_or_insert(Notice::Warning(warning)));
        }
    });
}
