//! Judges a countermodel that a student has built.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::feedback::Judgement;
use super::justification::relevant_axioms;
use super::task::Element;
use crate::calculus::model::{Evaluator, Model, Outsider};
use crate::engine::Question;
use crate::logic::{Concept, ConceptId, IndexMap, Kind, Role, Sentence, Terms};

/// What a countermodel must interpret.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Vocabulary {
    /// The classes, and `{a}` for each individual.
    pub names: Vec<String>,
    pub roles: Vec<String>,
}

/// The same with what each word means, in alphabetical order.
#[derive(Default)]
struct Signature {
    concepts: IndexMap<String, ConceptId>,
    roles: IndexMap<String, Role>,
}

impl Signature {
    fn of(question: &Question, axioms: &[Sentence]) -> Self {
        let terms = question.terms();
        let mut signature = Self::default();
        for name in axioms.iter().chain([&question.goal]).flat_map(|sentence| terms.names_in(sentence)) {
            let role = Role::named(name);
            let concept = match terms.names.kind(name) {
                Kind::Class => terms.find(&Concept::Name(name)),
                Kind::Individual => terms.find(&Concept::Nominal(name)),
                Kind::Role if role != Role::TOP && role != Role::BOTTOM => {
                    signature.roles.insert(terms.show_role(role), role);
                    None
                }
                Kind::Role | Kind::DataProperty => None,
            };
            if let Some(concept) = concept {
                signature.concepts.insert(terms.show_concept(concept), concept);
            }
        }
        signature.concepts.sort_unstable_keys();
        signature.roles.sort_unstable_keys();
        signature
    }

    /// What the sentences do not speak of has no bearing on them, so other words are passed over.
    fn model(&self, elements: &[Element]) -> Model {
        let mut model = Model::with_elements(elements.len());
        for (position, element) in elements.iter().enumerate() {
            model.labels[position].extend(element.names.iter().filter_map(|name| self.concepts.get(name)));
            for arrow in element.arrows.iter().filter(|arrow| arrow.to < elements.len()) {
                if let Some(&role) = self.roles.get(&arrow.role) {
                    model.relate(position, role, arrow.to);
                }
            }
        }
        model
    }
}

pub fn vocabulary(question: &Question) -> Vocabulary {
    let Signature { concepts, roles } = Signature::of(question, &relevant_axioms(question));
    Vocabulary { names: concepts.into_keys().collect(), roles: roles.into_keys().collect() }
}

pub fn judge_model(question: &Question, elements: &[Element]) -> Judgement {
    if !(1..=Element::MOST).contains(&elements.len()) {
        return Judgement::unsolved(format!("A countermodel needs from 1 to {} elements.", Element::MOST));
    }
    let terms = question.terms();
    let axioms = relevant_axioms(question);
    let signature = Signature::of(question, &axioms);
    let model = signature.model(elements);
    for &concept in signature.concepts.values() {
        let count = model.labels.iter().filter(|labels| labels.contains(&concept)).count();
        if matches!(terms[concept], Concept::Nominal(_)) && count != 1 {
            let individual = terms.show_individual(concept);
            return Judgement::unsolved(format!("The individual {individual} must be exactly one element."));
        }
    }

    let mut evaluator = Evaluator::new(terms, &model, &|_| false);
    for axiom in &axioms {
        if !evaluator.satisfies(axiom) {
            let reason = why_it_fails(terms, &mut evaluator, axiom);
            return Judgement::unsolved(format!("The axiom {} fails in your model{reason}.", terms.show(axiom)));
        }
    }
    if evaluator.satisfies(&question.goal) {
        return Judgement::unsolved("All axioms hold in your model, but so does the goal.");
    }
    if question.setting.has_unread_axioms || !evaluator.refutes(&question.goal, axioms.iter()) {
        return Judgement::unsolved("Your model cannot be checked against all that the axioms say.");
    }
    let reason = why_it_fails(terms, &mut evaluator, &question.goal);
    Judgement::solved(format!("It does not follow. All axioms hold in your model, and the goal fails{reason}."))
}

/// The end of a sentence, with the elements at fault. It is empty for the rarer kinds of axiom.
fn why_it_fails(terms: &Terms, evaluator: &mut Evaluator, sentence: &Sentence) -> String {
    let reason = match sentence {
        Sentence::Disjoint(all) => {
            all.pairs().find_map(|(first, second)| common_element(terms, evaluator, first, second))
        }
        &Sentence::Domain(role, concept) => start_outside(terms, evaluator, role, concept),
        &Sentence::Range(role, concept) if !role.is_data() => start_outside(terms, evaluator, role.inverse(), concept),
        Sentence::RoleInclusion(path, sup) => missing_arrow(terms, evaluator, path, *sup),
        &Sentence::Transitive(role) => missing_arrow(terms, evaluator, &[role, role], role),
        _ => outsider(terms, evaluator, sentence),
    };
    reason.map(|reason| format!(": {reason}")).unwrap_or_default()
}

fn outsider(terms: &Terms, evaluator: &mut Evaluator, sentence: &Sentence) -> Option<String> {
    let Outsider { element, sub, sup } = evaluator.outsider(sentence)?;
    let element = Element::name_at(element);
    Some(format!("{element} is in {}, but not in {}", terms.show_concept(sub), terms.show_concept(sup)))
}

fn common_element(terms: &Terms, evaluator: &mut Evaluator, first: ConceptId, second: ConceptId) -> Option<String> {
    let is_in_first = evaluator.extension(first);
    let is_in_second = evaluator.extension(second);
    let element = Element::name_at((0..is_in_first.len()).find(|&own| is_in_first[own] && is_in_second[own])?);
    Some(format!("{element} is in both {} and {}", terms.show_concept(first), terms.show_concept(second)))
}

fn start_outside(terms: &Terms, evaluator: &mut Evaluator, role: Role, concept: ConceptId) -> Option<String> {
    let is_in = evaluator.extension(concept);
    let (start, _) = evaluator.pairs(role).find(|&(start, _)| !is_in[start])?;
    Some(format!("{} is not in {}", Element::name_at(start), terms.show_concept(concept)))
}

fn missing_arrow(terms: &Terms, evaluator: &Evaluator, path: &[Role], sup: Role) -> Option<String> {
    let mut ends: BTreeSet<(usize, usize)> = evaluator.pairs(path[0]).collect();
    for &role in &path[1..] {
        let mut further = BTreeSet::new();
        for (start, middle) in ends {
            further.extend(evaluator.pairs(role).filter(|&(from, _)| from == middle).map(|(_, end)| (start, end)));
        }
        ends = further;
    }
    let (start, end) = ends.into_iter().find(|&pair| evaluator.pairs(sup).all(|own| own != pair))?;
    Some(format!(
        "{} does not lead from {} to {}",
        terms.show_role(sup),
        Element::name_at(start),
        Element::name_at(end)
    ))
}
