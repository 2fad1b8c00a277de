//! All that the page knows, and the one way to change it.

use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

use super::storage;
use super::worker::{Bridge, Files, Workspace};
use crate::answer::Answer;
use crate::calculus::described;
use crate::document::{Document, Tab};
use crate::engine::Summary;
use crate::explain::Losses;
use crate::read::{Diagnostic, notation};
use crate::teach::sheet::Submission;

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
    /// Work gave way to something else, and can be brought back.
    Replaced(Rc<Document>),
}

/// A repair whose axioms are switched off.
#[derive(PartialEq)]
pub struct Trial {
    pub axioms: Vec<String>,
    pub losses: Losses,
}

/// The order in which a presentation reveals a proof.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Reveal {
    #[default]
    FromAxioms,
    FromConclusion,
    Unravel,
}

#[derive(Clone, Default, PartialEq)]
pub struct State {
    pub document: Document,
    pub ontology: Option<Rc<Ontology>>,
    /// A proof that was picked in place of the optimal one.
    pub picked: Option<Rc<Answer>>,
    pub selected: Option<usize>,
    /// Where the lecturer is in the proof, in Algorithm 1 and in the table, and which two proofs are compared. These
    /// outlast their views, so that a lecture can go from one to another and back.
    pub reveal: Reveal,
    pub proof_position: usize,
    pub search_position: usize,
    pub table_position: usize,
    pub compared: Option<[usize; 2]>,
    pub trial: Option<Rc<Trial>>,
    /// The hand-ins that are to be marked: from files, and as the tutor has pasted them.
    pub submissions: Vec<Submission>,
    pub pasted_links: Rc<str>,
    pub notice: Option<Notice>,
    /// Counts requests to try again after a stop or a failure.
    pub attempt: u32,
    /// Counts the changes that get an entry of their own in the browser's history.
    pub visit: u32,
    pub is_presenting: bool,
    /// Whether the axioms cover what is being presented.
    pub shows_axioms: bool,
    pub is_embedded: bool,
    pub bridge: Bridge,
}

impl State {
    pub fn workspace(&self) -> Workspace {
        if self.document.sheet.is_some() {
            return Workspace::default();
        }
        Workspace {
            files: self.ontology.as_ref().map(|ontology| ontology.files.clone()),
            text: self.document.text.clone(),
            switched_off: self.document.switched_off.clone(),
            names: self.document.names,
            dialect: self.document.dialect,
            deriver: self.document.query.deriver,
        }
    }

    /// Files are not stored, and nothing can be said about a theory until they are open again.
    pub fn awaits_files(&self) -> bool {
        self.ontology.is_none() && !self.document.files.is_empty()
    }

    /// Whether the views of the normal form and of the table are on offer.
    pub fn has_normal_form(&self) -> bool {
        let has_fresh_names = described(self.document.query.deriver.name()).is_some_and(|own| own.has_fresh_names);
        has_fresh_names || matches!(self.document.tab, Tab::NormalForm | Tab::Table)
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

    /// Puts something else on the page. Work that it replaces is kept.
    pub fn open(&mut self, mut document: Document, ontology: Option<Rc<Ontology>>) {
        if let Some(ontology) = &ontology {
            document.files = ontology.files.0.iter().map(|(name, _)| name.clone()).collect();
        }
        let before = std::mem::replace(&mut self.document, document);
        self.notice = None;
        if before.is_work() && !self.document.supersedes(&before) && !self.is_embedded {
            storage::remember(&before);
            self.notice = Some(Notice::Replaced(before.into()));
        }
        self.ontology = ontology;
        self.visit += 1;
    }

    /// The same for a problem that brings no settings of its own: it is shown as the one before it was.
    pub fn open_problem(&mut self, problem: Document, ontology: Option<Rc<Ontology>>) {
        let Document { layout, dialect, names, .. } = self.document;
        self.open(Document { layout, dialect, names, ..problem }, ontology);
    }

    /// Gives the goal an entry of its own in the browser's history.
    pub fn pick_goal(&mut self, goal: String) {
        let before = self.document.clone();
        self.document.query.goal = goal;
        self.exchange_moves(&before);
        self.visit += 1;
    }

    pub fn start_trial(&mut self, mut trial: Trial) {
        // One click takes back an earlier trial too.
        trial.axioms.extend(self.trial.iter().flat_map(|earlier| earlier.axioms.clone()));
        for axiom in &trial.axioms {
            self.switch(axiom, false);
        }
        self.trial = Some(trial.into());
    }

    pub fn end_trial(&mut self) {
        for axiom in self.trial.take().iter().flat_map(|trial| &trial.axioms) {
            self.switch(axiom, true);
        }
    }

    /// Takes an axiom in functional syntax.
    pub fn switch(&mut self, axiom: &str, is_on: bool) {
        self.document.switched_off.retain(|off| off != axiom);
        if !is_on {
            self.document.switched_off.push(axiom.into());
        }
    }

    /// Forgets what belonged to the question that `before` had.
    fn leave_question(&mut self, before: &Self) {
        self.picked = None;
        self.selected = None;
        self.proof_position = 0;
        self.search_position = 0;
        self.table_position = 0;
        self.compared = None;
        if matches!(self.notice, Some(Notice::Refused(_))) && self.notice == before.notice {
            self.notice = None;
        }
    }

    /// Moves belong to a goal, and come back with it. They outlive an edit of the axioms, since they are checked anew.
    fn exchange_moves(&mut self, before: &Document) {
        if self.document.has_goal_of(before) {
            return;
        }
        if before.has_attempt() && !self.is_embedded {
            storage::remember(before);
        }
        self.document.set_attempt(storage::attempt_on(&self.document));
    }
}

impl Reducible for State {
    type Action = Box<dyn FnOnce(&mut State)>;

    fn reduce(self: Rc<Self>, change: Self::Action) -> Rc<Self> {
        let mut next = (*self).clone();
        change(&mut next);
        if next.document.query != self.document.query || next.workspace() != self.workspace() {
            next.leave_question(&self);
        }
        if next.workspace() != self.workspace() && next.trial == self.trial {
            next.trial = None;
        }
        if next.visit == self.visit {
            next.exchange_moves(&self.document);
        }
        next.into()
    }
}

/// A state to read, and the way to change the page's.
#[derive(Clone, PartialEq)]
pub struct Store {
    state: Rc<State>,
    dispatcher: UseReducerDispatcher<State>,
}

impl From<UseReducerHandle<State>> for Store {
    fn from(handle: UseReducerHandle<State>) -> Self {
        Self { state: Rc::new(State::clone(&handle)), dispatcher: handle.dispatcher() }
    }
}

impl Deref for Store {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}

impl Store {
    /// A store that reads as if the theory and the query were still those of an earlier state.
    pub fn with_question_of(&self, earlier: &State) -> Self {
        let mut state = State::clone(self);
        let document = &mut state.document;
        if !document.has_goal_of(&earlier.document) {
            document.set_attempt(earlier.document.attempt());
        }
        document.text = earlier.document.text.clone();
        document.query = earlier.document.query.clone();
        document.switched_off.clone_from(&earlier.document.switched_off);
        document.names = earlier.document.names;
        document.dialect = earlier.document.dialect;
        Self { state: Rc::new(state), dispatcher: self.dispatcher.clone() }
    }

    /// A store whose jobs go to another worker.
    pub fn with_bridge(&self, bridge: Bridge) -> Self {
        Self { state: Rc::new(State { bridge, ..State::clone(self) }), dispatcher: self.dispatcher.clone() }
    }

    pub fn update(&self, change: impl FnOnce(&mut State) + 'static) {
        self.dispatcher.dispatch(Box::new(change));
    }

    /// A callback that changes the state.
    pub fn on<E: 'static>(&self, change: impl Fn(&mut State, E) + Clone + 'static) -> Callback<E> {
        let dispatcher = self.dispatcher.clone();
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
