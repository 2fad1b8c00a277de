//! What a successor asks of its predecessor, and a loop of its own element.
//!
//! A node does not know its predecessors. So where a successor along `r` has `∀r⁻.C`, the predecessor must satisfy the
//! tautology `C ⊔ ∀r.∃r⁻.¬C`: it takes `C`, or tells its successors that it has not.

use super::counting::Limit;
use super::label::Label;
use super::{Edge, Finding, NodeId, Tableau};
use crate::calculus::dl::clauses::Origin;
use crate::calculus::dl::formula::{Atom, Literal};
use crate::calculus::dl::rules;
use crate::logic::{Bound, Role};

impl Tableau {
    pub(super) fn hear_successors(&mut self, node: NodeId, label: &Label) -> Finding {
        let requirements = self.nodes[node].requirements.len();
        for edge in self.nodes[node].edges.clone() {
            let Some(successor) = self.target(&edge).and_then(|target| self.label(target)).cloned() else { continue };
            for &role in edge.roles.iter().filter(|&&role| role != Role::TOP) {
                for universal in self.unmet_by(label, role, &successor) {
                    let (_, filler) = self.clauses.formulas.universal(universal).expect("it is a universal");
                    self.tell_successors(node, role, !filler);
                }
                for limit in self.limits(&successor) {
                    if let Some(difference) = self.one_too_many(label, role, &successor, &limit) {
                        self.tell_successors(node, role, difference);
                    }
                }
            }
            self.limit_individuals(node, &edge, &successor);
        }
        if self.nodes[node].requirements.len() > requirements { Finding::Overlooked } else { Finding::Nothing }
    }

    /// The universals of a label that its neighbours along `role` must satisfy, each with its filler.
    fn universals_along(&self, label: &Label, role: Role) -> Vec<(Literal, Literal)> {
        let mut universals = Vec::new();
        for literal in label.literals() {
            if let Some((own, filler)) = self.clauses.formulas.universal(literal)
                && self.clauses.roles.is_subrole(role, own)
                && !self.messengers.contains(&literal)
            {
                universals.push((literal, filler));
            }
        }
        universals
    }

    /// The universals of a successor along `role` that its predecessor does not satisfy.
    pub(super) fn unmet_by(&self, predecessor: &Label, role: Role, successor: &Label) -> Vec<Literal> {
        let mut universals = self.universals_along(successor, role.inverse());
        universals.retain(|&(_, filler)| !predecessor.holds(&self.clauses.formulas, filler));
        universals.into_iter().map(|(universal, _)| universal).collect()
    }

    /// If the predecessor is one more than a limit of its successor allows: what sets it apart from the others.
    fn one_too_many(&mut self, predecessor: &Label, role: Role, successor: &Label, limit: &Limit) -> Option<Literal> {
        let formulas = &self.clauses.formulas;
        if !self.clauses.roles.is_subrole(role.inverse(), limit.role) || predecessor.holds(formulas, !limit.filler) {
            return None;
        }
        let mut others = 0;
        let mut differences = Vec::new();
        for literal in successor.literals().filter(|literal| literal.is_positive()) {
            let Some(restriction) = formulas.restriction(literal) else { continue };
            if !self.clauses.roles.is_subrole(restriction.role, limit.role) {
                continue;
            }
            let mut fillers = vec![restriction.filler];
            fillers.extend(self.universals_along(successor, restriction.role).into_iter().map(|(_, filler)| filler));
            if let Some(lacking) = fillers.into_iter().find(|&filler| !predecessor.holds(formulas, filler)) {
                others += restriction.count;
                differences.push(!lacking);
            }
        }
        differences.push(limit.filler);
        (others >= limit.most).then(|| self.clauses.formulas.and(&differences))
    }

    /// Has the node be outside `own`, or else tell its successors that it is inside.
    fn tell_successors(&mut self, node: NodeId, role: Role, own: Literal) {
        let formulas = &mut self.clauses.formulas;
        let message = formulas.exists(role.inverse(), own);
        let known_atoms = formulas.atom_count();
        let messenger = formulas.for_all(role, message);
        if messenger.atom_number() >= known_atoms {
            self.messengers.insert(messenger);
        }
        let clause = self.clauses.add(vec![own], messenger, Origin::tautology(rules::BACK));
        self.demand(node, clause, Vec::new());
    }

    /// Several successors cannot all be one individual.
    fn limit_individuals(&mut self, node: NodeId, edge: &Edge, successor: &Label) {
        if edge.count == 1 {
            return;
        }
        for nominal in successor.nominals(&self.clauses.formulas) {
            let only_one = self.clauses.formulas.count(Bound::AtMost, 1, edge.roles[0], nominal);
            let clause = self.clauses.add(Vec::new(), only_one, Origin::tautology(rules::INDIVIDUAL));
            self.demand(node, clause, Vec::new());
        }
    }

    pub(super) fn follow_loops(&mut self, node: NodeId, label: &Label) -> Finding {
        for own_loop in label.literals().filter(|literal| literal.is_positive()) {
            let &Atom::Loop(role) = self.clauses.formulas.atom(own_loop) else { continue };
            for (universal, filler) in [role, role.inverse()].map(|way| self.universals_along(label, way)).concat() {
                if label.holds(&self.clauses.formulas, filler) {
                    continue;
                }
                let (along, _) = self.clauses.formulas.universal(universal).expect("it is a universal");
                let role_axioms = self.clauses.why_loop_along(role, along).expect("the universal applies");
                let body = vec![own_loop, universal];
                let clause = self.clauses.add(body.clone(), filler, Origin::by_roles(rules::LOOP, role_axioms));
                if self.demand(node, clause, body) == Finding::Overlooked {
                    return Finding::Overlooked;
                }
            }
        }
        Finding::Nothing
    }
}
