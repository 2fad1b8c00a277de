//! Finite interpretations, and the truth of sentences in them. Like the checker, this knows no rules.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use crate::logic::{Bound, Concept, ConceptId, IndexSet, Role, Sentence, Terms};

type Pairs = BTreeSet<(usize, usize)>;

#[derive(Default)]
pub struct Model {
    /// What each element was found to be. Only names, nominals and opaque concepts are taken from here.
    pub labels: Vec<IndexSet<ConceptId>>,
    /// By role name.
    pub relations: std::collections::BTreeMap<Role, Pairs>,
}

impl Model {
    pub fn with_elements(count: usize) -> Self {
        Self { labels: vec![IndexSet::default(); count], ..Self::default() }
    }

    pub fn relate(&mut self, from: usize, role: Role, to: usize) {
        self.relations.entry(Role::named(role.name())).or_default().insert(if role.is_inverse() {
            (to, from)
        } else {
            (from, to)
        });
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
        if role.name() == Role::TOP.name() {
            return Box::new((0..count * count).map(move |pair| (pair / count, pair % count)));
        }
        let pairs = self.model.relations.get(&Role::named(role.name())).filter(|_| role.name() != Role::BOTTOM.name());
        Box::new(
            pairs.into_iter().flatten().map(move |&(from, to)| if role.is_inverse() { (to, from) } else { (from, to) }),
        )
    }

    /// For each element, whether it is in the concept.
    pub fn extension(&mut self, id: ConceptId) -> Vec<bool> {
        if let Some(known) = self.extensions.get(&id) {
            return known.clone();
        }
        let (concept, labels) = (&self.terms[id], &self.model.labels);
        let is_atom = matches!(concept, Concept::Name(_) | Concept::Nominal(_)) || (self.is_opaque)(id);
        let parts: Vec<Vec<bool>> =
            concept.children().iter().filter(|_| !is_atom).map(|&child| self.extension(child)).collect();
        // Each element's successors, and those of them that are in the filler.
        let mut counts = vec![(0, 0); labels.len()];
        for (from, to) in concept.role().filter(|_| !is_atom).into_iter().flat_map(|role| self.pairs(role)) {
            counts[from].0 += 1;
            counts[from].1 += u32::from(parts.first().map_or(from == to, |filler| filler[to]));
        }
        let is_member = |element: usize| match *concept {
            _ if is_atom => labels[element].contains(&id),
            Concept::Top => true,
            Concept::And(_) | Concept::Helper(_) => parts.iter().all(|part| part[element]),
            Concept::Or(_) => parts.iter().any(|part| part[element]),
            Concept::Not(_) => !parts[0][element],
            Concept::Exists(..) | Concept::Loop(_) => counts[element].1 > 0,
            Concept::ForAll(..) => counts[element].1 == counts[element].0,
            Concept::Count(Bound::AtLeast, number, ..) => counts[element].1 >= number,
            Concept::Count(Bound::AtMost, number, ..) => counts[element].1 <= number,
            Concept::Count(Bound::Exactly, number, ..) => counts[element].1 == number,
            Concept::Bottom | Concept::Name(_) | Concept::Nominal(_) => false,
        };
        let extension: Vec<bool> = (0..labels.len()).map(is_member).collect();
        self.extensions.entry(id).or_insert(extension).clone()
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
                let union = self.terms.find(&Concept::Or(parts.clone())).filter(|&union| (self.is_opaque)(union));
                let (times, whole) = (self.memberships(parts), self.extension(whole));
                times
                    .into_iter()
                    .zip(whole)
                    .all(|(times, is_in)| times == usize::from(is_in) || union.is_some() && times == 0)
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
                let (subject, object) = (self.extension(subject), self.extension(object));
                self.pairs(role).any(|(from, to)| subject[from] && object[to])
            }
            Sentence::Foreign(_) => false,
        }
    }

    /// How many of the concepts each element is in.
    fn memberships(&mut self, concepts: &[ConceptId]) -> Vec<usize> {
        let mut times = vec![0; self.model.labels.len()];
        for &concept in concepts {
            times.iter_mut().zip(self.extension(concept)).for_each(|(times, is_in)| *times += usize::from(is_in));
        }
        times
    }

    fn includes(&self, path: &[Role], sup: Role) -> bool {
        let relations = path.iter().map(|&role| self.pairs(role).collect::<Pairs>());
        let composed = relations.reduce(|reached, step| {
            let onward = |&(start, middle): &(usize, usize)| {
                step.range((middle, 0)..(middle + 1, 0)).map(move |&(_, end)| (start, end))
            };
            reached.iter().flat_map(onward).collect()
        });
        composed.unwrap_or_default().is_subset(&self.pairs(sup).collect())
    }
}
