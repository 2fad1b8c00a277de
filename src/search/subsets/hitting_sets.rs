//! The repairs, smallest first, from a prover that need not show its steps.
//!
//! **Idea.** A repair is a minimal set that has an axiom of each justification. So list the minimal hitting sets of the
//! justifications that are known so far, by rising size, and ask the prover about each. Either it is a repair, or the
//! prover finds another justification, and that size is searched again.
//!
//! **Invariant.** Each axiom of the current set is the only one to hit some justification. So a set that ends the
//! entailment is minimal. Once all repairs are found, so are all justifications.
//!
//! **Cost.** One question to the prover for each repair, and one for each axiom of each justification that is needed.
//! Between questions, the search for a hitting set can take exponential time.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Next, Set, SetTrie};
use crate::hypergraph::Exhausted;
use crate::search::Budget;

pub(crate) trait Prover {
    /// The axioms of some proof of the goal from those that are allowed.
    fn prove_from(&mut self, is_allowed: &dyn Fn(u32) -> bool) -> Result<Option<Set>, Exhausted>;
}

/// A justification within a set that entails the goal.
fn minimised(prover: &mut dyn Prover, mut set: Set) -> Result<Set, Exhausted> {
    for axiom in set.clone() {
        if set.contains(&axiom)
            && let Some(smaller) = prover.prove_from(&|other| other != axiom && set.binary_search(&other).is_ok())?
        {
            set = smaller;
        }
    }
    Ok(set)
}

/// Hands over each repair by rising size, and each justification that it meets on the way. The goal has a proof if each
/// of its `stages` has, so its repairs are the minimal ones among theirs.
pub(crate) fn repairs(
    stages: &mut [impl Prover],
    budget: &Budget,
    take_repair: &mut dyn FnMut(Set) -> Next,
    take_justification: &mut dyn FnMut(&Set) -> Next,
) -> Result<(), Exhausted> {
    let mut found = SetTrie::default();
    let mut take_if_minimal = |repair: Set| {
        if found.has_set_within(|axiom| repair.binary_search(&axiom).is_ok()) {
            return Next::GoOn;
        }
        found.insert(&repair);
        take_repair(repair)
    };
    let mut states: Vec<State> = stages.iter().map(|_| State { has_larger_sets: true, ..State::default() }).collect();
    let mut size = 0;
    while states.iter().any(|state| state.has_larger_sets) {
        for (prover, state) in stages.iter_mut().zip(&mut states).filter(|(_, state)| state.has_larger_sets) {
            let mut search = Search { prover, budget, take_repair: &mut take_if_minimal, take_justification, state };
            if search.list_of_size(size)? == Next::Stop {
                return Ok(());
            }
        }
        size += 1;
    }
    Ok(())
}

struct Search<'a> {
    prover: &'a mut dyn Prover,
    budget: &'a Budget,
    take_repair: &'a mut dyn FnMut(Set) -> Next,
    take_justification: &'a mut dyn FnMut(&Set) -> Next,
    state: &'a mut State,
}

#[derive(Default)]
struct State {
    justifications: Vec<Set>,
    /// By axiom, the positions of the justifications that have it.
    occurrences: FxHashMap<u32, Vec<usize>>,
    chosen: Vec<u32>,
    /// By justification, how many chosen axioms it has.
    hits: Vec<u32>,
    /// The sets with one of these have been searched.
    excluded: FxHashSet<u32>,
    repairs: FxHashSet<Set>,
    has_larger_sets: bool,
}

impl Search<'_> {
    fn list_of_size(&mut self, size: usize) -> Result<Next, Exhausted> {
        loop {
            let known = self.state.justifications.len();
            self.state.has_larger_sets = false;
            let next = self.extend(size)?;
            if next == Next::Stop || self.state.justifications.len() == known {
                return Ok(next);
            }
        }
    }

    /// Tries each way to hit the rest with at most `room` more axioms.
    fn extend(&mut self, room: usize) -> Result<Next, Exhausted> {
        self.budget.check(8 * self.state.repairs.len())?;
        let Some(candidates) = self.state.fewest_candidates() else { return self.ask(room) };
        if room == 0 {
            self.state.has_larger_sets |= !candidates.is_empty();
            return Ok(Next::GoOn);
        }
        for &axiom in &candidates {
            self.state.choose(axiom);
            if self.state.is_minimal() && self.extend(room - 1)? == Next::Stop {
                return Ok(Next::Stop);
            }
            self.state.take_back();
            self.state.excluded.insert(axiom);
        }
        for axiom in &candidates {
            self.state.excluded.remove(axiom);
        }
        Ok(Next::GoOn)
    }

    /// The chosen axioms hit all that is known.
    fn ask(&mut self, room: usize) -> Result<Next, Exhausted> {
        let mut chosen = self.state.chosen.clone();
        chosen.sort_unstable();
        if self.state.repairs.contains(&chosen) {
            return Ok(Next::GoOn);
        }
        if let Some(used) = self.prover.prove_from(&|axiom| chosen.binary_search(&axiom).is_err())? {
            let justification = minimised(self.prover, used)?;
            let next = (self.take_justification)(&justification);
            self.state.add(justification);
            return if next == Next::Stop { Ok(next) } else { self.extend(room) };
        }
        // All smaller ones were found before this size was reached.
        self.state.repairs.insert(chosen.clone());
        Ok((self.take_repair)(chosen))
    }
}

impl State {
    /// Of the justifications that are not hit, the axioms of one that has the fewest left to try.
    fn fewest_candidates(&self) -> Option<Vec<u32>> {
        let missed = self.justifications.iter().zip(&self.hits).filter(|(_, hits)| **hits == 0);
        let candidates = |set: &Set| set.iter().copied().filter(|axiom| !self.excluded.contains(axiom)).collect();
        missed.map(|(set, _)| candidates(set)).min_by_key(Vec::len)
    }

    fn add(&mut self, justification: Set) {
        for &axiom in &justification {
            self.occurrences.entry(axiom).or_default().push(self.justifications.len());
        }
        self.justifications.push(justification);
        self.hits.push(0);
    }

    fn choose(&mut self, axiom: u32) {
        self.chosen.push(axiom);
        for &position in &self.occurrences[&axiom] {
            self.hits[position] += 1;
        }
    }

    fn take_back(&mut self) {
        let axiom = self.chosen.pop().expect("one is chosen");
        for &position in &self.occurrences[&axiom] {
            self.hits[position] -= 1;
        }
    }

    fn is_minimal(&self) -> bool {
        self.chosen.iter().all(|axiom| self.occurrences[axiom].iter().any(|&position| self.hits[position] == 1))
    }
}
