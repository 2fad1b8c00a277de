//! Which unsatisfiable classes are the cause, and which only follow.
//!
//! A class is a *root* unless each of its justifications has one of another class as a proper subset. That other class
//! occurs in the subset, since the theory is consistent.

use rustc_hash::FxHashMap;

use crate::logic::{Concept, ConceptId, IndexSet, NameId, Theory};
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

/// One for each class.
pub fn standings(theory: &Theory, classes: &[Justified]) -> Vec<Standing> {
    let mut trie = SetTrie::default();
    let mut owners = Vec::new();
    let mut by_name: FxHashMap<NameId, &Justified> = FxHashMap::default();
    for (position, own) in classes.iter().enumerate() {
        for set in &own.sets {
            trie.insert(set);
            owners.push(position);
        }
        if let Concept::Name(name) = theory.terms[own.class] {
            by_name.insert(name, own);
        }
    }
    // The classes that have a justification strictly within this one.
    let causes_of = |set: &Set| {
        let mut causes = Vec::new();
        let is_member = |axiom| set.binary_search(&axiom).is_ok();
        trie.find_set_within(is_member, |number, size| {
            causes.extend((size < set.len()).then_some(owners[number]));
            false
        });
        causes
    };
    // No class that occurs in the set can have an unlisted justification within it.
    let has_no_hidden_cause = |own: &Justified, set: &Set| {
        let axioms = set.iter().filter_map(|&position| theory.axioms.get_index(position as usize));
        let mut others =
            axioms.flat_map(|(axiom, _)| theory.terms.names_in(axiom)).filter_map(|name| by_name.get(&name));
        others.all(|other| other.class == own.class || other.is_complete || other.complete_below >= set.len())
    };

    let mut standings = Vec::new();
    for own in classes {
        let causes: Vec<Vec<usize>> = own.sets.iter().map(causes_of).collect();
        let mut without_cause = own.sets.iter().zip(&causes).filter(|(_, causes)| causes.is_empty()).peekable();
        standings.push(if without_cause.peek().is_some() {
            Standing {
                is_root: true,
                roots: Vec::new(),
                is_certain: without_cause.any(|(set, _)| has_no_hidden_cause(own, set)),
            }
        } else {
            let roots: IndexSet<usize> = causes.iter().flatten().copied().collect();
            Standing { is_root: roots.is_empty(), roots: roots.into_iter().collect(), is_certain: own.is_complete }
        });
    }
    // A cause that is no root has a cause of its own, which lies within the same justification.
    let is_root: Vec<bool> = standings.iter().map(|standing| standing.is_root).collect();
    for standing in &mut standings {
        standing.roots.retain(|&cause| is_root[cause]);
    }
    standings
}
