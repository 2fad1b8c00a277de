//! The weights of a measure in which a vertex weighs as much as its rule or axiom, plus its symbols.

use std::hash::Hash;

use num_integer::Integer;
use num_traits::One;
use rustc_hash::FxHashMap;

use super::query::{Query, Weight, WeightTarget};
use super::question::Question;
use super::rational::rational;
use crate::calculus::Rule;
use crate::logic::{Sentence, Symbol, Terms};
use crate::measure::{Combine, Natural};
use crate::read::Diagnostic;

const OPERATORS: &str = "⊑≡⊓⊔¬∃∀⊤⊥∘";

/// Weights with a default.
struct Table<K> {
    default: Natural,
    own: FxHashMap<K, Natural>,
}

impl<K: Eq + Hash> Table<K> {
    fn new(default: Natural) -> Self {
        Self { default, own: FxHashMap::default() }
    }

    fn get(&self, key: &K) -> &Natural {
        self.own.get(key).unwrap_or(&self.default)
    }

    fn least(&self) -> &Natural {
        self.own.values().fold(&self.default, Ord::min)
    }
}

pub(super) struct Weights {
    pub combine: Combine,
    /// Weights are multiples of one over this, so that rational ones add up without fractions.
    pub unit: Natural,
    rules: Table<Rule>,
    axioms: Table<Sentence>,
    symbols: Table<Symbol>,
    /// What a step and one premise weigh at least, besides the symbols of its conclusion.
    least_step: Natural,
}

impl Weights {
    /// Each symbol weighs 1.
    pub fn by_symbols(question: &Question, combine: Combine) -> Self {
        let mut weights = Self::uniform(combine, Natural::one(), Natural::ZERO, Natural::one());
        weights.find_least_step(question);
        weights
    }

    /// Rules and axioms weigh 1 and symbols 0, unless the query says otherwise.
    pub fn of_query(question: &mut Question, query: &Query) -> Result<Self, Diagnostic> {
        let mut given = Vec::new();
        let mut unit = Natural::one();
        for weight in &query.weights {
            // A weight without a name or a value is one that is still being typed.
            if !weight.name.trim().is_empty() && !weight.value.trim().is_empty() {
                let value = rational(&weight.value, "the weight")?;
                unit = unit.lcm(value.denom());
                given.push((weight, value));
            }
        }
        let mut weights = Self::uniform(query.combine, unit.clone(), unit.clone(), Natural::ZERO);
        for (weight, value) in given {
            weights.set(question, weight, (value * &unit).to_integer())?;
        }
        weights.find_least_step(question);
        Ok(weights)
    }

    fn uniform(combine: Combine, unit: Natural, vertex: Natural, symbol: Natural) -> Self {
        Self {
            combine,
            unit,
            rules: Table::new(vertex.clone()),
            axioms: Table::new(vertex),
            symbols: Table::new(symbol),
            least_step: Natural::ZERO,
        }
    }

    fn set(&mut self, question: &mut Question, weight: &Weight, value: Natural) -> Result<(), Diagnostic> {
        match (weight.target, weight.name.trim()) {
            (WeightTarget::Rule, "*") => self.rules.default = value,
            (WeightTarget::Axiom, "*") => self.axioms.default = value,
            (WeightTarget::Symbol, "*") => self.symbols.default = value,
            (WeightTarget::Rule, name) => match question.rule_named(name)? {
                Some(rule) => _ = self.rules.own.insert(rule, value),
                None => {
                    let message = format!(
                        "{} has no rule {name}, so its weight counts for nothing",
                        question.calculus_in_words()
                    );
                    question.warn(Diagnostic::new(message));
                }
            },
            (WeightTarget::Axiom, text) => {
                let axiom = question.read("the weight of an axiom", text)?;
                if !question.may_be_leaf(&axiom) {
                    return Err(Diagnostic::about(text, "has a weight, but is no axiom"));
                }
                self.axioms.own.insert(axiom, value);
            }
            (WeightTarget::Symbol, text) => {
                for symbol in symbols_called(question, text)? {
                    self.symbols.own.insert(symbol, value.clone());
                }
            }
        }
        Ok(())
    }

    fn find_least_step(&mut self, question: &Question) {
        let least_vertex = self.rules.least().min(self.axioms.least());
        let least_premise = least_vertex + self.symbols.least() * question.calculus().shortest_sentence();
        self.least_step = self.rules.least() + least_premise;
    }

    /// `rule` is `None` for a leaf.
    pub fn of_vertex(&self, terms: &Terms, sentence: &Sentence, rule: Option<&Rule>) -> Natural {
        let own = match rule {
            Some(rule) => self.rules.get(rule),
            None => self.axioms.get(sentence),
        };
        self.of_symbols(terms, sentence) + own
    }

    /// A value that no step with premises into this sentence undercuts.
    pub fn floor(&self, terms: &Terms, conclusion: &Sentence) -> Natural {
        self.of_symbols(terms, conclusion) + &self.least_step
    }

    fn of_symbols(&self, terms: &Terms, sentence: &Sentence) -> Natural {
        if self.symbols.own.is_empty() {
            return &self.symbols.default * terms.size(sentence);
        }
        let mut total = Natural::ZERO;
        terms.for_each_symbol(sentence, &mut |symbol| total += self.symbols.get(&symbol));
        total
    }
}

fn symbols_called(question: &Question, text: &str) -> Result<Vec<Symbol>, Diagnostic> {
    if let Ok(operator) = text.parse::<char>()
        && OPERATORS.contains(operator)
    {
        return Ok(vec![Symbol::Operator(operator)]);
    }
    match question.names_called(text)? {
        Some(names) => Ok(names.into_iter().map(Symbol::Name).collect()),
        None => Err(Diagnostic::new("the names of a derivation structure have no weights of their own")),
    }
}
