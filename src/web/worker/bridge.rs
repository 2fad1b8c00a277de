//! The page's side: runs jobs one at a time, and replaces the worker when it fails or is no longer wanted.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use wasm_bindgen::JsValue;
use web_time::Instant;
use yew::Callback;

use super::process::{FAILED, Process};
use super::protocol::{BUILD, DONE, PROGRESS, Progress, READY, REFUSED, Tier, bytes_of, decode};
use super::request::Request;
use crate::read::{Diagnostic, ErrorKind};

/// How many milliseconds a job that nobody waits for may hold up the next, besides what a restart would cost.
const PATIENCE: u32 = 200;

pub enum Event {
    Progress(Progress),
    /// What the job returns, encoded.
    Done(Rc<[u8]>),
    Stopped,
    Failed(Diagnostic),
}

fn failure(cause: &str) -> Diagnostic {
    Diagnostic::new(cause).of_kind(ErrorKind::WorkerFailed)
}

struct Pending {
    id: u64,
    request: Rc<Request>,
    tier: Tier,
    /// `None` once the ticket is gone.
    listener: Option<Callback<Event>>,
}

#[derive(Default)]
struct Queue {
    process: Option<Process>,
    running: Option<Pending>,
    waiting: VecDeque<Pending>,
    last_id: u64,
    impatience: Option<Timeout>,
    reading_since: Option<Instant>,
    reading_millis: u32,
}

impl Queue {
    /// Takes out the job that the worker has answered.
    fn finish(&mut self) -> Option<Pending> {
        self.impatience = None;
        if let Some(since) = self.reading_since.take() {
            self.reading_millis = since.elapsed().as_millis() as u32;
        }
        self.running.take()
    }
}

#[derive(Clone, Default)]
pub struct Bridge(Rc<RefCell<Queue>>);

impl PartialEq for Bridge {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// A job's listener hears nothing once this is dropped, so a stale answer can never replace a newer one.
#[must_use]
pub struct Ticket(Bridge, u64);

impl Drop for Ticket {
    fn drop(&mut self) {
        let Self(bridge, id) = self;
        let mut queue = bridge.0.borrow_mut();
        queue.waiting.retain(|pending| pending.id != *id);
        if let Some(running) = queue.running.as_mut().filter(|running| running.id == *id) {
            running.listener = None;
            let bridge = bridge.clone();
            let patience = if queue.reading_since.is_some() { u32::MAX >> 1 } else { PATIENCE + queue.reading_millis };
            queue.impatience = Some(Timeout::new(patience, move || bridge.restart()));
        }
    }
}

impl Bridge {
    pub fn ask(&self, request: Rc<Request>, listener: Callback<Event>) -> Ticket {
        let mut queue = self.0.borrow_mut();
        queue.last_id += 1;
        let id = queue.last_id;
        // The proof goes before the lists beside it, which can take seconds on a large ontology.
        let place = if request.is_for_proof() { 0 } else { queue.waiting.len() };
        queue.waiting.insert(place, Pending { id, tier: request.tier(), request, listener: Some(listener) });
        drop(queue);
        self.advance();
        Ticket(self.clone(), id)
    }

    /// Loads the worker that reads files while the user is still choosing one, unless that would end other work.
    pub fn expect_files(&self) {
        let mut queue = self.0.borrow_mut();
        let is_idle = queue.running.is_none() && queue.waiting.is_empty();
        if is_idle && queue.process.as_ref().is_none_or(|process| process.tier < Tier::Files) {
            let bridge = self.clone();
            queue.process = Process::start(Tier::Files, move |kind, content| bridge.hear(kind, content)).ok();
        }
    }

    pub fn stop(&self) {
        self.abort(|| Event::Stopped, true);
    }

    fn restart(&self) {
        self.abort(|| Event::Stopped, false);
    }

    /// Ends the worker and the running job, and with `all` the waiting jobs too.
    fn abort(&self, event: impl Fn() -> Event, all: bool) {
        let mut queue = self.0.borrow_mut();
        (queue.process, queue.impatience, queue.reading_since) = (None, None, None);
        let count = if all { queue.waiting.len() } else { 0 };
        let ended: Vec<Pending> = queue.running.take().into_iter().chain(queue.waiting.drain(..count)).collect();
        drop(queue);
        for listener in ended.into_iter().filter_map(|pending| pending.listener) {
            listener.emit(event());
        }
        self.advance();
    }

    fn advance(&self) {
        if self.try_to_advance().is_err() {
            self.abort(|| Event::Failed(failure("the engine is not allowed to start in this browser")), true);
        }
    }

    fn try_to_advance(&self) -> Result<(), JsValue> {
        let queue = &mut *self.0.borrow_mut();
        let (None, Some(next)) = (&queue.running, queue.waiting.front()) else { return Ok(()) };
        let process = match &mut queue.process {
            Some(process) if process.can_do(&next.request, next.tier) => process,
            other => {
                let bridge = self.clone();
                queue.reading_millis = 0;
                other.insert(Process::start(next.tier, move |kind, content| bridge.hear(kind, content))?)
            }
        };
        if process.is_ready {
            queue.reading_since = process.must_read(&next.request).then(Instant::now);
            process.send(&next.request)?;
            queue.running = queue.waiting.pop_front();
        }
        Ok(())
    }

    fn hear(&self, kind: &str, content: JsValue) {
        let mut queue = self.0.borrow_mut();
        let listener = queue.running.as_ref().and_then(|running| running.listener.clone());
        let is_running = queue.running.is_some();
        let event = match kind {
            READY if content == BUILD => {
                if let Some(process) = &mut queue.process {
                    process.is_ready = true;
                }
                None
            }
            PROGRESS => decode(&bytes_of(content)).ok().map(Event::Progress),
            DONE => {
                queue.finish();
                Some(Event::Done(bytes_of(content).into()))
            }
            REFUSED => {
                let error: Diagnostic = decode(&bytes_of(content)).unwrap_or_else(|garbled| garbled);
                match queue.finish() {
                    Some(job) if error.kind == ErrorKind::NotLoaded && listener.is_some() => {
                        queue.waiting.push_front(Pending { tier: Tier::Study, ..job });
                        None
                    }
                    _ => Some(Event::Failed(error)),
                }
            }
            _ => {
                drop(queue);
                let cause = match kind {
                    FAILED if is_running => failure("the engine crashed or ran out of memory, and has been restarted"),
                    FAILED => failure("the engine could not be loaded; it will be tried again when you go on"),
                    _ => Diagnostic::new("there is a newer version of this page; reload it to go on"),
                };
                return self.abort(|| Event::Failed(cause.clone()), !is_running);
            }
        };
        drop(queue);
        if let (Some(listener), Some(event)) = (listener, event) {
            listener.emit(event);
        }
        self.advance();
    }
}
