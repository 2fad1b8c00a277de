//! Opening files. Nothing that is on the page changes until they have been read.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::file::futures::read_as_array_buffer;
use gloo::file::{File, FileList};
use js_sys::Uint8Array;
use yew::prelude::*;

use super::handed::Handed;
use super::state::{Notice, Ontology, State, Store};
use super::worker::{Event, Files, Job, Opened, Progress, Reading, Request, Ticket, Workspace};
use crate::document::Document;
use crate::read::{Diagnostic, FILE_SIZE_LIMIT, too_large};

const FOLDER_ENDINGS: [&str; 10] =
    [".owl", ".owx", ".ofn", ".omn", ".obo", ".ttl", ".rdf", ".nt", ".jsonld", "catalog-v001.xml"];

/// How the files that tools write begin. No sheet or hand-in does.
const ONTOLOGY_STARTS: [&str; 5] = ["<?xml", "Prefix(", "Prefix:", "@prefix", "format-version:"];

#[derive(Clone, PartialEq)]
pub struct Opening {
    pub progress: Option<Reading>,
    /// Takes files, and whether they join those that are open, or the hand-ins of a sheet.
    pub open: Callback<(FileList, bool)>,
    pub stop: Callback<()>,
}

#[hook]
pub fn use_opening(store: &Store) -> Opening {
    let progress = use_state(|| None);
    let ticket: Rc<RefCell<Option<Ticket>>> = use_mut_ref(|| None);
    // The browser reads the bytes before the worker gets them, and a stop in that time must count too.
    let is_stopped = use_mut_ref(|| false);
    let stop = {
        let bridge = store.bridge.clone();
        let is_stopped = is_stopped.clone();
        Callback::from(move |()| {
            is_stopped.replace(true);
            bridge.stop();
        })
    };
    let store = store.clone();
    let set_progress = progress.setter();
    let open = Callback::from(move |(list, joins): (FileList, bool)| {
        let picked: Vec<File> = list.iter().filter(|file| is_wanted(file)).cloned().collect();
        let Some(first) = picked.first() else {
            if !list.is_empty() {
                let error = Diagnostic::new("the folder has no file whose name ends as an ontology’s does");
                store.update(|state| state.notice = Some(Notice::Refused(error.hint("open the files themselves"))));
            }
            return;
        };
        set_progress.set(Some(Reading { name: name_of(first), read: 0, total: first.size() as u32 }));
        let store = store.clone();
        let set_progress = set_progress.clone();
        let ticket = ticket.clone();
        let is_stopped = is_stopped.clone();
        is_stopped.replace(false);
        yew::platform::spawn_local(async move {
            let earlier = match &store.ontology {
                Some(ontology) if joins => ontology.files.0.to_vec(),
                _ => Vec::new(),
            };
            let expects_hand_ins = joins && store.document.sheet.is_some();
            let files = read(earlier, &picked).await;
            // Looking for homework takes a second reading, as text.
            let may_be_homework = expects_hand_ins || !files.as_ref().is_ok_and(are_plainly_ontologies);
            if may_be_homework && let Some(handed) = Handed::read(&picked, expects_hand_ins).await {
                set_progress.set(None);
                return store.update(|state| handed.show(state));
            }
            let files = match files {
                Ok(_) if *is_stopped.borrow() => return set_progress.set(None),
                Ok(files) => files,
                Err(error) => {
                    set_progress.set(None);
                    return store.update(|state| state.notice = Some(Notice::Refused(error)));
                }
            };
            let request =
                Request { workspace: Workspace { files: Some(files.clone()), ..Workspace::default() }, job: Job::Open };
            let bridge = store.bridge.clone();
            let listener = Callback::from(move |event: Event| match event {
                Event::Progress(Progress::Reading(reading)) => set_progress.set(Some(reading)),
                Event::Stopped => set_progress.set(None),
                ending => {
                    let files = files.clone();
                    let result = ending.into_result::<Opened>();
                    store.update(move |state| match result {
                        Some(Ok(opened)) => show(state, files, opened, joins),
                        failure => state.notice = failure.and_then(Result::err).map(Notice::Refused),
                    });
                    set_progress.set(None);
                }
            });
            ticket.replace(Some(bridge.ask(request.into(), listener)));
        });
    });
    Opening { progress: (*progress).clone(), open, stop }
}

/// Its path below the folder that was picked, if one was.
fn path_in_folder(file: &File) -> Option<String> {
    let raw: &web_sys::File = file.as_ref();
    let path = js_sys::Reflect::get(raw, &"webkitRelativePath".into()).ok()?.as_string()?;
    Some(path.split_once('/')?.1.into())
}

fn name_of(file: &File) -> String {
    path_in_folder(file).unwrap_or_else(|| file.name())
}

/// A folder has other files too, and there only a name tells which to read.
fn is_wanted(file: &File) -> bool {
    let Some(path) = path_in_folder(file) else { return true };
    let is_hidden = path.split('/').any(|part| part.starts_with('.'));
    let path = path.to_ascii_lowercase();
    !is_hidden && FOLDER_ENDINGS.iter().any(|ending| path.trim_end_matches(".gz").ends_with(ending))
}

fn are_plainly_ontologies(files: &Files) -> bool {
    let begins_with =
        |bytes: &Uint8Array, start: &str| bytes.subarray(0, start.len() as u32).to_vec() == start.as_bytes();
    files.0.iter().all(|(_, bytes)| ONTOLOGY_STARTS.iter().any(|start| begins_with(bytes, start)))
}

async fn read(mut files: Vec<(String, Uint8Array)>, picked: &[File]) -> Result<Files, Diagnostic> {
    for file in picked {
        let name = name_of(file);
        if file.size() > FILE_SIZE_LIMIT {
            return Err(too_large(&name));
        }
        let bytes = read_as_array_buffer(file).await.map_err(|_| {
            Diagnostic::about(&name, "could not be read").hint("if it is a folder, open it from Examples")
        })?;
        files.retain(|(earlier, _)| *earlier != name);
        files.push((name, Uint8Array::new(&bytes)));
    }
    Ok(Files(files.into()))
}

fn show(state: &mut State, files: Files, Opened { summary, text }: Opened, joins: bool) {
    let warning = summary.warnings.first().cloned();
    let mut document = Document::from_text(&text);
    document.query.measure = state.document.query.measure;
    // The page was reloaded, and has been waiting for these files.
    let is_opened = |awaited: &String| files.0.iter().any(|(name, _)| name == awaited);
    let was_awaited = state.awaits_files() && state.document.files.iter().all(is_opened);
    if joins || was_awaited {
        let added = Some(&*document.text).filter(|added| !state.document.text.contains(added)).unwrap_or_default();
        document = Document { text: [&state.document.text, added].join("\n").trim().into(), ..state.document.clone() };
    }
    state.open_problem(document, (!summary.files.is_empty()).then(|| Rc::new(Ontology { files, summary })));
    if let Some(warning) = warning {
        state.notice = Some(Notice::Warning(warning));
    }
}
