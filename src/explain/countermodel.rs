//! A model of the axioms in which the goal is false.

use crate::answer::{Countermodel, MeasureName};
use crate::calculus::model::{Evaluator, Model};
use crate::engine::{Engine, Query, Question};
use crate::logic::{Concept, IndexMap, IndexSet, Role, Sentence, Terms};
use crate::read::Diagnostic;

const MOST_ELEMENTS: usize = 10;
const MOST_ARROWS: usize = 24;
const MOST_NAMES: usize = 12;

/// `None` unless a canonical model satisfies every axiom as it was written, and not the goal.
pub fn countermodel(engine: &mut Engine, query: &Query) -> Result<Option<Countermodel>, Diagnostic> {
    let question = engine.question(&Query { deriver: query.deriver, ..Query::new(&query.goal) })?;
    if question.has_unread_axioms {
        return Ok(None);
    }
    question.start_clock(MeasureName::Size);
    let models = question.candidate_models().map_err(Diagnostic::cut_short)?;
    let module = question.module();
    let module: Vec<&Sentence> = module.iter().collect();
    Ok(models.iter().find(|model| question.refutes(model, &module)).map(|model| describe_model(&question, model)))
}

fn describe_model(question: &Question, model: &Model) -> Countermodel {
    let terms = &question.theory().terms;
    let mut evaluator = Evaluator::new(terms, model, &|_| false);
    let inclusions: Vec<_> = match &question.goal {
        &Sentence::Inclusion(sub, sup) | &Sentence::Instance(sub, sup) => vec![(sub, sup)],
        Sentence::Equivalence(all) => all.ring().collect(),
        _ => Vec::new(),
    };
    let failing = inclusions.into_iter().find_map(|(sub, sup)| {
        Some((evaluator.witness(sub, sup)?, (terms.show_concept(sub), terms.show_concept(sup))))
    });
    let (witness, sides) = failing.unzip();
    Countermodel { sides, ..excerpt(terms, model, witness.unwrap_or(0)) }
}

fn excerpt(terms: &Terms, model: &Model, witness: usize) -> Countermodel {
    let mut arrows: IndexMap<(usize, usize), Vec<Role>> = IndexMap::default();
    for (&role, pairs) in &model.relations {
        for &pair in pairs {
            arrows.entry(pair).or_default().push(role);
        }
    }
    let mut near: IndexSet<usize> = [witness].into_iter().collect();
    let mut drawn = IndexSet::default();
    for position in 0..MOST_ELEMENTS {
        // Individuals need not be connected to the witness.
        near.extend((0..model.labels.len()).find(|element| position == near.len() && !near.contains(element)));
        let Some(&element) = near.get_index(position) else { break };
        for &(from, to) in arrows.keys().filter(|(from, to)| *from == element || *to == element) {
            if drawn.len() < MOST_ARROWS && (near.len() < MOST_ELEMENTS || near.contains(&from) && near.contains(&to)) {
                near.extend([from, to]);
                drawn.insert((from, to));
            }
        }
    }
    let mut is_whole = near.len() == model.labels.len() && drawn.len() == arrows.len();
    let mut listed = |items: Vec<String>, most: usize| {
        is_whole &= items.len() <= most;
        let rest = (items.len() > most).then(|| format!("and {} more", items.len() - most));
        items.into_iter().take(most).chain(rest).collect::<Vec<_>>().join(", ")
    };
    let arrow = |pair: &(usize, usize)| {
        let roles = listed(arrows[pair].iter().map(|&role| terms.show_role(role)).collect(), 3);
        (near.get_index_of(&pair.0).unwrap_or(0), roles, near.get_index_of(&pair.1).unwrap_or(0))
    };
    let arrows = drawn.iter().map(arrow).collect();
    let element = |(number, &element): (usize, &usize)| {
        let labels = || model.labels[element].iter().copied();
        let individuals: Vec<_> = labels()
            .filter(|&label| matches!(terms[label], Concept::Nominal(_)))
            .map(|a| terms.show_individual(a))
            .collect();
        let names =
            labels().filter(|&label| matches!(terms[label], Concept::Name(_))).map(|name| terms.show_concept(name));
        let name = if individuals.is_empty() {
            format!("d{}", char::from_u32('₀' as u32 + number as u32).unwrap_or('′'))
        } else {
            individuals.join(" = ")
        };
        (name, listed(names.collect(), MOST_NAMES))
    };
    let elements = near.iter().enumerate().map(element).collect();
    Countermodel { elements, arrows, sides: None, size: model.labels.len(), is_whole }
}
