//! Which sequents follow from a normal form.
//!
//! The reasoner of EL decides that. It knows more than the rules do: the meaning of a concept that they read as a name,
//! and that `A ⊑ ∃r.B` and `B ⊑ C` give `A ⊑ ∃r.C`. So a sequent that *may hold* can turn out to have no proof. A search
//! then loses some time, and nothing else.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::fragment::{Shape, is_plain};
use super::normalise::NormalForm;
use crate::calculus::el::{Asked, Reasoner, Route};
use crate::hypergraph::Exhausted;
use crate::logic::Sentence::{Inclusion, RoleInclusion};
use crate::logic::{ConceptId, IndexSet, Role, Terms};
use crate::search::Budget;

pub struct Normalised {
    pub form: NormalForm,
    pub reasoner: Reasoner,
    /// For each conjunction and existential that occurs, a concept with just the subsumers that the rules derive for
    /// it. They never take a left side apart, so that is the conjunction of its right sides.
    stand_ins: FxHashMap<ConceptId, ConceptId>,
    /// Each `B` of a right side `∃r.B`.
    stated_successors: FxHashSet<ConceptId>,
    /// For `s`, each `r` of an axiom `r ⊑ s`, and each longer chain.
    chains: FxHashMap<Role, Vec<Arc<[Role]>>>,
}

impl Normalised {
    pub fn new(terms: &mut Terms, form: NormalForm) -> Self {
        let reasoner = Reasoner::over(terms, &form.axioms.iter().collect::<Vec<_>>(), &Asked::default());
        let mut stand_ins = FxHashMap::default();
        let mut stated_successors = FxHashSet::default();
        let mut chains: FxHashMap<Role, Vec<Arc<[Role]>>> = FxHashMap::default();
        for axiom in &form.axioms {
            if let RoleInclusion(chain, sup) = axiom
                && **chain != [*sup]
            {
                chains.entry(*sup).or_default().push(chain.clone());
            }
            let &Inclusion(sub, sup) = axiom else { continue };
            if let Shape::Exists(_, filler) = Shape::of(terms, sup) {
                stated_successors.insert(filler);
            }
            for side in [sub, sup] {
                if Shape::of(terms, side) != Shape::Atom {
                    let right_sides = reasoner.index.told_supers.of(side).iter().copied();
                    stand_ins.entry(side).or_insert_with(|| terms.and(right_sides));
                }
            }
        }
        Self { form, reasoner, stand_ins, stated_successors, chains }
    }
}

/// A normal form, ready to be asked.
pub struct Consequences<'a> {
    pub terms: &'a mut Terms,
    pub normalised: &'a mut Normalised,
    pub budget: Budget,
}

impl Consequences<'_> {
    pub fn shape(&self, concept: ConceptId) -> Shape<'_> {
        Shape::of(self.terms, concept)
    }

    pub fn is_atom(&self, concept: ConceptId) -> bool {
        self.shape(concept) == Shape::Atom
    }

    /// Whether it can be a side of a sequent: an atom, or a conjunction or an existential that occurs.
    pub fn is_side(&self, concept: ConceptId) -> bool {
        self.is_atom(concept) || self.normalised.stand_ins.contains_key(&concept)
    }

    fn subsumers(&mut self, left: ConceptId) -> Result<&IndexSet<ConceptId>, Exhausted> {
        let concept = if self.is_atom(left) { left } else { self.normalised.stand_ins[&left] };
        self.normalised.reasoner.subsumers_of(self.terms, concept, &self.budget)
    }

    /// Both must be sides.
    pub fn may_hold(&mut self, left: ConceptId, right: ConceptId) -> Result<bool, Exhausted> {
        Ok(self.subsumers(left)?.contains(&right))
    }

    /// The sides that include `left`, sorted.
    pub fn sides_above(&mut self, left: ConceptId) -> Result<Vec<ConceptId>, Exhausted> {
        let mut sides: Vec<ConceptId> = self.subsumers(left)?.iter().copied().collect();
        sides.retain(|&concept| self.is_side(concept));
        sides.sort_unstable();
        Ok(sides)
    }

    /// Each left side of an axiom `… ⊑ right` that includes the atom, sorted.
    pub fn axioms_between(&mut self, atom: ConceptId, right: ConceptId) -> Result<Vec<ConceptId>, Exhausted> {
        let Reasoner { index, saturation, .. } = &mut self.normalised.reasoner;
        let context = saturation.saturate(self.terms, index, atom, &self.budget)?;
        Ok(saturation.subsumers_among(context, index.told_subs.of(right)))
    }

    /// Each `B` for which `atom ⊑ ∃role.B` may hold, sorted. The rules only pass on the fillers of right sides.
    pub fn successors(&mut self, atom: ConceptId, role: Role) -> Result<Vec<ConceptId>, Exhausted> {
        let Normalised { reasoner, stated_successors, .. } = self.normalised;
        if !reasoner.index.roles.contains(role) {
            return Ok(Vec::new());
        }
        let fillers = reasoner.fillers(self.terms, atom, role, &self.budget)?;
        Ok(fillers.iter().copied().filter(|filler| stated_successors.contains(filler)).collect())
    }

    /// Each list of atoms by which a chain of roles may lead from `start` to `end`.
    pub fn paths(
        &mut self,
        start: ConceptId,
        roles: &[Role],
        end: ConceptId,
    ) -> Result<Vec<Vec<ConceptId>>, Exhausted> {
        let Normalised { reasoner, stated_successors, .. } = self.normalised;
        let may_stop_at = &|filler| stated_successors.contains(&filler);
        reasoner.paths(self.terms, Route { start, roles, end, may_stop_at }, &self.budget)
    }

    pub fn chains_into(&self, role: Role) -> Vec<Arc<[Role]>> {
        self.normalised.chains.get(&role).cloned().unwrap_or_default()
    }

    /// The plain roles of the normal form.
    pub fn roles(&self) -> Vec<Role> {
        self.normalised.reasoner.index.roles.all().filter(|&role| is_plain(role)).collect()
    }
}
