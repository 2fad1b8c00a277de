//! A model of the axioms in which the goal is false.

use crate::answer::Countermodel;
use crate::calculus::model::{Evaluator, Model, Outsider};
use crate::engine::{Engine, Query, Question};
use crate::logic::{Concept, ConceptId, IndexMap, IndexSet, Role, Sentence, Terms};
use crate::numerals::subscript;
use crate::read::Diagnostic;

const MOST_ELEMENTS: usize = 10;
const MOST_ARROWS: usize = 24;
const MOST_NAMES: usize = 12;
const MOST_ROLES: usize = 3;

/// `None` unless a canonical model satisfies every axiom as it was written, and not the goal.
pub fn countermodel(engine: &mut Engine, query: &Query) -> Result<Option<Countermodel>, Diagnostic> {
    countermodel_of(&mut engine.question(&query.about(&query.goal))?)
}

pub fn countermodel_of(question: &mut Question) -> Result<Option<Countermodel>, Diagnostic> {
    if question.setting.has_unread_axioms {
        return Ok(None);
    }
    question.start_limited_clock();
    let models = question.candidate_models().map_err(Diagnostic::cut_short)?;
    let module = question.module();
    if question.calculus().needs_theorem_and_model() && !module.iter().all(|axiom| question.uses_in_full(axiom)) {
        return Ok(None);
    }
    let module: Vec<&Sentence> = module.iter().collect();
    Ok(models.iter().find(|model| question.refutes(model, &module)).map(|model| describe_model(question, model)))
}

fn describe_model(question: &Question, model: &Model) -> Countermodel {
    let terms = question.terms();
    let Some(Outsider { element, sub, sup }) = Evaluator::new(terms, model, &|_| false).outsider(&question.goal) else {
        return excerpt(terms, model, 0);
    };
    let sides = Some((terms.show_concept(sub), terms.show_concept(sup)));
    Countermodel { sides, ..excerpt(terms, model, element) }
}

/// From one element to another.
type Arrow = (usize, usize);

fn excerpt(terms: &Terms, model: &Model, witness: usize) -> Countermodel {
    let mut roles_of: IndexMap<Arrow, Vec<Role>> = IndexMap::default();
    for (&role, arrows) in model.relations.iter().filter(|(role, _)| !role.is_data()) {
        for &arrow in arrows {
            roles_of.entry(arrow).or_default().push(role);
        }
    }
    let Drawn { elements, arrows } = Drawn::around(witness, model.labels.len(), &roles_of);
    let mut excerpt = Countermodel {
        elements: Vec::new(),
        arrows: Vec::new(),
        sides: None,
        size: model.labels.len(),
        is_whole: elements.len() == model.labels.len() && arrows.len() == roles_of.len(),
    };
    let number_of = |element: usize| elements.get_index_of(&element).expect("an arrow is drawn with its ends");
    for &(from, to) in &arrows {
        let roles: Vec<String> = roles_of[&(from, to)].iter().map(|&role| terms.show_role(role)).collect();
        excerpt.is_whole &= roles.len() <= MOST_ROLES;
        excerpt.arrows.push((number_of(from), first_few(roles, MOST_ROLES), number_of(to)));
    }
    for (number, &element) in elements.iter().enumerate() {
        let labels = &model.labels[element];
        let classes = labels.iter().filter(|&&label| matches!(terms[label], Concept::Name(_)));
        let mut classes: Vec<String> = classes.map(|&class| terms.show_concept(class)).collect();
        for (&property, pairs) in model.relations.iter().filter(|(role, _)| role.is_data()) {
            for &(_, value) in pairs.range((element, 0)..(element + 1, 0)) {
                classes.push(format!("{} = {}", terms.show_role(property), model.values[value].show()));
            }
        }
        excerpt.is_whole &= classes.len() <= MOST_NAMES;
        excerpt.elements.push((element_name(terms, labels, number), first_few(classes, MOST_NAMES)));
    }
    excerpt
}

struct Drawn {
    elements: IndexSet<usize>,
    arrows: IndexSet<Arrow>,
}

impl Drawn {
    /// Goes breadth first from the witness, along arrows in both directions, as long as there is room.
    fn around(witness: usize, element_count: usize, arrows: &IndexMap<Arrow, Vec<Role>>) -> Self {
        let mut drawn = Self { elements: IndexSet::from_iter([witness]), arrows: IndexSet::default() };
        for position in 0..MOST_ELEMENTS {
            // Individuals need not be connected to the witness.
            if position == drawn.elements.len() {
                let Some(other) = (0..element_count).find(|element| !drawn.elements.contains(element)) else { break };
                drawn.elements.insert(other);
            }
            let element = drawn.elements[position];
            for &(from, to) in arrows.keys().filter(|(from, to)| *from == element || *to == element) {
                let has_ends = drawn.elements.contains(&from) && drawn.elements.contains(&to);
                if drawn.arrows.len() < MOST_ARROWS && (has_ends || drawn.elements.len() < MOST_ELEMENTS) {
                    drawn.elements.extend([from, to]);
                    drawn.arrows.insert((from, to));
                }
            }
        }
        drawn
    }
}

/// The individuals that it is, or else `d₀`, `d₁` and so on.
fn element_name(terms: &Terms, labels: &IndexSet<ConceptId>, number: usize) -> String {
    let nominals = labels.iter().filter(|&&label| matches!(terms[label], Concept::Nominal(_)));
    let individuals: Vec<String> = nominals.map(|&nominal| terms.show_individual(nominal)).collect();
    if individuals.is_empty() {
        return format!("d{}", subscript(number));
    }
    individuals.join(" = ")
}

fn first_few(mut items: Vec<String>, most: usize) -> String {
    if items.len() > most {
        let rest = items.split_off(most);
        items.push(format!("and {} more", rest.len()));
    }
    items.join(", ")
}
