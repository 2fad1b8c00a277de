//! Which inclusions are entailed, computed one left side at a time and kept for later goals.
//!
//! **Idea.** As in ELK, each left side has a *context*: its subsumers, and *links* to the contexts of the successors
//! that it needs. Nothing flows from a context to its successors, so only those that a goal can reach are ever built. A
//! new fact waits on the agenda until each rule has been tried with it.
//!
//! **Invariant.** While the agenda is empty, each context has every concept of the index that the rules derive for it.
//!
//! **Cost.** There are quadratically many facts, and each is taken up once.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::data::are_rival_values;
use super::index::Index;
use super::roles::Path;
use crate::hypergraph::Exhausted;
use crate::logic::{Concept, ConceptId, IndexSet, Role, Terms};
use crate::search::Budget;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ContextId(u32);

impl ContextId {
    fn index(self) -> usize {
        self.0 as usize
    }
}

struct Context {
    concept: ConceptId,
    successors: Vec<(Path, Vec<ContextId>)>,
    predecessors: Vec<Predecessors>,
    /// The subsumers that are the filler of some existential.
    fillers: Vec<ConceptId>,
    nominals: Vec<ConceptId>,
    /// Conjunctions that wait for a conjunct, each with that conjunct's position.
    waiting: FxHashMap<ConceptId, Vec<(ConceptId, usize)>>,
    /// What [`Saturation::fillers`] has answered.
    filler_lists: FxHashMap<Role, Rc<[ConceptId]>>,
}

impl Context {
    fn new(concept: ConceptId) -> Self {
        Self {
            concept,
            successors: Vec::new(),
            predecessors: Vec::new(),
            fillers: Vec::new(),
            nominals: Vec::new(),
            waiting: FxHashMap::default(),
            filler_lists: FxHashMap::default(),
        }
    }
}

/// The contexts that link to one along the same path.
struct Predecessors {
    path: Path,
    members: Vec<ContextId>,
    /// The existentials that a link along `path` to this context establishes.
    gains: Vec<ConceptId>,
}

enum Fact {
    Subsumer(ContextId, ConceptId),
    /// An existential that a link established, so that linking to its filler as well would add nothing.
    Witnessed(ContextId, ConceptId),
    Link(ContextId, Path, ContextId),
}

/// Every fact met so far, and those whose consequences are still to be drawn.
#[derive(Default)]
struct Agenda {
    subsumers: Vec<IndexSet<ConceptId>>,
    links: Vec<FxHashSet<(Path, ContextId)>>,
    pending: Vec<Fact>,
}

impl Agenda {
    fn derive(&mut self, context: ContextId, subsumer: ConceptId) {
        if self.subsumers[context.index()].insert(subsumer) {
            self.pending.push(Fact::Subsumer(context, subsumer));
        }
    }

    fn witness(&mut self, context: ContextId, existential: ConceptId) {
        if self.subsumers[context.index()].insert(existential) {
            self.pending.push(Fact::Witnessed(context, existential));
        }
    }

    fn link(&mut self, from: ContextId, path: Path, to: ContextId) {
        if self.links[from.index()].insert((path, to)) {
            self.pending.push(Fact::Link(from, path, to));
        }
    }

    fn has(&self, context: ContextId, subsumer: ConceptId) -> bool {
        self.subsumers[context.index()].contains(&subsumer)
    }
}

#[derive(Default)]
pub struct Saturation {
    ids: FxHashMap<ConceptId, ContextId>,
    contexts: Vec<Context>,
    agenda: Agenda,
    fact_count: usize,
    /// The disjointness axioms of which a context has met a member.
    met: FxHashSet<(ContextId, u32)>,
    compositions: FxHashMap<(Path, Path), Vec<Path>>,
}

impl Saturation {
    /// The context of `concept`, complete along with all that it reaches.
    pub fn saturate(
        &mut self,
        terms: &Terms,
        index: &Index,
        concept: ConceptId,
        budget: &Budget,
    ) -> Result<ContextId, Exhausted> {
        let context = self.context(index, concept);
        // Most calls are about a context that is complete already.
        if !self.agenda.pending.is_empty() {
            self.empty_agenda(terms, index, budget)?;
        }
        Ok(context)
    }

    fn empty_agenda(&mut self, terms: &Terms, index: &Index, budget: &Budget) -> Result<(), Exhausted> {
        while let Some(fact) = self.agenda.pending.pop() {
            match fact {
                Fact::Subsumer(context, subsumer) => {
                    self.decompose(terms, index, context, subsumer);
                    self.compose(terms, index, context, subsumer);
                }
                Fact::Witnessed(context, existential) => {
                    // A witness that a chain led to may lack a range, so a successor that has them all is new.
                    if terms[existential].role().is_some_and(|role| index.roles.with_unkept_range.contains(&role))
                        && index.narrowest.contains_key(&existential)
                    {
                        self.decompose(terms, index, context, existential);
                    }
                    self.compose(terms, index, context, existential);
                }
                Fact::Link(from, path, to) => self.add_link(index, from, path, to),
            }
            self.fact_count += 1;
            if self.fact_count.is_multiple_of(4096)
                && let Err(cause) = budget.check(self.fact_count)
            {
                // Half-done contexts would burden every later goal.
                *self = Self::default();
                return Err(cause);
            }
        }
        Ok(())
    }

    /// Adds a subsumer that no rule derives. The next call of `saturate` draws its consequences.
    pub fn assume(&mut self, context: ContextId, subsumer: ConceptId) {
        self.agenda.derive(context, subsumer);
    }

    pub fn contexts(&self) -> impl Iterator<Item = ContextId> + use<> {
        (0..self.contexts.len() as u32).map(ContextId)
    }

    pub fn concept(&self, context: ContextId) -> ConceptId {
        self.contexts[context.index()].concept
    }

    pub fn subsumers(&self, context: ContextId) -> &IndexSet<ConceptId> {
        &self.agenda.subsumers[context.index()]
    }

    pub fn nominals(&self, context: ContextId) -> &[ConceptId] {
        &self.contexts[context.index()].nominals
    }

    pub fn successors(&self, context: ContextId) -> impl Iterator<Item = (Role, &[ContextId])> {
        self.contexts[context.index()].successors.iter().filter_map(|(path, targets)| match path {
            Path::Role(role) => Some((*role, targets.as_slice())),
            Path::Prefix { .. } => None,
        })
    }

    /// Whether links along `roles`, one after the other, lead from the context to something in `end`.
    pub fn leads_to(&self, index: &Index, context: ContextId, roles: &[Role], end: ConceptId) -> bool {
        let Some((&last, earlier)) = roles.split_last() else { return self.agenda.has(context, end) };
        let is_last_stop = |stop| self.targets(index, stop, last).any(|target| self.agenda.has(target, end));
        let Some((&first, between)) = earlier.split_first() else { return is_last_stop(context) };
        let mut stops: Vec<ContextId> = self.targets(index, context, first).collect();
        for &role in between {
            let onward: FxHashSet<ContextId> = stops.iter().flat_map(|&stop| self.targets(index, stop, role)).collect();
            stops = onward.into_iter().collect();
        }
        stops.into_iter().any(is_last_stop)
    }

    fn targets(&self, index: &Index, context: ContextId, role: Role) -> impl Iterator<Item = ContextId> {
        let groups = self.contexts[context.index()].successors.iter();
        groups.filter(move |(path, _)| index.roles.implies(*path, role)).flat_map(|(_, targets)| targets).copied()
    }

    /// The subsumers that are among the sorted `candidates`, sorted. Walks whichever is shorter.
    pub fn subsumers_among(&self, context: ContextId, candidates: &[ConceptId]) -> Vec<ConceptId> {
        let subsumers = self.subsumers(context);
        if candidates.len() <= 4 * subsumers.len() {
            return candidates.iter().copied().filter(|candidate| subsumers.contains(candidate)).collect();
        }
        let mut found: Vec<_> = subsumers.iter().copied().filter(|s| candidates.binary_search(s).is_ok()).collect();
        found.sort_unstable();
        found
    }

    /// Every `D` for which the rules may derive `C ⊑ ∃role.D`, sorted; each of these inclusions is entailed.
    /// The rules only pass on the fillers of written existentials, and the concepts of loops.
    pub fn fillers(&mut self, index: &Index, context: ContextId, role: Role) -> Rc<[ConceptId]> {
        if let Some(fillers) = self.contexts[context.index()].filler_lists.get(&role) {
            return fillers.clone();
        }
        let roles = &index.roles;
        if !roles.contains(role) {
            return Rc::default();
        }
        let endings = roles.endings(role);
        let mut found = FxHashSet::default();
        let can_loop = roles.reflexive.iter().chain(&roles.looped).any(|looped| endings.contains(looped));
        // Each subrole is an ending, and that is the quicker test.
        let is_along_role = |link: Role| endings.contains(&link) && roles.implies(Path::Role(link), role);
        for (_, targets) in self.successors(context).filter(|&(link, _)| is_along_role(link)) {
            for target in targets.iter().map(|target| &self.contexts[target.index()]) {
                found.extend(target.fillers.iter().copied().chain([target.concept]));
            }
        }
        let is_passed_on = |&filler: &ConceptId| {
            can_loop || index.filler_of.of(filler).iter().any(|(written, _)| endings.contains(written))
        };
        let mut fillers: Vec<ConceptId> = found.into_iter().filter(is_passed_on).collect();
        fillers.sort_unstable();
        self.fact_count += fillers.len() / 4;
        self.contexts[context.index()].filler_lists.entry(role).or_insert(fillers.into()).clone()
    }

    fn context(&mut self, index: &Index, concept: ConceptId) -> ContextId {
        match self.ids.get(&concept) {
            Some(&known) => known,
            None => self.add_context(index, concept),
        }
    }

    fn add_context(&mut self, index: &Index, concept: ConceptId) -> ContextId {
        let context = ContextId(self.contexts.len() as u32);
        self.ids.insert(concept, context);
        self.contexts.push(Context::new(concept));
        self.agenda.subsumers.push(IndexSet::default());
        self.agenda.links.push(FxHashSet::default());
        self.agenda.derive(context, concept);
        self.agenda.derive(context, ConceptId::TOP);
        for &role in &index.roles.reflexive {
            self.add_loop(index, context, role);
        }
        context
    }

    fn add_loop(&mut self, index: &Index, context: ContextId, role: Role) {
        self.agenda.link(context, Path::Role(role), context);
        for &range in index.roles.ranges(role) {
            self.agenda.derive(context, range);
        }
    }

    /// Draws the consequences of the places where `subsumer` occurs.
    fn compose(&mut self, terms: &Terms, index: &Index, context: ContextId, subsumer: ConceptId) {
        for &implied in index.told_supers.of(subsumer).iter().chain(index.disjunct_of.of(subsumer)) {
            self.agenda.derive(context, implied);
        }
        let waiting = &mut self.contexts[context.index()].waiting;
        let resumed = waiting.remove(&subsumer).unwrap_or_default();
        for (conjunction, position) in index.rarest_in.of(subsumer).iter().map(|&c| (c, 0)).chain(resumed) {
            let conjuncts = terms[conjunction].children();
            match (position..conjuncts.len()).find(|&next| !self.agenda.has(context, conjuncts[next])) {
                Some(next) => waiting.entry(conjuncts[next]).or_default().push((conjunction, next)),
                None => self.agenda.derive(context, conjunction),
            }
        }
        let is_second_member = index.disjoint_in.of(subsumer).iter().any(|&axiom| !self.met.insert((context, axiom)));
        let is_negated = index.negation.get(&subsumer).is_some_and(|&negation| self.agenda.has(context, negation));
        if is_second_member || is_negated {
            self.agenda.derive(context, ConceptId::BOTTOM);
        }
        if !index.filler_of.of(subsumer).is_empty() {
            let Context { fillers, predecessors, .. } = &mut self.contexts[context.index()];
            fillers.push(subsumer);
            for Predecessors { path, members, gains } in predecessors {
                for existential in gained(index, *path, subsumer) {
                    gains.push(existential);
                    for &member in members.iter() {
                        self.agenda.witness(member, existential);
                    }
                }
            }
        }
    }

    /// Draws the consequences of what `subsumer` is made of.
    fn decompose(&mut self, terms: &Terms, index: &Index, context: ContextId, subsumer: ConceptId) {
        match terms[subsumer] {
            Concept::Bottom => {
                for &member in self.contexts[context.index()].predecessors.iter().flat_map(|group| &group.members) {
                    self.agenda.derive(member, ConceptId::BOTTOM);
                }
            }
            Concept::Nominal(_) => self.contexts[context.index()].nominals.push(subsumer),
            Concept::And(ref conjuncts) => {
                for &conjunct in conjuncts.iter() {
                    self.agenda.derive(context, conjunct);
                }
            }
            Concept::Not(negated) if self.agenda.has(context, negated) => {
                self.agenda.derive(context, ConceptId::BOTTOM)
            }
            Concept::Loop(role) if !role.is_inverse() => self.add_loop(index, context, role),
            Concept::Exists(property, _) if property.is_data() => {
                let subsumers = self.subsumers(context);
                if index.roles.facts(property).is_functional
                    && subsumers.iter().any(|&other| are_rival_values(terms, subsumer, other))
                {
                    self.agenda.derive(context, ConceptId::BOTTOM);
                }
            }
            Concept::Exists(role, filler) if !role.is_inverse() => {
                let successor = self.context(index, index.narrowest.get(&subsumer).copied().unwrap_or(filler));
                self.agenda.link(context, Path::Role(role), successor);
            }
            _ => {}
        }
    }

    fn add_link(&mut self, index: &Index, from: ContextId, path: Path, to: ContextId) {
        let Self { contexts, agenda, .. } = self;

        let successors = &mut contexts[from.index()].successors;
        if let Some((_, targets)) = successors.iter_mut().find(|(known, _)| *known == path) {
            targets.push(to);
        } else {
            successors.push((path, vec![to]));
            if let Path::Role(role) = path {
                for &sup in index.roles.supers(role) {
                    for &domain in &index.roles.facts(sup).domains {
                        agenda.derive(from, domain);
                    }
                    if sup == Role::BOTTOM {
                        agenda.derive(from, ConceptId::BOTTOM);
                    }
                }
            }
        }

        let Context { predecessors, fillers, .. } = &mut contexts[to.index()];
        let position = predecessors.iter().position(|group| group.path == path).unwrap_or_else(|| {
            let gains = fillers.iter().flat_map(|&filler| gained(index, path, filler)).collect();
            predecessors.push(Predecessors { path, members: Vec::new(), gains });
            predecessors.len() - 1
        });
        predecessors[position].members.push(from);
        for &existential in &predecessors[position].gains {
            agenda.witness(from, existential);
        }
        if agenda.has(to, ConceptId::BOTTOM) {
            agenda.derive(from, ConceptId::BOTTOM);
        }

        if !index.roles.chains.is_empty() {
            self.join_links(index, from, path, to);
        }
    }

    /// Applies the role chains to a new link, and each link that comes before or after it.
    fn join_links(&mut self, index: &Index, from: ContextId, path: Path, to: ContextId) {
        let Self { contexts, agenda, compositions, .. } = self;
        let mut join = |sources: &[ContextId], first, second, targets: &[ContextId]| {
            for &joined in &*compositions.entry((first, second)).or_insert_with(|| index.roles.compose(first, second)) {
                for &source in sources {
                    for &target in targets {
                        agenda.link(source, joined, target);
                    }
                }
            }
        };
        for (second, targets) in &contexts[to.index()].successors {
            join(&[from], path, *second, targets);
        }
        for group in &contexts[from.index()].predecessors {
            join(&group.members, group.path, path, &[to]);
        }
    }
}

/// The existentials that a link along `path` to something in `filler` establishes.
fn gained(index: &Index, path: Path, filler: ConceptId) -> impl Iterator<Item = ConceptId> {
    let supers = match path {
        Path::Role(role) => Some(index.roles.supers(role)),
        Path::Prefix { .. } => None,
    };
    let is_implied = move |role| supers.is_some_and(|supers| supers.contains(role));
    index.filler_of.of(filler).iter().filter(move |(role, _)| is_implied(role)).map(|&(_, id)| id)
}
