//! All that the page knows, and the one way to change it.

use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

use super::storage;
use super::worker::{Bridge, Files, Workspace};
use crate::answer::Answer;
use crate::document::Document;
use crate::engine::Summary;
use crate::examples::EXAMPLES;
use crate::read::{Diagnostic, notation};

#[derive(PartialEq)]
pub struct Ontology {
    pub files: Files,
    pub summary: Summary,
}

#[derive(Clone, PartialEq)]
pub enum Notice {
    /// A file or a link could not be opened. This lasts until the user goes on.
    Refused(Diagnostic),
    Warning(Diagnostic),
    /// Typed work gave way to something else, and can be brought back.
    Replaced(Rc<Document>),
}

#[derive(Clone, Default, PartialEq)]
pub struct State {
    pub document: Document,
    pub ontology: Option<Rc<Ontology>>,
    /// The file axioms that are switched off, each as its position and text.
    pub switched_off: Vec<(usize, String)>,
    /// A proof that was picked in place of the optimal one.
    pub picked: Option<Rc<Answer>>,
    pub selected: Option<usize>,
    pub notice: Option<Notice>,
    /// Counts requests to try again after a stop or a failure.
    pub attempt: u32,
    /// Counts the changes that get an entry of their own in the browser's history.
    pub visit: u32,
    pub is_presenting: bool,
    pub is_embedded: bool,
    pub bridge: Bridge,
}

impl State {
    pub fn workspace(&self) -> Workspace {
        Workspace {
            files: self.ontology.as_ref().map(|ontology| ontology.files.clone()),
            text: self.document.text.clone(),
            switched_off: self.switched_off.iter().map(|(position, _)| *position).collect(),
            names: self.document.names,
        }
    }

    /// Files are not stored, and nothing can be said about a theory until they are open again.
    pub fn awaits_files(&self) -> bool {
        self.ontology.is_none() && !self.document.files.is_empty()
    }

    /// A `goal:` line that was just typed or pasted sets the goal.
    pub fn set_text(&mut self, text: String) {
        let goal_of = |text: &str| {
            text.contains(':').then(|| notation::goal_line(text).map(|(goal, _)| goal.to_owned())).flatten()
        };
        if let Some(goal) = goal_of(&text).filter(|goal| goal_of(&self.document.text).as_ref() != Some(goal)) {
            self.document.query.goal = goal;
        }
        self.document.text = text.into();
    }

    /// Puts something else on the page. Typed work that it replaces is kept.
    pub fn open(&mut self, mut document: Document, ontology: Option<Rc<Ontology>>) {
        if let Some(ontology) = &ontology {
            document.files = ontology.files.0.iter().map(|(name, _)| name.clone()).collect();
        }
        let before = std::mem::replace(&mut self.document, document);
        let is_work = !before.text.trim().is_empty()
            && EXAMPLES.iter().all(|example| Document::from_example(example).text != before.text);
        self.notice = (is_work && before.text != self.document.text && !self.is_embedded).then(|| {
            storage::remember(&before);
            Notice::Replaced(before.into())
        });
        (self.ontology, self.switched_off, self.visit) = (ontology, Vec::new(), self.visit + 1);
    }

    pub fn switch(&mut self, position: usize, axiom: String, is_on: bool) {
        self.switched_off.retain(|(off, _)| *off != position);
        self.switched_off.extend((!is_on).then_some((position, axiom)));
    }
}

impl Reducible for State {
    type Action = Box<dyn FnOnce(&mut State)>;

    fn reduce(self: Rc<Self>, change: Self::Action) -> Rc<Self> {
        let mut next = (*self).clone();
        change(&mut next);
        // What was picked or selected belongs to one question.
        if next.document.query != self.document.query || next.workspace() != self.workspace() {
            (next.picked, next.selected) = (None, None);
            next.notice.take_if(|notice| matches!(notice, Notice::Refused(_)) && self.notice.as_ref() == Some(notice));
        }
        // Moves outlive an edit of the axioms, since they are checked against those anew.
        let task = |state: &Self| (state.document.query.goal.replace(' ', ""), state.document.query.deriver);
        if next.visit == self.visit && task(&next) != task(&self) {
            next.document.practice.clear();
        }
        next.into()
    }
}

#[derive(Clone, PartialEq)]
pub struct Store(pub UseReducerHandle<State>);

impl Deref for Store {
    type Target = State;

    fn deref(&self) -> &State {
        &self.0
    }
}

impl Store {
    pub fn update(&self, change: impl FnOnce(&mut State) + 'static) {
        self.0.dispatch(Box::new(change));
    }

    /// A callback that changes the state.
    pub fn on<E: 'static>(&self, change: impl Fn(&mut State, E) + Clone + 'static) -> Callback<E> {
        let dispatcher = self.0.dispatcher();
        Callback::from(move |event| {
            let change = change.clone();
            dispatcher.dispatch(Box::new(move |state| change(state, event)));
        })
    }
}

#[hook]
pub fn use_store() -> Store {
    use_context().expect("the app provides the store")
}
