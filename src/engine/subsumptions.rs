//! What includes a class, without a proof for each.

use serde::{Deserialize, Serialize};

use crate::answer::DeriverName;
use crate::calculus::{Classifier, Reading};
use crate::hypergraph::Exhausted;
use crate::logic::{ConceptId, Theory};
use crate::search::Budget;

/// How many classes are done.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) struct Count {
    pub done: usize,
    pub total: usize,
}

impl Count {
    pub fn is_new_percent(self) -> bool {
        self.done.is_multiple_of(self.total.div_ceil(100).max(1))
    }
}

pub(crate) struct Subsumptions<'e> {
    pub theory: &'e Theory,
    /// What the theory lacks of its files.
    pub caveats: Vec<String>,
    /// The calculus that finds them.
    pub deriver: DeriverName,
    /// The calculus that `auto` goes on to from that one.
    pub(super) fallback: Option<DeriverName>,
    pub budget: Budget,
    pub report: fn(Count),
    pub(super) classifier: &'e mut dyn Classifier,
    pub(super) reading: Reading,
}

impl Subsumptions<'_> {
    /// The named classes that include `class`, itself among them and sorted. `None` if it is unsatisfiable.
    pub fn superclasses(&mut self, class: ConceptId) -> Result<Option<Vec<ConceptId>>, Exhausted> {
        let terms = &self.theory.terms;
        let mut supers = self.classifier.subsumers(self.theory, class, &self.budget)?;
        if supers.contains(&ConceptId::BOTTOM) {
            return Ok(None);
        }
        supers.retain(|&concept| terms.is_class(concept));
        supers.sort_unstable();
        Ok(Some(supers))
    }

    pub fn is_inconsistent(&mut self) -> Result<bool, Exhausted> {
        Ok(self.superclasses(ConceptId::TOP)?.is_none())
    }

    /// What could give the classes that have been asked about more superclasses, besides the caveats.
    pub fn doubt(&mut self) -> Result<Option<&'static str>, Exhausted> {
        self.classifier.doubt(self.theory, self.reading, &self.budget)
    }
}
