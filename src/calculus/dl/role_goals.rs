//! The steps into a goal about roles. The tableau decides those with a new name, which no proof may show.

use super::roles::{RoleInclusion, Roles};
use super::rules;
use crate::calculus::Step;
use crate::logic::{Concept, ConceptId, Role, Sentence, Terms};

/// To cut a path into chains takes exponential time.
const LONGEST_PATH: usize = 12;
const MOST_INDIVIDUALS: usize = 20;

/// The step from role axioms alone, or from the directions of an equivalence.
pub fn direct_step(module: &[Sentence], goal: &Sentence) -> Option<Step> {
    let inclusions = RoleInclusion::all_in(goal);
    let [RoleInclusion { path, sup }] = &inclusions[..] else {
        let premises = inclusions.iter().map(|own| Sentence::subrole(own.path[0], own.sup)).collect();
        return Some(Step { rule: rules::FOLD, premises });
    };
    if path.len() > LONGEST_PATH {
        return None;
    }
    let axioms = Roles::new(module).why_composed(path, *sup)?;
    Some(Step { rule: rules::COMPOSE, premises: axioms.into_iter().map(|axiom| module[axiom].clone()).collect() })
}

/// Steps whose premises are about concepts, and may have proofs or not.
pub fn indirect_steps(terms: &mut Terms, goal: &RoleInclusion, individuals: &[ConceptId]) -> Vec<Step> {
    let no_path = Sentence::Inclusion(along(terms, &goal.path, ConceptId::TOP), ConceptId::BOTTOM);
    let mut steps = vec![Step { rule: rules::EMPTY_ROLE, premises: vec![no_path] }];
    for RoleInclusion { path, sup } in [goal.clone(), goal.mirrored()] {
        for &end in individuals.iter().take(MOST_INDIVIDUALS) {
            let elsewhere = terms.intern(Concept::Not(end));
            let premises = vec![
                Sentence::Inclusion(along(terms, &path, elsewhere), ConceptId::BOTTOM),
                Sentence::Inclusion(along(terms, &path, end), terms.exists(sup, end)),
            ];
            steps.push(Step { rule: rules::ONE_END, premises });
        }
    }
    steps
}

fn along(terms: &mut Terms, path: &[Role], end: ConceptId) -> ConceptId {
    path.iter().rev().fold(end, |rest, &role| terms.exists(role, rest))
}
