//! Making one element of all the nodes that have the same individual.
//!
//! **Idea.** Each individual `a` has a *home*, a node that the root asks for. In the end, an edge to any node with `{a}`
//! is led there instead. Where the home lacks a literal `C` that such an edge needs, the root must decide the *cut*
//! `∃U.({a} ⊓ C)`, where `U` is the top role. That literal holds everywhere or nowhere, so each node hands it to its
//! successors, and then all nodes with `{a}` agree on `C`.
//!
//! **Invariant.** Each node that the root reaches assumes all literals about `U` that the root has decided.
//!
//! **Cost.** The nodes are made anew after each round of cuts. Most proofs need none, and so never show `U`.

use rustc_hash::FxHashSet;

use super::label::Label;
use super::{Finding, NodeId, Tableau};
use crate::calculus::dl::clauses::Origin;
use crate::calculus::dl::formula::Literal;
use crate::calculus::dl::rules;
use crate::logic::{IndexSet, Role};

#[derive(Default)]
pub struct Cuts {
    /// The atoms about `U` that the axioms and the goal have, and then this root's cuts.
    pub to_decide: Vec<Literal>,
    written: usize,
    /// `∃U.{a}` for each individual.
    existences: IndexSet<Literal>,
    /// Those of all roots so far.
    made: FxHashSet<Literal>,
    /// The atoms before this number have been looked at.
    sorted: usize,
}

impl Cuts {
    /// The existentials along `U` for which the root needs a successor. For a cut, the home will do.
    pub fn to_witness(&self, root: &Label) -> Vec<Literal> {
        let written = self.to_decide[..self.written].iter().filter(|&&atom| root.contains(atom));
        written.chain(&self.existences).copied().collect()
    }
}

impl Tableau {
    pub(super) fn prepare_root(&mut self) {
        self.clauses.define_new_atoms();
        while let Some(&nominal) = self.clauses.nominals.get(self.cuts.existences.len()) {
            let existence = self.clauses.formulas.exists(Role::TOP, nominal);
            self.clauses.add(Vec::new(), existence, Origin::tautology(rules::INDIVIDUAL));
            self.cuts.existences.insert(existence);
        }
        let cuts = &mut self.cuts;
        cuts.to_decide.truncate(cuts.written);
        for atom in (cuts.sorted..self.clauses.formulas.atom_count()).map(Literal::of_atom) {
            if self.clauses.formulas.is_global(atom) && !cuts.existences.contains(&atom) && !cuts.made.contains(&atom) {
                cuts.to_decide.push(atom);
            }
        }
        cuts.sorted = self.clauses.formulas.atom_count();
        cuts.written = cuts.to_decide.len();
    }

    /// The literals about `U` that a node hands on.
    pub(super) fn globals_at(&self, node: NodeId, label: &Label) -> Vec<Literal> {
        if node == self.root {
            return self.cuts.to_decide.iter().map(|&atom| if label.contains(atom) { atom } else { !atom }).collect();
        }
        self.nodes[node].assumptions.iter().copied().filter(|&own| self.clauses.formulas.is_global(own)).collect()
    }

    fn home(&self, nominal: Literal) -> NodeId {
        let root = self.label(self.root).expect("the root is open");
        self.node_for[&self.flattened(&[vec![nominal], self.globals_at(self.root, root)].concat())[..]]
    }

    /// The node that stands for this one in a model.
    pub(super) fn representative(&self, node: NodeId) -> NodeId {
        let nominals = self.label(node).map(|label| label.nominals(&self.clauses.formulas)).unwrap_or_default();
        nominals.first().map_or(node, |&nominal| self.home(nominal))
    }

    /// To be called when none of the nodes that the root has `reached` is stale.
    pub(super) fn reconcile_individuals(&mut self, reached: &IndexSet<NodeId>) -> Finding {
        if self.clauses.nominals.is_empty() {
            return Finding::Nothing;
        }
        let mut disputed = IndexSet::default();
        self.find_disputes(self.root, None, &mut disputed);
        for &node in reached {
            let Some(label) = self.label(node) else { continue };
            for edge in &self.nodes[node].edges {
                if let Some(target) = self.target(edge) {
                    self.find_disputes(target, Some((label, &edge.roles)), &mut disputed);
                }
            }
        }

        let mut cuts: IndexSet<Literal> = self.cuts.to_decide.iter().copied().collect();
        for Dispute { nominal, literal } in disputed {
            let both = self.clauses.formulas.and(&[nominal, literal]);
            let cut = self.clauses.formulas.exists(Role::TOP, both);
            cuts.insert(cut);
            self.cuts.made.insert(cut);
            if self.clauses.find(vec![cut, nominal], literal).is_none() {
                self.clauses.require(vec![cut, nominal], literal, Origin::tautology(rules::NOMINAL), &[cut]);
            }
        }
        if cuts.len() == self.cuts.to_decide.len() {
            return Finding::Nothing;
        }
        self.cuts.to_decide = cuts.into_iter().collect();
        self.nodes[self.root].solution = None;
        self.make_stale(self.root);
        Finding::Overlooked
    }

    /// What keeps a home from standing in for a node, which a predecessor may lead to along some roles.
    fn find_disputes(&self, node: NodeId, way_in: Option<(&Label, &[Role])>, disputed: &mut IndexSet<Dispute>) {
        let formulas = &self.clauses.formulas;
        let Some(label) = self.label(node) else { return };
        let nominals = label.nominals(formulas);
        for &nominal in &nominals {
            let Some(home) = self.label(self.home(nominal)) else { continue };
            let mut literals: Vec<Literal> = self.nodes[node].assumptions.iter().chain(&nominals).copied().collect();
            literals.retain(|&literal| !home.holds(formulas, literal));
            literals.extend(home.nominals(formulas).into_iter().filter(|other| !nominals.contains(other)));
            if let Some((predecessor, roles)) = way_in {
                for &role in roles.iter().filter(|&&role| role != Role::TOP) {
                    literals.extend(self.unmet_by(predecessor, role, home));
                }
            }
            disputed.extend(literals.into_iter().map(|literal| Dispute { nominal, literal }));
        }
    }
}

/// Two nodes with the nominal do not agree on the literal.
#[derive(PartialEq, Eq, Hash)]
struct Dispute {
    nominal: Literal,
    literal: Literal,
}
