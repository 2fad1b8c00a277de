//! All that is known of every element, as clauses over literals. Each clause keeps the reason why it holds.

use super::axioms::{implications, unused_kind};
use super::formula::{Atom, Formulas, Literal};
use super::roles::Roles;
use super::rules;
use crate::calculus::{Position, Rule};
use crate::logic::{IndexMap, IndexSet, Role, Sentence, Terms};

pub type ClauseId = usize;

/// `body₁ ⊓ … ⊓ bodyₙ ⊑ head`
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Implication {
    pub body: Vec<Literal>,
    pub head: Literal,
}

impl Implication {
    /// One of these holds of each element.
    pub fn literals(&self) -> impl Iterator<Item = Literal> {
        self.body.iter().map(|&literal| !literal).chain((self.head != Literal::BOTTOM).then_some(self.head))
    }
}

/// Axioms are given by their positions. A *lemma* is a clause with the head `⊥`, which refutes a successor.
#[derive(Clone)]
pub enum Origin {
    Axiom(usize),
    /// A conjunction gives one of its parts.
    Part,
    /// All parts give their conjunction.
    Whole,
    /// It follows from these clauses by propagation alone.
    Learnt(Vec<ClauseId>),
    /// A lemma about data values.
    Values,
    /// The existential that comes first in the body cannot be met, given the rest.
    Successor {
        lemma: ClauseId,
        role_axioms: Vec<usize>,
    },
    Rule {
        rule: Rule,
        role_axioms: Vec<usize>,
        lemmas: Vec<Lemma>,
    },
}

impl Origin {
    pub fn tautology(rule: Rule) -> Self {
        Self::by_roles(rule, Vec::new())
    }

    pub fn by_roles(rule: Rule, role_axioms: Vec<usize>) -> Self {
        Self::Rule { rule, role_axioms, lemmas: Vec::new() }
    }
}

/// A lemma as a step needs it: with this right side, and the rest of its body on the left.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Lemma {
    pub clause: ClauseId,
    pub right: Literal,
}

/// A clause that a label has to make true once it has all the `conditions`. Other clauses only cut the search short.
#[derive(Clone, PartialEq)]
pub struct Requirement {
    pub clause: ClauseId,
    pub conditions: Vec<Literal>,
}

#[derive(Default)]
pub struct Clauses {
    pub formulas: Formulas,
    pub roles: Roles,
    list: IndexMap<Implication, Origin>,
    pub unconditional: Vec<Requirement>,
    /// By literal, those that have it for a condition.
    woken_by: Vec<Vec<Requirement>>,
    /// The atoms before this number have their defining clauses.
    defined: usize,
    pub nominals: Vec<Literal>,
    loops: Vec<(Literal, Role)>,
}

impl Clauses {
    pub fn new(terms: &Terms, axioms: &[Sentence]) -> Self {
        let mut clauses = Self { roles: Roles::new(axioms), ..Self::default() };
        for (position, axiom) in axioms.iter().enumerate().filter(|(_, axiom)| unused_kind(axiom).is_none()) {
            for Implication { body, head } in implications(&mut clauses.formulas, terms, axiom, Position::Axiom) {
                clauses.require(body, head, Origin::Axiom(position), &[]);
            }
        }
        for chain in clauses.roles.chains.clone() {
            clauses.forbid_if_empty(chain.inclusion.sup);
        }
        clauses
    }

    pub fn count(&self) -> usize {
        self.list.len()
    }

    pub fn implication(&self, clause: ClauseId) -> &Implication {
        self.list.get_index(clause).expect("no clause is ever removed").0
    }

    pub fn origin(&self, clause: ClauseId) -> &Origin {
        &self.list[clause]
    }

    pub fn find(&self, body: Vec<Literal>, head: Literal) -> Option<ClauseId> {
        self.list.get_index_of(&Implication { body, head })
    }

    pub fn woken_by(&self, literal: Literal) -> &[Requirement] {
        self.woken_by.get(literal.index()).map_or(&[], Vec::as_slice)
    }

    /// A clause that is there already keeps its first origin.
    pub fn add(&mut self, body: Vec<Literal>, head: Literal, origin: Origin) -> ClauseId {
        let body: IndexSet<Literal> = body.into_iter().filter(|&literal| literal != Literal::TOP).collect();
        let entry = self.list.entry(Implication { body: body.into_iter().collect(), head });
        let clause = entry.index();
        entry.or_insert(origin);
        clause
    }

    /// Adds a clause that each label with the `guards` has to make true.
    pub fn require(&mut self, body: Vec<Literal>, head: Literal, origin: Origin, guards: &[Literal]) {
        let clause = self.add(body, head, origin);
        // As long as a literal that holds by default is left alone, it satisfies the clause.
        let defaults = self.implication(clause).literals().filter(|&literal| self.formulas.holds_by_default(literal));
        let conditions: IndexSet<Literal> = defaults.map(|literal| !literal).chain(guards.iter().copied()).collect();
        let requirement = Requirement { clause, conditions: conditions.iter().copied().collect() };
        // Propagation alone takes care of a clause that has nothing but conditions.
        if self.implication(clause).literals().all(|literal| conditions.contains(&!literal)) {
            return;
        }
        self.woken_by.resize_with(2 * self.formulas.atom_count(), Vec::new);
        for condition in &conditions {
            self.woken_by[condition.index()].push(requirement.clone());
        }
        if conditions.is_empty() {
            self.unconditional.push(requirement);
        }
    }

    /// Adds the clauses that say what each new atom means.
    pub fn define_new_atoms(&mut self) {
        while self.defined < self.formulas.atom_count() {
            let literal = Literal::of_atom(self.defined);
            self.defined += 1;
            match self.formulas.atom(literal).clone() {
                Atom::And(parts) => {
                    for &part in parts.iter() {
                        self.require(vec![literal], part, Origin::Part, &[literal]);
                    }
                    self.require(parts.to_vec(), literal, Origin::Whole, &[!literal]);
                }
                Atom::AtLeast(restriction) if restriction.role == Role::TOP && restriction.count == 1 => {
                    let body = self.formulas.conjuncts(restriction.filler);
                    self.require(body, literal, Origin::tautology(rules::SOMEWHERE), &[]);
                }
                Atom::AtLeast(restriction) => self.forbid_if_empty(restriction.role),
                Atom::Nominal(_) => self.define_nominal(literal),
                Atom::Loop(role) => self.define_loop(literal, role),
                Atom::Top | Atom::Name(_) | Atom::Range(_) | Atom::Marker => {}
            }
        }
    }

    fn forbid_if_empty(&mut self, role: Role) {
        for bottom in [Role::BOTTOM, Role::BOTTOM.inverse(), Role::BOTTOM_DATA] {
            if self.roles.is_subrole(role, bottom) {
                let no_successor = self.formulas.for_all(bottom, Literal::BOTTOM);
                if self.find(Vec::new(), no_successor).is_none() {
                    self.require(Vec::new(), no_successor, Origin::tautology(rules::BOTTOM_ROLE), &[]);
                }
            }
        }
    }

    fn define_nominal(&mut self, nominal: Literal) {
        self.nominals.push(nominal);
        for (own_loop, role) in self.loops.clone() {
            self.close_loop(nominal, own_loop, role);
        }
    }

    fn define_loop(&mut self, own: Literal, role: Role) {
        self.forbid_if_empty(role);
        for nominal in self.nominals.clone() {
            self.close_loop(nominal, own, role);
        }
        for (other, other_role) in self.loops.clone() {
            for (sub, sub_role, sup, sup_role) in [(own, role, other, other_role), (other, other_role, own, role)] {
                if let Some(role_axioms) = self.why_loop_along(sub_role, sup_role) {
                    self.add(vec![sub], sup, Origin::by_roles(rules::LOOP_INTRO, role_axioms));
                }
            }
        }
        self.loops.push((own, role));
    }

    fn close_loop(&mut self, nominal: Literal, own_loop: Literal, role: Role) {
        let to_itself = self.formulas.exists(role, nominal);
        self.require(vec![nominal, to_itself], own_loop, Origin::tautology(rules::LOOP_INTRO), &[]);
    }

    /// The axioms by which a loop along one role is one along another, if it is. A loop can be taken both ways.
    pub fn why_loop_along(&self, role: Role, other: Role) -> Option<Vec<usize>> {
        let direction = [role, role.inverse()].into_iter().find(|&own| self.roles.is_subrole(own, other))?;
        Some(self.roles.why_subrole(direction, other))
    }

    /// The axioms on which some clauses rest.
    pub fn axioms_behind(&self, clauses: &[ClauseId]) -> IndexSet<usize> {
        let mut axioms = IndexSet::default();
        let mut met: IndexSet<ClauseId> = clauses.iter().copied().collect();
        let mut next = 0;
        while let Some(&clause) = met.get_index(next) {
            next += 1;
            match self.origin(clause) {
                Origin::Axiom(axiom) => _ = axioms.insert(*axiom),
                Origin::Part | Origin::Whole | Origin::Values => {}
                Origin::Learnt(from) => met.extend(from),
                Origin::Successor { lemma, role_axioms } => {
                    met.insert(*lemma);
                    axioms.extend(role_axioms);
                }
                Origin::Rule { role_axioms, lemmas, .. } => {
                    met.extend(lemmas.iter().map(|lemma| lemma.clause));
                    axioms.extend(role_axioms);
                }
            }
        }
        axioms
    }
}
