//! Finds a label for one element, or a lemma that says why there is none. It does not look at neighbours.
//!
//! **Idea.** This is a SAT solver with clause learning, with two differences. It decides a literal only where a
//! [`Requirement`] is open, so a label is as small as a tableau's. And each learnt clause records the clauses that it
//! came from, which a proof needs.
//!
//! **Invariant.** Each literal on the trail is an assumption, a decision, or the last literal left of its reason.
//!
//! **Cost.** Exponential at worst. Without disjunctions, it is linear in the clauses that the label touches.

use super::label::Label;
use crate::calculus::dl::clauses::{ClauseId, Clauses, Origin, Requirement};
use crate::calculus::dl::formula::Literal;
use crate::hypergraph::Exhausted;
use crate::logic::IndexSet;
use crate::search::Budget;

pub struct Problem<'a> {
    pub assumptions: &'a [Literal],
    /// Those of this element alone.
    pub requirements: &'a [Requirement],
    /// Each must be true or false in the label.
    pub to_decide: &'a [Literal],
}

pub enum Solution {
    Labelled(Label),
    /// By a lemma whose body is some of the assumptions.
    Refuted(ClauseId),
}

#[derive(Clone, Copy, Default)]
struct Assignment {
    /// 0 for the assumptions and what they force.
    level: usize,
    reason: Option<ClauseId>,
}

#[derive(Default)]
pub struct Solver {
    /// By clause. The first two are watched: the clause is looked at only when one of them becomes false.
    literals: Vec<Vec<Literal>>,
    /// By literal.
    watchers: Vec<Vec<ClauseId>>,
    is_true: Vec<bool>,
    /// Those with fewer than two literals.
    short_clauses: Vec<ClauseId>,
    /// By atom.
    assignments: Vec<Assignment>,
    trail: Vec<Literal>,
    /// Where each decision stands on the trail.
    decisions: Vec<usize>,
    /// How much of the trail has been propagated, and how many requirements and literals are known to need no decision.
    propagated: usize,
    met_requirements: usize,
    met_literals: usize,
    /// How many literals it has ever assigned.
    pub work: u64,
}

impl Solver {
    pub fn solve(&mut self, clauses: &mut Clauses, problem: &Problem, budget: &Budget) -> Result<Solution, Exhausted> {
        self.undo_to(0);
        self.decisions.clear();
        clauses.define_new_atoms();
        self.catch_up(clauses);
        if let Some(lemma) = self.assume(clauses, problem.assumptions) {
            return Ok(Solution::Refuted(lemma));
        }
        loop {
            match self.propagate() {
                Some(conflict) if self.decisions.is_empty() => {
                    return Ok(Solution::Refuted(self.refute(clauses, conflict)));
                }
                Some(conflict) => {
                    budget.check(clauses.count())?;
                    self.learn(clauses, conflict);
                }
                None => {
                    let Some(choice) = self.next_decision(clauses, problem) else {
                        return Ok(Solution::Labelled(self.label(clauses, problem)));
                    };
                    self.decisions.push(self.trail.len());
                    self.assign(choice, None);
                }
            }
        }
    }

    fn catch_up(&mut self, clauses: &Clauses) {
        let atoms = clauses.formulas.atom_count();
        self.watchers.resize_with(2 * atoms, Vec::new);
        self.is_true.resize(2 * atoms, false);
        self.assignments.resize(atoms, Assignment::default());
        for clause in self.literals.len()..clauses.count() {
            let distinct: IndexSet<Literal> = clauses.implication(clause).literals().collect();
            let literals: Vec<Literal> = distinct.into_iter().collect();
            match literals[..] {
                [first, second, ..] => {
                    self.watchers[first.index()].push(clause);
                    self.watchers[second.index()].push(clause);
                }
                _ => self.short_clauses.push(clause),
            }
            self.literals.push(literals);
        }
    }

    /// A lemma, if that fails at once.
    fn assume(&mut self, clauses: &mut Clauses, assumptions: &[Literal]) -> Option<ClauseId> {
        self.assign(Literal::TOP, None);
        for &literal in assumptions {
            if self.holds(!literal) {
                return Some(clauses.add(vec![!literal, literal], Literal::BOTTOM, Origin::Learnt(Vec::new())));
            }
            self.assign(literal, None);
        }
        for position in 0..self.short_clauses.len() {
            let clause = self.short_clauses[position];
            match self.literals[clause].first() {
                Some(&only) if !self.holds(!only) => self.assign(only, Some(clause)),
                _ => return Some(self.refute(clauses, clause)),
            }
        }
        None
    }

    fn holds(&self, literal: Literal) -> bool {
        self.is_true[literal.index()]
    }

    fn is_open(&self, literal: Literal) -> bool {
        !self.holds(literal) && !self.holds(!literal)
    }

    fn assignment(&self, literal: Literal) -> Assignment {
        self.assignments[literal.atom_number()]
    }

    fn assign(&mut self, literal: Literal, reason: Option<ClauseId>) {
        if !self.holds(literal) {
            self.is_true[literal.index()] = true;
            self.assignments[literal.atom_number()] = Assignment { level: self.decisions.len(), reason };
            self.trail.push(literal);
            self.work += 1;
        }
    }

    fn undo_to(&mut self, length: usize) {
        for literal in self.trail.drain(length..) {
            self.is_true[literal.index()] = false;
        }
        self.propagated = length;
        self.met_requirements = 0;
        self.met_literals = 0;
    }

    /// Assigns what the clauses force. Returns a clause all of whose literals are false, if it meets one.
    fn propagate(&mut self) -> Option<ClauseId> {
        while let Some(&literal) = self.trail.get(self.propagated) {
            self.propagated += 1;
            let failed = !literal;
            let mut conflict = None;
            let mut watchers = std::mem::take(&mut self.watchers[failed.index()]);
            watchers.retain(|&clause| {
                if conflict.is_some() || !self.watch_another(clause, failed) {
                    let last = self.literals[clause][0];
                    if conflict.is_none() && self.holds(!last) {
                        conflict = Some(clause);
                    } else if conflict.is_none() {
                        self.assign(last, Some(clause));
                    }
                    return true;
                }
                false
            });
            self.watchers[failed.index()] = watchers;
            if conflict.is_some() {
                return conflict;
            }
        }
        None
    }

    /// If it returns false, the clause goes on watching `failed`, and its first literal has to hold.
    fn watch_another(&mut self, clause: ClauseId, failed: Literal) -> bool {
        let literals = &mut self.literals[clause];
        if literals[0] == failed {
            literals.swap(0, 1);
        }
        if self.is_true[literals[0].index()] {
            return false;
        }
        let Some(position) = (2..literals.len()).find(|&at| !self.is_true[(!literals[at]).index()]) else {
            return false;
        };
        literals.swap(1, position);
        self.watchers[literals[1].index()].push(clause);
        true
    }

    /// Follows the reasons for a conflict back along the trail, until `is_enough` says so of the literals that are left.
    /// Returns those, which cannot hold together, and the clauses that show it.
    fn trace(
        &self,
        conflict: ClauseId,
        is_enough: impl Fn(&IndexSet<Literal>) -> bool,
    ) -> (Vec<Literal>, Vec<ClauseId>) {
        let mut causes: IndexSet<Literal> = self.literals[conflict].iter().map(|&literal| !literal).collect();
        let mut used = vec![conflict];
        for &literal in self.trail.iter().rev() {
            if let Some(reason) = self.assignment(literal).reason
                && causes.contains(&literal)
            {
                if is_enough(&causes) {
                    break;
                }
                causes.swap_remove(&literal);
                causes.extend(self.literals[reason].iter().filter(|&&other| other != literal).map(|&other| !other));
                used.push(reason);
            }
        }
        (causes.into_iter().collect(), used)
    }

    fn refute(&self, clauses: &mut Clauses, conflict: ClauseId) -> ClauseId {
        let (mut assumptions, used) = self.trace(conflict, |_| false);
        assumptions.sort_unstable();
        clauses.add(assumptions, Literal::BOTTOM, Origin::Learnt(used))
    }

    /// Learns a clause with one literal of the last level, and goes back to where that literal is forced.
    fn learn(&mut self, clauses: &mut Clauses, conflict: ClauseId) {
        let level = |literal: &Literal| self.assignment(*literal).level;
        let is_last = |literal: &&Literal| level(literal) == self.decisions.len();
        let (mut causes, used) = self.trace(conflict, |causes| causes.iter().filter(is_last).count() <= 1);
        causes.sort_unstable_by_key(|literal| std::cmp::Reverse(level(literal)));
        let kept_levels = causes.get(1).map_or(0, level);
        let forced = !causes[0];
        let clause = clauses.add(causes, Literal::BOTTOM, Origin::Learnt(used));
        self.catch_up(clauses);
        self.undo_to(self.decisions[kept_levels]);
        self.decisions.truncate(kept_levels);
        self.assign(forced, Some(clause));
    }

    fn applies(&self, requirement: &Requirement) -> bool {
        requirement.conditions.iter().all(|&condition| self.holds(condition))
    }

    /// The first open literal of a requirement that applies and is not met.
    fn choice_for(&self, clauses: &Clauses, requirement: &Requirement) -> Option<Literal> {
        if !self.applies(requirement) || self.literals[requirement.clause].iter().any(|&literal| self.holds(literal)) {
            return None;
        }
        clauses.implication(requirement.clause).literals().find(|&literal| self.is_open(literal))
    }

    fn next_decision(&mut self, clauses: &Clauses, problem: &Problem) -> Option<Literal> {
        if let Some(&literal) = problem.to_decide.iter().find(|&&literal| self.is_open(literal)) {
            return Some(literal);
        }
        while let Some(&literal) = self.trail.get(self.met_literals) {
            if let Some(choice) = clauses.woken_by(literal).iter().find_map(|own| self.choice_for(clauses, own)) {
                return Some(choice);
            }
            self.met_literals += 1;
        }
        for requirement in clauses.unconditional.iter().skip(self.met_requirements) {
            if let Some(choice) = self.choice_for(clauses, requirement) {
                return Some(choice);
            }
            self.met_requirements += 1;
        }
        problem.requirements.iter().find_map(|requirement| self.choice_for(clauses, requirement))
    }

    /// Learnt clauses make many restrictions true that nothing needs, and each would cost a successor.
    fn label(&self, clauses: &Clauses, problem: &Problem) -> Label {
        let local = self.trail.iter().filter(|&&literal| !clauses.formulas.is_modal(literal));
        let mut needed: IndexSet<Literal> = local.chain(problem.assumptions).copied().collect();
        let meet = |needed: &mut IndexSet<Literal>, requirement: &Requirement| {
            let literals = || clauses.implication(requirement.clause).literals();
            if self.applies(requirement) && !literals().any(|literal| needed.contains(&literal)) {
                needed.extend(literals().find(|&literal| self.holds(literal)));
            }
        };
        for requirement in clauses.unconditional.iter().chain(problem.requirements) {
            meet(&mut needed, requirement);
        }
        let mut next = 0;
        while let Some(&literal) = needed.get_index(next) {
            next += 1;
            for requirement in clauses.woken_by(literal) {
                meet(&mut needed, requirement);
            }
        }
        Label::new(needed.into_iter().collect())
    }
}
