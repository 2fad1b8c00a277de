//! From axioms and a goal to sequents, by steps that a proof can show.
//!
//! **Idea.** A complex concept that stands where a sequent wants an atom gets a *helper*, with the half of its
//! definition that this place needs. `docs/calculi.md` states the normalisation, since optimality is relative to it.
//!
//! **Invariant.** Each step is sound with every helper replaced by its concept, which is how it is displayed.
//!
//! **Cost.** Each subconcept is defined at most twice, so there are linearly many sequents.

use rustc_hash::FxHashSet;

use super::fragment::Shape;
use crate::calculus::{Normalisation, Rule, Step};
use crate::logic::Sentence::{self, Inclusion};
use crate::logic::{Concept, ConceptId, IndexMap, IndexSet, Terms};

/// The rules by which a calculus shows its normalisation.
pub struct NormalisingRules {
    pub axiom: Rule,
    pub definition: Rule,
    pub goal: Rule,
    pub equiv_elim: Rule,
    pub equiv_intro: Rule,
}

#[derive(Clone, Default)]
pub struct NormalForm {
    /// Sequents, and role inclusions.
    pub axioms: IndexSet<Sentence>,
    /// By conclusion, the steps that lead to those.
    pub steps: IndexMap<Sentence, Vec<Step>>,
    pub outline: Normalisation,
    defined: FxHashSet<(ConceptId, Side)>,
}

/// Where a concept stands in an axiom. The sides of a goal trade places.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Side {
    /// It has to be recognised, so its helper includes it.
    Left,
    /// It has to be taken apart, so it includes its helper.
    Right,
}

pub struct Normaliser<'a> {
    pub terms: &'a mut Terms,
    pub rules: &'static NormalisingRules,
    pub form: &'a mut NormalForm,
}

impl Normaliser<'_> {
    /// The axiom must be of a kind that the fragment has.
    pub fn add_axiom(&mut self, axiom: &Sentence) {
        let normal = match *axiom {
            Inclusion(sub, sup) => self.add_inclusion(axiom, sub, sup),
            Sentence::Equivalence(ref all) => {
                let mut normal = Vec::new();
                for (sub, sup) in all.directions() {
                    self.add_step(self.rules.equiv_elim, Some(axiom), Inclusion(sub, sup));
                    normal.extend(self.add_inclusion(&Inclusion(sub, sup), sub, sup));
                }
                normal
            }
            Sentence::Domain(role, domain) => {
                let has_successor = self.terms.exists(role, ConceptId::TOP);
                self.add_inclusion(axiom, has_successor, domain)
            }
            Sentence::Disjoint(ref members) => {
                let mut normal = Vec::new();
                for (first, second) in members.pairs() {
                    let both = self.terms.and([first, second]);
                    normal.extend(self.add_inclusion(axiom, both, ConceptId::BOTTOM));
                }
                normal
            }
            Sentence::Transitive(role) => {
                self.conclude(self.rules.axiom, Some(axiom), vec![Sentence::RoleInclusion([role, role].into(), role)])
            }
            Sentence::RoleEquivalence(ref all) => {
                let directions = all.directions().map(|(sub, sup)| Sentence::subrole(sub, sup));
                self.conclude(self.rules.equiv_elim, Some(axiom), directions.collect())
            }
            _ => self.conclude(self.rules.axiom, Some(axiom), vec![axiom.clone()]),
        };
        if normal != [axiom.clone()] {
            self.form.outline.rewritten.insert(axiom.clone(), normal);
        }
    }

    /// The sequent between two atoms that the goal `sub ⊑ sup` comes down to.
    pub fn add_goal(&mut self, sub: ConceptId, sup: ConceptId) -> Sentence {
        Inclusion(self.atom(sub, Side::Right), self.atom(sup, Side::Left))
    }

    fn add_inclusion(&mut self, premise: &Sentence, sub: ConceptId, sup: ConceptId) -> Vec<Sentence> {
        let left = self.left_side(sub);
        let sequents = if Shape::of(self.terms, left) == Shape::Atom {
            self.take_apart(left, sup)
        } else {
            vec![Inclusion(left, self.atom(sup, Side::Right))]
        };
        self.conclude(self.rules.axiom, Some(premise), sequents)
    }

    /// `A`, `A₁ ⊓ A₂` or `∃r.A`.
    fn left_side(&mut self, concept: ConceptId) -> ConceptId {
        match Shape::of(self.terms, concept) {
            Shape::Atom => concept,
            Shape::Exists(role, filler) => {
                let filler = self.atom(filler, Side::Left);
                self.terms.exists(role, filler)
            }
            Shape::And(conjuncts) => {
                // Halves keep the helpers of a wide conjunction small.
                let conjuncts = conjuncts.to_vec();
                let (first, second) = conjuncts.split_at(conjuncts.len().div_ceil(2));
                let atoms = [first, second].map(|half| {
                    let half = self.terms.and(half.iter().copied());
                    self.atom(half, Side::Left)
                });
                self.terms.and(atoms)
            }
        }
    }

    /// `atom ⊑ B` or `atom ⊑ ∃r.B` for each conjunct of `concept`, through any nesting.
    fn take_apart(&mut self, atom: ConceptId, concept: ConceptId) -> Vec<Sentence> {
        match Shape::of(self.terms, concept) {
            Shape::Atom => vec![Inclusion(atom, concept)],
            Shape::Exists(role, filler) => {
                let filler = self.atom(filler, Side::Right);
                vec![Inclusion(atom, self.terms.exists(role, filler))]
            }
            Shape::And(conjuncts) => {
                let conjuncts = conjuncts.to_vec();
                conjuncts.into_iter().flat_map(|conjunct| self.take_apart(atom, conjunct)).collect()
            }
        }
    }

    /// The concept itself, or else its helper, which is defined for this side.
    fn atom(&mut self, concept: ConceptId, side: Side) -> ConceptId {
        if Shape::of(self.terms, concept) == Shape::Atom {
            return concept;
        }
        let helper = self.terms.intern(Concept::Helper(concept));
        if self.form.defined.insert((helper, side)) {
            self.form.outline.definitions.entry(helper).or_default();
            let sequents = match side {
                Side::Left => vec![Inclusion(self.left_side(concept), helper)],
                Side::Right => self.take_apart(helper, concept),
            };
            let sequents = self.conclude(self.rules.definition, None, sequents);
            self.form.outline.definitions[&helper].extend(sequents);
        }
        helper
    }

    /// Makes axioms of the normal form, and gives them back.
    fn conclude(&mut self, rule: Rule, premise: Option<&Sentence>, normal: Vec<Sentence>) -> Vec<Sentence> {
        for sentence in &normal {
            self.add_step(rule, premise, sentence.clone());
            self.form.axioms.insert(sentence.clone());
        }
        normal
    }

    /// A sentence that is its own premise takes no step.
    fn add_step(&mut self, rule: Rule, premise: Option<&Sentence>, conclusion: Sentence) {
        if premise == Some(&conclusion) {
            return;
        }
        let step = Step { rule, premises: premise.into_iter().cloned().collect() };
        let steps = self.form.steps.entry(conclusion).or_default();
        if !steps.contains(&step) {
            steps.push(step);
        }
    }
}
