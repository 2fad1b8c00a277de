//! Opening files. Nothing that is on the page changes until they have been read.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::file::{File, FileList};
use yew::prelude::*;

use super::dom;
use super::files::{Joined, are_plainly_ontologies, is_wanted, join, name_of};
use super::handed::{Handed, Intent};
use super::state::{Notice, Ontology, State, Store};
use super::worker::{Event, Files, Opened, Progress, Reading, Request, Ticket, Workspace, jobs};
use crate::document::{Document, Position};
use crate::numerals::listed;
use crate::read::Diagnostic;

/// A change to the files that are open.
pub enum FileChange {
    Open(FileList, Intent),
    /// Closes the file with this name.
    Remove(String),
}

#[derive(Clone, PartialEq)]
pub struct Opening {
    pub progress: Option<Reading>,
    pub change: Callback<FileChange>,
    pub stop: Callback<()>,
}

#[derive(Default)]
struct Underway {
    ticket: Option<Ticket>,
    /// The browser reads the bytes before the worker gets them, and a stop in that time must count too.
    is_stopped: bool,
}

#[derive(Clone)]
struct Opener {
    store: Store,
    set_progress: UseStateSetter<Option<Reading>>,
    underway: Rc<RefCell<Underway>>,
}

#[hook]
pub fn use_opening(store: &Store) -> Opening {
    let progress = use_state(|| None);
    let underway = use_mut_ref(Underway::default);
    let opener = Opener { store: store.clone(), set_progress: progress.setter(), underway: underway.clone() };
    let bridge = store.bridge.clone();
    let stop = Callback::from(move |()| {
        underway.borrow_mut().is_stopped = true;
        bridge.stop();
    });
    let change = Callback::from(move |change| match change {
        FileChange::Open(list, intent) => {
            // The list is emptied as soon as its input has been heard.
            let picked: Vec<File> = list.iter().filter(|file| is_wanted(file)).cloned().collect();
            if !list.is_empty() {
                yew::platform::spawn_local(opener.clone().open(picked, intent));
            }
        }
        FileChange::Remove(name) => opener.remove(&name),
    });
    Opening { progress: (*progress).clone(), change, stop }
}

impl Opener {
    async fn open(self, picked: Vec<File>, intent: Intent) {
        let Some(first) = picked.first() else {
            let error = Diagnostic::new("the folder has no file whose name ends as an ontology’s does");
            return self.refuse(error.hint("open the files themselves"));
        };
        self.set_progress.set(Some(Reading { name: name_of(first), read: 0, total: first.size() as u32 }));
        self.underway.borrow_mut().is_stopped = false;

        let adds = intent == Intent::Add;
        let open = self.store.ontology.as_ref().filter(|_| adds).map(|ontology| &ontology.files);
        let joined = join(open, &picked).await;
        // Looking for homework takes a second reading, as text.
        let expects_hand_ins = adds && self.store.document.sheet.is_some();
        let are_ontologies = joined.as_ref().is_ok_and(|joined| are_plainly_ontologies(&joined.files));
        if (expects_hand_ins || !are_ontologies)
            && let Some(handed) = Handed::read(&picked, expects_hand_ins).await
        {
            self.set_progress.set(None);
            return self.store.update(move |state| handed.show(state, intent));
        }
        match joined {
            Ok(_) if self.underway.borrow().is_stopped => self.set_progress.set(None),
            Ok(Joined { files, remark }) => self.load(files, Arrival { keeps_question: adds, adds_text: true, remark }),
            Err(error) => self.refuse(error),
        }
    }

    fn remove(&self, name: &str) {
        let Some(ontology) = &self.store.ontology else { return };
        let rest = ontology.files.0.iter().filter(|(own, _)| own != name).cloned().collect();
        self.load(Files(rest), Arrival { keeps_question: true, adds_text: false, remark: None });
    }

    fn refuse(&self, error: Diagnostic) {
        self.set_progress.set(None);
        self.store.update(|state| state.notice = Some(Notice::Refused(error)));
    }

    /// Has the worker read the files, and shows them if it can.
    fn load(&self, files: Files, arrival: Arrival) {
        let request = Request::new(&jobs::Open, Workspace { files: Some(files.clone()), ..Workspace::default() });
        let opener = self.clone();
        let listener = Callback::from(move |event: Event| match event {
            Event::Progress(Progress::Reading(reading)) => opener.set_progress.set(Some(reading)),
            Event::Stopped => opener.set_progress.set(None),
            ending => match ending.into_result::<Opened>() {
                Some(Ok(opened)) => {
                    let files = files.clone();
                    let arrival = arrival.clone();
                    opener.store.update(move |state| arrival.show(state, files, opened));
                    opener.set_progress.set(None);
                }
                Some(Err(error)) => opener.refuse(error),
                None => {}
            },
        });
        let ticket = self.store.bridge.ask(request.into(), listener);
        self.underway.borrow_mut().ticket = Some(ticket);
    }
}

/// What becomes of the page once files have been read.
#[derive(Clone)]
struct Arrival {
    /// Whether the typed axioms, the goal and the settings stay.
    keeps_question: bool,
    /// Whether what the files hold in the notation goes into the editor.
    adds_text: bool,
    remark: Option<Diagnostic>,
}

impl Arrival {
    fn show(self, state: &mut State, files: Files, Opened { summary, text }: Opened) {
        let mut remark = self.remark.or_else(|| summary.warnings.first().cloned());
        let mut document = Document::from_text(if self.adds_text { &text } else { "" });
        document.query.measure = state.document.query.measure;
        document.query.formula.clone_from(&state.document.query.formula);

        // After a reload, the page waits for the files that it had.
        let names = files.names();
        let missing: Vec<String> = state.document.files.iter().filter(|name| !names.contains(name)).cloned().collect();
        let were_awaited = state.awaits_files() && missing.len() < state.document.files.len();
        if were_awaited && !missing.is_empty() {
            let missing = listed(missing, "and");
            remark = Some(Diagnostic::new(format!("the theory had {missing} too")).hint("use Add… to open that again"));
        }
        if self.keeps_question || were_awaited {
            let before = state.document.clone();
            let added = if before.text.contains(&*document.text) { "" } else { &document.text };
            let text = [&before.text, added].join("\n").trim().into();
            let position = if were_awaited { before.position.clone() } else { Position::default() };
            document = Document { text, position, files: Vec::new(), ..before };
        }
        let ontology = Ontology { files, summary, serial: dom::random_number() };
        state.open_problem(document, (!ontology.summary.files.is_empty()).then(|| Rc::new(ontology)));
        if self.keeps_question {
            // Nothing has been replaced, and Back leads to the files as they were.
            state.notice = None;
        }
        if let Some(remark) = remark {
            state.notice = Some(Notice::Warning(remark));
        }
    }
}
