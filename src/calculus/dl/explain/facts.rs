//! What follows from some assumptions by single steps, each fact by its cheapest way.
//!
//! This is unit propagation in the order of Algorithm 1. A cost is a guess at the tree size of a fact's proof.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use crate::calculus::dl::clauses::{ClauseId, Clauses, Origin};
use crate::calculus::dl::formula::{Atom, Literal};
use crate::logic::{IndexMap, IndexSet};

/// With more clauses than this, what the solver has learnt is proved as lemmas, and no other way is sought.
const MOST_SEARCHED: usize = 120;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reason {
    Assumed,
    Clause(ClauseId),
    /// This literal and its negation give `⊥`.
    Clash(Literal),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fact {
    cost: u64,
    pub reason: Reason,
}

impl Fact {
    /// Whether it takes at most one plain step.
    pub fn is_immediate(&self) -> bool {
        self.cost <= 3
    }
}

/// In the order in which they were derived.
pub type Facts = IndexMap<Literal, Fact>;

/// The clauses from which one lemma follows.
pub struct Support<'a> {
    clauses: &'a Clauses,
    /// By literal, the clauses that it brings closer to firing. Those with one literal are under `⊤`.
    triggered_by: IndexMap<Literal, Vec<ClauseId>>,
    pub is_small: bool,
}

impl<'a> Support<'a> {
    pub fn new(clauses: &'a Clauses, lemma: ClauseId, target: Literal) -> Self {
        let (mut members, is_small) = match (without_learnt(clauses, lemma), clauses.origin(lemma)) {
            (None, Origin::Learnt(from)) => (from.iter().copied().collect(), false),
            (members, _) => (members.unwrap_or_default(), true),
        };
        let mentioned = members.iter().chain([&lemma]).flat_map(|&clause| clauses.implication(clause).literals());
        let definitions = definitions(clauses, mentioned.chain([target]).collect());
        members.extend(definitions);

        let mut triggered_by: IndexMap<Literal, Vec<ClauseId>> = IndexMap::default();
        for clause in members {
            let literals: IndexSet<Literal> = clauses.implication(clause).literals().collect();
            if literals.len() <= 1 {
                triggered_by.entry(Literal::TOP).or_default().push(clause);
            }
            for literal in literals {
                triggered_by.entry(!literal).or_default().push(clause);
            }
        }
        Self { clauses, triggered_by, is_small }
    }

    /// Those that the clauses mention.
    pub fn literals(&self) -> impl Iterator<Item = Literal> {
        self.triggered_by.keys().copied()
    }

    /// It stops at the target, or at `⊥`.
    pub fn derive(&self, assumptions: &[Literal], target: Literal) -> Facts {
        let mut facts = Facts::default();
        let assumed = Fact { cost: 0, reason: Reason::Assumed };
        let mut queue: BinaryHeap<_> =
            assumptions.iter().chain([&Literal::TOP]).map(|&literal| Reverse((assumed, literal))).collect();
        let mut costs = FxHashMap::default();
        while let Some(Reverse((fact, literal))) = queue.pop() {
            if facts.contains_key(&literal) {
                continue;
            }
            facts.insert(literal, fact);
            costs.insert(literal, fact.cost);
            if literal == target || literal == Literal::BOTTOM {
                break;
            }
            let mut offer = |derived: Literal, cost: u64, reason| {
                // From `⊥` it takes one more step to any other target.
                let cost = cost.saturating_add(u64::from(derived == Literal::BOTTOM && target != derived));
                queue.push(Reverse((Fact { cost, reason }, derived)));
            };
            if let Some(opposite) = costs.get(&!literal) {
                offer(Literal::BOTTOM, fact.cost.saturating_add(*opposite).saturating_add(1), Reason::Clash(literal));
            }
            for &clause in self.triggered_by.get(&literal).into_iter().flatten() {
                if let Some(derived) = self.consequence(clause, &facts) {
                    let premises = self.premises(clause, derived).into_iter().map(|premise| costs[&premise]);
                    offer(
                        derived,
                        self.cost(clause, derived, premises.fold(0, u64::saturating_add)),
                        Reason::Clause(clause),
                    );
                }
            }
        }
        facts
    }

    /// What a clause gives from the facts: its last literal that is not refuted, or else its head.
    fn consequence(&self, clause: ClauseId, facts: &Facts) -> Option<Literal> {
        let implication = self.clauses.implication(clause);
        let open: Vec<Literal> = implication.literals().filter(|&own| !facts.contains_key(&!own)).collect();
        match open.len() {
            0 => Some(implication.head),
            1 => Some(open[0]),
            _ => None,
        }
    }

    /// The facts that a clause needs to give this literal.
    pub fn premises(&self, clause: ClauseId, derived: Literal) -> Vec<Literal> {
        let implication = self.clauses.implication(clause);
        if derived == implication.head {
            return implication.body.clone();
        }
        implication.literals().filter(|&own| own != derived).map(|own| !own).collect()
    }

    fn cost(&self, clause: ClauseId, derived: Literal, of_premises: u64) -> u64 {
        let head = self.clauses.implication(clause).head;
        let is_forward = derived == head;
        let own = match self.clauses.origin(clause) {
            Origin::Whole if is_forward && of_premises == 0 => 0,
            Origin::Part | Origin::Whole => 1,
            Origin::Axiom(_) if is_forward && of_premises == 0 => 1,
            Origin::Axiom(_) if is_forward || head == Literal::BOTTOM => 2,
            // A contraposition is harder to follow.
            Origin::Axiom(_) => 4,
            Origin::Rule { .. } if !is_forward => 8,
            _ => 4,
        };
        of_premises.saturating_add(own)
    }
}

/// The clauses behind a lemma that are not learnt, unless they are too many.
fn without_learnt(clauses: &Clauses, lemma: ClauseId) -> Option<IndexSet<ClauseId>> {
    let mut met = IndexSet::from_iter([lemma]);
    let mut next = 0;
    while let Some(&clause) = met.get_index(next) {
        next += 1;
        if let Origin::Learnt(from) = clauses.origin(clause) {
            met.extend(from);
        }
        if met.len() > MOST_SEARCHED {
            return None;
        }
    }
    met.retain(|&clause| !matches!(clauses.origin(clause), Origin::Learnt(_)));
    Some(met)
}

/// The clauses that say what the conjunctions among these literals mean, and those inside them.
fn definitions(clauses: &Clauses, mut literals: IndexSet<Literal>) -> Vec<ClauseId> {
    let mut definitions = Vec::new();
    let mut next = 0;
    while let Some(&literal) = literals.get_index(next) {
        next += 1;
        if let Atom::And(parts) = clauses.formulas.atom(literal) {
            let whole = Literal::of_atom(literal.atom_number());
            definitions.extend(clauses.find(parts.to_vec(), whole));
            definitions.extend(parts.iter().filter_map(|&part| clauses.find(vec![whole], part)));
            literals.extend(parts.iter());
        }
    }
    definitions
}
