//! Judges a countermodel that a student has built.

use serde::{Deserialize, Serialize};

use super::feedback::Judgement;
use super::justification::relevant_axioms;
use super::task::Element;
use crate::calculus::model::{Evaluator, Model};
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

/// The end of a sentence, with the element at fault. It is empty for an axiom that is not about concepts.
fn why_it_fails(terms: &Terms, evaluator: &mut Evaluator, sentence: &Sentence) -> String {
    let inclusions = match sentence {
        &Sentence::Inclusion(sub, sup) | &Sentence::Instance(sub, sup) => vec![(sub, sup)],
        Sentence::Equivalence(all) => all.ring().collect(),
        _ => Vec::new(),
    };
    for (sub, sup) in inclusions {
        if let Some(witness) = evaluator.witness(sub, sup) {
            let element = Element::name_at(witness);
            return format!(": {element} is in {}, but not in {}", terms.show_concept(sub), terms.show_concept(sup));
        }
    }
    String::new()
}
