//! What all traced inferences share, and those about roles alone.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::facts::{End, Fact, Root};
use super::outline::Outline;
use crate::calculus::Steps;
use crate::calculus::el::index::Index;
use crate::calculus::el::roles::Path;
use crate::calculus::el::steps::ElDeriver;
use crate::hypergraph::{Deriver, Exhausted};
use crate::logic::{ConceptId, Role, Sentence, Terms};
use crate::search::subsets;

pub type Inferences = subsets::Inferences<Fact>;

pub struct Tracer<'a> {
    pub deriver: ElDeriver<'a>,
    outlines: FxHashMap<Root, Rc<Outline>>,
    /// Only a buffer.
    readings: Steps,
}

impl<'a> Tracer<'a> {
    pub fn new(deriver: ElDeriver<'a>) -> Self {
        Self { deriver, outlines: FxHashMap::default(), readings: Steps::default() }
    }

    pub fn terms(&self) -> &Terms {
        &self.deriver.theory.terms
    }

    pub fn index(&self) -> &Index {
        &self.deriver.reasoner.index
    }

    pub fn outline(&mut self, root: Root) -> Result<Rc<Outline>, Exhausted> {
        if let Some(known) = self.outlines.get(&root) {
            return Ok(known.clone());
        }
        let context = self.deriver.context(root.narrowed)?;
        let outline = Rc::new(Outline::new(self.terms(), self.deriver.reasoner, root, context));
        self.outlines.insert(root, outline.clone());
        Ok(outline)
    }

    /// Whether the root lies in the concept, given all axioms.
    pub fn holds(&mut self, root: Root, concept: ConceptId) -> Result<bool, Exhausted> {
        self.deriver.holds(root.narrowed, concept)
    }

    /// If not, no set of axioms makes these roles, one after the other, lead to the end.
    pub fn may_lead(&mut self, from: Root, roles: &[Role], end: End) -> Result<bool, Exhausted> {
        let context = self.deriver.context(from.narrowed)?;
        Ok(self.deriver.reasoner.saturation.leads_to(self.index(), context, roles, end.concept()))
    }

    pub fn subsumer(&self, root: Root, concept: ConceptId) -> Fact {
        Fact::subsumer(self.terms(), self.index(), root, concept)
    }

    pub fn is_subrole(&self, sub: Role, sup: Role) -> bool {
        self.index().roles.implies(Path::Role(sub), sup)
    }

    /// Adds an inference from the premises for each axiom that states `told`, or from which it can be read off.
    pub fn cite(&mut self, told: &Sentence, premises: &[Fact], inferences: &mut Inferences) {
        self.readings.clear();
        self.deriver.immediate_steps_into(told, &mut self.readings);
        let position = |axiom: &Sentence| self.deriver.theory.axioms.get_index_of(axiom).map(|own| own as u32);
        if let Some(axiom) = position(told) {
            inferences.push(Some(axiom), premises.iter().copied());
        }
        // A reading has one axiom for its premise, or none if `told` is a tautology.
        for (_, axioms) in self.readings.iter() {
            inferences.push(axioms.first().and_then(position), premises.iter().copied());
        }
    }

    pub fn infer_subrole(&mut self, sub: Role, sup: Role, inferences: &mut Inferences) {
        for between in self.index().roles.facts(sub).told_supers.clone() {
            if self.is_subrole(between, sup) {
                self.cite(&Sentence::subrole(sub, between), &[Fact::subrole(between, sup)], inferences);
            }
        }
    }

    pub fn infer_range(&mut self, role: Role, range: ConceptId, inferences: &mut Inferences) {
        self.cite(&Sentence::Range(role, range), &[], inferences);
        for sup in self.index().roles.facts(role).told_supers.clone() {
            if self.index().roles.ranges(sup).contains(&range) {
                self.cite(&Sentence::subrole(role, sup), &[Fact::Range(sup, range)], inferences);
            }
        }
    }
}
