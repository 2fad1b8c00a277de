//! The canonical model of a concept: a candidate for a countermodel, which the model checker then judges.
//!
//! **Idea.** The saturation keeps a *context* for each concept that it has met, with the concept's subsumers and its
//! links to the contexts of its existentials' fillers. Read each context as an element that has just those subsumers,
//! and each link as an edge. In plain EL this is a model of the theory, and its element for `C` is in `D` only if
//! `C ⊑ D` has a proof.
//!
//! Beyond the paper's EL (`docs/calculi.md` has the further constructs), an element can *lack* a subsumer that it needs
//! for this to be a model, in two ways:
//!
//! 1. It has a nominal `{a}`, so it is the individual `a`, and each of the two must have the other's subsumers.
//! 2. A role chain gives it a predecessor along a role, so it must lie in that role's range. With `r ∘ s ⊑ t` and
//!    `range(t, D)`, the end of each path along `r` and `s` is a `D`, though `s` has no such range. Then the chain
//!    does not *keep* the range of `t`.
//!
//! *Completing* the model adds what is lacking, and saturates again, until nothing is. In the second case that can add
//! too much, since all predecessors share a filler's context. Then the goal may hold in the model, and stays open.
//!
//! **Invariant.** What completion adds has no proof, and holds only if the concept has an instance. So it is added to
//! a saturation of its own, which no proof ever sees.
//!
//! **Cost.** Each round adds a subsumer to a context, so there are at most quadratically many, and each is polynomial.

use super::data::give_values;
use super::index::Index;
use super::reasoner::Reasoner;
use super::saturation::{ContextId, Saturation};
use crate::calculus::model::Model;
use crate::hypergraph::Exhausted;
use crate::logic::{ConceptId, IndexSet, Role, Terms};
use crate::search::Budget;

impl Reasoner {
    /// The completed model of all that `concept` and the individuals reach. Its first element is a `concept`.
    pub fn canonical_model(&self, terms: &Terms, concept: ConceptId, budget: &Budget) -> Result<Model, Exhausted> {
        let mut saturation = Saturation::default();
        let mut contexts = Contexts { terms, index: &self.index, budget, saturation: &mut saturation };
        loop {
            let elements = contexts.reached_from(concept)?;
            let lacking = contexts.lacking(&elements)?;
            if lacking.is_empty() {
                return Ok(contexts.as_model(&elements));
            }
            for Need { element, subsumer } in lacking {
                contexts.saturation.assume(element, subsumer);
            }
        }
    }

    /// Whether a context that has been asked for lacks a subsumer. If so, the subsumers found may not be all.
    pub fn lacks_subsumers(&mut self, terms: &Terms, budget: &Budget) -> Result<bool, Exhausted> {
        let elements = self.saturation.contexts().collect();
        let mut contexts = Contexts { terms, index: &self.index, budget, saturation: &mut self.saturation };
        Ok(!contexts.lacking(&elements)?.is_empty())
    }
}

/// A subsumer that an element lacks.
struct Need {
    element: ContextId,
    subsumer: ConceptId,
}

struct Contexts<'a> {
    terms: &'a Terms,
    index: &'a Index,
    budget: &'a Budget,
    saturation: &'a mut Saturation,
}

impl Contexts<'_> {
    fn saturated(&mut self, concept: ConceptId) -> Result<ContextId, Exhausted> {
        self.saturation.saturate(self.terms, self.index, concept, self.budget)
    }

    /// The contexts of `start` and of the individuals, and all that these link to.
    fn reached_from(&mut self, start: ConceptId) -> Result<IndexSet<ContextId>, Exhausted> {
        let mut elements = IndexSet::default();
        elements.insert(self.saturated(start)?);
        for &individual in &self.index.individuals {
            elements.insert(self.saturated(individual)?);
        }
        let mut next = 0;
        while let Some(&element) = elements.get_index(next) {
            for (_, targets) in self.saturation.successors(element) {
                elements.extend(targets);
            }
            next += 1;
        }
        Ok(elements)
    }

    fn lacking(&mut self, elements: &IndexSet<ContextId>) -> Result<Vec<Need>, Exhausted> {
        let mut lacking = Vec::new();
        for &element in elements {
            for nominal in self.saturation.nominals(element).to_vec() {
                let individual = self.saturated(nominal)?;
                self.require(individual, self.saturation.subsumers(element), &mut lacking);
                self.require(element, self.saturation.subsumers(individual), &mut lacking);
            }
            for (role, targets) in self.saturation.successors(element) {
                if self.index.roles.with_unkept_range.contains(&role) {
                    for &target in targets {
                        self.require(target, self.index.roles.ranges(role), &mut lacking);
                    }
                }
            }
        }
        Ok(lacking)
    }

    fn require<'c>(
        &self,
        element: ContextId,
        subsumers: impl IntoIterator<Item = &'c ConceptId>,
        lacking: &mut Vec<Need>,
    ) {
        for &subsumer in subsumers {
            // Under `range(r, E)` and `range(r, F)`, the index *narrows* `∃r.D` to `∃r.(D ⊓ E)`, among others. To assume
            // that would make a successor outside `F`. It is derived again anyway, once `∃r.D` has been assumed.
            let is_narrowed =
                !self.index.narrowed_from.of(subsumer).is_empty() && !self.index.narrowest.contains_key(&subsumer);
            if !is_narrowed && !self.saturation.subsumers(element).contains(&subsumer) {
                lacking.push(Need { element, subsumer });
            }
        }
    }

    fn as_model(&self, contexts: &IndexSet<ContextId>) -> Model {
        // Contexts that are the same individual make one element.
        let identity = |context: ContextId| {
            let least_nominal = self.saturation.nominals(context).iter().min();
            least_nominal.copied().unwrap_or(self.saturation.concept(context))
        };
        let identities: IndexSet<ConceptId> = contexts.iter().map(|&context| identity(context)).collect();
        let element = |context| identities.get_index_of(&identity(context)).expect("links stay among the contexts");

        let mut model = Model::with_elements(identities.len());
        for &context in contexts {
            model.labels[element(context)].extend(self.saturation.subsumers(context));
            for (role, targets) in self.saturation.successors(context) {
                // The model checker knows the top role by itself.
                for &sup in self.index.roles.supers(role).iter().filter(|&&sup| sup != Role::TOP) {
                    for &target in targets {
                        model.relate(element(context), sup, element(target));
                    }
                }
            }
        }
        give_values(self.terms, &self.index.roles, &mut model);
        model
    }
}
