//! A measure that a user has written as two formulas, one for a leaf and one for a step.
//!
//! **Monotone.** No operation gives less when an argument grows, so every formula is.
//!
//! **Superior.** That has to be shown for each formula, by [`Formula::is_superior`].
//!
//! **Exact.** A value stops growing once it has more than [`MOST_DIGITS`] digits. That keeps both properties, and leaves
//! each smaller value as it is.

use num_traits::{One, Zero};

use super::Natural;

pub const MOST_DIGITS: u32 = 10_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operation {
    Sum,
    Product,
    Max,
}

#[derive(Clone, Debug)]
pub enum Term {
    Number(Natural),
    /// The size of the vertex's sentence.
    Length,
    /// `n`
    PremiseCount,
    /// `q`, inside a [`Fold`].
    Premise,
    /// 1 for a step by the rule with this number, and otherwise 0.
    IsRule(usize),
    Combined(Operation, Vec<Term>),
    Power(Box<Term>, u32),
    /// A position among the formula's folds.
    Folded(usize),
}

/// An operation over all premises, as in `sum(q^2)`.
#[derive(Clone, Debug)]
pub struct Fold {
    pub operation: Operation,
    pub of_each: Term,
}

/// What a formula can know of a vertex.
#[derive(Clone, Copy)]
pub struct Vertex<'a> {
    pub length: u64,
    /// `None` for a leaf, and for a rule that the formula does not name.
    pub rule: Option<usize>,
    pub premises: &'a [&'a Natural],
}

#[derive(Clone, Debug)]
pub struct Formula {
    leaf: Term,
    step: Term,
    /// Each after those inside it. A fold has one value for a vertex, so it is computed once.
    folds: Vec<Fold>,
    /// The least number with too many digits.
    ceiling: Natural,
    /// No leaf and no step without premises has less. If the formula is superior, no proof has.
    least: Natural,
}

/// A step that is worth less than its first premise.
#[derive(Debug, PartialEq)]
pub struct Descent {
    pub premises: Vec<Natural>,
    pub value: Natural,
}

impl Formula {
    pub fn new(leaf: Term, step: Term, folds: Vec<Fold>) -> Self {
        let ceiling = Natural::from(10u8).pow(MOST_DIGITS);
        let mut formula = Self { leaf, step, folds, ceiling, least: Natural::ZERO };
        formula.least = formula.of_leaf(1).min(formula.of_step(Vertex { length: 1, rule: None, premises: &[] }));
        formula
    }

    pub fn of_leaf(&self, length: u64) -> Natural {
        self.at(Vertex { length, rule: None, premises: &[] }).value(&self.leaf, None)
    }

    pub fn of_step(&self, vertex: Vertex) -> Natural {
        self.at(vertex).value(&self.step, None)
    }

    /// No step with premises has less than one with a single premise of the least value.
    pub fn floor(&self, length: u64) -> Natural {
        self.of_step(Vertex { length, rule: None, premises: &[&self.least] })
    }

    pub fn is_too_large(&self, value: &Natural) -> bool {
        *value >= self.ceiling
    }

    /// Whether its shape shows that a step is worth at least as much as each of its premises.
    pub fn is_superior(&self) -> bool {
        let premises = [&self.least];
        self.at(Vertex { length: 1, rule: None, premises: &premises }).covers_a_premise(&self.step)
    }

    /// Tries a few small steps.
    pub fn find_descent(&self) -> Option<Descent> {
        for above_least in [0u32, 1, 2, 10, 1_000, 1_000_000] {
            let first = &self.least + above_least;
            for premises in [&[&first][..], &[&first, &self.least]] {
                let value = self.of_step(Vertex { length: 1, rule: None, premises });
                if value < first && !self.is_too_large(&value) {
                    return Some(Descent { premises: premises.iter().copied().cloned().collect(), value });
                }
            }
        }
        None
    }

    fn at<'a>(&'a self, vertex: Vertex<'a>) -> Evaluation<'a> {
        let mut evaluation = Evaluation { formula: self, vertex, folded: Vec::new() };
        for Fold { operation, of_each } in &self.folds {
            let values = vertex.premises.iter().map(|premise| evaluation.value(of_each, Some(premise)));
            let folded = self.combine(*operation, values);
            evaluation.folded.push(folded);
        }
        evaluation
    }

    fn combine(&self, operation: Operation, values: impl Iterator<Item = Natural>) -> Natural {
        let mut result = if operation == Operation::Product { Natural::one() } else { Natural::ZERO };
        for value in values {
            result = self.capped(match operation {
                Operation::Sum => result + value,
                Operation::Product => result * value,
                Operation::Max => result.max(value),
            });
        }
        result
    }

    fn power(&self, base: &Natural, exponent: u32) -> Natural {
        let least_bits = base.bits().saturating_sub(1) * u64::from(exponent);
        if least_bits > self.ceiling.bits() { self.ceiling.clone() } else { self.capped(base.pow(exponent)) }
    }

    fn capped(&self, value: Natural) -> Natural {
        if self.is_too_large(&value) { self.ceiling.clone() } else { value }
    }
}

/// A formula at one vertex.
struct Evaluation<'a> {
    formula: &'a Formula,
    vertex: Vertex<'a>,
    /// The value of each fold.
    folded: Vec<Natural>,
}

impl Evaluation<'_> {
    /// `premise` is the value of `q`.
    fn value(&self, term: &Term, premise: Option<&Natural>) -> Natural {
        match term {
            Term::Number(number) => self.formula.capped(number.clone()),
            Term::Length => self.vertex.length.into(),
            Term::PremiseCount => self.vertex.premises.len().into(),
            Term::Premise => premise.expect("q stands only inside a fold").clone(),
            Term::IsRule(rule) => u8::from(self.vertex.rule == Some(*rule)).into(),
            Term::Combined(operation, terms) => {
                self.formula.combine(*operation, terms.iter().map(|term| self.value(term, premise)))
            }
            Term::Power(base, exponent) => self.formula.power(&self.value(base, premise), *exponent),
            Term::Folded(position) => self.folded[*position].clone(),
        }
    }

    /// Whether a term is at least the value of any one premise, for which `q` stands. The vertex must be the least step.
    fn covers_a_premise(&self, term: &Term) -> bool {
        let is_never_zero = |term: &Term| !self.value(term, Some(&self.formula.least)).is_zero();
        match term {
            Term::Number(_) | Term::Length | Term::PremiseCount | Term::IsRule(_) => false,
            Term::Premise => true,
            Term::Combined(Operation::Sum | Operation::Max, terms) => {
                terms.iter().any(|term| self.covers_a_premise(term))
            }
            // A factor that covers the premise is 0 only if the premise is.
            Term::Combined(Operation::Product, factors) => {
                let covering: Vec<bool> = factors.iter().map(|factor| self.covers_a_premise(factor)).collect();
                let is_harmless = |(factor, &covers): (&Term, &bool)| covers || is_never_zero(factor);
                covering.contains(&true) && factors.iter().zip(&covering).all(is_harmless)
            }
            Term::Power(base, exponent) => *exponent > 0 && self.covers_a_premise(base),
            Term::Folded(position) => {
                let Fold { operation, of_each } = &self.formula.folds[*position];
                self.covers_a_premise(of_each) && (*operation != Operation::Product || is_never_zero(of_each))
            }
        }
    }
}
