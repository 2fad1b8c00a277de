//! Whether a goal without a proof is certainly not entailed.
//!
//! It is if the contexts that the goal reaches form a model in which it fails. They can fall short of a model
//! in two ways: a context may equal an individual and know more than it, and a chain may lead outside a role's
//! range. Both are mended here by adding subsumers. If the goal fails even then, that model refutes it.

use super::index::Index;
use super::saturation::{ContextId, Saturation};
use super::{ElDeriver, Reasoner, for_each_gap};
use crate::derive::model::Model;
use crate::hypergraph::Exhausted;
use crate::logic::{ConceptId, IndexSet, Role, Sentence, Terms};
use crate::search::Budget;

const UNTAMED: &str = "a nominal, or a range that a role chain does not keep";

impl Reasoner {
    /// Why the subsumers that have been asked for may be incomplete, if they may.
    pub fn doubt_about_subsumers(&mut self, terms: &Terms, budget: &Budget) -> Result<Option<&'static str>, Exhausted> {
        let elements: Vec<ContextId> = self.saturation.contexts().collect();
        let mut world = World { terms, index: &self.index, budget, saturation: &mut self.saturation };
        Ok((!world.defects_of(elements)?.is_empty()).then_some(UNTAMED))
    }
}

impl ElDeriver<'_> {
    /// For a goal that has no proof: what keeps that from showing that it is not entailed, if anything does.
    pub fn doubt(&mut self) -> Result<Option<&'static str>, Exhausted> {
        let (terms, index, budget) = (&self.theory.terms, &self.reasoner.index, &self.budget);
        let is_about_roles = self.asked.is_about_roles();
        if is_about_roles && !index.roles.looped.is_empty() {
            return Ok(Some("a Self restriction, in a question about roles"));
        }
        let mut doubt = None;
        for inclusion in self.asked.inclusions() {
            let &Sentence::Inclusion(sub, sup) = inclusion else { continue };
            let mut world = World { terms, index, budget, saturation: &mut self.reasoner.saturation };
            if world.includes(sub, sup)? {
                continue;
            }
            let mut gap = None;
            for_each_gap(terms, inclusion, true, &mut |found, _| gap = Some(found.name()));
            if gap.is_none() && (!index.individuals.is_empty() || !index.roles.leaky.is_empty()) {
                // A chain of roles that is tied to individuals can imply roles that no axiom relates it to.
                let is_tied = is_about_roles && world.is_tied_to_individuals(sub)?;
                let is_model = world.defects(sub)?.is_empty();
                let mut mended = World { saturation: &mut Saturation::default(), ..world };
                gap = (is_tied || !is_model && mended.includes_once_mended(sub, sup)?).then_some(UNTAMED);
            }
            // One refuted inclusion refutes the goal. For roles, which of them lacks a proof is not known here.
            if gap.is_none() && !is_about_roles {
                return Ok(None);
            }
            doubt = doubt.or(gap);
        }
        Ok(doubt.or((!is_about_roles).then_some(UNTAMED)))
    }

    /// The mended contexts that `concept` and the individuals reach, as a model whose first element is a `concept`.
    pub fn canonical_model(&mut self, concept: ConceptId) -> Result<Model, Exhausted> {
        let (terms, index) = (&self.theory.terms, &self.reasoner.index);
        // A fresh saturation makes the order of the elements independent of earlier goals.
        let mut world = World { terms, index, budget: &self.budget, saturation: &mut Saturation::default() };
        world.mend(concept)?;
        let (contexts, saturation) = (world.elements(concept)?, &*world.saturation);
        // Contexts that are the same individual are one element.
        let identity = |&context: &ContextId| {
            saturation.nominals(context).iter().min().copied().unwrap_or(saturation.concept(context))
        };
        let identities: IndexSet<ConceptId> = contexts.iter().map(identity).collect();
        let element = |context| identities.get_index_of(&identity(context)).unwrap_or_default();
        let mut model = Model::with_elements(identities.len());
        for context in &contexts {
            model.labels[element(context)].extend(saturation.subsumers(*context));
            for (role, targets) in saturation.successors(*context) {
                for &sup in index.roles.supers(role).iter().filter(|&&sup| sup != Role::TOP) {
                    targets.iter().for_each(|target| model.relate(element(context), sup, element(target)));
                }
            }
        }
        Ok(model)
    }
}

struct World<'a> {
    terms: &'a Terms,
    index: &'a Index,
    budget: &'a Budget,
    saturation: &'a mut Saturation,
}

impl World<'_> {
    fn context(&mut self, concept: ConceptId) -> Result<ContextId, Exhausted> {
        self.saturation.saturate(self.terms, self.index, concept, self.budget)
    }

    fn includes(&mut self, sub: ConceptId, sup: ConceptId) -> Result<bool, Exhausted> {
        let context = self.context(sub)?;
        Ok([sup, ConceptId::BOTTOM].iter().any(|concept| self.saturation.subsumers(context).contains(concept)))
    }

    /// The contexts of `start` and of the individuals, and all that these link to.
    fn elements(&mut self, start: ConceptId) -> Result<IndexSet<ContextId>, Exhausted> {
        let roots = [start].into_iter().chain(self.index.individuals.iter().copied());
        let mut elements = roots.map(|root| self.context(root)).collect::<Result<IndexSet<_>, _>>()?;
        let mut next = 0;
        while let Some(&element) = elements.get_index(next) {
            elements.extend(self.saturation.successors(element).flat_map(|(_, targets)| targets));
            next += 1;
        }
        Ok(elements)
    }

    fn is_tied_to_individuals(&mut self, start: ConceptId) -> Result<bool, Exhausted> {
        let context = self.context(start)?;
        let successors = self.saturation.successors(context).flat_map(|(_, targets)| targets);
        Ok(successors.chain([&context]).any(|&element| !self.saturation.nominals(element).is_empty()))
    }

    /// The subsumers that elements lack for the whole to be a model.
    fn defects(&mut self, start: ConceptId) -> Result<Vec<(ContextId, ConceptId)>, Exhausted> {
        let elements = self.elements(start)?;
        self.defects_of(elements)
    }

    fn defects_of(
        &mut self,
        elements: impl IntoIterator<Item = ContextId>,
    ) -> Result<Vec<(ContextId, ConceptId)>, Exhausted> {
        let mut needed = Vec::new();
        for element in elements {
            for nominal in self.saturation.nominals(element).to_vec() {
                let individual = self.context(nominal)?;
                for (from, to) in [(element, individual), (individual, element)].into_iter().filter(|(a, b)| a != b) {
                    needed.extend(self.saturation.subsumers(from).iter().map(|&subsumer| (to, subsumer)));
                }
            }
            for (role, targets) in self.saturation.successors(element) {
                let ranges = if self.index.roles.leaky.contains(&role) { self.index.roles.ranges(role) } else { &[] };
                needed.extend(targets.iter().flat_map(|&target| ranges.iter().map(move |&range| (target, range))));
            }
        }
        needed.retain(|(element, subsumer)| !self.saturation.subsumers(*element).contains(subsumer));
        Ok(needed)
    }

    fn mend(&mut self, start: ConceptId) -> Result<(), Exhausted> {
        loop {
            let defects = self.defects(start)?;
            if defects.is_empty() {
                return Ok(());
            }
            defects.into_iter().for_each(|(element, subsumer)| self.saturation.assume(element, subsumer));
        }
    }

    fn includes_once_mended(&mut self, sub: ConceptId, sup: ConceptId) -> Result<bool, Exhausted> {
        self.mend(sub)?;
        for &individual in &self.index.individuals {
            if self.includes(individual, ConceptId::BOTTOM)? {
                return Ok(true);
            }
        }
        self.includes(sub, sup)
    }
}
