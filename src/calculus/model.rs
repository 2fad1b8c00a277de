//! Finite interpretations, and the truth of sentences in them. Like the checker, this knows no rules.

use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::{FxHashMap, FxHashSet};

use crate::logic::{Bound, Characteristic, Concept, ConceptId, IndexSet, Role, Sentence, Terms, Value};

type Pairs = BTreeSet<(usize, usize)>;

#[derive(Default)]
pub struct Model {
    /// What each element was found to be. Only names, nominals and opaque concepts are taken from here.
    pub labels: Vec<IndexSet<ConceptId>>,
    /// By role name. Under a data property, the second of a pair is a position in `values`.
    pub relations: BTreeMap<Role, Pairs>,
    pub values: IndexSet<Value>,
}

impl Model {
    pub fn with_elements(count: usize) -> Self {
        Self { labels: vec![IndexSet::default(); count], ..Self::default() }
    }

    pub fn relate(&mut self, from: usize, role: Role, to: usize) {
        let pair = if role.is_inverse() { (to, from) } else { (from, to) };
        self.relations.entry(role.forward()).or_default().insert(pair);
    }

    pub fn give_value(&mut self, element: usize, property: Role, value: Value) {
        let (position, _) = self.values.insert_full(value);
        self.relate(element, property, position);
    }
}

/// The element is a `sub`, but not a `sup`.
pub struct Outsider {
    pub element: usize,
    pub sub: ConceptId,
    pub sup: ConceptId,
}

pub struct Evaluator<'a> {
    terms: &'a Terms,
    model: &'a Model,
    /// The concepts that were read as names.
    is_opaque: &'a dyn Fn(ConceptId) -> bool,
    extensions: FxHashMap<ConceptId, Vec<bool>>,
    /// For each nominal, the elements that have it.
    individuals: FxHashMap<ConceptId, Vec<usize>>,
    /// Whether something about values could not be told, or a nominal names no single element. Then the model refutes
    /// nothing.
    is_in_doubt: Cell<bool>,
}

impl<'a> Evaluator<'a> {
    pub fn new(terms: &'a Terms, model: &'a Model, is_opaque: &'a dyn Fn(ConceptId) -> bool) -> Self {
        let mut individuals: FxHashMap<ConceptId, Vec<usize>> = FxHashMap::default();
        for (element, labels) in model.labels.iter().enumerate() {
            for &nominal in labels.iter().filter(|&&label| matches!(terms[label], Concept::Nominal(_))) {
                individuals.entry(nominal).or_default().push(element);
            }
        }
        Self { terms, model, is_opaque, extensions: FxHashMap::default(), individuals, is_in_doubt: Cell::new(false) }
    }

    pub fn pairs(&self, role: Role) -> Box<dyn Iterator<Item = (usize, usize)> + 'a> {
        let count = self.model.labels.len();
        let named = role.forward();
        if named == Role::TOP_DATA {
            self.is_in_doubt.set(true);
        }
        if named == Role::TOP {
            return Box::new((0..count).flat_map(move |from| (0..count).map(move |to| (from, to))));
        }
        match self.model.relations.get(&named) {
            Some(_) if named == Role::BOTTOM || named == Role::BOTTOM_DATA => Box::new(std::iter::empty()),
            Some(pairs) if role.is_inverse() => Box::new(pairs.iter().map(|&(from, to)| (to, from))),
            Some(pairs) => Box::new(pairs.iter().copied()),
            None => Box::new(std::iter::empty()),
        }
    }

    /// For each element, whether it is in the concept.
    pub fn extension(&mut self, id: ConceptId) -> Vec<bool> {
        if let Some(known) = self.extensions.get(&id) {
            return known.clone();
        }
        let extension = self.evaluate(id);
        self.extensions.insert(id, extension.clone());
        extension
    }

    fn evaluate(&mut self, id: ConceptId) -> Vec<bool> {
        let labels = &self.model.labels;
        let by_labels = || labels.iter().map(|labels| labels.contains(&id)).collect();
        match self.terms[id] {
            _ if (self.is_opaque)(id) => by_labels(),
            Concept::Name(_) => by_labels(),
            Concept::Nominal(_) => {
                let individual = self.element_of(id);
                (0..labels.len()).map(|element| element == individual).collect()
            }
            Concept::Top => vec![true; labels.len()],
            Concept::Bottom | Concept::Data(_) => vec![false; labels.len()],
            Concept::Helper(inner) => self.extension(inner),
            Concept::Not(negated) => self.extension(negated).into_iter().map(|is_in| !is_in).collect(),
            Concept::And(ref parts) => where_count(self.memberships(parts), |times| times == parts.len()),
            Concept::Or(ref parts) => where_count(self.memberships(parts), |times| times > 0),
            Concept::Loop(role) => where_count(self.successors(role, |from, to| from == to), |loops| loops > 0),
            Concept::Exists(role, filler) => where_count(self.successors_in(role, filler), |inside| inside > 0),
            Concept::ForAll(role, filler) => {
                let filler = self.targets_in(role, filler);
                where_count(self.successors(role, |_, to| !filler[to]), |outside| outside == 0)
            }
            Concept::Count(bound, number, role, filler) => {
                self.tell_targets_apart(role);
                where_count(self.successors_in(role, filler), |inside| match bound {
                    Bound::AtLeast => inside >= number as usize,
                    Bound::AtMost => inside <= number as usize,
                    Bound::Exactly => inside == number as usize,
                })
            }
        }
    }

    fn element_of(&self, nominal: ConceptId) -> usize {
        match self.individuals.get(&nominal).map(Vec::as_slice) {
            Some(&[element]) => element,
            _ => {
                self.is_in_doubt.set(true);
                0
            }
        }
    }

    fn elements_of(&self, nominals: &[ConceptId]) -> FxHashSet<usize> {
        nominals.iter().map(|&nominal| self.element_of(nominal)).collect()
    }

    /// Each assertion can have a concept of its own, so finding their whole extensions would take quadratic time.
    fn is_in(&mut self, element: usize, id: ConceptId) -> bool {
        match self.terms[id] {
            _ if (self.is_opaque)(id) => self.model.labels[element].contains(&id),
            Concept::Name(_) => self.model.labels[element].contains(&id),
            Concept::Nominal(_) => self.element_of(id) == element,
            Concept::Not(negated) => !self.is_in(element, negated),
            Concept::Exists(role, filler) if let Some(targets) = self.stored_targets(element, role) => targets
                .into_iter()
                .any(|target| if role.is_data() { self.admits(filler, target) } else { self.is_in(target, filler) }),
            _ => self.extension(id)[element],
        }
    }

    /// Where a role leads from an element, unless it is an inverse or one of OWL's own.
    fn stored_targets(&self, element: usize, role: Role) -> Option<Vec<usize>> {
        if role.is_inverse() || [Role::TOP, Role::BOTTOM, Role::TOP_DATA, Role::BOTTOM_DATA].contains(&role) {
            return None;
        }
        let pairs = self.model.relations.get(&role)?;
        Some(pairs.range((element, 0)..(element + 1, 0)).map(|&(_, target)| target).collect())
    }

    fn admits(&self, range: ConceptId, position: usize) -> bool {
        let truth = self.terms.admits(range, &self.model.values[position]);
        if truth.is_none() {
            self.is_in_doubt.set(true);
        }
        truth == Some(true)
    }

    /// For each element, or under a data property for each value, whether it is in the filler.
    fn targets_in(&mut self, role: Role, filler: ConceptId) -> Vec<bool> {
        if !role.is_data() {
            return self.extension(filler);
        }
        let mut is_in = vec![false; self.model.values.len()];
        for (_, position) in self.pairs(role) {
            is_in[position] = self.admits(filler, position);
        }
        is_in
    }

    /// To be called where it matters that two successors along the role are not one.
    fn tell_targets_apart(&self, role: Role) {
        if role.is_data() && self.pairs(role).any(|(_, position)| !self.model.values[position].is_understood()) {
            self.is_in_doubt.set(true);
        }
    }

    fn successors_in(&mut self, role: Role, filler: ConceptId) -> Vec<usize> {
        let filler = self.targets_in(role, filler);
        self.successors(role, |_, to| filler[to])
    }

    /// For each element, how many of its edges along the role pass the test.
    fn successors(&self, role: Role, test: impl Fn(usize, usize) -> bool) -> Vec<usize> {
        let mut counts = vec![0; self.model.labels.len()];
        for (from, to) in self.pairs(role) {
            if test(from, to) {
                counts[from] += 1;
            }
        }
        counts
    }

    /// Where an inclusion, an equivalence or an assertion of a concept fails. `None` for any other sentence.
    pub fn outsider(&mut self, sentence: &Sentence) -> Option<Outsider> {
        let inclusions = match sentence {
            &Sentence::Inclusion(sub, sup) | &Sentence::Instance(sub, sup) => vec![(sub, sup)],
            Sentence::Equivalence(all) => all.ring().collect(),
            _ => Vec::new(),
        };
        for (sub, sup) in inclusions {
            if let Some(element) = self.witness(sub, sup) {
                return Some(Outsider { element, sub, sup });
            }
        }
        None
    }

    /// An element that is a `sub` but not a `sup`.
    pub fn witness(&mut self, sub: ConceptId, sup: ConceptId) -> Option<usize> {
        self.extension(sub).into_iter().zip(self.extension(sup)).position(|(is_sub, is_sup)| is_sub && !is_sup)
    }

    /// Whether the model is one of these axioms, in which the goal fails.
    pub fn refutes<'s>(&mut self, goal: &Sentence, mut axioms: impl Iterator<Item = &'s Sentence>) -> bool {
        !self.satisfies(goal) && axioms.all(|axiom| self.satisfies(axiom)) && !self.is_in_doubt.get()
    }

    pub fn satisfies(&mut self, sentence: &Sentence) -> bool {
        let count = self.model.labels.len();
        match *sentence {
            Sentence::Inclusion(sub, sup) => self.witness(sub, sup).is_none(),
            Sentence::Instance(individual, concept) => self.is_in(self.element_of(individual), concept),
            Sentence::Equivalence(ref all) => all.ring().all(|(sub, sup)| self.witness(sub, sup).is_none()),
            Sentence::Disjoint(ref all) => self.memberships(all).into_iter().all(|times| times <= 1),
            Sentence::Same(ref all) => self.elements_of(all).len() == 1,
            Sentence::Different(ref all) => self.elements_of(all).len() == all.len(),
            Sentence::DisjointUnion(whole, ref parts) => {
                // Where the union is read as a name, the whole may have more than its parts.
                let may_have_more = self.terms.find(&Concept::Or(parts.clone())).is_some_and(self.is_opaque);
                let times = self.memberships(parts);
                let whole = self.extension(whole);
                times
                    .into_iter()
                    .zip(whole)
                    .all(|(times, is_in)| times == usize::from(is_in) || may_have_more && times == 0)
            }
            Sentence::RoleInclusion(_, Role::TOP_DATA) => true,
            Sentence::RoleInclusion(ref path, sup) => self.includes(path, sup),
            Sentence::RoleEquivalence(ref all) => all.ring().all(|(sub, sup)| self.includes(&[sub], sup)),
            Sentence::Transitive(role) => self.includes(&[role, role], role),
            Sentence::Reflexive(role) => self.pairs(role).filter(|(from, to)| from == to).count() == count,
            Sentence::Characteristic(characteristic, role) => self.has(characteristic, role),
            Sentence::RoleDisjoint(ref all) => {
                let mut met = Pairs::new();
                all.iter().all(|&role| {
                    self.tell_targets_apart(role);
                    self.pairs(role).all(|pair| met.insert(pair))
                })
            }
            Sentence::Key(concept, ref roles) => self.has_key(concept, roles),
            Sentence::Datatype(..) => {
                self.is_in_doubt.set(true);
                false
            }
            Sentence::Domain(role, concept) => {
                let extension = self.extension(concept);
                self.pairs(role).all(|(from, _)| extension[from])
            }
            Sentence::Range(role, concept) => {
                let extension = self.targets_in(role, concept);
                self.pairs(role).all(|(_, to)| extension[to])
            }
            Sentence::Related(subject, object, role) => {
                let pair = (self.element_of(subject), self.element_of(object));
                match self.stored_targets(pair.0, role) {
                    Some(targets) => targets.contains(&pair.1),
                    None => self.pairs(role).any(|own| own == pair),
                }
            }
            Sentence::Foreign(_) => false,
        }
    }

    fn has(&self, characteristic: Characteristic, role: Role) -> bool {
        let is_function = |role| self.successors(role, |_, _| true).into_iter().all(|count| count <= 1);
        let inverse: FxHashSet<(usize, usize)> = self.pairs(role.inverse()).collect();
        match characteristic {
            Characteristic::Functional => {
                self.tell_targets_apart(role);
                is_function(role)
            }
            Characteristic::InverseFunctional => is_function(role.inverse()),
            Characteristic::Symmetric => self.pairs(role).all(|pair| inverse.contains(&pair)),
            Characteristic::Asymmetric => !self.pairs(role).any(|pair| inverse.contains(&pair)),
            Characteristic::Irreflexive => self.pairs(role).all(|(from, to)| from != to),
        }
    }

    /// A key speaks of named individuals alone, so it holds for certain if no two elements at all share it.
    fn has_key(&mut self, concept: ConceptId, roles: &[Role]) -> bool {
        let is_member = self.extension(concept);
        let tells_members_apart = |&role: &Role| {
            self.tell_targets_apart(role);
            let mut targets = FxHashSet::default();
            self.pairs(role).all(|(from, to)| !is_member[from] || targets.insert(to))
        };
        if !roles.iter().any(tells_members_apart) {
            self.is_in_doubt.set(true);
        }
        true
    }

    /// How many of the concepts each element is in.
    fn memberships(&mut self, concepts: &[ConceptId]) -> Vec<usize> {
        let mut times = vec![0; self.model.labels.len()];
        for &concept in concepts {
            for (times, is_in) in times.iter_mut().zip(self.extension(concept)) {
                *times += usize::from(is_in);
            }
        }
        times
    }

    fn includes(&self, path: &[Role], sup: Role) -> bool {
        if let [sub] = *path {
            let wider: FxHashSet<(usize, usize)> = self.pairs(sup).collect();
            let holds = self.pairs(sub).all(|pair| wider.contains(&pair));
            if !holds {
                self.tell_targets_apart(sub);
                self.tell_targets_apart(sup);
            }
            return holds;
        }
        let count = self.model.labels.len();
        let steps: Vec<Vec<Vec<usize>>> = path.iter().map(|&role| self.successor_lists(role)).collect();
        let wider = self.successor_lists(sup);
        // An element is in the current set if it has the current mark, so that no set ever has to be cleared.
        let mut marks = vec![0; count];
        let mut mark = 0usize;
        for (start, successors) in wider.iter().enumerate() {
            let mut reached = vec![start];
            for step in &steps {
                mark += 1;
                let further = reached.iter().flat_map(|&middle| &step[middle]);
                reached = further.copied().filter(|&end| std::mem::replace(&mut marks[end], mark) != mark).collect();
            }
            if successors.iter().filter(|&&end| marks[end] == mark).count() < reached.len() {
                return false;
            }
        }
        true
    }

    fn successor_lists(&self, role: Role) -> Vec<Vec<usize>> {
        let mut lists = vec![Vec::new(); self.model.labels.len()];
        for (from, to) in self.pairs(role) {
            lists[from].push(to);
        }
        lists
    }
}

fn where_count(counts: Vec<usize>, test: impl Fn(usize) -> bool) -> Vec<bool> {
    counts.into_iter().map(test).collect()
}
