//! Universals along roles that chains lead into.
//!
//! With `r ∘ s ⊑ t`, a label that has `∀t.C` gets `∀r.∀s.C`. Two kinds of chain would make that go on for ever:
//! - If `t` is transitive, `∀t.∀t.C` is not unfolded again, since one step on it gives `∀t.C` anew.
//! - With `t ∘ s ⊑ t`, the successors get `∃t⁻.∀t.C`, which gives `C` and is handed on along `s` unchanged.
//!
//! That suffices for the regular hierarchies that OWL allows. For others, the unfolding stops at some depth.

use rustc_hash::{FxHashMap, FxHashSet};

use super::label::Label;
use super::{Finding, Tableau};
use crate::calculus::dl::clauses::Origin;
use crate::calculus::dl::formula::Literal;
use crate::calculus::dl::roles::{RoleInclusion, Stated};
use crate::calculus::dl::rules;
use crate::logic::Role;

const DEEPEST: usize = 8;

#[derive(Default)]
pub struct Unfolding {
    done: FxHashSet<Literal>,
    /// How many unfoldings it took to make a universal.
    depths: FxHashMap<Literal, usize>,
    /// Universals `∀t.C` whose filler is handed on along each chain that starts with `t`.
    closed: FxHashSet<Literal>,
    is_cut_short: bool,
}

impl Tableau {
    pub fn has_cut_chains_short(&self) -> bool {
        self.unfolding.is_cut_short
    }

    pub(super) fn unfold_chains(&mut self, label: &Label) -> Finding {
        let mut finding = Finding::Nothing;
        for universal in label.literals() {
            let Some((role, filler)) = self.clauses.formulas.universal(universal) else { continue };
            if self.messengers.contains(&universal) || !self.unfolding.done.insert(universal) {
                continue;
            }
            let roles = &self.clauses.roles;
            let chains = roles.chains.iter().filter(|chain| roles.is_subrole(chain.inclusion.sup, role));
            let chains: Vec<Stated> = chains.cloned().collect();
            if chains.is_empty() {
                continue;
            }
            if self.depth_of(universal) == DEEPEST {
                self.unfolding.is_cut_short = true;
                continue;
            }
            self.unfold(universal, role, filler, &chains);
            finding = Finding::Overlooked;
        }
        finding
    }

    fn depth_of(&self, universal: Literal) -> usize {
        self.unfolding.depths.get(&universal).copied().unwrap_or(0)
    }

    /// `chains` are all that lead into the universal's role.
    fn unfold(&mut self, universal: Literal, role: Role, filler: Literal, chains: &[Stated]) {
        let is_doubled = self.clauses.formulas.universal(filler).is_some_and(|(inner, _)| inner == role)
            && chains.iter().any(|chain| self.is_transitivity(&chain.inclusion) && self.ends_in(chain, role));
        // One of each class of equivalent roles that have a chain such as `t ∘ s ⊑ t`.
        let mut recursive: Vec<Role> = Vec::new();
        for chain in chains.iter().filter(|chain| !self.is_transitivity(&chain.inclusion)) {
            if self.starts_with_its_end(&chain.inclusion) && !recursive.iter().any(|&end| self.ends_in(chain, end)) {
                recursive.push(chain.inclusion.sup);
            }
        }
        let is_closed = self.unfolding.closed.contains(&universal);
        for &end in &recursive {
            if !(is_closed && self.clauses.roles.are_equivalent(end, role)) {
                self.hand_on(universal, end, chains);
            }
        }
        for chain in chains {
            let is_handed_on =
                self.starts_with_its_end(&chain.inclusion) && recursive.iter().any(|&end| self.ends_in(chain, end));
            if is_handed_on || is_doubled && self.is_transitivity(&chain.inclusion) {
                continue;
            }
            let unfolded = self.all_along(universal, &chain.inclusion.path, filler);
            let role_axioms = [vec![chain.axiom], self.clauses.roles.why_subrole(chain.inclusion.sup, role)].concat();
            self.clauses.require(vec![universal], unfolded, Origin::by_roles(rules::CHAIN, role_axioms), &[universal]);
        }
    }

    fn hand_on(&mut self, universal: Literal, end: Role, chains: &[Stated]) {
        let (role, filler) = self.clauses.formulas.universal(universal).expect("it is a universal");
        let reached = self.clauses.formulas.exists(end.inverse(), universal);
        let all_reached = self.all_along(universal, &[end], reached);
        self.unfolding.closed.insert(all_reached);
        self.clauses.require(vec![universal], all_reached, Origin::tautology(rules::BACK), &[universal]);
        let origin = Origin::by_roles(rules::BACK, self.clauses.roles.why_subrole(end, role));
        self.clauses.require(vec![reached], filler, origin, &[reached]);
        for chain in chains {
            if self.starts_with_its_end(&chain.inclusion) && self.ends_in(chain, end) {
                let RoleInclusion { path, sup } = &chain.inclusion;
                let roles = &self.clauses.roles;
                let role_axioms = [vec![chain.axiom], roles.why_subrole(end, path[0]), roles.why_subrole(*sup, end)];
                let further = self.all_along(universal, &path[1..], reached);
                let origin = Origin::by_roles(rules::CHAIN_ON, role_axioms.concat());
                self.clauses.require(vec![reached], further, origin, &[reached]);
            }
        }
    }

    /// `∀r₁.….∀rₙ.filler`, as an unfolding of `source`.
    fn all_along(&mut self, source: Literal, path: &[Role], mut filler: Literal) -> Literal {
        let depth = self.depth_of(source) + 1;
        for &role in path.iter().rev() {
            let known_atoms = self.clauses.formulas.atom_count();
            filler = self.clauses.formulas.for_all(role, filler);
            if self.messengers.remove(&filler) || filler.atom_number() >= known_atoms {
                self.unfolding.depths.insert(filler, depth);
                self.unfolding.depths.insert(!filler, depth);
            }
        }
        filler
    }

    fn ends_in(&self, chain: &Stated, role: Role) -> bool {
        self.clauses.roles.are_equivalent(chain.inclusion.sup, role)
    }

    fn starts_with_its_end(&self, chain: &RoleInclusion) -> bool {
        self.clauses.roles.are_equivalent(chain.path[0], chain.sup)
    }

    fn is_transitivity(&self, chain: &RoleInclusion) -> bool {
        chain.path.len() == 2 && chain.path.iter().all(|&role| self.clauses.roles.are_equivalent(role, chain.sup))
    }
}
