//! A question as the oracle of the space-bounded procedures.

use super::question::Question;
use crate::calculus::{Listed, Rule, StepCursor};
use crate::hypergraph::Exhausted;
use crate::logic::{Sentence, Terms};
use crate::search::{Budget, Oracle};

/// A rule, and whether its step is [doubtful](Listed::is_doubtful).
#[derive(Clone, Copy)]
pub(crate) struct Applied {
    pub rule: Rule,
    pub is_doubtful: bool,
}

/// For a calculus whose steps into one sentence are few enough to be listed at once.
impl StepCursor for std::vec::IntoIter<Listed> {
    fn next(&mut self, _terms: &mut Terms, _budget: &Budget) -> Result<Option<Listed>, Exhausted> {
        Ok(Iterator::next(self))
    }
}

impl Oracle<Sentence, Applied> for Question<'_> {
    type Cursor = Box<dyn StepCursor>;

    fn is_leaf(&self, label: &Sentence) -> bool {
        self.may_be_leaf(label)
    }

    fn cursor(&mut self, conclusion: &Sentence) -> Result<Self::Cursor, Exhausted> {
        self.budget.check(0)?;
        if let Some(cursor) = self.calculus.cursor(&mut self.theory.terms, conclusion) {
            return Ok(cursor);
        }
        let mut listed = Vec::new();
        for (&rule, premises) in self.steps(conclusion)?.iter() {
            listed.push(Listed { rule, premises: premises.to_vec(), is_doubtful: false });
        }
        Ok(Box::new(listed.into_iter()))
    }

    fn next_step(&mut self, cursor: &mut Self::Cursor) -> Result<Option<(Applied, Vec<Sentence>)>, Exhausted> {
        let step = cursor.next(&mut self.theory.terms, &self.budget)?;
        Ok(step.map(|Listed { rule, premises, is_doubtful }| (Applied { rule, is_doubtful }, premises)))
    }
}
