//! A user's formula, as a measure of the proofs of one question.

use super::question::Question;
use crate::calculus::Rule;
use crate::logic::{Sentence, Terms};
use crate::measure::Natural;
use crate::measure::formula::{Formula, Vertex};
use crate::read::Diagnostic;
use crate::read::formula::{WrittenFormula, input, read};

/// A program that has to be small is made without this, so that the linker can leave formulas out.
pub(super) type ReadFormula = fn(&Question, &str) -> Result<Box<dyn FormulaMeasure>, Diagnostic>;

pub(super) trait FormulaMeasure {
    fn of_leaf(&self, terms: &Terms, sentence: &Sentence) -> Natural;
    fn of_step(&self, terms: &Terms, rule: Rule, conclusion: &Sentence, premises: &[&Natural]) -> Natural;
    fn floor(&self, terms: &Terms, conclusion: &Sentence) -> Natural;
    fn is_too_large(&self, value: &Natural) -> bool;
}

struct InCalculus {
    formula: Formula,
    /// By their numbers in the formula.
    rules: Vec<Rule>,
}

pub(super) fn read_formula(question: &Question, text: &str) -> Result<Box<dyn FormulaMeasure>, Diagnostic> {
    let WrittenFormula { formula, rules: names } = read(text)?;
    let mut rules = Vec::new();
    for (name, bytes) in names {
        let Some(rule) = question.calculus().rule_named(name) else {
            let error = Diagnostic::new(format!("{} has no rule {name}", question.calculus_in_words()));
            return Err(error.hint("rules have the names that its proofs show").at(&input(), text, bytes));
        };
        rules.push(rule);
    }
    Ok(Box::new(InCalculus { formula, rules }))
}

impl FormulaMeasure for InCalculus {
    fn of_leaf(&self, terms: &Terms, sentence: &Sentence) -> Natural {
        self.formula.of_leaf(length(terms, sentence))
    }

    fn of_step(&self, terms: &Terms, rule: Rule, conclusion: &Sentence, premises: &[&Natural]) -> Natural {
        let rule = self.rules.iter().position(|&named| named == rule);
        self.formula.of_step(Vertex { length: length(terms, conclusion), rule, premises })
    }

    fn floor(&self, terms: &Terms, conclusion: &Sentence) -> Natural {
        self.formula.floor(length(terms, conclusion))
    }

    fn is_too_large(&self, value: &Natural) -> bool {
        self.formula.is_too_large(value)
    }
}

/// A formula was checked for lengths from 1 on, and only a sentence from a foreign file can be empty.
fn length(terms: &Terms, sentence: &Sentence) -> u64 {
    terms.size(sentence).max(1)
}
