//! One goal over one theory, as a derivation structure to be searched.

use std::cell::{Cell, OnceCell, Ref, RefCell};
use std::time::Duration;

use rustc_hash::FxHashSet;

use super::foreign::find_foreign;
use crate::answer::MeasureName;
use crate::calculus::file::Foreign;
use crate::calculus::model::Model;
use crate::calculus::{Calculus, Context, Rule, Scope, Steps, Structure};
use crate::hypergraph::{Deriver, Exhausted};
use crate::logic::{Form, Kind, Locality, NameId, Sentence, Theory};
use crate::read::{Diagnostic, Input, notation};
use crate::search::{Budget, Exploration};

const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(10);

/// Derivers intern concepts while measures read them, and a search calls both; hence the cells.
pub(crate) struct Question<'e> {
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
    pub scope: Cell<Scope>,
    /// The sentences that are marked as known, and have a proof.
    pub known: FxHashSet<Sentence>,
    /// The file that the steps come from, if they do. It has its own sentences, and its own names for rules.
    pub foreign: Option<&'e Foreign>,
    theory: RefCell<&'e mut Theory>,
    calculus: RefCell<Box<dyn Calculus + 'e>>,
}

impl<'e> Question<'e> {
    pub fn new(
        theory: &'e mut Theory,
        goal: Sentence,
        calculus: Box<dyn Calculus + 'e>,
        locality: &'e OnceCell<Locality>,
    ) -> Self {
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
            foreign: None,
            theory: theory.into(),
            calculus: calculus.into(),
        }
    }

    pub fn theory(&self) -> Ref<'_, &'e mut Theory> {
        self.theory.borrow()
    }

    pub fn calculus(&self) -> Ref<'_, dyn Calculus + 'e> {
        Ref::map(self.calculus.borrow(), |calculus| &**calculus)
    }

    pub fn is_foreign(&self) -> bool {
        self.foreign.is_some()
    }

    /// Starts the clock for one search. Those that can take exponential time have a limit by default.
    pub fn start_clock(&self, measure: MeasureName) -> Budget {
        let can_take_long = measure == MeasureName::Size || self.calculus().is_exponential();
        let budget = match self.time_limit {
            Some(limit) => Budget::with_time_limit(limit),
            None if can_take_long => Budget::with_time_limit(DEFAULT_TIME_LIMIT),
            None => Budget::default(),
        };
        self.budget.set(budget);
        budget
    }

    pub fn candidate_models(&self) -> Result<Vec<Model>, Exhausted> {
        self.derive(|calculus, context| calculus.candidate_models(context))
    }

    pub fn is_inconsistent(&self) -> bool {
        self.derive(|calculus, context| calculus.is_inconsistent(context))
    }

    /// The axioms, and every sentence that the calculus can conclude.
    pub fn all_sentences(&self) -> Result<Vec<Sentence>, Exhausted> {
        let derived = self.derive(|calculus, context| calculus.conclusions(context))?;
        Ok(self.theory().axioms.keys().cloned().chain(derived).collect())
    }

    pub fn steps(&self, conclusion: &Sentence) -> Result<Steps, Exhausted> {
        let mut steps = Steps::default();
        self.derive(|calculus, context| calculus.steps_into(context, conclusion, &mut steps))?;
        Ok(steps)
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
        match (rule, self.foreign) {
            (Rule::Foreign(index), Some(foreign)) => &foreign.rule_names[index as usize],
            _ => rule.description().map_or("", |description| description.name),
        }
    }

    pub fn rule_named(&self, name: &str) -> Result<Rule, Diagnostic> {
        let foreign = self.foreign.and_then(|foreign| foreign.rule_names.get_index_of(name));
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
        match self.foreign {
            Some(foreign) => find_foreign(theory, foreign, text),
            None => Ok(notation::read_sentence(&mut theory.terms, &Input::Named(what.into()), text)?.0.sentence),
        }
    }

    pub fn as_displayed(&self, sentence: &Sentence) -> Sentence {
        self.calculus().as_displayed(&mut self.theory.borrow_mut().terms, sentence)
    }

    pub fn is_stated(&self, sentence: &Sentence) -> bool {
        self.calculus().is_axiom(&self.theory(), sentence)
    }

    pub fn may_be_leaf(&self, sentence: &Sentence) -> bool {
        self.known.contains(sentence) || self.is_stated(sentence)
    }

    fn derive<T>(&self, ask: impl FnOnce(&mut dyn Calculus, Context) -> T) -> T {
        let mut theory = self.theory.borrow_mut();
        let context = Context { theory: &mut theory, scope: self.scope.get(), budget: self.budget.get() };
        ask(&mut **self.calculus.borrow_mut(), context)
    }
}

impl Deriver<Sentence, Rule> for &Question<'_> {
    fn is_axiom(&self, label: &Sentence) -> bool {
        self.may_be_leaf(label)
    }

    fn steps_into(&mut self, conclusion: &Sentence, steps: &mut Steps) -> Result<(), Exhausted> {
        self.derive(|calculus, context| calculus.steps_into(context, conclusion, steps))
    }

    fn immediate_steps_into(&mut self, conclusion: &Sentence, steps: &mut Steps) {
        self.derive(|calculus, context| calculus.immediate_steps_into(context, conclusion, steps));
    }
}
