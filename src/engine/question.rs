//! One goal over one theory, as a derivation structure to be searched.

use std::cell::OnceCell;
use std::time::Duration;

use rustc_hash::FxHashSet;

use super::formula::ReadFormula;
use super::language::Language;
use crate::answer::DeriverName;
use crate::calculus::model::Model;
use crate::calculus::{Calculus, Context, Description, Reading, Rule, Scope, Steps, Structure};
use crate::hypergraph::{Deriver, Exhausted};
use crate::logic::{ConceptId, Locality, Mark, NameId, Sentence, Terms, Theory};
use crate::read::{Diagnostic, Input};
use crate::search::subsets::Dependencies;
use crate::search::{Budget, Exploration};

const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(10);

/// What the engine and the query say about a question, besides its goal.
pub(crate) struct Setting<'e> {
    pub warnings: Vec<Diagnostic>,
    pub caveats: Vec<String>,
    pub reading: Reading,
    pub has_ontology: bool,
    /// Whether an import is missing, or a reader left out an axiom. Nothing is known of what those say.
    pub has_unread_axioms: bool,
    pub(super) time_limit: Option<Duration>,
    pub(super) in_evee_syntax: bool,
    pub(super) read_formula: Option<ReadFormula>,
    pub(super) attaches_typed_proofs: bool,
    pub(super) language: &'e Language,
    pub(super) locality: &'e OnceCell<Locality>,
}

pub(crate) struct Question<'e> {
    pub goal: Sentence,
    pub setting: Setting<'e>,
    pub budget: Budget,
    pub scope: Scope,
    /// The sentences that are marked as known, and have a proof.
    pub(super) known: FxHashSet<Sentence>,
    pub(super) theory: &'e mut Theory,
    pub(super) calculus: &'e mut dyn Calculus,
    /// The terms that there are before any step is listed. They are the same each time that this is asked.
    pub(super) posed: Mark,
}

impl<'e> Question<'e> {
    pub(super) fn new(
        theory: &'e mut Theory,
        calculus: &'e mut dyn Calculus,
        goal: Sentence,
        setting: Setting<'e>,
    ) -> Self {
        calculus.set_goal(theory, &goal, setting.reading);
        Self {
            goal,
            setting,
            budget: Budget::default(),
            scope: Scope::Whole,
            known: FxHashSet::default(),
            posed: theory.terms.mark(),
            theory,
            calculus,
        }
    }

    pub fn theory(&self) -> &Theory {
        self.theory
    }

    pub fn terms(&self) -> &Terms {
        &self.theory.terms
    }

    pub fn calculus(&self) -> &dyn Calculus {
        self.calculus
    }

    pub fn description(&self) -> &'static Description {
        self.calculus.description()
    }

    /// Starts the clock for a search that is polynomial in the structure.
    pub fn start_clock(&mut self) -> Budget {
        if self.setting.time_limit.is_some() || self.description().is_exponential {
            return self.start_limited_clock();
        }
        self.budget = Budget::default();
        self.budget
    }

    /// Starts the clock for a search that can take long in any calculus, and so has a time limit by default.
    pub fn start_limited_clock(&mut self) -> Budget {
        self.budget = Budget::with_time_limit(self.setting.time_limit.unwrap_or(DEFAULT_TIME_LIMIT));
        self.budget
    }

    pub fn candidate_models(&mut self) -> Result<Vec<Model>, Exhausted> {
        self.derive(|calculus, context| calculus.candidate_models(context))
    }

    pub fn is_inconsistent(&mut self) -> bool {
        self.derive(|calculus, context| calculus.is_inconsistent(context))
    }

    /// The axioms, and every sentence that the calculus can conclude.
    pub fn all_sentences(&mut self) -> Result<Vec<Sentence>, Exhausted> {
        let derived = self.derive(|calculus, context| calculus.conclusions(context))?;
        Ok(self.theory.axioms.keys().cloned().chain(derived).collect())
    }

    /// As [`Calculus::right_sides`].
    pub fn right_sides(&mut self, left: ConceptId) -> Result<Vec<ConceptId>, Exhausted> {
        self.derive(|calculus, context| calculus.right_sides(context, left))
    }

    pub fn steps(&mut self, conclusion: &Sentence) -> Result<Steps, Exhausted> {
        let mut steps = Steps::default();
        self.steps_into(conclusion, &mut steps)?;
        Ok(steps)
    }

    /// Every step that can take part in a proof of one of the `roots`.
    pub fn structure(&mut self, roots: &[Sentence], stop_at_axioms: bool) -> Result<Structure, Exhausted> {
        let budget = self.budget;
        let mut explored = Exploration::new(self, move |_, is_axiom, _| is_axiom && stop_at_axioms);
        let roots: Vec<_> = roots.iter().map(|root| explored.add_root(root)).collect();
        explored.grow(usize::MAX, &budget)?;
        Ok(explored.structure().without(roots, |_| false))
    }

    /// As [`Calculus::dependencies`]. That knows of no leaves but the axioms.
    pub fn dependencies(&mut self) -> Result<Option<Dependencies>, Exhausted> {
        if !self.known.is_empty() {
            return Ok(None);
        }
        let goal = self.goal.clone();
        self.derive(|calculus, context| calculus.dependencies(context, &goal))
    }

    /// The calculus that it is put to, which is never `auto`.
    pub fn deriver(&self) -> DeriverName {
        DeriverName::named(self.description().name).unwrap_or_default()
    }

    pub fn rule_name(&self, rule: Rule) -> &str {
        self.calculus.rule_name(rule)
    }

    pub(super) fn calculus_in_words(&self) -> String {
        format!("the calculus {}", self.description().title)
    }

    /// Adds a warning to each answer.
    pub(super) fn warn(&mut self, warning: Diagnostic) {
        if !self.setting.warnings.contains(&warning) {
            self.setting.warnings.push(warning);
        }
    }

    /// `None` for a rule of another calculus.
    pub fn rule_named(&self, name: &str) -> Result<Option<Rule>, Diagnostic> {
        let own = self.calculus.rule_named(name);
        if own.is_none() && !crate::calculus::rule_names().contains(&name) {
            let error = Diagnostic::new(format!("there is no rule {name}"));
            return Err(error.hint("rules have the names that proofs show, such as R⊑"));
        }
        Ok(own)
    }

    /// `None` if sentences are only text.
    pub(super) fn names_called(&self, text: &str) -> Result<Option<Vec<NameId>>, Diagnostic> {
        self.setting.language.names_called(self.terms(), text)
    }

    /// Reads a further sentence. Errors call it `what`.
    pub fn read(&mut self, what: &str, text: &str) -> Result<Sentence, Diagnostic> {
        let terms = &mut self.theory.terms;
        let sentence = self.setting.language.read(terms, &Input::Named(what.into()), text)?;
        Ok(if terms.fresh_names.is_empty() { sentence } else { terms.with_helpers(&sentence) })
    }

    /// A name of a further sentence that neither the theory nor the goal has.
    pub fn new_name_in(&self, sentence: &Sentence) -> Option<String> {
        let name = self.terms().names_in(sentence).into_iter().find(|&name| !self.posed.has_name(name))?;
        Some(self.terms().names.spell(name))
    }

    pub fn show(&self, sentence: &Sentence) -> String {
        self.show_with_helpers(sentence).0
    }

    pub fn show_with_helpers(&self, sentence: &Sentence) -> (String, Vec<(usize, usize)>) {
        if self.is_in_evee_syntax()
            && let Ok(written) = self.terms().evee(sentence)
        {
            return (written, Vec::new());
        }
        self.terms().show_with_helpers(sentence)
    }

    /// Only the command writes it, so the page need not load the code for that.
    fn is_in_evee_syntax(&self) -> bool {
        cfg!(not(target_family = "wasm")) && self.setting.in_evee_syntax
    }

    /// Refuses a sentence that the syntax which was asked for cannot express.
    pub fn check_syntax_for(&self, sentence: &Sentence) -> Result<(), Diagnostic> {
        if self.is_in_evee_syntax()
            && let Err(construct) = self.terms().evee(sentence)
        {
            let message = format!("Evee's format has no syntax for {construct}, as in {}", self.terms().show(sentence));
            return Err(Diagnostic::new(message).hint("--format json can hold every sentence"));
        }
        Ok(())
    }

    pub fn as_displayed(&mut self, sentence: &Sentence) -> Sentence {
        self.calculus.as_displayed(&mut self.theory.terms, sentence)
    }

    pub fn is_stated(&self, sentence: &Sentence) -> bool {
        self.calculus.is_axiom(self.theory, sentence)
    }

    pub fn may_be_leaf(&self, sentence: &Sentence) -> bool {
        self.known.contains(sentence) || self.is_stated(sentence)
    }

    /// Whether the calculus neither leaves the axiom out, nor takes a part of it for a name.
    pub fn reads_in_full(&self, axiom: &Sentence) -> bool {
        self.setting.reading == Reading::Strict || self.calculus.omissions(self.terms(), axiom).is_empty()
    }

    fn derive<T>(&mut self, ask: impl FnOnce(&mut dyn Calculus, Context) -> T) -> T {
        ask(self.calculus, Context { theory: self.theory, scope: self.scope, budget: self.budget })
    }
}

impl Deriver<Sentence, Rule> for Question<'_> {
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
