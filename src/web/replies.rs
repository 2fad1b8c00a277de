//! Hooks by which a component gives the worker a job, and gets its reply.

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

use serde::de::DeserializeOwned;
use yew::prelude::*;

use super::state::{Notice, Store, use_store};
use super::worker::{Bridge, Event, Job, Progress, Request, Ticket, Workspace, decode};
use crate::read::Diagnostic;

/// What has come of a job.
#[derive(PartialEq)]
pub struct Reply<T: ?Sized> {
    /// The latest result, which while `is_working` is that of an earlier job.
    pub result: Option<Result<Rc<T>, Diagnostic>>,
    /// The latest result that was no error.
    pub last_value: Option<Rc<T>>,
    pub is_working: bool,
    pub is_stopped: bool,
    /// How far the job got, while it is working or once it is stopped.
    pub progress: Option<Progress>,
}

impl<T: ?Sized> Clone for Reply<T> {
    fn clone(&self) -> Self {
        Self {
            result: self.result.clone(),
            last_value: self.last_value.clone(),
            progress: self.progress.clone(),
            ..*self
        }
    }
}

impl<T> Reply<T> {
    pub fn value(&self) -> Option<&Rc<T>> {
        self.result.as_ref()?.as_ref().ok()
    }

    /// The same, unless it is an earlier job's.
    pub fn finished_value(&self) -> Option<&Rc<T>> {
        if self.is_working { None } else { self.value() }
    }

    pub fn error(&self) -> Option<&Diagnostic> {
        self.result.as_ref()?.as_ref().err()
    }
}

impl Event {
    /// The result that ends a job, if this is not mere progress.
    pub fn into_result<T: DeserializeOwned>(self) -> Option<Result<T, Diagnostic>> {
        self.into_encoded().map(|result| decode(&result?))
    }

    fn into_encoded(self) -> Option<Result<Rc<[u8]>, Diagnostic>> {
        match self {
            Self::Progress(_) => None,
            Self::Done(bytes) => Some(Ok(bytes)),
            Self::Stopped => Some(Err(Diagnostic::new("stopped"))),
            Self::Failed(cause) => Some(Err(cause)),
        }
    }
}

/// Runs a job on the current theory, and again whenever the job or the theory changes.
#[hook]
pub fn use_job<J: Job>(job: Option<J>) -> Reply<J::Reply> {
    let store = use_store();
    use_job_on(&store.bridge, job)
}

/// The same on another worker than the store's.
#[hook]
pub fn use_job_on<J: Job>(bridge: &Bridge, job: Option<J>) -> Reply<J::Reply> {
    let request = job.map(|job| Request::new(&job, Workspace::default()));
    let Reply { result, last_value, is_working, is_stopped, progress } =
        use_erased_job(bridge, request, |bytes| decode::<J::Reply>(bytes).map(|value| Rc::new(value) as _));
    let typed = |value: Rc<dyn Any>| value.downcast().expect("this is what was decoded");
    Reply {
        result: result.map(|result| result.map(typed)),
        last_value: last_value.map(typed),
        is_working,
        is_stopped,
        progress,
    }
}

/// A request, and which attempt at it.
type Question = (Option<Rc<Request>>, u32);
type Decoder = fn(&[u8]) -> Result<Rc<dyn Any>, Diagnostic>;

/// Not generic, so that the page has one copy of it rather than one for each kind of job.
#[hook]
fn use_erased_job(bridge: &Bridge, request: Option<Request>, decoder: Decoder) -> Reply<dyn Any> {
    let store = use_store();
    let request = request.map(|request| Rc::new(Request { workspace: store.workspace(), ..request }));
    let question: Question = (request, store.retries);
    let silence = Reply { result: None, last_value: None, is_working: false, is_stopped: false, progress: None };
    let heard = use_mut_ref(|| (None, silence.clone()));
    let redraw = use_force_update();

    use_effect_with(question.clone(), {
        let heard = heard.clone();
        let bridge = bridge.clone();
        move |question: &Question| {
            let asked = question.clone();
            let listener = Callback::from(move |event: Event| {
                let mut heard = heard.borrow_mut();
                let (about, reply) = &mut *heard;
                reply.is_working = matches!(event, Event::Progress(_));
                reply.is_stopped = matches!(event, Event::Stopped);
                // A job that is stopped keeps its own progress, which is the best that it found.
                if !reply.is_stopped || about.as_ref() != Some(&asked) {
                    reply.progress = None;
                }
                *about = Some(asked.clone());
                match event {
                    Event::Progress(latest) => reply.progress = Some(latest),
                    ending => {
                        reply.result = ending.into_encoded().map(|result| decoder(&result?));
                        if let Some(Ok(value)) = &reply.result {
                            reply.last_value = Some(value.clone());
                        }
                    }
                }
                drop(heard);
                redraw.force_update();
            });
            let ticket = question.0.clone().map(|request| bridge.ask(request, listener));
            move || drop(ticket)
        }
    });

    let (about, reply) = &*heard.borrow();
    match &question.0 {
        None => silence,
        Some(_) if about.as_ref() == Some(&question) => reply.clone(),
        Some(_) => {
            let result = if reply.is_stopped { None } else { reply.result.clone() };
            Reply { result, last_value: reply.last_value.clone(), is_working: true, ..silence }
        }
    }
}

/// Runs jobs on request, for actions such as an export. A failure becomes a notice.
#[derive(Clone)]
pub struct Errands {
    store: Store,
    ticket: Rc<RefCell<Option<Ticket>>>,
}

impl PartialEq for Errands {
    fn eq(&self, other: &Self) -> bool {
        self.store == other.store && Rc::ptr_eq(&self.ticket, &other.ticket)
    }
}

impl Errands {
    pub fn run<J: Job>(&self, job: J, then: impl Fn(J::Reply) + 'static) {
        self.send(Request::new(&job, self.store.workspace()), Callback::from(then));
    }

    /// For a request whose job has a reply of this type.
    pub fn send<T: DeserializeOwned + 'static>(&self, request: Request, then: Callback<T>) {
        let store = self.store.clone();
        let listener = Callback::from(move |event: Event| match event.into_result() {
            Some(Ok(value)) => then.emit(value),
            Some(Err(error)) => store.update(|state| state.notice = Some(Notice::Warning(error))),
            None => {}
        });
        self.ticket.replace(Some(self.store.bridge.ask(request.into(), listener)));
    }
}

#[hook]
pub fn use_errands() -> Errands {
    Errands { store: use_store(), ticket: use_mut_ref(|| None) }
}

/// A worker beside the page's own, for jobs that nothing else should wait for. It starts with its first job, and ends
/// with the component.
#[hook]
pub fn use_second_worker() -> Bridge {
    let bridge = Bridge::clone(&use_memo((), |()| Bridge::default()));
    use_effect_with(bridge.clone(), |bridge| {
        let bridge = bridge.clone();
        move || bridge.stop()
    });
    bridge
}
