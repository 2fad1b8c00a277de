//! From axioms and a goal to the forms `K ⊑ A`, `K ⊑ ∃r.M` and `K ⊑ ∀r.A`, by steps that a proof can show.
//!
//! **Idea.** A complex concept that stands where the form wants a name gets a *helper name*, with as much of a
//! definition as that place needs. `docs/calculi.md` states the normalisation, since optimality is relative to it.
//!
//! **Invariant.** Each step is sound with every helper name replaced by its concept, which is how it is displayed.
//!
//! **Cost.** Each subconcept is defined at most twice, so the normal form has linearly many sentences.

use rustc_hash::{FxHashMap, FxHashSet};

use super::lacks::first_missing;
use super::rules;
use super::sets::members;
use crate::calculus::{Position, Rule, Step};
use crate::logic::Sentence::{self, Inclusion};
use crate::logic::{Concept, ConceptId, IndexMap, IndexSet, Terms, Theory};

/// The sentence `set ⊑ sup`, in normal form.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Normal {
    pub set: ConceptId,
    pub sup: ConceptId,
}

#[derive(Default)]
pub struct NormalForm {
    /// By conclusion, the steps that lead to normal sentences, and from them to the goal.
    pub steps: IndexMap<Sentence, Vec<Step>>,
    /// The normal sentences that the axioms yield.
    pub axioms: IndexSet<Normal>,
    /// Those, under each name of their left side, or under ⊤ if it has none.
    triggered_by: FxHashMap<ConceptId, Vec<Normal>>,
    /// Their left sides, under their right side.
    left_sides: FxHashMap<ConceptId, Vec<ConceptId>>,
    /// The sentences `K ⊑ A` that the goal comes down to.
    pub targets: Vec<Normal>,
}

impl NormalForm {
    /// Axioms that ELI lacks something for are passed over. The goal must have no such thing.
    pub fn new(theory: &mut Theory, goal: &Sentence) -> Self {
        let mut normaliser =
            Normaliser { terms: &mut theory.terms, form: Self::default(), defined: FxHashSet::default() };
        for axiom in theory.axioms.keys() {
            match axiom {
                _ if first_missing(normaliser.terms, axiom, Position::Axiom).is_some() => {}
                &Inclusion(sub, sup) => normaliser.axiom(sub, sup),
                Sentence::Equivalence(all) => {
                    for (sub, sup) in all.directions() {
                        normaliser.step(rules::EQUIV_ELIM, vec![axiom.clone()], Inclusion(sub, sup));
                        normaliser.axiom(sub, sup);
                    }
                }
                _ => {}
            }
        }
        match goal {
            &Inclusion(sub, sup) => normaliser.goal(sub, sup),
            Sentence::Equivalence(all) => {
                let premises = all.ring().map(|(sub, sup)| Inclusion(sub, sup)).collect();
                normaliser.step(rules::EQUIV_INTRO, premises, goal.clone());
                for (sub, sup) in all.ring() {
                    normaliser.goal(sub, sup);
                }
            }
            _ => {}
        }
        normaliser.form
    }

    pub fn steps_into(&self, conclusion: &Sentence) -> &[Step] {
        self.steps.get(conclusion).map_or(&[], Vec::as_slice)
    }

    /// The axioms that have this name on their left. For ⊤, those that have none.
    pub fn triggered_by(&self, name: ConceptId) -> &[Normal] {
        self.triggered_by.get(&name).map_or(&[], Vec::as_slice)
    }

    /// Those of the axioms, with repetitions.
    pub fn right_sides(&self) -> impl Iterator<Item = &ConceptId> {
        self.axioms.iter().map(|axiom| &axiom.sup)
    }

    pub fn left_sides_of(&self, sup: ConceptId) -> &[ConceptId] {
        self.left_sides.get(&sup).map_or(&[], Vec::as_slice)
    }
}

/// Whether a concept is to be taken apart, as on the right of an axiom, or to be recognised, as on its left.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Side {
    Given,
    Sought,
}

struct Normaliser<'a> {
    terms: &'a mut Terms,
    form: NormalForm,
    defined: FxHashSet<(ConceptId, Side)>,
}

impl Normaliser<'_> {
    /// A sentence that is its own premise takes no step.
    fn step(&mut self, rule: Rule, premises: Vec<Sentence>, conclusion: Sentence) {
        if premises.contains(&conclusion) {
            return;
        }
        let step = Step { rule, premises };
        let steps = self.form.steps.entry(conclusion).or_default();
        if !steps.contains(&step) {
            steps.push(step);
        }
    }

    fn conclude(&mut self, rule: Rule, premises: Vec<Sentence>, normal: Normal) {
        self.step(rule, premises, Inclusion(normal.set, normal.sup));
        if !self.form.axioms.insert(normal) {
            return;
        }
        self.form.left_sides.entry(normal.sup).or_default().push(normal.set);
        let triggers = match members(self.terms, &normal.set) {
            [] => &[ConceptId::TOP],
            names => names,
        };
        for &name in triggers {
            self.form.triggered_by.entry(name).or_default().push(normal);
        }
    }

    fn axiom(&mut self, sub: ConceptId, sup: ConceptId) {
        let set = self.set(sub, Side::Sought);
        for part in self.right_sides(sup) {
            self.conclude(rules::NORMALISE, vec![Inclusion(sub, sup)], Normal { set, sup: part });
        }
    }

    fn goal(&mut self, sub: ConceptId, sup: ConceptId) {
        let goal = Inclusion(sub, sup);
        match self.terms[sup].clone() {
            Concept::Top => self.step(rules::TOP, Vec::new(), goal),
            Concept::And(parts) => {
                self.step(rules::AND_INTRO, parts.iter().map(|&part| Inclusion(sub, part)).collect(), goal);
                for &part in parts.iter() {
                    self.goal(sub, part);
                }
            }
            Concept::ForAll(role, filler) => {
                let turned = self.terms.exists(role.inverse(), sub);
                self.step(rules::TURN, vec![Inclusion(turned, filler)], goal);
                self.goal(turned, filler);
            }
            _ => {
                let target = Normal { set: self.set(sub, Side::Given), sup: self.atom(sup, Side::Sought) };
                self.step(rules::DENORMALISE, vec![Inclusion(target.set, target.sup)], goal);
                self.form.targets.push(target);
            }
        }
    }

    /// The conjuncts of a concept, through any nesting and without ⊤.
    fn conjuncts(&self, concept: ConceptId) -> Vec<ConceptId> {
        match &self.terms[concept] {
            Concept::Top => Vec::new(),
            Concept::And(parts) => parts.iter().flat_map(|&part| self.conjuncts(part)).collect(),
            _ => vec![concept],
        }
    }

    fn set(&mut self, concept: ConceptId, side: Side) -> ConceptId {
        let atoms: Vec<ConceptId> = self.conjuncts(concept).into_iter().map(|part| self.atom(part, side)).collect();
        self.terms.and(atoms)
    }

    /// One normal right side for each conjunct that says something.
    fn right_sides(&mut self, concept: ConceptId) -> Vec<ConceptId> {
        let mut sides = Vec::new();
        for part in self.conjuncts(concept) {
            match self.terms[part] {
                Concept::Exists(role, filler) => {
                    let filler = self.set(filler, Side::Given);
                    sides.push(self.terms.exists(role, filler));
                }
                Concept::ForAll(_, ConceptId::TOP) => {}
                Concept::ForAll(role, filler) => {
                    let filler = self.atom(filler, Side::Given);
                    sides.push(self.terms.intern(Concept::ForAll(role, filler)));
                }
                _ => sides.push(part),
            }
        }
        sides
    }

    /// A name for a concept: itself, or a helper along with the half of its definition that `side` needs.
    fn atom(&mut self, concept: ConceptId, side: Side) -> ConceptId {
        if matches!(self.terms[concept], Concept::Name(_)) {
            return concept;
        }
        let helper = self.terms.intern(Concept::Helper(concept));
        if !self.defined.insert((concept, side)) {
            return helper;
        }
        if side == Side::Given {
            for part in self.right_sides(concept) {
                self.conclude(rules::DEFINE, Vec::new(), Normal { set: helper, sup: part });
            }
        } else if let Concept::Exists(role, filler) = self.terms[concept] {
            // Conjunctions are taken apart before a name is sought, which leaves existentials.
            let set = self.set(filler, side);
            let back = self.terms.intern(Concept::ForAll(role.inverse(), helper));
            self.conclude(rules::DEFINE, Vec::new(), Normal { set, sup: back });
        }
        helper
    }
}
