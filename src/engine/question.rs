//! One goal over one theory, as a derivation structure to be searched.

use std::borrow::Cow;
use std::cell::{Cell, Ref, RefCell};
use std::time::Duration;

use rustc_hash::FxHashSet;

use super::{Engine, Query};
use crate::answer::{DeriverName, MeasureName};
use crate::derive::el::{Asked, ElDeriver, Reasoner};
use crate::derive::{Rule, Structure};
use crate::hypergraph::{Deriver, Exhausted, Steps};
use crate::logic::{Form, Kind, NameId, Names, Sentence, Symbol, Theory};
use crate::read::foreign::Foreign;
use crate::read::notation::{self, Document};
use crate::read::{Diagnostic, Input};
use crate::search::{Budget, Exploration};

const DEFAULT_TIME_LIMIT: f64 = 10.0;

/// Where steps come from.
enum Source<'e> {
    El(&'e mut Reasoner, Asked),
    File(&'e Structure),
}

/// Derivers intern concepts while measures read them, and a search calls both; hence the cells.
pub(super) struct Question<'e> {
    pub goal: Sentence,
    pub warnings: Vec<Diagnostic>,
    pub caveats: Vec<String>,
    pub has_ontology: bool,
    theory: RefCell<&'e mut Theory>,
    source: RefCell<Source<'e>>,
    foreign: Option<&'e Foreign>,
    doubt: Option<&'static str>,
    time_limit: Option<f64>,
    budget: Cell<Budget>,
    /// The sentences that are marked as known, and have a proof.
    known: FxHashSet<Sentence>,
}

impl Engine {
    pub(super) fn question(&mut self, query: &Query) -> Result<Question<'_>, Diagnostic> {
        self.edit_error()?;
        if query.time_limit.is_some_and(|seconds| Duration::try_from_secs_f64(seconds).is_err()) {
            return Err(Diagnostic::new("the time limit must be a non-negative number of seconds"));
        }
        for sentence in query.known.iter().filter(|_| self.files.foreign.is_none()).collect::<Vec<_>>() {
            let alone = Query { goal: sentence.clone(), deriver: query.deriver, ..Query::default() };
            if self.prove(&alone).map_err(|error| error.within("a known sentence"))?.vertices.is_empty() {
                return Err(Diagnostic::new(format!("{sentence} is marked as known, but has no proof")));
            }
        }
        self.reset();
        let mut caveats: Vec<String> = self.caveats().iter().map(ToString::to_string).collect();
        let Self { theory, files, typed, indexed, widened } = self;
        let foreign = files.foreign.as_deref();
        let mut warnings = Vec::new();
        let mut doubt = None;
        let (goal, source) = if let Some(foreign) = foreign {
            caveats.push("the steps come from a file, and are taken on trust".into());
            let is_own = query.goal.trim().is_empty();
            (
                if is_own { foreign.goal.clone() } else { find_foreign(theory, foreign, &query.goal)? },
                Source::File(&foreign.structure),
            )
        } else {
            // An own goal is read where it stands, with all before it blanked, so that errors have its place.
            let (input, text) = match &typed.goal {
                Some(own) if query.goal.trim().is_empty() => {
                    (Input::Axioms, Cow::from(blank(&typed.text[..own.start]) + &typed.text[own.clone()]))
                }
                None if query.goal.trim().is_empty() => {
                    return Err(Diagnostic::new("there is no goal").hint("give a sentence to prove, such as A ⊑ B"));
                }
                _ => (Input::Goal, Cow::from(&query.goal)),
            };
            let (statement, document) = notation::read_sentence(&mut theory.terms, &input, &text)?;
            let mut fit = typed.fit.clone();
            fit.add(&theory.terms, &statement, true, (&input, &text));
            warnings = unknown_names(theory, &statement.sentence, &document, (&input, &text));
            if !files.has_ontology() {
                fit.outside_el.map_or(Ok(()), Err)?;
                doubt = fit.doubt.map(|gap| gap.name());
            }
            if query.deriver == DeriverName::Eli {
                return Err(Diagnostic::new("there is no ELI deriver"));
            }
            let asked = Asked::new(&mut theory.terms, &statement.sentence);
            let reasoner =
                if indexed.0.covers(&asked) { &mut indexed.0 } else { widened.insert(Reasoner::new(theory, &asked)) };
            (statement.sentence, Source::El(reasoner, asked))
        };
        let mut question = Question {
            goal,
            warnings,
            caveats,
            has_ontology: files.has_ontology(),
            theory: RefCell::new(theory),
            source: RefCell::new(source),
            foreign,
            doubt,
            time_limit: query.time_limit,
            budget: Cell::default(),
            known: FxHashSet::default(),
        };
        question.mark_known(query)?;
        Ok(question)
    }

    pub(super) fn edit_error(&self) -> Result<(), Diagnostic> {
        self.typed.error.clone().map_or(Ok(()), Err)
    }
}

fn blank(text: &str) -> String {
    text.chars().map(|c| if c == '\n' { c } else { ' ' }).collect()
}

fn find_foreign(theory: &Theory, foreign: &Foreign, text: &str) -> Result<Sentence, Diagnostic> {
    let structure = &foreign.structure;
    let mut labels = [&foreign.goal].into_iter().chain(structure.vertices().map(|vertex| structure.label(vertex)));
    let found = labels.find(|label| theory.terms.show(label) == text.trim() || theory.terms.evee(label) == text.trim());
    found.cloned().ok_or_else(|| {
        Diagnostic::new(format!("the file has no sentence {text}")).hint("leave the goal blank for the file's own")
    })
}

/// A warning for each name of the goal that no axiom or declaration has.
fn unknown_names(
    theory: &Theory,
    goal: &Sentence,
    document: &Document,
    (input, text): (&Input, &str),
) -> Vec<Diagnostic> {
    let names = &theory.terms.names;
    let mut unknown: Vec<_> = document.new_names.clone();
    if *input == Input::Axioms {
        // The names of a `goal:` line were read along with the axioms, so only their use tells them apart.
        let mut used = FxHashSet::default();
        theory
            .axioms
            .keys()
            .for_each(|axiom| theory.terms.for_each_symbol(axiom, &mut |symbol| _ = used.insert(symbol)));
        let whole = text.len() - text.trim_start().len()..text.len();
        theory.terms.for_each_symbol(goal, &mut |symbol| match symbol {
            Symbol::Name(name) if names.form(name) == Form::Plain && used.insert(symbol) => {
                unknown.push((name, whole.clone()))
            }
            _ => {}
        });
    }
    let warn = |(name, bytes): &(NameId, std::ops::Range<usize>)| {
        let warning = Diagnostic::new(format!("{} does not occur in the theory", names.spell(*name))).at(
            input,
            text,
            bytes.clone(),
        );
        match most_similar(names, *name, |other| unknown.iter().all(|(new, _)| *new != other)) {
            Some(similar) => warning.hint(format!("did you mean {}?", names.spell(similar))),
            None => warning,
        }
    };
    unknown.iter().take(5).filter(|_| !theory.axioms.is_empty()).map(warn).collect()
}

fn most_similar(names: &Names, name: NameId, is_eligible: impl Fn(NameId) -> bool) -> Option<NameId> {
    let typed = names.spellings(name).next()?.to_lowercase();
    let reach = typed.chars().count().div_ceil(3).min(4);
    let distance = |other: NameId| {
        let near = names.spellings(other).filter(|spelling| spelling.len().abs_diff(typed.len()) <= reach);
        near.map(|spelling| strsim::osa_distance(&typed, &spelling.to_lowercase())).min()
    };
    let candidates = names.declared().filter(|&other| names.kind(other) == names.kind(name) && is_eligible(other));
    let (distance, similar) = candidates.filter_map(|other| Some((distance(other)?, other))).min()?;
    (distance <= reach && distance < typed.chars().count()).then_some(similar)
}

impl<'e> Question<'e> {
    pub fn theory(&self) -> Ref<'_, &'e mut Theory> {
        self.theory.borrow()
    }

    pub fn deriver_name(&self) -> &'static str {
        match *self.source.borrow() {
            Source::El(..) => DeriverName::El.name(),
            Source::File(_) => "file",
        }
    }

    pub fn is_foreign(&self) -> bool {
        self.foreign.is_some()
    }

    /// A number of symbols that every sentence has: two for `reflexive(r)`, three for `A ⊑ B`.
    pub fn shortest_sentence(&self) -> u8 {
        match &*self.source.borrow() {
            Source::El(reasoner, _) if reasoner.has_role_properties() => 2,
            Source::File(_) => 0,
            _ => 3,
        }
    }

    /// Starts the clock for one search.
    pub fn start_clock(&self, measure: MeasureName) -> Budget {
        let limit = self.time_limit.or((measure == MeasureName::Size).then_some(DEFAULT_TIME_LIMIT));
        self.budget.set(
            limit.map_or_else(Budget::default, |seconds| Budget::with_time_limit(Duration::from_secs_f64(seconds))),
        );
        self.budget.get()
    }

    /// For a goal without a proof: why it may be entailed all the same, if it may.
    pub fn doubt(&self) -> Result<Option<String>, Exhausted> {
        let cause = match &mut *self.source.borrow_mut() {
            Source::El(reasoner, asked) => {
                self.doubt
                    .or(ElDeriver::new(&mut self.theory.borrow_mut(), reasoner, asked, self.budget.get()).doubt()?)
            }
            Source::File(_) => {
                return Ok(Some(
                    "the file holds no proof of this goal, which does not show that it is not entailed".into(),
                ));
            }
        };
        Ok(cause
            .map(|cause| format!("the goal has no proof in the calculus, which can miss what follows from {cause}")))
    }

    pub fn rule_name(&self, rule: Rule) -> &str {
        match (rule, self.foreign) {
            (Rule::Foreign(index), Some(foreign)) => &foreign.rule_names[index as usize],
            _ => rule.description().map_or("", |description| description.name),
        }
    }

    pub fn rules_named(&self, name: &str) -> Result<Vec<Rule>, Diagnostic> {
        let foreign = self.foreign.and_then(|foreign| foreign.rule_names.get_index_of(name));
        let rule = foreign.map(|index| Rule::Foreign(index as u32)).or_else(|| Rule::named(name));
        rule.map(|rule| vec![rule]).ok_or_else(|| {
            Diagnostic::new(format!("there is no rule {name}"))
                .hint("rules have the names that proofs show, such as R⊑")
        })
    }

    pub fn names_called(&self, text: &str) -> Result<Vec<NameId>, Diagnostic> {
        let names = &self.theory().terms.names;
        let word = notation::name(text);
        let of_kind =
            |kind| names.find(kind, Form::Iri, &word).map_or_else(|| names.meanings(kind, &word), |name| vec![name]);
        let found = [Kind::Class, Kind::Role, Kind::Individual].map(of_kind).concat();
        if found.is_empty() { Err(Diagnostic::new(format!("the theory has no name {text}"))) } else { Ok(found) }
    }

    pub fn read(&self, what: &str, text: &str) -> Result<Sentence, Diagnostic> {
        let theory = &mut *self.theory.borrow_mut();
        match self.foreign {
            Some(foreign) => find_foreign(theory, foreign, text),
            None => Ok(notation::read_sentence(&mut theory.terms, &Input::Named(what.into()), text)?.0.sentence),
        }
    }

    pub fn is_stated(&self, sentence: &Sentence) -> bool {
        match self.foreign {
            Some(foreign) => Deriver::is_axiom(&&foreign.structure, sentence),
            None => self.theory().contains(sentence),
        }
    }

    pub fn may_be_leaf(&self, sentence: &Sentence) -> bool {
        self.known.contains(sentence) || self.is_stated(sentence)
    }

    /// Every step that can take part in a proof of the goal, with no shortcut at axioms.
    pub fn structure(&self, roots: &[Sentence], stop_at_axioms: bool) -> Result<Structure, Exhausted> {
        let mut oracle = self;
        let mut explored = Exploration::new(&mut oracle, |_, is_axiom, _| is_axiom && stop_at_axioms);
        let roots: Vec<_> = roots.iter().map(|root| explored.add_root(root)).collect();
        explored.grow(usize::MAX, &self.budget.get())?;
        Ok(explored.structure().without(roots, |_| false))
    }

    fn mark_known(&mut self, query: &Query) -> Result<(), Diagnostic> {
        if query.known.is_empty() && query.known_names.is_empty() {
            return Ok(());
        }
        let listed =
            query.known.iter().map(|text| self.read("a known sentence", text)).collect::<Result<FxHashSet<_>, _>>()?;
        let names = query.known_names.iter().filter(|_| !self.is_foreign()).map(|text| self.names_called(text));
        let names: FxHashSet<NameId> = names.collect::<Result<Vec<_>, _>>()?.into_iter().flatten().collect();
        let is_over_names = |sentence: &Sentence| {
            let mut is_over = !query.known_names.is_empty();
            if let Sentence::Foreign(text) = sentence {
                let is_named = |iri: &str| {
                    query
                        .known_names
                        .iter()
                        .any(|name| [iri, &crate::logic::spelling::short_name(iri)].contains(&&*notation::name(name)))
                };
                let mut iris = crate::logic::evee::iris(text).peekable();
                return is_over && iris.peek().is_some() && iris.all(is_named);
            }
            self.theory().terms.for_each_symbol(sentence, &mut |symbol| {
                is_over &= !matches!(symbol, Symbol::Name(name) if !names.contains(&name))
            });
            is_over
        };
        // A deriver may list premises that have no proof, so only what survives in the structure is entailed.
        self.start_clock(MeasureName::Size);
        let structure = self.structure(std::slice::from_ref(&self.goal), query.measure != MeasureName::Custom);
        let structure =
            structure.map_err(|cause| Diagnostic::new(format!("known sentences cannot be used: {cause}")))?;
        let labels = structure.vertices().map(|vertex| structure.label(vertex));
        self.known = labels.filter(|label| listed.contains(label) || is_over_names(label)).cloned().collect();
        Ok(())
    }

    /// Every sentence that the deriver can conclude.
    pub fn all_sentences(&self) -> Result<Vec<Sentence>, Exhausted> {
        let mut theory = self.theory.borrow_mut();
        let mut sentences: Vec<Sentence> = theory.axioms.keys().cloned().collect();
        match &mut *self.source.borrow_mut() {
            Source::El(reasoner, asked) => {
                sentences.extend(ElDeriver::new(&mut theory, reasoner, asked, self.budget.get()).inclusions()?)
            }
            Source::File(structure) => {
                sentences.extend(structure.vertices().map(|vertex| structure.label(vertex).clone()))
            }
        }
        Ok(sentences)
    }

    fn with_deriver<T>(&self, ask: impl FnOnce(&mut dyn Deriver<Sentence, Rule>) -> T) -> T {
        match &mut *self.source.borrow_mut() {
            Source::El(reasoner, asked) => {
                ask(&mut ElDeriver::new(&mut self.theory.borrow_mut(), reasoner, asked, self.budget.get()))
            }
            Source::File(structure) => ask(structure),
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
