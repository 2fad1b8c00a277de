//! DL as a [`Calculus`].

use std::cell::OnceCell;

use rustc_hash::FxHashSet;

use super::axioms::{is_beyond_completeness, unused_kind};
use super::check::DlChecker;
use super::classify::Classification;
use super::prover::{Attempt, Prover, is_put_to_tableau};
use super::roles::RoleInclusion;
use super::tableau::Tableau;
use super::{role_goals, rules};
use crate::calculus::model::{Evaluator, Model};
use crate::calculus::{
    Calculus, Checker, Classifier, Context, Description, Lack, Omission, Position, Reading, Scope, Step, Steps,
    Structure,
};
use crate::hypergraph::{Deriver, Exhausted};
use crate::logic::{ConceptId, Locality, Sentence, Terms, Theory};
use crate::search::Budget;

/// A warning is not worth a long wait.
const WORK_FOR_CONSISTENCY: u64 = 200_000;

#[derive(Default)]
pub struct Dl {
    locality: OnceCell<Locality>,
    is_inconsistent: Option<bool>,
    classification: Classification,
    goal: Option<Sentence>,
    found: Found,
}

/// What has been found since the goal was set.
#[derive(Default)]
struct Found {
    structure: Structure,
    asked: FxHashSet<Sentence>,
    /// The axioms of the goal's first proof, until other proofs have been sought.
    first_axioms: Option<Vec<Sentence>>,
    /// If the goal has no proof, the tableau that shows it.
    open: Option<Tableau>,
}

/// It does nothing before it is asked, so that other calculi do not wait for it.
pub fn load(_theory: &mut Theory) -> Dl {
    Dl::default()
}

impl Dl {
    fn module(&self, theory: &Theory, goal: &Sentence) -> Vec<Sentence> {
        self.locality.get_or_init(|| Locality::new(theory)).module(theory, goal).into_iter().cloned().collect()
    }

    /// Adds a proof of the sentence to the structure, if it finds one and has not tried before.
    fn prove(&mut self, theory: &mut Theory, sentence: &Sentence, budget: Budget) -> Result<(), Exhausted> {
        if self.found.asked.contains(sentence) {
            return Ok(());
        }
        let is_goal = self.goal.as_ref() == Some(sentence);
        let module = self.module(theory, sentence);
        let inclusions = RoleInclusion::all_in(sentence);
        let mut steps = Vec::new();
        if !inclusions.is_empty() {
            steps.extend(role_goals::direct_step(&module, sentence));
        }
        let mut prover = Prover { terms: &mut theory.terms, goal: sentence, budget };
        match prover.attempt(module, None)? {
            Attempt::Open(tableau) if is_goal => self.found.open = Some(tableau),
            Attempt::Open(_) => {}
            Attempt::Entailed(refutation) if inclusions.is_empty() || !is_put_to_tableau(sentence) => {
                let axioms = prover.add_proof(refutation, &mut self.found.structure)?;
                if is_goal {
                    self.found.first_axioms = Some(axioms);
                }
            }
            Attempt::Entailed(refutation) if steps.is_empty() => {
                steps = role_goals::indirect_steps(prover.terms, &inclusions[0], &refutation.individuals());
            }
            Attempt::Entailed(_) => {}
        }
        for Step { rule, premises } in steps.into_iter().filter(|step| !step.premises.contains(sentence)) {
            self.found.structure.find_or_add_step(rule, premises.into_iter(), sentence.clone());
        }
        self.found.asked.insert(sentence.clone());
        Ok(())
    }

    /// The goal goes first, so that the structure does not depend on the order in which it is listed.
    fn prove_goal(&mut self, Context { theory, scope, budget }: &mut Context) -> Result<(), Exhausted> {
        let goal = self.goal.clone().expect("it has a goal");
        self.prove(theory, &goal, *budget)?;
        if *scope == Scope::Whole
            && let Some(used) = self.found.first_axioms.take()
        {
            let module = self.module(theory, &goal);
            let mut prover = Prover { terms: &mut theory.terms, goal: &goal, budget: *budget };
            prover.add_other_proofs(&module, &used, &mut self.found.structure)?;
        }
        Ok(())
    }
}

impl Calculus for Dl {
    fn description(&self) -> &'static Description {
        &rules::DESCRIPTION
    }

    fn checker<'a>(&'a self, theory: &'a Theory) -> Box<dyn Checker + 'a> {
        Box::new(DlChecker { terms: &theory.terms })
    }

    fn lacks(&self, _terms: &Terms, sentence: &Sentence, _position: Position) -> Vec<Lack> {
        let Some(kind) = unused_kind(sentence) else { return Vec::new() };
        vec![Lack {
            message: format!("{kind} are outside the logic"),
            hint: "DL has ¬, ⊓, ⊔, ∃, ∀, numbers, individuals, inverse roles, role inclusions and chains",
            concept: None,
            found_in: None,
            occurs_in_steps: false,
        }]
    }

    fn omissions(&self, _terms: &Terms, axiom: &Sentence) -> Vec<Omission> {
        let omission = |kind| Omission { is_left_out: true, wording: format!("left out ({kind})") };
        unused_kind(axiom).map(omission).into_iter().collect()
    }

    fn takes_any_goal(&self) -> bool {
        true
    }

    fn set_goal(&mut self, _theory: &mut Theory, goal: &Sentence, _reading: Reading) {
        self.goal = Some(goal.clone());
        self.found = Found::default();
    }

    fn steps_into(&mut self, mut context: Context, conclusion: &Sentence, steps: &mut Steps) -> Result<(), Exhausted> {
        self.prove_goal(&mut context)?;
        let structure = &self.found.structure;
        let has_step = structure.find(conclusion).is_some_and(|vertex| !structure.incoming(vertex).is_empty());
        if !has_step && !context.theory.contains(conclusion) {
            self.prove(context.theory, conclusion, context.budget)?;
        }
        (&self.found.structure).steps_into(conclusion, steps)
    }

    fn immediate_steps_into(&mut self, _context: Context, conclusion: &Sentence, steps: &mut Steps) {
        (&self.found.structure).immediate_steps_into(conclusion, steps);
    }

    fn conclusions(&mut self, mut context: Context) -> Result<Vec<Sentence>, Exhausted> {
        self.prove_goal(&mut context)?;
        let structure = &self.found.structure;
        Ok(structure.vertices().map(|vertex| structure.label(vertex).clone()).collect())
    }

    fn is_inconsistent(&mut self, context: Context) -> bool {
        let goal = Sentence::Inclusion(ConceptId::TOP, ConceptId::BOTTOM);
        if self.is_inconsistent.is_none() {
            let module = self.module(context.theory, &goal);
            let prover = Prover { terms: &mut context.theory.terms, goal: &goal, budget: Budget::default() };
            let attempt = prover.attempt(module, Some(WORK_FOR_CONSISTENCY));
            self.is_inconsistent = Some(matches!(attempt, Ok(Attempt::Entailed(_))));
        }
        self.is_inconsistent == Some(true)
            || self.goal == Some(goal) && self.found.open.is_none() && !self.found.asked.is_empty()
    }

    /// Only if the tableau is open: a goal about roles can be entailed and have no proof.
    fn is_complete_for(&self, _terms: &Terms, _axioms: &[&Sentence]) -> bool {
        self.found.open.is_some() && self.goal.as_ref().is_some_and(is_put_to_tableau)
    }

    fn could_miss(&self, terms: &Terms, axiom: &Sentence) -> bool {
        let is_chain = RoleInclusion::all_in(axiom).iter().any(|inclusion| inclusion.path.len() > 1);
        is_beyond_completeness(terms, axiom)
            || is_chain && self.found.open.as_ref().is_some_and(Tableau::has_cut_chains_short)
    }

    fn needs_theorem_and_model(&self) -> bool {
        true
    }

    fn candidate_models(&mut self, mut context: Context) -> Result<Vec<Model>, Exhausted> {
        self.prove_goal(&mut context)?;
        match self.found.open.as_ref().map(|open| open.model(&context.theory.terms, &context.budget)) {
            None | Some(Err(Exhausted::Memory)) => Ok(Vec::new()),
            Some(model) => Ok(vec![model?]),
        }
    }

    fn refutes_as_read(&self, terms: &Terms, model: &Model, goal: &Sentence, axioms: &[&Sentence]) -> bool {
        Evaluator::new(terms, model, &|_| false).refutes(goal, axioms.iter().copied())
    }

    fn why_undecided(&self) -> &'static str {
        "the rules have no proof of this goal about roles, and no countermodel was found"
    }

    fn classifier(&mut self) -> Option<&mut dyn Classifier> {
        Some(&mut self.classification)
    }
}
