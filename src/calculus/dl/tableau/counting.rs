//! Successors under number restrictions.
//!
//! **Idea.** Keep a successor out of a limit's filler if that is possible, and let the others share elements, first
//! come first served. If too many are left, learn why: they are pairwise different (R≥), or some two must be the same
//! (R≤), which the solver then has to choose.
//!
//! **Invariant.** Each clause is an instance of its rule. Where neither makes progress, the edges are left as they are
//! and break the limit, so this is not complete.
//!
//! **Cost.** Quadratically many nodes for one label.

use super::label::Label;
use super::successors::Need;
use super::{Edge, Finding, NodeId, Tableau};
use crate::calculus::dl::clauses::{ClauseId, Lemma, Origin};
use crate::calculus::dl::formula::{Literal, Restriction};
use crate::calculus::dl::rules;
use crate::logic::{IndexSet, Role, Terms};

/// `≤most role.filler`
#[derive(Clone, Copy)]
pub struct Limit {
    literal: Literal,
    pub most: u64,
    pub role: Role,
    pub filler: Literal,
}

/// A need whose successors cannot be kept out of a limit.
#[derive(Clone)]
struct Member {
    need: Need,
    /// Why they are in its filler, unless that is assumed of them.
    lemma: Option<Lemma>,
}

/// An edge, and the limits that it counts towards, by their positions.
#[derive(Clone)]
struct Group {
    edge: Edge,
    limits: IndexSet<usize>,
}

impl Tableau {
    pub(super) fn limits(&self, label: &Label) -> Vec<Limit> {
        let mut limits = Vec::new();
        for literal in label.literals().filter(|&own| !own.is_positive() && self.clauses.formulas.is_modal(own)) {
            if let Some(Restriction { count: count @ 2.., role, filler }) = self.clauses.formulas.restriction(literal) {
                limits.push(Limit { literal, most: count - 1, role, filler });
            }
        }
        limits
    }

    /// Those that the needs would exceed if they shared no successor.
    pub(super) fn tight_limits(&self, label: &Label, needs: &[Need]) -> Vec<Limit> {
        let mut limits = self.limits(label);
        limits.retain(|limit| total(needs.iter().filter(|need| self.is_under(need, limit))) > limit.most);
        limits
    }

    fn is_under(&self, need: &Need, limit: &Limit) -> bool {
        self.clauses.roles.is_subrole(need.restriction.role, limit.role)
    }

    pub(super) fn choose_edges_within(
        &mut self,
        terms: &Terms,
        node: NodeId,
        needs: Vec<Need>,
        limits: &[Limit],
    ) -> Finding {
        let mut members: Vec<Vec<Member>> = vec![Vec::new(); limits.len()];
        let mut groups: Vec<Group> = Vec::new();
        for need in needs {
            let Restriction { count, role, .. } = need.restriction;
            let mut counted_by = IndexSet::default();
            let mut assumptions = need.assumptions.clone();
            for (position, limit) in limits.iter().enumerate() {
                if !self.is_under(&need, limit) {
                    continue;
                }
                if let Some(member) = self.member(terms, node, &need, limit) {
                    members[position].push(member);
                    counted_by.insert(position);
                    continue;
                }
                let outside = self.flattened(&[&assumptions[..], &[!limit.filler]].concat());
                if self.consult(terms, node, role, &outside).is_none() {
                    assumptions = outside;
                } else if self.split(node, &need, limit) == Finding::Overlooked {
                    return Finding::Overlooked;
                }
            }
            let group = Group { edge: Edge { roles: vec![role], count, assumptions }, limits: counted_by };
            self.share(terms, node, &mut groups, group);
        }

        for (position, limit) in limits.iter().enumerate() {
            let counted = groups.iter().filter(|group| group.limits.contains(&position));
            if counted.map(|group| group.edge.count).sum::<u64>() > limit.most
                && self.explain_excess(terms, node, limit, &members[position]) == Finding::Overlooked
            {
                return Finding::Overlooked;
            }
        }
        self.nodes[node].edges = groups.into_iter().map(|group| group.edge).collect();
        Finding::Nothing
    }

    fn member(&mut self, terms: &Terms, node: NodeId, need: &Need, limit: &Limit) -> Option<Member> {
        if self.clauses.formulas.conjuncts(limit.filler).iter().all(|part| need.assumptions.contains(part)) {
            return Some(Member { need: need.clone(), lemma: None });
        }
        let outside = self.flattened(&[&need.assumptions[..], &[!limit.filler]].concat());
        let clause = self.consult(terms, node, limit.role, &outside)?;
        Some(Member { need: need.clone(), lemma: Some(Lemma { clause, right: limit.filler }) })
    }

    /// For a need that can be kept out of each limit, but not out of all: has the solver choose for this one.
    fn split(&mut self, node: NodeId, need: &Need, limit: &Limit) -> Finding {
        let Restriction { count, role, filler } = need.restriction;
        let formulas = &mut self.clauses.formulas;
        let inside = count.min(limit.most + 1);
        let cases = [(count + 1 - inside, !limit.filler), (inside, limit.filler)].map(|(count, side)| {
            let narrower = formulas.and(&[filler, side]);
            formulas.at_least(count, role, narrower)
        });
        let head = formulas.or(&cases);
        let clause = self.clauses.add(vec![need.literal], head, Origin::tautology(rules::SPLIT));
        self.demand(node, clause, vec![need.literal])
    }

    /// Puts the successors of `new` into earlier groups as far as they fit.
    fn share(&mut self, terms: &Terms, node: NodeId, groups: &mut Vec<Group>, mut new: Group) {
        for position in 0..groups.len() {
            let old = &groups[position];
            if new.edge.count == 0 || old.limits.is_disjoint(&new.limits) {
                continue;
            }
            let assumptions = self.flattened(&[&old.edge.assumptions[..], &new.edge.assumptions].concat());
            if self.consult(terms, node, new.edge.roles[0], &assumptions).is_some() {
                continue;
            }
            let count = old.edge.count.min(new.edge.count);
            let roles = [&old.edge.roles[..], &new.edge.roles].concat();
            let both = Group { edge: Edge { roles, count, assumptions }, limits: &old.limits | &new.limits };
            groups[position].edge.count -= count;
            new.edge.count -= count;
            groups.push(both);
        }
        groups.push(new);
        groups.retain(|group| group.edge.count > 0);
    }

    fn why_apart(&mut self, terms: &Terms, node: NodeId, first: &Member, second: &Member) -> Option<ClauseId> {
        let both = self.flattened(&[&first.need.assumptions[..], &second.need.assumptions].concat());
        self.consult(terms, node, first.need.restriction.role, &both)
    }

    /// Leaves out those whose successors can all be among another's.
    fn without_merged(&self, members: &[Member]) -> Vec<Member> {
        let is_among = |Member { need: own, .. }: &Member, Member { need: other, .. }: &Member| {
            self.meets(other, own) || self.overlaps.contains(&other.literal) && other.includes(own)
        };
        let mut kept: Vec<Member> = Vec::new();
        for member in members {
            if !kept.iter().any(|other| is_among(member, other)) {
                kept.retain(|other| !is_among(other, member));
                kept.push(member.clone());
            }
        }
        kept
    }

    fn explain_excess(&mut self, terms: &Terms, node: NodeId, limit: &Limit, members: &[Member]) -> Finding {
        let exceeds = |chosen: &[Member]| total(chosen.iter().map(|member| &member.need)) > limit.most;
        // The largest counts come first, and then the axioms' own order.
        let mut members = self.without_merged(members);
        members.sort_by_key(|member| (std::cmp::Reverse(member.need.restriction.count), member.need.literal));
        for start in 0..members.len() {
            let mut apart: Vec<Member> = Vec::new();
            for member in &members[start..] {
                if apart.iter().all(|other| self.why_apart(terms, node, other, member).is_some()) {
                    apart.push(member.clone());
                }
                if exceeds(&apart) {
                    return self.count(terms, node, limit, &apart);
                }
            }
        }
        // The pairs that are new have not had their turn to be refuted.
        if self.nodes[node].consulted.iter().any(|&other| self.nodes[other].solution.is_none()) {
            return Finding::Nothing;
        }
        match (1..=members.len()).find(|&length| exceeds(&members[..length])) {
            Some(length) => self.count(terms, node, limit, &members[..length]),
            None => Finding::Nothing,
        }
    }

    /// Adds the instance of R≥ or R≤ for members that exceed the limit unless some two overlap.
    fn count(&mut self, terms: &Terms, node: NodeId, limit: &Limit, members: &[Member]) -> Finding {
        let mut lemmas: Vec<Lemma> = members.iter().filter_map(|member| member.lemma).collect();
        let mut overlapping = Vec::new();
        for second in 0..members.len() {
            for first in 0..second {
                match self.why_apart(terms, node, &members[first], &members[second]) {
                    Some(clause) => lemmas.push(Lemma { clause, right: Literal::BOTTOM }),
                    None => overlapping.push([first, second]),
                }
            }
        }
        let mut wanted = self.clauses.formulas.conjuncts(limit.filler);
        wanted.extend(lemmas.iter().flat_map(|lemma| &self.clauses.implication(lemma.clause).body));

        let mut body = Vec::new();
        let mut fillers = Vec::new();
        let mut globals = Vec::new();
        let mut role_axioms = Vec::new();
        for Member { need, .. } in members {
            let mut wanted = wanted.clone();
            // An overlap may be taken along the limit's role, so it must bring along what holds only along its own.
            if !overlapping.is_empty() && need.restriction.role != limit.role {
                wanted.extend(need.assumptions.iter().filter(|&&own| !self.clauses.formulas.is_global(own)));
            }
            let (literal, filler) = self.narrowed(need, &wanted);
            if body.contains(&literal) {
                return Finding::Nothing;
            }
            body.push(literal);
            fillers.push(filler);
            globals.extend(self.sources(need, &wanted).globals);
            role_axioms.extend(self.clauses.roles.why_subrole(need.restriction.role, limit.role));
        }
        body.extend(globals);

        if overlapping.is_empty() {
            self.clauses.add(body, !limit.literal, Origin::Rule { rule: rules::COUNT, role_axioms, lemmas });
            return Finding::Overlooked;
        }
        let formulas = &mut self.clauses.formulas;
        let mut cases = Vec::new();
        for pair in overlapping {
            let both = formulas.and(&pair.map(|position| fillers[position]));
            let roles = pair.map(|position| members[position].need.restriction.role);
            let narrowest =
                roles.into_iter().find(|&own| roles.iter().all(|&other| self.clauses.roles.is_subrole(own, other)));
            let overlap = formulas.exists(narrowest.unwrap_or(limit.role), both);
            if narrowest.is_none() {
                self.overlaps.insert(overlap);
            }
            cases.push(overlap);
        }
        let head = formulas.or(&cases);
        body.push(limit.literal);
        let clause = self.clauses.add(body.clone(), head, Origin::Rule { rule: rules::MERGE, role_axioms, lemmas });
        self.demand(node, clause, body)
    }

    /// The need's existential and its filler, with the `wanted` assumptions that universals give it taken in.
    fn narrowed(&mut self, need: &Need, wanted: &[Literal]) -> (Literal, Literal) {
        let Restriction { count, role, filler } = need.restriction;
        let sources = self.sources(need, wanted);
        let filler = self.clauses.formulas.and(&[vec![filler], sources.fillers].concat());
        let narrower = self.clauses.formulas.at_least(count, role, filler);
        if narrower != need.literal {
            let body = [vec![need.literal], sources.universals].concat();
            self.clauses.add(body, narrower, Origin::by_roles(rules::EXISTS, sources.role_axioms));
        }
        (narrower, filler)
    }
}

fn total<'a>(needs: impl Iterator<Item = &'a Need>) -> u64 {
    needs.map(|need| need.restriction.count).sum()
}
