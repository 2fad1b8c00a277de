//! How a goal comes down to inclusions that the saturation can decide.

use super::rules;
use crate::calculus::Step;
use crate::logic::{Concept, ConceptId, IndexMap, Operands, Role, Sentence, Terms};

/// A goal and the sentences that it is broken into, each with the closing step that puts it together again.
#[derive(Default)]
pub struct Asked(IndexMap<Sentence, Option<Step>>);

impl Asked {
    pub fn new(terms: &mut Terms, goal: &Sentence) -> Self {
        let mut asked = Self::default();
        let mut pending = vec![goal.clone()];
        while let Some(sentence) = pending.pop() {
            if !asked.0.contains_key(&sentence) {
                let step = closing_step(terms, &sentence);
                if let Some(step) = &step {
                    pending.extend(step.premises.iter().rev().cloned());
                }
                asked.0.insert(sentence, step);
            }
        }
        asked
    }

    pub fn is_goal(&self, sentence: &Sentence) -> bool {
        self.0.get_index_of(sentence) == Some(0)
    }

    pub fn contains(&self, sentence: &Sentence) -> bool {
        self.0.contains_key(sentence)
    }

    pub fn sentences(&self) -> impl Iterator<Item = &Sentence> {
        self.0.keys()
    }

    /// The inclusions that are broken down no further.
    pub fn inclusions(&self) -> impl Iterator<Item = &Sentence> {
        self.0.iter().filter(|(_, step)| step.is_none()).map(|(sentence, _)| sentence)
    }

    pub fn closing_step(&self, sentence: &Sentence) -> Option<&Step> {
        self.0.get(sentence)?.as_ref()
    }

    pub fn is_about_roles(&self) -> bool {
        self.0.values().flatten().any(|step| step.rule == rules::EMPTY_ROLE)
    }
}

fn closing_step(terms: &mut Terms, sentence: &Sentence) -> Option<Step> {
    use Sentence::Inclusion;
    let empty = |concept| Inclusion(concept, ConceptId::BOTTOM);
    let overlaps = |terms: &mut Terms, members: &Operands<ConceptId>| -> Vec<Sentence> {
        members.pairs().map(|(first, second)| empty(terms.and([first, second]))).collect()
    };
    let no_path = |terms: &mut Terms, path: &[Role]| {
        vec![empty(path.iter().rev().fold(ConceptId::TOP, |rest, &role| terms.exists(role, rest)))]
    };
    let (rule, premises) = match *sentence {
        Inclusion(sub, sup) => match (&terms[sub], &terms[sup]) {
            (Concept::Or(parts), _) => (rules::OR_ELIM, parts.iter().map(|&part| Inclusion(part, sup)).collect()),
            (_, &Concept::Not(negated)) => (rules::NOT_INTRO, vec![empty(terms.and([sub, negated]))]),
            (_, Concept::And(parts)) if has_negated_conjunct(terms, sup) => {
                (rules::AND_INTRO, parts.iter().map(|&part| Inclusion(sub, part)).collect())
            }
            _ => return None,
        },
        Sentence::Equivalence(ref all) => (rules::EQUIV_INTRO, all.ring().map(|(c, d)| Inclusion(c, d)).collect()),
        Sentence::RoleEquivalence(ref all) => {
            (rules::EQUIV_INTRO, all.ring().map(|(r, s)| Sentence::subrole(r, s)).collect())
        }
        Sentence::Disjoint(ref members) | Sentence::Different(ref members) => (rules::FOLD, overlaps(terms, members)),
        Sentence::DisjointUnion(whole, ref parts) => {
            let union = terms.or(parts.iter().copied());
            (rules::FOLD, [vec![Inclusion(whole, union), Inclusion(union, whole)], overlaps(terms, parts)].concat())
        }
        Sentence::Instance(individual, concept) => (rules::FOLD, vec![Inclusion(individual, concept)]),
        Sentence::Related(subject, object, role) => (rules::FOLD, vec![Inclusion(subject, terms.exists(role, object))]),
        Sentence::Same(ref all) => (rules::FOLD, all[1..].iter().map(|&other| Inclusion(all[0], other)).collect()),
        Sentence::Domain(role, domain) => (rules::FOLD, vec![Inclusion(terms.exists(role, ConceptId::TOP), domain)]),
        Sentence::Range(role, range) => {
            let outside = terms.intern(Concept::Not(range));
            (rules::FOLD, vec![empty(terms.exists(role, outside))])
        }
        Sentence::Transitive(role) => (rules::FOLD, vec![Sentence::RoleInclusion([role, role].into(), role)]),
        Sentence::RoleInclusion(ref path, _) => (rules::EMPTY_ROLE, no_path(terms, path)),
        Sentence::Reflexive(_) => (rules::EMPTY_ROLE, no_path(terms, &[])),
        Sentence::Characteristic(..)
        | Sentence::RoleDisjoint(_)
        | Sentence::Key(..)
        | Sentence::Datatype(..)
        | Sentence::Foreign(_) => return None,
    };
    Some(Step { rule, premises })
}

fn has_negated_conjunct(terms: &Terms, concept: ConceptId) -> bool {
    match &terms[concept] {
        Concept::Not(_) => true,
        Concept::And(conjuncts) => conjuncts.iter().any(|&conjunct| has_negated_conjunct(terms, conjunct)),
        _ => false,
    }
}
