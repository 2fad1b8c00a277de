//! The worker's side.

use std::io::{self, Read};

use gloo::events::EventListener;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::JsCast;
use web_sys::MessageEvent;

use super::jobs::{self, Prove};
use super::protocol::{BUILD, DONE, FIRST_FILE, Progress, READY, REFUSED, Reading, bytes_of, decode, encode};
use super::session::{Session, post, report, scope};
use crate::calculus;
use crate::engine::Engine;
use crate::read::{Diagnostic, Source};

type Open = fn(Vec<(String, Uint8Array)>) -> Result<(Engine, String), Diagnostic>;
/// Takes the name of a job, and its encoding.
type Run = fn(&str, &[u8], &mut Session) -> Result<Uint8Array, Diagnostic>;

/// Proves goals about typed axioms, in EL. It knows one job, which lets the linker drop the code for all others.
pub fn serve_basic() {
    listen(Engine::with_calculi(calculus::load_first), None, |_, job, session| jobs::run::<Prove>(job, session));
}

/// Does every job about typed axioms.
pub fn serve_study() {
    listen(Engine::default(), None, run_any);
}

/// Does every job, and reads files.
pub fn serve_files() {
    let open: Open = |files| Engine::open_recognised(files.into_iter().map(source).collect());
    listen(Engine::default(), Some(open), run_any);
}

fn source((name, bytes): (String, Uint8Array)) -> Source<'static> {
    let total = bytes.length();
    let source = Source { name: name.clone(), bytes: Box::new(Unread(bytes)) };
    source.watched(move |read| report(Progress::Reading(Reading { name: name.clone(), read: read as u32, total })))
}

/// The bytes stay in JavaScript's memory, and are copied a stretch at a time.
struct Unread(Uint8Array);

impl Read for Unread {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.0.length().min(buffer.len() as u32);
        self.0.subarray(0, length).copy_to(&mut buffer[..length as usize]);
        self.0 = self.0.subarray(length, self.0.length());
        Ok(length as usize)
    }
}

fn listen(engine: Engine, open: Option<Open>, run: Run) {
    let mut session = Session::new(engine, String::new());
    let mut handle = move |message: Array| {
        let text = |at: u32| message.get(at).as_string().unwrap_or_default();
        let bytes = |at: u32| bytes_of(message.get(at));
        if let Some(open) = open
            && message.length() > FIRST_FILE
        {
            let file = |at: u32| (text(at), message.get(at + 1).unchecked_into());
            let (engine, opened_text) = open((FIRST_FILE..message.length()).step_by(2).map(file).collect())?;
            session = Session::new(engine, opened_text);
        }
        session.enter(decode(&bytes(0))?);
        run(&text(1), &bytes(2), &mut session)
    };
    let on_message =
        move |event: &web_sys::Event| match handle(event.unchecked_ref::<MessageEvent>().data().unchecked_into()) {
            Ok(value) => post(DONE, &value),
            Err(error) => post(REFUSED, &encode(&error)),
        };
    EventListener::new(&scope(), "message", on_message).forget();
    post(READY, &BUILD.into());
}

fn run_any(name: &str, job: &[u8], session: &mut Session) -> Result<Uint8Array, Diagnostic> {
    session.engine.report = |count| {
        if count.is_new_percent() {
            report(Progress::Classes(count));
        }
    };
    jobs::run_named(name, job, session)
}
