//! The subsumers of classes, from one tableau that keeps its nodes and lemmas.

use rustc_hash::FxHashMap;

use super::axioms::is_beyond_completeness;
use super::tableau::{Decision, Tableau};
use crate::calculus::{Classifier, Reading};
use crate::hypergraph::Exhausted;
use crate::logic::{ConceptId, Sentence, Theory};
use crate::search::Budget;

#[derive(Default)]
pub struct Classification {
    tableau: Option<Tableau>,
    subsumers: FxHashMap<ConceptId, Vec<ConceptId>>,
}

impl Classifier for Classification {
    fn subsumers(&mut self, theory: &Theory, concept: ConceptId, budget: &Budget) -> Result<Vec<ConceptId>, Exhausted> {
        if let Some(known) = self.subsumers.get(&concept) {
            return Ok(known.clone());
        }
        let terms = &theory.terms;
        if self.tableau.as_ref().is_none_or(Tableau::is_large) {
            self.tableau = Some(Tableau::new(terms, &theory.axioms.keys().cloned().collect::<Vec<Sentence>>()));
        }
        let tableau = self.tableau.as_mut().expect("it was just made");
        let literal = tableau.clauses.formulas.read(terms, concept);
        let mut subsumers = Vec::new();
        // A subsumer is in every label, so each label that is found rules out all that it lacks.
        let mut candidates = match tableau.decide(terms, &[literal], budget)? {
            Decision::Open(root) => tableau.classes_at(root),
            Decision::Refuted(_) => {
                subsumers.push(ConceptId::BOTTOM);
                Vec::new()
            }
        };
        while let Some(candidate) = candidates.pop() {
            let outside = !tableau.clauses.formulas.read(terms, candidate);
            match tableau.decide(terms, &[literal, outside], budget)? {
                Decision::Refuted(_) => subsumers.push(candidate),
                Decision::Open(root) => {
                    let classes = tableau.classes_at(root);
                    candidates.retain(|other| classes.contains(other));
                }
            }
        }
        self.subsumers.insert(concept, subsumers.clone());
        Ok(subsumers)
    }

    fn doubt(
        &mut self,
        theory: &Theory,
        _reading: Reading,
        _budget: &Budget,
    ) -> Result<Option<&'static str>, Exhausted> {
        if self.tableau.as_ref().is_some_and(Tableau::has_cut_chains_short) {
            return Ok(Some("role chains that are not regular"));
        }
        let has_gap = theory.axioms.keys().any(|axiom| is_beyond_completeness(&theory.terms, axiom));
        Ok(has_gap.then_some("counting, data values or Self"))
    }
}
