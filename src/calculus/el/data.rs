//! Data properties.
//!
//! **Idea.** A value has no successors and lies in no class, so an existential `∃p.D` over a data property needs no
//! context for its filler. It is a name to the saturation, and all but one of its rules have a single premise of that
//! form. So those steps are found once, as inclusions between such names.
//!
//! **Cost.** Each existential is compared with those on its property that have more than one value, which are few.

use rustc_hash::{FxHashMap, FxHashSet};

use super::roles::RoleBox;
use super::rules;
use crate::calculus::model::Model;
use crate::calculus::{Rule, Steps};
use crate::logic::Sentence::{self, Inclusion};
use crate::logic::{Characteristic, Concept, ConceptId, IndexSet, Role, Terms, Value};

#[derive(Default)]
pub struct DataIndex {
    pub existentials: Vec<ConceptId>,
    consequences: FxHashMap<ConceptId, Vec<Consequence>>,
    functional: FxHashSet<Role>,
}

/// A step from `C ⊑ ∃p.D`, for any `C`.
struct Consequence {
    implied: ConceptId,
    rule: Rule,
    about_property: Option<Sentence>,
}

impl DataIndex {
    /// Gives back each existential with what a step makes of it.
    pub fn find_steps(&mut self, terms: &Terms, roles: &RoleBox) -> Vec<(ConceptId, ConceptId)> {
        let mut wide: FxHashMap<Role, Vec<ConceptId>> = FxHashMap::default();
        for &existential in &self.existentials {
            if let Some((property, range)) = parts(terms, existential)
                && terms.value(range).is_none()
            {
                wide.entry(property).or_default().push(existential);
            }
        }
        let mut inclusions = Vec::new();
        for &existential in &self.existentials {
            let Some((property, _)) = parts(terms, existential) else { continue };
            if roles.facts(property).is_functional {
                self.functional.insert(property);
            }
            let found = consequences(terms, roles, existential, wide.get(&property).map_or(&[], Vec::as_slice));
            inclusions.extend(found.iter().map(|consequence| (existential, consequence.implied)));
            self.consequences.insert(existential, found);
        }
        inclusions
    }

    /// The steps into `sub ⊑ sup` that are about values. `subsumers` are those of `sub`.
    pub fn steps_into(
        &self,
        terms: &Terms,
        sub: ConceptId,
        subsumers: &IndexSet<ConceptId>,
        sup: ConceptId,
        steps: &mut Steps,
    ) {
        if self.existentials.is_empty() {
            return;
        }
        let mut own: Vec<ConceptId> =
            subsumers.iter().copied().filter(|id| self.consequences.contains_key(id)).collect();
        own.sort_unstable();
        for (position, &existential) in own.iter().enumerate() {
            let premise = Inclusion(sub, existential);
            for Consequence { implied, rule, about_property } in &self.consequences[&existential] {
                if *implied == sup && existential != sup {
                    steps.push(*rule, [premise.clone()].into_iter().chain(about_property.clone()));
                }
            }
            if sup == ConceptId::BOTTOM
                && let Some((property, _)) = parts(terms, existential)
                && self.functional.contains(&property)
            {
                let functional = Sentence::Characteristic(Characteristic::Functional, property);
                for &rival in own[..position].iter().filter(|&&other| are_rival_values(terms, existential, other)) {
                    steps.push(rules::TWO_VALUES, [Inclusion(sub, rival), premise.clone(), functional.clone()]);
                }
            }
        }
    }
}

/// The property and the range of a data existential.
fn parts(terms: &Terms, concept: ConceptId) -> Option<(Role, ConceptId)> {
    match terms[concept] {
        Concept::Exists(property, range) if property.is_data() => Some((property, range)),
        _ => None,
    }
}

/// `wide` are the existentials on the same property whose range is no single value.
fn consequences(terms: &Terms, roles: &RoleBox, existential: ConceptId, wide: &[ConceptId]) -> Vec<Consequence> {
    let mut found = Vec::new();
    let mut add = |implied, rule, about_property| found.push(Consequence { implied, rule, about_property });
    let Some((property, range)) = parts(terms, existential) else { return found };
    let facts = roles.facts(property);
    for &other in wide {
        if other != existential && parts(terms, other).is_some_and(|(_, wider)| terms.is_subrange(range, wider)) {
            add(other, rules::VALUE, None);
        }
    }
    for &sup in &facts.told_supers {
        if let Some(implied) = terms.find(&Concept::Exists(sup, range)) {
            add(implied, rules::SUBROLE, Some(Sentence::subrole(property, sup)));
        }
    }
    for &domain in &facts.domains {
        add(domain, rules::DOMAIN, Some(Sentence::Domain(property, domain)));
    }
    for &allowed in facts.told_ranges.iter().filter(|&&allowed| terms.are_disjoint_ranges(range, allowed)) {
        add(ConceptId::BOTTOM, rules::NO_VALUE, Some(Sentence::Range(property, allowed)));
    }
    if terms.are_disjoint_ranges(range, range) {
        add(ConceptId::BOTTOM, rules::NO_VALUE, None);
    }
    if property == Role::BOTTOM_DATA {
        add(ConceptId::BOTTOM, rules::BOTTOM_ROLE, None);
    }
    found
}

/// Whether these are existentials on one data property that no single value satisfies.
pub fn are_rival_values(terms: &Terms, first: ConceptId, second: ConceptId) -> bool {
    match (parts(terms, first), parts(terms, second)) {
        (Some((property, own)), Some((same, other))) => property == same && terms.are_disjoint_ranges(own, other),
        _ => false,
    }
}

/// Gives each element values for the data existentials among its labels, as few as it can. The model checker finds out
/// where that has failed.
pub fn give_values(terms: &Terms, roles: &RoleBox, model: &mut Model) {
    for element in 0..model.labels.len() {
        let needs: Vec<(Role, ConceptId)> =
            model.labels[element].iter().filter_map(|&label| parts(terms, label)).collect();
        let mut given: Vec<(Role, Value)> = Vec::new();
        // A value that is named, or is one of a sub-property, may meet other needs too. So those come first.
        let is_named = |&(_, range): &(Role, ConceptId)| terms.value(range).is_some();
        let is_inherited = |&(property, range): &(Role, ConceptId)| {
            roles.facts(property).told_subs.iter().any(|&sub| needs.contains(&(sub, range)))
        };
        let named = needs.iter().filter(|need| is_named(need));
        let own = needs.iter().filter(|need| !is_inherited(need));
        for &(property, range) in named.chain(own).chain(&needs) {
            if given.iter().any(|(own, value)| *own == property && terms.admits(range, value) == Some(true)) {
                continue;
            }
            let all: Vec<ConceptId> = needs.iter().filter(|need| need.0 == property).map(|need| need.1).collect();
            let within = |wanted: &[ConceptId]| terms.sample(&[wanted, roles.ranges(property)].concat());
            if let Some(value) = terms.value(range).cloned().or_else(|| within(&all)).or_else(|| within(&[range])) {
                given.extend(roles.supers(property).iter().map(|&sup| (sup, value.clone())));
            }
        }
        for (property, value) in given {
            if property != Role::TOP_DATA {
                model.give_value(element, property, value);
            }
        }
    }
}
