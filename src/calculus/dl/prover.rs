//! Gathers the steps of several proofs of a goal.
//!
//! **Idea.** The tableau decides the goal on its locality module. Its refutation may take detours, so axioms are left
//! out one by one for as long as it still succeeds, and the last refutation is explained. Leaving out one of those
//! axioms from the start then leads to another proof, if there is one.
//!
//! **Invariant.** The same goal gets the same steps: what is optional is limited by work, and not by time.
//!
//! **Cost.** The first decision, and a fixed allowance of work besides.

use super::axioms::{implications, unused_kind};
use super::clauses::{Implication, Lemma};
use super::explain::Explainer;
use super::formula::{Atom, Formulas, Literal};
use super::roles::RoleInclusion;
use super::rules;
use super::tableau::{Decision, Tableau};
use crate::calculus::{Position, Structure};
use crate::hypergraph::Exhausted;
use crate::logic::{ConceptId, Sentence, Terms};
use crate::search::Budget;

/// For making one set of axioms minimal, and for finding all further sets. A unit is about one literal of a label.
const WORK_FOR_MINIMISING: u64 = 200_000;
const WORK_FOR_OTHER_PROOFS: u64 = 300_000;

pub enum Attempt {
    Entailed(Refutation),
    Open(Tableau),
}

pub struct Refutation {
    axioms: Vec<Sentence>,
    tableau: Tableau,
    /// Each part of the goal, with its lemma.
    parts: Vec<(Implication, Lemma)>,
}

/// Whether the tableau decides the goal itself, and not only whether the theory is inconsistent.
pub fn is_put_to_tableau(goal: &Sentence) -> bool {
    let is_about_values = !RoleInclusion::all_in(goal).is_empty() && goal.roles().any(|role| role.is_data());
    unused_kind(goal).is_none() && !is_about_values
}

/// The inclusions that hold exactly if the goal does.
fn parts_of(formulas: &mut Formulas, terms: &Terms, goal: &Sentence) -> Vec<Implication> {
    if !is_put_to_tableau(goal) {
        return vec![Implication { body: Vec::new(), head: Literal::BOTTOM }];
    }
    let mut parts = implications(formulas, terms, goal, Position::Goal);
    for RoleInclusion { path, sup } in RoleInclusion::all_in(goal) {
        let end = formulas.intern(Atom::Marker);
        parts.push(Implication { body: vec![formulas.exists_along(&path, end)], head: formulas.exists(sup, end) });
    }
    parts
}

pub struct Prover<'a> {
    pub terms: &'a mut Terms,
    pub goal: &'a Sentence,
    pub budget: Budget,
}

impl Prover<'_> {
    pub fn attempt(&self, axioms: Vec<Sentence>, most_work: Option<u64>) -> Result<Attempt, Exhausted> {
        let mut tableau = Tableau::new(self.terms, &axioms);
        tableau.most_work = most_work;
        let mut parts = Vec::new();
        for part in parts_of(&mut tableau.clauses.formulas, self.terms, self.goal) {
            match tableau.decide(self.terms, &[&part.body[..], &[!part.head]].concat(), &self.budget)? {
                Decision::Refuted(clause) => parts.push((part.clone(), Lemma { clause, right: part.head })),
                Decision::Open(_) => return Ok(Attempt::Open(tableau)),
            }
        }
        Ok(Attempt::Entailed(Refutation { axioms, tableau, parts }))
    }

    /// A refutation without one of these axioms, if the allowance of work suffices to find it.
    fn attempt_without(&self, axioms: &[Sentence], left_out: &Sentence, allowance: &mut u64) -> Option<Refutation> {
        if *allowance == 0 {
            return None;
        }
        let others = axioms.iter().filter(|&axiom| axiom != left_out).cloned().collect();
        let (work, refutation) = match self.attempt(others, Some(*allowance)) {
            Ok(Attempt::Entailed(refutation)) => (refutation.tableau.work(), Some(refutation)),
            Ok(Attempt::Open(tableau)) => (tableau.work(), None),
            Err(_) => (*allowance, None),
        };
        *allowance = allowance.saturating_sub(work);
        refutation
    }

    fn minimised(&self, mut refutation: Refutation, allowance: &mut u64) -> Refutation {
        let mut used = refutation.axioms_used();
        if let Ok(Attempt::Entailed(smaller)) = self.attempt(used.clone(), Some(*allowance)) {
            refutation = smaller;
        }
        for axiom in used.clone() {
            if used.contains(&axiom)
                && let Some(smaller) = self.attempt_without(&used, &axiom, allowance)
            {
                used = smaller.axioms_used();
                refutation = smaller;
            }
        }
        refutation
    }

    /// Adds the steps of one proof, and returns its axioms. Role inclusions have steps of their own, in `role_goals`.
    pub fn add_proof(&mut self, refutation: Refutation, structure: &mut Structure) -> Result<Vec<Sentence>, Exhausted> {
        let mut allowance = WORK_FOR_MINIMISING;
        let refutation = self.minimised(refutation, &mut allowance);
        self.explain(&refutation, structure)?;
        Ok(refutation.axioms_used())
    }

    /// Adds proofs from the module that each do without one of the axioms that are `used` so far.
    pub fn add_other_proofs(
        &mut self,
        module: &[Sentence],
        used: &[Sentence],
        structure: &mut Structure,
    ) -> Result<(), Exhausted> {
        let mut allowance = WORK_FOR_OTHER_PROOFS;
        let mut avoided: Vec<&Sentence> = Vec::new();
        for axiom in used {
            if !avoided.contains(&axiom)
                && let Some(refutation) = self.attempt_without(module, axiom, &mut allowance)
            {
                let refutation = self.minimised(refutation, &mut allowance);
                self.explain(&refutation, structure)?;
                let own = refutation.axioms_used();
                avoided.extend(used.iter().filter(|axiom| !own.contains(axiom)));
            }
        }
        Ok(())
    }

    fn explain(&mut self, refutation: &Refutation, structure: &mut Structure) -> Result<(), Exhausted> {
        let Refutation { axioms, tableau, parts } = refutation;
        let mut explainer = Explainer::new(self.terms, &tableau.clauses, axioms, structure, self.budget);
        if let Sentence::Inclusion(..) | Sentence::Instance(..) = self.goal {
            return explainer.explain(parts[0].1, self.goal.clone());
        }
        let mut premises = Vec::new();
        for (part, lemma) in parts {
            let sentence = explainer.sentence(part);
            explainer.explain(*lemma, sentence.clone())?;
            premises.push(sentence);
        }
        let rule = if is_put_to_tableau(self.goal) { rules::FOLD } else { rules::BOTTOM };
        structure.find_or_add_step(rule, premises.into_iter(), self.goal.clone());
        Ok(())
    }
}

impl Refutation {
    /// In the order of the theory.
    fn axioms_used(&self) -> Vec<Sentence> {
        let lemmas: Vec<_> = self.parts.iter().map(|(_, lemma)| lemma.clause).collect();
        let mut positions: Vec<usize> = self.tableau.clauses.axioms_behind(&lemmas).into_iter().collect();
        positions.sort_unstable();
        positions.into_iter().map(|position| self.axioms[position].clone()).collect()
    }

    pub fn individuals(&self) -> Vec<ConceptId> {
        let clauses = &self.tableau.clauses;
        clauses.nominals.iter().filter_map(|&nominal| clauses.formulas.written(nominal)).collect()
    }
}
