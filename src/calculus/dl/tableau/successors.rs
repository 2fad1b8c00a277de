//! The successors that a label needs, and the clause that is learnt where one cannot exist.

use super::label::Label;
use super::{Edge, Finding, NodeId, Tableau};
use crate::calculus::dl::clauses::{ClauseId, Origin};
use crate::calculus::dl::formula::{Literal, Restriction};
use crate::logic::{Role, Terms};

/// To tell which existentials make others needless takes quadratic time.
const MOST_COMPARED: usize = 100;

/// An existential of a label, with all that its successors must have.
#[derive(Clone)]
pub struct Need {
    pub literal: Literal,
    pub restriction: Restriction,
    /// Those of the label that apply to its role.
    pub universals: Vec<Literal>,
    /// Sorted.
    pub assumptions: Vec<Literal>,
}

impl Need {
    /// Whether it asks for as many successors, and as much of them.
    pub fn includes(&self, other: &Self) -> bool {
        self.restriction.count >= other.restriction.count
            && other.assumptions.iter().all(|literal| self.assumptions.binary_search(literal).is_ok())
    }
}

impl Tableau {
    pub(super) fn choose_edges(&mut self, terms: &Terms, node: NodeId, label: &Label) -> Finding {
        let needs = self.without_needless(self.needs(node, label));
        let mut finding = Finding::Nothing;
        for need in &needs {
            if let Some(lemma) = self.consult(terms, node, need.restriction.role, &need.assumptions) {
                self.learn_from_successor(need, lemma);
                finding = Finding::Overlooked;
            }
        }
        if finding == Finding::Overlooked {
            return finding;
        }
        let limits = self.tight_limits(label, &needs);
        if !limits.is_empty() {
            return self.choose_edges_within(terms, node, needs, &limits);
        }
        let edge = |Need { restriction, assumptions, .. }| Edge {
            roles: vec![restriction.role],
            count: restriction.count,
            assumptions,
        };
        self.nodes[node].edges = needs.into_iter().map(edge).collect();
        Finding::Nothing
    }

    fn needs(&self, node: NodeId, label: &Label) -> Vec<Need> {
        let formulas = &self.clauses.formulas;
        let globals = self.globals_at(node, label);
        let mut existentials: Vec<Literal> =
            label.literals().filter(|&literal| literal.is_positive() && formulas.is_modal(literal)).collect();
        if node == self.root {
            existentials.extend(self.cuts.to_witness(label));
        }
        let mut all_universals = Vec::new();
        for literal in label.literals().filter(|&literal| formulas.is_modal(literal)) {
            all_universals.extend(formulas.universal(literal).map(|(role, filler)| (literal, role, filler)));
        }

        let mut needs = Vec::new();
        for literal in existentials {
            let restriction = formulas.restriction(literal).expect("it is an existential");
            let mut universals = Vec::new();
            let mut assumptions = vec![restriction.filler];
            for &(universal, role, filler) in &all_universals {
                if self.clauses.roles.is_subrole(restriction.role, role) {
                    universals.push(universal);
                    assumptions.push(filler);
                }
            }
            if !restriction.role.is_data() {
                assumptions.extend(&globals);
            }
            needs.push(Need { literal, restriction, universals, assumptions: self.flattened(&assumptions) });
        }
        needs
    }

    /// The largest come first.
    fn without_needless(&self, mut needs: Vec<Need>) -> Vec<Need> {
        if needs.len() > MOST_COMPARED {
            return needs;
        }
        needs.sort_by_key(|need| std::cmp::Reverse(need.assumptions.len()));
        let mut kept: Vec<Need> = Vec::new();
        for need in needs {
            if !kept.iter().any(|other| self.meets(other, &need)) {
                kept.retain(|other| !self.meets(&need, other));
                kept.push(need);
            }
        }
        kept
    }

    /// Whether the successors for one need will do for another.
    pub(super) fn meets(&self, need: &Need, other: &Need) -> bool {
        let role = need.restriction.role;
        // Each individual has a node of its own.
        role != Role::TOP && self.clauses.roles.is_subrole(role, other.restriction.role) && need.includes(other)
    }

    fn learn_from_successor(&mut self, need: &Need, lemma: ClauseId) {
        let sources = self.sources(need, &self.clauses.implication(lemma).body);
        let body = [vec![need.literal], sources.universals, sources.globals].concat();
        self.clauses.add(body, Literal::BOTTOM, Origin::Successor { lemma, role_axioms: sources.role_axioms });
    }

    /// What gives a need those of the `wanted` assumptions that it has, besides its own filler.
    pub(super) fn sources(&self, need: &Need, wanted: &[Literal]) -> Sources {
        let formulas = &self.clauses.formulas;
        let own = formulas.conjuncts(need.restriction.filler);
        let mut missing = wanted.to_vec();
        missing.retain(|literal| need.assumptions.contains(literal) && !own.contains(literal));
        let mut sources = Sources::default();
        for &universal in &need.universals {
            let (role, filler) = formulas.universal(universal).expect("it is a universal");
            let parts = formulas.conjuncts(filler);
            if parts.iter().any(|part| missing.contains(part)) {
                missing.retain(|literal| !parts.contains(literal));
                sources.universals.push(universal);
                sources.fillers.push(filler);
                sources.role_axioms.extend(self.clauses.roles.why_subrole(need.restriction.role, role));
            }
        }
        Sources { globals: missing, ..sources }
    }
}

#[derive(Default)]
pub struct Sources {
    pub universals: Vec<Literal>,
    pub fillers: Vec<Literal>,
    /// By which the universals apply.
    pub role_axioms: Vec<usize>,
    pub globals: Vec<Literal>,
}
