//! The given subsumers of one root, and its links, from a pass over its context.

use rustc_hash::FxHashSet;

use super::facts::{End, Fact, LastStep, Root, definition, leads_to_roots};
use crate::calculus::el::index::Index;
use crate::calculus::el::reasoner::Reasoner;
use crate::calculus::el::saturation::ContextId;
use crate::logic::{Concept, ConceptId, Role, Terms};

/// Why a subsumer is given.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Source {
    /// It is ⊤, the root's own concept, or a conjunct of that.
    Start,
    /// It is told to include this subsumer.
    Told(ConceptId),
    /// It is a conjunct of this given one.
    Conjunction(ConceptId),
    /// It is the definition of this given name.
    Name(ConceptId),
    /// It is a range of the role that led to the root.
    Range(Role),
    /// It is a range of a role along which the root is its own successor.
    Loop(Role),
    /// It is a domain of a role along which the root has a successor.
    Domain(Role),
}

/// A successor that the root has without any inclusion between roles.
pub struct Link {
    pub role: Role,
    pub target: Root,
    pub premise: Fact,
}

/// Its lists are sorted, so that they do not depend on what earlier goals have saturated.
pub struct Outline {
    given: Vec<(ConceptId, Source)>,
    pub links: Vec<Link>,
}

impl Outline {
    pub fn new(terms: &Terms, reasoner: &Reasoner, root: Root, context: ContextId) -> Self {
        let mut pass = Pass { terms, index: &reasoner.index, given: Vec::new() };
        pass.give_start(ConceptId::TOP);
        pass.give_start(root.concept);
        if let Some(role) = root.role {
            pass.give_ranges(role, Source::Range(role));
        }
        for &subsumer in reasoner.saturation.subsumers(context) {
            pass.give_told_supers(subsumer);
        }
        for (role, _) in reasoner.saturation.successors(context) {
            pass.give_domains(role);
        }
        let mut links = Vec::new();
        for role in loops(terms, reasoner, context) {
            pass.give_ranges(role, Source::Loop(role));
            links.push(Link { role, target: root, premise: Fact::Loop(root, role) });
        }
        pass.give_parts();
        let mut given = pass.given;
        given.sort_unstable();
        given.dedup();

        for sources in given.chunk_by(|first, second| first.0 == second.0) {
            let (concept, _) = sources[0];
            if let Concept::Exists(role, filler) = terms[concept]
                && leads_to_roots(role)
            {
                let target = Root::successor(&reasoner.index, concept, role, filler);
                links.push(Link { role, target, premise: Fact::Given(root, concept) });
            }
        }
        links.extend(links_that_restore_ranges(terms, reasoner, root, context));
        Self { given, links }
    }

    /// None, if the concept is not given. `Source::Start` comes first.
    pub fn sources(&self, concept: ConceptId) -> impl Iterator<Item = Source> {
        let first = self.given.partition_point(|&(own, _)| own < concept);
        self.given[first..].iter().take_while(move |(own, _)| *own == concept).map(|&(_, source)| source)
    }
}

struct Pass<'a> {
    terms: &'a Terms,
    index: &'a Index,
    given: Vec<(ConceptId, Source)>,
}

impl Pass<'_> {
    fn give(&mut self, concept: ConceptId, source: Source) {
        self.given.push((concept, source));
    }

    fn give_start(&mut self, concept: ConceptId) {
        self.give(concept, Source::Start);
        if let Concept::And(conjuncts) = &self.terms[concept] {
            for &conjunct in conjuncts.iter() {
                self.give_start(conjunct);
            }
        }
    }

    /// Takes apart all that is given. The list grows as it is walked.
    fn give_parts(&mut self) {
        let mut taken_apart = FxHashSet::default();
        let mut next = 0;
        while let Some(&(concept, _)) = self.given.get(next) {
            next += 1;
            if let Concept::And(conjuncts) = &self.terms[concept]
                && taken_apart.insert(concept)
            {
                for &conjunct in conjuncts.iter() {
                    self.give(conjunct, Source::Conjunction(concept));
                }
            } else if let Some(defining) = definition(self.terms, self.index, concept)
                && taken_apart.insert(concept)
            {
                self.give(defining, Source::Name(concept));
            }
        }
    }

    /// All but those that lead from a name to its definition, or back.
    fn give_told_supers(&mut self, subsumer: ConceptId) {
        let defining = definition(self.terms, self.index, subsumer);
        let is_name = self.terms.is_class(subsumer);
        for &sup in self.index.told_supers.of(subsumer) {
            let unfolds = defining == Some(sup);
            let folds = !is_name && definition(self.terms, self.index, sup) == Some(subsumer);
            if !unfolds && !folds {
                self.give(sup, Source::Told(subsumer));
            }
        }
    }

    fn give_ranges(&mut self, role: Role, source: Source) {
        for &range in self.index.roles.ranges(role) {
            self.give(range, source);
        }
    }

    fn give_domains(&mut self, role: Role) {
        for &(sup, domain) in self.index.roles.domains(role) {
            self.give(domain, Source::Domain(sup));
        }
    }
}

/// The roles along which everything in the context is its own successor.
fn loops(terms: &Terms, reasoner: &Reasoner, context: ContextId) -> Vec<Role> {
    let Reasoner { index, saturation, .. } = reasoner;
    let mut roles = index.roles.reflexive.clone();
    for &role in &index.roles.looped {
        if terms.find(&Concept::Loop(role)).is_some_and(|to_self| saturation.subsumers(context).contains(&to_self)) {
            roles.push(role);
        }
    }
    roles
}

/// The end of a chain may lack a range of the chain's role. An existential that it establishes is therefore taken apart
/// after all, for a successor that has every range.
fn links_that_restore_ranges(terms: &Terms, reasoner: &Reasoner, root: Root, context: ContextId) -> Vec<Link> {
    let Reasoner { index, saturation, .. } = reasoner;
    let mut links = Vec::new();
    if index.roles.may_lose_range.is_empty() {
        return links;
    }
    for &subsumer in saturation.subsumers(context) {
        let Concept::Exists(role, filler) = terms[subsumer] else { continue };
        if !index.roles.may_lose_range.contains(&role) || !index.narrowest.contains_key(&subsumer) {
            continue;
        }
        let leads_there =
            |&chain: &usize| saturation.leads_to(index, context, &index.roles.chains[chain].roles, filler);
        if index.roles.chains_into(role).iter().any(leads_there) {
            let premise = Fact::Reaches { from: root, role, end: End::In(filler), last_step: LastStep::Chain };
            links.push(Link { role, target: Root::successor(index, subsumer, role, filler), premise });
        }
    }
    links.sort_unstable_by_key(|link| (link.role, link.target.concept));
    links
}
