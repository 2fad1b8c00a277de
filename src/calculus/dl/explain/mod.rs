//! Turns the tableau's refutation into a proof that a reader can follow.
//!
//! **Idea.** The refutation only says which clauses a lemma needs. From those, the lemma is proved again as a person
//! would: forwards from what is assumed; else conjunct by conjunct; else by cases, which join again as soon as they
//! agree on something; and only then by contradiction. Each sentence has on its left just the assumptions that it
//! rests on.
//!
//! **Invariant.** The assumptions, the negated target and the support cannot all hold. So the cases always end.
//!
//! **Cost.** Exponential in a small support. In a large one, propagation proves the lemma from earlier ones.

mod display;
mod facts;
mod steps;

use rustc_hash::{FxHashMap, FxHashSet};

use self::facts::{Fact, Facts, Reason, Support};
use super::clauses::{Clauses, Implication, Lemma};
use super::formula::Literal;
use super::rules;
use crate::calculus::{Rule, Structure};
use crate::hypergraph::Exhausted;
use crate::logic::{IndexSet, Sentence, Terms};
use crate::search::Budget;

/// `left ⊑ right`, which is not yet written down, since its last step may conclude a sentence that was asked for.
struct Claim {
    left: Vec<Literal>,
    right: Literal,
    grounds: Grounds,
}

enum Grounds {
    /// The right side is among the left ones, which takes no premise.
    Assumed,
    Stated(Sentence),
    Step(Rule, Vec<Sentence>),
}

pub struct Explainer<'a> {
    terms: &'a mut Terms,
    clauses: &'a Clauses,
    axioms: &'a [Sentence],
    structure: &'a mut Structure,
    budget: Budget,
    /// The lemmas that steps rest on, each with the sentence that they know it by.
    postponed: Vec<(Lemma, Sentence)>,
    met: FxHashSet<(Lemma, Sentence)>,
}

impl<'a> Explainer<'a> {
    pub fn new(
        terms: &'a mut Terms,
        clauses: &'a Clauses,
        axioms: &'a [Sentence],
        structure: &'a mut Structure,
        budget: Budget,
    ) -> Self {
        Self { terms, clauses, axioms, structure, budget, postponed: Vec::new(), met: FxHashSet::default() }
    }

    pub fn sentence(&mut self, Implication { body, head }: &Implication) -> Sentence {
        display::sentence(self.terms, &self.clauses.formulas, body, *head)
    }

    /// Adds a proof of a sentence that says no more than the lemma does.
    pub fn explain(&mut self, lemma: Lemma, sentence: Sentence) -> Result<(), Exhausted> {
        self.postponed.push((lemma, sentence));
        while let Some((lemma, sentence)) = self.postponed.pop() {
            let support = Support::new(self.clauses, lemma.clause, lemma.right);
            let claim = self.prove(&support, &self.left_side(lemma), lemma.right)?;
            match claim.grounds {
                _ if claim.right != lemma.right => {
                    let impossible = self.premise(&claim);
                    self.add_step(rules::BOTTOM, impossible.into_iter().collect(), sentence);
                }
                Grounds::Assumed => self.add_step(rules::IDENTITY, Vec::new(), sentence),
                Grounds::Stated(axiom) => self.add_step(rules::TOLD, vec![axiom], sentence),
                Grounds::Step(rule, premises) => self.add_step(rule, premises, sentence),
            }
        }
        Ok(())
    }

    fn left_side(&self, Lemma { clause, right }: Lemma) -> Vec<Literal> {
        let formulas = &self.clauses.formulas;
        let negated = formulas.conjuncts(!right);
        let body = self.clauses.implication(clause).body.iter().filter(|&&literal| literal != !right);
        body.flat_map(|&literal| formulas.conjuncts(literal)).filter(|literal| !negated.contains(literal)).collect()
    }

    fn postpone(&mut self, lemma: Lemma, left: Vec<Literal>) -> Sentence {
        let sentence = self.sentence(&Implication { body: left, head: lemma.right });
        if self.met.insert((lemma, sentence.clone())) {
            self.postponed.push((lemma, sentence.clone()));
        }
        sentence
    }

    fn add_step(&mut self, rule: Rule, premises: Vec<Sentence>, conclusion: Sentence) {
        if !premises.contains(&conclusion) {
            self.structure.find_or_add_step(rule, premises.into_iter(), conclusion);
        }
    }

    /// Writes a claim down, unless it goes without saying.
    fn premise(&mut self, claim: &Claim) -> Option<Sentence> {
        match &claim.grounds {
            Grounds::Assumed => None,
            Grounds::Stated(axiom) => Some(axiom.clone()),
            Grounds::Step(rule, premises) => {
                let sentence = display::sentence(self.terms, &self.clauses.formulas, &claim.left, claim.right);
                self.add_step(*rule, premises.clone(), sentence.clone());
                Some(sentence)
            }
        }
    }

    /// A claim that assumes all that the `minors` do, and has them before any other premises.
    fn with_minors(&mut self, right: Literal, minors: &[&Claim], mut grounds: Grounds) -> Claim {
        let left: IndexSet<Literal> = minors.iter().flat_map(|minor| &minor.left).copied().collect();
        if let Grounds::Step(_, premises) = &mut grounds {
            premises.splice(0..0, minors.iter().filter_map(|minor| self.premise(minor)).collect::<Vec<_>>());
        }
        Claim { left: left.into_iter().collect(), right, grounds }
    }

    /// A claim that some of the assumptions give the target, or `⊥`.
    fn prove(&mut self, support: &Support, assumptions: &[Literal], target: Literal) -> Result<Claim, Exhausted> {
        self.budget.check(self.structure.weight())?;
        let formulas = &self.clauses.formulas;
        let facts = support.derive(assumptions, target);
        if let Some(end) = end_of(&facts, target) {
            return Ok(self.claim(support, &facts, end));
        }
        let with = |literal: Literal| [assumptions, &formulas.conjuncts(literal)].concat();
        let reaches = |literal: Literal, target: Literal| end_of(&support.derive(&with(literal), target), target);
        let is_open = |literal: &Literal| !facts.contains_key(literal) && !facts.contains_key(&!*literal);
        let mut disjunctions: Vec<Literal> = facts.keys().copied().collect();
        disjunctions.retain(|&fact| {
            let cases = formulas.disjuncts(fact);
            cases.len() > 1 && !cases.iter().any(|case| facts.contains_key(case))
        });

        if support.is_small {
            if formulas.conjuncts(target).len() > 1 {
                return self.by_conjuncts(support, assumptions, target);
            }
            let ends_at_once =
                |&&fact: &&Literal| formulas.disjuncts(fact).iter().all(|&case| reaches(case, target).is_some());
            if let Some(&disjunction) = disjunctions.iter().find(ends_at_once) {
                let major = self.claim(support, &facts, disjunction);
                return self.by_cases(support, assumptions, target, Some(major), &formulas.disjuncts(disjunction));
            }
            for &disjunction in &disjunctions {
                let cases = formulas.disjuncts(disjunction);
                let outcomes: Vec<Facts> = cases.iter().map(|&case| support.derive(&with(case), target)).collect();
                if let Some(shared) = first_shared(&outcomes, |own| is_open(&own) && formulas.conjuncts(own) == [own]) {
                    let rest = self.prove(support, &with(shared), target)?;
                    if !rest.left.contains(&shared) {
                        return Ok(rest);
                    }
                    let major = self.claim(support, &facts, disjunction);
                    let lemma = self.by_cases(support, assumptions, shared, Some(major), &cases)?;
                    return Ok(self.by_way_of(lemma, &rest));
                }
            }
            let gives_target = |literal: Literal| {
                target != Literal::BOTTOM
                    && support.derive(&with(literal), target).get(&target).is_some_and(Fact::is_immediate)
            };
            if let Some(literal) =
                support.literals().filter(is_open).find(|&own| gives_target(own) && gives_target(!own))
            {
                return self.by_cases(support, assumptions, target, None, &[literal, !literal]);
            }
        }
        match disjunctions.first() {
            _ if target != Literal::BOTTOM
                && (disjunctions.is_empty() || reaches(!target, Literal::BOTTOM).is_some()) =>
            {
                self.by_contradiction(support, &with(!target), target)
            }
            Some(&disjunction) => {
                let major = self.claim(support, &facts, disjunction);
                self.by_cases(support, assumptions, target, Some(major), &formulas.disjuncts(disjunction))
            }
            None => {
                let literal = support.literals().find(is_open).expect("the support cannot hold, so something is open");
                self.by_cases(support, assumptions, target, None, &[literal, !literal])
            }
        }
    }

    fn by_conjuncts(
        &mut self,
        support: &Support,
        assumptions: &[Literal],
        target: Literal,
    ) -> Result<Claim, Exhausted> {
        let mut parts = Vec::new();
        for part in self.clauses.formulas.conjuncts(target) {
            let claim = self.prove(support, assumptions, part)?;
            if claim.right == Literal::BOTTOM {
                return Ok(claim);
            }
            parts.push(claim);
        }
        Ok(self.with_minors(target, &parts.iter().collect::<Vec<_>>(), Grounds::Step(rules::AND_INTRO, Vec::new())))
    }

    /// Without a `major` claim of their disjunction, the cases are a literal and its negation.
    fn by_cases(
        &mut self,
        support: &Support,
        assumptions: &[Literal],
        target: Literal,
        major: Option<Claim>,
        cases: &[Literal],
    ) -> Result<Claim, Exhausted> {
        let mut claims = Vec::new();
        for &case in cases {
            let claim = self.prove(support, &[assumptions, &self.clauses.formulas.conjuncts(case)].concat(), target)?;
            if claim.left.iter().all(|literal| assumptions.contains(literal)) {
                return Ok(claim);
            }
            claims.push(claim);
        }
        let rule = if major.is_some() { rules::CASES } else { rules::EITHER_WAY };
        let right = if claims.iter().all(|claim| claim.right == Literal::BOTTOM) { Literal::BOTTOM } else { target };
        let minors: Vec<&Claim> = major.iter().chain(&claims).collect();
        let mut claim = self.with_minors(right, &minors, Grounds::Step(rule, Vec::new()));
        claim.left.retain(|literal| assumptions.contains(literal));
        Ok(claim)
    }

    /// The `rest` assumes what the lemma gives.
    fn by_way_of(&mut self, lemma: Claim, rest: &Claim) -> Claim {
        if lemma.right == Literal::BOTTOM {
            return lemma;
        }
        let mut claim = self.with_minors(rest.right, &[&lemma, rest], Grounds::Step(rules::TOLD, Vec::new()));
        claim.left.retain(|&literal| literal != lemma.right);
        claim
    }

    /// The assumptions have the negated target.
    fn by_contradiction(
        &mut self,
        support: &Support,
        assumptions: &[Literal],
        target: Literal,
    ) -> Result<Claim, Exhausted> {
        let impossible = self.prove(support, assumptions, Literal::BOTTOM)?;
        let negated = self.clauses.formulas.conjuncts(!target);
        if !impossible.left.iter().any(|literal| negated.contains(literal)) {
            return Ok(impossible);
        }
        let mut claim = self.with_minors(target, &[&impossible], Grounds::Step(rules::CONTRADICTION, Vec::new()));
        claim.left.retain(|literal| !negated.contains(literal));
        Ok(claim)
    }

    /// The claim of one fact. Those that it rests on are written down.
    fn claim(&mut self, support: &Support, facts: &Facts, wanted: Literal) -> Claim {
        let premises_of = |literal: Literal| match facts[&literal].reason {
            Reason::Assumed => Vec::new(),
            Reason::Clause(clause) => support.premises(clause, literal),
            Reason::Clash(literal) => vec![!literal, literal],
        };
        let mut needed = FxHashSet::from_iter([wanted]);
        for &literal in facts.keys().rev() {
            if needed.contains(&literal) {
                needed.extend(premises_of(literal));
            }
        }
        let mut claims: FxHashMap<Literal, Claim> = FxHashMap::default();
        for (&right, fact) in facts.iter().filter(|(literal, _)| needed.contains(literal)) {
            let minors: Vec<&Claim> = premises_of(right).iter().map(|premise| &claims[premise]).collect();
            let claim = match fact.reason {
                Reason::Assumed => {
                    Claim { left: self.clauses.formulas.conjuncts(right), right, grounds: Grounds::Assumed }
                }
                Reason::Clause(clause) => self.apply(clause, right, &minors),
                Reason::Clash(_) => self.with_minors(right, &minors, Grounds::Step(rules::CLASH, Vec::new())),
            };
            claims.insert(right, claim);
        }
        claims.remove(&wanted).expect("it is among the facts")
    }
}

/// The target or `⊥`, if the facts have got that far.
fn end_of(facts: &Facts, target: Literal) -> Option<Literal> {
    [target, Literal::BOTTOM].into_iter().find(|end| facts.contains_key(end))
}

/// The first fact on which all cases that are possible agree, if there are several.
fn first_shared(outcomes: &[Facts], is_wanted: impl Fn(Literal) -> bool) -> Option<Literal> {
    let possible: Vec<&Facts> = outcomes.iter().filter(|facts| !facts.contains_key(&Literal::BOTTOM)).collect();
    let [first, _, ..] = possible[..] else { return None };
    let is_shared = |literal: Literal| possible.iter().all(|facts| facts.contains_key(&literal));
    first.keys().copied().find(|&literal| is_wanted(literal) && is_shared(literal))
}
