//! A student's work on the open sheet, which the browser keeps.

use std::rc::Rc;

use gloo::events::EventListener;
use yew::prelude::*;

use crate::teach::practice::Attempt;
use crate::teach::sheet::{HandIn, Outline};
use crate::web::state::use_store;
use crate::web::storage;

#[derive(Clone, PartialEq)]
pub struct Progress {
    /// It may have tasks of other versions of the sheet too.
    pub work: Rc<HandIn>,
    outline: Rc<Outline>,
    /// Whether the last change could not be stored.
    pub is_unsaved: bool,
    on_change: Callback<HandIn>,
}

impl Progress {
    /// `task` is a position in the sheet.
    pub fn attempt(&self, task: usize) -> Attempt {
        let position = self.work.positions(&self.outline.keys())[task];
        position.map(|position| self.work.attempts[position].clone()).unwrap_or_default()
    }

    pub fn on_attempt(&self, task: usize) -> Callback<Attempt> {
        let outline = self.outline.clone();
        self.on(move |work, attempt| {
            let keys = outline.keys();
            work.set_attempt(work.positions(&keys)[task], keys[task], attempt);
        })
    }

    /// With an attempt for each task of the sheet, which has this text.
    pub fn hand_in(&self, sheet: &str) -> HandIn {
        let mut hand_in = HandIn::new(sheet, self.work.student.clone());
        for (task, key) in self.outline.keys().into_iter().enumerate() {
            hand_in.set_attempt(None, key, self.attempt(task));
        }
        hand_in
    }

    pub fn on<E>(&self, change: impl Fn(&mut HandIn, E) + 'static) -> Callback<E> {
        let work = self.work.clone();
        self.on_change.reform(move |event| {
            let mut next = HandIn::clone(&work);
            change(&mut next, event);
            next
        })
    }
}

/// For a component that lasts no longer than its sheet.
#[hook]
pub fn use_progress(outline: Rc<Outline>) -> Progress {
    let sheet = use_store().document.text.clone();
    let work =
        use_state_eq(|| Rc::new(storage::progress_on(&sheet).unwrap_or_else(|| HandIn::new(&sheet, String::new()))));
    let is_unsaved = use_state_eq(|| false);
    // The sheet may be open in another tab too, whose work the next change here must not overwrite.
    use_effect_with((), {
        let set_work = work.setter();
        move |()| {
            let listener = EventListener::new(&gloo::utils::window(), "storage", move |_| {
                if let Some(kept) = storage::progress_on(&sheet) {
                    set_work.set(kept.into());
                }
            });
            move || drop(listener)
        }
    });
    let set_work = work.setter();
    let set_unsaved = is_unsaved.setter();
    let on_change = Callback::from(move |next: HandIn| {
        set_unsaved.set(!storage::keep_progress(&next));
        set_work.set(next.into());
    });
    Progress { work: (*work).clone(), outline, is_unsaved: *is_unsaved, on_change }
}
