//! All that the page knows, and the one way to change it.

use std::ops::Deref;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use yew::prelude::*;

use super::worker::{Bridge, Files, Workspace};
use crate::answer::Answer;
use crate::engine::{Query, Summary};
use crate::examples::{EXAMPLES, Example};
use crate::logic::NameStyle;
use crate::read::{Diagnostic, notation};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Tab {
    #[default]
    Proof,
    Compare,
    Structure,
}

/// The problem, its settings and its view.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Document {
    pub text: Rc<str>,
    pub query: Query,
    pub tab: Tab,
    pub fold_runs: bool,
    pub names: NameStyle,
}

impl Document {
    /// Moves a `goal:` line from the text to the goal field.
    pub fn from_text(text: &str) -> Self {
        let (text, goal) = match notation::goal_line(text) {
            Some((goal, line)) => ([&text[..line.start], &text[line.end..]].concat(), goal),
            None => (text.into(), ""),
        };
        Self { text: text.trim_end().into(), query: Query::new(goal), ..Self::default() }
    }

    pub fn from_example(example: &Example) -> Self {
        let mut document = Self::from_text(example.text);
        document.query.measure = example.measure;
        document
    }
}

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
}

#[derive(Clone, PartialEq)]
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
    pub bridge: Bridge,
}

impl Default for State {
    fn default() -> Self {
        let (ontology, switched_off, picked, selected, notice, attempt, bridge) = Default::default();
        Self { document: Document::from_example(&EXAMPLES[0]), ontology, switched_off, picked, selected, notice, attempt, bridge }
    }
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

    /// A `goal:` line that was just typed or pasted sets the goal.
    pub fn set_text(&mut self, text: String) {
        let goal_of = |text: &str| text.contains(':').then(|| notation::goal_line(text).map(|(goal, _)| goal.to_owned())).flatten();
        if let Some(goal) = goal_of(&text).filter(|goal| goal_of(&self.document.text).as_ref() != Some(goal)) {
            self.document.query.goal = goal;
        }
        self.document.text = text.into();
    }

    pub fn open(&mut self, document: Document, ontology: Option<Rc<Ontology>>) {
        (self.document, self.ontology, self.switched_off, self.notice) = (document, ontology, Vec::new(), None);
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
            next.notice.take_if(|notice| matches!(notice, Notice::Refused(_)));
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
