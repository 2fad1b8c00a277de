//! One goal over one theory, as a derivation structure to be searched.

use std::cell::{Cell, OnceCell, Ref, RefCell};
use std::time::Duration;

use rustc_hash::FxHashSet;

use super::foreign::find_foreign;
use crate::answer::{DeriverName, MeasureName};
use crate::derive::el::{Asked, ElDeriver, Reasoner};
use crate::derive::eli::{Problem, Scope};
use crate::derive::model::Model;
use crate::derive::{Rule, Structure};
use crate::hypergraph::{Deriver, Exhausted, Steps};
use crate::logic::{Form, Kind, Locality, NameId, Sentence, Theory};
use crate::read::foreign::Foreign;
use crate::read::{Diagnostic, Input, notation};
use crate::search::{Budget, Exploration};

const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(10);

/// Where steps come from.
pub(super) enum Source<'e> {
    El(&'e mut Reasoner, Asked),
    Eli(Box<Problem>),
    File(&'e Foreign),
}

/// Derivers intern concepts while measures read them, and a search calls both; hence the cells.
pub(super) struct Question<'e> {
    pub goal: Sentence,
    pub warnings: Vec<Diagnostic>,
    pub caveats: Vec<String>,
    pub has_ontology: bool,
    /// Whether what the calculus lacks was read as opaque or left out, rather than refused.
    pub is_lenient: bool,
    /// Whether an import is missing, or a reader left out an axiom. Nothing is known of what those say.
    pub has_unread_axioms: bool,
    /// The theory's index for modules, which is built when it is first needed.
    pub locality: &'e OnceCell<Locality>,
    pub time_limit: Option<Duration>,
    pub budget: Cell<Budget>,
    /// How much of the ELI structure is searched.
    pub scope: Cell<Scope>,
    /// The sentences that are marked as known, and have a proof.
    pub known: FxHashSet<Sentence>,
    theory: RefCell<&'e mut Theory>,
    source: RefCell<Source<'e>>,
}

impl<'e> Question<'e> {
    pub fn new(theory: &'e mut Theory, goal: Sentence, source: Source<'e>, locality: &'e OnceCell<Locality>) -> Self {
        Self {
            goal,
            warnings: Vec::new(),
            caveats: Vec::new(),
            has_ontology: false,
            is_lenient: false,
            has_unread_axioms: false,
            locality,
            time_limit: None,
            budget: Cell::default(),
            scope: Scope::Whole.into(),
            known: FxHashSet::default(),
            theory: theory.into(),
            source: source.into(),
        }
    }

    pub fn theory(&self) -> Ref<'_, &'e mut Theory> {
        self.theory.borrow()
    }

    fn foreign(&self) -> Option<&'e Foreign> {
        if let Source::File(foreign) = *self.source.borrow() { Some(foreign) } else { None }
    }

    pub fn is_foreign(&self) -> bool {
        self.foreign().is_some()
    }

    pub fn is_eli(&self) -> bool {
        matches!(*self.source.borrow(), Source::Eli(_))
    }

    pub fn deriver_name(&self) -> &'static str {
        match *self.source.borrow() {
            Source::El(..) => DeriverName::El.name(),
            Source::Eli(_) => DeriverName::Eli.name(),
            Source::File(_) => "file",
        }
    }

    /// A number of symbols that every sentence has: two for `reflexive(r)`, three for `A ⊑ B`.
    pub fn shortest_sentence(&self) -> u8 {
        match &*self.source.borrow() {
            Source::El(reasoner, _) if reasoner.has_role_properties() => 2,
            Source::File(_) => 0,
            _ => 3,
        }
    }

    /// Starts the clock for one search. Those that can take exponential time have a limit by default.
    pub fn start_clock(&self, measure: MeasureName) -> Budget {
        let limit = self.time_limit.or((measure == MeasureName::Size || self.is_eli()).then_some(DEFAULT_TIME_LIMIT));
        self.budget.set(limit.map_or_else(Budget::default, Budget::with_time_limit));
        self.budget.get()
    }

    /// Whether a completeness theorem covers the goal and these axioms, as they are read.
    pub fn is_complete_for(&self, axioms: &[&Sentence]) -> bool {
        match &*self.source.borrow() {
            Source::El(reasoner, asked) => reasoner.is_complete_for(&self.theory().terms, axioms, asked),
            Source::Eli(_) => true,
            Source::File(_) => false,
        }
    }

    /// The canonical model of each part of the goal.
    pub fn canonical_models(&self) -> Result<Vec<Model>, Exhausted> {
        let theory = &mut *self.theory.borrow_mut();
        match &mut *self.source.borrow_mut() {
            Source::El(reasoner, asked) => reasoner.candidate_models(theory, asked, &self.budget.get()),
            Source::Eli(problem) => problem.deriver(theory, Scope::Goal, self.budget.get()).canonical_models(),
            Source::File(_) => Ok(Vec::new()),
        }
    }

    /// Whether ⊤ ⊑ ⊥ is known to have a proof.
    pub fn is_inconsistent(&self) -> bool {
        match &mut *self.source.borrow_mut() {
            Source::El(reasoner, _) => reasoner.is_inconsistent(&self.theory().terms, &self.budget.get()) == Ok(true),
            Source::Eli(_) | Source::File(_) => false,
        }
    }

    /// Every sentence that the deriver can conclude.
    pub fn all_sentences(&self) -> Result<Vec<Sentence>, Exhausted> {
        let theory = &mut *self.theory.borrow_mut();
        let derived = match &mut *self.source.borrow_mut() {
            Source::El(reasoner, asked) => ElDeriver::new(theory, reasoner, asked, self.budget.get()).inclusions()?,
            Source::Eli(problem) => problem.deriver(theory, self.scope.get(), self.budget.get()).sentences()?,
            Source::File(Foreign { structure, .. }) => {
                structure.vertices().map(|vertex| structure.label(vertex).clone()).collect()
            }
        };
        Ok(theory.axioms.keys().cloned().chain(derived).collect())
    }

    pub fn steps(&self, conclusion: &Sentence) -> Result<Steps<Sentence, Rule>, Exhausted> {
        let mut steps = Steps::default();
        self.with_deriver(|deriver| deriver.steps_into(conclusion, &mut steps)).map(|()| steps)
    }

    /// Every step that can take part in a proof of one of the `roots`.
    pub fn structure(&self, roots: &[Sentence], stop_at_axioms: bool) -> Result<Structure, Exhausted> {
        let mut oracle = self;
        let mut explored = Exploration::new(&mut oracle, |_, is_axiom, _| is_axiom && stop_at_axioms);
        let roots: Vec<_> = roots.iter().map(|root| explored.add_root(root)).collect();
        explored.grow(usize::MAX, &self.budget.get())?;
        Ok(explored.structure().without(roots, |_| false))
    }

    pub fn rule_name(&self, rule: Rule) -> &str {
        match (rule, self.foreign()) {
            (Rule::Foreign(index), Some(foreign)) => &foreign.rule_names[index as usize],
            _ => rule.description().map_or("", |description| description.name),
        }
    }

    pub fn rule_named(&self, name: &str) -> Result<Rule, Diagnostic> {
        let foreign = self.foreign().and_then(|foreign| foreign.rule_names.get_index_of(name));
        let unknown = || {
            Diagnostic::new(format!("there is no rule {name}"))
                .hint("rules have the names that proofs show, such as R⊑")
        };
        foreign.map(|index| Rule::Foreign(index as u32)).or_else(|| Rule::named(name)).ok_or_else(unknown)
    }

    pub fn names_called(&self, text: &str) -> Result<Vec<NameId>, Diagnostic> {
        if self.is_foreign() {
            return Err(Diagnostic::new("the names of a derivation structure have no weights of their own"));
        }
        let (names, word) = (&self.theory().terms.names, notation::name(text));
        let of_kind =
            |kind| names.find(kind, Form::Iri, &word).map_or_else(|| names.meanings(kind, &word), |name| vec![name]);
        let found = [Kind::Class, Kind::Role, Kind::Individual].map(of_kind).concat();
        if found.is_empty() { Err(Diagnostic::new(format!("the theory has no name {text}"))) } else { Ok(found) }
    }

    /// Reads a further sentence. Errors call it `what`.
    pub fn read(&self, what: &str, text: &str) -> Result<Sentence, Diagnostic> {
        let theory = &mut *self.theory.borrow_mut();
        match self.foreign() {
            Some(foreign) => find_foreign(theory, foreign, text),
            None => Ok(notation::read_sentence(&mut theory.terms, &Input::Named(what.into()), text)?.0.sentence),
        }
    }

    pub fn as_displayed(&self, sentence: &Sentence) -> Sentence {
        if self.is_eli() { self.theory.borrow_mut().terms.as_displayed(sentence) } else { sentence.clone() }
    }

    pub fn is_stated(&self, sentence: &Sentence) -> bool {
        self.foreign().map_or_else(
            || self.theory().contains(sentence),
            |foreign| Deriver::is_axiom(&&foreign.structure, sentence),
        )
    }

    pub fn may_be_leaf(&self, sentence: &Sentence) -> bool {
        self.known.contains(sentence) || self.is_stated(sentence)
    }

    fn with_deriver<T>(&self, ask: impl FnOnce(&mut dyn Deriver<Sentence, Rule>) -> T) -> T {
        let (theory, budget) = (&mut *self.theory.borrow_mut(), self.budget.get());
        match &mut *self.source.borrow_mut() {
            Source::El(reasoner, asked) => ask(&mut ElDeriver::new(theory, reasoner, asked, budget)),
            Source::Eli(problem) => ask(&mut problem.deriver(theory, self.scope.get(), budget)),
            Source::File(foreign) => ask(&mut &foreign.structure),
        }
    }
}

impl Deriver<Sentence, Rule> for &Question<'_> {
    fn is_axiom(&self, label: &Sentence) -> bool {
        self.may_be_leaf(label)
    }

    fn steps_into(&mut self, conclusion: &Sentence, steps: &mut Steps<Sentence, Rule>) -> Result<(), Exhausted> {
        self.with_deriver(|deriver| deriver.steps_into(conclusion, steps))
    }

    fn immediate_steps_into(&mut self, conclusion: &Sentence, steps: &mut Steps<Sentence, Rule>) {
        self.with_deriver(|deriver| deriver.immediate_steps_into(conclusion, steps));
    }
}
