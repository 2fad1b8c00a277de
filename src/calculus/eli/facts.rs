//! Which sentences CR1 to CR4 derive.
//!
//! CR2 is applied to normalised axioms alone. That derives the same sentences, since whatever derives `K ⊑ C`
//! can be replayed under any `M` that implies `K`. The steps that it skips are listed later, from these facts.

use rustc_hash::FxHashMap;

use super::normalise::NormalForm;
use super::{is_atom, members};
use crate::calculus::Scope;
use crate::calculus::model::Model;
use crate::hypergraph::Exhausted;
use crate::logic::{Concept, ConceptId, IndexMap, IndexSet, Role, Sentence, Terms};
use crate::search::Budget;

#[derive(Default)]
struct Context {
    derived: IndexSet<ConceptId>,
    /// One bit for each derived name, and for each member, to rule out most sets without a look at them.
    derived_bits: u64,
    member_bits: u64,
    existentials: Vec<(ConceptId, Role, ConceptId)>,
    universals: Vec<(Role, ConceptId)>,
    predecessors: Vec<(Role, ConceptId)>,
    /// For [`Scope::Goal`], each stated existential with its filler so far, and whether that is linked.
    growing: Vec<(Role, ConceptId, bool)>,
}

pub struct Facts {
    scope: Scope,
    contexts: IndexMap<ConceptId, Context>,
    /// For each right side, the sets that have it, with their `member_bits`.
    holders: FxHashMap<ConceptId, Vec<(ConceptId, u64)>>,
    pending: Vec<(ConceptId, ConceptId)>,
    /// The sets whose fillers may have to grow.
    unsettled: IndexSet<ConceptId>,
    count: usize,
}

fn bit(name: ConceptId) -> u64 {
    1 << (name.index().wrapping_mul(0x9e37_79b9) >> 7 & 63)
}

impl Facts {
    pub fn new(scope: Scope) -> Self {
        let (contexts, holders, pending, unsettled, count) = Default::default();
        Self { scope, contexts, holders, pending, unsettled, count }
    }

    pub fn has(&self, set: ConceptId, sup: ConceptId) -> bool {
        self.contexts.get(&set).is_some_and(|context| context.derived.contains(&sup))
    }

    pub fn all(&self) -> impl Iterator<Item = Sentence> {
        self.contexts
            .iter()
            .flat_map(|(&set, context)| context.derived.iter().map(move |&sup| Sentence::Inclusion(set, sup)))
    }

    /// Each derived `∃r.M` of a set, with its `r` and `M`.
    pub fn existentials(&self, set: ConceptId) -> &[(ConceptId, Role, ConceptId)] {
        &self.contexts[&set].existentials
    }

    /// The sets `K` from which CR2 can conclude `set ⊑ sup`.
    pub fn sources(
        &self,
        terms: &Terms,
        form: &NormalForm,
        set: ConceptId,
        sup: ConceptId,
    ) -> impl Iterator<Item = ConceptId> {
        let context = &self.contexts[&set];
        let stated = form.left_sides.get(&sup).filter(|_| self.scope == Scope::Goal).into_iter().flatten().copied();
        let derived =
            self.holders.get(&sup).into_iter().flatten().filter(|(_, bits)| bits & !context.derived_bits == 0);
        stated
            .chain(derived.map(|&(wider, _)| wider))
            .filter(|wider| members(terms, wider).iter().all(|name| context.derived.contains(name)))
    }

    /// The sets that `start` reaches with their largest fillers, as a model. For [`Scope::Goal`].
    pub fn canonical_model(&self, start: ConceptId) -> Model {
        let mut sets: IndexSet<ConceptId> = [start].into_iter().collect();
        let mut model = Model::default();
        while let Some(context) = sets.get_index(model.labels.len()).map(|set| &self.contexts[set]) {
            for &(role, filler, _) in &context.growing {
                model.relate(model.labels.len(), role, sets.insert_full(filler).0);
            }
            model.labels.push(context.derived.clone());
        }
        model
    }

    /// Goes on from where an earlier call ran out of time.
    pub fn saturate(&mut self, terms: &mut Terms, form: &NormalForm, budget: &Budget) -> Result<(), Exhausted> {
        if self.contexts.is_empty() {
            let sides = form.inclusions.iter().filter(|_| self.scope == Scope::Whole).map(|&(set, _)| set);
            let sets: Vec<ConceptId> = form.targets.iter().map(|&(set, _)| set).chain(sides).collect();
            sets.into_iter().for_each(|set| self.appear(terms, form, set));
        }
        for round in 0usize.. {
            if round % 256 == 255 {
                budget.check(12 * self.count)?;
            }
            if let Some((set, sup)) = self.pending.pop() {
                self.draw_consequences(terms, form, set, sup);
            } else if !form.targets.iter().all(|&(set, name)| self.has(set, name))
                && let Some(set) = self.unsettled.pop()
            {
                self.grow_fillers(terms, form, set);
            } else {
                break;
            }
        }
        Ok(())
    }

    fn appear(&mut self, terms: &Terms, form: &NormalForm, set: ConceptId) {
        if !self.contexts.contains_key(&set) {
            let member_bits = members(terms, &set).iter().fold(0, |bits, &name| bits | bit(name));
            self.contexts.insert(set, Context { member_bits, ..Context::default() });
            let unconditional = form.triggered_by.get(&ConceptId::TOP).into_iter().flatten().map(|(_, sup)| sup);
            members(terms, &set).iter().chain(unconditional).for_each(|&sup| self.derive(set, sup));
        }
    }

    fn derive(&mut self, set: ConceptId, sup: ConceptId) {
        if self.record(set, sup) {
            self.pending.push((set, sup));
        }
    }

    fn record(&mut self, set: ConceptId, sup: ConceptId) -> bool {
        let context = &mut self.contexts[&set];
        let is_new = context.derived.insert(sup);
        self.count += usize::from(is_new);
        if is_new && self.scope == Scope::Whole {
            self.holders.entry(sup).or_default().push((set, context.member_bits));
        }
        is_new
    }

    fn draw_consequences(&mut self, terms: &mut Terms, form: &NormalForm, set: ConceptId, sup: ConceptId) {
        let context = &mut self.contexts[&set];
        let mut to_widen: Vec<(Role, ConceptId, ConceptId)> = Vec::new();
        match terms[sup] {
            Concept::Exists(role, filler) => {
                context.existentials.push((sup, role, filler));
                if self.scope == Scope::Goal {
                    context.growing.push((role, filler, false));
                } else {
                    to_widen.extend(
                        context
                            .universals
                            .iter()
                            .filter(|(own, _)| *own == role)
                            .map(|&(_, name)| (role, filler, name)),
                    );
                    self.link(terms, form, set, role, filler);
                }
            }
            Concept::ForAll(role, name) => {
                context.universals.push((role, name));
                to_widen.extend(
                    context
                        .existentials
                        .iter()
                        .filter(|(_, own, _)| *own == role)
                        .map(|&(_, _, filler)| (role, filler, name)),
                );
                let predecessors: Vec<_> = context
                    .predecessors
                    .iter()
                    .filter(|(own, _)| *own == role.inverse())
                    .map(|&(_, set)| set)
                    .collect();
                predecessors.into_iter().for_each(|predecessor| self.derive(predecessor, name));
                if self.scope == Scope::Whole {
                    self.appear(terms, form, name);
                }
            }
            _ => {
                context.derived_bits |= bit(sup);
                for &(wider, implied) in form.triggered_by.get(&sup).into_iter().flatten() {
                    if members(terms, &wider).iter().all(|&name| self.has(set, name)) {
                        self.derive(set, implied);
                    }
                }
                if self.scope == Scope::Whole {
                    self.appear(terms, form, sup);
                }
            }
        }
        if self.scope == Scope::Goal {
            self.unsettled.extend((!is_atom(&terms[sup])).then_some(set));
            return;
        }
        for (role, filler, name) in to_widen {
            let wider = with(terms, filler, name);
            self.derive(set, terms.exists(role, wider));
        }
    }

    /// Applies CR4 as far as it goes, and links only the result.
    fn grow_fillers(&mut self, terms: &mut Terms, form: &NormalForm, set: ConceptId) {
        let context = &mut self.contexts[&set];
        let (mut growing, universals) = (std::mem::take(&mut context.growing), context.universals.clone());
        for (role, filler, is_linked) in &mut growing {
            for &(_, name) in universals.iter().filter(|(own, _)| own == role) {
                let wider = with(terms, *filler, name);
                *is_linked &= std::mem::replace(filler, wider) == wider;
                let existential = terms.exists(*role, wider);
                if self.record(set, existential) {
                    self.contexts[&set].existentials.push((existential, *role, wider));
                }
            }
            if !std::mem::replace(is_linked, true) {
                self.link(terms, form, set, *role, *filler);
            }
        }
        self.contexts[&set].growing = growing;
    }

    fn link(&mut self, terms: &Terms, form: &NormalForm, set: ConceptId, role: Role, filler: ConceptId) {
        self.appear(terms, form, filler);
        let successor = &mut self.contexts[&filler];
        successor.predecessors.push((role, set));
        let names: Vec<_> =
            successor.universals.iter().filter(|(own, _)| *own == role.inverse()).map(|&(_, name)| name).collect();
        names.into_iter().for_each(|name| self.derive(set, name));
    }
}

fn with(terms: &mut Terms, set: ConceptId, name: ConceptId) -> ConceptId {
    let names: Vec<ConceptId> = members(terms, &set).iter().copied().chain([name]).collect();
    terms.and(names)
}
