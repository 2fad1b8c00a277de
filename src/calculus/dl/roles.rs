//! The role hierarchy and the chains, closed under inverses. Axioms are given by their positions.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use crate::logic::{Characteristic, IndexSet, Role, Sentence};

/// `r₁ ∘ … ∘ rₙ ⊑ s`
#[derive(Clone, PartialEq)]
pub struct RoleInclusion {
    pub path: Vec<Role>,
    pub sup: Role,
}

impl RoleInclusion {
    /// What a sentence says about roles, if it is of such a kind.
    pub fn all_in(sentence: &Sentence) -> Vec<Self> {
        match *sentence {
            Sentence::RoleInclusion(ref path, sup) => vec![Self { path: path.to_vec(), sup }],
            Sentence::RoleEquivalence(ref all) => all.ring().map(|(sub, sup)| Self { path: vec![sub], sup }).collect(),
            Sentence::Transitive(role) => vec![Self { path: vec![role, role], sup: role }],
            Sentence::Characteristic(Characteristic::Symmetric, role) => {
                vec![Self { path: vec![role], sup: role.inverse() }]
            }
            _ => Vec::new(),
        }
    }

    /// The same, read from its end.
    pub fn mirrored(&self) -> Self {
        Self { path: self.path.iter().rev().map(|role| role.inverse()).collect(), sup: self.sup.inverse() }
    }

    pub fn has_top_role(&self) -> bool {
        self.path.iter().chain([&self.sup]).any(|role| [Role::TOP, Role::TOP_DATA].contains(&role.forward()))
    }
}

#[derive(Clone)]
pub struct Stated {
    pub inclusion: RoleInclusion,
    pub axiom: usize,
    pub is_mirrored: bool,
}

#[derive(Default)]
pub struct Roles {
    /// Those of one role in another.
    pub simple: Vec<Stated>,
    pub chains: Vec<Stated>,
    /// For a role and one above it, the position in `simple` of the last step of a shortest way up.
    last_steps: FxHashMap<(Role, Role), usize>,
}

impl Roles {
    pub fn new(axioms: &[Sentence]) -> Self {
        let mut roles = Self::default();
        for (axiom, sentence) in axioms.iter().enumerate() {
            for inclusion in RoleInclusion::all_in(sentence).into_iter().filter(|own| !own.has_top_role()) {
                let list = if inclusion.path.len() == 1 { &mut roles.simple } else { &mut roles.chains };
                if !inclusion.sup.is_data() {
                    list.push(Stated { inclusion: inclusion.mirrored(), axiom, is_mirrored: true });
                }
                list.push(Stated { inclusion, axiom, is_mirrored: false });
            }
        }
        let mut ways_up: FxHashMap<Role, Vec<usize>> = FxHashMap::default();
        for (step, stated) in roles.simple.iter().enumerate() {
            ways_up.entry(stated.inclusion.path[0]).or_default().push(step);
        }
        for &start in ways_up.keys() {
            let mut queue = VecDeque::from([start]);
            while let Some(role) = queue.pop_front() {
                for &step in ways_up.get(&role).into_iter().flatten() {
                    let sup = roles.simple[step].inclusion.sup;
                    if !roles.is_subrole(start, sup) {
                        roles.last_steps.insert((start, sup), step);
                        queue.push_back(sup);
                    }
                }
            }
        }
        roles
    }

    pub fn is_subrole(&self, sub: Role, sup: Role) -> bool {
        sub == sup || self.last_steps.contains_key(&(sub, sup))
    }

    pub fn are_equivalent(&self, first: Role, second: Role) -> bool {
        self.is_subrole(first, second) && self.is_subrole(second, first)
    }

    /// The axioms by which `sub` is a subrole of `sup`.
    pub fn why_subrole(&self, sub: Role, mut sup: Role) -> Vec<usize> {
        let mut axioms = Vec::new();
        while sup != sub {
            let step = &self.simple[self.last_steps[&(sub, sup)]];
            axioms.push(step.axiom);
            sup = step.inclusion.path[0];
        }
        axioms
    }

    /// The axioms by which each path along these roles is a step along `sup`, if there are any.
    pub fn why_composed(&self, path: &[Role], sup: Role) -> Option<IndexSet<usize>> {
        if let [sub] = *path {
            return self.is_subrole(sub, sup).then(|| self.why_subrole(sub, sup).into_iter().collect());
        }
        self.chains.iter().filter(|chain| self.is_subrole(chain.inclusion.sup, sup)).find_map(|chain| {
            let mut axioms = self.why_cut_into(path, &chain.inclusion.path)?;
            axioms.insert(chain.axiom);
            axioms.extend(self.why_subrole(chain.inclusion.sup, sup));
            Some(axioms)
        })
    }

    /// The same for cutting a path into one stretch for each role of a chain.
    fn why_cut_into(&self, path: &[Role], chain: &[Role]) -> Option<IndexSet<usize>> {
        let (&first, rest) = chain.split_first()?;
        if rest.is_empty() {
            return self.why_composed(path, first);
        }
        (1..path.len()).find_map(|cut| {
            let mut axioms = self.why_composed(&path[..cut], first)?;
            axioms.extend(self.why_cut_into(&path[cut..], rest)?);
            Some(axioms)
        })
    }
}
