//! Keeps the address bar, the browser's history and its storage in step with the page.

use gloo::events::EventListener;
use gloo::utils::window;
use yew::prelude::*;

use super::state::{Notice, State, Store};
use super::storage;
use crate::document::Document;
use crate::examples::EXAMPLES;
use crate::read::Diagnostic;

/// The page's address, without a query or a fragment.
pub fn address() -> String {
    let whole = window().location().href().unwrap_or_default();
    whole.split(['?', '#']).next().unwrap_or_default().into()
}

/// The document of the current history entry: the one that this page put there, or else that of its link.
fn entry() -> Option<Result<Document, Diagnostic>> {
    let own = window()
        .history()
        .and_then(|history| history.state())
        .ok()
        .and_then(|state| Document::from_stored(&state.as_string()?));
    let fragment = window().location().hash().unwrap_or_default();
    own.map(Ok)
        .or_else(|| fragment.strip_prefix('#').filter(|fragment| !fragment.is_empty()).map(Document::from_fragment))
}

pub fn first_state() -> State {
    let is_embedded =
        window().location().search().is_ok_and(|search| search.split(['?', '&', '=']).any(|word| word == "embed"));
    let document = storage::current().filter(|_| !is_embedded).unwrap_or_else(|| Document::from_example(&EXAMPLES[0]));
    let mut state = State { document: document.clone(), is_embedded, ..State::default() };
    arrive(&mut state, entry().unwrap_or(Ok(document)));
    state
}

fn arrive(state: &mut State, entry: Result<Document, Diagnostic>) {
    let document = match entry {
        Ok(document) => document,
        Err(error) => return state.notice = Some(Notice::Refused(error)),
    };
    let files = document.files.clone();
    let is_open = state.ontology.as_ref().is_some_and(|open| open.files.0.iter().map(|(name, _)| name).eq(&files));
    if is_open {
        (state.document, state.visit) = (document, state.visit + 1);
        return;
    }
    state.open(document, None);
    if !files.is_empty() {
        state.notice = Some(Notice::Warning(
            Diagnostic::new(format!("this is about {}", files.join(", "))).hint("open that again to go on"),
        ));
        state.document.files = files;
    }
}

#[hook]
pub fn use_history(store: &Store) {
    // The visit that the current entry is for; `None` while the browser has just made or chosen that entry.
    let recorded = use_mut_ref(|| None);
    let has_warned = use_mut_ref(|| false);
    use_effect_with((), {
        let (recorded, arrive) = (recorded.clone(), store.on(arrive));
        move |()| {
            let listener = EventListener::new(&window(), "popstate", move |_| {
                recorded.replace(None);
                entry().into_iter().for_each(|entry| arrive.emit(entry));
            });
            move || drop(listener)
        }
    });
    let store = store.clone();
    use_effect_with((store.document.clone(), store.visit), move |(document, visit)| {
        let (Ok(history), false) = (window().history(), store.is_embedded) else { return };
        let stored = document.to_stored();
        let is_untouched = *document == Document::from_example(&EXAMPLES[0]);
        let url = address()
            + &document
                .to_fragment()
                .filter(|_| !is_untouched)
                .map(|fragment| format!("#{fragment}"))
                .unwrap_or_default();
        let _ = match recorded.replace(Some(*visit)) {
            Some(earlier) if earlier != *visit => history.push_state_with_url(&stored.as_str().into(), "", Some(&url)),
            _ => history.replace_state_with_url(&stored.as_str().into(), "", Some(&url)),
        };
        if !storage::keep_current(&stored) && !is_untouched && !has_warned.replace(true) {
            let warning =
                Diagnostic::new("the browser’s storage is full or switched off").hint("to keep your work, use Share");
            store.update(|state| _ = state.notice.get_or_insert(Notice::Warning(warning)));
        }
    });
}
