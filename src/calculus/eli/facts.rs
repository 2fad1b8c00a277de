//! Which sentences CR1 to CR4 derive.
//!
//! **Idea.** Each set of names that appears has a *context* with the right sides that are derived for it. A new
//! sentence waits on a stack until each rule has been tried with it. In [`Scope::Whole`], CR4 adds one name to a filler
//! at a time, and every filler on the way gets a context. In [`Scope::Goal`], CR4 waits until nothing else is left, and
//! only the largest filler gets one; that is enough to decide the goal.
//!
//! CR2 is applied to normalised axioms alone. That derives the same sentences, since whatever derives `K ⊑ C`
//! can be replayed under any `M` that implies `K`. The steps that it skips are listed later, from these facts.
//!
//! **Invariant.** Each conclusion of sentences that are off the stack is recorded, but for the CR4 steps that wait.
//!
//! **Cost.** Polynomial in the number of sets that appear, which can be exponential in the theory.

use rustc_hash::FxHashMap;

use super::normalise::{Normal, NormalForm};
use super::sets::{members, with};
use crate::calculus::Scope;
use crate::calculus::model::Model;
use crate::hypergraph::Exhausted;
use crate::logic::{Concept, ConceptId, IndexMap, IndexSet, Role, Sentence, Terms};
use crate::search::Budget;

/// What a fact weighs in a [`Budget`].
const WEIGHT_OF_A_FACT: usize = 12;

/// A set of names with one bit for each. Names share bits, so this can only tell that one set is *not* in another.
#[derive(Clone, Copy, Default)]
struct Fingerprint(u64);

impl Fingerprint {
    fn add(&mut self, name: ConceptId) {
        self.0 |= 1 << (name.index().wrapping_mul(0x9e37_79b9) >> 7 & 63);
    }

    fn may_lie_in(self, other: Self) -> bool {
        self.0 & !other.0 == 0
    }
}

/// `concept` is `∃role.filler`.
#[derive(Clone, Copy)]
pub struct Existential {
    pub concept: ConceptId,
    pub role: Role,
    pub filler: ConceptId,
}

/// `∀role.name`
#[derive(Clone, Copy)]
struct Universal {
    role: Role,
    name: ConceptId,
}

/// `set ⊑ ∃role.M`, as the context of `M` knows it.
struct Predecessor {
    set: ConceptId,
    role: Role,
}

/// In [`Scope::Goal`], the successor for one existential of an axiom.
struct Successor {
    role: Role,
    /// As far as CR4 has grown it.
    filler: ConceptId,
    /// Whether the filler's context knows of this predecessor.
    is_linked: bool,
}

#[derive(Default)]
struct Context {
    derived: IndexSet<ConceptId>,
    derived_names: Fingerprint,
    members: Fingerprint,
    existentials: Vec<Existential>,
    universals: Vec<Universal>,
    predecessors: Vec<Predecessor>,
    successors: Vec<Successor>,
}

/// A set for which some right side is derived.
struct Holder {
    set: ConceptId,
    members: Fingerprint,
}

pub struct Facts {
    scope: Scope,
    contexts: IndexMap<ConceptId, Context>,
    /// In [`Scope::Whole`], by right side.
    holders: FxHashMap<ConceptId, Vec<Holder>>,
    pending: Vec<Normal>,
    /// In [`Scope::Goal`], the sets for which CR4 waits.
    waiting: IndexSet<ConceptId>,
    count: usize,
}

impl Facts {
    pub fn new(scope: Scope) -> Self {
        Self {
            scope,
            contexts: IndexMap::default(),
            holders: FxHashMap::default(),
            pending: Vec::new(),
            waiting: IndexSet::default(),
            count: 0,
        }
    }

    pub fn has(&self, set: ConceptId, sup: ConceptId) -> bool {
        self.contexts.get(&set).is_some_and(|context| context.derived.contains(&sup))
    }

    pub fn all(&self) -> impl Iterator<Item = Sentence> {
        self.contexts
            .iter()
            .flat_map(|(&set, context)| context.derived.iter().map(move |&sup| Sentence::Inclusion(set, sup)))
    }

    pub fn existentials(&self, set: ConceptId) -> &[Existential] {
        &self.contexts[&set].existentials
    }

    /// The sets `K` from which CR2 can conclude `set ⊑ sup`.
    pub fn sources(&self, terms: &Terms, form: &NormalForm, set: ConceptId, sup: ConceptId) -> Vec<ConceptId> {
        let context = &self.contexts[&set];
        let mut sources = Vec::new();
        if self.scope == Scope::Goal {
            sources.extend(form.left_sides_of(sup));
        } else if let Some(holders) = self.holders.get(&sup) {
            let likely = holders.iter().filter(|holder| holder.members.may_lie_in(context.derived_names));
            sources.extend(likely.map(|holder| holder.set));
        }
        sources.retain(|source| members(terms, source).iter().all(|name| context.derived.contains(name)));
        sources
    }

    /// The sets that `start` reaches with their largest fillers, as a model. For [`Scope::Goal`].
    pub fn canonical_model(&self, start: ConceptId) -> Model {
        let mut sets = IndexSet::from_iter([start]);
        let mut model = Model::default();
        while let Some(&set) = sets.get_index(model.labels.len()) {
            let element = model.labels.len();
            let context = &self.contexts[&set];
            for successor in &context.successors {
                let (target, _) = sets.insert_full(successor.filler);
                model.relate(element, successor.role, target);
            }
            model.labels.push(context.derived.clone());
        }
        model
    }

    /// Goes on from where an earlier call ran out of time.
    pub fn saturate(&mut self, terms: &mut Terms, form: &NormalForm, budget: &Budget) -> Result<(), Exhausted> {
        if self.contexts.is_empty() {
            for target in &form.targets {
                self.appear(terms, form, target.set);
            }
            if self.scope == Scope::Whole {
                for axiom in &form.axioms {
                    self.appear(terms, form, axiom.set);
                }
            }
        }
        for round in 1usize.. {
            if round.is_multiple_of(256) {
                budget.check(WEIGHT_OF_A_FACT * self.count)?;
            }
            if let Some(fact) = self.pending.pop() {
                self.draw_consequences(terms, form, fact);
            } else if !form.targets.iter().all(|target| self.has(target.set, target.sup))
                && let Some(set) = self.waiting.pop()
            {
                self.grow_fillers(terms, form, set);
            } else {
                break;
            }
        }
        Ok(())
    }

    /// Gives a set its context, with what CR1 and the axioms `⊤ ⊑ C` derive.
    fn appear(&mut self, terms: &Terms, form: &NormalForm, set: ConceptId) {
        if self.contexts.contains_key(&set) {
            return;
        }
        let mut context = Context::default();
        for &name in members(terms, &set) {
            context.members.add(name);
        }
        self.contexts.insert(set, context);
        for &name in members(terms, &set) {
            self.derive(set, name);
        }
        for axiom in form.triggered_by(ConceptId::TOP) {
            self.derive(set, axiom.sup);
        }
    }

    fn derive(&mut self, set: ConceptId, sup: ConceptId) {
        if self.record(set, sup) {
            self.pending.push(Normal { set, sup });
        }
    }

    /// Whether the sentence is new.
    fn record(&mut self, set: ConceptId, sup: ConceptId) -> bool {
        let context = &mut self.contexts[&set];
        if !context.derived.insert(sup) {
            return false;
        }
        self.count += 1;
        if self.scope == Scope::Whole {
            self.holders.entry(sup).or_default().push(Holder { set, members: context.members });
        }
        true
    }

    fn draw_consequences(&mut self, terms: &mut Terms, form: &NormalForm, Normal { set, sup }: Normal) {
        match terms[sup] {
            Concept::Exists(role, filler) => {
                self.add_existential(terms, form, set, Existential { concept: sup, role, filler });
            }
            Concept::ForAll(role, name) => self.add_universal(terms, form, set, Universal { role, name }),
            _ => self.add_name(terms, form, set, sup),
        }
    }

    /// CR2.
    fn add_name(&mut self, terms: &Terms, form: &NormalForm, set: ConceptId, name: ConceptId) {
        self.contexts[&set].derived_names.add(name);
        for axiom in form.triggered_by(name) {
            if members(terms, &axiom.set).iter().all(|&member| self.has(set, member)) {
                self.derive(set, axiom.sup);
            }
        }
        if self.scope == Scope::Whole {
            self.appear(terms, form, name);
        }
    }

    /// CR3 and CR4, with this as their first premise.
    fn add_existential(&mut self, terms: &mut Terms, form: &NormalForm, set: ConceptId, existential: Existential) {
        let Existential { role, filler, .. } = existential;
        let context = &mut self.contexts[&set];
        context.existentials.push(existential);
        if self.scope == Scope::Goal {
            context.successors.push(Successor { role, filler, is_linked: false });
            self.waiting.insert(set);
            return;
        }
        self.link(terms, form, set, role, filler);
        for name in self.names_of_all_successors(set, role) {
            let larger = with(terms, filler, name);
            self.derive(set, terms.exists(role, larger));
        }
    }

    /// CR3 and CR4, with this as their second premise.
    fn add_universal(&mut self, terms: &mut Terms, form: &NormalForm, set: ConceptId, universal: Universal) {
        let Universal { role, name } = universal;
        let context = &mut self.contexts[&set];
        context.universals.push(universal);
        let along_inverse = context.predecessors.iter().filter(|predecessor| predecessor.role == role.inverse());
        let predecessors: Vec<ConceptId> = along_inverse.map(|predecessor| predecessor.set).collect();
        for predecessor in predecessors {
            self.derive(predecessor, name);
        }
        if self.scope == Scope::Goal {
            self.waiting.insert(set);
            return;
        }
        self.appear(terms, form, name);
        let along_role = self.existentials(set).iter().filter(|existential| existential.role == role);
        let fillers: Vec<ConceptId> = along_role.map(|existential| existential.filler).collect();
        for filler in fillers {
            let larger = with(terms, filler, name);
            self.derive(set, terms.exists(role, larger));
        }
    }

    /// Applies CR4 as far as it goes, and links only the result.
    fn grow_fillers(&mut self, terms: &mut Terms, form: &NormalForm, set: ConceptId) {
        let mut successors = std::mem::take(&mut self.contexts[&set].successors);
        for successor in &mut successors {
            let role = successor.role;
            for name in self.names_of_all_successors(set, role) {
                let filler = with(terms, successor.filler, name);
                if filler != successor.filler {
                    *successor = Successor { role, filler, is_linked: false };
                }
                let concept = terms.exists(role, filler);
                if self.record(set, concept) {
                    self.contexts[&set].existentials.push(Existential { concept, role, filler });
                }
            }
            if !successor.is_linked {
                successor.is_linked = true;
                self.link(terms, form, set, role, successor.filler);
            }
        }
        self.contexts[&set].successors = successors;
    }

    /// Tells the context of `filler` that `set ⊑ ∃role.filler`, and applies CR3.
    fn link(&mut self, terms: &Terms, form: &NormalForm, set: ConceptId, role: Role, filler: ConceptId) {
        self.appear(terms, form, filler);
        self.contexts[&filler].predecessors.push(Predecessor { set, role });
        for name in self.names_of_all_successors(filler, role.inverse()) {
            self.derive(set, name);
        }
    }

    /// Each `A` with `set ⊑ ∀role.A`.
    fn names_of_all_successors(&self, set: ConceptId, role: Role) -> Vec<ConceptId> {
        let along_role = self.contexts[&set].universals.iter().filter(|universal| universal.role == role);
        along_role.map(|universal| universal.name).collect()
    }
}
