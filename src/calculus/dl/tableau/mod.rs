//! Decides whether some literals can hold of one element.
//!
//! **Idea.** A *node* stands for a set of assumptions, and there is one node for each set. The [`solver`] gives it a
//! label. Each existential of the label leads to the node for its filler and the fillers of the universals. When that
//! node is refuted, its lemma becomes a clause about those restrictions, and the first node is labelled again. Inverse
//! roles, counting and individuals are dealt with in the same way: whatever a label overlooks becomes a clause.
//!
//! **Invariant.** Every clause follows from the axioms by the [rules](super::rules), so a refutation is final. A label
//! holds until a node that it relies on changes. Once none is stale, the labels describe a model, as far as the
//! tableau is complete; the model checker has the last word.
//!
//! **Cost.** Exponential: that many sets can be reached.

mod chains;
mod counting;
mod individuals;
mod inverses;
mod label;
mod models;
mod solver;
mod successors;

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use self::chains::Unfolding;
use self::individuals::Cuts;
use self::label::Label;
use self::solver::{Problem, Solution, Solver};
use super::clauses::{ClauseId, Clauses, Origin, Requirement};
use super::formula::{Atom, Literal};
use crate::hypergraph::Exhausted;
use crate::logic::{ConceptId, IndexSet, Role, Sentence, Terms};
use crate::search::Budget;

const LARGE: usize = 10_000_000;

pub type NodeId = usize;

pub enum Decision {
    /// With the lemma.
    Refuted(ClauseId),
    /// With the root of the labels.
    Open(NodeId),
}

#[derive(Default)]
struct Node {
    /// Sorted.
    assumptions: Rc<[Literal]>,
    /// `None` while it has to be solved again.
    solution: Option<Solution>,
    requirements: Vec<Requirement>,
    edges: Vec<Edge>,
    /// The nodes that its edges were chosen by, and those that have looked at it.
    consulted: IndexSet<NodeId>,
    dependants: IndexSet<NodeId>,
    is_stale: bool,
}

/// `count` different successors, each along all the roles.
#[derive(Clone)]
struct Edge {
    roles: Vec<Role>,
    count: u64,
    assumptions: Vec<Literal>,
}

/// What a look at the neighbours of a label has come to.
#[derive(PartialEq)]
enum Finding {
    Nothing,
    /// There is a new clause or requirement, so the label has to be found again.
    Overlooked,
}

#[derive(Default)]
pub struct Tableau {
    pub clauses: Clauses,
    solver: Solver,
    nodes: Vec<Node>,
    /// All but roots.
    node_for: FxHashMap<Rc<[Literal]>, NodeId>,
    root: NodeId,
    /// Stale nodes, the next one last.
    pending: Vec<NodeId>,
    unfolding: Unfolding,
    cuts: Cuts,
    /// Universals that only tell successors about their predecessor. A model need not satisfy them.
    messengers: FxHashSet<Literal>,
    /// Existentials for one successor along two roles, which they name only by a role above both.
    overlaps: FxHashSet<Literal>,
    /// How many literals the nodes hold.
    weight: usize,
    /// It gives up at this much [`work`](Self::work), which unlike time is the same on each run.
    pub most_work: Option<u64>,
}

impl Tableau {
    pub fn new(terms: &Terms, axioms: &[Sentence]) -> Self {
        Self { clauses: Clauses::new(terms, axioms), ..Self::default() }
    }

    pub fn work(&self) -> u64 {
        self.solver.work + 10 * self.clauses.count() as u64
    }

    /// Whether it has so many nodes that further goals had better start afresh.
    pub fn is_large(&self) -> bool {
        self.weight > LARGE
    }

    pub fn decide(&mut self, terms: &Terms, assumptions: &[Literal], budget: &Budget) -> Result<Decision, Exhausted> {
        self.root = self.add_node(self.flattened(assumptions).into());
        self.prepare_root();
        self.pending = vec![self.root];
        loop {
            while let Some(node) = self.pending.pop() {
                if self.nodes[node].is_stale && self.is_wanted(node) {
                    self.refresh(terms, node, budget)?;
                }
                if let Some(Solution::Refuted(lemma)) = self.nodes[self.root].solution {
                    return Ok(Decision::Refuted(lemma));
                }
            }
            let reached = self.reached_from(self.root);
            self.pending.extend(reached.iter().filter(|&&node| self.nodes[node].is_stale));
            if self.pending.is_empty() && self.reconcile_individuals(&reached) == Finding::Nothing {
                return Ok(Decision::Open(self.root));
            }
        }
    }

    /// The classes that the element of an open root is in.
    pub fn classes_at(&self, root: NodeId) -> Vec<ConceptId> {
        let mut classes = Vec::new();
        for literal in self.label(self.representative(root)).into_iter().flat_map(Label::literals) {
            if let (true, Atom::Name(class)) = (literal.is_positive(), self.clauses.formulas.atom(literal)) {
                classes.push(*class);
            }
        }
        classes
    }

    /// Sorted, and without conjunctions.
    fn flattened(&self, literals: &[Literal]) -> Vec<Literal> {
        let mut parts: Vec<Literal> = literals.iter().flat_map(|&own| self.clauses.formulas.conjuncts(own)).collect();
        parts.sort_unstable();
        parts.dedup();
        parts
    }

    fn add_node(&mut self, assumptions: Rc<[Literal]>) -> NodeId {
        self.weight += 64 + assumptions.len();
        self.nodes.push(Node { assumptions, is_stale: true, ..Node::default() });
        self.nodes.len() - 1
    }

    fn label(&self, node: NodeId) -> Option<&Label> {
        match &self.nodes[node].solution {
            Some(Solution::Labelled(label)) => Some(label),
            _ => None,
        }
    }

    /// `None` for data values.
    fn target(&self, edge: &Edge) -> Option<NodeId> {
        if edge.roles[0].is_data() { None } else { self.node_for.get(&edge.assumptions[..]).copied() }
    }

    fn is_wanted(&self, node: NodeId) -> bool {
        node == self.root
            || self.nodes[node].dependants.iter().any(|&other| self.nodes[other].consulted.contains(&node))
    }

    fn reached_from(&self, start: NodeId) -> IndexSet<NodeId> {
        let mut reached = IndexSet::from_iter([start]);
        let mut next = 0;
        while let Some(&node) = reached.get_index(next) {
            next += 1;
            reached.extend(&self.nodes[node].consulted);
        }
        reached
    }

    fn make_stale(&mut self, node: NodeId) {
        if !std::mem::replace(&mut self.nodes[node].is_stale, true) {
            self.pending.push(node);
        }
    }

    /// Labels a node until its neighbours, as far as they are known, have no objection.
    fn refresh(&mut self, terms: &Terms, node: NodeId, budget: &Budget) -> Result<(), Exhausted> {
        let mut has_changed = false;
        loop {
            budget.check(self.weight)?;
            if self.most_work.is_some_and(|most| self.work() > most) {
                return Err(Exhausted::Time);
            }
            if self.nodes[node].solution.is_none() {
                self.solve(node, budget)?;
                has_changed = true;
            }
            self.nodes[node].consulted.clear();
            let Some(label) = self.label(node).cloned() else { break };
            if self.look_around(terms, node, &label) == Finding::Nothing {
                break;
            }
            self.nodes[node].solution = None;
        }
        self.nodes[node].is_stale = false;
        if has_changed {
            for dependant in self.nodes[node].dependants.clone() {
                if self.nodes[dependant].consulted.contains(&node) {
                    self.make_stale(dependant);
                }
            }
        }
        // It looks again after its new successors, rather than after each one.
        let unsolved = self.nodes[node].consulted.iter().rev().filter(|&&other| self.nodes[other].solution.is_none());
        let unsolved: Vec<NodeId> = unsolved.copied().collect();
        if !unsolved.is_empty() {
            self.make_stale(node);
            self.pending.extend(unsolved);
        }
        Ok(())
    }

    fn solve(&mut self, node: NodeId, budget: &Budget) -> Result<(), Exhausted> {
        let to_decide = if node == self.root { &self.cuts.to_decide[..] } else { &[] };
        let Node { assumptions, requirements, .. } = &self.nodes[node];
        let solution =
            self.solver.solve(&mut self.clauses, &Problem { assumptions, requirements, to_decide }, budget)?;
        if let Solution::Labelled(label) = &solution {
            self.weight += label.literals().len() / 4;
        }
        self.nodes[node].solution = Some(solution);
        Ok(())
    }

    fn look_around(&mut self, terms: &Terms, node: NodeId, label: &Label) -> Finding {
        let is_overlooked = self.unfold_chains(label) == Finding::Overlooked
            || self.follow_loops(node, label) == Finding::Overlooked
            || self.choose_edges(terms, node, label) == Finding::Overlooked
            || self.hear_successors(node, label) == Finding::Overlooked;
        if is_overlooked { Finding::Overlooked } else { Finding::Nothing }
    }

    /// The lemma against a successor of `node` with these sorted assumptions, if there is one so far.
    fn consult(&mut self, terms: &Terms, node: NodeId, role: Role, assumptions: &[Literal]) -> Option<ClauseId> {
        if role.is_data() {
            return self.lemma_on_values(terms, assumptions);
        }
        let successor = self.node_for.get(assumptions).copied().unwrap_or_else(|| {
            let new = self.add_node(assumptions.into());
            self.node_for.insert(self.nodes[new].assumptions.clone(), new);
            new
        });
        self.nodes[node].consulted.insert(successor);
        self.nodes[successor].dependants.insert(node);
        match self.nodes[successor].solution {
            Some(Solution::Refuted(lemma)) => Some(lemma),
            _ => None,
        }
    }

    fn lemma_on_values(&mut self, terms: &Terms, ranges: &[Literal]) -> Option<ClauseId> {
        let formulas = &self.clauses.formulas;
        if !formulas.share_no_value(terms, ranges) {
            return None;
        }
        let mut needed = ranges.to_vec();
        for range in ranges {
            let others: Vec<Literal> = needed.iter().copied().filter(|other| other != range).collect();
            if formulas.share_no_value(terms, &others) {
                needed = others;
            }
        }
        Some(self.clauses.add(needed, Literal::BOTTOM, Origin::Values))
    }

    /// Has one node make a clause true, once its label has the `conditions`. Nothing is overlooked if it already had to.
    fn demand(&mut self, node: NodeId, clause: ClauseId, conditions: Vec<Literal>) -> Finding {
        let requirement = Requirement { clause, conditions };
        let requirements = &mut self.nodes[node].requirements;
        if requirements.contains(&requirement) {
            return Finding::Nothing;
        }
        requirements.push(requirement);
        Finding::Overlooked
    }
}
