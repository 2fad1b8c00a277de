//! What the theory states about roles, and what follows from that alone.

use std::cell::OnceCell;
use std::sync::Arc;

use petgraph::Directed;
use petgraph::graphmap::GraphMap;
use petgraph::visit::{Dfs, Walker};
use rustc_hash::{FxBuildHasher, FxHashSet};

use crate::logic::{Characteristic, ConceptId, IndexMap, IndexSet, Role, Sentence};

/// What a link of the saturation runs along.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Path {
    Role(Role),
    /// The first `length` roles of a longer chain, so that chains are joined two links at a time.
    Prefix {
        chain: u32,
        length: u32,
    },
}

/// `roles ⊑ sup` for two or more roles, with the sentence that says so.
pub struct Chain {
    pub roles: Arc<[Role]>,
    pub sup: Role,
    pub stated_as: Sentence,
}

impl Chain {
    fn last(&self) -> Role {
        self.roles[self.roles.len() - 1]
    }

    pub fn is_transitivity(&self) -> bool {
        matches!(self.stated_as, Sentence::Transitive(_))
    }
}

#[derive(Default)]
pub struct RoleFacts {
    pub told_subs: Vec<Role>,
    pub told_supers: Vec<Role>,
    pub domains: Vec<ConceptId>,
    pub told_ranges: Vec<ConceptId>,
    pub is_functional: bool,
    supers: OnceCell<FxHashSet<Role>>,
    ranges: OnceCell<Vec<ConceptId>>,
    endings: OnceCell<FxHashSet<Role>>,
    all_domains: OnceCell<Vec<(Role, ConceptId)>>,
    chains: OnceCell<Vec<usize>>,
    ingredients: OnceCell<FxHashSet<Role>>,
}

type RoleGraph = GraphMap<Role, (), Directed, FxBuildHasher>;

#[derive(Default)]
pub struct RoleBox {
    facts: IndexMap<Role, RoleFacts>,
    /// An arrow leads from `r` to `s` for each `r ⊑ s`.
    inclusions: RoleGraph,
    /// An arrow leads from `s` to `r` for each `r ⊑ s`, and for each `… ∘ r ⊑ s`.
    last_steps: RoleGraph,
    /// An arrow leads from `s` to `r` for each `r ⊑ s`, and for each `… ∘ r ∘ … ⊑ s`.
    all_steps: RoleGraph,
    pub chains: Vec<Chain>,
    pub reflexive: Vec<Role>,
    /// The roles `r` of the concepts `∃r.Self`.
    pub looped: Vec<Role>,
    /// The roles with a link, made by a chain, whose target may lie outside their range. OWL 2 EL has none.
    pub with_unkept_range: FxHashSet<Role>,
    /// The roles for which that can be so once some axioms are taken away.
    pub may_lose_range: FxHashSet<Role>,
    has_ranges: bool,
}

impl RoleBox {
    pub fn mention(&mut self, role: Role) -> &mut RoleFacts {
        self.facts.entry(role).or_default()
    }

    pub fn add(&mut self, axiom: &Sentence) {
        match axiom {
            Sentence::RoleInclusion(chain, sup) => match **chain {
                [sub] => self.include(sub, *sup),
                _ => self.add_chain(Chain { roles: chain.clone(), sup: *sup, stated_as: axiom.clone() }),
            },
            Sentence::RoleEquivalence(roles) => {
                for (sub, sup) in roles.directions() {
                    self.include(sub, sup);
                }
            }
            &Sentence::Transitive(role) => {
                self.add_chain(Chain { roles: [role, role].into(), sup: role, stated_as: axiom.clone() });
            }
            &Sentence::Reflexive(role) => self.reflexive.push(role),
            &Sentence::Characteristic(Characteristic::Functional, role) => self.mention(role).is_functional = true,
            &Sentence::Domain(role, domain) => self.mention(role).domains.push(domain),
            &Sentence::Range(role, range) => {
                self.has_ranges = true;
                self.mention(role).told_ranges.push(range);
            }
            _ => {}
        }
    }

    fn add_chain(&mut self, chain: Chain) {
        self.last_steps.add_edge(chain.sup, chain.last(), ());
        for &role in chain.roles.iter() {
            self.all_steps.add_edge(chain.sup, role, ());
        }
        self.chains.push(chain);
    }

    fn include(&mut self, sub: Role, sup: Role) {
        if sub != sup && self.inclusions.add_edge(sub, sup, ()).is_none() {
            self.last_steps.add_edge(sup, sub, ());
            self.all_steps.add_edge(sup, sub, ());
            self.mention(sub).told_supers.push(sup);
            self.mention(sup).told_subs.push(sub);
        }
    }

    /// Adds what holds of the top role. To be called once every role has been mentioned.
    pub fn close(&mut self) {
        if self.contains(Role::TOP) {
            for role in self.all().filter(|role| !role.is_data()).collect::<Vec<_>>() {
                self.include(role, Role::TOP);
            }
            self.add(&Sentence::Transitive(Role::TOP));
            self.add(&Sentence::Reflexive(Role::TOP));
        }
        self.with_unkept_range = self.roles_ending_in(|chain| {
            let kept = self.ranges(chain.last());
            self.ranges(chain.sup).iter().any(|range| !kept.contains(range))
        });
        self.may_lose_range =
            self.roles_ending_in(|chain| chain.last() != chain.sup && !self.ranges(chain.sup).is_empty());
    }

    /// The roles with a link whose last stretch can be made by one of these chains.
    fn roles_ending_in(&self, is_wanted: impl Fn(&Chain) -> bool) -> FxHashSet<Role> {
        let sources: Vec<Role> = self.chains.iter().filter(|chain| is_wanted(chain)).map(|chain| chain.sup).collect();
        self.all().filter(|&role| sources.iter().any(|&source| self.can_end(source, role))).collect()
    }

    pub fn contains(&self, role: Role) -> bool {
        self.facts.contains_key(&role)
    }

    pub fn all(&self) -> impl Iterator<Item = Role> {
        self.facts.keys().copied()
    }

    pub fn facts(&self, role: Role) -> &RoleFacts {
        &self.facts[&role]
    }

    /// `role` and every role that includes it.
    pub fn supers(&self, role: Role) -> &FxHashSet<Role> {
        self.facts(role).supers.get_or_init(|| reachable(&self.inclusions, role))
    }

    /// Whether a link along `path` is one along `sup` too.
    pub fn implies(&self, path: Path, sup: Role) -> bool {
        matches!(path, Path::Role(role) if role == sup || self.supers(role).contains(&sup))
    }

    /// The ranges of `role` and of its supers, in a fixed order.
    pub fn ranges(&self, role: Role) -> &[ConceptId] {
        if !self.has_ranges {
            return &[];
        }
        self.facts(role).ranges.get_or_init(|| {
            let mut ranges: Vec<_> =
                self.supers(role).iter().flat_map(|&s| &self.facts(s).told_ranges).copied().collect();
            ranges.sort_unstable();
            ranges.dedup();
            ranges
        })
    }

    /// Whether the role rules can turn a path whose last step is along `last` into a step along `role`.
    pub fn can_end(&self, last: Role, role: Role) -> bool {
        last == role || self.endings(role).contains(&last)
    }

    /// Every role that [can end](Self::can_end) a step along `role`.
    pub fn endings(&self, role: Role) -> &FxHashSet<Role> {
        self.facts(role).endings.get_or_init(|| reachable(&self.last_steps, role))
    }

    /// Whether they can turn a path that has a step along `part` into a step along `role`.
    pub fn can_contain(&self, part: Role, role: Role) -> bool {
        part == role || self.facts(role).ingredients.get_or_init(|| reachable(&self.all_steps, role)).contains(&part)
    }

    /// The domains of `role` and of its supers, each with the role for which it is stated.
    pub fn domains(&self, role: Role) -> &[(Role, ConceptId)] {
        self.facts(role).all_domains.get_or_init(|| {
            let mut domains = Vec::new();
            for &sup in self.supers(role) {
                domains.extend(self.facts(sup).domains.iter().map(|&domain| (sup, domain)));
            }
            domains
        })
    }

    /// The positions of the chains that make a link along `role`, or along a role that it includes.
    pub fn chains_into(&self, role: Role) -> &[usize] {
        let is_included = |&chain: &usize| self.implies(Path::Role(self.chains[chain].sup), role);
        self.facts(role).chains.get_or_init(|| (0..self.chains.len()).filter(is_included).collect())
    }

    /// What a link along `first` followed by one along `second` is a link along.
    pub fn compose(&self, first: Path, second: Path) -> Vec<Path> {
        let mut results = IndexSet::default();
        for (chain, Chain { roles, sup, .. }) in (0..).zip(&self.chains) {
            let length = match first {
                Path::Prefix { chain: own, length } if own == chain => length,
                _ if self.implies(first, roles[0]) => 1,
                _ => continue,
            };
            if self.implies(second, roles[length as usize]) {
                let is_whole = length as usize + 1 == roles.len();
                results.insert(if is_whole { Path::Role(*sup) } else { Path::Prefix { chain, length: length + 1 } });
            }
        }
        // A link stands for one along each super-role too, so only the strongest are kept.
        let mut strongest: Vec<Path> = Vec::new();
        for result in results {
            let covers = |strong: Path, weak: Path| matches!(weak, Path::Role(weak) if self.implies(strong, weak));
            if !strongest.iter().any(|&kept| covers(kept, result)) {
                strongest.retain(|&kept| !covers(result, kept));
                strongest.push(result);
            }
        }
        strongest
    }
}

fn reachable(graph: &RoleGraph, start: Role) -> FxHashSet<Role> {
    Dfs::new(graph, start).iter(graph).collect()
}
