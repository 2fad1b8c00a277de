//! The ⊥-locality module of a goal: the axioms that can matter to it (Cuenca Grau, Horrocks, Kazakov and Sattler,
//! *Modular Reuse of Ontologies*, JAIR 2008).
//!
//! An axiom is *local* for a signature if it holds whenever all names outside the signature are empty. The module
//! starts from the goal's names, and takes in each axiom that is not local, with its names, until none is left. Any
//! model of the module then becomes one of the whole theory by emptying the other names, so both entail the goal or
//! neither does. An axiom is looked at once for each name of the module that could make it non-local.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Bound, Concept, ConceptId, NameId, Role, Sentence, Terms, Theory};

/// An index of one theory. Axioms are given by their positions.
pub struct Locality {
    /// Those that are not local even for the empty signature.
    global: Vec<usize>,
    woken_by: FxHashMap<NameId, Vec<usize>>,
}

impl Locality {
    pub fn new(theory: &Theory) -> Self {
        let terms = &theory.terms;
        let empty = Signature { terms, names: FxHashSet::default() };
        let mut locality = Self { global: Vec::new(), woken_by: FxHashMap::default() };
        for (position, axiom) in theory.axioms.keys().enumerate() {
            if !empty.is_local(axiom) {
                locality.global.push(position);
                continue;
            }
            let watched = match *axiom {
                // A right side that is not always true now never will be, so only the left side counts.
                Sentence::Inclusion(sub, sup) if !empty.is_everything(sup) => {
                    terms.names_in(&Sentence::Inclusion(sub, ConceptId::TOP))
                }
                _ => terms.names_in(axiom),
            };
            for name in watched {
                locality.woken_by.entry(name).or_default().push(position);
            }
        }
        locality
    }

    /// In the order of the theory, which must be the one that was indexed.
    pub fn module<'a>(&self, theory: &'a Theory, goal: &Sentence) -> Vec<&'a Sentence> {
        let axiom_at = |position: usize| theory.axioms.get_index(position).expect("it was indexed").0;
        let mut signature = Signature { terms: &theory.terms, names: FxHashSet::default() };
        let mut module = FxHashSet::default();
        let mut new_names = theory.terms.names_in(goal);
        let mut candidates = self.global.clone();
        loop {
            for name in new_names.drain(..) {
                if signature.names.insert(name) {
                    candidates.extend(self.woken_by.get(&name).into_iter().flatten());
                }
            }
            let Some(position) = candidates.pop() else { break };
            if !module.contains(&position) && !signature.is_local(axiom_at(position)) {
                module.insert(position);
                new_names = theory.terms.names_in(axiom_at(position));
            }
        }
        let mut positions: Vec<usize> = module.into_iter().collect();
        positions.sort_unstable();
        positions.into_iter().map(axiom_at).collect()
    }
}

/// Its tests assume that all other names are empty. They go by form alone, and err towards "no".
struct Signature<'a> {
    terms: &'a Terms,
    names: FxHashSet<NameId>,
}

impl Signature<'_> {
    fn is_local(&self, axiom: &Sentence) -> bool {
        let is_nothing = |concept: &ConceptId| self.is_nothing(*concept);
        match *axiom {
            Sentence::Inclusion(sub, sup) => self.is_nothing(sub) || self.is_everything(sup),
            Sentence::Equivalence(ref all) => {
                all.iter().all(is_nothing) || all.iter().all(|&side| self.is_everything(side))
            }
            Sentence::Disjoint(ref all) => all.iter().filter(|member| !is_nothing(member)).count() <= 1,
            Sentence::DisjointUnion(whole, ref parts) => self.is_nothing(whole) && parts.iter().all(is_nothing),
            Sentence::RoleInclusion(_, Role::TOP_DATA) => true,
            Sentence::RoleInclusion(ref path, _) => path.iter().any(|&role| self.is_empty(role)),
            Sentence::RoleEquivalence(ref all) => all.iter().all(|&role| self.is_empty(role)),
            Sentence::Transitive(role) | Sentence::Characteristic(_, role) => self.is_empty(role),
            Sentence::RoleDisjoint(ref all) => all.iter().filter(|&&role| !self.is_empty(role)).count() <= 1,
            Sentence::Key(concept, ref roles) => {
                self.is_nothing(concept) || roles.iter().any(|&role| self.is_empty(role))
            }
            // It only gives a name, and no refutation that involves such a name is certain.
            Sentence::Datatype(..) => true,
            Sentence::Domain(role, concept) | Sentence::Range(role, concept) => {
                self.is_empty(role) || self.is_everything(concept)
            }
            Sentence::Instance(_, concept) => self.is_everything(concept),
            Sentence::Reflexive(_)
            | Sentence::Related(..)
            | Sentence::Same(_)
            | Sentence::Different(_)
            | Sentence::Foreign(_) => false,
        }
    }

    fn is_empty(&self, role: Role) -> bool {
        ![Role::TOP, Role::TOP_DATA].contains(&role.forward()) && !self.names.contains(&role.name())
    }

    fn has_no_successor(&self, role: Role, filler: ConceptId) -> bool {
        self.is_empty(role) || self.is_nothing(filler)
    }

    fn is_nothing(&self, concept: ConceptId) -> bool {
        match self.terms[concept] {
            Concept::Bottom => true,
            Concept::Name(name) => !self.names.contains(&name),
            Concept::And(ref parts) => parts.iter().any(|&part| self.is_nothing(part)),
            Concept::Or(ref parts) => parts.iter().all(|&part| self.is_nothing(part)),
            Concept::Not(negated) => self.is_everything(negated),
            Concept::Exists(role, filler) | Concept::Count(Bound::AtLeast | Bound::Exactly, 1.., role, filler) => {
                self.has_no_successor(role, filler)
            }
            Concept::Loop(role) => self.is_empty(role),
            _ => false,
        }
    }

    fn is_everything(&self, concept: ConceptId) -> bool {
        match self.terms[concept] {
            Concept::Top | Concept::Count(Bound::AtLeast, 0, ..) => true,
            Concept::And(ref parts) => parts.iter().all(|&part| self.is_everything(part)),
            Concept::Or(ref parts) => parts.iter().any(|&part| self.is_everything(part)),
            Concept::Not(negated) => self.is_nothing(negated),
            Concept::ForAll(role, filler) => self.is_empty(role) || self.is_everything(filler),
            Concept::Count(Bound::AtMost, _, role, filler) | Concept::Count(Bound::Exactly, 0, role, filler) => {
                self.has_no_successor(role, filler)
            }
            _ => false,
        }
    }
}
