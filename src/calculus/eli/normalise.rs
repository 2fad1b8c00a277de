//! From axioms and a goal to the forms `K ⊑ A`, `K ⊑ ∃r.M` and `K ⊑ ∀r.A`, by steps that a proof can show.
//! `docs/calculi.md` states the normalisation, since optimality is relative to it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{lack, members};
use crate::calculus::Rule;
use crate::logic::Sentence::{self, Inclusion};
use crate::logic::{Concept, ConceptId, IndexMap, IndexSet, Terms, Theory};

#[derive(Default)]
pub struct NormalForm {
    /// The steps that lead to normal sentences, and from them to the goal.
    pub steps: IndexMap<Sentence, Vec<(Rule, Vec<Sentence>)>>,
    /// The sides of each normal sentence that the axioms yield.
    pub inclusions: IndexSet<(ConceptId, ConceptId)>,
    /// Those inclusions, under each name of their left side, or under ⊤ if it has none.
    pub triggered_by: FxHashMap<ConceptId, Vec<(ConceptId, ConceptId)>>,
    /// Their left sides, under their right side.
    pub left_sides: FxHashMap<ConceptId, Vec<ConceptId>>,
    /// The sentences `K ⊑ A` that the goal comes down to.
    pub targets: Vec<(ConceptId, ConceptId)>,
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

impl NormalForm {
    pub fn new(theory: &mut Theory, goal: &Sentence) -> Self {
        let mut normaliser =
            Normaliser { terms: &mut theory.terms, form: Self::default(), defined: FxHashSet::default() };
        for axiom in theory.axioms.keys() {
            match axiom {
                _ if lack(normaliser.terms, axiom, false).is_some() => {}
                &Inclusion(sub, sup) => normaliser.axiom(sub, sup),
                Sentence::Equivalence(all) => {
                    for (sub, sup) in all.pairs().flat_map(|(a, b)| [(a, b), (b, a)]) {
                        normaliser.step(Rule::EquivElim, vec![axiom.clone()], Inclusion(sub, sup));
                        normaliser.axiom(sub, sup);
                    }
                }
                _ => {}
            }
        }
        match goal {
            &Inclusion(sub, sup) => normaliser.goal(sub, sup),
            Sentence::Equivalence(all) => {
                normaliser.step(
                    Rule::EquivIntro,
                    all.ring().map(|(sub, sup)| Inclusion(sub, sup)).collect(),
                    goal.clone(),
                );
                all.ring().for_each(|(sub, sup)| normaliser.goal(sub, sup));
            }
            _ => {}
        }
        normaliser.form
    }
}

impl Normaliser<'_> {
    fn step(&mut self, rule: Rule, premises: Vec<Sentence>, conclusion: Sentence) {
        if !premises.contains(&conclusion) {
            let (steps, step) = (self.form.steps.entry(conclusion).or_default(), (rule, premises));
            steps.extend((!steps.contains(&step)).then_some(step));
        }
    }

    /// Adds a normal sentence. It takes no step if it is its own premise.
    fn conclude(&mut self, rule: Rule, premises: Vec<Sentence>, set: ConceptId, sup: ConceptId) {
        self.step(rule, premises, Inclusion(set, sup));
        if self.form.inclusions.insert((set, sup)) {
            self.form.left_sides.entry(sup).or_default().push(set);
            let names = members(self.terms, &set);
            for &name in if names.is_empty() { &[ConceptId::TOP] } else { names } {
                self.form.triggered_by.entry(name).or_default().push((set, sup));
            }
        }
    }

    fn axiom(&mut self, sub: ConceptId, sup: ConceptId) {
        let set = self.set(sub, Side::Sought);
        self.right_sides(sup)
            .into_iter()
            .for_each(|part| self.conclude(Rule::Normalise, vec![Inclusion(sub, sup)], set, part));
    }

    fn goal(&mut self, sub: ConceptId, sup: ConceptId) {
        let goal = Inclusion(sub, sup);
        match self.terms[sup].clone() {
            Concept::Top => self.step(Rule::Top, Vec::new(), goal),
            Concept::And(parts) => {
                self.step(Rule::AndIntro, parts.iter().map(|&part| Inclusion(sub, part)).collect(), goal);
                parts.iter().for_each(|&part| self.goal(sub, part));
            }
            Concept::ForAll(role, filler) => {
                let turned = self.terms.exists(role.inverse(), sub);
                self.step(Rule::Turn, vec![Inclusion(turned, filler)], goal);
                self.goal(turned, filler);
            }
            _ => {
                let target = (self.set(sub, Side::Given), self.atom(sup, Side::Sought));
                self.step(Rule::Denormalise, vec![Inclusion(target.0, target.1)], goal);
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
        let parts = self.conjuncts(concept);
        let normal = |part: ConceptId| match self.terms[part] {
            Concept::Exists(role, filler) => {
                let filler = self.set(filler, Side::Given);
                Some(self.terms.exists(role, filler))
            }
            Concept::ForAll(_, ConceptId::TOP) => None,
            Concept::ForAll(role, filler) => {
                let filler = self.atom(filler, Side::Given);
                Some(self.terms.intern(Concept::ForAll(role, filler)))
            }
            _ => Some(part),
        };
        parts.into_iter().filter_map(normal).collect()
    }

    /// A name for a concept: itself, or a helper along with the half of its definition that `side` needs.
    fn atom(&mut self, concept: ConceptId, side: Side) -> ConceptId {
        if matches!(self.terms[concept], Concept::Name(_)) {
            return concept;
        }
        let helper = self.terms.intern(Concept::Helper(concept));
        match (self.defined.insert((concept, side)), side, self.terms[concept].clone()) {
            (true, Side::Given, _) => {
                self.right_sides(concept)
                    .into_iter()
                    .for_each(|part| self.conclude(Rule::Define, Vec::new(), helper, part));
            }
            // Conjunctions are taken apart before a name is sought, which leaves existentials.
            (true, Side::Sought, Concept::Exists(role, filler)) => {
                let (set, back) = (self.set(filler, side), self.terms.intern(Concept::ForAll(role.inverse(), helper)));
                self.conclude(Rule::Define, Vec::new(), set, back);
            }
            _ => {}
        }
        helper
    }
}
