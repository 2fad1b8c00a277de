//! A calculus over sequents, as a [`Calculus`].

use std::cell::OnceCell;

use super::check::{Displayed, SequentChecker, Stated};
use super::fragment::{Fragment, Shape};
use super::normalise::{NormalForm, Normaliser, NormalisingRules};
use super::normalised::{Consequences, Normalised};
use crate::calculus::model::Model;
use crate::calculus::{
    Calculus, Checker, Context, Description, Lack, Normalisation, Omission, Position, Reading, Rule, Step, Steps,
};
use crate::hypergraph::Exhausted;
use crate::logic::Sentence::{self, Inclusion};
use crate::logic::{ConceptId, IndexMap, Terms, Theory};

/// What sets one such calculus apart.
pub struct Variant {
    pub description: &'static Description,
    pub fragment: Fragment,
    pub normalising: NormalisingRules,
    /// The rule by which `A ⊑ ⊥` gives any goal about `A`, if there is one.
    pub from_bottom: Option<Rule>,
    /// Lists the steps without premises into `sub ⊑ sup`.
    pub tautologies: fn(&Consequences, ConceptId, ConceptId, &mut Steps),
    /// Lists the steps of its other completion rules.
    pub completions: fn(&mut Consequences, ConceptId, ConceptId, &mut Steps) -> Result<(), Exhausted>,
    /// Each existential that may include an atom.
    pub successors: fn(&mut Consequences, ConceptId) -> Result<Vec<ConceptId>, Exhausted>,
    /// Judges a step of a completion rule.
    pub is_instance: fn(Rule, &Displayed, &Stated) -> bool,
}

pub struct Sequents {
    variant: &'static Variant,
    /// What it has derived serves later goals too.
    of_theory: Option<Normalised>,
    /// With the helpers of the goal as well, if that needs any.
    of_goal: Option<Normalised>,
    /// By conclusion, the steps from the sequents that the goal comes down to, to the goal.
    closing: IndexMap<Sentence, Step>,
    /// Those sequents.
    targets: Vec<Sentence>,
    stated: OnceCell<Stated>,
}

impl Sequents {
    pub fn new(variant: &'static Variant) -> Self {
        Self {
            variant,
            of_theory: None,
            of_goal: None,
            closing: IndexMap::default(),
            targets: Vec::new(),
            stated: OnceCell::new(),
        }
    }

    fn form(&self) -> &NormalForm {
        &self.of_goal.as_ref().or(self.of_theory.as_ref()).expect("it has been prepared").form
    }

    fn consequences<'a>(&'a mut self, context: Context<'a>) -> Consequences<'a> {
        let normalised = self.of_goal.as_mut().or(self.of_theory.as_mut()).expect("it has been prepared");
        Consequences { terms: &mut context.theory.terms, normalised, budget: context.budget }
    }

    fn normalising_steps(&self, conclusion: &Sentence) -> impl Iterator<Item = &Step> {
        self.form().steps.get(conclusion).into_iter().flatten().chain(self.closing.get(conclusion))
    }
}

/// The inclusions that a goal is made of.
fn directions(goal: &Sentence) -> Vec<(ConceptId, ConceptId)> {
    match *goal {
        Inclusion(sub, sup) => vec![(sub, sup)],
        Sentence::Equivalence(ref all) => all.ring().collect(),
        _ => Vec::new(),
    }
}

impl Calculus for Sequents {
    fn description(&self) -> &'static Description {
        self.variant.description
    }

    fn checker<'a>(&'a self, theory: &'a Theory) -> Box<dyn Checker + 'a> {
        let stated = self.stated.get_or_init(|| Stated::new(theory));
        Box::new(SequentChecker { terms: &theory.terms, variant: self.variant, stated })
    }

    fn parts_of_goal(&self, _terms: &mut Terms, goal: &Sentence) -> Option<Vec<Sentence>> {
        Some(directions(goal).into_iter().map(|(sub, sup)| Inclusion(sub, sup)).chain([goal.clone()]).collect())
    }

    fn lacks(&self, terms: &Terms, sentence: &Sentence, position: Position) -> Vec<Lack> {
        self.variant.fragment.lack(terms, sentence, position).into_iter().collect()
    }

    fn omissions(&self, terms: &Terms, axiom: &Sentence) -> Vec<Omission> {
        self.variant.fragment.omission(terms, axiom).into_iter().collect()
    }

    fn prepare(&mut self, theory: &mut Theory) {
        (self.of_theory, self.of_goal) = (None, None);
        let mut form = NormalForm::default();
        let mut normaliser = Normaliser { terms: &mut theory.terms, rules: &self.variant.normalising, form: &mut form };
        for axiom in theory.axioms.keys().filter(|axiom| self.variant.fragment.lacking_kind(axiom).is_none()) {
            normaliser.add_axiom(axiom);
        }
        self.of_theory = Some(Normalised::new(&mut theory.terms, form));
    }

    fn set_goal(&mut self, theory: &mut Theory, goal: &Sentence, _reading: Reading) {
        let terms = &mut theory.terms;
        let rules = &self.variant.normalising;
        self.of_goal = None;
        self.closing.clear();
        let inclusions: Vec<Sentence> = directions(goal).into_iter().map(|(sub, sup)| Inclusion(sub, sup)).collect();
        if let Sentence::Equivalence(_) = goal {
            self.closing.insert(goal.clone(), Step { rule: rules.equiv_intro, premises: inclusions.clone() });
        }
        self.targets = inclusions;
        if goal.concepts().all(|side| Shape::of(terms, side) == Shape::Atom) {
            return;
        }

        let mut form = self.form().clone();
        self.targets.clear();
        for (sub, sup) in directions(goal) {
            let target = Normaliser { terms, rules, form: &mut form }.add_goal(sub, sup);
            if target != Inclusion(sub, sup) {
                self.closing.insert(Inclusion(sub, sup), Step { rule: rules.goal, premises: vec![target.clone()] });
            }
            self.targets.push(target);
        }
        self.of_goal = Some(Normalised::new(terms, form));
    }

    fn steps_into(&mut self, context: Context, conclusion: &Sentence, steps: &mut Steps) -> Result<(), Exhausted> {
        for Step { rule, premises } in self.normalising_steps(conclusion) {
            steps.push(*rule, premises.iter().cloned());
        }
        let &Inclusion(sub, sup) = conclusion else { return Ok(()) };
        let variant = self.variant;
        let is_target = self.targets.contains(conclusion);
        let mut consequences = self.consequences(context);
        (variant.tautologies)(&consequences, sub, sup, steps);
        (variant.completions)(&mut consequences, sub, sup, steps)?;
        if let Some(rule) = variant.from_bottom
            && is_target
            && sup != ConceptId::BOTTOM
            && consequences.may_hold(sub, ConceptId::BOTTOM)?
        {
            steps.push(rule, [Inclusion(sub, ConceptId::BOTTOM)]);
        }
        Ok(())
    }

    fn immediate_steps_into(&mut self, context: Context, conclusion: &Sentence, steps: &mut Steps) {
        for Step { rule, premises } in self.normalising_steps(conclusion) {
            if premises.iter().all(|premise| context.theory.contains(premise)) {
                steps.push(*rule, premises.iter().cloned());
            }
        }
        if let Inclusion(sub, sup) = *conclusion {
            (self.variant.tautologies)(&self.consequences(context), sub, sup, steps);
        }
    }

    fn conclusions(&mut self, context: Context) -> Result<Vec<Sentence>, Exhausted> {
        let Context { theory, scope, budget } = context;
        let mut sentences: Vec<Sentence> = self.form().steps.keys().chain(self.closing.keys()).cloned().collect();
        let mut left_sides = theory.terms.classes();
        left_sides.push(ConceptId::TOP);
        for axiom in &self.form().axioms {
            left_sides.extend(axiom.concepts().flat_map(|side| [&[side], side_parts(&theory.terms, side)].concat()));
        }
        left_sides.sort_unstable();
        left_sides.dedup();
        for left in left_sides {
            let right_sides = self.right_sides(Context { theory, scope, budget }, left)?;
            sentences.extend(right_sides.into_iter().map(|right| Inclusion(left, right)));
            budget.check(8 * sentences.len())?;
        }
        Ok(sentences)
    }

    fn right_sides(&mut self, context: Context, left: ConceptId) -> Result<Vec<ConceptId>, Exhausted> {
        let variant = self.variant;
        let mut consequences = self.consequences(context);
        let mut sides = consequences.sides_above(left)?;
        sides.retain(|&side| consequences.is_atom(side));
        if consequences.is_atom(left) {
            sides.extend((variant.successors)(&mut consequences, left)?);
        }
        Ok(sides)
    }

    /// Two for `transitive(r)`, three for `A ⊑ B`.
    fn shortest_sentence(&self) -> u8 {
        if self.variant.fragment == Fragment::Envelope { 2 } else { 3 }
    }

    fn as_displayed(&self, terms: &mut Terms, sentence: &Sentence) -> Sentence {
        terms.as_displayed(sentence)
    }

    fn normalisation(&self) -> Option<(&Normalisation, &[Sentence])> {
        Some((&self.form().outline, &self.targets))
    }

    fn is_inconsistent(&mut self, context: Context) -> bool {
        self.variant.from_bottom.is_some()
            && self.consequences(context).may_hold(ConceptId::TOP, ConceptId::BOTTOM) == Ok(true)
    }

    /// Each calculus is complete for its fragment, and all else has been left out or read as a name.
    fn is_complete_for(&self, _terms: &Terms, _axioms: &[&Sentence]) -> bool {
        true
    }

    fn candidate_models(&mut self, context: Context) -> Result<Vec<Model>, Exhausted> {
        let starts: Vec<ConceptId> = self.targets.iter().filter_map(|target| target.concepts().next()).collect();
        let Consequences { terms, normalised, budget } = self.consequences(context);
        starts.into_iter().map(|start| normalised.reasoner.canonical_model(terms, start, &budget)).collect()
    }
}

/// The atoms that a side is made of.
fn side_parts(terms: &Terms, side: ConceptId) -> &[ConceptId] {
    if Shape::of(terms, side) == Shape::Atom { &[] } else { terms[side].children() }
}
