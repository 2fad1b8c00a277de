//! Which rule a clause is an instance of, for each way in which it can be used.

use super::{Claim, Explainer, Grounds};
use crate::calculus::Rule;
use crate::calculus::dl::clauses::{ClauseId, Implication, Lemma, Origin};
use crate::calculus::dl::formula::Literal;
use crate::calculus::dl::rules;
use crate::logic::{Role, Sentence};

impl Explainer<'_> {
    /// The claim that a clause gives from the `minors`, which refute all its other literals.
    pub(super) fn apply(&mut self, clause: ClauseId, right: Literal, minors: &[&Claim]) -> Claim {
        let clauses = self.clauses;
        let Implication { body, head } = clauses.implication(clause);
        let is_forward = right == *head;
        let is_direct = minors.iter().all(|minor| matches!(minor.grounds, Grounds::Assumed));
        let grounds = match clauses.origin(clause) {
            Origin::Axiom(axiom) => self.by_axiom(&self.axioms[*axiom], is_forward, *head, is_direct),
            Origin::Part if is_forward => Grounds::Step(rules::AND_ELIM, Vec::new()),
            Origin::Part => Grounds::Step(rules::OR_INTRO, Vec::new()),
            Origin::Whole if is_forward && is_direct => Grounds::Assumed,
            Origin::Whole if is_forward => Grounds::Step(rules::AND_INTRO, Vec::new()),
            Origin::Whole => Grounds::Step(rules::EXCLUSION, Vec::new()),
            Origin::Learnt(_) | Origin::Values => {
                let others = body.iter().filter(|&&literal| literal != !right);
                let left = others.flat_map(|&literal| clauses.formulas.conjuncts(literal)).collect();
                Grounds::Step(rules::TOLD, vec![self.postpone(Lemma { clause, right }, left)])
            }
            Origin::Successor { lemma, role_axioms } => {
                let (rule, about_successor) = self.successor_rule(body[0], right);
                let lemmas = [Lemma { clause: *lemma, right: about_successor }];
                let is_existence = |minor: &&Claim| {
                    minor.right == body[0] && matches!(minor.grounds, Grounds::Step(rules::INDIVIDUAL, _))
                };
                if rule == rules::NO_SUCCESSOR
                    && minors.iter().any(is_existence)
                    && self.is_about_filler(lemmas[0], body[0])
                {
                    let others: Vec<&Claim> = minors.iter().copied().filter(|minor| !is_existence(minor)).collect();
                    let grounds = self.by_rule(rules::EXISTENCE, role_axioms, &lemmas);
                    return self.with_minors(right, &others, grounds);
                }
                self.by_rule(rule, role_axioms, &lemmas)
            }
            Origin::Rule { rule, role_axioms, lemmas } => {
                let mut grounds = self.by_rule(*rule, role_axioms, lemmas);
                if *rule == rules::SOMEWHERE || *rule == rules::INDIVIDUAL && head.is_positive() {
                    grounds = Grounds::Step(*rule, vec![self.top_role()]);
                }
                if is_forward || [rules::BACK, rules::CHAIN].contains(rule) {
                    grounds
                } else {
                    let left = body.iter().flat_map(|&literal| clauses.formulas.conjuncts(literal)).collect();
                    let instance = self.premise(&Claim { left, right: *head, grounds });
                    Grounds::Step(rules::CONTRAPOSITION, instance.into_iter().collect())
                }
            }
        };
        self.with_minors(right, minors, grounds)
    }

    /// A step that brings in the top role cites it. HermiT, as a second checker, takes it for an ordinary role otherwise.
    fn top_role(&mut self) -> Sentence {
        let introduction = Sentence::Transitive(Role::TOP);
        self.add_step(rules::TOP_ROLE, Vec::new(), introduction.clone());
        introduction
    }

    /// Whether the lemma will be a premise that has the existential's filler on its left.
    fn is_about_filler(&self, lemma: Lemma, existential: Literal) -> bool {
        let left = self.left_side(lemma);
        let restriction = self.clauses.formulas.restriction(existential);
        restriction.is_some_and(|own| left.contains(&own.filler)) && !self.is_trivial(&left, lemma.right)
    }

    fn by_axiom(&self, axiom: &Sentence, is_forward: bool, head: Literal, is_direct: bool) -> Grounds {
        let rule = match axiom {
            Sentence::Disjoint(_) | Sentence::Different(_) => rules::DISJOINT,
            Sentence::DisjointUnion(..) if head == Literal::BOTTOM => rules::DISJOINT,
            _ if !is_forward => rules::CONTRAPOSITION,
            Sentence::Inclusion(..) | Sentence::Instance(..) if is_direct => return Grounds::Stated(axiom.clone()),
            Sentence::Inclusion(..) | Sentence::Instance(..) => rules::TOLD,
            Sentence::Equivalence(_) | Sentence::Same(_) | Sentence::DisjointUnion(..) => rules::DEFINITION,
            _ => rules::AXIOM,
        };
        Grounds::Step(rule, vec![axiom.clone()])
    }

    /// For a clause that refutes an existential: the rule that concludes `right`, and what it needs of a successor.
    fn successor_rule(&self, existential: Literal, right: Literal) -> (Rule, Literal) {
        let formulas = &self.clauses.formulas;
        match formulas.restriction(right) {
            Some(restriction) if right == !existential => (rules::FOR_ALL, !restriction.filler),
            Some(restriction) if formulas.is_modal(right) => (rules::EXISTS, restriction.filler),
            _ => (rules::NO_SUCCESSOR, right),
        }
    }

    fn by_rule(&mut self, rule: Rule, role_axioms: &[usize], lemmas: &[Lemma]) -> Grounds {
        let mut premises: Vec<Sentence> = role_axioms.iter().map(|&axiom| self.axioms[axiom].clone()).collect();
        for &lemma in lemmas {
            let left = self.left_side(lemma);
            if !matches!(self.clauses.origin(lemma.clause), Origin::Values) && !self.is_trivial(&left, lemma.right) {
                premises.push(self.postpone(lemma, left));
            }
        }
        Grounds::Step(rule, premises)
    }

    fn is_trivial(&self, left: &[Literal], right: Literal) -> bool {
        self.clauses.formulas.conjuncts(right).iter().all(|part| left.contains(part))
            || left.iter().any(|&literal| literal == Literal::BOTTOM || left.contains(&!literal))
    }
}
