//! The concepts that sentences range over, and for each the places where it can trigger a rule.

use rustc_hash::FxHashMap;

use super::data::DataIndex;
use super::gaps::{Gap, for_each_gap, is_opaque, is_used};
use super::goal::Asked;
use super::lists::Lists;
use super::roles::RoleBox;
use super::rules;
use crate::calculus::{Position, Rule};
use crate::logic::{Concept, ConceptId, Operands, Role, Sentence, Terms};

/// With more individuals than this, the top role does not lead to each. Joining those links takes cubic time.
const MOST_REACHED_INDIVIDUALS: usize = 200;

#[derive(Default)]
pub struct Index {
    universe: Vec<bool>,
    pub roles: RoleBox,
    pub individuals: Vec<ConceptId>,
    /// What the axioms say directly about a concept or an individual.
    pub told_supers: Lists<ConceptId>,
    /// For `E`, each `D` such that `D ⊑ E` may be the second premise of R⊑. Sorted.
    pub told_subs: Lists<ConceptId>,
    /// For a sentence, the axioms from which one step yields it.
    pub readings: FxHashMap<Sentence, Vec<(Rule, Sentence)>>,
    /// Sorted.
    pub conjunct_of: Lists<ConceptId>,
    /// Each conjunction is listed under its rarest conjunct alone, which spares the common ones.
    pub rarest_in: Lists<ConceptId>,
    pub disjunct_of: Lists<ConceptId>,
    pub filler_of: Lists<(Role, ConceptId)>,
    pub negation: FxHashMap<ConceptId, ConceptId>,
    /// The axioms that make concepts disjoint, and for each concept its positions in this list.
    pub disjointness: Vec<Sentence>,
    pub disjoint_in: Lists<u32>,
    pub domain_of: Lists<Role>,
    /// For `{b}`, the axioms `(a, b) : r`.
    pub object_of: Lists<(Role, Sentence)>,
    /// For `∃r.(D ⊓ E₁ ⊓ …)`, the existentials `∃r.D` and ranges from which Rran yields it.
    pub narrowed_from: Lists<(ConceptId, Vec<ConceptId>)>,
    /// For `∃r.D`, the filler narrowed by every range of `r`, if there are any.
    pub narrowest: FxHashMap<ConceptId, ConceptId>,
    pub data: DataIndex,
    /// Whether `∃U.{a}` holds of everything, where `U` is the top role.
    pub reaches_individuals: bool,
}

impl Index {
    pub fn new(terms: &mut Terms, axioms: &[&Sentence], asked: &Asked) -> Self {
        let mut index = Self::default();
        for concept in terms.concepts() {
            if matches!(terms[concept], Concept::Top | Concept::Bottom | Concept::Name(_)) {
                index.add_concept(terms, concept);
            }
        }
        for axiom in axioms.iter().filter(|axiom| is_used(axiom)) {
            index.add_terms(terms, axiom);
            index.add_axiom(terms, axiom);
        }
        for sentence in asked.sentences() {
            index.add_terms(terms, sentence);
        }
        index.roles.close();
        if index.roles.contains(Role::TOP) && asks_for_top_role(terms, axioms, asked) {
            index.reach_individuals(terms);
        }
        index.add_data(terms);
        index.add_loops(terms);
        index.add_ranges(terms);

        index.told_subs.sort();
        index.conjunct_of.sort();
        for conjunction in terms.concepts() {
            if let Concept::And(conjuncts) = &terms[conjunction]
                && index.ranges_over(conjunction)
                && let Some(&rarest) = conjuncts.iter().min_by_key(|&&conjunct| index.conjunct_of.of(conjunct).len())
            {
                index.rarest_in.push(rarest, conjunction);
            }
        }
        index
    }

    pub fn ranges_over(&self, concept: ConceptId) -> bool {
        self.universe.get(concept.index()).is_some_and(|&is_in| is_in)
    }

    fn add_terms(&mut self, terms: &Terms, sentence: &Sentence) {
        if !matches!(sentence, Sentence::Range(role, _) if role.is_data()) {
            for concept in sentence.concepts() {
                self.add_concept(terms, concept);
            }
        }
        for role in sentence.roles() {
            self.roles.mention(role);
        }
    }

    fn add_concept(&mut self, terms: &Terms, id: ConceptId) {
        if self.universe.len() <= id.index() {
            self.universe.resize(terms.concepts().len(), false);
        }
        let concept = &terms[id];
        let is_like_a_name = is_opaque(concept) || matches!(concept, Concept::Helper(_));
        if std::mem::replace(&mut self.universe[id.index()], true) || is_like_a_name {
            return;
        }
        match *concept {
            Concept::Exists(property, _) if property.is_data() => {
                self.roles.mention(property);
                return self.data.existentials.push(id);
            }
            Concept::Nominal(_) => self.individuals.push(id),
            Concept::And(ref conjuncts) => {
                for &conjunct in conjuncts.iter() {
                    self.conjunct_of.push(conjunct, id);
                }
            }
            Concept::Or(ref disjuncts) => {
                for &disjunct in disjuncts.iter() {
                    self.disjunct_of.push(disjunct, id);
                }
            }
            Concept::Not(negated) => _ = self.negation.insert(negated, id),
            Concept::Exists(role, filler) => self.filler_of.push(filler, (role, id)),
            Concept::Loop(role) => self.roles.looped.push(role),
            _ => {}
        }
        if let Some(role) = concept.role() {
            self.roles.mention(role);
        }
        for &child in concept.children() {
            self.add_concept(terms, child);
        }
    }

    fn add_axiom(&mut self, terms: &mut Terms, axiom: &Sentence) {
        match *axiom {
            Sentence::Inclusion(sub, sup) => {
                self.told_supers.push(sub, sup);
                self.told_subs.push(sup, sub);
            }
            Sentence::Equivalence(ref concepts) => {
                for (sub, sup) in concepts.directions() {
                    self.read_off(sub, sup, rules::EQUIV_ELIM, axiom);
                    self.told_subs.push(sup, sub);
                }
            }
            Sentence::DisjointUnion(whole, ref parts) => {
                let union = terms.or(parts.iter().copied());
                self.add_concept(terms, union);
                self.add_disjointness(axiom, parts);
                for (sub, sup) in [(whole, union), (union, whole)] {
                    self.read_off(sub, sup, rules::UNFOLD, axiom);
                    self.told_subs.push(sup, sub);
                }
            }
            Sentence::Disjoint(ref members) | Sentence::Different(ref members) => self.add_disjointness(axiom, members),
            Sentence::Instance(individual, concept) => self.read_off(individual, concept, rules::UNFOLD, axiom),
            Sentence::Related(subject, object, role) => {
                let has_value = terms.exists(role, object);
                self.add_concept(terms, has_value);
                self.read_off(subject, has_value, rules::UNFOLD, axiom);
                self.object_of.push(object, (role, axiom.clone()));
            }
            Sentence::Same(ref individuals) => {
                for (a, b) in individuals.directions() {
                    self.read_off(a, b, rules::UNFOLD, axiom);
                }
            }
            Sentence::RoleEquivalence(ref roles) => {
                for (sub, sup) in roles.directions() {
                    let direction = Sentence::subrole(sub, sup);
                    self.readings.entry(direction).or_default().push((rules::EQUIV_ELIM, axiom.clone()));
                }
            }
            Sentence::Domain(role, domain) => self.domain_of.push(domain, role),
            _ => {}
        }
        self.roles.add(axiom);
    }

    fn read_off(&mut self, sub: ConceptId, sup: ConceptId, rule: Rule, axiom: &Sentence) {
        let readings = self.readings.entry(Sentence::Inclusion(sub, sup)).or_default();
        if readings.last().is_none_or(|(_, last)| last != axiom) {
            readings.push((rule, axiom.clone()));
            self.told_supers.push(sub, sup);
        }
    }

    fn add_disjointness(&mut self, axiom: &Sentence, members: &Operands<ConceptId>) {
        for &member in members.iter() {
            self.disjoint_in.push(member, self.disjointness.len() as u32);
        }
        self.disjointness.push(axiom.clone());
    }

    fn reach_individuals(&mut self, terms: &mut Terms) {
        self.reaches_individuals = self.individuals.len() <= MOST_REACHED_INDIVIDUALS;
        if self.reaches_individuals {
            for individual in self.individuals.clone() {
                let somewhere = terms.exists(Role::TOP, individual);
                self.add_concept(terms, somewhere);
                self.told_supers.push(ConceptId::TOP, somewhere);
            }
        }
    }

    fn add_data(&mut self, terms: &mut Terms) {
        // The list grows as it is walked, until it has each existential under all super-properties too.
        let mut next = 0;
        while let Some(&existential) = self.data.existentials.get(next) {
            if let Concept::Exists(property, range) = terms[existential] {
                for wider in self.roles.facts(property).told_supers.clone() {
                    let implied = terms.exists(wider, range);
                    self.add_concept(terms, implied);
                }
            }
            next += 1;
        }
        for (existential, implied) in self.data.find_steps(terms, &self.roles) {
            self.told_supers.push(existential, implied);
        }
    }

    /// `∃r.Self` follows from `reflexive(r)` and from the loop of a subrole, which so counts as written.
    fn add_loops(&mut self, terms: &mut Terms) {
        let mut next = 0;
        while let Some(&role) = self.roles.looped.get(next) {
            let to_self = terms.intern(Concept::Loop(role));
            if self.roles.reflexive.contains(&role) {
                self.told_supers.push(ConceptId::TOP, to_self);
            }
            for subrole in self.roles.facts(role).told_subs.clone() {
                let narrower = terms.intern(Concept::Loop(subrole));
                self.add_concept(terms, narrower);
                self.told_supers.push(narrower, to_self);
            }
            next += 1;
        }
    }

    /// Narrows each existential by one range, and by all at once. Every subset would be exponential.
    fn add_ranges(&mut self, terms: &mut Terms) {
        let written: Vec<ConceptId> = terms.concepts().filter(|&concept| self.ranges_over(concept)).collect();
        for existential in written {
            let Concept::Exists(role, filler) = terms[existential] else { continue };
            if role.is_inverse() || role.is_data() {
                continue;
            }
            let all: Vec<ConceptId> =
                self.roles.ranges(role).iter().copied().filter(|&range| range != filler).collect();
            let mut choices: Vec<Vec<ConceptId>> = all.iter().map(|&range| vec![range]).collect();
            if all.len() > 1 {
                choices.push(all);
            }
            for ranges in choices {
                let narrowed_filler = terms.and([filler].into_iter().chain(ranges.iter().copied()));
                let narrowed = terms.exists(role, narrowed_filler);
                self.add_concept(terms, narrowed);
                self.narrowed_from.push(narrowed, (existential, ranges));
                self.narrowest.insert(existential, narrowed_filler);
            }
        }
        for &object in &self.individuals {
            for &range in self.object_of.of(object).iter().flat_map(|&(role, _)| self.roles.ranges(role)) {
                self.told_supers.push(object, range);
            }
        }
    }
}

/// Whether it can matter that the top role leads to something.
fn asks_for_top_role(terms: &Terms, axioms: &[&Sentence], asked: &Asked) -> bool {
    let mut is_asked_for = false;
    let mut visit = |gap, _| is_asked_for |= gap == Gap::TopRoleOnLeft;
    for axiom in axioms {
        for_each_gap(terms, axiom, Position::Axiom, &mut visit);
    }
    for goal in asked.inclusions() {
        for_each_gap(terms, goal, Position::Goal, &mut visit);
    }
    is_asked_for
}
