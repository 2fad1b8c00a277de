//! Every step into a sentence.
//!
//! **Idea.** Each rule is read backwards. The index tells which premises could give the conclusion, and the saturation
//! whether they hold.
//!
//! **Invariant.** No instance with derivable premises is missed, except those that have their conclusion among their
//! premises: a proof that uses one contains a proof of the same sentence that is no worse.
//!
//! **Cost.** About linear in the subsumers and successors of the left side. A chain of n roles can have a step for each
//! path of that length.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::goal::Asked;
use super::paths::Route;
use super::reasoner::Reasoner;
use super::role_steps;
use super::rules;
use super::saturation::ContextId;
use crate::calculus::{Rule, Step, Steps};
use crate::hypergraph::{Deriver, Exhausted};
use crate::logic::Sentence::{self, Inclusion};
use crate::logic::{Concept, ConceptId, Role, Theory};
use crate::search::Budget;

/// The derivation structure of one theory and goal, as an oracle.
pub struct ElDeriver<'a> {
    pub theory: &'a mut Theory,
    /// It must [cover](Reasoner::covers) what is asked.
    pub reasoner: &'a mut Reasoner,
    pub asked: &'a Asked,
    pub budget: Budget,
}

impl Deriver<Sentence, Rule> for ElDeriver<'_> {
    fn is_axiom(&self, sentence: &Sentence) -> bool {
        self.theory.contains(sentence)
    }

    fn immediate_steps_into(&mut self, conclusion: &Sentence, steps: &mut Steps) {
        if let Inclusion(sub, sup) = *conclusion {
            if sub == sup {
                steps.push(rules::IDENTITY, []);
            }
            if sup == ConceptId::TOP {
                steps.push(rules::TOP, []);
            }
            let terms = &self.theory.terms;
            if self.reasoner.index.reaches_individuals
                && let Concept::Exists(Role::TOP, filler) = terms[sup]
                && matches!(terms[filler], Concept::Nominal(_))
            {
                steps.push(rules::ANYWHERE, []);
            }
        }
        role_steps::without_premises(conclusion, steps);
        for (rule, axiom) in self.reasoner.index.readings.get(conclusion).into_iter().flatten() {
            steps.push(*rule, [axiom.clone()]);
        }
    }

    fn steps_into(&mut self, conclusion: &Sentence, steps: &mut Steps) -> Result<(), Exhausted> {
        self.immediate_steps_into(conclusion, steps);
        match *conclusion {
            Inclusion(sub, sup) => self.steps_into_inclusion(sub, sup, steps)?,
            _ => role_steps::with_premises(&self.reasoner.index.roles, conclusion, steps, &self.budget)?,
        }
        if self.asked.contains(conclusion) {
            self.closing_steps(conclusion, steps)?;
        }
        Ok(())
    }
}

impl ElDeriver<'_> {
    /// Every inclusion between concepts of the theory and the goal that the rules derive.
    pub fn inclusions(&mut self) -> Result<Vec<Sentence>, Exhausted> {
        let mut inclusions = Vec::new();
        for sub in self.theory.terms.concepts() {
            if self.reasoner.index.ranges_over(sub) {
                let context = self.context(sub)?;
                let mut supers: Vec<ConceptId> = self.reasoner.saturation.subsumers(context).iter().copied().collect();
                supers.sort_unstable();
                inclusions.extend(supers.into_iter().map(|sup| Inclusion(sub, sup)));
                self.budget.check(8 * inclusions.len())?;
            }
        }
        Ok(inclusions)
    }

    pub fn context(&mut self, concept: ConceptId) -> Result<ContextId, Exhausted> {
        let Reasoner { index, saturation, .. } = self.reasoner;
        saturation.saturate(&self.theory.terms, index, concept, &self.budget)
    }

    pub fn holds(&mut self, sub: ConceptId, sup: ConceptId) -> Result<bool, Exhausted> {
        let context = self.context(sub)?;
        Ok(self.reasoner.saturation.subsumers(context).contains(&sup))
    }

    fn fillers(&mut self, sub: ConceptId, role: Role) -> Result<Rc<[ConceptId]>, Exhausted> {
        self.reasoner.fillers(&self.theory.terms, sub, role, &self.budget)
    }

    fn has_successor(&mut self, sub: ConceptId, role: Role, filler: ConceptId) -> Sentence {
        Inclusion(sub, self.theory.terms.exists(role, filler))
    }

    fn closing_steps(&mut self, conclusion: &Sentence, steps: &mut Steps) -> Result<(), Exhausted> {
        // R⊓⁺ is a core rule too, and is listed already if the core rules derive its conclusion.
        let is_core = matches!(*conclusion, Inclusion(sub, sup) if self.holds(sub, sup)?);
        if let Some(Step { rule, premises }) = self.asked.closing_step(conclusion)
            && !(is_core && *rule == rules::AND_INTRO)
        {
            steps.push(*rule, premises.iter().cloned());
        }
        if let Inclusion(sub, sup) = *conclusion
            && sup != ConceptId::BOTTOM
            && self.holds(sub, ConceptId::BOTTOM)?
        {
            steps.push(rules::BOTTOM, [Inclusion(sub, ConceptId::BOTTOM)]);
        }
        if self.asked.is_goal(conclusion) {
            let impossible = self.reasoner.impossible_individuals(&self.theory.terms, &self.budget)?;
            for premise in impossible.iter().map(|&individual| Inclusion(individual, ConceptId::BOTTOM)) {
                if premise != *conclusion {
                    steps.push(rules::INCONSISTENT, [premise]);
                }
            }
        }
        Ok(())
    }

    fn steps_into_inclusion(&mut self, sub: ConceptId, sup: ConceptId, steps: &mut Steps) -> Result<(), Exhausted> {
        let is_written = self.reasoner.index.ranges_over(sup);
        if is_written {
            if !self.holds(sub, sup)? {
                return Ok(());
            }
            self.steps_from_subsumers(sub, sup, steps)?;
            self.steps_from_domains_and_ranges(sub, sup, steps)?;
            let context = self.context(sub)?;
            let Reasoner { index, saturation, .. } = &*self.reasoner;
            index.data.steps_into(&self.theory.terms, sub, saturation.subsumers(context), sup, steps);
        }
        match self.theory.terms[sup].clone() {
            Concept::And(conjuncts) => steps.push(rules::AND_INTRO, conjuncts.iter().map(|&part| Inclusion(sub, part))),
            Concept::Or(disjuncts) => {
                for &part in disjuncts.iter() {
                    if self.holds(sub, part)? {
                        steps.push(rules::OR_INTRO, [Inclusion(sub, part)]);
                    }
                }
            }
            Concept::Exists(role, filler) if !role.is_inverse() && !role.is_data() => {
                if is_written {
                    self.steps_from_fillers(sub, role, filler, steps)?;
                }
                self.steps_from_roles(sub, role, filler, steps)?;
            }
            Concept::Loop(role) if !role.is_inverse() => self.steps_into_loop(sub, role, steps)?,
            Concept::Bottom => {
                self.steps_from_clashes(sub, steps)?;
                self.steps_from_empty_successors(sub, steps)?;
            }
            _ => {}
        }
        Ok(())
    }

    fn steps_from_subsumers(&mut self, sub: ConceptId, sup: ConceptId, steps: &mut Steps) -> Result<(), Exhausted> {
        let context = self.context(sub)?;
        let Reasoner { index, saturation, .. } = &*self.reasoner;
        for middle in saturation.subsumers_among(context, index.told_subs.of(sup)) {
            if middle != sub && middle != sup {
                steps.push(rules::TOLD, [Inclusion(sub, middle), Inclusion(middle, sup)]);
            }
        }
        for conjunction in saturation.subsumers_among(context, index.conjunct_of.of(sup)) {
            steps.push(rules::AND_ELIM, [Inclusion(sub, conjunction)]);
        }
        let mut nominals = saturation.nominals(context).to_vec();
        nominals.sort_unstable();
        for nominal in nominals {
            if nominal != sub && nominal != sup && self.holds(nominal, sup)? {
                steps.push(rules::NOMINAL, [Inclusion(sub, nominal), Inclusion(nominal, sup)]);
            }
        }
        Ok(())
    }

    fn steps_from_domains_and_ranges(
        &mut self,
        sub: ConceptId,
        sup: ConceptId,
        steps: &mut Steps,
    ) -> Result<(), Exhausted> {
        for role in self.reasoner.index.domain_of.of(sup).to_vec() {
            for &filler in self.fillers(sub, role)?.iter() {
                let premise = self.has_successor(sub, role, filler);
                if premise != Inclusion(sub, sup) {
                    steps.push(rules::DOMAIN, [premise, Sentence::Domain(role, sup)]);
                }
            }
        }
        for (role, premise) in self.loops(sub)? {
            if self.reasoner.index.roles.ranges(role).contains(&sup) && premise != Inclusion(sub, sup) {
                steps.push(rules::RANGE_OF_LOOP, [premise, Sentence::Range(role, sup)]);
            }
        }
        let index = &self.reasoner.index;
        for (role, axiom) in index.object_of.of(sub).iter().filter(|(role, _)| index.roles.ranges(*role).contains(&sup))
        {
            steps.push(rules::RANGE_OF_INDIVIDUAL, [axiom.clone(), Sentence::Range(*role, sup)]);
        }
        Ok(())
    }

    /// The roles along which everything in `sub` is its own successor, each with the sentence that says so.
    fn loops(&mut self, sub: ConceptId) -> Result<Vec<(Role, Sentence)>, Exhausted> {
        let roles = &self.reasoner.index.roles;
        let mut loops: Vec<_> = roles.reflexive.iter().map(|&role| (role, Sentence::Reflexive(role))).collect();
        for role in roles.looped.clone() {
            let to_self = self.theory.terms.intern(Concept::Loop(role));
            if self.holds(sub, to_self)? {
                loops.push((role, Inclusion(sub, to_self)));
            }
        }
        Ok(loops)
    }

    fn steps_into_loop(&mut self, sub: ConceptId, role: Role, steps: &mut Steps) -> Result<(), Exhausted> {
        for (looped, premise) in self.loops(sub)? {
            match premise {
                Sentence::Reflexive(_) if looped == role => steps.push(rules::LOOP_INTRO, [premise]),
                Inclusion(..) if self.reasoner.index.roles.facts(role).told_subs.contains(&looped) => {
                    steps.push(rules::SUBROLE, [premise, Sentence::subrole(looped, role)]);
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn steps_from_fillers(
        &mut self,
        sub: ConceptId,
        role: Role,
        filler: ConceptId,
        steps: &mut Steps,
    ) -> Result<(), Exhausted> {
        let existential = self.theory.terms.exists(role, filler);
        for &narrower in self.fillers(sub, role)?.iter() {
            if narrower != filler && (narrower, filler) != (sub, existential) && self.holds(narrower, filler)? {
                steps.push(rules::EXISTS, [self.has_successor(sub, role, narrower), Inclusion(narrower, filler)]);
            }
        }
        for (wider, ranges) in self.reasoner.index.narrowed_from.of(existential) {
            let ranges = ranges.iter().map(|&range| Sentence::Range(role, range));
            steps.push(rules::RANGE, [Inclusion(sub, *wider)].into_iter().chain(ranges));
        }
        Ok(())
    }

    fn steps_from_subroles(
        &mut self,
        sub: ConceptId,
        role: Role,
        filler: ConceptId,
        steps: &mut Steps,
    ) -> Result<(), Exhausted> {
        let context = self.context(sub)?;
        let Reasoner { index, saturation, .. } = self.reasoner;
        for &subrole in &index.roles.facts(role).told_subs {
            if saturation.fillers(index, context, subrole).binary_search(&filler).is_ok() {
                let premise = Inclusion(sub, self.theory.terms.exists(subrole, filler));
                steps.push(rules::SUBROLE, [premise, Sentence::subrole(subrole, role)]);
            }
        }
        Ok(())
    }

    fn steps_from_roles(
        &mut self,
        sub: ConceptId,
        role: Role,
        filler: ConceptId,
        steps: &mut Steps,
    ) -> Result<(), Exhausted> {
        self.steps_from_subroles(sub, role, filler, steps)?;
        if sub == filler {
            for (_, premise) in self.loops(sub)?.into_iter().filter(|(looped, _)| *looped == role) {
                steps.push(if matches!(premise, Inclusion(..)) { rules::LOOP } else { rules::REFLEXIVE }, [premise]);
            }
        }
        let conclusion = self.has_successor(sub, role, filler);
        let chains = self.reasoner.index.roles.chains.iter().filter(|chain| chain.sup == role);
        for (roles, axiom) in chains.map(|chain| (chain.roles.clone(), chain.stated_as.clone())).collect::<Vec<_>>() {
            let rule = if matches!(axiom, Sentence::Transitive(_)) { rules::TRANSITIVE } else { rules::CHAIN };
            let route = Route { start: sub, roles: &roles, end: filler, may_stop_at: &|_| true };
            for stops in self.reasoner.paths(&self.theory.terms, route, &self.budget)? {
                let legs = stops.windows(2).zip(roles.iter());
                let links: Vec<Sentence> =
                    legs.map(|(leg, &along)| self.has_successor(leg[0], along, leg[1])).collect();
                if !links.contains(&conclusion) {
                    steps.push(rule, links.into_iter().chain([axiom.clone()]));
                }
            }
        }
        Ok(())
    }

    fn steps_from_clashes(&mut self, sub: ConceptId, steps: &mut Steps) -> Result<(), Exhausted> {
        let context = self.context(sub)?;
        let Reasoner { index, saturation, .. } = &*self.reasoner;
        let subsumers = saturation.subsumers(context);
        let mut sorted: Vec<ConceptId> = subsumers.iter().copied().filter(|&c| c != ConceptId::BOTTOM).collect();
        sorted.sort_unstable();
        let mut met: FxHashMap<u32, Vec<ConceptId>> = FxHashMap::default();
        for member in sorted {
            if let Some(&negation) = index.negation.get(&member).filter(|&negation| subsumers.contains(negation)) {
                steps.push(rules::CLASH, [Inclusion(sub, member), Inclusion(sub, negation)]);
            }
            for &position in index.disjoint_in.of(member) {
                let axiom = &index.disjointness[position as usize];
                let earlier = met.entry(position).or_default();
                for &other in earlier.iter() {
                    steps.push(rules::DISJOINT, [Inclusion(sub, other), Inclusion(sub, member), axiom.clone()]);
                }
                earlier.push(member);
            }
        }
        Ok(())
    }

    fn steps_from_empty_successors(&mut self, sub: ConceptId, steps: &mut Steps) -> Result<(), Exhausted> {
        for role in self.reasoner.index.roles.all().collect::<Vec<_>>() {
            for &filler in self.fillers(sub, role)?.iter() {
                if role == Role::BOTTOM {
                    steps.push(rules::BOTTOM_ROLE, [self.has_successor(sub, role, filler)]);
                }
                if filler != sub && self.holds(filler, ConceptId::BOTTOM)? {
                    let premises = [self.has_successor(sub, role, filler), Inclusion(filler, ConceptId::BOTTOM)];
                    steps.push(rules::EXISTS_BOTTOM, premises);
                }
            }
        }
        Ok(())
    }
}
