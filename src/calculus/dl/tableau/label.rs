//! What holds of one element.

use std::rc::Rc;

use crate::calculus::dl::formula::{Formulas, Literal};

/// Sorted literals. It has a literal about neighbours only if a requirement needs that.
#[derive(Clone)]
pub struct Label(Rc<[Literal]>);

impl Label {
    pub fn new(mut literals: Vec<Literal>) -> Self {
        literals.sort_unstable();
        Self(literals.into())
    }

    pub fn literals(&self) -> impl ExactSizeIterator<Item = Literal> {
        self.0.iter().copied()
    }

    pub fn contains(&self, literal: Literal) -> bool {
        self.0.binary_search(&literal).is_ok()
    }

    /// Whether the literal holds in the model that the labels describe.
    pub fn holds(&self, formulas: &Formulas, literal: Literal) -> bool {
        self.contains(literal) || formulas.holds_by_default(literal) && !self.contains(!literal)
    }

    pub fn nominals(&self, formulas: &Formulas) -> Vec<Literal> {
        self.literals().filter(|&literal| formulas.is_nominal(literal)).collect()
    }
}
