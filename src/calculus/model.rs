//! Finite interpretations, and the truth of sentences in them. Like the checker, this knows no rules.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use crate::logic::{Bound, Concept, ConceptId, IndexSet, Role, Sentence, Terms};

type Pairs = BTreeSet<(usize, usize)>;

#[derive(Default)]
pub struct Model {
    /// What each element was found to be. Only names, nominals and opaque concepts are taken from here.
    pub labels: Vec<IndexSet<ConceptId>>,
    /// By role name.
    pub relations: BTreeMap<Role, Pairs>,
}

impl Model {
    pub fn with_elements(count: usize) -> Self {
        Self { labels: vec![IndexSet::default(); count], ..Self::default() }
    }

    pub fn relate(&mut self, from: usize, role: Role, to: usize) {
        let pair = if role.is_inverse() { (to, from) } else { (from, to) };
        self.relations.entry(Role::named(role.name())).or_default().insert(pair);
    }
}

pub struct Evaluator<'a> {
    terms: &'a Terms,
    model: &'a Model,
    /// The concepts that were read as names.
    is_opaque: &'a dyn Fn(ConceptId) -> bool,
    extensions: FxHashMap<ConceptId, Vec<bool>>,
}

impl<'a> Evaluator<'a> {
    pub fn new(terms: &'a Terms, model: &'a Model, is_opaque: &'a dyn Fn(ConceptId) -> bool) -> Self {
        Self { terms, model, is_opaque, extensions: FxHashMap::default() }
    }

    fn pairs(&self, role: Role) -> Box<dyn Iterator<Item = (usize, usize)> + 'a> {
        let count = self.model.labels.len();
        let named = Role::named(role.name());
        if named == Role::TOP {
            return Box::new((0..count).flat_map(move |from| (0..count).map(move |to| (from, to))));
        }
        match self.model.relations.get(&named) {
            Some(_) if named == Role::BOTTOM => Box::new(std::iter::empty()),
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
            Concept::Name(_) | Concept::Nominal(_) => by_labels(),
            Concept::Top => vec![true; labels.len()],
            Concept::Bottom => vec![false; labels.len()],
            Concept::Helper(inner) => self.extension(inner),
            Concept::Not(negated) => self.extension(negated).into_iter().map(|is_in| !is_in).collect(),
            Concept::And(ref parts) => where_count(self.memberships(parts), |times| times == parts.len()),
            Concept::Or(ref parts) => where_count(self.memberships(parts), |times| times > 0),
            Concept::Loop(role) => where_count(self.successors(role, |from, to| from == to), |loops| loops > 0),
            Concept::Exists(role, filler) => where_count(self.successors_in(role, filler), |inside| inside > 0),
            Concept::ForAll(role, filler) => {
                let filler = self.extension(filler);
                where_count(self.successors(role, |_, to| !filler[to]), |outside| outside == 0)
            }
            Concept::Count(bound, number, role, filler) => {
                where_count(self.successors_in(role, filler), |inside| match bound {
                    Bound::AtLeast => inside >= number as usize,
                    Bound::AtMost => inside <= number as usize,
                    Bound::Exactly => inside == number as usize,
                })
            }
        }
    }

    fn successors_in(&mut self, role: Role, filler: ConceptId) -> Vec<usize> {
        let filler = self.extension(filler);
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

    /// An element that is a `sub` but not a `sup`.
    pub fn witness(&mut self, sub: ConceptId, sup: ConceptId) -> Option<usize> {
        self.extension(sub).into_iter().zip(self.extension(sup)).position(|(is_sub, is_sup)| is_sub && !is_sup)
    }

    /// Whether the model is one of these axioms, in which the goal fails.
    pub fn refutes<'s>(&mut self, goal: &Sentence, mut axioms: impl Iterator<Item = &'s Sentence>) -> bool {
        !self.satisfies(goal) && axioms.all(|axiom| self.satisfies(axiom)) && self.names_individuals()
    }

    /// Whether each nominal that has been met so far names exactly one element.
    fn names_individuals(&self) -> bool {
        let mut nominals = self.extensions.iter().filter(|(id, _)| matches!(self.terms[**id], Concept::Nominal(_)));
        nominals.all(|(_, extension)| extension.iter().filter(|&&is_in| is_in).count() == 1)
    }

    pub fn satisfies(&mut self, sentence: &Sentence) -> bool {
        let count = self.model.labels.len();
        match *sentence {
            Sentence::Inclusion(sub, sup) | Sentence::Instance(sub, sup) => self.witness(sub, sup).is_none(),
            Sentence::Equivalence(ref all) | Sentence::Same(ref all) => {
                all.ring().all(|(sub, sup)| self.witness(sub, sup).is_none())
            }
            Sentence::Disjoint(ref all) | Sentence::Different(ref all) => {
                self.memberships(all).into_iter().all(|times| times <= 1)
            }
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
            Sentence::RoleInclusion(ref path, sup) => self.includes(path, sup),
            Sentence::RoleEquivalence(ref all) => all.ring().all(|(sub, sup)| self.includes(&[sub], sup)),
            Sentence::Transitive(role) => self.includes(&[role, role], role),
            Sentence::Reflexive(role) => self.pairs(role).filter(|(from, to)| from == to).count() == count,
            Sentence::Domain(role, concept) => self.satisfies(&Sentence::Range(role.inverse(), concept)),
            Sentence::Range(role, concept) => {
                let extension = self.extension(concept);
                self.pairs(role).all(|(_, to)| extension[to])
            }
            Sentence::Related(subject, object, role) => {
                let subject = self.extension(subject);
                let object = self.extension(object);
                self.pairs(role).any(|(from, to)| subject[from] && object[to])
            }
            Sentence::Foreign(_) => false,
        }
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
        let mut reached: Pairs = (0..self.model.labels.len()).map(|element| (element, element)).collect();
        for &role in path {
            let step: Pairs = self.pairs(role).collect();
            let mut further = Pairs::new();
            for (start, middle) in reached {
                further.extend(step.range((middle, 0)..(middle + 1, 0)).map(|&(_, end)| (start, end)));
            }
            reached = further;
        }
        reached.is_subset(&self.pairs(sup).collect())
    }
}

fn where_count(counts: Vec<usize>, test: impl Fn(usize) -> bool) -> Vec<bool> {
    counts.into_iter().map(test).collect()
}
