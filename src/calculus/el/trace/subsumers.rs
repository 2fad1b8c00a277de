//! The inferences by which a root lies in a concept.

use rustc_hash::FxHashMap;

use super::facts::{End, Fact, Root, definition};
use super::outline::Source;
use super::tracer::{Inferences, Tracer};
use crate::calculus::Steps;
use crate::hypergraph::Exhausted;
use crate::logic::Sentence::{self, Inclusion};
use crate::logic::{Concept, ConceptId, Role};

impl Tracer<'_> {
    /// The goal also follows if its left side is empty, or the theory inconsistent.
    pub fn infer_goal(&mut self, sub: ConceptId, sup: ConceptId, inferences: &mut Inferences) -> Result<(), Exhausted> {
        let mut ways = vec![(sub, sup), (sub, ConceptId::BOTTOM)];
        let deriver = &mut self.deriver;
        for &individual in deriver.reasoner.impossible_individuals(&deriver.theory.terms, &deriver.budget)? {
            ways.push((individual, ConceptId::BOTTOM));
        }
        ways.dedup();
        for (left, right) in ways {
            if self.holds(Root::of(left), right)? {
                inferences.push(None, [self.subsumer(Root::of(left), right)]);
            }
        }
        Ok(())
    }

    /// The concept is given, or put together.
    pub fn infer_subsumer(
        &mut self,
        root: Root,
        concept: ConceptId,
        inferences: &mut Inferences,
    ) -> Result<(), Exhausted> {
        if let Some(source) = self.outline(root)?.sources(concept).next() {
            inferences.push(None, [Fact::Given(root, concept)]);
            if source == Source::Start {
                return Ok(());
            }
        }
        match self.terms()[concept].clone() {
            Concept::And(conjuncts) => inferences.push(None, conjuncts.iter().map(|&part| self.subsumer(root, part))),
            Concept::Or(disjuncts) => {
                for &part in disjuncts.iter() {
                    if self.holds(root, part)? {
                        inferences.push(None, [self.subsumer(root, part)]);
                    }
                }
            }
            Concept::Bottom => {
                self.infer_from_clashes(root, inferences)?;
                self.infer_from_empty_successors(root, inferences)?;
                self.infer_from_values(root, concept, inferences)?;
            }
            _ => {
                if let Some(defining) = definition(self.terms(), self.index(), concept) {
                    self.cite(&Inclusion(defining, concept), &[self.subsumer(root, defining)], inferences);
                }
            }
        }
        Ok(())
    }

    pub fn infer_given(
        &mut self,
        root: Root,
        concept: ConceptId,
        inferences: &mut Inferences,
    ) -> Result<(), Exhausted> {
        for source in self.outline(root)?.sources(concept) {
            match source {
                Source::Start => {
                    inferences.push(None, []);
                    return Ok(());
                }
                Source::Told(sub) => self.infer_from_told(root, sub, concept, inferences),
                Source::Conjunction(whole) => inferences.push(None, [Fact::Given(root, whole)]),
                Source::Name(name) => self.cite(&Inclusion(name, concept), &[Fact::Given(root, name)], inferences),
                Source::Range(role) => inferences.push(None, [Fact::Range(role, concept)]),
                Source::Loop(role) => inferences.push(None, [Fact::Loop(root, role), Fact::Range(role, concept)]),
                Source::Domain(role) => {
                    let has_successor = Fact::reaches(root, role, End::In(ConceptId::TOP));
                    self.cite(&Sentence::Domain(role, concept), &[has_successor], inferences);
                }
            }
        }
        self.infer_from_values(root, concept, inferences)
    }

    /// Each reason that the index can have for listing `sup` above `sub`, but for those about values.
    fn infer_from_told(&mut self, root: Root, sub: ConceptId, sup: ConceptId, inferences: &mut Inferences) {
        let premise = self.subsumer(root, sub);
        self.cite(&Inclusion(sub, sup), &[premise], inferences);
        for (role, assertion) in self.index().object_of.of(sub).to_vec() {
            if self.index().roles.ranges(role).contains(&sup) {
                self.cite(&assertion, &[premise, Fact::Range(role, sup)], inferences);
            }
        }
        if let Concept::Loop(role) = self.terms()[sup] {
            match self.terms()[sub] {
                Concept::Top => self.cite(&Sentence::Reflexive(role), &[], inferences),
                Concept::Loop(subrole) => self.cite(&Sentence::subrole(subrole, role), &[premise], inferences),
                _ => {}
            }
        }
    }

    /// The rules for values take nothing apart, so their steps serve as they are.
    fn infer_from_values(&mut self, root: Root, sup: ConceptId, inferences: &mut Inferences) -> Result<(), Exhausted> {
        if self.index().data.existentials.is_empty() {
            return Ok(());
        }
        let context = self.deriver.context(root.narrowed)?;
        let subsumers = self.deriver.reasoner.saturation.subsumers(context);
        let mut steps = Steps::default();
        self.index().data.steps_into(self.terms(), root.narrowed, subsumers, sup, &mut steps);
        for (_, sentences) in steps.iter() {
            let mut premises = Vec::new();
            let mut about_property = None;
            for sentence in sentences {
                match *sentence {
                    Inclusion(_, existential) => premises.push(self.subsumer(root, existential)),
                    _ => about_property = Some(sentence),
                }
            }
            match about_property {
                Some(told) => self.cite(told, &premises, inferences),
                None => inferences.push(None, premises),
            }
        }
        Ok(())
    }

    fn infer_from_clashes(&mut self, root: Root, inferences: &mut Inferences) -> Result<(), Exhausted> {
        let context = self.deriver.context(root.narrowed)?;
        let index = self.index();
        let can_clash =
            |member: &ConceptId| index.negation.contains_key(member) || !index.disjoint_in.of(*member).is_empty();
        let subsumers = self.deriver.reasoner.saturation.subsumers(context);
        let mut members: Vec<ConceptId> = subsumers.iter().copied().filter(can_clash).collect();
        members.sort_unstable();

        // By disjointness axiom, the members that came earlier.
        let mut met: FxHashMap<u32, Vec<Fact>> = FxHashMap::default();
        for member in members {
            let premise = self.subsumer(root, member);
            if let Some(&negation) = self.index().negation.get(&member)
                && self.holds(root, negation)?
            {
                inferences.push(None, [premise, self.subsumer(root, negation)]);
            }
            for position in self.index().disjoint_in.of(member).to_vec() {
                let axiom = self.index().disjointness[position as usize].clone();
                let earlier = met.entry(position).or_default();
                for &other in earlier.iter() {
                    self.cite(&axiom, &[other, premise], inferences);
                }
                earlier.push(premise);
            }
        }
        Ok(())
    }

    /// Emptiness passes back along each link of a path, so it needs no chain and no inclusion between roles.
    fn infer_from_empty_successors(&mut self, root: Root, inferences: &mut Inferences) -> Result<(), Exhausted> {
        for link in &self.outline(root)?.links {
            if self.holds(link.target, ConceptId::BOTTOM)? {
                inferences.push(None, [link.premise, self.subsumer(link.target, ConceptId::BOTTOM)]);
            }
        }
        let anywhere = End::In(ConceptId::TOP);
        if self.index().roles.contains(Role::BOTTOM) && self.may_lead(root, &[Role::BOTTOM], anywhere)? {
            inferences.push(None, [Fact::reaches(root, Role::BOTTOM, anywhere)]);
        }
        Ok(())
    }
}
