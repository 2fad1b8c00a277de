//! What a set of names derives, as far as a bounded number of its successors tell.
//!
//! Unlike [`facts`](super::facts), this takes polynomial space and interns nothing. Where the bound cuts in, it errs
//! to the side that is asked for.

use std::collections::BTreeSet;

use super::normalise::NormalForm;
use super::sets::members;
use crate::logic::{Concept, ConceptId, IndexMap, IndexSet, Role, Terms};

pub type Names = BTreeSet<ConceptId>;

/// What a successor beyond the bound is taken to derive.
#[derive(Clone, Copy, PartialEq)]
pub enum Beyond {
    /// Then all that is found has a proof.
    Nothing,
    /// Then all that has a proof is found.
    Everything,
}

/// The fillers that CR4 makes of one existential: each set from `least` to `most`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Span {
    pub least: Names,
    pub most: Names,
}

impl Span {
    pub fn of_one(names: Names) -> Self {
        Self { least: names.clone(), most: names }
    }

    pub fn contains(&self, names: &Names) -> bool {
        self.least.is_subset(names) && names.is_subset(&self.most)
    }
}

pub fn names_of(terms: &Terms, set: ConceptId) -> Names {
    members(terms, &set).iter().copied().collect()
}

/// The names and the right sides of axioms that one set has.
#[derive(Default)]
pub struct Derived {
    pub right_sides: IndexSet<ConceptId>,
    /// How many of them CR2 has been tried with.
    tried: usize,
}

impl Derived {
    pub fn successors(&self, terms: &Terms) -> Vec<(Role, Span)> {
        let mut successors = Vec::new();
        for &side in &self.right_sides {
            if let Concept::Exists(role, filler) = terms[side] {
                let least = names_of(terms, filler);
                let most = least.iter().copied().chain(along(terms, role, &self.right_sides)).collect();
                successors.push((role, Span { least, most }));
            }
        }
        successors
    }

    fn apply_axioms(&mut self, terms: &Terms, form: &NormalForm) {
        while let Some(&name) = self.right_sides.get_index(self.tried) {
            self.tried += 1;
            for axiom in form.triggered_by(name) {
                if members(terms, &axiom.set).iter().all(|member| self.right_sides.contains(member)) {
                    self.right_sides.insert(axiom.sup);
                }
            }
        }
    }
}

/// Each `A` of a side `∀role.A`.
pub fn along<'s>(terms: &Terms, role: Role, sides: impl IntoIterator<Item = &'s ConceptId>) -> Vec<ConceptId> {
    let filler = |&side: &ConceptId| match terms[side] {
        Concept::ForAll(own, name) if own == role => Some(name),
        _ => None,
    };
    sides.into_iter().filter_map(filler).collect()
}

pub struct Lookahead<'a> {
    terms: &'a Terms,
    form: &'a NormalForm,
    /// The roots come first.
    pub sets: IndexMap<Names, Derived>,
    /// Whether the bound never cut in.
    pub is_whole: bool,
}

impl<'a> Lookahead<'a> {
    pub fn new(
        terms: &'a Terms,
        form: &'a NormalForm,
        roots: Vec<Names>,
        most_successors: usize,
        beyond: Beyond,
    ) -> Self {
        let mut lookahead = Self { terms, form, sets: IndexMap::default(), is_whole: true };
        for root in roots {
            lookahead.add(root);
        }
        let most_sets = lookahead.sets.len() + most_successors;
        let mut has_grown = true;
        while has_grown {
            has_grown = false;
            for position in (0..lookahead.sets.len()).rev() {
                has_grown |= lookahead.look_at_successors(position, most_sets, beyond);
            }
        }
        lookahead
    }

    fn add(&mut self, names: Names) {
        let mut derived = Derived::default();
        derived.right_sides.extend(&names);
        derived.right_sides.extend(self.form.triggered_by(ConceptId::TOP).iter().map(|axiom| axiom.sup));
        derived.apply_axioms(self.terms, self.form);
        self.sets.entry(names).or_insert(derived);
    }

    /// Applies CR3 with the largest fillers. Whether that adds a set or a sentence.
    fn look_at_successors(&mut self, position: usize, most_sets: usize, beyond: Beyond) -> bool {
        let before = (self.sets.len(), self.sets[position].right_sides.len());
        for (role, Span { most: filler, .. }) in self.sets[position].successors(self.terms) {
            if !self.sets.contains_key(&filler) && self.sets.len() < most_sets {
                self.add(filler.clone());
            }
            self.is_whole &= self.sets.contains_key(&filler);
            let names = match (self.sets.get(&filler), beyond) {
                (Some(successor), _) => along(self.terms, role.inverse(), &successor.right_sides),
                (None, Beyond::Nothing) => Vec::new(),
                (None, Beyond::Everything) => along(self.terms, role.inverse(), self.form.right_sides()),
            };
            self.sets[position].right_sides.extend(names);
        }
        self.sets[position].apply_axioms(self.terms, self.form);
        before != (self.sets.len(), self.sets[position].right_sides.len())
    }
}
