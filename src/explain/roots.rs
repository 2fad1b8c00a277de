//! Which unsatisfiable classes are the cause, and which only follow.
//!
//! A class is a *root* unless each of its justifications has one of another class as a proper subset. That other class
//! occurs in the subset, since the theory is consistent.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use crate::logic::{Concept, ConceptId, IndexMap, IndexSet, NameId, Theory};
use crate::search::subsets::{Set, SetTrie};

/// An unsatisfiable class with some of its justifications. Axioms are given by their positions in the theory.
pub struct Justified {
    pub class: ConceptId,
    pub sets: Vec<Set>,
    pub is_complete: bool,
    /// It lacks none with fewer axioms than this.
    pub complete_below: usize,
}

impl Justified {
    pub fn without_sets(class: ConceptId) -> Self {
        Self { class, sets: Vec::new(), is_complete: false, complete_below: 0 }
    }

    pub fn axioms(&self) -> IndexSet<u32> {
        self.sets.iter().flatten().copied().collect()
    }
}

pub struct Standing {
    pub is_root: bool,
    /// The positions of the roots that it depends on.
    pub roots: Vec<usize>,
    pub is_certain: bool,
}

/// The justifications of all classes.
struct AllJustifications {
    /// By axiom. The commonest come first, so that sets share their beginnings, and the trie branches late.
    ranks: FxHashMap<u32, u32>,
    trie: SetTrie,
    /// By set, the position of its class.
    owners: Vec<usize>,
}

impl AllJustifications {
    fn new(classes: &[Justified]) -> Self {
        let mut counts: IndexMap<u32, usize> = IndexMap::default();
        for &axiom in classes.iter().flat_map(|own| &own.sets).flatten() {
            *counts.entry(axiom).or_default() += 1;
        }
        counts.sort_by_key(|_, &count| Reverse(count));
        let ranks = counts.into_keys().zip(0..).collect();
        let mut all = Self { ranks, trie: SetTrie::default(), owners: Vec::new() };
        for (position, own) in classes.iter().enumerate() {
            for set in &own.sets {
                all.trie.insert(&all.ranked(set));
                all.owners.push(position);
            }
        }
        all
    }

    fn ranked(&self, set: &Set) -> Set {
        let mut ranked: Set = set.iter().map(|axiom| self.ranks[axiom]).collect();
        ranked.sort_unstable();
        ranked
    }

    /// The positions of the classes that have a justification strictly within this one.
    fn causes_of(&self, set: &Set) -> Vec<usize> {
        let ranked = self.ranked(set);
        let is_member = |rank| ranked.binary_search(&rank).is_ok();
        let mut causes = Vec::new();
        self.trie.find_set_within(is_member, |number, size| {
            if size < set.len() {
                causes.push(self.owners[number]);
            }
            false
        });
        causes
    }
}

/// One for each class.
pub fn standings(theory: &Theory, classes: &[Justified]) -> Vec<Standing> {
    let all = AllJustifications::new(classes);
    let mut by_name: FxHashMap<NameId, &Justified> = FxHashMap::default();
    for own in classes {
        if let Concept::Name(name) = theory.terms[own.class] {
            by_name.insert(name, own);
        }
    }
    // No class that occurs in the set can have an unlisted justification within it.
    let has_no_hidden_cause = |own: &Justified, set: &Set| {
        let axioms = set.iter().filter_map(|&position| theory.axioms.get_index(position as usize));
        let mut others =
            axioms.flat_map(|(axiom, _)| theory.terms.names_in(axiom)).filter_map(|name| by_name.get(&name));
        others.all(|other| other.class == own.class || other.is_complete || other.complete_below >= set.len())
    };

    let mut standings = Vec::new();
    for own in classes {
        let causes: Vec<Vec<usize>> = own.sets.iter().map(|set| all.causes_of(set)).collect();
        let mut without_cause = own.sets.iter().zip(&causes).filter(|(_, causes)| causes.is_empty()).peekable();
        standings.push(if without_cause.peek().is_some() {
            Standing {
                is_root: true,
                roots: Vec::new(),
                is_certain: without_cause.any(|(set, _)| has_no_hidden_cause(own, set)),
            }
        } else {
            let mut roots = causes.concat();
            roots.sort_unstable();
            roots.dedup();
            Standing { is_root: roots.is_empty(), roots, is_certain: own.is_complete }
        });
    }
    // A cause that is no root has a cause of its own, which lies within the same justification.
    let is_root: Vec<bool> = standings.iter().map(|standing| standing.is_root).collect();
    for standing in &mut standings {
        standing.roots.retain(|&cause| is_root[cause]);
    }
    standings
}
