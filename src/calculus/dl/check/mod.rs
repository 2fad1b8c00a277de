//! The checker. It judges a step from its sentences alone, and shares no code with the tableau.
//!
//! It reads concepts up to the laws of De Morgan. `K` is the left side of the conclusion, and a premise may assume less.

mod form;
mod premises;
mod successors;

use self::form::{Form, Forms, Inclusion, backwards, disjoint_members, equivalents, restatements, role_inclusions};
use self::premises::{Premise, Premises};
use super::rules;
use crate::calculus::{Checker, Rule};
use crate::logic::{Concept, Role, Sentence, Terms};

pub struct DlChecker<'a> {
    pub terms: &'a Terms,
}

impl Checker for DlChecker<'_> {
    fn is_instance(&self, rule: Rule, premises: &[&Sentence], conclusion: &Sentence) -> bool {
        let inclusion = Inclusion::of(self.terms, conclusion);
        let context = inclusion.as_ref().map(|own| own.left.clone()).unwrap_or_default();
        let premises = Premises::new(self.terms, premises, context);
        let holds = match inclusion {
            Some(Inclusion { right, .. }) => premises.give(rule, &right),
            None => premises.close(rule, conclusion),
        };
        holds && premises.are_all_used()
    }
}

impl Premises<'_> {
    /// Whether the rule concludes `K ⊑ right`.
    fn give(&self, rule: Rule, right: &Form) -> bool {
        let with = |case: &Form| &self.context | &case.conjuncts();
        match rule {
            rules::IDENTITY => right.conjuncts().is_subset(&self.context),
            rules::TOLD => self.any(|premise| self.applies(premise.inclusion.as_slice(), right)),
            rules::DEFINITION => self.any(|premise| self.applies(&self.directions(premise), right)),
            rules::AXIOM => self.any(|premise| self.applies(&restatements(self.terms, premise.sentence), right)),
            rules::DISJOINT => self.any(|premise| self.keeps_apart(premise, right)),
            rules::CONTRAPOSITION => self.any(|premise| self.applies_backwards(premise, right)),
            rules::AND_ELIM => self.has_one(|fact| matches!(fact, Form::All(parts) if parts.contains(right))),
            rules::AND_INTRO => right.conjuncts().len() > 1 && self.has_all(&right.conjuncts()),
            rules::OR_INTRO => right.disjuncts().len() > 1 && right.disjuncts().iter().any(|case| self.has(case)),
            rules::EXCLUSION => self.has_one(|fact| {
                let mut refuted = fact.negated().conjuncts();
                refuted.len() > 1 && refuted.remove(&right.negated()) && self.has_all(&refuted)
            }),
            rules::CASES => self.has_one(|fact| {
                fact.disjuncts().len() > 1 && fact.disjuncts().iter().all(|case| self.shows(&with(case), right))
            }),
            rules::EITHER_WAY => {
                let mut cases =
                    self.all.iter().filter_map(|premise| premise.inclusion.as_ref()).flat_map(|own| &own.left);
                cases.any(|case| self.shows(&with(case), right) && self.shows(&with(&case.negated()), right))
            }
            rules::CONTRADICTION => self.all.len() == 1 && self.shows(&with(&right.negated()), &Form::bottom()),
            rules::CLASH => *right == Form::bottom() && self.has_one(|fact| self.has(&fact.negated())),
            rules::BOTTOM => self.has(&Form::bottom()),
            _ => self.give_by_roles(rule, right),
        }
    }

    fn applies(&self, inclusions: &[Inclusion], right: &Form) -> bool {
        inclusions.iter().any(|own| own.right == *right && self.has_all(&own.left))
    }

    fn applies_backwards(&self, premise: &Premise, right: &Form) -> bool {
        let mut inclusions = self.directions(premise);
        inclusions.extend(premise.inclusion.clone());
        inclusions.extend(restatements(self.terms, premise.sentence));
        inclusions.iter().any(|own| {
            let denied = right.negated().conjuncts();
            !own.left.is_disjoint(&denied) && self.has_all(&(&own.left - &denied)) && self.has(&own.right.negated())
        })
    }

    fn directions(&self, premise: &Premise) -> Vec<Inclusion> {
        let sides = equivalents(self.terms, premise.sentence);
        let mut directions = Vec::new();
        for (position, first) in sides.iter().enumerate() {
            for second in &sides[..position] {
                directions.extend([Inclusion::new(first, second), Inclusion::new(second, first)]);
            }
        }
        directions
    }

    fn keeps_apart(&self, premise: &Premise, right: &Form) -> bool {
        let denied = right.negated().conjuncts();
        let mut members = disjoint_members(self.terms, premise.sentence);
        members.retain(|member| self.has_all(&(&member.conjuncts() - &denied)));
        members.len() > 1
            && (denied.is_empty() || members.iter().any(|member| !member.conjuncts().is_disjoint(&denied)))
    }

    /// Whether the rule concludes a goal that is no inclusion of concepts.
    fn close(&self, rule: Rule, goal: &Sentence) -> bool {
        let paths = role_inclusions(goal);
        let shows = |sub: Form, sup: Form| self.shows(&sub.conjuncts(), &sup);
        match (rule, &paths[..]) {
            (rules::BOTTOM, _) => self.has(&Form::bottom()),
            (rules::TOP_ROLE, _) => *goal == Sentence::Transitive(Role::TOP),
            (rules::FOLD, []) => {
                let meaning = self.meaning(goal);
                !meaning.is_empty() && meaning.iter().all(|own| self.shows(&own.left, &own.right))
            }
            (rules::FOLD, [_, _, ..]) => paths
                .iter()
                .all(|(path, sup)| self.any(|premise| *premise.sentence == Sentence::subrole(path[0], *sup))),
            (rules::COMPOSE, [(path, sup)]) => self.includes(path, *sup),
            (rules::EMPTY_ROLE, [(path, _)]) => shows(Form::along(path, Form::TOP), Form::bottom()),
            (rules::ONE_END, [(path, sup)]) => {
                [(path.clone(), *sup), (backwards(path), sup.inverse())].iter().any(|(path, sup)| {
                    let ends = self.all.iter().filter_map(|premise| premise.inclusion.as_ref()?.right.existential());
                    ends.map(|(_, end)| end).filter(|end| self.is_nominal(end)).any(|end| {
                        shows(Form::along(path, end.negated()), Form::bottom())
                            && shows(Form::along(path, end.clone()), Form::along(&[*sup], end.clone()))
                    })
                })
            }
            _ => false,
        }
    }

    fn meaning(&self, goal: &Sentence) -> Vec<Inclusion> {
        let mut meaning = restatements(self.terms, goal);
        meaning.truncate(1);
        let sides = equivalents(self.terms, goal);
        meaning.extend(sides.iter().zip(sides.iter().cycle().skip(1)).map(|(sub, sup)| Inclusion::new(sub, sup)));
        let members = disjoint_members(self.terms, goal);
        for (position, first) in members.iter().enumerate() {
            for second in &members[..position] {
                let left: Forms = &first.conjuncts() | &second.conjuncts();
                meaning.push(Inclusion { left, right: Form::bottom() });
            }
        }
        meaning
    }

    fn is_nominal(&self, form: &Form) -> bool {
        matches!(form, Form::Plain(concept) if matches!(self.terms[*concept], Concept::Nominal(_)))
    }
}
