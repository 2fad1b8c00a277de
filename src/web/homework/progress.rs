//! A student's work on the open sheet, which the browser keeps.

use std::rc::Rc;

use yew::prelude::*;

use crate::teach::practice::Attempt;
use crate::teach::sheet::{HandIn, Outline};
use crate::web::state::use_store;
use crate::web::storage::progress::Solver;

#[derive(Clone, PartialEq)]
pub struct Progress {
    /// It may have tasks of other versions of the sheet too.
    pub work: Rc<HandIn>,
    pub outline: Rc<Outline>,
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

    /// Whether a hand-in lacks some of this work, and has other work in its place.
    pub fn conflicts_with(&self, hand_in: &HandIn) -> bool {
        let differs = |(task, handed): (usize, &Attempt)| {
            let own = self.attempt(task);
            !own.continues(handed) && !handed.continues(&own)
        };
        self.attempts_in(hand_in).into_iter().any(differs)
    }

    /// Takes over a hand-in's attempts, except those that have been taken further here.
    pub fn take_over(&self, hand_in: &HandIn) {
        let keys = self.outline.keys();
        let mut work = HandIn::clone(&self.work);
        work.student.clone_from(&hand_in.student);
        for (task, handed) in self.attempts_in(hand_in) {
            if !self.attempt(task).continues(handed) {
                work.set_attempt(work.positions(&keys)[task], keys[task], handed.clone());
            }
        }
        self.on_change.emit(work);
    }

    /// Each with the position of its task.
    fn attempts_in<'a>(&self, hand_in: &'a HandIn) -> Vec<(usize, &'a Attempt)> {
        let positions = hand_in.positions(&self.outline.keys()).into_iter().enumerate();
        positions.filter_map(|(task, position)| Some((task, &hand_in.attempts[position?]))).collect()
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

#[hook]
pub fn use_progress(outline: Rc<Outline>, solver: Solver) -> Progress {
    let store = use_store();
    let work = use_memo((store.document.text.clone(), solver, store.homework_changes), |(sheet, solver, _)| {
        solver.work_on(sheet, &outline.keys())
    });
    let on_change = store.on(move |state, work: HandIn| {
        solver.keep(&work);
        state.homework_changes += 1;
    });
    Progress { work, outline, on_change }
}
