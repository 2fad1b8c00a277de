//! All that the page knows, and the one way to change it.

use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

use super::exhibits::{Content, Exhibit, Exhibits};
use super::handed::SheetFile;
use super::storage::documents;
use super::worker::{Bridge, Files, Workspace};
use crate::answer::Answer;
use crate::document::{Document, Position};
use crate::engine::Summary;
use crate::explain::Detour;
use crate::read::{Diagnostic, notation};

/// Files that were open before stay in memory, so that Back can bring them back, up to this many bytes in all.
const MOST_CLOSED_BYTES: u64 = 200_000_000;

pub struct Ontology {
    pub files: Files,
    pub summary: Summary,
    /// Tells these files from others with the same names.
    pub serial: u32,
}

impl PartialEq for Ontology {
    fn eq(&self, other: &Self) -> bool {
        self.files == other.files
    }
}

#[derive(Clone, PartialEq)]
pub enum Notice {
    /// A file or a link could not be opened. This lasts until the user goes on.
    Refused(Diagnostic),
    Warning(Diagnostic),
    /// Work gave way to something else, and can be brought back.
    Replaced(Rc<Document>),
    /// Among the hand-ins was another version of the sheet that is being marked.
    OtherVersion(SheetFile),
}

/// The proof that a detour leads to.
#[derive(Clone, PartialEq)]
pub struct Picked {
    pub detour: Detour,
    pub proof: Rc<Answer>,
}

/// What is on the screen follows from `document`, which links, history and storage share. The rest lasts only as long
/// as the tab.
#[derive(Clone, Default, PartialEq)]
pub struct State {
    pub document: Document,
    /// The files that the document names.
    pub ontology: Option<Rc<Ontology>>,
    /// The latest first.
    pub closed: Vec<Rc<Ontology>>,
    /// Saves retracing the document's detour.
    pub picked: Option<Picked>,
    pub notice: Option<Notice>,
    /// Counts requests to try again after a stop or a failure.
    pub retries: u32,
    /// Counts the changes that get an entry of their own in the browser's history.
    pub visit: u32,
    /// Counts the changes to stored homework, in this tab and in others.
    pub homework_changes: u32,
    pub is_presenting: bool,
    /// Whether the axioms cover what is being presented.
    pub shows_axioms: bool,
    pub is_embedded: bool,
    pub bridge: Bridge,
    pub exhibits: Exhibits,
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
            document.files = ontology.files.names();
            document.files_serial = Some(ontology.serial);
        } else if document.files.is_empty() {
            document.files_serial = None;
        }
        let before = std::mem::replace(&mut self.document, document);
        self.notice = None;
        if before.is_work() && !self.document.supersedes(&before) && !self.is_embedded {
            documents::put_aside(&before);
            self.notice = Some(Notice::Replaced(before.into()));
        }
        self.exchange_ontology(ontology);
        self.visit += 1;
    }

    /// The same for a document that the page has shown before, with its files if they are still at hand.
    pub fn reopen(&mut self, document: Document) {
        let at_hand = self.ontology.iter().chain(&self.closed);
        let with_the_names = at_hand.filter(|ontology| ontology.files.names() == document.files);
        let ontology = with_the_names.min_by_key(|ontology| Some(ontology.serial) != document.files_serial).cloned();
        self.open(document, ontology);
    }

    fn exchange_ontology(&mut self, ontology: Option<Rc<Ontology>>) {
        if let Some(before) = std::mem::replace(&mut self.ontology, ontology) {
            self.closed.insert(0, before);
        }
        let mut bytes = 0;
        self.closed.retain(|closed| {
            if Some(closed) == self.ontology.as_ref() {
                return false;
            }
            bytes += closed.files.size();
            bytes <= MOST_CLOSED_BYTES
        });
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
        self.document.position = Position::default();
        self.exchange_moves(&before);
        self.visit += 1;
    }

    /// Shows another proof than the optimal one.
    pub fn pick_proof(&mut self, detour: Detour, proof: Rc<Answer>) {
        self.document.position.detour = Some(detour.clone());
        self.picked = Some(Picked { detour, proof });
    }

    /// Takes an axiom in functional syntax.
    pub fn switch(&mut self, axiom: &str, is_on: bool) {
        self.document.switched_off.retain(|off| off != axiom);
        if !is_on {
            self.document.switched_off.push(axiom.into());
        }
        if self.document.switched_off.is_empty() {
            self.document.repaired_in = None;
        }
    }

    /// Whether both ask the same of the same theory, however its names are shown.
    fn has_question_of(&self, other: &Self) -> bool {
        self.document.query == other.document.query
            && self.document.text == other.document.text
            && self.document.switched_off == other.document.switched_off
            && self.ontology == other.ontology
    }

    /// Moves belong to a goal, and come back with it. They outlive an edit of the axioms, since they are checked anew.
    fn exchange_moves(&mut self, before: &Document) {
        if self.document.has_goal_of(before) {
            return;
        }
        if before.has_attempt() && !self.is_embedded {
            documents::remember(before);
        }
        self.document.set_attempt(documents::attempt_on(&self.document).unwrap_or_default());
    }
}

impl Reducible for State {
    type Action = Box<dyn FnOnce(&mut State)>;

    fn reduce(self: Rc<Self>, change: Self::Action) -> Rc<Self> {
        let mut next = (*self).clone();
        change(&mut next);
        let is_same_question = next.has_question_of(&self);
        if !is_same_question || next.workspace() != self.workspace() {
            next.picked = None;
        }
        if !is_same_question && matches!(next.notice, Some(Notice::Refused(_))) && next.notice == self.notice {
            next.notice = None;
        }
        // What gets an entry in the history brings its own position and its own moves.
        if next.visit == self.visit {
            if !is_same_question {
                next.document.position = Position::default();
            }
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

/// Offers what the drawing `pane` shows for export, for as long as it does.
#[hook]
pub fn use_exhibit(pane: &'static str, content: Option<Content>) {
    let exhibits = use_store().exhibits.clone();
    use_effect_with(content.map(|content| Exhibit { pane, content }), move |exhibit| {
        let exhibit = exhibit.clone();
        if let Some(exhibit) = &exhibit {
            exhibits.add(exhibit.clone());
        }
        move || {
            if let Some(exhibit) = &exhibit {
                exhibits.remove(exhibit);
            }
        }
    });
}
