//! Writes the page's document into the address bar and the browser's history, as often as browsers allow.
//!
//! Safari refuses more than 100 writes in 30 seconds. Writes are paid from an allowance that holds [`BURST`] and
//! gains one each [`INTERVAL`], so no 30 seconds have more than 90. What cannot be written now is written later.
//!
//! `gloo::history` panics when a write is refused, and keeps an entry's state in memory, where a reload loses it.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use gloo::utils::window;
use web_time::Instant;

use crate::document::Document;

const BURST: f64 = 15.0;
/// These are in milliseconds.
const INTERVAL: f64 = 400.0;
/// A write costs as much as a proof, so while the user types it waits for a pause.
const PAUSE: u32 = 100;
const AFTER_A_REFUSAL: u32 = 1000;

/// The page's address, without a query or a fragment.
pub fn address() -> String {
    window().location().href().unwrap_or_default().split(['?', '#']).next().unwrap_or_default().into()
}

struct Write {
    document: Rc<Document>,
    is_new_entry: bool,
}

impl Write {
    /// Whether the browser took it.
    fn send(&self) -> bool {
        let Ok(history) = window().history() else { return false };
        let mut url = address();
        if !self.document.is_first_screen()
            && let Some(fragment) = self.document.to_fragment()
        {
            url = format!("{url}#{fragment}");
        }
        let state = self.document.to_stored().into();
        if self.is_new_entry {
            history.push_state_with_url(&state, "", Some(&url)).is_ok()
        } else {
            history.replace_state_with_url(&state, "", Some(&url)).is_ok()
        }
    }
}

struct Queue {
    /// At most two: the last state of the current entry, and one new entry.
    waiting: VecDeque<Write>,
    allowance: f64,
    counted_at: Instant,
    timer: Option<Timeout>,
}

#[derive(Clone)]
pub struct AddressBar(Rc<RefCell<Queue>>);

impl Default for AddressBar {
    fn default() -> Self {
        let queue = Queue { waiting: VecDeque::new(), allowance: BURST, counted_at: Instant::now(), timer: None };
        Self(Rc::new(queue.into()))
    }
}

impl AddressBar {
    pub fn write(&self, document: Rc<Document>, is_new_entry: bool, waits_for_pause: bool) {
        let mut queue = self.0.borrow_mut();
        match queue.waiting.back_mut() {
            Some(last) if last.is_new_entry || !is_new_entry => last.document = document,
            _ => queue.waiting.push_back(Write { document, is_new_entry }),
        }
        drop(queue);
        if waits_for_pause { self.flush_in(PAUSE) } else { self.flush() }
    }

    /// For when the browser has gone to another entry.
    pub fn forget(&self) {
        self.0.borrow_mut().waiting.clear();
    }

    fn flush_in(&self, millis: u32) {
        let bar = self.clone();
        self.0.borrow_mut().timer = Some(Timeout::new(millis, move || bar.flush()));
    }

    fn flush(&self) {
        let delay = self.0.borrow_mut().send_what_is_allowed();
        if let Some(delay) = delay {
            self.flush_in(delay);
        }
    }
}

impl Queue {
    /// If something is left, the milliseconds until it can be tried.
    fn send_what_is_allowed(&mut self) -> Option<u32> {
        let elapsed = std::mem::replace(&mut self.counted_at, Instant::now()).elapsed();
        self.allowance = BURST.min(self.allowance + 1000.0 * elapsed.as_secs_f64() / INTERVAL);
        while let Some(write) = self.waiting.front() {
            if self.allowance < 1.0 {
                return Some(((1.0 - self.allowance) * INTERVAL).ceil() as u32);
            }
            self.allowance -= 1.0;
            if !write.send() {
                return Some(AFTER_A_REFUSAL);
            }
            self.waiting.pop_front();
        }
        None
    }
}
