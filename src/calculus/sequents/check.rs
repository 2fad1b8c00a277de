//! Tests on a step as it is displayed, with each helper replaced by its concept. So any concept may be an atom here.
//!
//! This has the steps of the normalisation, and the three patterns of completion that both calculi have.

use rustc_hash::FxHashSet;

use super::calculus::Variant;
use super::fragment::MOST_DISJOINT;
use crate::calculus::{Checker, Rule};
use crate::logic::Sentence::{self, Inclusion};
use crate::logic::{Concept, ConceptId, IndexSet, Role, Terms, Theory};

/// A left side, however its conjuncts are grouped.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Left {
    /// Sorted.
    Conjuncts(Vec<ConceptId>),
    /// `∃r.⊤`, which a domain axiom does not spell out.
    AnySuccessor(Role),
}

impl Left {
    fn of(terms: &Terms, concepts: &[ConceptId]) -> Self {
        let mut all: Vec<ConceptId> = concepts.iter().flat_map(|&concept| conjuncts(terms, concept)).collect();
        all.sort_unstable();
        all.dedup();
        match terms[all[0]] {
            Concept::Exists(role, ConceptId::TOP) if all.len() == 1 => Self::AnySuccessor(role),
            _ => Self::Conjuncts(all),
        }
    }
}

/// Through any nesting.
fn conjuncts(terms: &Terms, concept: ConceptId) -> Vec<ConceptId> {
    match &terms[concept] {
        Concept::And(parts) => parts.iter().flat_map(|&part| conjuncts(terms, part)).collect(),
        _ => vec![concept],
    }
}

fn is_whole_or_conjunct(terms: &Terms, part: ConceptId, whole: ConceptId) -> bool {
    part == whole
        || matches!(&terms[whole], Concept::And(parts) if parts.contains(part))
        || conjuncts(terms, whole).contains(&part)
}

/// The inclusions that the axioms state, each also with one conjunct for its right side.
pub struct Stated(FxHashSet<(Left, ConceptId)>);

impl Stated {
    pub fn new(theory: &Theory) -> Self {
        let terms = &theory.terms;
        let mut stated = FxHashSet::default();
        let mut add = |left: Left, right: ConceptId| {
            stated.extend(conjuncts(terms, right).into_iter().chain([right]).map(|part| (left.clone(), part)));
        };
        for axiom in theory.axioms.keys() {
            match *axiom {
                Inclusion(sub, sup) => add(Left::of(terms, &[sub]), sup),
                Sentence::Equivalence(ref all) => {
                    for (sub, sup) in all.directions() {
                        add(Left::of(terms, &[sub]), sup);
                    }
                }
                Sentence::Domain(role, domain) => add(Left::AnySuccessor(role), domain),
                Sentence::Disjoint(ref members) if members.len() <= MOST_DISJOINT => {
                    for (first, second) in members.pairs() {
                        add(Left::of(terms, &[first, second]), ConceptId::BOTTOM);
                    }
                }
                _ => {}
            }
        }
        Self(stated)
    }

    fn has(&self, terms: &Terms, sub: ConceptId, sup: ConceptId) -> bool {
        self.0.contains(&(Left::of(terms, &[sub]), sup))
    }

    /// Whether an axiom of the normalised theory is displayed as this inclusion.
    pub fn has_normal_axiom(&self, terms: &Terms, sub: ConceptId, sup: ConceptId) -> bool {
        self.has(terms, sub, sup) || defines_helper(terms, sub, sup)
    }
}

/// `C ⊑ [C]`, or `[C] ⊑` a conjunct of `C`.
fn defines_helper(terms: &Terms, sub: ConceptId, sup: ConceptId) -> bool {
    matches!(terms[sub], Concept::And(_) | Concept::Exists(..))
        && (is_whole_or_conjunct(terms, sup, sub) || Left::of(terms, &[sub]) == Left::of(terms, &[sup]))
}

/// A step into `sub ⊑ sup`.
pub struct Displayed<'a> {
    pub terms: &'a Terms,
    pub premises: IndexSet<&'a Sentence>,
    pub sub: ConceptId,
    pub sup: ConceptId,
}

impl Displayed<'_> {
    pub fn has_premises(&self, expected: &[Sentence]) -> bool {
        self.premises == expected.iter().collect::<IndexSet<_>>()
    }

    /// `(r, B)` for each premise `from ⊑ ∃r.B`, with that premise.
    pub fn links_from(&self, from: ConceptId) -> Vec<(Role, ConceptId, Sentence)> {
        let mut links = Vec::new();
        for &premise in &self.premises {
            if let Inclusion(sub, sup) = *premise
                && let Concept::Exists(role, filler) = self.terms[sup]
                && sub == from
                && !role.is_data()
            {
                links.push((role, filler, premise.clone()));
            }
        }
        links
    }

    /// The left sides of the premises that could be the last one.
    pub fn last_left_sides(&self) -> impl Iterator<Item = ConceptId> {
        self.premises.iter().filter_map(|premise| match **premise {
            Inclusion(left, sup) if sup == self.sup => Some(left),
            _ => None,
        })
    }

    /// From `C ⊑ D` and `D ⊑ E`, where `D` is `left`.
    pub fn passes_through(&self, left: ConceptId) -> bool {
        self.has_premises(&[Inclusion(self.sub, left), Inclusion(left, self.sup)])
    }

    /// From `C ⊑ D₁`, `C ⊑ D₂` and `D₁ ⊓ D₂ ⊑ E`, where that conjunction is `left`.
    pub fn joins_conjuncts_of(&self, left: ConceptId) -> bool {
        let (Concept::And(_), &[first, second]) = (&self.terms[left], self.terms[left].children()) else {
            return false;
        };
        self.has_premises(&[Inclusion(self.sub, first), Inclusion(self.sub, second), Inclusion(left, self.sup)])
    }

    /// From `C ⊑ ∃r.D`, `D ⊑ D′` and `∃r.D′ ⊑ E`, where that existential is `left`.
    pub fn finds_successor_for(&self, left: ConceptId) -> bool {
        let Concept::Exists(wanted, wider) = self.terms[left] else { return false };
        self.links_from(self.sub).into_iter().any(|(role, filler, link)| {
            role == wanted && self.has_premises(&[link, Inclusion(filler, wider), Inclusion(left, self.sup)])
        })
    }
}

pub struct SequentChecker<'a> {
    pub terms: &'a Terms,
    pub variant: &'static Variant,
    pub stated: &'a Stated,
}

impl Checker for SequentChecker<'_> {
    fn is_instance(&self, rule: Rule, premises: &[&Sentence], conclusion: &Sentence) -> bool {
        let rules = &self.variant.normalising;
        let premises: IndexSet<&Sentence> = premises.iter().copied().collect();
        let sole_premise = premises.first().copied().filter(|_| premises.len() == 1);
        if rule == rules.equiv_intro {
            return closes_ring(&premises, conclusion);
        }
        if rule == rules.equiv_elim {
            return sole_premise.is_some_and(|axiom| is_direction(conclusion, axiom));
        }
        if rule == rules.axiom {
            return sole_premise.is_some_and(|axiom| self.normalises(axiom, conclusion));
        }
        let &Inclusion(sub, sup) = conclusion else { return false };
        if rule == rules.definition {
            return premises.is_empty() && defines_helper(self.terms, sub, sup);
        }
        if rule == rules.goal {
            return sole_premise == Some(conclusion);
        }
        (self.variant.is_instance)(rule, &Displayed { terms: self.terms, premises, sub, sup }, self.stated)
    }
}

impl SequentChecker<'_> {
    fn normalises(&self, axiom: &Sentence, conclusion: &Sentence) -> bool {
        let terms = self.terms;
        if self.variant.fragment.lacking_kind(axiom).is_some() {
            return false;
        }
        let &Inclusion(sub, sup) = conclusion else {
            return matches!(*axiom, Sentence::Transitive(role) if *conclusion == Sentence::RoleInclusion([role, role].into(), role));
        };
        let left = Left::of(terms, &[sub]);
        let is_part_of_axiom = match *axiom {
            Inclusion(own, right) => left == Left::of(terms, &[own]) && is_whole_or_conjunct(terms, sup, right),
            Sentence::Domain(role, domain) => {
                left == Left::AnySuccessor(role) && is_whole_or_conjunct(terms, sup, domain)
            }
            Sentence::Disjoint(ref members) => {
                let is_pair = matches!(terms[sub], Concept::And(ref both) if both.len() == 2 && members.contains_pair(both[0], both[1]));
                sup == ConceptId::BOTTOM && (is_pair || members.contains_pair(sub, sub))
            }
            _ => false,
        };
        is_part_of_axiom && self.stated.has(terms, sub, sup)
    }
}

fn is_direction(inclusion: &Sentence, equivalence: &Sentence) -> bool {
    match (inclusion, equivalence) {
        (&Inclusion(sub, sup), Sentence::Equivalence(all)) => all.contains_pair(sub, sup),
        (Sentence::RoleInclusion(chain, sup), Sentence::RoleEquivalence(all)) => {
            chain.len() == 1 && all.contains_pair(chain[0], *sup)
        }
        _ => false,
    }
}

fn closes_ring(premises: &IndexSet<&Sentence>, conclusion: &Sentence) -> bool {
    let Sentence::Equivalence(all) = conclusion else { return false };
    let mut arrows = Vec::new();
    for premise in premises {
        let Inclusion(sub, sup) = **premise else { return false };
        arrows.push((sub, sup));
    }
    all.is_ring(&arrows)
}
