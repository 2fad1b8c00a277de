//! Keeps the address bar, the browser's history and its storage in step with the page.

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use web_sys::History;
use yew::prelude::*;

use super::state::{Notice, Ontology, State, Store};
use super::{dom, storage};
use crate::document::Document;
use crate::examples::EXAMPLES;
use crate::read::Diagnostic;

/// The milliseconds without a change after which the history entry is brought up to date.
const PAUSE: u32 = 100;

/// The page's address, without a query or a fragment.
pub fn address() -> String {
    window().location().href().unwrap_or_default().split(['?', '#']).next().unwrap_or_default().into()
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
    let reloaded = storage::current_in_tab().filter(|_| dom::was_reloaded() && !is_embedded);
    arrive(&mut state, reloaded.map(Ok).or_else(entry).unwrap_or(Ok(document)));
    state
}

fn arrive(state: &mut State, entry: Result<Document, Diagnostic>) {
    let document = match entry {
        Ok(document) => document,
        Err(error) => return state.notice = Some(Notice::Refused(error)),
    };
    let is_own = |open: &Ontology| open.files.0.iter().map(|(name, _)| name).eq(&document.files);
    if state.ontology.as_deref().is_some_and(is_own) {
        (state.document, state.visit) = (document, state.visit + 1);
    } else {
        state.open(document, None);
    }
}

/// Writes a document into the current history entry, or into a new one.
fn record(document: &Document, is_new_entry: bool) {
    let Ok(history) = window().history() else { return };
    let fragment = document.to_fragment().filter(|_| !is_untouched(document));
    let url = address() + &fragment.map(|fragment| format!("#{fragment}")).unwrap_or_default();
    let write = if is_new_entry { History::push_state_with_url } else { History::replace_state_with_url };
    let _ = write(&history, &document.to_stored().into(), "", Some(&url));
}

fn is_retyped(before: &Document, after: &Document) -> bool {
    before.text != after.text || before.query.goal != after.query.goal
}

fn is_untouched(document: &Document) -> bool {
    *document == Document::from_example(&EXAMPLES[0])
}

/// Writing an entry costs as much as a proof, and browsers ration it, so it waits for a pause in the typing.
#[derive(Default)]
struct Recorder {
    /// What the current entry is for, and its visit; `None` while the browser has just made or chosen that entry.
    latest: Option<(Rc<Document>, u32)>,
    pause: Option<Timeout>,
}

impl Recorder {
    fn note(&mut self, document: Rc<Document>, visit: u32, survives_reload: bool) {
        let may_be_behind = self.pause.take().is_some();
        match self.latest.replace((document.clone(), visit)) {
            Some((left, earlier)) if earlier != visit => {
                if may_be_behind {
                    record(&left, false);
                }
                record(&document, true);
            }
            Some((before, _)) if is_retyped(&before, &document) && survives_reload => {
                self.pause = Some(Timeout::new(PAUSE, move || record(&document, false)));
            }
            _ => record(&document, false),
        }
    }
}

#[hook]
pub fn use_history(store: &Store) {
    let (recorder, has_warned) = (use_mut_ref(Recorder::default), use_mut_ref(|| false));
    use_effect_with((), {
        let (recorder, arrive) = (recorder.clone(), store.on(arrive));
        move |()| {
            let listener = EventListener::new(&window(), "popstate", move |_| {
                recorder.take();
                entry().into_iter().for_each(|entry| arrive.emit(entry));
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
        recorder.borrow_mut().note(document.clone(), *visit, storage::keep_current_in_tab(&stored));
        if !storage::keep_current(&stored) && !is_untouched(document) && !has_warned.replace(true) {
            let warning =
                Diagnostic::new("the browser’s storage is full or switched off").hint("to keep your work, use Share");
            store.update(|state| _ = state.notice.get_or_insert(Notice::Warning(warning)));
        }
    });
}
