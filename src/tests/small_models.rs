//! A model finder that knows no calculus: it tries interpretations with up to three elements.

use crate::calculus::model::{Evaluator, Model};
use crate::logic::{Concept, IndexSet, Role, Sentence, Terms};
use crate::read::{Input, notation};

const TRIES: usize = 40;
const FLIPS: usize = 40;

/// Whether a local search finds a model of the axioms in which the goal fails.
pub fn has_small_countermodel(text: &str, goal: &str) -> bool {
    let mut terms = Terms::default();
    let axioms = notation::read(&mut terms, &Input::Axioms, text).unwrap().axioms;
    let axioms: Vec<Sentence> = axioms.into_iter().map(|axiom| axiom.sentence).collect();
    let goal = notation::read_sentence(&mut terms, &Input::Goal, goal).unwrap().0.sentence;
    let in_concepts = terms.concepts().filter_map(|concept| terms[concept].role());
    let roles: IndexSet<Role> =
        axioms.iter().chain([&goal]).flat_map(Sentence::roles).chain(in_concepts).map(Role::forward).collect();
    let faults = |choices: &[u64], size: usize| {
        let model = interpretation(&terms, &roles, size, choices);
        let mut evaluator = Evaluator::new(&terms, &model, &|_| false);
        axioms.iter().filter(|axiom| !evaluator.satisfies(axiom)).count() + usize::from(evaluator.satisfies(&goal))
    };

    let mut state = 2021u64;
    let mut random = || {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        state >> 33
    };
    for attempt in 0..TRIES {
        let size = 1 + attempt % 3;
        let mut choices: Vec<u64> = (0..terms.concepts().len() + roles.len()).map(|_| random()).collect();
        let mut least = faults(&choices, size);
        for _ in 0..FLIPS {
            let mut changed = choices.clone();
            changed[random() as usize % choices.len()] = random();
            let own = faults(&changed, size);
            if own <= least {
                least = own;
                choices = changed;
            }
        }
        if least == 0 {
            return true;
        }
    }
    false
}

/// There is a choice for each concept and then for each role, whose bits give its extension.
fn interpretation(terms: &Terms, roles: &IndexSet<Role>, size: usize, choices: &[u64]) -> Model {
    let mut model = Model::with_elements(size);
    for (concept, &choice) in terms.concepts().zip(choices) {
        for element in 0..size {
            let is_in = match terms[concept] {
                Concept::Name(_) => choice >> element & 1 == 1,
                Concept::Nominal(_) => choice as usize % size == element,
                _ => false,
            };
            if is_in {
                model.labels[element].insert(concept);
            }
        }
    }
    for (&role, &choice) in roles.iter().zip(&choices[terms.concepts().len()..]) {
        for pair in (0..size * size).filter(|pair| choice >> pair & 1 == 1) {
            model.relate(pair / size, role, pair % size);
        }
    }
    model
}
