//! A student's work on the open sheet, which the browser keeps.

use std::rc::Rc;

use gloo::events::EventListener;
use yew::prelude::*;

use crate::teach::practice::Attempt;
use crate::teach::sheet::HandIn;
use crate::web::state::use_store;
use crate::web::storage;

#[derive(Clone, PartialEq)]
pub struct Progress {
    pub hand_in: Rc<HandIn>,
    /// Whether the last change could not be stored.
    pub is_unsaved: bool,
    on_change: Callback<HandIn>,
}

impl Progress {
    pub fn attempt(&self, task: usize) -> Attempt {
        self.hand_in.attempts.get(task).cloned().unwrap_or_default()
    }

    pub fn on<E>(&self, change: impl Fn(&mut HandIn, E) + 'static) -> Callback<E> {
        let hand_in = self.hand_in.clone();
        self.on_change.reform(move |event| {
            let mut next = HandIn::clone(&hand_in);
            change(&mut next, event);
            next
        })
    }
}

/// For a component that lasts no longer than its sheet.
#[hook]
pub fn use_progress() -> Progress {
    let sheet = use_store().document.text.clone();
    let hand_in = use_state_eq(|| Rc::new(storage::progress_on(&sheet)));
    let is_unsaved = use_state_eq(|| false);
    // The sheet may be open in another tab too, whose work the next change here must not overwrite.
    use_effect_with((), {
        let set_hand_in = hand_in.setter();
        move |()| {
            let listener = EventListener::new(&gloo::utils::window(), "storage", move |_| {
                let kept = storage::progress_on(&sheet);
                if !kept.attempts.is_empty() {
                    set_hand_in.set(kept.into());
                }
            });
            move || drop(listener)
        }
    });
    let set_hand_in = hand_in.setter();
    let set_unsaved = is_unsaved.setter();
    let on_change = Callback::from(move |next: HandIn| {
        set_unsaved.set(!storage::keep_progress(&next));
        set_hand_in.set(next.into());
    });
    Progress { hand_in: (*hand_in).clone(), is_unsaved: *is_unsaved, on_change }
}
